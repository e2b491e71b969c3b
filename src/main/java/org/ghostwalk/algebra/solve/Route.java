package org.ghostwalk.algebra.solve;

import java.util.List;
import java.util.function.Supplier;
import org.matheclipse.core.interfaces.IExpr;

/** One way to answer one question. The {@link Planner} chooses among them. */
public interface Route {
  /** What a route gives. An exact answer can be rounded, so it serves for digits too. */
  enum Gives {
    EXACT,
    DIGITS
  }

  /** Tells whether a route that has not been tried yet would answer within so many steps. */
  interface Fallback {
    boolean costsLessThan(double steps);
  }

  Gives gives();

  /** Returns what the question lacks for this route to apply; nothing if it does. */
  default List<Need> lacks() {
    return List.of();
  }

  /**
   * Estimates the steps of a route that applies.
   *
   * @param toBeat once the estimate is past this it may stop, and return any greater number
   */
  double cost(double toBeat);

  /**
   * Answers, or refuses. A route whose work is open-ended gives up once the fallback is cheaper.
   */
  List<IExpr> answer(Fallback fallback);

  /** Returns an exact route whose work is too small to count. */
  static Route immediate(Supplier<IExpr> value) {
    return immediateList(() -> List.of(value.get()));
  }

  /** Does the same for several values. */
  static Route immediateList(Supplier<List<IExpr>> values) {
    return new Route() {
      @Override
      public Gives gives() {
        return Gives.EXACT;
      }

      @Override
      public double cost(double toBeat) {
        return 0;
      }

      @Override
      public List<IExpr> answer(Fallback fallback) {
        return values.get();
      }
    };
  }

  /** A route that would apply if the question had what it lacks. */
  record Lacking(Gives gives, List<Need> lacks) implements Route {
    @Override
    public double cost(double toBeat) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<IExpr> answer(Fallback fallback) {
      throw new IllegalStateException("This route does not apply.");
    }
  }
}
