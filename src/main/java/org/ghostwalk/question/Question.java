package org.ghostwalk.question;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.formula.Candidates;
import org.ghostwalk.formula.GhostDeterminant;
import org.ghostwalk.formula.SurvivorLaws;
import org.ghostwalk.formula.TauRule;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.reaction.CheckedState;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/** What can be asked of any motion by formula. Each answer is a list of values. */
public abstract class Question {
  private final List<IExpr> positions;

  private Question(List<IExpr> positions) {
    this.positions = positions;
  }

  abstract <E> List<E> ask(Transitions<E> transitions);

  /** Tells whether the value with this index is the probability of something impossible. */
  abstract boolean vanishes(PossibleOutcomes support, int index);

  /** Tells whether a value can be zero although the outcomes that it sums are possible. */
  boolean mayCancel() {
    return false;
  }

  /** Tells whether a value may be as small as the probability that all particles survive. */
  boolean ordersAll() {
    return false;
  }

  /** Returns the checked positions that are asked about. */
  List<IExpr> positions() {
    return positions;
  }

  /** Asks for W(x_I → y): the actors for the first position, then those for the next. */
  public static Question weights(int actors, List<IExpr> positions) {
    return new Question(positions) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return positions.stream().flatMap(y -> transitions.column(y).stream()).toList();
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.reaches(index % actors, positions.get(index / actors));
      }
    };
  }

  /** Asks for ∏ W(x_I → y_π(I)), for each bijection π from actors to roles. */
  public static Question products(List<IExpr> positions, List<ImmutableIntArray> bijections) {
    return new Question(positions) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        List<List<E>> columns = positions.stream().map(transitions::column).toList();
        return bijections.stream()
            .map(
                roles ->
                    transitions
                        .ring()
                        .product(
                            IntStream.range(0, roles.length())
                                .mapToObj(i -> columns.get(roles.get(i)).get(i))
                                .toList()))
            .toList();
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return IntStream.range(0, positions.size())
            .anyMatch(i -> !support.reaches(i, positions.get(bijections.get(index).get(i))));
      }
    };
  }

  /** Asks for det M, divided by a number. */
  public static Question determinant(CheckedState outcome, BigInteger divisor) {
    return new Question(outcome.positions()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        Ring<E> ring = transitions.ring();
        return List.of(
            ring.multiply(
                GhostDeterminant.of(transitions, outcome, TauRule.PAPER),
                ring.rational(BigInteger.ONE, divisor)));
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allows(outcome);
      }
    };
  }

  /** Asks for det M by its definition: the sum over bijections under the τ rule, term by term. */
  public static Question literalDeterminant(CheckedState outcome, BigInteger divisor) {
    return new Question(outcome.positions()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        Ring<E> ring = transitions.ring();
        List<ImmutableIntArray> bijections = Candidates.of(outcome, ring.job());
        List<E> products = products(outcome.positions(), bijections).ask(transitions);
        Sum<E> sum = ring.sum();
        for (int i = 0; i < products.size(); i++) {
          int sign =
              Candidates.permutationSign(bijections.get(i))
                  * Candidates.tauSign(outcome, bijections.get(i));
          sum.add(sign, products.get(i), ring.rational(BigInteger.ONE, divisor));
        }
        return List.of(sum.total());
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allows(outcome);
      }
    };
  }

  /** Asks for the entries of A, row by row. */
  public static Question pairwise(int actors) {
    return new Question(List.of()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return transitions.pairwise().rows(transitions.ring()).stream()
            .flatMap(List::stream)
            .toList();
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.canMeet(index / actors, index % actors);
      }
    };
  }

  /** Asks for the weight that exactly these survive; none, for extinction. */
  public static Question survivors(List<IExpr> positions) {
    return new Question(positions) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return List.of(new SurvivorLaws<>(transitions).weight(positions));
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allowsSurvivors(positions, false);
      }
    };
  }

  /** Asks for the weights of n mod 2, …, n survivors. */
  public static Question countLaw(int actors) {
    return new Question(List.of()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return new SurvivorLaws<>(transitions).countLaw();
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allowsCount(2 * index + actors % 2);
      }
    };
  }

  /** Asks for the total of weight × ∏ g(survivor). */
  public static Question product(SiteFunction g, Supplier<Sites> nonZero) {
    return new Question(List.of()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return List.of(new SurvivorLaws<>(transitions).product(g));
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allowsSurvivorsOnlyAt(nonZero.get());
      }

      @Override
      boolean mayCancel() {
        return true;
      }
    };
  }

  /**
   * Asks, for each list of distinct ascending positions, for the weight that all hold survivors.
   */
  public static Question correlations(List<List<IExpr>> lists) {
    return new Question(lists.stream().flatMap(List::stream).toList()) {
      @Override
      <E> List<E> ask(Transitions<E> transitions) {
        return lists.stream().map(new SurvivorLaws<>(transitions)::correlation).toList();
      }

      @Override
      boolean vanishes(PossibleOutcomes support, int index) {
        return !support.allowsSurvivors(lists.get(index), true);
      }
    };
  }
}
