package org.ghostwalk.api;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.dynamics.Sweeps;
import org.ghostwalk.formula.Candidates;
import org.ghostwalk.formula.Tau;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.question.Evaluation;
import org.ghostwalk.question.Question;
import org.ghostwalk.reaction.CheckedState;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.solve.Computation;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The paper's formulas and the survivors' laws, for one model. */
public final class Formulas {
  private static final String ADVICE =
      "Numbers in place of symbols, with the option WorkingPrecision, are far cheaper.";

  private final Model model;
  private final Options options;

  private Formulas(Model model, Options options) {
    this.model = model;
    this.options = options;
  }

  /** Returns the formulas for a model. */
  public static Formulas of(Model model, Options options) {
    return new Formulas(model, options);
  }

  /** Returns W(from → to), for any start and end; a density for Brownian motion. */
  public IExpr pathWeight(IExpr from, IExpr to) {
    return options.run(
        ADVICE,
        job -> {
          Motion one = options.motion(model, job).between(from, to);
          CheckedState end = CheckedState.ofSurvivors(one, List.of(to));
          return answer(one, end.precision(), Question.weights(1, end.positions()), job).get(0);
        });
  }

  /** Returns M, with {@code TauPlus[j,i]} and {@code TauMinus[j,i]} for pair j and particle i. */
  public List<List<IExpr>> ghostMatrix(FinalState state) {
    CheckedState outcome = state.in(model.motion());
    return Tau.matrix(
        outcome,
        answer(outcome.precision(), Question.weights(model.particles(), outcome.positions())));
  }

  /**
   * Returns the terms of det M that the τ rule keeps, in lexicographic order of their bijections.
   */
  public List<LeibnizTerm> leibnizTerms(FinalState state) {
    CheckedState outcome = state.in(model.motion());
    List<ImmutableIntArray> bijections =
        options.run("GhostDeterminant gives their sum.", job -> Candidates.of(outcome, job));
    List<IExpr> weights =
        answer(outcome.precision(), Question.products(outcome.positions(), bijections));
    return IntStream.range(0, weights.size())
        .mapToObj(
            i ->
                new LeibnizTerm(
                    Role.of(bijections.get(i), outcome.survivors().size()),
                    Candidates.permutationSign(bijections.get(i)),
                    Candidates.tauSign(outcome, bijections.get(i)),
                    weights.get(i)))
        .toList();
  }

  /** Returns Z = det M, the weight of the performances with a final state. */
  public IExpr ghostDeterminant(FinalState state) {
    return determinant(state, BigInteger.ONE);
  }

  /** Returns Z/k!, the probability or density of a final state with k numbered pairs. */
  public IExpr outcomeProbability(FinalState state) {
    return determinant(state, BigIntegerMath.factorial(state.pairs().size()));
  }

  /** Returns A, whose entry above the diagonal is the weight that two lone particles meet. */
  public List<List<IExpr>> pairwiseMatrix() {
    return List.copyOf(
        Lists.partition(
            answer(Precision.EXACT, Question.pairwise(model.particles())),
            Math.max(1, model.particles())));
  }

  /** Returns Pf A, the weight that no particle survives; 0 for odd n. */
  public IExpr extinctionWeight() {
    if (model.particles() % 2 == 0) {
      return survivorWeight(List.of());
    }
    // The model must still be one that the formulas hold for.
    options.run(ADVICE, job -> options.motion(model, job));
    return F.C0;
  }

  /** Returns the weight that exactly these positions hold survivors. */
  public IExpr survivorWeight(List<? extends IExpr> survivors) {
    int missing = model.particles() - survivors.size();
    if (missing < 0 || missing % 2 != 0) {
      throw new RefusalException(
          survivors.size()
              + " survivors cannot be left of "
              + model.particles()
              + " particles, which vanish in pairs. Give that many positions, or fewer by an even"
              + " number.");
    }
    CheckedState outcome = CheckedState.ofSurvivors(model.motion(), List.copyOf(survivors));
    return answer(outcome.precision(), Question.survivors(outcome.survivors())).get(0);
  }

