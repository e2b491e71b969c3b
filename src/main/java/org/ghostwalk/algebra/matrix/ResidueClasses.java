package org.ghostwalk.algebra.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Polynomials modulo any number above 1. A Pfaffian is a polynomial in its entries with integer
 * coefficients, so it is taken of their least residues, over the integers, and then reduced.
 */
public final class ResidueClasses {
  private final BigInteger modulus;
  private final Job job;

  public ResidueClasses(BigInteger modulus, Job job) {
    this.modulus = modulus;
    this.job = job;
  }

  /** Returns an entry expanded, with coefficients from 0 to the modulus less 1. */
  public IExpr reduce(IExpr entry) {
    if (entry instanceof IRational number) {
      return F.ZZ(residue(number));
    }
    Solver.Exact exact =
        new Solver(job, Precision.EXACT, false).exact(MatrixComputations.valueOf(entry));
    Indeterminates names = exact.indeterminates();
    if (!Precision.of(List.of(entry)).isExact()
        || !IntStream.range(0, names.count()).mapToObj(names::get).allMatch(Relations::isName)) {
      throw new RefusalException(
          Symja.show(entry)
              + " has no value modulo "
              + modulus
              + ". With Modulus, give exact rationals or polynomials in plain names.");
    }
    return write(exact.values().get(0), names);
  }

  /** Writes a value with coefficients from 0 to the modulus less 1. */
  public IExpr write(Polynomial value, Indeterminates indeterminates) {
    List<long[]> powers = new ArrayList<>();
    List<BigInteger> residues = new ArrayList<>();
    for (int term = 0; term < value.terms(); term++) {
      BigInteger residue = residue(value.coefficient(term));
      if (residue.signum() != 0) {
        powers.add(value.powers(term));
        residues.add(residue);
      }
    }
    return new PolynomialWriter(indeterminates, job)
        .write(Polynomial.of(powers, residues, BigInteger.ONE));
  }

  private BigInteger residue(IRational number) {
    if (number.isInteger()) {
      return number.toBigNumerator().mod(modulus);
    }
    if (!number.toBigDenominator().gcd(modulus).equals(BigInteger.ONE)) {
      throw new RefusalException(
          Symja.show(number)
              + " has no value modulo "
              + modulus
              + ", which shares a factor with its denominator. Clear the denominators, or use"
              + " another modulus.");
    }
    return number
        .toBigNumerator()
        .multiply(number.toBigDenominator().modInverse(modulus))
        .mod(modulus);
  }

  @Override
  public String toString() {
    return modulus.toString();
  }
}
