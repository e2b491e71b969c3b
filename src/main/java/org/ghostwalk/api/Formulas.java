package org.ghostwalk.api;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.dynamics.Sweeps;
import org.ghostwalk.particles.formula.Leibniz;
import org.ghostwalk.particles.formula.Tau;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.question.GhostQuestions;
import org.ghostwalk.particles.question.SurvivorQuestions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The paper's formulas and the survivors' laws, for one model. Those about ghosts need annihilation
 * from certain starts, on the line or at a reflecting wall.
 */
public final class Formulas {
  private final Model model;
  private final Options options;
  private final Answers answers;

  private Formulas(Model model, Options options) {
    this.model = model;
    this.options = options;
    this.answers = new Answers(model, options);
  }

  /**
   * Returns the formulas for a model.
   *
   * @param model any model
   * @param options the settings of every question
   * @return an object that computes when it is asked
   */
  public static Formulas of(Model model, Options options) {
    return new Formulas(model, options);
  }

  /**
   * Returns the weight of one particle's paths; a density for Brownian motion.
   *
   * @param from any start
   * @param to any end, or an {@code Interval}
   * @return W(from → to)
   * @throws RefusalException if either is no position, or the job is too large
   */
  public IExpr pathWeight(IExpr from, IExpr to) {
    return answers.run(
        job -> {
          Motion one = options.system(model, job).motion().between(from, to);
          CheckedState end = CheckedState.ofSurvivors(one, List.of(to));
          return answers
              .of(
                  ParticleSystem.plain(one),
                  end.precision(),
                  options.byChain()
                      ? SurvivorQuestions.survivors(end.positions())
                      : GhostQuestions.weights(1, end.positions()),
                  job)
              .get(0);
        });
  }

  /**
   * Returns the weight of going from one integer to another.
   *
   * @param from the start
   * @param to the end
   * @return W
   */
  public IExpr pathWeight(long from, long to) {
    return pathWeight(F.ZZ(from), F.ZZ(to));
  }

  /**
   * Returns M, with {@code TauPlus[j,i]} and {@code TauMinus[j,i]} for pair j and particle i.
   *
   * @param state a final state of the model
   * @return a row for each particle
   * @throws RefusalException if the state does not fit the model, or the job is too large
   */
  public List<List<IExpr>> ghostMatrix(FinalState state) {
    CheckedState checked = checked(state);
    int order = model.particles();
    List<List<IExpr>> weights =
        Lists.partition(
            answers.of(checked, GhostQuestions.weights(order, checked.positions())),
            Math.max(1, order));
    List<List<IExpr>> columns =
        Tau.columns(
            checked.survivors().size(),
            weights,
            (tau, weight) ->
                Symja.evaluate(
                    weight.isPlus()
                        ? ((IAST) weight).map(term -> F.Times(tau, term), 1)
                        : F.Times(tau, weight)));
    return IntStream.range(0, order)
        .mapToObj(actor -> columns.stream().map(column -> column.get(actor)).toList())
        .toList();
  }

  /**
   * Returns the terms of det M that the τ rule keeps.
   *
   * @param state a final state of the model
   * @return the terms, in lexicographic order of their bijections
   * @throws RefusalException if the state does not fit the model, or there are too many
   */
  public List<LeibnizTerm> leibnizTerms(FinalState state) {
    CheckedState checked = checked(state);
    List<ImmutableIntArray> bijections =
        options.run("GhostDeterminant gives their sum.", job -> Leibniz.candidates(checked, job));
    List<IExpr> weights =
        answers.of(checked, GhostQuestions.products(checked.positions(), bijections));
    return IntStream.range(0, weights.size())
        .mapToObj(
            i ->
                new LeibnizTerm(
                    Role.of(bijections.get(i), checked.survivors().size()),
                    Integers.sign(bijections.get(i)),
                    Leibniz.tauSign(checked, bijections.get(i)),
                    weights.get(i)))
        .toList();
  }

  /**
   * Returns the weight of the performances with a final state.
   *
   * @param state a final state of the model
   * @return Z = det M
   * @throws RefusalException if the state does not fit the model, or the job is too large
   */
  public IExpr ghostDeterminant(FinalState state) {
    return determinant(state, BigInteger.ONE);
  }

  /**
   * Returns the probability or density of a final state with k numbered pairs.
   *
   * @param state a final state of the model
   * @return Z/k!
   * @throws RefusalException if the state does not fit the model, or the job is too large
   */
  public IExpr outcomeProbability(FinalState state) {
    return determinant(state, BigIntegerMath.factorial(state.pairs().size()));
  }

  /**
   * Returns A, whose entry above the diagonal is the weight that two lone particles meet.
   *
   * @return a row for each particle
   * @throws RefusalException if the model has no ghosts, or the job is too large
   */
  public List<List<IExpr>> pairwiseMatrix() {
    int order = model.system().withGhosts().actors();
    return List.copyOf(
        Lists.partition(answers.of(GhostQuestions.pairwise(order)), Math.max(1, order)));
  }

