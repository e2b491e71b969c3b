package org.ghostwalk.ring.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.ghostwalk.format.InputForm;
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

  @Property(tries = 40, seed = "5")
  void pfaffianObeysItsTwoLaws(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(7);
    List<String> entries =
        random.nextBoolean()
            ? List.of("0", "0", "1", "-7", "2/3", "10^20")
            : List.of("0", "0", "x", "1-y", "2", "x*y/3");
    lab.eval(
        "u="
            + matrix(random, order, entries)
            + "; b="
            + matrix(random, order, List.of("0", "1", "-2", "1/2", "3"))
            + ";");
    lab.eval("a=Table[u[[i,j]]-u[[j,i]],{i," + order + "},{j," + order + "}];");
    lab.same("PolynomialDet[{{Pfaffian[a]^2}}]", "PolynomialDet[a]");
    lab.same("PolynomialDet[u]", "PolynomialDet[u,Method->\"Reference\"]");
    if (order > 0) {
      lab.same("PolynomialDet[b]", "Det[b]");
      lab.same("Pfaffian[b.a.Transpose[b]]", "Expand[Det[b]*Pfaffian[a]]");
    }
  }

  @Property(tries = 200, seed = "6")
  void resultsAreIdenticalToExpand(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> atoms = random.nextInt(4) == 0 ? RELATED : PLAIN;
    Supplier<String> sum =
        () ->
            IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(
                    i ->
                        "("
                            + (random.nextInt(7) - 3)
                            + "/"
                            + (1 + random.nextInt(2))
                            + ")"
                            + random
                                .ints(random.nextInt(atoms == PLAIN ? 4 : 2), 0, atoms.size())
                                .mapToObj(k -> "*" + atoms.get(k))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("+", "(", ")"));
    String f = sum.get();
    String g = sum.get();
    IExpr ours = lab.eval("PolynomialDet[{{" + f + ",0},{0," + g + "}}]");
    // Reading the text back rebuilds every node, so no flag can hide a wrong order.
    assertThat((Object) ours).isEqualTo(lab.eval("Expand[" + InputForm.write(ours) + "]"));
    lab.same("Expand[" + InputForm.write(ours) + "-Expand[" + f + "*" + g + "]]", "0");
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

  private static String matrix(Random random, int order, List<String> entries) {
    return Stream.generate(
            () ->
                random
                    .ints(order, 0, entries.size())
                    .mapToObj(entries::get)
                    .collect(Collectors.joining(",", "{", "}")))
        .limit(order)
        .collect(Collectors.joining(",", "{", "}"));
  }
}
