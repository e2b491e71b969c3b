package org.ghostwalk.closedform.normal;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The identities are from Concrete Mathematics, chapter 5, and the DLMF, chapters 5, 7 and 10. */
class NormalFormsTest {
  /** Pairs of equal forms in a natural number, for which # stands. None of them has a zero. */
  private static final List<List<String>> REWRITINGS =
      List.of(
          List.of("Binomial[2*#,#]", "(#+1)*CatalanNumber[#]"),
          List.of("Binomial[2*#,#]", "(-4)^#*Binomial[-1/2,#]"),
          List.of("(2*#-1)!!", "2^#*Pochhammer[1/2,#]"),
          List.of("(2*#)!", "4^#*(#)!*Gamma[#+1/2]/Sqrt[Pi]"),
          List.of("(#+1)!", "(#+1)!!*(#)!!"),
          List.of("Binomial[#+k+2,k+1]", "Binomial[#+k+1,k]+Binomial[#+k+1,k+1]"),
          List.of("Binomial[-#-1,k]", "(-1)^k*Binomial[#+k,k]"),
          List.of("(-1)^#", "1-2*Mod[#,2]"),
          List.of("BesselI[0,x]+(#)!", "BesselI[2,x]+2*BesselI[1,x]/x+Gamma[#+1]"));

  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[n+1,k+1]==Binomial[n,k]+Binomial[n,k+1]",
        "Binomial[n,k]*Binomial[k,j]==Binomial[n,j]*Binomial[n-j,k-j]",
        "Binomial[-n,k]==(-1)^k*Binomial[n+k-1,k]",
        "Binomial[n-1,k]==Binomial[n,k]*(n-k)/n",
        "Binomial[n,Floor[n/2]]==Binomial[n,Ceiling[n/2]]",
        "Binomial[2*n-2,n-1]==n*CatalanNumber[n-1]",
        "Pochhammer[-n,k]==(-1)^k*k!*Binomial[n,k]",
        "Pochhammer[n,k]==(n+k-1)!/(n-1)!",
        "(2*n-1)!! ==(2*n)!/(2^n*n!)",
        "Gamma[-n-1/2]*Gamma[n+3/2]==(-1)^(n+1)*Pi",
        "Gamma[3*n+1]==3^(3*n+1/2)/(2*Pi)*Gamma[n+1/3]*Gamma[n+2/3]*n!",
        "Mod[n,2]==(1-(-1)^n)/2",
        "1/(1+(-1)^n)==1/2",
        "6^n*n! ==2^n*3^n*n!",
        "Sqrt[4*Pi*t]==2*Sqrt[Pi]*Sqrt[t]",
        "BesselI[n-1,x]-BesselI[n+1,x]==2*n/x*BesselI[n,x]",
        "BesselJ[2,x]+BesselJ[0,x]==2*BesselJ[1,x]/x",
        "BesselJ[-3,x]==-BesselJ[3,x]",
        "BesselI[3,a-b]==-BesselI[3,b-a]",
        "BesselJ[2,-x]==BesselJ[2,x]",
        "Erf[a-b]+1==Erfc[b-a]"
      })
  void eachRuleProvesItsIdentity(String identity) {
    assertVerdict(identity, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[n-1,k-1]+Binomial[n-1,k]==Binomial[n,k]",
        "Pochhammer[n,n]==Pochhammer[n+1,n]/2",
        "CatalanNumber[n-1]*(4*n-2)==(n+1)*CatalanNumber[n]",
        "Binomial[n-1,k]/(n-1)==Binomial[n,k]/n",
        "Sqrt[(-1)^n]==I^n",
        "Sqrt[x*y]==Sqrt[x]*Sqrt[y]",
        "(1/x)^(n/2)*n! ==x^(-n/2)*n!",
        "BesselI[2,x]==BesselI[0,x]+2*BesselI[1,x]/x"
      })
  void noRuleIgnoresASmallValueOrABranch(String identity) {
    assertVerdict(identity, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Binomial[2*n,n]-(n+1)*CatalanNumber[n]; 0
          {Gamma[n+1]/Gamma[n],(n+2)!/n!}; {n,(n+1)*(n+2)}
          (2*n)!/n!; Binomial[2*n,n]*n!
          Binomial[2*n-1,n]/Binomial[2*n,n]; Binomial[2*n-1,n]/Binomial[2*n,n]
          """)
  void aFormIsShortenedOnlyWhereItsValuesStay(String form, String expected) {
    lab.same("SimplifyForm[" + form + "]", expected);
  }

  @Property(tries = 25, seed = "31")
  void rewritingKeepsAFormEqual(@ForAll("rewritten") List<String> sides) {
    assertVerdict(sides.get(0) + "==" + sides.get(1), true);
  }

  /** The changes are a tiny term, a factor that is 1 at first, and a change at a single point. */
  @Property(tries = 25, seed = "32")
  @net.jqwik.api.Tag(Lab.SLOW)
  void aSmallChangeIsFound(
      @ForAll("rewritten") List<String> sides, @ForAll @IntRange(max = 2) int change) {
    String changed =
        List.of("%s+1/10^40", "%s+n*(n-1)*(n-2)/7^n", "%s+Binomial[0,n-5]")
            .get(change)
            .formatted(sides.get(1));
    assertVerdict(sides.get(0) + "==" + changed, false);
  }

  /** Joins a few forms by arithmetic, and does the same with their rewritings. */
  @Provide
  Arbitrary<List<String>> rewritten() {
    Arbitrary<List<String>> pairs =
        Combinators.combine(
                Arbitraries.of(REWRITINGS), Arbitraries.of("n", "(n+1)", "(2*n)", "(n+m)"))
            .as(
                (pair, at) ->
                    pair.stream().map(form -> "(" + form.replace("#", at) + ")").toList());
    return Combinators.combine(pairs, Arbitraries.of("+", "-", "*", "/"), pairs)
        .as(
            (first, operation, second) ->
                List.of(
                    first.get(0) + operation + second.get(1),
                    first.get(1) + operation + second.get(0)));
  }

  private void assertVerdict(String identity, boolean holds) {
    lab.same("VerifyIdentity[" + identity + "][\"Holds\"]", holds ? "True" : "False");
  }
}
