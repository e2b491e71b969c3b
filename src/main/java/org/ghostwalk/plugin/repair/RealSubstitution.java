package org.ghostwalk.plugin.repair;

import java.util.List;
import org.ghostwalk.form.Fragility;
import org.ghostwalk.form.HeldEvaluation;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code ReplaceAll} of reals into a closed form or a long polynomial, by proven digits. In doubles
 * its binomials overflow, and its terms cancel unnoticed.
 */
final class RealSubstitution extends Replacement {
  /**
   * Takes {@code ReplaceAll} or {@code ReplaceRepeated}, which agree on rules that give numbers.
   */
  RealSubstitution(IBuiltInSymbol symbol) {
    super(symbol);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    List<IExpr> rules =
        !call.isAST2()
            ? List.of()
            : call.arg2().isList() ? Symja.arguments(call.arg2()) : List.of(call.arg2());
    boolean reals =
        rules.stream()
                .allMatch(
                    rule ->
                        rule.isRule() && rule.first().isSymbol() && !rule.first().isBuiltInSymbol())
            && rules.stream().anyMatch(rule -> rule.second().isInexactNumber())
            && (call.isAST(S.ReplaceAll)
                || rules.stream().allMatch(rule -> rule.second().isNumber()));
    if (!reals || !Fragility.isFragile(call.arg1()) || !isArithmetic(call.arg1())) {
      return original(call, engine);
    }
    Job job = Job.standard();
    IExpr value = new HeldEvaluation(job).resolve(call.setAtCopy(0, S.ReplaceAll));
    return NumericalValue.leaves(
        value,
        leaf ->
            leaf.isInexactNumber()
                    || Precision.of(List.of(leaf)).isExact()
                    || !Constants.isKnown(leaf)
                ? leaf
                : NumericalValue.constant(leaf, Precision.EXACT, engine, job));
  }

  /** Anything else may hold or bind its arguments, and is Symja's to substitute into. */
  private static boolean isArithmetic(IExpr e) {
    boolean transparent =
        e.isListOrAssociation()
            || Constants.isFunction(e)
            || e.isAST(S.Sum, 3)
            || Folding.isExact(Symja.builtInHead(e));
    return transparent
        ? Symja.arguments(e).stream().allMatch(RealSubstitution::isArithmetic)
        : !e.isAST();
  }
}
