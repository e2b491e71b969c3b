package org.ghostwalk.linear;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.ghostwalk.ring.modular.Modulus;
import org.junit.jupiter.api.Test;

class EliminationTest {
  private final Lab lab = new Lab();

  @Property(tries = 150, seed = "8")
  void plantedSystemsAreSolvedOrRefuted(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(7);
    int columns = 1 + random.nextInt(7);
    int rank = random.nextInt(Math.min(rows, columns) + 1);
    lab.eval(
        "SeedRandom["
            + random.nextInt(9999)
            + "]; r[]:=RandomChoice[{0,0,1,-2,3/7,10^12+39}];"
            + (rank == 0
                ? "m=Table[0*i*j,{i,%d},{j,%d}];".formatted(rows, columns)
                : "m=Table[r[],{%d},{%d}].Table[r[],{%d},{%d}];"
                    .formatted(rows, rank, rank, columns))
            + (random.nextBoolean()
                ? "x=Table[r[],{" + columns + "}]; b=Total[#*x]&/@m;"
                : "b=Table[r[],{" + rows + "}];")
            + "s=RationalSolve[m,b]; rk[y_]:=If[Union[Flatten[y]]==={0},0,MatrixRank[y]];"
            + " ab=Table[Append[m[[i]],b[[i]]],{i,Length[m]}];");
    lab.same(
        "{s[\"Rank\"],s[\"AugmentedRank\"],Length[s[\"NullSpace\"]]}",
        "{rk[m],rk[ab]," + columns + "-rk[m]}");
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
}
