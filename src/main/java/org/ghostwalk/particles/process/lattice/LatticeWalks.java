package org.ghostwalk.particles.process.lattice;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.exchange.text.Typeset.Run;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.WeightWarnings;
import org.ghostwalk.particles.process.boundary.BoundedLaw;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.modes.Walk;
import org.ghostwalk.particles.process.transition.DisplacementLaw;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Walks on ℤ with steps ±1. At a reflecting wall both steps lead away from it. */
public record LatticeWalks(LatticeSteps process, Setting setting) implements DiscreteMotion {
  /** The weight of the step from x at time t to y. */
  public interface Weights {
    IExpr at(long t, long x, long y);

    /** Returns the steps that a walker can take. */
    default List<Integer> steps() {
      return List.of(-1, 1);
    }

    /** Returns the weights from the right step to the left one; none if they vary. */
    default List<IExpr> constant() {
      return List.of();
    }

    /** Returns the ways on from a site at a time, in exact form. */
    default List<Moves.Move> moves(long t, long x) {
      return Lists.reverse(steps()).stream()
          .map(step -> new Moves.Move(step, Symja.evaluate(Symja.exact(at(t, x, x + step)))))
          .toList();
    }

    /**
     * Returns the total of the ways on from a site. Weights that vary are taken for probabilities.
     */
    default IExpr either() {
      return F.C1;
    }
  }

  /** The same two weights everywhere. */
  public record Homogeneous(IExpr right, IExpr left) implements Weights {
    @Override
    public IExpr at(long t, long x, long y) {
      return y > x ? right : left;
    }

    @Override
    public List<IExpr> constant() {
      return List.of(right, left);
    }

    @Override
    public IExpr either() {
      return Symja.expand(Symja.plus(exact().right, exact().left));
    }

    /** Returns the weights p and 1 − p, with the subtraction left for the ring to do exactly. */
    public static Homogeneous biased(IExpr p) {
      return new Homogeneous(p, Symja.plus(F.C1, F.Times(F.CN1, p)));
    }

    /** Returns how many times likelier a displacement is than its opposite. */
    IExpr odds(IExpr displacement) {
      return right.equals(left) ? F.C1 : F.Power(F.Divide(right, left), displacement);
    }

    /** Returns the same weights, exact and evaluated. */
    Homogeneous exact() {
      return new Homogeneous(Symja.evaluate(Symja.exact(right)), Symja.evaluate(Symja.exact(left)));
    }
  }

  /** Checks the parameters and sorts the sources. */
  public static LatticeWalks of(List<? extends IExpr> sources, IExpr time, Weights weights) {
    return new LatticeSteps(weights).in(Setting.of(sources, time));
  }

  Weights weights() {
    return process.weights();
  }

