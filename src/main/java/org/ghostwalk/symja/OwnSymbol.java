package org.ghostwalk.symja;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.ISetEvaluator;
import org.matheclipse.core.eval.interfaces.ISetValueEvaluator;
import org.matheclipse.core.expression.BuiltInSymbol;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.expression.Symbol;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A built-in symbol of Ghostwalk's. A script that is older than the name may define it for itself.
 * That engine then gets an ordinary symbol of the same name, and ours evaluates to it.
 */
public final class OwnSymbol extends BuiltInSymbol {
  private static final long serialVersionUID = 1L;

  /** The context of the users' own symbols, which stands before Symja's on an engine's path. */
  private static final String USERS = "GhostwalkUser`";

  /** What is written in a symbol's place. Symja would write an ordinal that its own table lacks. */
  private record Name(String name) implements java.io.Serializable {
    private Object readResolve() {
      return SymjaInternals.symbol(name);
    }
  }

  private final String displayName;

  OwnSymbol(String key, String displayName, int ordinal) {
    super(key, ordinal);
    this.displayName = displayName;
  }

  /** Makes a definition of this name go to the user's own symbol. Set the evaluator first. */
  public void yieldToUsers() {
    Interception.install(
        this,
        Interception.functionOf(this),
        List.of(ISetEvaluator.class, ISetValueEvaluator.class),
        (method, arguments) -> {
          if (method.equals("evaluateSet")) {
            EvalEngine engine = (EvalEngine) arguments[arguments.length - 1];
            return Optional.of(
                arguments.length == 3
                    ? defined(
                        (Boolean) arguments[1] ? S.SetDelayed : S.Set,
                        this,
                        (IExpr) arguments[0],
                        engine)
                    : defined(
                        (IExpr) arguments[2], (IExpr) arguments[0], (IExpr) arguments[1], engine));
          }
          return method.equals("evaluate") && arguments[0] instanceof IAST call
              ? users((EvalEngine) arguments[1])
                  .map(
                      own ->
                          ((EvalEngine) arguments[1])
                              .evaluate(F.ast(Symja.arguments(call).toArray(IExpr[]::new), own)))
              : Optional.empty();
        });
  }

  @Override
  public IExpr evaluate(EvalEngine engine) {
    // An iterator gives even a built-in symbol a value.
    return hasAssignedSymbolValue()
        ? assignedValue()
        : users(engine).<IExpr>map(own -> own).orElse(F.NIL);
  }

  /** An option's name has no rules that {@code Clear} or an iterator could spoil. */
  @Override
  public boolean isProtected() {
    return getRulesData() != null && !getRulesData().definition().isEmpty();
  }

  @Override
  public boolean isLocked() {
    return isProtected();
  }

  private Optional<ISymbol> users(EvalEngine engine) {
    for (Context context : engine.getContextPath()) {
      if (context.getContextName().equals(USERS)) {
        return Optional.ofNullable(context.get(getSymbolName()));
      }
    }
    return Optional.empty();
  }

  private IExpr defined(IExpr assignment, IExpr left, IExpr right, EvalEngine engine) {
    ISymbol own = users(engine).orElseGet(() -> claim(engine));
    UnaryOperator<IExpr> renamed = e -> e.replaceAll(part -> equals(part) ? own : F.NIL).orElse(e);
    return engine.evaluate(F.binaryAST2(assignment, renamed.apply(left), renamed.apply(right)));
  }

  private ISymbol claim(EvalEngine engine) {
    SymjaInternals.notice(
        engine,
        displayName + " is also a name of Ghostwalk's. From here on it means your own definition.");
    Context context =
        Streams.stream(engine.getContextPath())
            .filter(each -> each.getContextName().equals(USERS))
            .findFirst()
            .orElseGet(
                () -> {
                  Context added = new Context(USERS);
                  engine.getContextPath().add(0, added);
                  return added;
                });
    ISymbol own = new Symbol(getSymbolName(), engine.getContextPath().getGlobalContext());
    context.put(getSymbolName(), own);
    Frames.all(engine).filter(IExpr.class::isInstance).forEach(frame -> rename((IExpr) frame, own));
    return own;
  }

  /** The rest of the current input has been parsed already, and is changed in place. */
  private void rename(IExpr e, ISymbol own) {
    for (int i = 0; e.isAST() && i < e.size(); i++) {
      if (equals(((IAST) e).get(i)) && e instanceof IASTMutable call) {
        call.set(i, own);
      } else {
        rename(((IAST) e).get(i), own);
      }
    }
  }

  private Object writeReplace() {
    return new Name(displayName);
  }
}
