package org.ghostwalk.particles.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A set of integers: the sites at a position, or within an {@code Interval}. */
public record Sites(List<Range> ranges) {
  /** Stands for an infinite end. Differences of ends still fit a long. */
  public static final long FAR = 1L << 60;

  public static final Sites ALL = between(-FAR, FAR);
  public static final Sites NONE = new Sites(List.of());

  /** The integers from low to high. */
  public record Range(long low, long high) {}

  public static Sites between(long low, long high) {
    return new Sites(List.of(new Range(low, high)));
  }

  /** Reads an integer, or an interval whose ends are rational or infinite. */
  public static Sites of(IExpr position) {
    if (!position.isInterval()) {
      long site = Symja.integer(position, "A position");
      return between(site, site);
    }
    return new Sites(
        Symja.arguments(position).stream()
            .map(piece -> new Range(end(piece.first(), S.Ceiling), end(piece.second(), S.Floor)))
            .filter(range -> range.low() <= range.high())
            .toList());
  }

  /** Returns the sites strictly to the left of an integer. */
  public static Sites below(IExpr position) {
    return between(-FAR, Symja.integer(position, "A position") - 1);
  }

  public boolean isBounded() {
    return ranges.stream().allMatch(range -> range.low() > -FAR && range.high() < FAR);
  }

  /** Returns the part within some bounds. */
  public Sites within(Range bounds) {
    return new Sites(
        ranges.stream()
            .map(
                range ->
                    new Range(
                        Math.max(range.low(), bounds.low()), Math.min(range.high(), bounds.high())))
            .filter(range -> range.low() <= range.high())
            .toList());
  }

  /** Returns the multiples of a spacing, as starts; none if they are infinitely many. */
  public List<IExpr> asStarts(int spacing) {
    if (!isBounded()) {
      return List.of();
    }
    // A model is built before any question, so no SizeLimit applies to it yet.
    if (count(new Range(-FAR, FAR), spacing, 0) > 1_000_000) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "There are more than 10^6 starts, which is the limit for All and for an Interval. Use"
              + " fewer, or infinitely many.");
    }
    return ranges.stream()
        .flatMapToLong(range -> LongStream.rangeClosed(range.low(), range.high()))
        .filter(y -> y % spacing == 0)
        .<IExpr>mapToObj(F::ZZ)
        .toList();
  }

  /** Lists a bounded set. */
  public List<IExpr> list(Job job) {
    double count = ranges.stream().mapToDouble(range -> range.high() - range.low() + 1.0).sum();
    job.require(1000 * count, 500 * count);
    return ranges.stream()
        .flatMapToLong(range -> LongStream.rangeClosed(range.low(), range.high()))
        .<IExpr>mapToObj(F::ZZ)
        .toList();
  }

  /**
   * Counts the sites within bounds that leave a remainder modulo a spacing; at most {@link #FAR}.
   */
  public long count(Range bounds, int spacing, long remainder) {
    long count = 0;
    for (Range range : ranges) {
      long low = Math.max(range.low(), bounds.low());
      long high = Math.min(range.high(), bounds.high());
      count +=
          low == -FAR || high == FAR
              ? FAR
              : Math.max(
                  0,
                  Math.floorDiv(high - remainder, spacing)
                      - Math.floorDiv(low - 1 - remainder, spacing));
    }
    return Math.min(count, FAR);
  }

  /** Returns all other sites. */
  public Sites complement() {
    List<Range> gaps = new ArrayList<>();
    long next = -FAR;
    for (Range range : ranges) {
      if (range.low() > next) {
        gaps.add(new Range(next, range.low() - 1));
      }
      next = range.high() + 1;
    }
    if (next <= FAR) {
      gaps.add(new Range(next, FAR));
    }
    return new Sites(gaps);
  }

  /** Returns the least site that is at least {@code bound}, or more than {@link #FAR}. */
  public long ceiling(long bound) {
    return ranges.stream()
        .filter(range -> range.high() >= bound)
        .mapToLong(range -> Math.max(range.low(), bound))
        .findFirst()
        .orElse(FAR + 1);
  }

  public boolean contains(long site) {
    return ceiling(site) == site;
  }

  private static long end(IExpr end, ISymbol rounding) {
    if (end.isDirectedInfinity()) {
      return end.isInfinity() ? FAR : -FAR;
    }
    return Symja.integer(
        end.isRational() ? Symja.evaluate(F.unaryAST1(rounding, end)) : end, "An interval's end");
  }
}
