package org.ghostwalk.plugin;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.LinearSystem;
import org.ghostwalk.api.Matrices;
import org.ghostwalk.api.MatrixOptions;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Options;
import org.ghostwalk.api.PrescribedAnnihilation;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.ModelType;
import org.ghostwalk.plugin.call.Models;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISparseArray;

/** Pfaffians, determinants, the τ rule and exact linear systems. */
final class AlgebraFunctions {
  private static final List<Option> MATRIX =
      List.of(Option.WORKING_PRECISION, Option.METHOD, Option.SIZE_LIMIT);
  private static final Option TOLERANCE = new Option("Tolerance");
  private static final Option MODULUS = new Option("Modulus");

  private static final List<Option> DETERMINANT =
      Stream.concat(MATRIX.stream(), Stream.of(MODULUS, Option.RESULT_FORM)).toList();
  private static final List<Option> PFAFFIAN =
      Stream.concat(DETERMINANT.stream(), Stream.of(TOLERANCE)).toList();
  private static final List<Option> LIMITED = List.of(Option.SIZE_LIMIT);

  private AlgebraFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("Pfaffian", "m"),
            PFAFFIAN,
            call -> Matrices.pfaffian(matrix(call), settings(call), call.options())),
        new Definition(
            Signature.of("ReadMatrix", "file"),
            List.of(),
            call -> Values.matrix(Matrices.read(call.file(0), call.options()))),
        new Definition(
            Signature.of("PfaffianMinors", "m", "k"),
            PFAFFIAN,
            call ->
                Symja.list(
                    Matrices.pfaffianMinors(
                        matrix(call),
                        Values.integer(call.get(1), "The order k"),
                        settings(call),
                        call.options()))),
        new Definition(
            Signature.of("PolynomialDet", "m"),
            DETERMINANT,
            call -> Matrices.determinant(matrix(call), settings(call), call.options())),
        new Definition(
            Signature.of("TauReduce", "expr", "signs"),
            MATRIX,
            call -> reduce(call.get(0), Values.signs(call.get(1)), call.options())),
        new Definition(Signature.of("RationalSolve", "m", "b"), LIMITED, AlgebraFunctions::solve),
        new Definition(
            Signature.of("SmallestInconsistentSubsystems", "m", "b"),
            LIMITED,
            call ->
                Symja.list(
                    LinearSystem.smallestInconsistentSubsystems(
                        matrix(call),
                        Values.list(unwrapped(call.get(1)), "The right side"),
                        call.options()),
                    Values::integers)),
        new Definition(
            Signature.of("PrescribedAnnihilation", "model", "m", "order"),
            List.of(
                Option.INCLUDE_ZERO_WEIGHTS,
                Option.POOL_HORIZONS,
                Option.CHECK_PLANARITY,
                Option.SIZE_LIMIT),
            AlgebraFunctions::prescribed));
  }

  private static List<List<IExpr>> matrix(Call call) {
    return Values.rows(unwrapped(call.get(0)), "The matrix");
  }

  private static IExpr unwrapped(IExpr value) {
    return value.isAST(S.MatrixForm) && value.argSize() > 0 ? unwrapped(value.first()) : value;
  }

  private static MatrixOptions settings(Call call) {
    MatrixOptions settings = MatrixOptions.DEFAULT;
    Optional<IExpr> tolerance = call.option(TOLERANCE);
    if (tolerance.isPresent()) {
      if (!tolerance.get().isReal()) {
        throw Values.wrong(
            "Tolerance", tolerance.get(), "a number that is 0 or more, such as 10^-8");
      }
      settings = settings.withTolerance(tolerance.get().evalf());
    }
    // Modulus->0 means no modulus, as in Symja's own functions.
    Optional<IExpr> modulus = call.option(MODULUS).filter(value -> !value.equals(F.C0));
    if (modulus.isPresent()) {
      if (!(modulus.get() instanceof IInteger number)) {
        throw Values.wrong("Modulus", modulus.get(), "an integer above 1");
      }
      settings = settings.withModulus(number.toBigNumerator());
    }
    return call.wantsFactors() ? settings.withFactoredResult() : settings;
  }

  private static IExpr solve(Call call) {
    IExpr right = unwrapped(call.get(1));
    boolean several =
        right instanceof ISparseArray sparse
            ? sparse.getDimension().length > 1
            : right.isList() && right.argSize() > 0 && right.first().isList();
    if (!several) {
      List<IExpr> side = Values.list(right, "The right side");
      return Values.association(entries(LinearSystem.solve(matrix(call), side, call.options())));
    }
    LinearSystem system =
        LinearSystem.solveAll(matrix(call), Values.rows(right, "The right side"), call.options());
    Map<String, IExpr> entries = entries(system);
    system
        .solutions()
        .ifPresent(
            columns ->
                entries.put(
                    "Solution",
                    Values.matrix(
                        IntStream.range(0, columns.get(0).size())
                            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
                            .toList())));
    return Values.association(entries);
  }

  private static IExpr reduce(IExpr expression, List<Integer> signs, Options options) {
    return expression.isList()
        ? Symja.list(Symja.arguments(expression), part -> reduce(part, signs, options))
        : Matrices.tauReduce(expression, signs, options);
  }

  private static Map<String, IExpr> entries(LinearSystem system) {
    Map<String, IExpr> entries = new LinkedHashMap<>();
    entries.put("Consistent", F.booleSymbol(system.isConsistent()));
    entries.put("Rank", F.ZZ(system.rank()));
    entries.put("AugmentedRank", F.ZZ(system.augmentedRank()));
    entries.put("NullSpace", Symja.list(system.nullSpace(), vector -> Symja.list(vector, F::ZZ)));
    system
        .solution()
        .ifPresent(
            x ->
                entries.putAll(
                    ImmutableMap.of(
                        "Solution", Symja.list(x), "Unique", F.booleSymbol(system.isUnique()))));
    system.certificate().ifPresent(y -> entries.put("Certificate", Symja.list(y, F::ZZ)));
    return entries;
  }

  private static IExpr prescribed(Call call) {
    List<IExpr> horizons =
        call.option(Option.POOL_HORIZONS)
            .map(value -> Values.list(value, "PoolHorizons"))
            .orElse(List.of());
    List<Model> models = List.of(call.model());
    if (!horizons.isEmpty()) {
      if (!Models.hasTime(call.get(0), ModelType.Time.STEPS)) {
        throw new RefusalException(
            "PoolHorizons replaces the number of steps, which "
                + call.get(0).head()
                + " does not have. Use LatticeWalks.");
      }
      horizons =
          Stream.concat(Stream.of(call.get(0).second()), horizons.stream()).distinct().toList();
      models =
          horizons.stream()
              .map(steps -> Models.read(((IAST) call.get(0)).setAtCopy(2, steps)))
              .toList();
    }
    List<Boolean> ghosts =
        Values.list(call.get(2), "The order").stream()
            .map(
                role -> {
                  if (!role.isString() || !Set.of("Ghost", "Survivor").contains(role.toString())) {
                    throw Values.wrong("A role", role, "\"Ghost\" or \"Survivor\"");
                  }
                  return role.toString().equals("Ghost");
                })
            .toList();
    PrescribedAnnihilation result =
        PrescribedAnnihilation.of(
            models,
            call.get(1).equals(S.All)
                ? OptionalInt.empty()
                : OptionalInt.of(Values.integer(call.get(1), "The pair's number m")),
            ghosts,
            call.flag(Option.INCLUDE_ZERO_WEIGHTS, false),
            call.options());
    Map<String, IExpr> entries = new LinkedHashMap<>();
    entries.put("Conclusion", F.stringx(result.conclusion()));
    entries.put("Tuples", Values.matrix(result.tuples()));
    if (!horizons.isEmpty()) {
      entries.put("Horizons", Symja.list(result.origins(), horizons::get));
    }
    entries.put("Weights", Symja.list(result.weights()));
    entries.put("Matrix", Values.matrix(result.matrix()));
    entries.putAll(entries(result.system()));
    return Values.association(entries);
  }
}
