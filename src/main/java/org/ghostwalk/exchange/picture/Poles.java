package org.ghostwalk.exchange.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.exchange.picture.Plot.Sample;

/**
 * Finds where a sampled curve has a pole. A smooth peak flattens when it is looked at more closely,
 * and a pole stays sharp. This decides only where a line is drawn, and never a value.
 */
public final class Poles {
  private static final int HALVINGS = 20;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** A peak is sharp while its top is this many times as high as its lower side. */
  private static final BigDecimal SHARP = new BigDecimal("1.2");

  private Poles() {}

  /**
   * Returns the samples, with each one that follows a pole marked.
   *
   * @param curve gives the value at any position, or none at a pole
   */
  public static List<Sample> marked(
      List<Sample> samples, Function<BigDecimal, Optional<BigDecimal>> curve) {
    List<Sample> marked = new ArrayList<>(samples);
    for (int i = 0; i < samples.size(); i++) {
      Sample before = samples.get(Math.max(0, i - 1));
      Sample top = samples.get(i);
      Sample after = samples.get(Math.min(samples.size() - 1, i + 1));
      if (!top.afterPole()
          && !after.afterPole()
          && !isHigher(before, top)
          && !isHigher(after, top)) {
        int index = i;
        pole(before, top, after, curve)
            .map(at -> at.compareTo(top.at()) > 0 ? index + 1 : index)
            .ifPresent(
                next ->
                    marked.set(
                        next, new Sample(samples.get(next).at(), samples.get(next).value(), true)));
      }
    }
    return marked;
  }

  private static Optional<BigDecimal> pole(
      Sample left, Sample top, Sample right, Function<BigDecimal, Optional<BigDecimal>> curve) {
    List<Sample> peak = List.of(left, top, right);
    for (int round = 0; round < HALVINGS; round++) {
      BigDecimal side = peak.get(0).value().abs().min(peak.get(2).value().abs());
      if (peak.get(1).value().abs().compareTo(side.multiply(SHARP)) <= 0) {
        return Optional.empty();
      }
      List<Sample> finer = new ArrayList<>(peak);
      for (int i = 2; i > 0; i--) {
        BigDecimal at = peak.get(i - 1).at().add(peak.get(i).at()).divide(TWO);
        Optional<BigDecimal> value = curve.apply(at);
        if (value.isEmpty()) {
          return Optional.of(at);
        }
        finer.add(i, new Sample(at, value.get()));
      }
      int highest = 2;
      for (int i : List.of(1, 3)) {
        highest = isHigher(finer.get(i), finer.get(highest)) ? i : highest;
      }
      peak = finer.subList(highest - 1, highest + 2);
    }
    // A jump stays sharp too, but does not grow.
    return Optional.of(peak.get(1))
        .filter(last -> last.value().abs().compareTo(top.value().abs().multiply(TWO)) > 0)
        .map(Sample::at);
  }

  private static boolean isHigher(Sample one, Sample other) {
    return one.value().abs().compareTo(other.value().abs()) > 0;
  }
}
