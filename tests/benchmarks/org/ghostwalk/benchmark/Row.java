package org.ghostwalk.benchmark;

import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.eval.ExprEvaluator;

/**
 * One workload.
 *
 * @param name selects it on the command line
 * @param setUp input that is evaluated first, and not timed
 * @param call the Symja call to time, or a method of {@link Kernels}
 * @param calls how often it is called: the first is cold, and the later half is warm
 * @param answer input that gives what the peers print, from the call's value r
 */
record Row(
    String name,
    String title,
    String setUp,
    String call,
    int calls,
    String answer,
    List<Peer> peers) {
  /** Another system's route to the same answer. It takes its matrices from the evaluator. */
  record Peer(String title, Function<ExprEvaluator, Peers.Result> run) {}

  static Row of(String name, String title, String call, int calls) {
    return new Row(name, title, "", call, calls, "", List.of());
  }

  Row after(String input) {
    return new Row(name, title, input, call, calls, answer, peers);
  }

  Row against(String expected, Peer... others) {
    return new Row(name, title, setUp, call, calls, expected, List.of(others));
  }
}
