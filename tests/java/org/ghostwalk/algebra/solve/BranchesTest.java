package org.ghostwalk.algebra.solve;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

class BranchesTest {
  private final Lab lab = new Lab();

  @Test
  void twoRootsOfNegativeNumbersHaveANegativeProduct() {
    lab.close(
        "PolynomialDet[{{Sqrt[1-Sqrt[2]],0},{0,Sqrt[1-Sqrt[3]]}},WorkingPrecision->20]",
        "CertifiedN[-Sqrt[(Sqrt[2]-1)*(Sqrt[3]-1)],20]",
        18);
  }

  @Test
  void powersOfNegativeNumbersGiveNoFalseZero() {
    lab.same("PolynomialDet[{{(-2)^x,1},{6^x,(-3)^x}}]/.x->1/2", "-2*Sqrt[6]");
  }

  /** The arguments 3π/4 and π/2 add up to more than π, where the merged power is wrong. */
  @Test
  void powersOfComplexNumbersKeepTheirArguments() {
    lab.same("PolynomialDet[{{(-1+I)^x,0},{0,I^x}}]/.x->4/5", "-2^(2/5)");
  }

  @Test
  void oneNegativeBaseIsLeftAsWritten() {
    lab.same("PolynomialDet[{{(-2)^x,1},{1,y}}]", "(-2)^x*y-1");
  }

  @Test
  void aModelsWeightsKeepTheirBranch() {
    lab.same(
        "PathWeight[LatticeWalks[{0},2,{Sqrt[1-Sqrt[2]],Sqrt[1-Sqrt[3]]}],0,0]",
        "-2*Sqrt[(Sqrt[2]-1)*(Sqrt[3]-1)]");
  }
}
