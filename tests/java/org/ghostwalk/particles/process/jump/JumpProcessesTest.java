package org.ghostwalk.particles.process.jump;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Chains against the generator of the whole system, and continuous-time walks against long chains.
 */
class JumpProcessesTest {
  private final Lab lab = new Lab();

  /** Zero rates are common here, so exact zeros are tested too. */
  @Property(tries = 20, seed = "13")
  @net.jqwik.api.Tag(Lab.SLOW)
  void chainsAgreeWithTheGeneratorOnOccupiedSets(
      @ForAll("rates") List<Integer> up,
      @ForAll("rates") List<Integer> down,
      @ForAll("starts") List<Integer> starts) {
    int[] births = Ints.concat(Ints.toArray(up), new int[1]);
    int[] deaths = Ints.concat(new int[1], Ints.toArray(down));
    int[] sources = Ints.toArray(starts);
    double[] law =
        occupiedSets(
            Arrays.stream(sources).reduce(0, (set, x) -> set ^ (1 << x)), births, deaths, 1);
    lab.eval(
        "m=BirthDeathChains[" + list(sources) + ",1.," + list(births) + "," + list(deaths) + "]");
    for (int set = 0; set < law.length; set++) {
      int sites = set;
      String positions = list(BitSet.valueOf(new long[] {set}).stream().toArray());
      agrees(
          "SurvivorCorrelation[m," + positions + "]",
          IntStream.range(0, law.length)
              .filter(s -> (s & sites) == sites)
              .mapToDouble(s -> law[s])
              .sum());
      int missing = sources.length - Integer.bitCount(set);
      if (missing >= 0 && missing % 2 == 0) {
        agrees("SurvivorWeight[m," + positions + "]", law[set]);
        if (missing == 2) {
          agrees(
              "Total[OutcomeProbability[m," + positions + ",{#}]&/@Tuples[Range[0,4],2]]",
              law[set]);
        }
      }
    }
    for (int s = sources.length % 2; s <= sources.length; s += 2) {
      int count = s;
      agrees(
          "SurvivorCountLaw[m][" + s + "]",
          IntStream.range(0, law.length)
              .filter(set -> Integer.bitCount(set) == count)
              .mapToDouble(set -> law[set])
              .sum());
    }
  }

  @Provide
  Arbitrary<List<Integer>> rates() {
    return Arbitraries.integers().between(0, 2).list().ofSize(4);
  }

  @Provide
  Arbitrary<List<Integer>> starts() {
    return Arbitraries.integers().between(0, 4).list().ofMinSize(2).ofMaxSize(5);
  }

