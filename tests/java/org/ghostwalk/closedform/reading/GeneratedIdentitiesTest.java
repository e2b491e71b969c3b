package org.ghostwalk.closedform.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ghostwalk.Lab;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.interfaces.IExpr;

/** Laws of school algebra, which hold for some numbers only, against an evaluator of our own. */
@net.jqwik.api.Tag(Lab.SLOW)
class GeneratedIdentitiesTest {
  private static final List<Complex> POINTS =
      List.of(
          new Complex(-2),
          new Complex(-0.4),
          new Complex(1.7),
          new Complex(-1, 0.3),
          new Complex(-0.6, -2));

  private final Lab lab = new Lab();

  private static Arbitrary<Formula> atoms() {
    Arbitrary<Integer> small = Arbitraries.integers().between(-3, 3);
    return Arbitraries.oneOf(
        Arbitraries.just(Formula.X),
        Combinators.combine(small, Arbitraries.of(0, 0, 1, -2), Arbitraries.of(1, -2, 3))
            .as(Formula::number),
        Combinators.combine(
                Arbitraries.of(1, 1, -1, 2), small, Arbitraries.of(1, 0), Arbitraries.of(0, 1, -1))
            .as(Formula::binomial));
  }

  private static List<Formula> law(int which, Formula a, Formula b, int p, int q) {
    return switch (which) {
      case 0 -> List.of(a.times(b).power(p, q), a.power(p, q).times(b.power(p, q)));
      case 1 -> List.of(a.power(3, 2).power(p, q), a.power(3 * p, 2 * q));
      case 2 -> List.of(a.power(p, q).times(a.power(1, 2)), a.power(2 * p + q, 2 * q));
      case 3 -> List.of(a.power(-1, 1).power(p, q), a.power(-p, q));
      case 4 -> List.of(a.plus(b).power(2, 1), a.times(a).plus(b.times(a.plus(a).plus(b))));
      default -> List.of(a.plus(b), a);
    };
  }

  @Provide
  Arbitrary<List<Formula>> identities() {
    Arbitrary<String> wrappers =
        Arbitraries.of(
            "%s",
            "Total[{%s,0}]",
            "Last[Table[i*%s/2,{i,2}]]",
            "Det[{{%s,0},{y,1}}]",
            "<|1->%s|>[1]",
            "With[{u=%s},u]",
            "(f[]:=%s;f[])",
            "Sum[%s,{k,1,1}]",
            "PolynomialDet[{{%s}}]",
            "D[y*%s,y]");
    return Combinators.combine(
            Arbitraries.integers().between(0, 5),
            atoms(),
            atoms(),
            Arbitraries.of(1, -1, 5),
            Arbitraries.of(2, 3),
            wrappers,
            Arbitraries.of(0, 1))
        .as(
            (which, a, b, p, q, wrapper, side) -> {
              List<Formula> sides = law(which, a, b, p, q);
              return List.of(sides.get(1 - side), sides.get(side).within(wrapper));
            });
  }

  @Property(tries = 120, seed = "29")
  void noVerdictIsWrong(@ForAll("identities") List<Formula> sides) {
    IExpr holds =
        lab.attempt(
            "found=VerifyIdentity[" + sides.get(0) + "," + sides.get(1) + "];found[\"Holds\"]");
    assertThat(lab.messages()).doesNotContain("fault in Ghostwalk");
    Statistics.collect(holds.isTrue() ? "proven" : holds.isFalse() ? "refuted" : "refused");
    Statistics.coverage(
        counts ->
            Stream.of("proven", "refuted")
                .forEach(kind -> counts.check(kind).count(count -> count > 30)));
    if (holds.isTrue()) {
      for (int n = 0; n < 5; n++) {
        for (Complex x : POINTS) {
          assertThat(gap(sides, n, x) > 1e-7).as("at n = %d, x = %s", n, x).isFalse();
        }
      }
    } else if (holds.isFalse()) {
      IExpr point = lab.eval("{n,x}/.found[\"Counterexample\"][\"Point\"]/.{n->0,x->1}");
      assertThat(
              gap(sides, point.first().toIntDefault(), new Complex(point.second().evalf())) < 1e-12)
          .as("at " + point)
          .isFalse();
    }
  }

  private static double gap(List<Formula> sides, int n, Complex x) {
    Complex left = sides.get(0).value().apply(n, x);
    Complex difference = left.subtract(sides.get(1).value().apply(n, x));
    return difference.isNaN() ? Double.NaN : difference.norm() / (1e-3 + left.norm());
  }
}
