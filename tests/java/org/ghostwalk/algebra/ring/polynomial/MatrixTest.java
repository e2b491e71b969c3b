package org.ghostwalk.algebra.ring.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.exchange.text.InputForm;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IExpr;

class MatrixTest {
  private static final List<String> PLAIN =
      List.of(
          "x",
          "y",
          "X",
          "ab",
          "x1",
          "w[1,2]",
          "w[2,1]",
          "w[-1,2]",
          "w[3]",
          "u[{1,2},{1,3}]",
          "w[x,1]",
          "u[\"s\"]");
  private static final List<String> RELATED =
      List.of("x", "y", "I", "Sqrt[2]", "Sqrt[1+x]", "1/x", "1/(x+y)", "E^x", "Erfc[x]", "Pi");

  private final Lab lab = new Lab();

  @Provide
  Arbitrary<List<List<List<String>>>> matrices() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 6),
            Arbitraries.of(
                List.of(
                    List.of("0", "0", "1", "-7", "2/3", "10^20"),
                    List.of("0", "0", "x", "1-y", "2", "x*y/3"))))
        .flatAs(
            (order, entries) ->
                Combinators.combine(
                        Recipe.rows(order, order, Arbitraries.of(entries)),
                        Recipe.rows(order, order, Arbitraries.of("0", "1", "-2", "1/2", "3")))
                    .as((u, b) -> List.of(u, b)));
  }

  @Provide
  Arbitrary<List<String>> sums() {
    return Arbitraries.of(List.of(PLAIN, PLAIN, RELATED))
        .flatMap(
            atoms ->
                Combinators.combine(
                        Arbitraries.integers().between(-3, 3),
                        Arbitraries.integers().between(1, 2),
                        Arbitraries.of(atoms).list().ofMaxSize(atoms.equals(PLAIN) ? 3 : 1))
                    .as(
                        (top, below, factors) ->
                            "("
                                + top
                                + "/"
                                + below
                                + ")"
                                + factors.stream()
                                    .map(factor -> "*" + factor)
                                    .collect(Collectors.joining()))
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(4)
                    .map(terms -> "(" + String.join("+", terms) + ")")
                    .list()
                    .ofSize(2));
  }

  @Property(tries = 40, seed = "5")
  @net.jqwik.api.Tag(Lab.SLOW)
  void pfaffianObeysItsTwoLaws(@ForAll("matrices") List<List<List<String>>> pair) {
    int order = pair.get(0).size();
    lab.eval("{u,b}=" + pair.toString().replace('[', '{').replace(']', '}') + ";");
    lab.eval("a=Table[u[[i,j]]-u[[j,i]],{i," + order + "},{j," + order + "}];");
    lab.same("PolynomialDet[{{Pfaffian[a]^2}}]", "PolynomialDet[a]");
    lab.same("PolynomialDet[u]", "PolynomialDet[u,Method->\"Reference\"]");
    if (order > 0) {
      lab.same("PolynomialDet[b]", "Det[b]");
      lab.same(
          "Table[PfaffianMinors[a,k],{k,Length[a]}]",
          "Table[Pfaffian[a[[#,#]]]&/@Subsets[Range[Length[a]],{k}],{k,Length[a]}]");
      lab.same("PolynomialDet[2*b,Modulus->12]", "Mod[Det[2*b],12]");
      lab.same("Expand[PolynomialDet[u,ResultForm->\"Factored\"]]", "PolynomialDet[u]");
      lab.same("Pfaffian[b.a.Transpose[b]]", "Expand[Det[b]*Pfaffian[a]]");
    }
  }

  @Property(tries = 200, seed = "6")
  void resultsAreIdenticalToExpand(@ForAll("sums") List<String> factors) {
    String f = factors.get(0);
    String g = factors.get(1);
    IExpr ours = lab.eval("PolynomialDet[{{" + f + ",0},{0," + g + "}}]");
    // Reading the text back rebuilds every node, so no flag can hide a wrong order.
    assertThat((Object) ours).isEqualTo(lab.eval("Expand[" + InputForm.write(ours) + "]"));
    String difference = "Expand[" + InputForm.write(ours) + "-Expand[" + f + "*" + g + "]]";
    // Ours may be the shorter, if a denominator cancels or two roots combine.
    lab.same(difference + "===0 || Abs[N[" + difference + "/.{x->3/7,y->5/11}]]<10^-12", "True");
  }

  @Test
  void degenerateAndSparseMatrices() {
    lab.same("{Pfaffian[{}],PolynomialDet[{}],Pfaffian[{{0,1,2},{-1,0,3},{-2,-3,0}}]}", "{1,1,0}");
    lab.same("Pfaffian[{{0,0,a,0},{0,0,0,b},{-a,0,0,0},{0,-b,0,0}}]", "-a*b");
    lab.same("Pfaffian[{{0,(a+1)^2},{-a^2-2*a-1,0}}]", "1+2*a+a^2");
    lab.same(
        "Pfaffian[{{0,0,0,9/4,0,-2/3},{0,0,0,0,1,-4},{0,0,0,1,0,0},{-9/4,0,-1,0,0,0},{0,-1,0,0,0,-7},{2/3,4,0,0,7,0}}]",
        "-2/3");
    lab.same("Length[PolynomialDet[Array[a,{6,6}]]]", "720");
    lab.same(
        "Pfaffian[Table[Which[j==i+1,a[i],i==j+1,-a[j],True,0],{i,80},{j,80}]]",
        "Times@@Table[a[i],{i,1,79,2}]");
    lab.same(
        "Pfaffian[{{0,10661803*2^40/(47308800*2^40)},{-10661803/47308800,0}}]",
        "10661803/47308800");
  }

  @Test
  void realEntriesGiveRightDigits() {
    lab.close(
        "Pfaffian[{{0,3.*10^-12,0,0},{-3.*10^-12,0,0,0},{0,0,0,2.*10^-12},{0,0,-2.*10^-12,0}}]",
        "6/10^24",
        15);
    lab.same("PolynomialDet[{{0.1,0.2},{0.3,0.6}}]", "0");
    lab.close("PolynomialDet[DiagonalMatrix[{1.*^300,1.*^300}]]", "10^600", 15);
    lab.close("d=PolynomialDet[{{x+10^-20,0},{0,1.}}]; d/.x->0", "10^-20", 15);
    lab.close("Re[PolynomialDet[{{I+10^-20,0},{0,1.}}]]", "10^-20", 15);
    lab.same("Precision[First[PolynomialDet[{{x+1/3}},WorkingPrecision->25]]]", "25");
    lab.close("PolynomialDet[Table[1./(i+j),{i,2},{j,2}]]", "1/72", 14);
    lab.close(
        "PolynomialDet[{{Sqrt[2],1},{1,Log[3]}},WorkingPrecision->40]",
        "N[Sqrt[2]*Log[3]-1,60]",
        39);
  }
}
