package org.ghostwalk.closedform.natural;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A binomial coefficient, a factorial or one of their kin, as a product of powers of Gamma
 * functions.
 *
 * @param gammas each Gamma function's argument and exponent
 */
public record GammaProduct(List<Map.Entry<IExpr, Integer>> gammas) {
  private static final IInteger MOST_FACTORS = F.ZZ(10_000);

  /**
   * Returns the product that equals a call wherever no Gamma function in a numerator has a pole. A
   * double factorial has none, since its formula depends on the parity.
   */
  public static Optional<GammaProduct> of(IExpr call) {
    if (!call.isAST1() && !call.isAST2()) {
      return Optional.empty();
    }
    IExpr a = call.first();
    IExpr b = call.last();
    return Optional.ofNullable(
        switch (Symja.builtInHead(call) + call.argSize()) {
          case "Gamma1" -> new GammaProduct(List.of(Map.entry(a, 1)));
          case "Factorial1" -> new GammaProduct(List.of(Map.entry(next(a), 1)));
          case "Binomial2" ->
              new GammaProduct(
                  List.of(
                      Map.entry(next(a), 1),
                      Map.entry(next(b), -1),
                      Map.entry(next(F.Subtract(a, b)), -1)));
          case "Pochhammer2" ->
              new GammaProduct(List.of(Map.entry(Symja.plus(a, b), 1), Map.entry(a, -1)));
          case "CatalanNumber1" ->
              new GammaProduct(
                  List.of(
                      Map.entry(next(F.Times(F.C2, a)), 1),
                      Map.entry(next(a), -1),
                      Map.entry(next(next(a)), -1)));
          default -> null;
        });
  }

  /** Returns the same for a product of such calls and their small whole powers. */
  public static Optional<GammaProduct> ofProduct(IExpr e) {
    List<Map.Entry<IExpr, Integer>> all = new ArrayList<>();
    for (IExpr factor : e.isTimes() ? Symja.arguments(e) : List.of(e)) {
      boolean isPower =
          factor.isPower()
              && factor.exponent() instanceof IInteger n
              && n.toBigNumerator().bitLength() < Short.SIZE;
      int exponent = isPower ? factor.exponent().toIntDefault() : 1;
      Optional<GammaProduct> product = of(isPower ? factor.base() : factor);
      if (product.isEmpty()) {
        return product;
      }
      product
          .get()
          .gammas
          .forEach(gamma -> all.add(Map.entry(gamma.getKey(), gamma.getValue() * exponent)));
    }
    return Optional.of(new GammaProduct(all));
  }

  /**
   * Returns a binomial or a Pochhammer symbol as its k factors, if its second argument is a natural
   * k.
   */
  public static Optional<IExpr> writtenOut(IExpr call, Job job) {
    boolean falls = call.isAST(S.Binomial, 3);
    if (!(falls || call.isAST(S.Pochhammer, 3))
        || !(call.second() instanceof IInteger k)
        || k.isNegative()
        || k.compareTo(MOST_FACTORS) > 0) {
      return Optional.empty();
    }
    job.tick(100 * k.evalf());
    return Optional.of(
        Symja.product(
            IntStream.range(0, k.toIntDefault())
                .mapToObj(
                    i ->
                        falls
                            ? F.Times(Symja.rational(1, i + 1), Symja.plus(call.first(), F.ZZ(-i)))
                            : Symja.plus(call.first(), F.ZZ(i)))
                .toList()));
  }

  private static IExpr next(IExpr x) {
    return Symja.plus(F.C1, x);
  }
}
