package org.ghostwalk.exchange.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;

class ColumnsTest {
  @ParameterizedTest
  @CsvSource({"to, from", "from, to"})
  void aHeaderThatLacksAnEndIsRefused(String present, String missing, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), present + ",weight\na,1\nb,2\n");
    assertThatThrownBy(
            () -> EdgeList.read(file, List.of(F.stringx("a")), Optional.empty(), notice -> {}))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("no column for " + missing);
  }
}
