package org.ghostwalk.algebra.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;

class EliminationTest {
  private final Lab lab = new Lab();

  /**
   * Generates input that sets m to a product of low rank, and b to a vector in its range or to any.
   */
  @Provide
  Arbitrary<String> systems() {
    Arbitrary<String> entries = Arbitraries.of("0", "0", "1", "-2", "3/7", "10^12+39");
    Arbitrary<Integer> sizes = Arbitraries.integers().between(1, 7);
    return Combinators.combine(sizes, sizes, sizes, Arbitraries.of(true, false))
        .flatAs(
            (rows, columns, rank, solvable) ->
                Combinators.combine(
                        Recipe.rows(rows, rank, entries),
                        Recipe.rows(rank, columns, entries),
                        entries.list().ofSize(solvable ? columns : rows))
                    .as(
                        (left, right, vector) ->
                            ("m="
                                    + left
                                    + "."
                                    + right
                                    + "; b="
                                    + (solvable ? "m." : "")
                                    + vector
                                    + ";")
                                .replace('[', '{')
                                .replace(']', '}')));
  }

  @Property(tries = 150, seed = "8")
  @net.jqwik.api.Tag(Lab.SLOW)
  void plantedSystemsAreSolvedOrRefuted(@ForAll("systems") String system) {
    lab.eval(
        system
            + "s=RationalSolve[m,b]; rk[y_]:=If[Union[Flatten[y]]==={0},0,MatrixRank[y]];"
            + " ab=Table[Append[m[[i]],b[[i]]],{i,Length[m]}];");
    lab.same(
        "{s[\"Rank\"],s[\"AugmentedRank\"],Length[s[\"NullSpace\"]]}",
        "{rk[m],rk[ab],Length[First[m]]-rk[m]}");
    lab.same(
        "s[\"NullSpace\"]==={} || (Union[Flatten[m.Transpose[s[\"NullSpace\"]]]]==={0} &&"
            + " rk[s[\"NullSpace\"]]==Length[s[\"NullSpace\"]])",
        "True");
    lab.same(
        "If[If[s[\"Consistent\"],Union[m.s[\"Solution\"]-b]==={0},Union[s[\"Certificate\"].m]==={0}"
            + " && s[\"Certificate\"].b>0],True,{m,b,s}]",
        "True");
    lab.eval("bad=Select[Rest[Subsets[Range[Length[m]]]],rk[m[[#]]]<rk[ab[[#]]]&];");
    lab.same("SmallestInconsistentSubsystems[m,b]", "Select[bad,Length[#]==Length[First[bad]]&]");
  }

  @Test
  void emptyShapes() {
    lab.same("Lookup[RationalSolve[{},{}],{\"Consistent\",\"Rank\",\"Solution\"}]", "{True,0,{}}");
    lab.same("RationalSolve[{{},{}},{0,3}][\"Certificate\"]", "{0,1}");
    lab.same(
        "RationalSolve[{{0,0,0,0},{0,0,1,1}},{0,1}][\"NullSpace\"]",
        "{{1,0,0,0},{0,1,0,0},{0,0,-1,1}}");
  }

  @Test
  void aPrimeThatDividesAMinorIsPassedOver() {
    for (Modulus modulus : List.of(Modulus.first(), Modulus.first().next())) {
      long p = modulus.prime();
      lab.same(
          "Lookup[RationalSolve[{{1,1},{1," + (p + 1) + "}},{0,1}],{\"Rank\",\"Solution\"}]",
          "{2,{-1/" + p + ",1/" + p + "}}");
      lab.same("RationalSolve[{{1},{1}},{0," + p + "}][\"Certificate\"]", "{-1,1}");
    }
  }

  @Test
  void decimalsAndSeveralRightSides() {
    lab.same(
        "RationalSolve[MatrixForm[{{1,2},{3,4}}],{0.07,-0.3}][\"Solution\"]", "{-11/25,51/200}");
    lab.same(
        "RationalSolve[{{1,2},{3,4}},{{1,0,5},{0,1,11}}][\"Solution\"]", "{{-2,1,1},{3/2,-1/2,2}}");
    lab.same(
        "Lookup[RationalSolve[{{1,2},{2,4},{3,6}},{{1,1,0},{2,0,0},{3,0,1}}],{\"Rank\",\"AugmentedRank\",\"Certificate\"}]",
        "{1,3,{2,-1,0}}");
    lab.refuses("RationalSolve[{{1},{2}},{{1,2},{3}}]", "right side is ragged");
    lab.refuses("RationalSolve[{{1},{2}},{{1,2},{3,x}}]", "Entry {2,2} of the right side");
    lab.refuses("RationalSolve[{{1}},{{}}]", "no columns");
  }

  @Test
  void anEntryThatEveryPivotSubtractsFromDoesNotOverflow() {
    int order = 601;
    Modulus modulus = Modulus.first();
    long large = (modulus.prime() / 2 - 1) | 1;
    double[] entries = new double[order * order];
    for (int i = 0; i < order - 1; i++) {
      entries[i * order + i] = 1;
      entries[i * order + order - 1] = large;
      entries[(order - 1) * order + i] = large;
    }
    // The last row depends on the others, which one rounding would hide.
    entries[order * order - 1] = (order - 1) * large * large % modulus.prime();
    assertThat(Pivots.of(entries, order, order, order, modulus, Job.standard()).rows())
        .hasSize(order - 1);
  }

  @Test
  void aDeterminantAtHadamardsBound() {
    for (int bits = 1; bits < 60; bits++) {
      BigInteger a = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      assertThat(
              Cramer.solve(List.of(List.of(a, a), List.of(a, a.negate())), 0, Job.standard())
                  .determinant())
          .isEqualTo(a.pow(2).shiftLeft(1).negate());
    }
  }
}
