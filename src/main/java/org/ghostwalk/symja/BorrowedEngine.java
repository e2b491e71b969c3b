package org.ghostwalk.symja;

import com.google.common.collect.Iterators;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.ICoreFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * An engine that stands in for the thread's own, its host, and asks our rules before it rewrites a
 * call. It shares the host's definitions, streams and history, so a program runs on it as it would
 * there. No other engine is affected.
 */
public final class BorrowedEngine extends EvalEngine {
  private static final long serialVersionUID = 1L;

  /** Decides what becomes of each call. */
  public interface Rules {
    /**
     * Returns what a call with evaluated arguments turns into, or {@code F.NIL} if it stays.
     *
     * @param symjas lets Symja rewrite the call; what that evaluates in turn comes here again
     */
    IExpr rewritten(IAST call, Supplier<IExpr> symjas);

    /** Tells whether a built-in may run that evaluates its own arguments, as If and EvenQ do. */
    boolean mayRun(IAST call);
  }

  /**
   * These compute, but evaluate their own arguments, so Symja does not offer their calls to an
   * engine. They are intercepted instead.
   */
  private static final List<IBuiltInSymbol> INTERCEPTED =
      List.of(S.Sign, S.Round, S.Max, S.Min, S.Less, S.LessEqual, S.Greater, S.GreaterEqual);

  static {
    INTERCEPTED.forEach(
        symbol ->
            Interception.ofCalls(
                symbol,
                (call, engine, original) ->
                    engine instanceof BorrowedEngine borrowed
                        ? borrowed.intercepted(call, original)
                        : original.apply(call)));
  }

  private final transient EvalEngine host;
  private final transient Rules rules;

  private BorrowedEngine(EvalEngine host, Rules rules) {
    super(
        host.getSessionID(),
        host.getRecursionLimit(),
        host.getIterationLimit(),
        host.getOutPrintStream(),
        host.getErrorPrintStream(),
        host.isRelaxedSyntax());
    this.host = host;
    this.rules = rules;
    setContextPath(host.getContextPath());
    setFileSystemEnabled(host.isFileSystemEnabled());
    setPackageMode(host.isPackageMode());
    setStack(Frames.stack(host));
    if (!host.isOutListDisabled()) {
      setOutListDisabled(host.getEvalHistory());
    }
  }

  /** Does work while every evaluation on this thread follows the rules. */
  public static <T> T run(Rules rules, Supplier<T> work) {
    return on(new BorrowedEngine(host(), rules), work);
  }

  /** Does work on the thread's own engine, where Symja follows its own rules. */
  public static <T> T onHost(Supplier<T> work) {
    return EvalEngine.get() instanceof BorrowedEngine borrowed
        ? on(borrowed.host, work)
        : work.get();
  }

  /** Returns the rules that this thread follows, unless they are Symja's own. */
  public static Optional<Rules> currentRules() {
    return EvalEngine.get() instanceof BorrowedEngine borrowed
        ? Optional.of(borrowed.rules)
        : Optional.empty();
  }

  private static EvalEngine host() {
    return EvalEngine.get() instanceof BorrowedEngine borrowed ? borrowed.host : EvalEngine.get();
  }

  /** Switches to another engine, which takes over the modes of the current one for that long. */
  private static <T> T on(EvalEngine next, Supplier<T> work) {
    EvalEngine current = EvalEngine.get();
    boolean quiet = next.isQuietMode();
    boolean numeric = next.isNumericMode();
    long precision = next.getNumericPrecision();
    next.setQuietMode(current.isQuietMode());
    next.setNumericMode(current.isNumericMode());
    SymjaInternals.setPrecision(next, current.getNumericPrecision());
    EvalEngine.set(next);
    try {
      return work.get();
    } finally {
      EvalEngine.set(current);
      next.setQuietMode(quiet);
      next.setNumericMode(numeric);
      SymjaInternals.setPrecision(next, precision);
    }
  }

  @Override
  public IExpr evalRules(ISymbol symbol, IAST call) {
    return rules.rewritten(call, () -> super.evalRules(symbol, call));
  }

  @Override
  public @Nullable OptionsResult checkBuiltinArguments(IAST call, IFunctionEvaluator evaluator) {
    return evaluator instanceof ICoreFunctionEvaluator
            && !INTERCEPTED.contains(call.topHead())
            && !rules.mayRun(call)
        ? null
        : super.checkBuiltinArguments(call, evaluator);
  }

  private IExpr intercepted(IAST call, Function<IAST, IExpr> original) {
    IExpr evaluated = Symja.mapParts(call, this::evaluate);
    if (!evaluated.equals(call)) {
      return evaluated;
    }
    return call.topHead().hasListableAttribute() && call.exists(IExpr::isListOrAssociation)
        ? threadASTListArgs(call, S.Thread, "tdlen")
        : rules.rewritten(call, () -> original.apply(call));
  }

  /** {@code TimeConstrained} works on a copy, which must follow the same rules. */
  @Override
  public synchronized EvalEngine copy() {
    BorrowedEngine copy = new BorrowedEngine(host.copy(), rules);
    copy.setQuietMode(isQuietMode());
    return copy;
  }

  @Override
  public void setStack(Deque<IExpr> stack) {
    super.setStack(stack);
    host.setStack(stack);
  }

  @Override
  public @Nullable String getMessageShortcut() {
    return host.getMessageShortcut();
  }

  @Override
  public void setMessageShortcut(@Nullable String tag) {
    host.setMessageShortcut(tag);
  }

  @Override
  public IExpr getDollarValue(IBuiltInSymbol symbol) {
    return host.getDollarValue(symbol);
  }

  @Override
  public void setDollarValue(IBuiltInSymbol symbol, IExpr value) {
    host.setDollarValue(symbol, value);
  }

  @Override
  public int getIterationLimit() {
    return host.getIterationLimit();
  }

  @Override
  public Random getRandom() {
    return host.getRandom();
  }

  @Override
  public List<IExpr> getReapList() {
    return host.getReapList();
  }

  @Override
  public void setReapList(List<IExpr> list) {
    host.setReapList(list);
  }

  @Override
  public Iterator<IdentityHashMap<ISymbol, IASTAppendable>> optionsStackIterator() {
    return Iterators.concat(super.optionsStackIterator(), host.optionsStackIterator());
  }
}
