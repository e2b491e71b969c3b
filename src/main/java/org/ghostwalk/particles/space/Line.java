package org.ghostwalk.particles.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Points and intervals of the real line, exact and possibly symbolic. */
public final class Line {
  /** The whole line, as an interval. */
  public static final IExpr EVERYWHERE = interval(F.CNInfinity, F.CInfinity);

  /** Checks a finite real number or a symbolic expression, and returns it in exact form. */
  public static IExpr real(IExpr value, String what) {
    IExpr exact = Symja.exact(value);
    boolean scalar =
        exact.isFree(
            part ->
                part.isList()
                    || part.isString()
                    || part.isAssociation()
                    || part.isRuleAST()
                    || part.isDirectedInfinity()
                    || part.isIndeterminate()
                    || part.isComplex()
                    || part.isTrue()
                    || part.isFalse()
                    || part.equals(S.Null)
                    || part.isAST(S.Function),
            false);
    if (!scalar || (Symja.isConstant(exact) && Digits.sign(exact).isEmpty())) {
      throw new RefusalException(
          what
              + " is "
              + Symja.show(value)
              + ", which is not known to be a finite real number. Give a real number or a symbol.");
    }
    return exact;
  }

  /** Checks a time, rate or volatility. A symbol is taken to be positive. */
  public static IExpr nonNegative(IExpr value, String what) {
    IExpr exact = real(value, what);
    if (Digits.sign(exact).orElse(1) < 0
        || (exact.isTimes()
            && exact.first().isNegative()
            && exact.size() == 3
            && exact.second().isSymbol())) {
      throw new RefusalException(
          what + " is " + Symja.show(value) + ", which is negative. Give zero or more.");
    }
    return exact;
  }

  /** Checks a model's time, which is infinite if there is no horizon. */
  public static IExpr time(IExpr value) {
    return value.isInfinity() ? value : nonNegative(value, "The time");
  }

  /** Checks a probability. A symbol is taken to lie between 0 and 1. */
  public static IExpr probability(IExpr value, String what) {
    IExpr exact = real(value, what);
    if (!mayBeProbability(exact)) {
      throw new RefusalException(
          what
              + " is "
              + Symja.show(value)
              + ", which is no probability. Give a number from 0 to 1, or a symbol.");
    }
    return exact;
  }

  /** Tells whether a value is not known to lie outside [0,1]. */
  public static boolean mayBeProbability(IExpr value) {
    return value.isFree(IExpr::isComplex, false)
        && Digits.sign(value).orElse(1) >= 0
        && comparePoints(value, F.C1).orElse(-1) <= 0;
  }

  /** Returns the union of pieces {low,high} whose order is known, as an interval. */
  static IExpr union(List<IExpr> pieces) {
    List<IExpr> merged = new ArrayList<>();
    for (IExpr piece : pieces.stream().sorted((a, b) -> order(a.first(), b.first())).toList()) {
      int last = merged.size() - 1;
      if (last < 0 || order(merged.get(last).second(), piece.first()) < 0) {
        merged.add(piece);
      } else if (order(merged.get(last).second(), piece.second()) < 0) {
        merged.set(last, F.List(merged.get(last).first(), piece.second()));
      }
    }
    return F.ast(merged.toArray(IExpr[]::new), S.Interval);
  }

  /** Tells whether some two places are known to share more than an end. */
  public static boolean anyOverlap(List<IExpr> places) {
    return places.stream().anyMatch(IExpr::isInterval)
        && Integers.subsets(places.size(), 2).stream()
            .anyMatch(two -> overlap(places.get(two.get(0)), places.get(two.get(1))));
  }

  private static boolean overlap(IExpr a, IExpr b) {
    return (a.isInterval() || b.isInterval())
        && comparePoints(high(a), low(b)).orElse(-1) > 0
        && comparePoints(high(b), low(a)).orElse(-1) > 0;
  }

  /** Checks a point or an {@code Interval}. */
  public static IExpr place(IExpr given) {
    if (!given.isAST(S.Interval)) {
      return real(given, "A position");
    }
    if (!given.isInterval() || given.argSize() == 0) {
      throw new RefusalException(
          Symja.show(given) + " is not an interval. Write Interval[{low,high}].");
    }
    IAST interval =
        ((IAST) given)
            .map(
                piece ->
                    ((IAST) piece)
                        .map(
                            end ->
                                end.isInfinity() || end.isNegativeInfinity()
                                    ? end
                                    : real(end, "An interval's end"),
                            1),
                1);
    List<IExpr> ends = ends(interval);
    for (int i = 1; i < ends.size(); i++) {
      if (comparePoints(ends.get(i - 1), ends.get(i)).orElse(ends.size() == 2 ? -1 : 1) > 0) {
        throw new RefusalException(
            "The ends of "
                + Symja.show(given)
                + " are not known to ascend. Ask for one piece at a time.");
      }
    }
    return interval;
  }

  /**
   * Checks a position in ℤ: an integer, an {@code Interval} with rational ends, or a symbol if
   * allowed.
   */
  public static IExpr site(IExpr given, boolean symbolsAllowed) {
    IExpr place = place(given);
    if (place.isInterval()) {
      Sites.of(place);
    } else if (Symja.isConstant(place) || !symbolsAllowed) {
      Symja.integer(given, "A position");
    }
    return place;
  }

