package org.ghostwalk.closedform.asymptotics;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.ring.series.Series;
import org.ghostwalk.algebra.ring.series.SeriesRing;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * The behaviour of a closed form as t → ∞. Series are taken longer and longer, until the terms
 * wanted have survived the cancellation.
 */
public final class LongTimes {
  /**
   * The most leading terms that may cancel. The chance that all of n particles survive starts at
   * the order n(n−1)/2, so this is enough for 23 particles.
   */
  private static final int MOST_CANCELLED = 256;

  /** The most quantities of unknown sign. Each one doubles the work, since both signs are tried. */
  private static final int MOST_OPEN_SIGNS = 3;

  /** The term c · b^t · t^(−power/2). */
  private record Term(IExpr coefficient, IExpr base, int power) {}

  private final IExpr time;
  private final Job job;
  private final Coefficients constants;

  /**
   * Whether the times are the even ones (0) or the odd ones (1), once a form has told them apart.
   */
  private final Optional<IExpr> parity;

  public LongTimes(IExpr time, Job job) {
    this(time, job, Optional.empty());
  }

  private LongTimes(IExpr time, Job job, Optional<IExpr> parity) {
    if (!time.isSymbol() || time.isBuiltInSymbol()) {
      throw new RefusalException(
          "The time is "
              + Symja.show(time)
              + ". Give the symbol that stands for it, and Clear that if it has a value.");
    }
    this.time = time;
    this.job = job;
    this.parity = parity;
    this.constants = new Coefficients(job);
  }

  /** Returns the first so many terms that are not zero, through lists and associations. */
  public IExpr terms(IExpr form, int count) {
    if (count < 1 || count > MOST_CANCELLED) {
      throw new RefusalException(
          "The number of terms is " + count + ". Give one from 1 to " + MOST_CANCELLED + ".");
    }
    return expansion(form, count, Integer.MAX_VALUE);
  }

  /** Returns the terms down to t^(−order), of the greatest exponential part if that is not 1. */
  public IExpr through(IExpr form, int order) {
    if (Math.abs(order) > MOST_CANCELLED) {
      throw new RefusalException(
          "The order is " + order + ". Give one up to " + MOST_CANCELLED + ".");
    }
    return expansion(form, Integer.MAX_VALUE, 2 * order);
  }

  /** Returns the limit, which is Indeterminate if even and odd times have different ones. */
  public IExpr limit(IExpr form) {
    return each(
        form,
        (part, scales) -> {
          IExpr limit =
              byParity(part, (own, plain) -> limit(own.find(plain, scales, 1, 0), scales));
          return limit.isFree(time) ? limit : S.Indeterminate;
        });
  }

  private static IExpr limit(List<Term> leading, Scales scales) {
    if (leading.isEmpty()) {
      return F.C0;
    }
    Term term = leading.get(0);
    int growth =
        term.base().isOne() ? -Integer.signum(term.power()) : scales.compare(term.base(), F.C1);
    if (growth <= 0) {
      return growth < 0 ? F.C0 : term.coefficient();
    }
    OptionalInt sign = Scales.sign(term.coefficient());
    return Symja.evaluate(
        F.DirectedInfinity(sign.isPresent() ? F.ZZ(sign.getAsInt()) : term.coefficient()));
  }

  private IExpr expansion(IExpr form, int count, int lastPower) {
    return each(
        form,
        (part, scales) ->
            byParity(part, (own, plain) -> sum(own.find(plain, scales, count, lastPower))));
  }

  /** Applies an operation to each value in nested lists and associations. */
  private IExpr each(IExpr form, BiFunction<IExpr, Scales, IExpr> answer) {
    return form.isListOrAssociation()
        ? Symja.mapParts(form, part -> each(part, answer))
        : bySigns(Symja.exactAtoms(form), Map.of(), answer);
  }

