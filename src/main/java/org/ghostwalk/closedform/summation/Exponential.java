package org.ghostwalk.closedform.summation;

import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Reads a power with a fixed base, whose exponent is linear in the natural symbols. */
record Exponential(Field field, Region region) {
  Term of(IExpr base, IExpr exponent) {
    if (region.varies(base)) {
      throw new OutOfReach("is not made of hypergeometric terms");
    }
    Optional<Linear> whole = Linear.of(exponent, field.naturals()).filter(Linear::isInteger);
    if (field.read(base).isZero()) {
      region.require(whole.orElseThrow(() -> new OutOfReach("is a power of zero")).plus(-1));
      return Term.of(field, field.constant(F.C0));
    }
    if (whole.isPresent()) {
      return power(base, whole.get());
    }
    // With the principal branch, b^(c·n) is the n-th power of b^c for a whole n.
    IExpr sum = Symja.expand(exponent);
    Term product = Term.of(field, field.constant(F.C1));
    for (IExpr part : sum.isPlus() ? Symja.arguments(sum) : List.of(sum)) {
      Optional<IExpr> symbol =
          Sets.intersection(Variables.of(part), field.naturals()).stream().findFirst();
      IExpr slope = Symja.evaluate(F.Divide(part, symbol.orElse(F.C1)));
      if (!Collections.disjoint(Variables.of(slope), field.naturals())) {
        throw new OutOfReach("has an exponent that is not linear");
      }
      product =
          product.times(
              symbol.isPresent()
                  ? power(Symja.evaluate(F.Power(base, slope)), Linear.of(symbol.get()))
                  : fixed(base, slope));
    }
    return product;
  }

  private Term power(IExpr base, Linear exponent) {
    RationalFunction value = field.read(base);
    region.requireFinite(Term.of(field, value));
    region.requireFinite(Term.of(field, value.power(-1)));
    return Term.power(field, value, exponent);
  }

  private Term fixed(IExpr base, IExpr exponent) {
    if (!(exponent instanceof IRational fraction)) {
      return Term.constant(field, F.Power(base, exponent));
    }
    // The Gamma functions of half-integers have this constant too.
    if (base.isPi() && fraction.multiply(F.C2).isInteger()) {
      return Term.gamma(field, Linear.of(0).plus(F.C1D2))
          .power(Term.small(fraction.multiply(F.C2)));
    }
    Term whole = power(base, Linear.of(0).plus(fraction.floor()));
    return fraction.isInteger()
        ? whole
        : whole.times(Term.constant(field, F.Power(base, fraction.subtract(fraction.floor()))));
  }
}
