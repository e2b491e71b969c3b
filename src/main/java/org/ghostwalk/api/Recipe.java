package org.ghostwalk.api;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The calls that made a model. They tell whether two models are equal, and are made again when one
 * changes what another meant: a wall clips an interval of starts, to which a density refers.
 *
 * @param factory the class and the method that made the motion
 * @param arguments its arguments
 * @param changes the latest of each {@code with…} call, and every wall
 */
record Recipe(String factory, List<Object> arguments, Set<Map.Entry<String, IExpr>> changes) {
  static final String STARTS = "withStartsIn";
  static final String DENSITY = "withInitialDensity";

  static Recipe of(String factory, Object... arguments) {
    return new Recipe(
        factory,
        Arrays.stream(arguments)
            .map(part -> part instanceof List<?> list ? List.copyOf(list) : part)
            .toList(),
        Set.of());
  }

  /** Returns this with a change that replaces any earlier one of its name. */
  Recipe with(String change, IExpr value) {
    return new Recipe(factory, arguments, Sets.filter(changes, old -> !old.getKey().equals(change)))
        .plus(change, value);
  }

  Recipe plus(String change, IExpr value) {
    return new Recipe(
        factory,
        arguments,
        ImmutableSet.copyOf(Sets.union(changes, Set.of(Map.entry(change, value)))));
  }

  Optional<IExpr> get(String change) {
    return changes.stream()
        .filter(made -> made.getKey().equals(change))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(call(factory, arguments));
    changes.forEach(made -> text.append('.').append(call(made.getKey(), List.of(made.getValue()))));
    return text.toString();
  }

  private static String call(String method, List<Object> arguments) {
    return arguments.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", method + "(", ")"));
  }
}
