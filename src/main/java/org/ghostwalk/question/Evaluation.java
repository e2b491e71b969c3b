package org.ghostwalk.question;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.ClosedForm;
import org.ghostwalk.motion.ContinuousMotion;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.motion.brownian.BrownianForm;
import org.ghostwalk.motion.brownian.BrownianMotions;
import org.ghostwalk.motion.graph.GraphTransitions;
import org.ghostwalk.motion.jump.BesselForm;
import org.ghostwalk.motion.jump.BirthDeathChains;
import org.ghostwalk.motion.jump.ChainTransitions;
import org.ghostwalk.motion.jump.ContinuousWalks;
import org.ghostwalk.motion.jump.WalkTransitions;
import org.ghostwalk.motion.lattice.BinomialForm;
import org.ghostwalk.motion.lattice.LatticeTransitions;
import org.ghostwalk.motion.lattice.LatticeWalks;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.solve.Computation;
import org.ghostwalk.solve.Solver;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Answers questions about a motion, by the route that suits it: graph, closed form or balls. */
public final class Evaluation {
  private final Motion motion;
  private final Job job;
  private final Function<Precision, Precision> precision;
  private final boolean reference;

  /**
   * Prepares to answer.
   *
   * @param precision gives the answer's precision from that of the motion's own numbers
   * @param reference whether to use the Symja-backed ring and the plain graph
   */
  public Evaluation(
      Motion motion, Job job, Function<Precision, Precision> precision, boolean reference) {
    this.motion = motion;
    this.job = job;
    this.precision = precision;
    this.reference = reference;
  }

  /** Returns the values that a question asks for. */
  public List<IExpr> answer(Question question) {
    return answer(question, sites -> Precision.EXACT);
  }

  /** Returns the total of weight × ∏ g(survivor). */
  public IExpr product(SiteFunction g) {
    if (motion instanceof BrownianMotions) {
      throw notDiscrete("SurvivorProduct");
    }
    return answer(
            Question.product(g, support -> !support.allowsSurvivorsOnlyAt(support(g))),
            sites -> Precision.of(Lists.transform(sites.get(), g::at)))
        .get(0);
  }

  /** Returns the refusal of a question that needs a discrete state space. */
  public static RefusalException notDiscrete(String question) {
    return new RefusalException(
        question
            + " needs a discrete state space, and BrownianMotions has none."
            + " Use SurvivorWeight, at points or on Intervals, or SurvivorCountLaw.");
  }

  /** Returns the sites at which g may be other than zero. */
  private Sites support(SiteFunction g) {
    if (motion instanceof BirthDeathChains chains) {
      return new Sites(
          IntStream.range(0, chains.births().size())
              .filter(y -> !Symja.exact(g.at(F.ZZ(y))).equals(F.C0))
              .mapToObj(y -> new Sites.Range(y, y))
              .toList());
    }
    return g.function().equals(F.Function(F.C0)) ? new Sites(List.of()) : Sites.ALL;
  }

  /** Answers; {@code extra} gives the precision of any further input, from the sites there are. */
  private List<IExpr> answer(Question question, Function<Supplier<List<IExpr>>, Precision> extra) {
    if (motion instanceof ContinuousMotion process) {
      Supplier<List<IExpr>> sites =
          () ->
              process instanceof BirthDeathChains chains
                  ? IntStream.range(0, chains.births().size()).<IExpr>mapToObj(F::ZZ).toList()
                  : process.sources();
      return continuous(
          process, question, precision.apply(motion.precision().with(extra.apply(sites))));
    }
    if (motion instanceof LatticeWalks walks
        && walks.weights() instanceof LatticeWalks.Homogeneous weights) {
      if (walks.symbolicTime()) {
        return closed(
            new BinomialForm(walks, weights, job), question, precision.apply(walks.precision()));
      }
      if (walks.evidentlyPlanar() && !reference) {
        Precision inputs =
            walks
                .precision()
                .with(
                    extra.apply(
                        () -> {
                          job.require(Math.pow((double) walks.steps(), 2), 0);
                          return Lists.transform(walks.sitesAt(walks.steps()), F::ZZ);
                        }));
        return solver(precision.apply(inputs))
            .solve(
                new Computation() {
                  @Override
                  public <E> List<E> run(ExpressionReader<E> reader) {
                    return question.ask(new LatticeTransitions<>(walks, weights, reader));
                  }
                });
      }
    }
    SpacetimeGraph graph =
        motion
            .discrete()
            .graph(job, question.positions().stream().filter(y -> !y.isInterval()).toList());
    Precision inputs =
        motion
            .precision()
            .with(Precision.of(graph.weights()))
            .with(
                extra.apply(
                    () ->
                        IntStream.range(0, graph.targets().length())
                            .mapToObj(graph::position)
                            .toList()));
    return solver(precision.apply(inputs))
        .solve(
            new Computation() {
              @Override
              public <E> List<E> run(ExpressionReader<E> reader) {
                return question.ask(new GraphTransitions<>(graph, reader));
              }
            });
  }

  private List<IExpr> continuous(ContinuousMotion process, Question question, Precision wanted) {
    boolean numeric =
        !wanted.isExact()
            && process.isNumeric()
            && question.positions().stream()
                .allMatch(
                    y ->
                        y.isInterval()
                            ? y.isFree(part -> part.isSymbol() && !part.isBuiltInSymbol(), false)
                            : Line.isConstant(y));
    Function<ExpressionReader<Ball>, Transitions<Ball>> balls;
    if (process instanceof BrownianMotions motions) {
      if (!numeric || motions.isDeterministic()) {
        return closed(new BrownianForm(motions), question, wanted);
      }
      balls = new BrownianForm(motions)::in;
    } else if (process instanceof ContinuousWalks walks) {
      if (!numeric) {
        return closed(new BesselForm(walks, job), question, wanted);
      }
      balls = reader -> new WalkTransitions(walks, question.positions(), reader);
    } else if (numeric) {
      balls = reader -> new ChainTransitions((BirthDeathChains) process, reader);
    } else {
      throw new RefusalException(
          "BirthDeathChains has no closed form. Give numbers for the time and the rates, and ask"
              + " for digits with the option WorkingPrecision, as in WorkingPrecision->30.");
    }
    PossibleOutcomes support = new PossibleOutcomes(process);
    return solver(wanted)
        .approximate(
            reader -> question.ask(balls.apply(reader)),
            i -> question.vanishes(support, i),
            question.mayCancel(),
            0);
  }

  private List<IExpr> closed(ClosedForm form, Question question, Precision wanted) {
    Solver solver = solver(wanted);
    Solver.Exact exact =
        solver.exact(
            new Computation() {
              @Override
              public <E> List<E> run(ExpressionReader<E> reader) {
                return question.ask(form.in(reader));
              }
            });
    return exact.values().stream()
        .map(value -> solver.round(form.present(value, exact.indeterminates(), job)))
        .toList();
  }

  private Solver solver(Precision wanted) {
    return new Solver(job, wanted, reference);
  }
}
