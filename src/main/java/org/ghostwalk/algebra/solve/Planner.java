package org.ghostwalk.algebra.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Answers by the cheapest route that gives what was asked, and by the next if that one refuses. If
 * none answers, it writes the refusal from what each route lacked.
 */
public final class Planner {
  private final List<Route> open = new ArrayList<>();
  private final List<List<Need>> lacked = new ArrayList<>();

  private Planner(List<Route> routes, boolean wantsDigits) {
    for (Route route : routes) {
      List<Need> needs = new ArrayList<>(route.lacks());
      if (route.gives() == Route.Gives.DIGITS && !wantsDigits) {
        needs.add(Need.DIGITS);
      }
      if (needs.isEmpty()) {
        open.add(route);
      } else {
        lacked.add(needs);
      }
    }
  }

  /**
   * Returns the values that a question asks for.
   *
   * @param routes those whose cost is quick to estimate come first; a tie goes to the earlier
   * @param noRoute the refusal's first sentence, if no route applies
   */
  public static List<IExpr> answer(List<Route> routes, boolean wantsDigits, String noRoute) {
    return new Planner(routes, wantsDigits).answer(noRoute);
  }

  private List<IExpr> answer(String noRoute) {
    RefusalException refusal = new RefusalException(RefusalException.Kind.NEEDS_DIGITS, noRoute);
    while (!open.isEmpty()) {
      Route route = cheapest();
      open.remove(route);
      try {
        return route.answer(steps -> open.stream().anyMatch(other -> other.cost(steps) < steps));
      } catch (RefusalException e) {
        if (e.kind() == RefusalException.Kind.BAD_INPUT) {
          throw e;
        }
        refusal = weight(e) > weight(refusal) || weight(refusal) == 0 ? e : refusal;
        // The routes that are left are dearer still, and none shows a zero that an exact one
        // missed.
        if (e.kind() == RefusalException.Kind.TOO_LARGE
            || (e.kind() == RefusalException.Kind.UNDECIDED
                && route.gives() == Route.Gives.EXACT)) {
          break;
        }
      }
    }
    throw advised(refusal);
  }

  private Route cheapest() {
    Route best = open.get(0);
    double least = open.size() == 1 ? 0 : best.cost(Double.POSITIVE_INFINITY);
    for (Route route : open.subList(1, open.size())) {
      double cost = least == 0 ? 0 : route.cost(least);
      if (cost < least) {
        best = route;
        least = cost;
      }
    }
    return best;
  }

  /**
   * A route that could have answered, but for its size or a zero, says more than one that could
   * not.
   */
  private static int weight(RefusalException refusal) {
    return switch (refusal.kind()) {
      case NEEDS_DIGITS -> 0;
      case UNSUPPORTED -> 1;
      default -> 2;
    };
  }

  /**
   * Adds the least changes to the question that would open a route, if the lack of one is the
   * cause.
   */
  private RefusalException advised(RefusalException refusal) {
    List<List<Need>> ways =
        lacked.stream()
            .filter(
                needs ->
                    lacked.stream()
                        .noneMatch(
                            fewer -> fewer.size() < needs.size() && needs.containsAll(fewer)))
            .distinct()
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    List<String> advice =
        ways.stream()
            .map(
                needs ->
                    needs.stream().map(Need::advice).collect(Collectors.joining(", and ")) + ".")
            .toList();
    if (refusal.kind() == RefusalException.Kind.TOO_LARGE) {
      // Only digits are sure to be another way, and a cheaper one.
      return new RefusalException(
              refusal.kind(),
              refusal.getMessage()
                  + IntStream.range(0, ways.size())
                      .filter(i -> ways.get(i).contains(Need.DIGITS))
                      .mapToObj(i -> " Or " + advice.get(i))
                      .collect(Collectors.joining()))
          .causedBy(refusal);
    }
    if (refusal.kind() != RefusalException.Kind.NEEDS_DIGITS) {
      return refusal;
    }
    String text = String.join(" Or ", advice);
    return new RefusalException(
        ways.stream().anyMatch(needs -> needs.contains(Need.DIGITS))
            ? RefusalException.Kind.NEEDS_DIGITS
            : RefusalException.Kind.UNSUPPORTED,
        refusal.getMessage()
            + (text.isEmpty()
                ? ""
                : " " + Character.toUpperCase(text.charAt(0)) + text.substring(1)));
  }
}
