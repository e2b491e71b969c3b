package org.ghostwalk.space;

import java.util.List;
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

  /** The integers from low to high. */
  public record Range(long low, long high) {}

  public static Sites between(long low, long high) {
    return new Sites(List.of(new Range(low, high)));
  }

  /** Reads an integer, or an interval whose ends are rational or infinite. */
  public static Sites of(IExpr position) {
    if (!position.isInterval()) {
      long site = Line.integer(position, "A position");
      return between(site, site);
    }
    return new Sites(
        Symja.arguments(position).stream()
            .map(piece -> new Range(end(piece.first(), S.Ceiling), end(piece.second(), S.Floor)))
            .filter(range -> range.low() <= range.high())
            .toList());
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
    return Line.integer(
        end.isRational() ? Symja.evaluate(F.unaryAST1(rounding, end)) : end, "An interval's end");
  }
}
