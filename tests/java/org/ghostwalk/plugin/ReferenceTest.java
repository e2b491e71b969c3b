package org.ghostwalk.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** The manual's entries as the text of help. */
class ReferenceTest {
  private final Lab lab = new Lab();

  @Test
  void everyNameHasAReferenceEntryWithAnExample() {
    assertThat(Reference.entries().keySet())
        .containsExactlyInAnyOrderElementsOf(Functions.install());
    assertThat(Reference.entries().values()).allMatch(entry -> entry.contains(">> "));
    lab.attempt("Information[Pfaffian]");
    assertThat(lab.messages()).contains("Pfaffian[m] is the Pfaffian");
  }
}
