package org.ghostwalk.plugin.call;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.api.FinalState;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Options;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INumber;

/** An expression split into positional arguments and options, both checked. */
public final class Call {
  private final IAST ast;
  private final List<IExpr> arguments;
  private final Map<Option, IExpr> given = new HashMap<>();
  private final Options defaults;

  /** Splits an expression, and refuses a wrong number of arguments or an unknown option. */
  Call(IAST ast, Signature signature, List<Option> allowed, Options defaults) {
    this.ast = ast;
    this.defaults = defaults;
    List<IExpr> all = Symja.arguments(ast);
    int count = all.size();
    while (count > 1 && isOptions(all.get(count - 1))) {
      count--;
    }
    all.subList(count, all.size()).forEach(options -> take(options, allowed));
    arguments = all.subList(0, count);
    if (!signature.accepts(count)) {
      throw new RefusalException(
          ast.head()
              + " was given "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ". Write "
              + signature.usage()
              + ".");
    }
  }

  private Call(Call other, Options defaults) {
    this.ast = other.ast;
    this.arguments = other.arguments;
    this.defaults = defaults;
    given.putAll(other.given);
  }

  /** Returns the same call at another precision than its own. */
  Call at(Precision precision) {
    Call changed =
        new Call(
            this,
            precision.isExact()
                ? defaults
                : precision.machine()
                    ? defaults.withMachinePrecision()
                    : defaults.withWorkingPrecision(precision.digits()));
    changed.given.remove(Option.WORKING_PRECISION);
    return changed;
  }

  private static boolean isOptions(IExpr e) {
    return e.isRuleAST()
        || (e.isList() && e.argSize() > 0 && Symja.arguments(e).stream().allMatch(Call::isOptions));
  }

  private void take(IExpr rule, List<Option> allowed) {
    if (rule.isList()) {
      Symja.arguments(rule).forEach(each -> take(each, allowed));
      return;
    }
    Predicate<Option> named = option -> option.symbol().equalsIgnoreCase(rule.first().toString());
    boolean onModel = Models.typeOf(ast).isPresent();
    String advice =
        onModel && Option.OF_QUESTIONS.stream().anyMatch(named)
            ? ". It belongs to the question, after the model's closing bracket."
            : !onModel && Models.options().stream().anyMatch(named)
                ? ". It belongs to the model, inside its brackets."
                : allowed.isEmpty()
                    ? ", which has none. Remove it."
                    : ". Its options are "
                        + allowed.stream().map(Option::toString).collect(Collectors.joining(", "))
                        + ".";
    given.putIfAbsent(
        allowed.stream()
            .filter(named)
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusalException(
                        Symja.show(rule.first())
                            + " is an unknown option of "
                            + ast.head()
                            + advice)),
        Symja.evaluate(rule.second()));
  }

  /** Returns the number of positional arguments. */
  public int size() {
    return arguments.size();
  }

  /** Returns a positional argument, counted from 0. */
  public IExpr get(int index) {
    return arguments.get(index);
  }

  public Optional<IExpr> option(Option option) {
    return Optional.ofNullable(given.get(option)).filter(value -> !value.equals(S.Automatic));
  }

  public boolean flag(Option option, boolean otherwise) {
    IExpr value = option(option).orElse(F.booleSymbol(otherwise));
    if (!value.isTrue() && !value.isFalse()) {
      throw Values.wrong(option.toString(), value, "True or False");
    }
    return value.isTrue();
  }

  /** Tells whether the result is to be factored. */
  public boolean wantsFactors() {
    IExpr form = option(Option.RESULT_FORM).orElse(F.stringx("Expanded"));
    if (Stream.of("Expanded", "Factored").noneMatch(form.toString()::equalsIgnoreCase)) {
      throw Values.wrong("ResultForm", form, "\"Expanded\" or \"Factored\"");
    }
    return form.toString().equalsIgnoreCase("Factored");
  }

  /** Returns the options as the Java API takes them. */
  public Options options() {
    Options options = defaults.withPlanarityCheck(flag(Option.CHECK_PLANARITY, true));
    Optional<IExpr> precision =
        option(Option.WORKING_PRECISION).filter(value -> !value.isInfinity());
    if (precision.isPresent()) {
      options =
          precision.get().equals(S.$MachinePrecision)
                  || precision.get().toString().equalsIgnoreCase("MachinePrecision")
                  || isMachineDigits(precision.get())
              ? options.withMachinePrecision()
              : options.withWorkingPrecision(Values.integer(precision.get(), "WorkingPrecision"));
    }
    Optional<IExpr> limit = option(Option.SIZE_LIMIT);
    if (limit.isPresent()) {
      if (!limit.get().isReal() && !limit.get().isInfinity()) {
        throw Values.wrong("SizeLimit", limit.get(), "a positive number of steps, or Infinity");
      }
      options =
          options.withSizeLimit(
              limit.get() instanceof INumber number
                  ? number.reDoubleValue()
                  : Double.POSITIVE_INFINITY);
    }
    Optional<IExpr> method = option(Option.METHOD);
    if (method.isPresent()) {
      options =
          options.withMethod(
              Arrays.stream(Options.Method.values())
                  .filter(m -> m.name().equalsIgnoreCase(method.get().toString()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          Values.wrong(
                              "Method",
                              method.get(),
                              "\"Exact\", \"Reference\", \"Chain\" or \"Randomized\"")));
    }
    Optional<IExpr> seed = option(Option.RANDOM_SEEDING);
    if (seed.isPresent()) {
      if (!(seed.get() instanceof IInteger number)) {
        throw Values.wrong("RandomSeeding", seed.get(), "an integer");
      }
      options = options.withSeed(number.toBigNumerator());
    }
    return wantsFactors() ? options.withFactoredResult() : options;
  }

  /** Returns the model that the first argument describes. */
  public Model model() {
    return Models.read(get(0));
  }

  /** Returns the final state in the second and third arguments. */
  public FinalState state() {
    FinalState state = Values.state(get(1), get(2));
    return new FinalState(
        state.survivors(),
        state.pairs(),
        option(Option.GHOST_SIGNS).map(Values::signs).orElse(List.of()));
  }

  /** Returns the file that an argument names, if the engine may use files. */
  public Path file(int index) {
    return Values.file(ast.head(), get(index));
  }

  /** Symja's $MachinePrecision evaluates to 15.95…, which is no whole number of digits. */
  private static boolean isMachineDigits(IExpr value) {
    return value.isInexactNumber() && value.isReal() && Math.abs(value.evalf() - 15.95) < 0.01;
  }
}
