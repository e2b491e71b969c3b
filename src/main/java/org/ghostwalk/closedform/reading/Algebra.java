package org.ghostwalk.closedform.reading;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.Set;
import org.ghostwalk.algebra.matrix.MatrixComputations;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Sums, products and integer powers, and the built-ins that are made of them. Symja does these on a
 * copy in which every other call is a plain symbol, so it has nothing else to rewrite.
 */
final class Algebra {
  private static final Set<String> POLYNOMIAL =
      Set.of(
          "Plus",
          "Times",
          "Subtract",
          "Minus",
          "Divide",
          "Dot",
          "Total",
          "Tr",
          "Mean",
          "Accumulate",
          "Differences",
          "Expand");

  private final Job job;

  /** Each call keeps its symbol, so that Symja orders a sum in the same way every time. */
  private final BiMap<IExpr, IExpr> symbols = HashBiMap.create();

  Algebra(Job job) {
    this.job = job;
  }

  /** Tells whether a call is of this kind. */
  static boolean applies(IAST call) {
    return POLYNOMIAL.contains(Symja.builtInHead(call))
        || isWholePower(call)
        || isDeterminant(call);
  }

  /** Returns the value of such a call, or {@code F.NIL} if it stays. */
  IExpr value(IAST call) {
    IExpr merged = Powers.merged(call);
    if (merged.isPresent()) {
      return merged;
    }
    IExpr plain = Symja.mapParts(call, this::hidden);
    IExpr value =
        BorrowedEngine.onHost(
            () ->
                isDeterminant(call)
                    ? determinant(plain.first())
                    : EvalEngine.get().evaluate(plain));

    return value.equals(plain) ? F.NIL : restored(Fractions.comparable(value, 3));
  }

  private static boolean isWholePower(IExpr e) {
    return e.isPower() && e.exponent().isInteger();
  }

  private static boolean isDeterminant(IAST call) {
    return call.isAST(S.Det, 2)
        && call.arg1().isNonEmptyList()
        && ((IAST) call.arg1()).forAll(row -> row.isList() && row.size() == call.arg1().size())
        && call.isFree(IExpr::isInexactNumber, false);
  }

  /** Symja's own divides by its pivots, and so has no value where one of them is zero. */
  private IExpr determinant(IExpr matrix) {
    SkewMatrix<IExpr> bordered =
        MatrixComputations.forDeterminant(
            Symja.arguments(matrix).stream().map(Symja::arguments).toList());
    return new Solver(job, Precision.EXACT, false)
        .solve(MatrixComputations.minors(bordered, bordered.order()))
        .get(0);
  }

  private IExpr hidden(IExpr e) {
    if (e.isPlus()
        || e.isTimes()
        || isWholePower(e)
        || e.isListOrAssociation()
        || e.isDirectedInfinity()) {
      return Symja.mapParts(e, this::hidden);
    }
    return e.isFree(part -> part.isAST() && part.topHead().isBuiltInSymbol(), true)
        ? e
        : symbols.computeIfAbsent(e, any -> F.Dummy("part#" + symbols.size()));
  }

  private IExpr restored(IExpr e) {
    return e.isSymbol() ? symbols.inverse().getOrDefault(e, e) : Symja.mapParts(e, this::restored);
  }
}
