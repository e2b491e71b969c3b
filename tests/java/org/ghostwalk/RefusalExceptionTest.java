package org.ghostwalk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RefusalExceptionTest {
  @Test
  void aPlacedRefusalKeepsItsKindAndNamesItsCause() {
    RefusalException inner = new RefusalException(RefusalException.Kind.TOO_LARGE, "too long.");
    RefusalException placed = inner.at("line 3: ");
    assertThat(placed).hasMessage("line 3: too long.").hasCause(inner);
    assertThat(placed.kind()).isEqualTo(RefusalException.Kind.TOO_LARGE);
  }
}