  /**
   * Answers once for each sign of a quantity that turns out to matter. Its zero is left open,
   * unless it is a symbol.
   */
  private static IExpr bySigns(
      IExpr form, Map<IExpr, Integer> assumed, BiFunction<IExpr, Scales, IExpr> answer) {
    IExpr quantity;
    try {
      return answer.apply(form, new Scales(assumed));
    } catch (Scales.OpenSign open) {
      quantity = open.quantity();
    }
    if (assumed.size() == MOST_OPEN_SIGNS) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "The expansion depends on the signs of more than "
              + MOST_OPEN_SIGNS
              + " quantities, among them "
              + Symja.show(quantity)
              + ". Give some of their symbols values.");
    }
    IExpr positive = bySigns(form, with(assumed, quantity, 1), answer);
    IExpr negative = bySigns(form, with(assumed, quantity, -1), answer);
    IExpr zero = quantity.isSymbol() ? atZero(form, quantity, assumed, answer) : S.Indeterminate;
    return positive.equals(negative) && (zero.isIndeterminate() || zero.equals(positive))
        ? positive
        : F.binaryAST2(
            S.Piecewise,
            F.List(
                F.List(positive, F.Greater(quantity, F.C0)),
                F.List(negative, F.Less(quantity, F.C0))),
            zero);
  }

  private static IExpr atZero(
      IExpr form,
      IExpr symbol,
      Map<IExpr, Integer> assumed,
      BiFunction<IExpr, Scales, IExpr> answer) {
    IExpr value =
        SymjaInternals.quietly(() -> Symja.evaluate(Symja.substitute(form, Map.of(symbol, F.C0))));
    try {
      return value.isFree(part -> part.isIndeterminate() || part.isDirectedInfinity(), false)
          ? bySigns(value, assumed, answer)
          : S.Indeterminate;
    } catch (RefusalException e) {
      return S.Indeterminate;
    }
  }

  private static Map<IExpr, Integer> with(Map<IExpr, Integer> signs, IExpr quantity, int sign) {
    return ImmutableMap.<IExpr, Integer>builder().putAll(signs).put(quantity, sign).buildOrThrow();
  }

  /** Treats even and odd times separately, if the closed form distinguishes them. */
  private IExpr byParity(IExpr form, BiFunction<LongTimes, IExpr, IExpr> answer) {
    if (form.isFree(part -> isRemainder(part) || alternates(part), false)) {
      return answer.apply(this, form);
    }
    IExpr even =
        new LongTimes(time, job, Optional.of(F.C0))
            .byParity(Symja.evaluate(atParity(form, F.C0)), answer);
    IExpr odd =
        new LongTimes(time, job, Optional.of(F.C1))
            .byParity(Symja.evaluate(atParity(form, F.C1)), answer);
    return even.equals(odd)
        ? even
        : Symja.plus(
            F.Times(Symja.mod(Symja.plus(F.C1, time), F.C2), even),
            F.Times(Symja.mod(time, F.C2), odd));
  }

  private boolean isRemainder(IExpr e) {
    return e.isAST(S.Mod, 3) && e.second().equals(F.C2) && slope(e.first()).isInteger();
  }

  /**
   * Tells whether a part is a negative number to a power such as t or 3t + 1, whose sign
   * alternates.
   */
  private boolean alternates(IExpr e) {
    return e.isPower()
        && slope(e.exponent()) instanceof IInteger slope
        && slope.isOdd()
        && e.base().isFree(time)
        && Scales.sign(e.base()).orElse(1) < 0;
  }

  /** Returns a for at + b with a ≠ 0, and else Indeterminate. */
  private IExpr slope(IExpr e) {
    if (e.isFree(time)) {
      return S.Indeterminate;
    }
    IExpr slope = Symja.evaluate(F.D(e, time));
    boolean linear =
        slope.isFree(time) && Symja.expand(F.Subtract(e, F.Times(slope, time))).isFree(time);
    return linear ? slope : S.Indeterminate;
  }

  private IExpr atParity(IExpr e, IExpr value) {
    if (alternates(e)) {
      return F.Times(
          F.Power(F.CN1, Symja.substitute(e.exponent(), Map.of(time, value))),
          F.Power(F.Negate(e.base()), e.exponent()));
    }
    return isRemainder(e)
        ? Symja.substitute(e, Map.of(time, value))
        : Symja.mapParts(e, part -> atParity(part, value));
  }

  private List<Term> find(IExpr given, Scales scales, int count, int lastPower) {
    Optional<ExponentialClock> fast = ExponentialClock.of(given, time, scales);
    if (fast.isPresent()) {
      return new LongTimes(fast.get().clock(), job)
          .find(fast.get().form(), scales, count, lastPower).stream()
              .map(term -> inTime(term, fast.get().rate()))
              .toList();
    }
    AtomicForm form = AtomicForm.of(given, time, scales, job);
    int first = count == Integer.MAX_VALUE ? Math.max(0, lastPower) + 2 : 2 * count + 2;
    for (int length = first; length < 2 * (first + MOST_CANCELLED); length *= 2) {
      job.require(3.0 * form.value().terms() * length * length, 0);
      try {
        SeriesRing ring = new SeriesRing(constants.ring(), length, constants::isZero);
        return terms(
            new Expander(time, constants, ring, scales).expand(form),
            ring,
            scales,
            count,
            lastPower);
      } catch (SeriesRing.TooShort e) {
        // If the form is really zero or constant, no longer series would ever show a term.
        Optional<Polynomial> constant =
            length == first
                ? Optional.of(new Relations(form.atoms(), job).cancel(form.value()))
                    .filter(
                        value -> value.terms() <= 1 && (value.terms() == 0 || value.degree(0) == 0))
                : Optional.empty();
        if (constant.isPresent()) {
          return constant.get().terms() == 0
              ? List.of()
              : List.of(new Term(constant.get().coefficient(0), F.C1, 0));
        }
      }
    }
    throw new RefusalException(
        "More than "
            + MOST_CANCELLED
            + " terms of the expansion cancel. The rest may be zero, or exponentially small. Ask"
            + " for fewer terms, or simplify the form.");
  }

  /** Writes a power of e^(rate·t) as an exponential. */
  private static Term inTime(Term term, IExpr rate) {
    if (!term.base().isOne()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "A term of this form is an exponential of an exponential of the time. Expand its"
              + " logarithm.");
    }
    return new Term(
        term.coefficient(),
        Symja.evaluate(F.Exp(F.Times(Symja.rational(-term.power(), 2), rate))),
        0);
  }

  private List<Term> terms(
      Expansion expansion, SeriesRing ring, Scales scales, int count, int lastPower) {
    List<Term> terms = new ArrayList<>();
    for (IExpr base : expansion.bases(scales)) {
      Series series = base.isOne() ? expansion.series(base) : ring.leading(expansion.series(base));
      int last =
          base.isOne() || lastPower == Integer.MAX_VALUE
              ? lastPower
              : Math.max(lastPower, series.low());
      for (int power = series.low();
          terms.size() < count && power <= last && (power < series.end() || !series.isExact());
          power++) {
        Polynomial coefficient = ring.at(series, power);
        if (!constants.isZero(coefficient) && !vanishesAtParity(constants.factored(coefficient))) {
          terms.add(new Term(constants.factored(coefficient), base, power));
        }
      }
      if (terms.size() == count || lastPower < Integer.MAX_VALUE) {
        break;
      }
    }
    return terms;
  }

  /** A wave such as cos(πt/2) is zero at all times of one parity. */
  private boolean vanishesAtParity(IExpr coefficient) {
    return parity.isPresent()
        && !coefficient.isFree(time)
        && new NormalForms(Set.of(time), job)
            .provesEqual(
                Symja.substitute(
                    coefficient, Map.of(time, Symja.plus(parity.get(), F.Times(F.C2, time)))),
                F.C0);
  }

  private IExpr sum(List<Term> terms) {
    return Symja.evaluate(
        F.ast(
            terms.stream()
                .map(
                    term ->
                        F.Times(
                            term.coefficient(),
                            term.base().isPower() && term.base().base().isE()
                                ? F.Exp(F.Times(term.base().exponent(), time))
                                : F.Power(term.base(), time),
                            F.Power(time, Symja.rational(-term.power(), 2))))
                .toArray(IExpr[]::new),
            S.Plus));
  }
}
