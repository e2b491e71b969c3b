package org.ghostwalk.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.Test;

class JobTest {
  private final Job job = new Job(new Limits(OptionalDouble.of(100), 2), Listener.NONE, "");

  @Test
  void anEstimateWithinTheLimitIsAllowed() {
    assertThat(job.allows(99, 0)).isTrue();
  }

  @Test
  void anEstimatePastTheLimitIsRefusedAsTooLarge() {
    assertThatThrownBy(() -> job.require(101, 0))
        .isInstanceOfSatisfying(
            RefusalException.class,
            e -> assertThat(e.kind()).isEqualTo(RefusalException.Kind.TOO_LARGE));
  }

  @Test
  void aMapKeepsTheOrder() {
    assertThat(job.map(5, i -> i * i)).containsExactly(0, 1, 4, 9, 16);
  }

  @Test
  void anInterruptEndsTheJobAtItsNextTick() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> job.tick(1)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