  /**
   * Returns the weight that no particle survives.
   *
   * @return Pf A for pure annihilation, and so 0 for odd n
   * @throws RefusalException if the survivors are infinitely many, or the job is too large
   */
  public IExpr extinctionWeight() {
    if (model.system().starts().endless()) {
      boolean onlyMerges =
          model.motion().space().isContinuous() && !model.system().reaction().mayAnnihilate();
      return onlyMerges
          ? survivorProduct(F.Function(F.C0))
          : Objects.requireNonNull(survivorCountLaw().get(0));
    }
    return model.particles() % 2 != 0 && model.system().keepsParity()
        ? answers.zero()
        : survivorWeight(List.of());
  }

  /**
   * Returns the weight that exactly these positions hold survivors.
   *
   * @param survivors points or {@code Interval}s. If some overlap, the i-th survivor from the left
   *     is in the i-th
   * @return the weight, or a density for Brownian motion at points
   * @throws RefusalException if so many cannot be left, the system is infinite, or the job is too
   *     large
   */
  public IExpr survivorWeight(List<? extends IExpr> survivors) {
    model.system().requireSurvivors(survivors.size());
    CheckedState checked = CheckedState.ofBoxes(model.motion(), List.copyOf(survivors));
    return answers.of(checked, SurvivorQuestions.survivors(checked.survivors())).get(0);
  }

  /**
   * Returns the law of the number of survivors.
   *
   * @return the weight of 0, …, n; in steps of 2 from n mod 2 if particles vanish only in pairs
   * @throws RefusalException if the survivors are infinitely many, or the job is too large
   */
  public SortedMap<Integer, IExpr> survivorCountLaw() {
    if (model.system().starts().endless()) {
      return survivorCountLaw(Line.EVERYWHERE);
    }
    return law(
        model.system().counts()::get,
        answers.of(SurvivorQuestions.countLaw(model.system().counts())));
  }

  /**
   * Returns the law of the number of survivors in a window.
   *
   * @param window an {@code Interval} of the line
   * @return the weight of 0, 1, … up to the number of starts or of sites, whichever is less. If
   *     neither has an end they run until the rest is below the last digit
   * @throws RefusalException if the window holds infinitely many particles, or the job is too large
   */
  public SortedMap<Integer, IExpr> survivorCountLaw(IExpr window) {
    return law(count -> count, new SurvivorAnswers(model, answers).windowLaw(window));
  }

  /**
   * Returns the law of the number of survivors between two integers.
   *
   * @param low the first site of the window
   * @param high its last
   * @return the weight of each number
   */
  public SortedMap<Integer, IExpr> survivorCountLaw(long low, long high) {
    return survivorCountLaw(Windows.between(low, high));
  }

  /**
   * Returns the law of the number of particles that the absorbing walls have removed. The model's
   * time may be {@code Infinity}.
   *
   * @return the weight of 0, 1, … up to the number of starts that can reach a wall. Digits for
   *     infinitely many starts run until the rest is below the last digit
   * @throws RefusalException if no wall absorbs, the particles may stay for ever, or the job is too
   *     large
   */
  public SortedMap<Integer, IExpr> absorbedCountLaw() {
    return law(count -> count, answers.absorbed(Optional.empty()));
  }

  /**
   * Does as {@link #absorbedCountLaw()}, for one wall alone.
   *
   * @param wall the position of an absorbing wall
   * @return the weight of each number
   */
  public SortedMap<Integer, IExpr> absorbedCountLaw(IExpr wall) {
    return law(count -> count, answers.absorbed(Optional.of(wall)));
  }

  /**
   * Returns the total of weight × ∏ g[y] over the survivors y.
   *
   * @param g a Symja function. For Brownian motion it must be piecewise constant, and for an
   *     infinite system 1 far out on each side on which the starts have no end
   * @return the total
   * @throws RefusalException if g is not of that kind or its growth is unknown, or the job is too
   *     large
   */
  public IExpr survivorProduct(IExpr g) {
    return new SurvivorAnswers(model, answers).product(g);
  }

  /**
   * Returns the weight that each of some positions holds a survivor, whatever else does.
   *
   * @param sites single positions, in any order
   * @return the weight; the k-point density for Brownian motion
   * @throws RefusalException if one is no single position, or the job is too large
   */
  public IExpr survivorCorrelation(List<? extends IExpr> sites) {
    return new SurvivorAnswers(model, answers).correlation(sites);
  }

