package org.ghostwalk.closedform.normal;

import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.closedform.summation.OutOfReach;
import org.ghostwalk.closedform.summation.Sequence;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proves that an expression with sums or products is zero: by a recurrence, and its first values.
 */
final class Induction {
  private static final int MOST_FIRST_VALUES = 500;

  /** These have a value at every argument. */
  private static final Set<String> ENTIRE =
      Set.of(
          "Plus", "Times", "Sin", "Cos", "Sinh", "Cosh", "Erf", "Erfc", "Abs", "Floor", "Ceiling");

  private final Set<IExpr> naturals;
  private final NormalForms forms;
  private final Job job;
  private Optional<String> obstacle = Optional.empty();

  Induction(Set<IExpr> naturals, Job job) {
    this.naturals = naturals;
    this.forms = new NormalForms(naturals, job);
    this.job = job;
  }

  /** Returns the first reason that was met why no recurrence is proven. */
  Optional<String> obstacle() {
    return obstacle;
  }

  /**
   * Tries each natural symbol in turn.
   *
   * @throws Cases if a proof needs them
   */
  boolean provesZero(IExpr e) {
    List<IExpr> symbols = symbols(e);
    Optional<Cases> needed = Optional.empty();
    for (IExpr n : symbols) {
      try {
        Sequence sequence = new Sequence(e, n, naturals, IntegerRules.ofTerms(job), job);
        int order = sequence.order();
        return vanishesAtFirst(e, n, sequence.first(), order);
      } catch (OutOfReach cause) {
        obstacle = obstacle.or(() -> Optional.of(String.valueOf(cause.in(e).getMessage())));
      } catch (Cases cases) {
        needed = needed.or(() -> Optional.of(cases));
      }
    }
    if (needed.isPresent()) {
      throw needed.get();
    }
    return symbols.stream().anyMatch(n -> isConstantIn(e, n) && vanishesAtFirst(e, n, 0, 1));
  }

  /**
   * Proves that two closed products which are never zero have one ratio, and one first value.
   *
   * @param plain the difference, with its products closed
   */
  boolean provesByRatio(IExpr e, IExpr plain) {
    if (plain.isFree(BarnesFunctions::isCall, false)) {
      return false;
    }
    IExpr sides = Symja.evaluate(plain);
    if (!sides.isAST(S.Plus, 3) || !Symja.arguments(sides).stream().allMatch(this::isNeverZero)) {
      return false;
    }
    return symbols(sides).stream()
        .limit(1)
        .anyMatch(
            n -> {
              IExpr cross =
                  F.Subtract(
                      F.Times(at(sides.first(), n, Symja.plus(n, F.C1)), sides.second()),
                      F.Times(at(sides.second(), n, Symja.plus(n, F.C1)), sides.first()));
              return forms.provesZeroByRules(Symja.evaluate(cross)) && vanishesAtFirst(e, n, 0, 1);
            });
  }

  private boolean isNeverZero(IExpr e) {
    if (e.isTimes()) {
      return Symja.arguments(e).stream().allMatch(this::isNeverZero);
    }
    if (e.isPower()) {
      return isNeverZero(e.base())
          && naturals.stream().allMatch(n -> losesNoValue(e.exponent(), n));
    }
    return (e.isRational() && !e.isZero())
        || e.isPi()
        || isPositive(BarnesFunctions.isCall(e) ? e.first() : e);
  }

  /** Returns an expression's natural symbols, those in the limits of its sums first. */
  List<IExpr> symbols(IExpr e) {
    return Sets.intersection(Variables.of(e), naturals).stream()
        .sorted(
            Comparator.comparing(
                n ->
                    e.isFree(
                        part -> Sums.isFinite(part) && Variables.of(part.second()).contains(n),
                        false)))
        .toList();
  }

  /** Before the recurrence starts, a point at which there is no value needs no proof. */
  private boolean vanishesAtFirst(IExpr e, IExpr n, long first, int order) {
    if (first + order > MOST_FIRST_VALUES) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "The proof needs "
              + (first + order)
              + " initial values, and the limit is "
              + MOST_FIRST_VALUES
              + ". Shift "
              + n
              + ".");
    }
    return LongStream.range(0, first + order)
        .allMatch(
            i -> {
              IExpr value = at(e, n, F.ZZ(i));
              return Sequence.hasValue(value) ? forms.provesZero(value) : i < first;
            });
  }

  /**
   * Proves a step of zero for terms of any kind, if the symbol is only in upper limits and outside
   * the sums.
   */
  private boolean isConstantIn(IExpr e, IExpr n) {
    return losesNoValue(e, n)
        && forms.provesZeroByRules(Symja.evaluate(F.Subtract(at(e, n, Symja.plus(n, F.C1)), e)));
  }

  /**
   * Tells whether an expression that has a value at n + 1 surely has one at n, so that no step
   * passes a pole.
   */
  private boolean losesNoValue(IExpr e, IExpr n) {
    if (!Variables.of(e).contains(n) || e.equals(n)) {
      return true;
    }
    if (Sums.isFinite(e)) {
      return !Variables.of(
                  F.List(
                      Symja.substitute(e.first(), Map.of(e.second().first(), F.C0)),
                      e.second().second()))
              .contains(n)
          && Linear.of(e.second().last(), naturals)
              .filter(limit -> limit.slope(n).isPositive())
              .isPresent();
    }
    if (e.isPower()) {
      boolean isSafe =
          e.base().isE()
              || (e.exponent().isInteger() && e.exponent().isPositive())
              || isPositive(e.base())
              || (Variables.of(e.base()).stream().noneMatch(naturals::contains)
                  && !e.base().isZero());
      return isSafe && losesNoValue(e.base(), n) && losesNoValue(e.exponent(), n);
    }
    boolean isBessel =
        (e.isAST(S.BesselI, 3) || e.isAST(S.BesselJ, 3)) && !Variables.of(e.second()).contains(n);
    return ((isBessel || Definitions.isUsers(e.head()) || ENTIRE.contains(Symja.builtInHead(e)))
            && Symja.arguments(e).stream().allMatch(part -> losesNoValue(part, n)))
        || isPositive(e)
        || (e.isAST(S.Log, 2) && isPositive(e.first()));
  }

  private boolean isPositive(IExpr e) {
    return GammaProduct.of(e)
        .map(product -> product.gammas().stream().allMatch(gamma -> isPositive(gamma.getKey())))
        .orElseGet(() -> Linear.of(e, naturals).filter(Linear::isPositive).isPresent());
  }

  static IExpr at(IExpr e, IExpr n, IExpr value) {
    return Symja.evaluate(Symja.substitute(e, Map.of(n, value)));
  }
}
