package org.ghostwalk.particles.question;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.Leibniz;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.matheclipse.core.interfaces.IExpr;

/** The questions about the paper's own objects: W, M and A. */
public final class GhostQuestions {
  private GhostQuestions() {}

  /** Asks for W(x_I → y): the actors for the first position, then those for the next. */
  public static Question weights(int actors, List<IExpr> positions) {
    return new Question(
        positions,
        (possible, index) -> possible.reaches(index % actors, positions.get(index / actors))) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        // On a ring the odd sector's weights are the plain ones.
        return positions.stream()
            .flatMap(y -> transitions.odd().orElse(transitions).column(y).stream())
            .toList();
      }
    };
  }

  /** Asks for ∏ W(x_I → y_π(I)), for each bijection π from actors to roles. */
  public static Question products(List<IExpr> positions, List<ImmutableIntArray> bijections) {
    return new Question(
        positions,
        (possible, index) ->
            IntStream.range(0, positions.size())
                .allMatch(i -> possible.reaches(i, positions.get(bijections.get(index).get(i))))) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        List<List<E>> columns = positions.stream().map(transitions::column).toList();
        return bijections.stream()
            .map(roles -> Leibniz.product(transitions.ring(), columns, roles))
            .toList();
      }
    };
  }

  /** Asks for det M divided by a number; term by term over the candidates if {@code literal}. */
  public static Question determinant(CheckedState state, BigInteger divisor, boolean literal) {
    return new Question(state.positions(), (possible, index) -> possible.allows(state)) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        Ring<E> ring = transitions.ring();
        return List.of(
            ring.multiply(
                literal
                    ? GhostDeterminant.byCandidates(transitions, state)
                    : GhostDeterminant.of(transitions, state, TauRule.PAPER),
                ring.rational(BigInteger.ONE, divisor)));
      }

      @Override
      double cancellation(double spread) {
        return ofSurvivors(state.survivors().size(), spread);
      }
    };
  }

  /** Asks for the entries of A, row by row. */
  public static Question pairwise(int actors) {
    return new Question(
        List.of(), (possible, index) -> possible.canMeet(index / actors, index % actors)) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        return transitions.pairwise().rows(transitions.ring()).stream()
            .flatMap(List::stream)
            .toList();
      }
    };
  }
}