  /** Compares two points, which may be infinite. */
  public static OptionalInt comparePoints(IExpr a, IExpr b) {
    if (a.isDirectedInfinity() || b.isDirectedInfinity()) {
      return OptionalInt.of(a.equals(b) ? 0 : a.isInfinity() || b.isNegativeInfinity() ? 1 : -1);
    }
    if (a instanceof IRational x && b instanceof IRational y) {
      return OptionalInt.of(Integer.signum(x.compareTo(y)));
    }
    IExpr difference = difference(a, b);
    OptionalInt sign = Digits.sign(difference);
    return sign.isEmpty() && Relations.isZero(difference, Job.standard())
        ? OptionalInt.of(0)
        : sign;
  }

  /** Returns a − b, expanded. */
  public static IExpr difference(IExpr a, IExpr b) {
    return a instanceof IRational x && b instanceof IRational y
        ? x.subtract(y).normalize()
        : Symja.expand(F.Subtract(a, b));
  }

  /** Compares two points, refusing those whose order is not known. */
  public static int order(IExpr a, IExpr b) {
    return a.equals(b)
        ? 0
        : comparePoints(a, b)
            .orElseThrow(
                () ->
                    new RefusalException(
                        "The order of "
                            + Symja.show(a)
                            + " and "
                            + Symja.show(b)
                            + " is not known, and the answer depends on it. Give numbers."));
  }

  /** Sorts points whose order is known, and keeps one of each. */
  public static List<IExpr> distinctAscending(List<IExpr> points) {
    Set<IExpr> sorted = new TreeSet<>(Line::order);
    sorted.addAll(points);
    return List.copyOf(sorted);
  }

  /** Returns a point itself, or the ends of an interval's pieces. */
  public static List<IExpr> ends(IExpr place) {
    return place.isInterval()
        ? Symja.arguments(place).stream().flatMap(piece -> Symja.arguments(piece).stream()).toList()
        : List.of(place);
  }

  /** Returns an interval of one piece, unevaluated. */
  public static IExpr interval(IExpr low, IExpr high) {
    return F.unaryAST1(S.Interval, F.List(low, high));
  }

  /** Compares points or intervals as a motion does, refusing those that overlap. */
  public static OptionalInt compare(IExpr a, IExpr b) {
    if (!a.isInterval() && !b.isInterval()) {
      return comparePoints(a, b);
    }
    OptionalInt left = comparePoints(high(a), low(b));
    OptionalInt right = comparePoints(high(b), low(a));
    if (left.orElse(1) <= 0 || right.orElse(1) <= 0) {
      return OptionalInt.of(left.orElse(1) <= 0 ? -1 : 1);
    }
    boolean shareAnEnd = (low(a).equals(low(b)) || high(a).equals(high(b)));
    if ((left.isPresent() && right.isPresent()) || shareAnEnd) {
      throw new RefusalException(
          Symja.show(a)
              + " and "
              + Symja.show(b)
              + " overlap, so the box does not fix their order. The survivors, and the two ghosts"
              + " of each pair, may share at most an end here. SurvivorWeight takes survivors that"
              + " overlap.");
    }
    return OptionalInt.empty();
  }

  /**
   * Sorts by the comparison if it decides every pair, and else checks the order given. Equal places
   * get one spelling.
   */
  public static List<IExpr> ascending(
      List<IExpr> given, BiFunction<IExpr, IExpr, OptionalInt> comparison, String what) {
    if (given.stream().allMatch(IExpr::isRational)) {
      return given.stream().sorted((a, b) -> comparison.apply(a, b).orElseThrow()).toList();
    }
    List<IExpr> places = new ArrayList<>(given);
    boolean decided = true;
    Optional<String> inversion = Optional.empty();
    for (int i = 0; i < places.size(); i++) {
      for (int j = i + 1; j < places.size(); j++) {
        IExpr earlier = places.get(i);
        OptionalInt order = comparison.apply(earlier, places.get(j));
        if (order.orElse(1) == 0) {
          places.set(j, earlier);
        }
        IExpr later = places.get(j);
        decided &= order.isPresent();
        boolean repeatedApart = earlier.equals(later) && !earlier.equals(places.get(i + 1));
        if (order.orElse(0) > 0 || repeatedApart) {
          inversion =
              Optional.of(
                  Symja.show(repeatedApart ? places.get(i + 1) : earlier)
                      + " comes before "
                      + Symja.show(later));
        }
      }
    }
    if (decided) {
      return places.stream().sorted((a, b) -> comparison.apply(a, b).orElseThrow()).toList();
    }
    if (inversion.isPresent()) {
      throw new RefusalException(
          "Symbolic "
              + what
              + " are taken in the order listed, but "
              + inversion.get()
              + ". List them from left to right.");
    }
    return List.copyOf(places);
  }

  private static IExpr low(IExpr place) {
    return place.isInterval() ? place.first().first() : place;
  }

  private static IExpr high(IExpr place) {
    return place.isInterval() ? place.last().second() : place;
  }
}
