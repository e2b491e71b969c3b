package org.ghostwalk.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.exchange.picture.Datum;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sorts what a plot is given into formulas and lists of data. */
record PlotParts(ISymbol parameter) {
  /**
   * A formula that is still unevaluated, or else some data.
   *
   * @param name its key in an association
   */
  record Part(IExpr formula, List<Datum> data, Optional<IExpr> name) {}

  List<Part> of(IExpr given) {
    IExpr all =
        Definitions.unfolded(given)
            .filter(value -> !variesAsWhole(given) || value.isList())
            .orElse(given);
    if (!all.isList() || isData(all)) {
      return part(all, Optional.empty(), true).toList();
    }
    return Symja.arguments(all).stream()
        .flatMap(entry -> part(entry, Optional.empty(), false))
        .toList();
  }

  /** What does not depend on the parameter is worked out once, since it may be a simulation. */
  private Stream<Part> part(IExpr e, Optional<IExpr> name, boolean isWhole) {
    if (variesAsWhole(e)) {
      return Stream.of(new Part(e, List.of(), name));
    }
    IExpr value = Symja.evaluate(e);
    if (isData(value)) {
      return Stream.of(
          new Part(value, Symja.arguments(value).stream().map(PlotParts::datum).toList(), name));
    }
    if (value.isListOrAssociation()
        && Symja.arguments(value).stream().anyMatch(PlotParts::isData)) {
      return IntStream.range(1, value.size())
          .boxed()
          .flatMap(
              i ->
                  part(
                      ((IAST) value).get(i),
                      value instanceof IAssociation keyed
                          ? Optional.of(keyed.getRule(i).first())
                          : Optional.empty(),
                      false));
    }
    if ((value.isList() && !isWhole)
        || (value.isListOrAssociation() && Symja.arguments(value).stream().anyMatch(IExpr::isList))
        || isAround(value)) {
      throw new RefusalException(
          Symja.show(value)
              + " is neither a curve nor data. Give a formula in "
              + parameter
              + ", or a list of points {x,y} of real numbers, where y may be Around[y,dy].");
    }
    return Stream.of(new Part(e, List.of(), name));
  }

  /** A table over the plot's own symbol has no value of it left. */
  private boolean variesAsWhole(IExpr e) {
    boolean binds =
        e.isAST(S.Table)
            && Symja.arguments(e).stream()
                .skip(1)
                .anyMatch(
                    range ->
                        range.isList() && range.argSize() > 0 && range.first().equals(parameter));
    return !binds && Definitions.reaches(e, parameter::equals);
  }

  private static boolean isData(IExpr e) {
    return e.isList()
        && e.argSize() > 0
        && Symja.arguments(e).stream()
            .allMatch(
                point ->
                    point.isList2()
                        && Constants.isKnown(point.first())
                        && (isAround(point.second())
                                ? Symja.arguments(point.second())
                                : List.of(point.second()))
                            .stream().allMatch(Constants::isKnown));
  }

  /** Some releases of Symja know this name, and to others it is the user's. */
  private static boolean isAround(IExpr e) {
    return e.isAST2() && e.head().toString().equalsIgnoreCase("Around");
  }

  private static Datum datum(IExpr point) {
    IExpr y = point.second();
    return new Datum(
        Picture.decimal(point.first()),
        Picture.decimal(isAround(y) ? y.first() : y),
        isAround(y) ? Picture.decimal(y.second()).abs() : BigDecimal.ZERO);
  }
}
