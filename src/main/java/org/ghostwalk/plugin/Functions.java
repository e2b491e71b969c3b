package org.ghostwalk.plugin;

import com.google.common.base.Suppliers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.plugin.call.ModelTypes;
import org.ghostwalk.plugin.call.Models;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.OwnSymbol;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;

/** Registers all of Ghostwalk's symbols. */
public final class Functions {
  private static final List<String> OBJECTS =
      List.of(ProofData.CASTING, ProofData.PERFORMANCE, ProofData.COALESCENCE, ProofData.CROSSING);
  private static final Supplier<List<String>> INSTALLED = Suppliers.memoize(Functions::register);

  private Functions() {}

  /** Registers them on the first call, and returns their names. */
  public static List<String> install() {
    return INSTALLED.get();
  }

  static List<Definition> definitions() {

    return Stream.of(
            Models.definitions(),
            FormulaFunctions.definitions(),
            FormFunctions.definitions(),
            AlgebraFunctions.definitions(),
            CheckFunctions.definitions(),
            ProofFunctions.definitions(),
            SamplingFunctions.definitions(),
            OutputFunctions.definitions())
        .flatMap(List::stream)
        .toList();
  }

  /** Every option takes Automatic for its default. */
  private static void listOptions(IBuiltInSymbol symbol, List<Option> options) {
    SymjaInternals.putOptions(
        symbol,
        Symja.list(options, option -> F.Rule(SymjaInternals.symbol(option.symbol()), S.Automatic)));
  }

  private static List<String> register() {
    Set<String> names =
        new LinkedHashSet<>(
            List.of("TauPlus", "TauMinus", KnownFunctions.OWEN_T, GaussianBinomial.NAME));
    names.addAll(Models.heads());
    names.addAll(OBJECTS);
    Models.options().forEach(option -> names.add(option.symbol()));
    List<Definition> definitions = definitions();
    for (Definition definition : definitions) {
      names.add(definition.name());
      definition.options().forEach(option -> names.add(option.symbol()));
    }
    SymjaInternals.symbols(List.copyOf(names));
    EnginePrecision.guardConstants();
    for (Definition definition : definitions) {
      IBuiltInSymbol symbol = SymjaInternals.symbol(definition.name());
      SymjaInternals.setEvaluator(symbol, new Evaluator(definition));
      SymjaInternals.putMessage(symbol, Evaluator.REFUSED, "`1`");
      listOptions(symbol, definition.options());
    }
    ModelTypes.ALL.forEach(type -> listOptions(SymjaInternals.symbol(type.name()), type.options()));
    OBJECTS.forEach(
        name -> SymjaInternals.setEvaluator(SymjaInternals.symbol(name), new PartLookup()));
    SymjaInternals.setEvaluator(SymjaInternals.symbol(KnownFunctions.OWEN_T), new OwenT());
    // A newer Symja may have its own.
    if (SymjaInternals.symbol(GaussianBinomial.NAME) instanceof OwnSymbol binomial) {
      SymjaInternals.setEvaluator(binomial, new GaussianBinomial());
      SymjaInternals.putMessage(binomial, Evaluator.REFUSED, "`1`");
    }
    for (String name : names) {
      if (SymjaInternals.symbol(name) instanceof OwnSymbol symbol) {
        symbol.yieldToUsers();
        Optional.ofNullable(Reference.entries().get(name))
            .ifPresent(text -> SymjaInternals.putMessage(symbol, "usage", text));
      }
    }
    return List.copyOf(names);
  }
}
