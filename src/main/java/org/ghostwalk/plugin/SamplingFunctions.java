package org.ghostwalk.plugin;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.api.RandomRun;
import org.ghostwalk.api.Sampling;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** Random runs. */
final class SamplingFunctions {
  private static final List<Option> OPTIONS = List.of(Option.RANDOM_SEEDING, Option.SIZE_LIMIT);
  private static final List<String> KEYS =
      List.of("Survivors", "Absorbed", "Meetings", "Paths", "Model");

  private SamplingFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("RandomSurvivors", "model").or("model", "n").or("model", "n", "window"),
            OPTIONS,
            SamplingFunctions::survivors),
        new Definition(Signature.of("RandomRun", "model"), OPTIONS, SamplingFunctions::run));
  }

  private static IExpr survivors(Call call) {
    Sampling sampling = Sampling.of(call.model(), call.options());
    int runs = call.size() == 1 ? 1 : Values.integer(call.get(1), "The number of runs");
    List<List<IExpr>> all =
        call.size() < 3 ? sampling.survivors(runs) : sampling.survivors(runs, call.get(2));
    return call.size() == 1
        ? list(all.get(0))
        : list(Lists.transform(all, SamplingFunctions::list));
  }

  private static IExpr run(Call call) {
    RandomRun run = Sampling.of(call.model(), call.options()).run();
    List<IExpr> values =
        List.of(
            list(run.survivors()),
            list(run.absorbed()),
            list(run.meetings()),
            list(Lists.transform(run.paths(), SamplingFunctions::list)),
            call.get(0));
    return Values.association(Maps.toMap(KEYS, key -> values.get(KEYS.indexOf(key))));
  }

  private static IExpr list(List<IExpr> elements) {
    return Symja.finished(Symja.list(elements));
  }

  /** Reads a run back, if an expression has its keys. */
  static Optional<RandomRun> read(IExpr e) {
    if (!(e instanceof IAssociation run) || !KEYS.stream().map(F::stringx).allMatch(run::isKey)) {
      return Optional.empty();
    }
    Function<String, List<IExpr>> part =
        key -> Values.list(run.getValue(F.stringx(key)), "A run's " + key);
    return Optional.of(
        new RandomRun(
            part.apply("Survivors"),
            part.apply("Absorbed"),
            part.apply("Meetings"),
            part.apply("Paths").stream().map(path -> Values.list(path, "A path")).toList()));
  }
}
