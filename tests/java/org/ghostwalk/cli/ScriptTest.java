package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** How text is split into statements. */
class ScriptTest {

  @Test
  void aLineEndFinishesOnlyACompleteStatement() {
    assertThat(new Script("a=<|1->\n2|>\nb=1.\ni++\nf=#&\nc/.\n d\n-1\n\"x\ny\"", "s").statements())
        .extracting(Statement::line)
        .containsExactly(1, 3, 4, 5, 6, 8, 9);
  }

  @Test
  void anOpenBracketIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> new Script("1\nf[{2},", "s").statements())
        .hasMessageContaining("line 2, column 2");
  }

  @Test
  void aTypographicQuoteIsNamed() {
    assertThatThrownBy(() -> new Script("f[\u201Ca\u201D]", "s"))
        .hasMessageContaining("LEFT DOUBLE QUOTATION MARK");
  }
}
