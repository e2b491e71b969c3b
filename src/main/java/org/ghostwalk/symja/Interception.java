package org.ghostwalk.symja;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IEvaluator;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands between Symja and a built-in's evaluator. The stand-in has every interface of the
 * original, and passes on whatever is not intercepted, so it also forwards what a newer Symja adds.
 */
public final class Interception {
  /** Sees each call of a built-in. */
  public interface Interceptor {
    /**
     * Returns the call's value, or {@code F.NIL} to leave it as it is.
     *
     * @param original gives what Symja itself makes of a call
     */
    IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> original);

    /** Tells whether a call is taken although the built-in would refuse its number of arguments. */
    default boolean takesAllArguments(IAST call) {
      return false;
    }
  }

  /** Answers a method of an evaluator, or leaves it to the original. */
  interface Handler {
    Optional<Object> answer(String method, Object[] arguments);
  }

  /** The evaluator of a symbol that has none of its own. */
  private static final class Inert extends AbstractFunctionEvaluator {
    @Override
    public IExpr evaluate(IAST call, EvalEngine engine) {
      return F.NIL;
    }
  }

  private Interception() {}

  /** Intercepts the calls of a built-in function, in the whole JVM. */
  public static void ofCalls(IBuiltInSymbol symbol, Interceptor interceptor) {
    IFunctionEvaluator original = functionOf(symbol);
    install(
        symbol,
        original,
        List.of(),
        (method, arguments) -> {
          if (method.equals("expectedArgSize")
              && interceptor.takesAllArguments((IAST) arguments[0])) {
            return Optional.of(new int[] {0, Integer.MAX_VALUE});
          }
          if (arguments.length != 2
              || !(arguments[0] instanceof IAST call)
              || !(arguments[1] instanceof EvalEngine engine)) {
            return Optional.empty();
          }
          return switch (method) {
            case "evaluate" ->
                Optional.of(
                    interceptor.evaluate(call, engine, given -> original.evaluate(given, engine)));
            case "numericEval" ->
                Optional.of(
                    interceptor.evaluate(
                        call, engine, given -> original.numericEval(given, engine)));
            case "numericFunction" ->
                Optional.of(
                    interceptor.evaluate(
                        call, engine, given -> original.numericFunction(given, engine)));
            default -> Optional.empty();
          };
        });
  }

  /** Tells whether a built-in's calls are intercepted. */
  public static boolean isInstalled(IBuiltInSymbol symbol) {
    return Proxy.isProxyClass(functionOf(symbol).getClass());
  }

  /** Returns a symbol's evaluator of calls, which may do nothing. */
  static IFunctionEvaluator functionOf(IBuiltInSymbol symbol) {
    return SymjaInternals.evaluator(symbol).orElseGet(Inert::new);
  }

  /** Replaces an evaluator by one that asks a handler first, and that may have more interfaces. */
  static void install(
      IBuiltInSymbol symbol, IEvaluator original, List<Class<?>> added, Handler handler) {
    Class<?>[] interfaces =
        Stream.concat(ClassUtils.getAllInterfaces(original.getClass()).stream(), added.stream())
            .distinct()
            .toArray(Class<?>[]::new);
    SymjaInternals.setEvaluator(
        symbol,
        (IEvaluator)
            Proxy.newProxyInstance(
                Interception.class.getClassLoader(),
                interfaces,
                (proxy, method, given) -> {
                  // The symbol has its attributes and its rules already.
                  if (method.getName().equals("setUp")) {
                    return null;
                  }
                  // Symja asks this before every call, and reflection would be slow.
                  if (method.getName().equals("expectedArgSize")
                      && original instanceof IFunctionEvaluator function) {
                    return handler
                        .answer(method.getName(), given)
                        .orElseGet(() -> function.expectedArgSize((IAST) given[0]));
                  }
                  Object[] arguments = given == null ? new Object[0] : given;
                  Optional<Object> answer = handler.answer(method.getName(), arguments);
                  try {
                    return answer.isPresent() ? answer.get() : method.invoke(original, arguments);
                  } catch (InvocationTargetException e) {
                    throw Objects.requireNonNull(e.getCause());
                  }
                }));
  }
}