  /** Returns the number of steps, refusing a symbolic one. */
  long steps() {
    if (!time().isInteger()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Ghostwalk has no closed form for this in the symbolic number of steps "
              + Symja.show(time())
              + ". Give a number. A symbol needs the same weights at every step, and no infinite"
              + " start but the whole line.");
    }
    return Symja.integer(time(), "The number of steps");
  }

  /** Returns the sources, refusing symbolic ones. */
  List<Long> starts() {
    return sources().stream().map(x -> Symja.integer(x, "A starting position")).toList();
  }

  @Override
  public Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return weights() instanceof Homogeneous same
            && isSymbolic()
            && !boundary().isFinite()
            && hasImages()
        ? Optional.of(() -> new BinomialForm(this, same.exact(), positions, job))
        : Optional.empty();
  }

  @Override
  public Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return weights() instanceof Homogeneous same
            && boundary().isFinite()
            && isSymbolic()
            && setting.suitsModes()
        ? Optional.of(
            () -> {
              requirePlanar(job);
              return new Walk(
                      same.exact().right(), same.exact().left(), time(), /* inSteps= */ true)
                  .within(boundary(), sources(), job);
            })
        : Optional.empty();
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    return weights() instanceof Homogeneous same && LongWalks.suit(this, same, positions)
        ? Optional.of(
            new BallLaw(
                reader -> BoundedLaw.of(new LongWalks(this, same, reader), sources(), boundary()),
                Reachability.within(boundary()),
                DisplacementLaw.spread(sources(), (double) steps())))
        : Optional.empty();
  }

  @Override
  public Optional<Removals> removals() {
    process.requireParityKeptWithin(boundary());
    return isSymbolic() ? Optional.empty() : Optional.of(new LatticeRemovals(this));
  }

  /** Tells whether the boundary is a sum of images of the free law. A wall needs equal weights. */
  boolean hasImages() {
    return weights() instanceof Homogeneous same
        && (boundary().walls().isEmpty() || same.exact().right().equals(same.exact().left()));
  }

  @Override
  public TransitionSource transitions(Job job, List<IExpr> positions, boolean reference) {
    process.requireParityKeptWithin(boundary());
    if (reference
        || !hasImages()
        || !evidentlyPlanar()
        || !(weights() instanceof Homogeneous same)) {
      return boundary().isPeriodic() || boundary().absorbs()
          ? tabled(job)
          : GraphTransitions.of(
              graph(job, positions.stream().filter(y -> !y.isInterval()).toList()));
    }
    List<IExpr> starts = Lists.transform(starts(), F::ZZ);
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return BoundedLaw.of(new LatticeLaw<>(LatticeWalks.this, same, reader), starts, boundary());
      }

      @Override
      public boolean losesMass() {
        return steps() > 0
            && WeightWarnings.loseMass(Stream.of(List.of(same.right(), same.left())));
      }
    };
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(process.weightWarnings());
    boundary()
        .period()
        .filter(length -> !BinomialBasis.ifEven(Symja.expand(length)).isNumber())
        .ifPresent(
            length ->
                warnings.add(
                    "The ring's length "
                        + Symja.show(length)
                        + " is taken to be even. An odd value makes the answer wrong."));
    return warnings;
  }

  @Override
  public Optional<Run> draw(Job job, ToIntFunction<List<IExpr>> choice) {
    return weights() instanceof Homogeneous && boundary().isNone()
        ? new LatticeGraph(this).draw(job, choice)
        : Optional.empty();
  }

  @Override
  public List<IExpr> sites(Job job) {
    return isSymbolic() ? List.of() : finalSites(job);
  }

  private List<IExpr> finalSites(Job job) {
    job.require(Math.pow((double) steps(), 2), 0);
    return Lists.transform(new LatticeGraph(this).sitesAt(steps()), F::ZZ);
  }

  @Override
  public PlotRange plotRange(Job job) {
    return PlotRange.of(PlotRange.Kind.SITES, finalSites(job));
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary().integerPosition(given, isSymbolic());
  }

  @Override
  public long capacity(IExpr interval) {
    IExpr first = sources().isEmpty() ? F.C0 : sources().get(0);
    return IntStream.of(0, 1)
        .filter(
            residue ->
                time().isInfinity()
                    || !BinomialBasis.ifEven(Symja.expand(F.Plus(time(), first, F.ZZ(residue))))
                        .isZero())
        .mapToLong(
            residue ->
                Sites.of(interval).count(boundary().sites(), evidentlyPlanar() ? 2 : 1, residue))
        .max()
        .orElseThrow();
  }

  @Override
  public Optional<Cuts> cuts(IExpr starts, List<IExpr> positions, Job job) {
    process.requireParityKeptWithin(boundary());
    Sites occupied = boundary().sitesIn(starts);
    if (weights() instanceof Homogeneous && occupied.equals(Sites.ALL)) {
      return Optional.empty();
    }
    Cuts.Grid grid = new Cuts.Grid(boundary().sites(), 2, steps());
    Boundary walls = grid.walls(boundary());
    Weights back =
        weights() instanceof Homogeneous same
            ? new Homogeneous(/* right= */ same.left(), /* left= */ same.right())
            : this::backwards;
    return Optional.of(
        new Cuts(
            new LatticeWalks(
                new LatticeSteps(back),
                setting.from(grid.cutsBeside(positions, walls, job)).within(walls)),
            grid,
            occupied));
  }

  /** A cut steps to the right where a particle has stepped to the left. */
  private IExpr backwards(long t, long x, long y) {
    if (boundary().walls().stream().anyMatch(wall -> wall.absorbs() && wall.site() == x)) {
      return F.C1D2;
    }
    long then = steps() - 1 - t;
    List<IExpr> ways = List.of(weights().at(then, x, x - 1), weights().at(then, x, x + 1));
    DiscreteMotion.requireLaw(ways, "at {" + then + "," + x + "}");
    return ways.get(y > x ? 0 : 1);
  }

  @Override
  public boolean evidentlyNonNegative() {
    return evidentlyPlanar()
        && weights() instanceof Homogeneous same
        && same.exact().constant().stream().allMatch(w -> w.isRational() && !w.isNegative());
  }

  @Override
  public boolean evidentlyPlanar() {
    return process.keepsParityWithin(boundary()) && ofOtherParity().isEmpty();
  }

  @Override
  public void requirePlanar(Job job) {
    process.requireParityKeptWithin(boundary());
    ofOtherParity()
        .ifPresent(
            other -> {
              throw new RefusalException(
                  "The starting positions "
                      + Symja.show(sources().get(0))
                      + " and "
                      + Symja.show(other)
                      + (isSymbolic() && !other.isInteger() ? " may" : "")
                      + " have mixed parity, so the walkers can swap without meeting and the"
                      + " formulas do not hold. Start all on even sites or all on odd ones, as 0"
                      + " and 2*d are, or use ContinuousWalks."
                      + Planarity.BY_CHAIN);
            });
  }

  @Override
  public void requireProbabilities(Job job) {
    if (!weights().constant().isEmpty()) {
      DiscreteMotion.requireLaw(weights().constant(), "of a step");
    } else {
      DiscreteMotion.super.requireProbabilities(job);
    }
  }

  @Override
  public SpacetimeGraph graph(Job job, List<IExpr> positions) {
    return new LatticeGraph(this).build(job, positions);
  }

  /**
   * Returns the transitions from a graph: the one with its walls, or the line that covers a ring.
   */
  private TransitionSource tabled(Job job) {
    long length = boundary().sites().high() + 1;
    Weights repeated =
        (t, x, y) -> weights().at(t, Math.floorMod(x, length), Math.floorMod(x, length) + y - x);
    SpacetimeGraph graph =
        (boundary().isPeriodic()
                ? new LatticeWalks(new LatticeSteps(repeated), setting.within(Boundary.NONE))
                : this)
            .graph(job);
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        WeightTable<E> table = new GraphTransitions<>(graph, reader).table();
        return boundary().isPeriodic()
            ? BoundedLaw.of(CoverLaw.of(LatticeWalks.this, reader, table), sources(), boundary())
            : new WallTable<>(reader, table, boundary());
      }

      @Override
      public Precision precision() {
        return Precision.of(graph.weights());
      }
    };
  }

  @Override
  public boolean isSymbolic() {
    return !time().isInteger()
        || !Symja.isConstant(boundary().high())
        || !sources().stream().allMatch(IExpr::isInteger);
  }

  private Optional<IExpr> ofOtherParity() {
    return sources().stream()
        .filter(
            x ->
                (x instanceof IInteger a && sources().get(0) instanceof IInteger b)
                    ? a.isEven() != b.isEven()
                    : !BinomialBasis.ifEven(Symja.expand(F.Subtract(x, sources().get(0)))).isOne())
        .findFirst();
  }
}
