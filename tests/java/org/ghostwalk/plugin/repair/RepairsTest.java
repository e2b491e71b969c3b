package org.ghostwalk.plugin.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.Lab;
import org.ghostwalk.symja.SymjaInternals;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

@Tag(Lab.REPAIRS)
class RepairsTest {
  private final Lab lab = Lab.withRepairs();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.csv; {{1,1/3},{x,2}}; 1,1/3
          a.tsv; <|0->1/4|>; 1/4
          a.json; <|0->1/4|>; {"0":"1/4"}
          a.txt; "word"; word
          a.tex; x/2; \\frac{x}{2}
          a.m; {"s",Sqrt[x]}; {"s",Sqrt[x]}
          """)
  void exportWritesEachFormatAndSaysWhatItReplaces(String name, String value, String text)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), "old");
    lab.eval("Export[" + Lab.quoted(file) + "," + value + "]");
    assertThat(file).content().contains(text);
    assertThat(lab.notices()).contains("has replaced");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Export[%s,{{1,2}},\"PNG\"]",
        "Export[%s,{{{1,{2}}},3},\"XLS\"]",
        "Export[%s,1,\"CSV\",2]"
      })
  void aRefusedExportLeavesTheFile(String call) throws IOException {
    Path file = Files.writeString(folder.resolve("keep.csv"), "precious");
    assertThat((Object) lab.attempt(call.formatted(Lab.quoted(file))))
        .isNotEqualTo(F.stringx(file.toString()));
    assertThat(lab.messages()).startsWith("Export").doesNotContain("Exception");
    assertThat(file).hasContent("precious");
  }

  @Test
  void putReadsBackAndWriteStringSaysWhatItReplaces() throws IOException {
    String name = Lab.quoted(folder.resolve("put.m"));
    lab.eval("Put[{\"s\",N[1/3,30]}," + name + "]");
    lab.same(Files.readString(folder.resolve("put.m")), "{\"s\",N[1/3,30]}");
    lab.eval("WriteString[" + name + ",\"new\"]");
    assertThat(lab.notices()).contains("WriteString has replaced");
  }

  @Test
  void longFractionsAndStoredFormsKeepTheirDigits() {
    lab.close("x=ExtinctionWeight[LatticeWalks[2*Range[20],60]]; N[x]", "x", 15);
    lab.close("Module[{z=ExtinctionWeight[LatticeWalks[2*Range[20],60]]},z*1.0]", "x", 15);
    lab.same(
        "f=SurvivorCountLaw[LatticeWalks[{0,2,4},T]][3]; Round[N[f/.T->513]*10^14]", "19323716180");
    lab.close(
        "SurvivorCountLaw[BrownianMotions[{0,1,2,3},t]][4]/.t->1.*^6",
        "1591547839370457473615626/10^43",
        15);
    lab.close(
        "ExtinctionWeight[LatticeWalks[{0,2},T,p]]/.{T->100,p->0.3}",
        "ExtinctionWeight[LatticeWalks[{0,2},100,3/10]]",
        15);
    lab.same("N[{1/4,y+Sqrt[9/4],a->1/2,0}]", "{0.25,1.5+y,a->0.5,0.}");
  }

  @Test
  @Tag(Lab.SLOW)
  void limitsSeriesAndDerivatives() {
    lab.same(
        "f=SurvivorCountLaw[LatticeWalks[{0,2,4},T]][3]; Limit[#*f,T->Infinity]&/@{1,T^(3/2),-T^2}",
        "{0,4/Sqrt[Pi],-Infinity}");
    lab.same(
        "Series[ExtinctionWeight[BrownianMotions[{0,1},t]],{t,Infinity,1}]",
        "1-1/(Sqrt[Pi]*Sqrt[t])");
    lab.same(
        "{Limit[Sqrt[T]*PathWeight[LatticeWalks[{0},T],0,0],T->Infinity],Limit[Sin[x]/x,x->0]}",
        "{Indeterminate,1}");
    lab.same(
        "D[ExtinctionWeight[LatticeWalks[{0,2},T,p]]^2,{p,2}]/.{T->4,p->1/3}",
        "D[ExtinctionWeight[LatticeWalks[{0,2},4,p]]^2,{p,2}]/.p->1/3");
  }

  @Test
  void aTimeLimitChangesNothingElse() {
    lab.same(
        "Round[N[TimeConstrained[ExtinctionWeight[BrownianMotions[{0,20},1]],30],20]*10^61]",
        "20884875837625448");
    lab.same(
        "Round[(TimeConstrained[ExtinctionWeight[LatticeWalks[{0,2},2],WorkingPrecision->30],30]+1/3)*10^25]",
        "7083333333333333333333333");
    lab.same("Quiet[Check[TimeConstrained[Pfaffian[{{1}}],30],caught]]", "caught");
    lab.same("g[0]=0; g[n_]:=1+g[n-1]; TimeConstrained[g[300],30]", "300");
    lab.same("TimeConstrained[While[True,i=1],1/10,late]", "late");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("ghostwalk-timed"));
  }

  @Test
  void lookupEvaluatesItsArgumentOnce() {
    lab.same("i=0; {Lookup[i++; <|1->a,2->b|>,{1,2,3},c],i}", "{{a,b,c},1}");
  }

  @Test
  void aSeriesAboutAPointKeepsEveryTerm() {
    lab.same("Normal[Series[p^2+p,{p,1,2}]]/.p->3", "12");
    lab.same("Last[CoefficientList[Series[p/(1-p-p^2),{p,0,60}],p]]", "1548008755920");
    lab.same("Normal[Series[{p*Exp[p],1/(p-a)},{p,a,0}]]", "{a*E^a,1/(p-a)}");
    lab.same("Normal[Series[p/(Exp[p]-1),{p,0,2}]]", "1-p/2+p^2/12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Exp[2*Pi*I*x]", "(-1)^(2*x)", "Mod[2*x,2]"})
  void aLimitRunsThroughIntegersOnlyWhereTheFormNeedsThem(String form) {
    lab.same("NumberQ[Limit[" + form + ",x->Infinity]]", "False");
  }

  @Test
  void aLoopWithNoBodyCanBeStopped() {
    lab.same("TimeConstrained[While[True],1/10,late]", "late");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("ghostwalk-timed"));
  }

  @Test
  void theStandardStreamsAreNoFiles() {
    lab.attempt("WriteString[\"stdout\",\"a\",1];WriteString[\"stderr\",\"b\"]");
    assertThat(lab.messages()).isEqualTo("a1b\n");
    assertThat(Path.of("stdout")).doesNotExist();
  }

  @Test
  void aBuiltInThatTheHostResetsIsRepairedAgain() {
    SymjaInternals.setEvaluator(
        S.Import,
        new AbstractFunctionEvaluator() {
          @Override
          public IExpr evaluate(IAST call, EvalEngine engine) {
            return F.NIL;
          }
        });
    Ghostwalk.installWithRepairs();
    lab.attempt("Import[\"m.csv\"]");
    assertThat(lab.messages()).contains("ReadMatrix");
  }

  @Test
  void nRoundsEachElementOfAThreadedList() {

    assertThat(lab.eval("N[Log[{2,E},5/2],20]"))
        .hasToString("{1.3219280948873623479,0.91629073187415506518}");
  }
}