  /** Returns the weight of each number of survivors: n mod 2, …, n in steps of 2. */
  public SortedMap<Integer, IExpr> survivorCountLaw() {
    List<IExpr> weights = answer(Precision.EXACT, Question.countLaw(model.particles()));
    SortedMap<Integer, IExpr> law = new TreeMap<>();
    weights.forEach(weight -> law.put(model.particles() % 2 + 2 * law.size(), weight));
    return Collections.unmodifiableSortedMap(law);
  }

  /** Returns the total of weight × ∏ g[y] over the survivors y, for a Symja function g. */
  public IExpr survivorProduct(IExpr g) {
    SiteFunction function = new SiteFunction(g);
    requireSites("SurvivorProduct");
    Precision values =
        options.run(
            ADVICE, job -> Precision.of(Lists.transform(model.motion().sites(job), function::at)));
    return answer(values, Question.product(function, () -> model.motion().support(function)))
        .get(0);
  }

  /** Returns the weight that each of these sites holds a survivor, whatever else does. */
  public IExpr survivorCorrelation(List<? extends IExpr> sites) {
    requireSites("SurvivorCorrelation");
    sites.stream()
        .filter(IExpr::isInterval)
        .findFirst()
        .ifPresent(
            site -> {
              throw new RefusalException(
                  Symja.show(site) + " is not one site. A correlation takes single positions.");
            });
    List<IExpr> distinct =
        CheckedState.ofSurvivors(model.motion(), List.copyOf(sites)).survivors().stream()
            .distinct()
            .toList();
    return correlations(List.of(distinct)).get(0);
  }

  /** Returns Z by running the annihilating particles and their ghosts, with no determinant. */
  public IExpr performanceWeight(FinalState state) {
    return options.run(
        "GhostDeterminant gives the same value by formula.",
        job -> {
          CheckedState outcome = state.in(options.motion(model, job).discrete());
          SpacetimeGraph graph = model.motion().discrete().graph(job, outcome.positions());
          return sweep(graph, Sweeps.performanceWeight(graph, outcome.on(graph)), job);
        });
  }

  /** Returns the weight that particles 1 and 2, 3 and 4, … have merged, by running coalescence. */
  public IExpr pairwiseCoalescenceWeight() {
    return options.run(
        "ExtinctionWeight gives the same value by formula.",
        job -> {
          SpacetimeGraph graph = options.motion(model, job).discrete().graph(job);
          return sweep(graph, Sweeps.pairwiseCoalescence(graph), job);
        });
  }

  List<IExpr> correlations(List<List<IExpr>> lists) {
    return answer(Precision.EXACT, Question.correlations(lists));
  }

  private IExpr sweep(SpacetimeGraph graph, Computation computation, Job job) {
    return options.solver(job, Precision.of(graph.weights())).solve(computation).get(0);
  }

  private IExpr determinant(FinalState state, BigInteger divisor) {
    CheckedState outcome = state.in(model.motion());
    Question question =
        options.reference() && model.motion().onGraph().isPresent()
            ? Question.literalDeterminant(outcome, divisor)
            : Question.determinant(outcome, divisor);
    return answer(outcome.precision(), question).get(0);
  }

  private List<IExpr> answer(Precision positions, Question question) {
    return options.run(ADVICE, job -> answer(options.motion(model, job), positions, question, job));
  }

  private List<IExpr> answer(Motion motion, Precision positions, Question question, Job job) {
    return Evaluation.answer(
        motion,
        question,
        job,
        inputs -> options.precision(inputs.with(positions)),
        options.reference());
  }

  private void requireSites(String question) {
    if (model.motion().isDensity()) {
      throw new RefusalException(
          question
              + " needs a discrete state space. Use SurvivorWeight, at points or on Intervals, or"
              + " SurvivorCountLaw.");
    }
  }
}
