package org.ghostwalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ghostwalk.api.Formulas;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Options;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;

class RefusalExceptionTest {
  @Test
  void aPlacedRefusalKeepsItsKindAndNamesItsCause() {
    RefusalException inner = new RefusalException(RefusalException.Kind.TOO_LARGE, "too long.");
    RefusalException placed = inner.at("line 3: ");
    assertThat(placed).hasMessage("line 3: too long.").hasCause(inner);
    assertThat(placed.kind()).isEqualTo(RefusalException.Kind.TOO_LARGE);
  }

  @Test
  void aLimitIsTooLargeWhereverItIsMet() {
    Stream.<ThrowingCallable>of(
            () -> Model.latticeWalks(Model.integers(0, Long.MAX_VALUE), 2),
            () -> law(Model.latticeWalks(Model.integers(0, 2), 1_000_000_000_000L)),
            () ->
                Model.latticeWalks(List.of(), 2)
                    .withPeriodicBoundary(1_000_000_000)
                    .withAllStarts())
        .forEach(call -> assertKind(call, RefusalException.Kind.TOO_LARGE));
  }

  @Test
  void aSymbolicTimeWithNoClosedFormIsUnsupportedAtAWall() {
    Model biased = Model.latticeWalks(Model.integers(2, 4), F.Dummy("t"), F.C1D3);
    assertKind(() -> law(biased.withAbsorbingWall(0)), RefusalException.Kind.UNSUPPORTED);
  }

  private static void law(Model model) {
    Formulas.of(model, Options.DEFAULT).survivorCountLaw();
  }

  private static void assertKind(ThrowingCallable call, RefusalException.Kind kind) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(RefusalException.class, e -> assertThat(e.kind()).isEqualTo(kind));
  }
}
