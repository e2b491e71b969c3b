package org.ghostwalk.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
  void codePagesThousandsAndNesting() throws IOException {
    lab.same(
        call("1;2;1.500,5\n1;2;1 500,5\n1;2;1,500.5\n".getBytes(StandardCharsets.UTF_8), "{1},{2}")
            + "[[1]]",
        "Table[{1,2,3001/2},{3}]");
    lab.same(
        call("Śniady,Łódź\n".getBytes("windows-1250"), "{\"Śniady\"},{\"Łódź\"}") + "[[1]]",
        "{{\"Śniady\",\"Łódź\",1}}");
    lab.same(
        call("start,end\nend,z\n".getBytes(StandardCharsets.UTF_8), "{\"start\"},{\"z\"}")
            + "[[1]]",
        "{{\"start\",\"end\",1},{\"end\",\"z\",1}}");
    lab.refuses(
        call(("a,b," + "(".repeat(500)).getBytes(StandardCharsets.UTF_8), "{},{}"), "nested");
  }

  @Property(tries = 600, seed = "16")
  void mangledFilesGiveAGraphOrAMessage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes =
        CLEAN.getBytes(random.nextInt(5) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    String likely = ",;\t\n\r\"()[]^*/-+.%e019 ";
    random
        .ints(1 + random.nextInt(5), 0, bytes.length)
        .forEach(
            i ->
                bytes[i] =
                    (byte)
                        (random.nextInt(4) == 0
                            ? random.nextInt()
                            : likely.charAt(random.nextInt(likely.length()))));
    IExpr value =
        lab.attempt(
            call(
                Arrays.copyOf(
                    bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length)),
                "{},{}"));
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
