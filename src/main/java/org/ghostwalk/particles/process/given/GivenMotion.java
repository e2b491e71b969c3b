package org.ghostwalk.particles.process.given;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.brownian.Continuum;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Particles that move by the user's own functions. Each value is asked for once. */
final class GivenMotion implements Motion {
  private final GivenProcess process;
  private final Setting setting;
  private final Map<IExpr, List<IExpr>> columns = new ConcurrentHashMap<>();
  private final Supplier<Optional<SkewMatrix<IExpr>>> meetings =
      Suppliers.memoize(this::tabulateMeetings);

  GivenMotion(GivenProcess process, Setting setting) {
    this.process = process;
    this.setting = setting;
  }

  @Override
  public GivenProcess process() {
    return process;
  }

  @Override
  public Setting setting() {
    return setting;
  }

  @Override
  public IExpr position(IExpr given) {
    if (given.isAST(S.Interval)) {
      throw noSums();
    }
    return Line.real(given, "A position");
  }

  @Override
  public Precision precision() {
    return setting.precision().with(Precision.of(values(List.of())));
  }

  @Override
  public Precision precisionOf(List<IExpr> positions) {
    return Precision.of(positions)
        .with(Precision.of(values(Lists.transform(positions, this::position))));
  }

  @Override
  public Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return Optional.of(
        () ->
            (sources, boundary) ->
                new TransitionSource() {
                  @Override
                  public <E> Transitions<E> in(ExpressionReader<E> reader) {
                    return new Law<>(reader);
                  }
                });
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    return values(positions).stream().map(Symja::exact).allMatch(Constants::isKnown)
        ? Optional.of(new BallLaw(Law::new, new Continuum(Boundary.NONE, Boundary.NONE), 0))
        : Optional.empty();
  }

  @Override
  public PlotRange plotRange(Job job) {
    throw noSums();
  }

  private List<IExpr> values(List<IExpr> positions) {
    return Stream.concat(
            positions.stream().flatMap(y -> weights(y).stream()),
            meetings.get().stream()
                .flatMap(
                    a ->
                        Integers.subsets(actors(), 2).stream()
                            .map(two -> a.upper(two.get(0), two.get(1)))))
        .toList();
  }

  private List<IExpr> weights(IExpr y) {
    return columns.computeIfAbsent(
        y,
        key ->
            sources().stream()
                .map(x -> checked(process.transition(), x, y, "The weight of going from %s to %s"))
                .toList());
  }

  private Optional<SkewMatrix<IExpr>> tabulateMeetings() {
    Job.standard().require(1e4 * actors() * actors(), 0);
    return process
        .meeting()
        .map(
            a ->
                new SkewMatrix<>(
                    actors(),
                    (i, j) ->
                        sources().get(i).equals(sources().get(j))
                            ? F.C1
                            : checked(
                                a,
                                sources().get(i),
                                sources().get(j),
                                "The chance of meeting from %s and %s")));
  }

  private static IExpr checked(BinaryOperator<IExpr> function, IExpr x, IExpr y, String what) {
    IExpr value = function.apply(x, y);
    Line.real(value, what.formatted(Symja.show(x), Symja.show(y)));
    return value;
  }

  private static RefusalException noSums() {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "This needs sums or integrals over the positions of a process of your own, which Ghostwalk"
            + " does not take. Ask about single positions of all the survivors, or about their"
            + " number: SurvivorWeight, GhostDeterminant, ExtinctionWeight or SurvivorCountLaw.");
  }

  private final class Law<E> implements Transitions<E> {
    private final ExpressionReader<E> reader;

    Law(ExpressionReader<E> reader) {
      this.reader = reader;
    }

    @Override
    public ExpressionReader<E> reader() {
      return reader;
    }

    @Override
    public List<E> column(IExpr position) {
      return reader.read(weights(position));
    }

    @Override
    public List<E> totals() {
      return Collections.nCopies(actors(), ring().one());
    }

    @Override
    public SkewMatrix<E> pairwise() {
      return meetings
          .get()
          .or(
              () ->
                  Optional.of(new SkewMatrix<IExpr>(actors(), (i, j) -> F.C0))
                      .filter(any -> actors() < 2))
          .orElseThrow(
              () ->
                  new RefusalException(
                      "This question needs the chance a[x,y] that two particles meet. Give it after"
                          + " w, as in MarkovParticles[xs,w,a]."))
          .map(reader::read);
    }

    @Override
    public List<E> below(IExpr position) {
      throw noSums();
    }

    @Override
    public Weighted<E> weighted(SiteFunction g) {
      throw noSums();
    }

    @Override
    public Weighted<E> within(IExpr interval) {
      throw noSums();
    }
  }
}
