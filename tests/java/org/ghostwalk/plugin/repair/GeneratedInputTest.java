package org.ghostwalk.plugin.repair;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.ghostwalk.Lab;

/** The repaired N against Symja's own value, on generated programs. */
@Tag(Lab.REPAIRS)
class GeneratedInputTest {
  private final Lab lab = Lab.withRepairs();

  @Provide
  Arbitrary<String> programs() {
    return Arbitraries.recursive(
        () ->
            Arbitraries.of(
                "2",
                "1/3",
                "Pi",
                "Sqrt[2]",
                "stored",
                "defined[2]",
                "law[2]",
                "k",
                "ExtinctionWeight[LatticeWalks[{0,2},3]]"),
        part ->
            Combinators.combine(
                    Arbitraries.of(
                        "(%s+%s)",
                        "(%s*%s)",
                        "(%s-2*%s)",
                        "Erfc[%s/(1+(%s)^2)]",
                        "Max[%s,%s]",
                        "Floor[7*%s+1/9]+%s",
                        "Total[Table[%s,{k,1,3}]]*%s",
                        "Sum[stored,{k,1,3}]*%s*%s",
                        "Block[{k=5},%s]+%s",
                        "Module[{k=%s},k*%s]",
                        "{%s,%s}[[2]]",
                        "Total[{%s,%s}]",
                        "If[EvenQ[k],%s,%s]",
                        "(%s/.u->%s)",
                        "Function[k,k+%s][%s]"),
                    part,
                    part)
                .as(String::formatted),
        1,
        3);
  }

  @Property(tries = 150, seed = "30")
  void nAgreesWithTheDigitsOfWhatSymjaMakesOfAnExpression(@ForAll("programs") String program) {
    lab.attempt(
        "Clear[k]; stored=Binomial[2*k,k]/4^k; defined[x_]:=Erfc[x/k]; law=<|2->stored|>; k=4;"
            + " value="
            + program
            + ";");
    // Symja itself fails on an iterator inside another of the same name.
    Assume.that(lab.messages().isEmpty());
    for (String digits : List.of("N[%s]", "N[%s,25]", "CertifiedN[%s,25]")) {
      lab.close(digits.formatted(program), "CertifiedN[value,30]", digits.contains("25") ? 24 : 10);
    }
  }
}
