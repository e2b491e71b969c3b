package org.ghostwalk.symja;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.convert.AST2Expr;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.ISymbolEvaluator;
import org.matheclipse.core.expression.BuiltInSymbol;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IEvaluator;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.IPatternMatcher;
import org.matheclipse.parser.client.ParserConfig;

/** Every use of Symja's internals, so that a newer Symja can only break this class. */
public final class SymjaInternals {
  /** The flags of a sum or product that evaluation would leave as it is. */
  static final int FINISHED = IAST.IS_FLATTENED | IAST.IS_SORTED | IAST.BUILT_IN_EVALED;

  // The signatures of these differ between releases.
  private static final Method SET_EVALUATOR = method(IBuiltInSymbol.class, "setEvaluator");
  private static final Method GET_EVALUATOR = method(IBuiltInSymbol.class, "getEvaluator");
  private static final Method SET_PRECISION = method(EvalEngine.class, "setNumericPrecision");

  /** The notices given so far, for as long as an engine's symbols live. */
  private static final LoadingCache<Context, Set<String>> NOTICED =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(() -> ConcurrentHashMap.<String>newKeySet()));

  private SymjaInternals() {}

  /** Returns the built-in symbol of this name, registering a protected one if there is none. */
  public static IBuiltInSymbol symbol(String name) {
    return symbols(List.of(name)).get(0);
  }

  /** Does the same for many names, with one search for free ordinals. */
  public static synchronized List<IBuiltInSymbol> symbols(List<String> names) {
    F.initSymbols();
    // Symbols with one ordinal compare equal, and newer Symja sizes an array by the largest.
    Supplier<AtomicInteger> last =
        Suppliers.memoize(
            () ->
                new AtomicInteger(
                    Context.SYSTEM.entrySet().stream()
                        .mapToInt(entry -> entry.getValue().ordinal())
                        .max()
                        .orElse(0)));
    return names.stream().map(name -> symbol(name, last)).toList();
  }

  private static IBuiltInSymbol symbol(String name, Supplier<AtomicInteger> lastOrdinal) {
    String lowerCase = name.toLowerCase(Locale.ENGLISH);
    String key = ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS ? lowerCase : name;
    if (Context.SYSTEM.get(key) instanceof IBuiltInSymbol existing) {
      return existing;
    }
    BuiltInSymbol symbol = new OwnSymbol(key, name, lastOrdinal.get().incrementAndGet());

    Context.SYSTEM.put(key, symbol);
    AST2Expr.PREDEFINED_SYMBOLS_MAP.put(lowerCase, name);
    return symbol;
  }

  /** Returns the names of all built-in symbols, with their capital letters. */
  public static Collection<String> names() {
    return AST2Expr.PREDEFINED_SYMBOLS_MAP.values();
  }

  /** Tells whether Ghostwalk registered a symbol, and not Symja. */
  public static boolean isOwn(IExpr symbol) {
    return symbol instanceof OwnSymbol;
  }

  /**
   * Sets an evaluator. It may set attributes, which Symja allows on a built-in only in package
   * mode.
   */
  public static void setEvaluator(IBuiltInSymbol symbol, IEvaluator evaluator) {
    EvalEngine engine = EvalEngine.get();
    boolean before = engine.isPackageMode();
    engine.setPackageMode(true);
    try {
      invoke(SET_EVALUATOR, symbol, evaluator);
    } finally {
      engine.setPackageMode(before);
    }
  }

  /** Returns the evaluator of a built-in function. */
  public static Optional<IFunctionEvaluator> evaluator(IBuiltInSymbol symbol) {
    return invoke(GET_EVALUATOR, symbol)
        .filter(IFunctionEvaluator.class::isInstance)
        .map(IFunctionEvaluator.class::cast);
  }

  /**
   * Tells whether a built-in name evaluates on its own. Newer Symja gives every inert name a dummy
   * that looks so.
   */
  public static boolean hasOwnValue(IBuiltInSymbol symbol) {
    return !isOwn(symbol)
        && invoke(GET_EVALUATOR, symbol)
            .filter(
                evaluator ->
                    evaluator instanceof ISymbolEvaluator
                        && !evaluator.getClass().getSimpleName().equals("DummyEvaluator"))
            .isPresent();
  }

  /** Tells whether an exception is one of the forms in which an interrupt arrives. */
  public static boolean isInterrupt(Throwable thrown) {
    return Throwables.getCausalChain(thrown).stream()
        .anyMatch(
            cause ->
                cause instanceof CancellationException
                    || cause instanceof InterruptedException
                    || Set.of("ApfloatInterruptedException", "PreemptingException")
                        .contains(cause.getClass().getSimpleName()));
  }

  /** Returns the evaluator of any built-in symbol. */
  static IEvaluator anyEvaluator(IBuiltInSymbol symbol) {
    return (IEvaluator) invoke(GET_EVALUATOR, symbol).orElseThrow();
  }

  static void setPrecision(EvalEngine engine, long digits) {
    if (digits != engine.getNumericPrecision()) {
      invoke(SET_PRECISION, engine, digits);
    }
  }

  /** Sets what {@code Options[symbol]} gives. */
  public static void putOptions(IBuiltInSymbol symbol, IAST rules) {
    symbol.putDownRule(IPatternMatcher.SET, true, F.unaryAST1(S.Options, symbol), rules, true);
  }

  /** Sets the value of an expression that has a symbol of ours as an argument. */
  public static void putUpValue(ISymbol symbol, IAST expression, IExpr value) {
    symbol.putUpRule(IPatternMatcher.UPSET, true, expression, value);
  }

  /** Sets the text of {@code symbol::tag}. */
  public static void putMessage(ISymbol symbol, String tag, String text) {
    symbol.putMessage(IPatternMatcher.SET, tag, F.stringx(text));
  }

  /**
   * Raises a message, as {@code Check} and {@code Quiet} see it. Symja's own routine cuts a text to
   * 256 characters and escapes it as HTML, which would cut off a refusal's advice.
   */
  public static void raise(EvalEngine engine, ISymbol symbol, String tag, String text) {
    engine.setMessageShortcut(tag);
    if (!engine.isQuietMode()) {
      engine.getErrorPrintStream().println(symbol + ": " + text);
    }
  }

  /**
   * Tells whether a trial ends without a refusal. Neither the user nor {@code Check} hears of it.
   */
  public static boolean succeedsQuietly(Runnable trial) {
    try {
      return quietly(
          () -> {
            trial.run();
            return true;
          });
    } catch (RefusalException e) {
      return false;
    }
  }

  /** Does work whose messages reach neither the user nor {@code Check}. */
  public static <T> T quietly(Supplier<T> work) {
    EvalEngine engine = EvalEngine.get();
    boolean quiet = engine.isQuietMode();
    String message = engine.getMessageShortcut();
    engine.setQuietMode(true);
    try {
      return work.get();
    } finally {
      engine.setQuietMode(quiet);
      engine.setMessageShortcut(message);
    }
  }

  /** Prints a notice, which {@code Quiet} hides and {@code Check} does not see. */
  public static void notice(EvalEngine engine, String text) {
    if (!engine.isQuietMode()) {
      engine.getErrorPrintStream().println("Notice: " + text);
    }
  }

  /**
   * Tells whether a notice has not been printed on an engine, or on a copy of it, and remembers it
   * if it is about to be.
   */
  public static boolean isFirstNotice(EvalEngine engine, String text) {
    return !engine.isQuietMode()
        && NOTICED.getUnchecked(engine.getContextPath().getGlobalContext()).add(text);
  }

  private static Method method(Class<?> owner, String name) {
    return Arrays.stream(owner.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<Object> invoke(Method method, Object target, Object... arguments) {
    try {
      return Optional.ofNullable(method.invoke(target, arguments));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of Symja does not accept Ghostwalk's functions.", e);
    }
  }
}
