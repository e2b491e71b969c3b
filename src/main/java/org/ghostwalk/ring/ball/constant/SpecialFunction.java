package org.ghostwalk.ring.ball.constant;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The functions that closed forms are made of. A function that is declared here gets proven digits,
 * is kept away from Symja's doubles, and is set beside a fraction in TeX.
 */
public enum SpecialFunction {
  BINOMIAL("Binomial", 2, Constants::binomial),
  ERF("Erf", 1, Constants::erf),
  ERFC("Erfc", 1, Constants::erfc),
  BESSEL_I("BesselI", 2, Constants::bessel),
  /** Owen's T function, which Symja lacks. */
  OWEN_T("OwenT", 2, Constants::owenT);

  private static final Map<String, SpecialFunction> BY_HEAD =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(f -> f.head, f -> f));

  private final String head;
  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a method has no state.
  private final BiFunction<Constants, IExpr, Ball> enclosure;

  SpecialFunction(String head, int arity, BiFunction<Constants, IExpr, Ball> enclosure) {
    this.head = head;
    this.arity = arity;
    this.enclosure = enclosure;
  }

  /** Returns the function's name in Symja. */
  public String head() {
    return head;
  }

  /** Tells whether an expression is a call of a special function, with any arguments. */
  public static boolean isCall(IExpr e) {
    return BY_HEAD.containsKey(Symja.builtInHead(e));
  }

  /** Tells whether an expression contains such a call. */
  public static boolean occursIn(IExpr e) {
    return !e.isFree(SpecialFunction::isCall, false);
  }

  /** Returns the function that an expression calls with the right number of arguments. */
  static Optional<SpecialFunction> of(IExpr e) {
    return Optional.ofNullable(BY_HEAD.get(Symja.builtInHead(e)))
        .filter(f -> f.arity == e.argSize());
  }

  Ball enclose(Constants constants, IExpr call) {
    return enclosure.apply(constants, call);
  }
}