  /**
   * Returns the probability that consecutive blocks of coalescing particles merge, each into one
   * heir.
   *
   * @param blocks their sizes from left to right, which add up to n
   * @param heirs a single position for each, from left to right
   * @return the probability; a density for Brownian motion
   * @throws RefusalException unless the particles always merge and the arguments fit the model
   */
  public IExpr coalescenceProbability(List<Integer> blocks, List<? extends IExpr> heirs) {
    CheckedState checked = model.system().heirs(List.copyOf(heirs));
    model.system().requireBlocks(blocks, heirs.size());
    boolean shared = checked.survivors().stream().distinct().count() < heirs.size();
    return shared
        ? answers.zero()
        : answers
            .of(checked, SurvivorQuestions.blocks(List.copyOf(blocks), checked.survivors()))
            .get(0);
  }

  /**
   * Returns the probability of a pattern of mergers, wherever the heirs are.
   *
   * @param blocks the sizes of the consecutive blocks that merge, from left to right; they add up
   *     to n
   * @return the probability that each block has one heir, and no two blocks share one
   * @throws RefusalException unless the particles always merge and the sizes fit the model
   */
  public IExpr coalescenceProbability(List<Integer> blocks) {
    CheckedState none = model.system().heirs(List.of());
    model.system().requireBlocks(blocks, blocks.size());
    return answers.of(none, SurvivorQuestions.pattern(List.copyOf(blocks))).get(0);
  }

  /**
   * Returns a moment of the first time at which few enough particles are left. If the model's time
   * is not {@code Infinity}, the wait ends there at the latest.
   *
   * @param left how many particles may be left
   * @param order 1 for the mean, up to 100
   * @return the moment, which may be {@code Infinity}
   * @throws RefusalException unless the system is finite, and its probabilities do not vary in
   *     time; or if there is neither an exact route nor a proven tail
   */
  public IExpr waitingTimeMoment(int left, int order) {
    return answers.waitingTime(left, order);
  }

  /**
   * Returns Warren's joint distribution function of coalescing particles.
   *
   * @param bounds a single position for each particle, from left to right
   * @return the probability that each particle's heir is at or below its bound
   * @throws RefusalException unless the particles always merge and the bounds fit the model
   */
  public IExpr coalescenceCdf(List<? extends IExpr> bounds) {
    CheckedState checked = model.system().heirs(List.copyOf(bounds));
    if (bounds.size() != model.particles()) {
      throw new RefusalException(
          "There are "
              + bounds.size()
              + " bounds for "
              + model.particles()
              + " particles. Give one for each.");
    }
    return answers.of(checked, SurvivorQuestions.distribution(checked.survivors())).get(0);
  }

  /**
   * Runs the annihilating particles and their ghosts, with no determinant.
   *
   * @param state a final state of the model
   * @return Z
   * @throws RefusalException if the model is not discrete, the state does not fit, or the job is
   *     too large
   */
  public IExpr performanceWeight(FinalState state) {
    return options.run(
        "GhostDeterminant gives the same value by formula.",
        job -> {
          DiscreteMotion motion = options.withGhosts(model, job).discrete();
          CheckedState checked = state.in(motion);
          SpacetimeGraph graph = motion.graph(job, checked.positions());
          return sweep(graph, Sweeps.performanceWeight(graph, checked.on(graph)), job);
        });
  }

  /**
   * Returns the weight that particles 1 and 2, 3 and 4, … have merged: by running coalescence on a
   * discrete model, and by the paper's theorem on a continuous one.
   *
   * @return the weight, which is 0 for odd n
   * @throws RefusalException if the model has no ghosts, or the job is too large
   */
  public IExpr pairwiseCoalescenceWeight() {
    if (model.system().withGhosts().onGraph().isEmpty()) {
      return extinctionWeight();
    }
    return options.run(
        "ExtinctionWeight gives the same value by formula.",
        job -> {
          SpacetimeGraph graph = options.withGhosts(model, job).discrete().graph(job);
          return sweep(graph, Sweeps.pairwiseCoalescence(graph), job);
        });
  }

  private IExpr sweep(SpacetimeGraph graph, Computation computation, Job job) {
    return options
        .inResultForm(options.solver(job, Precision.of(graph.weights())).solve(computation), job)
        .get(0);
  }

  private IExpr determinant(FinalState state, BigInteger divisor) {
    CheckedState checked = checked(state);
    return answers
        .of(
            checked,
            GhostQuestions.determinant(
                checked, divisor, options.reference() && model.motion().onGraph().isPresent()))
        .get(0);
  }

  private CheckedState checked(FinalState state) {
    return state.in(model.system().withGhosts());
  }

  private static SortedMap<Integer, IExpr> law(IntUnaryOperator count, List<IExpr> weights) {
    SortedMap<Integer, IExpr> law = new TreeMap<>();
    weights.forEach(weight -> law.put(count.applyAsInt(law.size()), weight));
    return Collections.unmodifiableSortedMap(law);
  }
}
