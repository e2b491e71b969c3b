package org.ghostwalk.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.ghostwalk.formula.TauRule;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.WeightTable;
import org.ghostwalk.motion.lattice.LatticeWalks;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.SpacetimeGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;

class IdentityTest {
  private final Lab lab = new Lab();
  private final Job job = Job.standard();

  @Property(tries = 120, seed = "14")
  void allIdentitiesHoldOnPlanarGraphs(@ForAll long seed) {
    lab.eval("m=" + RandomGraphs.planar(new Random(seed), lab));
    lab.same(
        "#[m][\"Holds\"]&/@{VerifyAnnihilation,VerifyPfaffian,VerifySurvivors,VerifyCoalescence}",
        "{True,True,True,True}");
    lab.same(
        "VerifyAnnihilation[m,Method->\"Randomized\",RandomSeeding->1][\"States\"]",
        "VerifyAnnihilation[m][\"States\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{0,2,4},3;84",
        "{0,2,4,6},3;459",
        "{0,0,2,4},2;125",
        "{0,2,2,4,6,6},2;1744",
        "{0,0,0},0;1"
      })
  void latticesHaveTheKnownNumbersOfStates(String walks, int states) {
    lab.eval("m=LatticeWalks[" + walks + ",EdgeWeight->w]");
    for (String method : List.of("Exact", "Reference")) {
      lab.same(
          "Lookup[VerifyAnnihilation[m,Method->\""
              + method
              + "\"],{\"Holds\",\"States\",\"Method\"}]",
          "{True," + states + ",\"" + method + "\"}");
    }
    lab.same("#[m][\"Holds\"]&/@{VerifyPfaffian,VerifySurvivors}", "{True,True}");
  }

  @Test
  void aFlippedTauSignIsNoticed() {
    for (int flipped : new int[] {1, -1}) {
      for (int factor : new int[] {-1, 0}) {
        Identity wrong =
            new AnnihilationIdentity(
                lattice(),
                (sign, i, j) -> (sign == flipped ? factor : 1) * TauRule.PAPER.value(sign, i, j));
        assertThat(wrong.exactly(job, false).counterexample())
            .containsKeys("Survivors", "Pairs", "Difference");
        assertThat(RandomizedTest.run(wrong, BigInteger.ONE, job).statements())
            .containsValue(false);
      }
    }
  }

  @Test
  void aDroppedDiagonalTermIsNoticed() {
    Identity wrong =
        new PfaffianIdentity(
            lattice(),
            new PfaffianIdentity.Pairwise() {
              @Override
              public <E> SkewMatrix<E> of(WeightTable<E> table) {
                SkewMatrix<E> right = table.pairwise();
                return new SkewMatrix<>(
                    right.order(),
                    (i, j) -> {
                      Sum<E> sum = table.ring().sum().add(right.upper(i, j));
                      IntStream.range(0, table.sites().size())
                          .forEach(
                              c -> sum.add(-1, table.column(c).get(i), table.column(c).get(j)));
                      return sum.total();
                    });
              }
            });
    assertThat(wrong.exactly(job, false).statements())
        .containsEntry("Pfaffian = complete annihilation", false)
        .containsEntry("Pfaffian = pairwise coalescence", false);
  }

  @Test
  void aGraphThatIsNotPlanarFailsWithTheStateAndTheDifference() {
    lab.eval("m=SpacetimeGraph[{{x1,y2,a},{x2,y1,b}},{x1,x2},{y1,y2}]; o=CheckPlanarity->False");
    lab.same(
        "Lookup[VerifyAnnihilation[m,o][\"Counterexample\"],{\"Survivors\",\"Pairs\",\"Difference\"}]",
        "{{y1,y2},{},-2*a*b}");
    lab.same(
        "#[\"Holds\"]&/@{VerifyAnnihilation[m,{y1,y2},{},o],VerifyPfaffian[m,o],VerifySurvivors[m,o],VerifyPfaffian[LatticeWalks[{0,1},2],o]}",
        "Table[False,{4}]");
    // A weight that vanishes modulo the smallest prime must not hide the failure.
    lab.same("VerifyAnnihilation[m/.a->2^127-1,o,Method->\"Randomized\"][\"Holds\"]", "False");
    lab.same(
        "VerifyPfaffian[LatticeWalks[{0,2,4,6},6,EdgeWeight->w],Method->\"Randomized\"][\"ErrorBound\"]<2^-100",
        "True");
  }

  private SpacetimeGraph lattice() {
    return LatticeWalks.of(
            List.of(F.C0, F.C2, F.C4, F.C6),
            F.C2,
            (t, x, y) -> lab.eval("w[" + t + "," + x + "," + y + "]"))
        .graph(job);
  }
}
