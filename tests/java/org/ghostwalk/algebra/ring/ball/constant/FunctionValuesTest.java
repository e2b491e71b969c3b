package org.ghostwalk.algebra.ring.ball.constant;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.KnownFunctions.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Every function with proven digits against PARI/GP, on both sides of its algorithm's switches. */
class FunctionValuesTest {
  private final Lab lab = new Lab();

  static List<String[]> rows() throws IOException {
    return Resources.readLines(Resources.getResource("function-values.tsv"), StandardCharsets.UTF_8)
        .stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .toList();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("rows")
  void allFortyDigitsAreThoseOfTheTable(String call, String regime, String value) {
    assertThat(parts(lab.eval("CertifiedN[" + call + ",40]")))
        .as("%s: %s", call, regime)
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactlyElementsOf(Stream.of(value.split(",", -1)).map(BigDecimal::new).toList());
  }

  @Test
  void everyFunctionWithDigitsHasARow() throws IOException {
    List<String> tabulated =
        rows().stream().map(row -> row[0].substring(0, row[0].indexOf('['))).distinct().toList();
    assertThat(tabulated)
        .containsAll(
            EnumSet.complementOf(EnumSet.of(Kind.ALGEBRAIC, Kind.JUMP)).stream()
                .flatMap(kind -> KnownFunctions.names(kind).stream())
                .toList());
  }

  private static List<BigDecimal> parts(IExpr number) {
    if (number.equals(F.C0)) {
      return List.of(BigDecimal.ZERO);
    }
    return (number instanceof ApcomplexNum complex
            ? Stream.of(complex.apcomplexValue().real(), complex.apcomplexValue().imag())
            : Stream.of(((ApfloatNum) number).apfloatValue()))
        .map(part -> new BigDecimal(part.toString()))
        .toList();
  }
}
