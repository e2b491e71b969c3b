package org.ghostwalk.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SymjaTest {
  @Test
  void aMessageShowsNoMarkOfPrecision() {
    assertThat(Symja.withoutPrecisionMarks("{1.5`20.*^-7,2.`,a`b}")).isEqualTo("{1.5*^-7,2.,a`b}");
  }
}
