package org.ghostwalk.particles.process.jump;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A bound |g(y)| ≤ 2^(scale + rate·|y|), read off the unevaluated body of a pure function. A sum
 * over all of ℤ can only be cut off with such a bound.
 */
record GrowthBound(double scale, double rate) {
  private static final GrowthBound BOUNDED = new GrowthBound(0, 0);

  /** |y| ≤ 8 · 2^(|y|/8) for every y. */
  private static final GrowthBound IDENTITY = new GrowthBound(3, 0.125);

  static GrowthBound of(SiteFunction g, BallRing ring) {
    ISymbol site = F.Dummy("y");
    return new Bounder(site, ring).bound(g.body(site));
  }

  private GrowthBound times(GrowthBound other) {
    return new GrowthBound(scale + other.scale, rate + other.rate);
  }

  private GrowthBound plus(GrowthBound other) {
    return new GrowthBound(Math.max(scale, other.scale) + 1, Math.max(rate, other.rate));
  }

  private record Bounder(IExpr variable, BallRing ring) {
    GrowthBound bound(IExpr e) {
      if (e.equals(variable)) {
        return IDENTITY;
      }
      if (e.isFree(variable)) {
        return new GrowthBound((double) Math.max(0, constant(e).magnitude()), 0);
      }
      List<IExpr> parts = Symja.arguments(e);
      return switch (Symja.builtInHead(e)) {
        case "Times" -> parts.stream().map(this::bound).reduce(BOUNDED, GrowthBound::times);
        case "Plus", "Subtract", "Minus", "Abs", "Min", "Max", "Floor", "Ceiling", "Mod" ->
            sum(parts);
        case "If" -> sum(parts.subList(1, parts.size()));
        case "Boole", "Sign", "UnitStep", "KroneckerDelta" -> BOUNDED;
        // Off the real line these grow exponentially.
        case "Sin", "Cos" -> {
          if (!isReal(e.first())) {
            throw unbounded(e);
          }
          yield BOUNDED;
        }
        case "Exp" -> power(F.Power(S.E, e.first()));
        case "Power" -> power(e);
        default -> throw unbounded(e);
      };
    }

    /** Tells whether a part is known to be real at every integer. */
    private boolean isReal(IExpr e) {
      if (e.isFree(variable)) {
        return e.isZero() || Digits.sign(Symja.evaluate(e)).isPresent();
      }
      return e.equals(variable)
          || e.isAbs()
          || ((e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger()))
              && Symja.arguments(e).stream().allMatch(this::isReal));
    }

    private GrowthBound sum(List<IExpr> parts) {
      return parts.stream().map(this::bound).reduce(BOUNDED, GrowthBound::plus);
    }

    private GrowthBound power(IExpr power) {
      if (power.exponent().isInteger() && power.exponent().toIntDefault() >= 0) {
        GrowthBound base = bound(power.base());
        return new GrowthBound(
            base.scale * power.exponent().toIntDefault(),
            base.rate * power.exponent().toIntDefault());
      }
      if (!power.base().isFree(variable) || constant(power.base()).containsZero()) {
        throw unbounded(power);
      }
      Ball base = constant(power.base());
      double bits =
          Math.log(Math.max(base.upper(), ring.divide(Ball.ONE, base).upper())) / Math.log(2)
              + 1e-9;
      GrowthBound exponent = linear(power.exponent());
      return new GrowthBound(bits * exponent.scale, bits * exponent.rate);
    }

    /** Returns a and b with |e| ≤ a + b·|y|. */
    private GrowthBound linear(IExpr e) {
      if (e.equals(variable) || e.isFree(variable)) {
        return e.equals(variable) ? new GrowthBound(0, 1) : new GrowthBound(constant(e).upper(), 0);
      }
      List<GrowthBound> parts = Symja.arguments(e).stream().map(this::linear).toList();
      if (e.isPlus() || e.isAbs()) {
        return parts.stream().reduce(BOUNDED, GrowthBound::times);
      }
      if (!e.isTimes() || parts.stream().filter(part -> part.rate > 0).count() > 1) {
        throw unbounded(e);
      }
      return parts.stream()
          .reduce(
              new GrowthBound(1, 0),
              (a, b) -> new GrowthBound(a.scale * b.scale, a.scale * b.rate + a.rate * b.scale));
    }

    private Ball constant(IExpr e) {
      return ring.valueOf(Symja.evaluate(e));
    }

    private static RefusalException unbounded(IExpr part) {
      return new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "On all of the integers the sum needs a bound on the growth of "
              + Symja.show(part)
              + ", and none is known. Write g as a pure Function built from polynomials, c^y, If,"
              + " Abs, Min, Max, Mod, Boole and real Sin and Cos, or use BirthDeathChains, whose"
              + " states are finite.");
    }
  }
}
