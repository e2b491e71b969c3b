package org.ghostwalk.particles.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;

/** The shortcuts to det M against its definition, and against the dynamics. */
class DeterminantTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> layered() {
    return RandomGraphs.layered();
  }

  @Provide
  Arbitrary<List<Integer>> entries() {
    return Arbitraries.integers().between(-9, 9).list().ofMinSize(1).ofMaxSize(101);
  }

  @Property(tries = 60, seed = "11")
  @net.jqwik.api.Tag(Lab.SLOW)
  void theLiteralRouteAgreesWithEveryShortcut(
      @ForAll("layered") String graph, @ForAll @IntRange(max = 999) int seed) {
    lab.eval(
        "m="
            + graph
            + "; r=RandomPerformance[m,RandomSeeding->"
            + seed
            + "]; s=r[\"Survivors\"];"
            + " g=r[\"Pairs\"];signs=If[Position[m[[3]],#[[1]]][[1,1]]<=Position[m[[3]],#[[2]]][[1,1]],1,-1]&/@g;"
            + " z=GhostDeterminant[m,s,g];");
    lab.same(
        "{TauReduce[PolynomialDet[GhostMatrix[m,s,g],Method->\"Reference\"],signs],GhostDeterminant[m,s,g,Method->\"Reference\"],"
            + "Expand[Total[#[\"PermutationSign\"]*#[\"TauSign\"]*#[\"Weight\"]&/@LeibnizTerms[m,s,g]]],PerformanceWeight[m,s,g],z===0}",
        "{z,z,z,z,False}");
  }

  @Property(tries = 60, seed = "12")
  void pfaffiansAgreeWithLaplace(
      @ForAll @IntRange(max = 3) int pairs,
      @ForAll @IntRange(max = 4) int alone,
      @ForAll("entries") List<Integer> entries) {
    Iterator<Integer> next = Iterables.cycle(entries).iterator();
    PolynomialRing ring = new PolynomialRing(Job.standard());
    int order = 2 * pairs + alone;
    Supplier<List<Polynomial>> column =
        () ->
            IntStream.generate(next::next)
                .limit(order)
                .mapToObj(x -> ring.rational(BigInteger.valueOf(x), BigInteger.valueOf(6)))
                .toList();
    List<List<Polynomial>> survivors = Stream.generate(column).limit(order - 2L * pairs).toList();
    List<SkewMatrix<Polynomial>> minors =
        Stream.generate(
                () ->
                    GhostDeterminant.pairMinors(
                        ring, column.get(), column.get(), next.next() >= 0 ? 1 : -1, TauRule.PAPER))
            .limit(pairs)
            .toList();
    assertThat(
            ring.equal(
                GhostDeterminant.byPfaffians(ring, order, survivors, minors),
                GhostDeterminant.byLaplace(ring, survivors, minors)))
        .isTrue();
  }

  @Test
  void aStateOfTwentyFourParticlesHasItsExactWeight() {
    lab.same(
        "GhostDeterminant[LatticeWalks[Range[0,46,2],9,{1,1}],Range[7,41,2],{{1,3},{5,1},{43,45}}]",
        "2460183719810764276126586880");
  }

  @Test
  void aStateThatCannotBeReachedHasWeightZero() {
    lab.same("#[LatticeWalks[{2,0},1],{0,99},{}]&/@{GhostDeterminant,PerformanceWeight}", "{0,0}");
  }

  @Test
  void symbolicGhostsTakeTheirOrderFromGhostSigns() {
    lab.same(
        "GhostDeterminant[BrownianMotions[{0,1},1],{},{{a,b}},GhostSigns->{1}]",
        "E^(-(a-1)^2/2-b^2/2)/(2*Pi)");
  }
}
