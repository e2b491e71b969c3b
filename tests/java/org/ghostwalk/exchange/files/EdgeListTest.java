package org.ghostwalk.exchange.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

class EdgeListTest {
  private static final String CLEAN = "from,to,weight\né,1,0.5\n-2,1,1/3\n1,y,2*p^2-w[1]\n";

  private final Lab lab = new Lab();
  private final Path file = Path.of("target", "edges-" + UUID.randomUUID() + ".csv");

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "é,1,0.5\n-2,1,1/3\n1,y,2*p^2-w[1]",
        "Weight;TO;From\r\n0,5;1;é\r\n1/3;1;-2\r\n2*p^2-w[1];y;1\r\n",
        "My graph\t\t\r\r é \t 1 \t5e-1\r-2\t1\t1/3\r\t\t\r1\ty\t2*p^2-w(1)\r",
        "sep=;\nEdges, 2nd try\nfrom;to;weight;note\né;1;50%;a\n-2;1;1/3\n1;y;2*p^2-w[1];\n",
        "\"é\",\"1\",\"0,5\"\n-2,1,1/3\n1,y,2 * p^2 - w[1],,\n"
      })
  void savedFormsGiveTheCleanResult(String text) throws IOException {
    for (String encoding :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      readsCleanly(text.getBytes(encoding));
    }
    readsCleanly(
        ("\uFEFF" + text.replace('-', '\u2212').replace(" ", "\u00A0"))
            .getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
              a;b;1,234 @ thousands
              a,b,0,5 @ 4 cells
              a,b,Exit[1] @ already has a meaning
              a,b,Quit @ already has a meaning
              a,b,trap[1] @ already has a meaning
              a,b,held @ already has a meaning
              a,b,Get["f"] @ built-in
              a,b,p=1 @ out of place
              a,b,9^9^9 @ out of place
              a,b,(9^999)^999 @ exponents multiply
              a,b,1e99999 @ past the limit
              a,b,1/(2-2) @ divides by zero
              a,,1 @ missing
          a,b,NaN @ missing value
          a,b,n/a @ missing value
          a,b,2026-01-02 @ date
          a,b,1/4/2026 0:00 @ date
          a,b,1/4/26 @ date
          a;b;04.01.2026 @ date
          a,b,4-Mar @ date
          a,b,1-Feb @ date
          a,b,Jan-16 @ date
          a;b;04. Mrz @ date
          a,b,03-kwi @ date
          007,7 @ leading zeros
          a,b,pL*pl @ only in case
          a b {'cost': 2} @ may hold the weight
          a b {'weight': 2 @ not closed
          a b 1 - p @ 5 cells
          """)
  void anythingElseIsRefusedByLineAndNothingIsEvaluated(String row, String cause)
      throws IOException {
    lab.eval("hits=0; trap[_]:=hits++; held:=hits++");
    lab.refuses(
        call(("\n" + row + "\n").getBytes(StandardCharsets.UTF_8), "{\"a\"},{\"b\"}"),
        "line 2",
        cause);
    lab.same("hits", "0");
  }

  @Test
  void thousandsSeparatorsAreDropped() throws IOException {
    lab.same(
        call("1;2;1.500,5\n1;2;1 500,5\n1;2;1,500.5\n".getBytes(StandardCharsets.UTF_8), "{1},{2}")
            + "[[1]]",
        "Table[{1,2,3001/2},{3}]");
  }

  @Test
  void theCodePageIsTheOneThatSpellsTheExpectedNames() throws IOException {
    lab.same(
        call("Śniady,Łódź\n".getBytes("windows-1250"), "{\"Śniady\"},{\"Łódź\"}") + "[[1]]",
        "{{\"Śniady\",\"Łódź\",1}}");
  }

  @Test
  void verticesCalledStartAndEndAreNoHeader() throws IOException {
    lab.same(
        call("start,end\nend,z\n".getBytes(StandardCharsets.UTF_8), "{\"start\"},{\"z\"}")
            + "[[1]]",
        "{{\"start\",\"end\",1},{\"end\",\"z\",1}}");
  }

  @Test
  void aDeeplyNestedWeightIsRefused() throws IOException {
    lab.refuses(
        call(("a,b," + "(".repeat(500)).getBytes(StandardCharsets.UTF_8), "{},{}"), "nested");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x v 1\nv lo 0.25\nv  hi\t0.75",
        "The edges of a funnel\nx v\nv lo 0,25 # left\nv hi 0,75",
        "# edges from left to right\nx v\nv lo 1/4\nv hi 3/4",
        "x v {}\n"
            + "v lo {'color': 'a, b', 'weight': Fraction(1, 4)}\n"
            + "v hi {'weight': np.float64(0.75)}",
        "x,v,{}\nv,lo,{'weight': 0.25, 'color': 'red'}\nv,hi,{'weight': '3/4'}",
        "x -> v\nv->lo, 1/4\nv → hi 0,75;",
        "# a, \"second\" try\nx,v\n#v,lo,1/3\nv,lo,(1/2)**2\n% more\nv,hi,3/4 # right",
        "# to,from,weight\nv,x\nlo,v,1/4\nhi,v,3/4",
        "EndNodes_1,EndNodes_2,Weight,Name\nx,v,1,a\nv,lo,0.25,b\nv,hi,0.75,c",
        "Weight,Parent,Child\n1,x,v\n1/4,v,lo\n3/4,v,hi",
        "von;nach;Gewicht\nx;v;1\nv;lo;0,25\nv;hi;0,75",
        "Weight,EndNodes_2,EndNodes_1\n1,v,x\n1/4,lo,v\n3/4,hi,v",
        "```csv\nx,\u001B[32mv\u001B[0m,１\nv,lo,1/4\nv,hi,3/4\n```",
        "from,to,rate\nx,v,1\nv,lo,0.25\nv,hi,0.75",
        "\"\",\"V1\",\"V2\",\"V3\"\n"
            + "\"1\",\"x\",\"v\",1\n"
            + "\"2\",\"v\",\"lo\",0.25\n"
            + "\"3\",\"v\",\"hi\",0.75",
        "\"V1\" \"V2\" \"V3\"\n"
            + "\"1\" \"x\" \"v\" 1\n"
            + "\"2\" \"v\" \"lo\" 0.25\n"
            + "\"3\" \"v\" \"hi\" 0.75",
        ",0,1,2\n0,x,v,1\n1,v,lo,0.25\n2,v,hi,0.75",
        "0,1,2\nx,v,1\nv,lo,0.25\nv,hi,0.75",
        "0,x,v,1\n1,v,lo,0.25\n2,v,hi,0.75"
      })
  void otherToolsFilesAreRead(String text) throws IOException {
    reads(
        text, "{\"x\"},{\"lo\",\"hi\"}", "{{\"x\",\"v\",1},{\"v\",\"lo\",1/4},{\"v\",\"hi\",3/4}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
              1.000000000000000000e+00 1.200000000000000000e+01 2.5e-01 @ {1},{12} @ {{1,12,1/4}}
              `#1,#2~#2,z,p` @ {"#1"},{"z"} @ {{"#1","#2",1},{"#2","z",p}}
              New York,Los Angeles @ {},{} @ {{"New York","Los Angeles",1}}
              New York -> Los Angeles @ {},{} @ {{"New York","Los Angeles",1}}
              a->b,c @ {"a->b"},{"c"} @ {{"a->b","c",1}}
          d,a->b,p @ {},{} @ {{"d","a->b",p}}
              x1,x2,rate~y1,y2,alpha @ {"y1"},{"y2"} @ {{"x1","x2",rate},{"y1","y2",alpha}}
          a,b,p~c,d,q @ {"c"},{"d"} @ {{"a","b",p},{"c","d",q}}
              a,b,weight~b,d,1 @ {"a"},{"d"} @ {{"a","b",weight},{"b","d",1}}
              007,008,1-out~008,+9,1/2/3 @ {7},{9} @ {{7,8,1-out},{8,9,1/6}}
              2026-01-02,1e5,p*P @ {},{} @ {{"2026-01-02","1e5",p*P}}
          """)
  void lookalikesKeepTheirMeaning(String text, String ends, String edges) throws IOException {
    reads(text.replace('~', '\n'), ends, edges);
  }

  @Test
  void aDecimalCommaIsNotTakenForARowIndex() throws IOException {
    lab.refuses(call("1,2,0,5\n2,3,0,5".getBytes(StandardCharsets.UTF_8), "{2},{3}"), "4 cells");
    lab.refuses(
        call("from,to,label\n1,2,3".getBytes(StandardCharsets.UTF_8), "{1},{2}"),
        "line 1",
        "may hold the weights");
  }

  private void reads(String text, String ends, String edges) throws IOException {
    lab.same(call(text.getBytes(StandardCharsets.UTF_8), ends) + "[[1]]", edges);
  }

  @Provide
  Arbitrary<byte[]> mangled() {
    Arbitrary<Byte> likely =
        Arbitraries.of(
            Bytes.asList(",;\t\n\r\"'()[]{}^*/-+.%#>:e019 ".getBytes(StandardCharsets.UTF_8)));
    return Combinators.combine(
            Arbitraries.of(
                CLEAN,
                "a b {'weight': 1}\nb c {}",
                "# c\na -> b, 1\nb -> c",
                ",V1,V2\n1,a,b\n2,b,c"),
            Arbitraries.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16),
            Arbitraries.maps(
                    Arbitraries.integers().between(0, 120),
                    Arbitraries.oneOf(likely, likely, Arbitraries.bytes()))
                .ofMaxSize(5),
            Arbitraries.integers().between(0, 200))
        .as(
            (text, charset, changes, length) -> {
              byte[] bytes = text.getBytes(charset);
              changes.forEach((at, value) -> bytes[at % bytes.length] = value);
              return Arrays.copyOf(bytes, Math.min(length, bytes.length));
            });
  }

  @Property(tries = 600, seed = "16")
  @net.jqwik.api.Tag(Lab.SLOW)
  void mangledFilesGiveAGraphOrAMessage(@ForAll("mangled") byte[] bytes, @ForAll boolean named)
      throws IOException {
    IExpr value = lab.attempt(call(bytes, named ? "{\"a\"},{\"c\"}" : "{},{}"));
    assertThat(lab.messages()).doesNotContain("fault in Ghostwalk", "Exception");
    assertThat(value.head().toString())
        .isEqualTo(lab.messages().isEmpty() ? "SpacetimeGraph" : "ReadSpacetimeGraph");
  }

  private void readsCleanly(byte[] bytes) throws IOException {
    lab.same(
        call(bytes, "{\"é\",-2},{\"y\"}"),
        "SpacetimeGraph[{{\"é\",1,1/2},{-2,1,1/3},{1,\"y\",2*p^2-w[1]}},{\"é\",-2},{\"y\"}]");
  }

  private String call(byte[] bytes, String ends) throws IOException {
    file.toFile().deleteOnExit();
    return "ReadSpacetimeGraph[" + Lab.quoted(Files.write(file, bytes)) + "," + ends + "]";
  }
}
