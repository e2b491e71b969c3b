package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The name of a function or a model, and the arguments that it takes.
 *
 * @param forms each allowed list of positional arguments, by the names that messages give them
 */
public record Signature(String name, List<List<String>> forms) {
  /** Declares a name with one list of arguments. */
  public static Signature of(String name, String... arguments) {
    return new Signature(name, List.of(List.of(arguments)));
  }

  /** Returns a signature that allows this list of arguments too. */
  public Signature or(String... arguments) {
    return new Signature(
        name, Stream.concat(forms.stream(), Stream.of(List.of(arguments))).toList());
  }

  /** Tells whether a call may have so many positional arguments. */
  boolean accepts(int count) {
    return forms.stream().anyMatch(form -> form.size() == count);
  }

  /** Returns the forms for a message, as in {@code F[model] or F[model,window]}. */
  String usage() {
    return forms.stream()
        .map(form -> name + "[" + String.join(",", form) + "]")
        .collect(Collectors.joining(" or "));
  }
}
