package org.ghostwalk.paper.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;

class NumberedTest {
  @Test
  void tooManyMembersAreRefusedAsTooLarge() {
    assertThatThrownBy(
            () -> Numbered.require(BigInteger.TEN.pow(20), "castings", 1, 1, Job.standard()))
        .hasMessageStartingWith("There are 100000000000000000000 castings. This is too large")
        .isInstanceOfSatisfying(
            RefusalException.class,
            e -> assertThat(e.kind()).isEqualTo(RefusalException.Kind.TOO_LARGE));
  }
}