  /** The first start is occupied with probability 1/2, so the law is the mean of two. */
  @Property(tries = 25, seed = "19")
  @net.jqwik.api.Tag(Lab.SLOW)
  void mixedReactionsAgreeWithTheGenerator(
      @ForAll("rates") List<Integer> up,
      @ForAll("rates") List<Integer> down,
      @ForAll("starts") List<Integer> given,
      @ForAll @IntRange(max = 2) int halves) {
    int[] births = Ints.concat(Ints.toArray(up), new int[1]);
    int[] deaths = Ints.concat(new int[1], Ints.toArray(down));
    int[] sources = given.stream().distinct().mapToInt(x -> x).toArray();
    int all = Arrays.stream(sources).reduce(0, (set, x) -> set | (1 << x));
    double[] with = occupiedSets(all, births, deaths, halves / 2.0);
    double[] without = occupiedSets(all ^ (1 << sources[0]), births, deaths, halves / 2.0);
    ToDoubleFunction<IntPredicate> chance =
        event ->
            IntStream.range(0, with.length)
                    .filter(event)
                    .mapToDouble(set -> with[set] + without[set])
                    .sum()
                / 2;
    lab.eval(
        "m=BirthDeathChains[%s,1.,%s,%s,AnnihilationProbability->%d/2,InitialDensity->Prepend[Table[1,{%d}],1/2]]"
            .formatted(list(sources), list(births), list(deaths), halves, sources.length - 1));
    for (int count = 0; count <= sources.length; count++) {
      int wanted = count;
      agrees(
          "SurvivorCountLaw[m][" + count + "]",
          chance.applyAsDouble(set -> Integer.bitCount(set) == wanted));
      agrees(
          "Lookup[SurvivorCountLaw[m,Interval[{1,3}]]," + count + ",0]",
          chance.applyAsDouble(set -> Integer.bitCount(set & 0b01110) == wanted));
    }
    agrees("SurvivorCorrelation[m,{1,3}]", chance.applyAsDouble(set -> (set & 0b01010) == 0b01010));
    agrees("SurvivorWeight[m,{2}]", chance.applyAsDouble(set -> set == 0b00100));
    if (sources.length > 1) {
      agrees(
          "SurvivorWeight[m,{Interval[{1,3}],Interval[{0,2}]}]",
          chance.applyAsDouble(set -> set == 0b00110));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{7/10,3/10}", "{1,0}", "{0,2}", "{1/2,1/2}"})
  void wallsAgreeWithALongChain(String rates) {
    lab.eval(
        "r="
            + rates
            + "; o=Sequence[AnnihilationProbability->1/3,InitialDensity->3/4];"
            + " d=WorkingPrecision->20;"
            + " c[first_]:=BirthDeathChains[{1,2,4},1/2,Join[{first},Table[r[[1]],{39}],{0}],Prepend[Table[r[[2]],{40}],0],o]");
    lab.eval("w[wall_]:=ContinuousWalks[{1,2,4},1/2,r,wall,o]");
    lab.close(
        "SurvivorProduct[w[ReflectingWall->0],(#+1)^2&,d]",
        "SurvivorProduct[c[r[[1]]],(#+1)^2&,d]",
        18);
    lab.close(
        "SurvivorProduct[w[AbsorbingWall->0],(#+1)^2&,d]", "SurvivorProduct[c[0],(#+1)^2&,d]", 18);
    lab.close(
        "SurvivorCountLaw[w[AbsorbingWall->0],d][1]",
        "SurvivorCountLaw[c[0],Interval[{1,40}],d][1]",
        18);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{7/10,3/10}", "{1,0}", "{0,2}", "{1/2,1/2}"})
  @Tag(Lab.SLOW)
  void walksAgreeWithALongChain(String rates) {
    lab.eval(
        "r="
            + rates
            + "; xs={30,31,33}; w=ContinuousWalks[xs,1/2,r];"
            + " c=BirthDeathChains[xs,1/2,Append[Table[r[[1]],{60}],0],Prepend[Table[r[[2]],{60}],0]]");
    for (String question :
        List.of(
            "SurvivorCountLaw[m,o][3]",
            "SurvivorWeight[m,{31},o]",
            "SurvivorCorrelation[m,{30,32},o]",
            "PairwiseMatrix[m,o][[1,3]]",
            "SurvivorProduct[m,(#-29)^2*(3/2)^#&,o]",
            "OutcomeProbability[m,{Interval[{32,Infinity}]},{{31,Interval[{29,31}]}},o]")) {
      lab.close(
          "With[{m=w,o=WorkingPrecision->20}," + question + "]",
          "With[{m=c,o=WorkingPrecision->20}," + question + "]",
          18);
    }
    for (String question :
        List.of(
            "SurvivorCountLaw[m][3]",
            "GhostDeterminant[m,{33},{{31,30}}]",
            "SurvivorWeight[m,{Interval[{29,32}]}]")) {
      lab.close(
          "N[With[{m=ContinuousWalks[xs,t,r]}," + question + "]/.t->0.5]",
          "With[{m=ContinuousWalks[xs,0.5,r]}," + question + "]",
          10);
    }
  }

  @Test
  void aChainReachesItsStationaryLawAtAHugeTime() {
    lab.close(
        "PathWeight[BirthDeathChains[{0},10^9,{1,0},{0,2}],0,1,WorkingPrecision->30]", "1/3", 29);
  }

  private void agrees(String question, double expected) {
    if (expected == 0) {
      lab.same(question, "0");
    } else {
      lab.close(question, new BigDecimal(expected).toPlainString(), 9);
    }
  }

  /** Runs the annihilating system itself for unit time. Impossible sets come out as exactly 0. */
  private static double[] occupiedSets(int start, int[] births, int[] deaths, double annihilation) {
    int sets = 1 << births.length;
    double step = Math.pow(2, -44);
    RealMatrix change = MatrixUtils.createRealMatrix(sets, sets);
    for (int set = 0; set < sets; set++) {
      for (int y : BitSet.valueOf(new long[] {set}).stream().toArray()) {
        change.addToEntry(set, set, -step * (births[y] + deaths[y]));
        for (int to : new int[] {y - 1, y + 1}) {
          double rate = step * (to > y ? births[y] : deaths[y]);
          if (rate > 0) {
            change.addToEntry(set, (set ^ (1 << y)) ^ (1 << to), rate * annihilation);
            change.addToEntry(set, (set ^ (1 << y)) | (1 << to), rate * (1 - annihilation));
          }
        }
      }
    }
    for (int i = 0; i < 44; i++) {
      change = change.scalarMultiply(2).add(change.multiply(change));
    }
    return change.add(MatrixUtils.createRealIdentityMatrix(sets)).getRow(start);
  }

  private static String list(int[] values) {
    return Arrays.toString(values).replace('[', '{').replace(']', '}');
  }
}
