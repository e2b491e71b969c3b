package org.ghostwalk.particles.question;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.particles.formula.CoalescenceDeterminant;
import org.ghostwalk.particles.formula.EndlessLaw;
import org.ghostwalk.particles.formula.SurvivorLaws;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The questions about survivors and heirs, with the ghosts summed out. */
public final class SurvivorQuestions {

  private abstract static class HeirQuestion extends Question {
    HeirQuestion(List<IExpr> positions, Possibility possibility) {
      super(positions, possibility);
    }

    @Override
    final boolean sumsOutGhosts() {
      return true;
    }
  }

  private SurvivorQuestions() {}

  /** A pencil loses only what the last two survivors cost, and some bits for each row. */
  private static double ofLaw(int most, double spread) {
    return most < 8 ? Question.ofSurvivors(most, spread) : most * (2 * spread + Math.log(most));
  }

  /** Asks for the weight that exactly these survive; none, for extinction. */
  public static Question survivors(List<IExpr> positions) {
    return new SurvivorQuestion(
        positions, (possible, index) -> possible.allowsSurvivors(positions, false)) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return List.of(laws.weight(positions));
      }

      @Override
      double cancellation(double spread) {
        return ofSurvivors(positions.size(), spread);
      }
    };
  }

  /** Asks for the weight of each of {@link ParticleSystem#counts}. */
  public static Question countLaw(List<Integer> counts) {
    return new SurvivorQuestion(
        List.of(), (possible, index) -> possible.allowsCount(counts.get(index), Line.EVERYWHERE)) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return laws.countLaw();
      }

      @Override
      double cancellation(double spread) {
        return ofLaw(counts.get(counts.size() - 1), spread);
      }
    };
  }

  /** Asks for the weights of 0, 1, …, {@code most} survivors in an interval. */
  public static Question windowLaw(IExpr window, int most) {
    return new SurvivorQuestion(
        List.of(window), (possible, index) -> possible.allowsCount(index, window)) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return laws.windowLaw(window, most, /* digits= */ 0);
      }

      @Override
      double cancellation(double spread) {
        return ofLaw(most, spread);
      }
    };
  }

  /** Asks the same of an interval that can hold any number, until the rest is below 10^−digits. */
  public static Question unboundedWindowLaw(IExpr window, int digits) {
    return new SurvivorQuestion(
        List.of(window), (possible, index) -> possible.allowsCount(index, window)) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return laws.windowLaw(window, Integer.MAX_VALUE, digits);
      }

      @Override
      double cancellation(double spread) {
        return EndlessLaw.loss(digits);
      }
    };
  }

  /**
   * Asks for the total of weight × ∏ g(survivor).
   *
   * @param positions those at which g is other than 1, if the system is infinite
   * @param nonZero the sites outside which g is known to vanish
   */
  public static Question product(SiteFunction g, List<IExpr> positions, Supplier<Sites> nonZero) {
    return new SurvivorQuestion(
        positions, (possible, index) -> possible.allowsSurvivorsOnlyAt(nonZero.get())) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return List.of(laws.product(g));
      }

      @Override
      boolean mayCancel() {
        return true;
      }
    };
  }

  /** Asks, for each list of distinct ascending points, for the weight that all hold survivors. */
  public static Question correlations(List<List<IExpr>> lists) {
    return new SurvivorQuestion(
        lists.stream().flatMap(List::stream).toList(),
        (possible, index) -> possible.allowsSurvivors(lists.get(index), true)) {
      @Override
      <E> List<E> ask(SurvivorLaws<E> laws) {
        return lists.stream().map(laws::correlation).toList();
      }

      @Override
      double cancellation(double spread) {
        return ofSurvivors(lists.stream().mapToInt(List::size).max().orElse(0), spread);
      }
    };
  }

  /**
   * Asks for the probability that consecutive blocks of these sizes merge into heirs at ascending
   * points.
   */
  public static Question blocks(List<Integer> sizes, List<IExpr> heirs) {
    return new HeirQuestion(heirs, (possible, index) -> possible.allowsBlocks(sizes, heirs)) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        return List.of(CoalescenceDeterminant.blocks(transitions, sizes, heirs));
      }
    };
  }

  /** Asks for the probability that consecutive blocks of these sizes merge, and no others. */
  public static Question pattern(List<Integer> sizes) {
    return new HeirQuestion(
        List.of(),
        (possible, index) ->
            possible.allowsBlocks(sizes, Collections.nCopies(sizes.size(), Line.EVERYWHERE))) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        return List.of(CoalescenceDeterminant.pattern(transitions, sizes));
      }

      @Override
      double cancellation(double spread) {
        return ofSurvivors(sizes.size(), spread);
      }
    };
  }

  /**
   * Asks for the probability that each particle's heir is at or below its bound; the bounds ascend.
   */
  public static Question distribution(List<IExpr> bounds) {
    return new HeirQuestion(
        bounds,
        (possible, index) ->
            IntStream.range(0, bounds.size())
                .allMatch(i -> possible.reaches(i, Line.interval(F.CNInfinity, bounds.get(i))))) {
      @Override
      <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
        return List.of(CoalescenceDeterminant.distribution(transitions, bounds));
      }
    };
  }
}
