package org.ghostwalk.formula;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Continuous processes against computations that use none of the formulas. */
class ContinuousTest {
  private final Lab lab = new Lab();

  /** Zero rates are common here, so exact zeros are tested too. */
  @Property(tries = 20, seed = "13")
  void chainsAgreeWithTheGeneratorOnOccupiedSets(@ForAll long seed) {
    Random random = new Random(seed);
    int states = 5;
    int[] births =
        IntStream.range(0, states).map(y -> y == states - 1 ? 0 : random.nextInt(3)).toArray();
    int[] deaths = IntStream.range(0, states).map(y -> y == 0 ? 0 : random.nextInt(3)).toArray();
    int[] sources = random.ints(2 + random.nextInt(4), 0, states).toArray();
    double[] law = occupiedSets(sources, births, deaths);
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

  @ParameterizedTest
  @ValueSource(strings = {"{7/10,3/10}", "{1,0}", "{0,2}", "{1/2,1/2}"})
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
  void brownianMotionIsTheLimitOfLatticeWalks() {
    lab.close(
        "SurvivorCountLaw[LatticeWalks[{0,40,80,120},1600],WorkingPrecision->10][2]",
        "N[SurvivorCountLaw[BrownianMotions[{0,1,2,3},1]]][2]",
        3);
    lab.close(
        "20^3*OutcomeProbability[LatticeWalks[{0,40,120},1600],{80},{{40,-40}}]",
        "OutcomeProbability[BrownianMotions[{0,1,3},1.],{2},{{1,-1}}]",
        2);
  }

  /** The values were computed outside this project. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ExtinctionWeight[BrownianMotions[Range[12],100],o]; 25; 6796984759587765138880977
          SurvivorCountLaw[BrownianMotions[Range[12],100],o][12]; 85; 1092865293649008047057555
          ExtinctionWeight[BrownianMotions[{0,60},1],o]; 417; 2564656203756111600033397
          ExtinctionWeight[BrownianMotions[{0,3},2,{5,3/2}],o]; 25; 3173105078629141028295349
          OutcomeProbability[BrownianMotions[{0,1,3},1],{2},{{1,-1}},o]; 27; 3156208862622701649511651
          OutcomeProbability[BrownianMotions[{0,1,3},1],{Interval[{1,Infinity}]},{{Interval[{-Infinity,0}],Interval[{0,2}]}},o]; 26; 7381969118400655486361873
          ExtinctionWeight[ContinuousWalks[{0,1,3,4},2,{7/10,3/10}],o]; 25; 3744921890019549115802617
          ExtinctionWeight[BirthDeathChains[{0,1,3,4},1,{1,1,1,1,1,0},{0,1,2,3,4,5}],o]; 25; 6377171375262235935174407
          N[ExtinctionWeight[BrownianMotions[{0,60},1]],30]; 417; 2564656203756111600033397
          """)
  void digitsAreRightAndSurviveArithmetic(String question, int scale, String digits) {
    lab.same("o=WorkingPrecision->30; Round[" + question + "*10^" + scale + "]", digits);
  }

  @Test
  void machineInputAndExtremes() {
    lab.close(
        "SurvivorCountLaw[BrownianMotions[Range[12],100.]][12]",
        "1092865293649008047057555/10^85",
        15);
    lab.close(
        "ExtinctionWeight[BrownianMotions[{0,60},1.]]", "2564656203756111600033397/10^417", 15);
    lab.close(
        "N[2*SurvivorCountLaw[BrownianMotions[{0,60},1]][0],30]",
        "2*2564656203756111600033397/10^417",
        23);
    lab.close(
        "PathWeight[BirthDeathChains[{0},10^9,{1,0},{0,2}],0,1,WorkingPrecision->30]", "1/3", 29);
    lab.same("SurvivorCountLaw[BrownianMotions[{0,0,1,2,3,4},1.]][6]", "0");
    lab.same("SurvivorWeight[BrownianMotions[{0,1,2,3},1.],{1,1}]", "0");
    lab.same(
        "Values[SurvivorCountLaw[#,WorkingPrecision->20]][[{1,3}]]&/@{BrownianMotions[{0,0,1,2},0],ContinuousWalks[{0,0,1,2},0]}",
        "{{0,0},{0,0}}");
    lab.same(
        "GhostDeterminant[BrownianMotions[{0,1},1],{},{{a,b}},GhostSigns->{1}]",
        "E^(-(a-1)^2/2-b^2/2)/(2*Pi)");
  }

  private void agrees(String question, double expected) {
    if (expected == 0) {
      lab.same(question, "0");
    } else {
      lab.close(question, new BigDecimal(expected).toPlainString(), 9);
    }
  }

  /** Runs the annihilating system itself for unit time. Impossible sets come out as exactly 0. */
  private static double[] occupiedSets(int[] sources, int[] births, int[] deaths) {
    int sets = 1 << births.length;
    double step = Math.pow(2, -44);
    RealMatrix change = MatrixUtils.createRealMatrix(sets, sets);
    for (int set = 0; set < sets; set++) {
      for (int y : BitSet.valueOf(new long[] {set}).stream().toArray()) {
        change.addToEntry(set, set, -step * (births[y] + deaths[y]));
        change.addToEntry(set, (set ^ (3 << y)) % sets, step * births[y]);
        change.addToEntry(set, set ^ ((3 << y) >> 1), step * deaths[y]);
      }
    }
    for (int i = 0; i < 44; i++) {
      change = change.scalarMultiply(2).add(change.multiply(change));
    }
    return change
        .add(MatrixUtils.createRealIdentityMatrix(sets))
        .getRow(Arrays.stream(sources).reduce(0, (set, x) -> set ^ (1 << x)));
  }

  private static String list(int[] values) {
    return Arrays.toString(values).replace('[', '{').replace(']', '}');
  }
}
