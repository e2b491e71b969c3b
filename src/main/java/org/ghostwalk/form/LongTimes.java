package org.ghostwalk.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.relation.Relations;
import org.ghostwalk.ring.series.Series;
import org.ghostwalk.ring.series.SeriesRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The behaviour of a closed form as t → ∞. Series are taken longer and longer, until the terms
 * wanted have survived the cancellation.
 */
public final class LongTimes {
  /** All of n particles survive at the order n(n−1)/2, so this is enough for 23. */
  private static final int MOST_CANCELLED = 256;

  /** The term c · b^t · t^(−power/2). */
  private record Term(IExpr coefficient, IExpr base, int power) {}

  private final IExpr time;
  private final Job job;
  private final Coefficients constants;
  private final Scales scales = new Scales();

  public LongTimes(IExpr time, Job job) {
    if (!time.isSymbol() || time.isBuiltInSymbol()) {
      throw new RefusalException(
          "The time is "
              + Symja.show(time)
              + ". Give the symbol that stands for it, and Clear that if it has a value.");
    }
    this.time = time;
    this.job = job;
    this.constants = new Coefficients(job);
  }

  /** Returns the first so many terms that are not zero, through lists and associations. */
  public IExpr terms(IExpr form, int count) {
    if (count < 1 || count > MOST_CANCELLED) {
      throw new RefusalException(
          "The number of terms is " + count + ". Give one from 1 to " + MOST_CANCELLED + ".");
    }
    return each(form, part -> sum(find(part, count, Integer.MAX_VALUE)));
  }

  /** Returns the terms down to t^(−order), of the greatest exponential part if that is not 1. */
  public IExpr through(IExpr form, int order) {
    if (Math.abs(order) > MOST_CANCELLED) {
      throw new RefusalException(
          "The order is " + order + ". Give one up to " + MOST_CANCELLED + ".");
    }
    return each(form, part -> sum(find(part, Integer.MAX_VALUE, 2 * order)));
  }

  /** Returns the limit, which is Indeterminate if even and odd times have different ones. */
  public IExpr limit(IExpr form) {
    IExpr limit =
        each(
            form,
            part ->
                find(part, 1, 0).stream()
                    .findFirst()
                    .map(
                        term -> {
                          int growth =
                              term.base().isOne()
                                  ? -Integer.signum(term.power())
                                  : scales.compare(term.base(), F.C1);
                          return growth < 0
                              ? F.C0
                              : growth == 0
                                  ? term.coefficient()
                                  : Symja.evaluate(
                                      F.DirectedInfinity(
                                          Scales.sign(term.coefficient()).stream()
                                              .<IExpr>mapToObj(F::ZZ)
                                              .findFirst()
                                              .orElse(term.coefficient())));
                        })
                    .orElse(F.C0));
    return limit.isListOrAssociation() || limit.isFree(time) ? limit : S.Indeterminate;
  }

  /** Goes through containers, and takes even and odd times apart if the form does. */
  private IExpr each(IExpr form, UnaryOperator<IExpr> expansion) {
    if (form.isListOrAssociation()) {
      return Symja.mapParts(form, part -> each(part, expansion));
    }
    if (form.isFree(this::isParity, false)) {
      return expansion.apply(Symja.exactAtoms(form));
    }
    IExpr even = each(Symja.evaluate(atParity(form, F.C0)), expansion);
    IExpr odd = each(Symja.evaluate(atParity(form, F.C1)), expansion);
    return even.equals(odd)
        ? even
        : Symja.plus(
            F.Times(Symja.mod(Symja.plus(F.C1, time), F.C2), even),
            F.Times(Symja.mod(time, F.C2), odd));
  }

  private boolean isParity(IExpr e) {
    return e.isAST(S.Mod, 3)
        && e.second().equals(F.C2)
        && !e.first().isFree(time)
        && Symja.evaluate(F.D(e.first(), time)).isInteger();
  }

  private IExpr atParity(IExpr e, IExpr value) {
    return isParity(e)
        ? Symja.substitute(e, Map.of(time, value))
        : Symja.mapParts(e, part -> atParity(part, value));
  }

  private List<Term> find(IExpr given, int count, int lastPower) {
    AtomicForm form = AtomicForm.of(given, time, job);
    int first = count == Integer.MAX_VALUE ? Math.max(0, lastPower) + 2 : 2 * count + 2;
    for (int length = first; length < 2 * (first + MOST_CANCELLED); length *= 2) {
      job.require(3.0 * form.value().terms() * length * length, 0);
      try {
        SeriesRing ring = new SeriesRing(constants.ring(), length, constants::isZero);
        return terms(
            new Expander(time, constants, ring, scales).expand(form), ring, count, lastPower);
      } catch (SeriesRing.TooShort e) {
        // A form that is zero or constant in disguise would cancel for ever.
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

  private List<Term> terms(Expansion expansion, SeriesRing ring, int count, int lastPower) {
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
        if (!constants.isZero(coefficient)) {
          terms.add(new Term(constants.factored(coefficient), base, power));
        }
      }
      if (terms.size() == count || lastPower < Integer.MAX_VALUE) {
        break;
      }
    }
    return terms;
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
