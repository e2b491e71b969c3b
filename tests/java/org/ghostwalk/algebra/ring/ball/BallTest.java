package org.ghostwalk.algebra.ring.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

class BallTest {
  private final Lab lab = new Lab();

  /** An addition, a multiplication or a division. */
  record Step(int operation, IRational operand) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<BigInteger> sizes =
        Arbitraries.bigIntegers().between(BigInteger.ONE, BigInteger.ONE.shiftLeft(90));
    return Combinators.combine(
            Arbitraries.integers().between(0, 2), sizes, sizes, Arbitraries.of(false, true))
        .as(
            (operation, top, bottom, negative) ->
                new Step(operation, Symja.rational(negative ? top.negate() : top, bottom)))
        .list()
        .ofMaxSize(12);
  }

  @Property(tries = 300, seed = "7")
  void ballsHoldTheExactValue(
      @ForAll @IntRange(min = 8, max = 68) int bits, @ForAll("steps") List<Step> steps) {
    BallRing ring = Constants.ring(Job.standard(), bits, new Indeterminates());
    IRational exact = F.C1;
    Ball ball = Ball.ONE;
    for (Step step : steps) {
      IRational operand = step.operand();
      Ball other = ring.valueOf(operand);
      int operation = step.operation();
      exact =
          operation == 0
              ? exact.add(operand)
              : exact.multiply(operation == 1 ? operand : operand.inverse());
      ball =
          operation == 0
              ? ring.add(ball, other)
              : operation == 1 ? ring.multiply(ball, other) : ring.divide(ball, other);
      IRational scaled =
          exact.multiply((IRational) Symja.evaluate(F.Power(F.C2, F.ZZ(-ball.exponent()))));
      assertThat(scaled.subtract(F.ZZ(ball.mid())).abs().compareTo(F.ZZ(ball.radius())))
          .isLessThanOrEqualTo(0);
    }
  }

  /** The values are PARI/GP's, at 120 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Erfc[1/3]; 637351888233937066591821359852134120307858409627; -48
          Erfc[10]; 208848758376254475700078629495778861156081811932; -92
          Erfc[13]; 173955731546672452180419854824302698508857458345; -122
          Erfc[30]; 256465620375611160003339727750144714654888972278; -440
          Erfc[-2]; 199532226501895273416206925636725292861089179704; -47
          Erfc[Pi]; 887614636764160526837921879705528761791848712340; -53
          Exp[-1000]; 507595889754945676529180947957433691930559928289; -482
          Log[10^-30*7]; -671316426407660572154343908970877464983959599293; -46
          Sin[100]; -506365641109758793656557610459785432065032721291; -48
          ArcTan[3]+Tanh[1/2]; 171116292965826418433223556092476267180811868446; -47
          Gamma[1/3]; 267893853470774763365569294097467764412868937796; -47
          5^(1/3); 170997594667669698935310887254386010986805511054; -47
          Exp[Pi*Sqrt[163]]-640320^3-744; -749927402801814311120646143662663009137292462590; -60
          """)
  void constantsHaveRightDigits(String constant, String digits, int exponent) {
    lab.close(
        "PolynomialDet[{{" + constant + "}},WorkingPrecision->45]",
        digits + "*10^(" + exponent + ")",
        44);
  }
}
