package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Routes;
import org.ghostwalk.particles.process.Stationary;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time chains on the states 0 … m, with a birth rate and a death rate for each. */
public record BirthDeathChains(
    List<IExpr> sources, IExpr time, List<IExpr> births, List<IExpr> deaths, Precision precision)
    implements Motion, Reachability {
  /** Checks the parameters and sorts the sources. */
  public static BirthDeathChains of(
      List<IExpr> sources, IExpr time, List<IExpr> births, List<IExpr> deaths) {
    if (births.size() != deaths.size() || births.isEmpty()) {
      throw new RefusalException(
          "There are "
              + births.size()
              + " birth rates and "
              + deaths.size()
              + " death rates. Give one of each for every state 0…m.");
    }
    List<IExpr> up = births.stream().map(rate -> Line.nonNegative(rate, "A birth rate")).toList();
    List<IExpr> down = deaths.stream().map(rate -> Line.nonNegative(rate, "A death rate")).toList();
    int last = up.size() - 1;
    if (!up.get(last).equals(F.C0) || !down.get(0).equals(F.C0)) {
      throw new RefusalException(
          (down.get(0).equals(F.C0)
                  ? "The birth rate " + Symja.show(births.get(last)) + " of the last state"
                  : "The death rate " + Symja.show(deaths.get(0)) + " of state 0")
              + " leaves the state space 0…"
              + last
              + ". Make it 0, or add a state.");
    }
    return new BirthDeathChains(
        sources.stream().map(x -> start(x, last)).sorted().toList(),
        Line.time(time),
        up,
        down,
        Precision.of(births).with(Precision.of(deaths)).with(Precision.of(List.of(time))));
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    if (!routes.wantsDigits() || !isNumeric()) {
      throw new RefusalException(
          RefusalException.Kind.NEEDS_DIGITS, "Ghostwalk has no closed form for BirthDeathChains.");
    }
    return routes.inBalls(reader -> new ChainTransitions(this, reader), this, 0);
  }

  @Override
  public boolean isNumeric() {
    return Stream.of(List.of(time), births, deaths)
        .flatMap(List::stream)
        .allMatch(Symja::isConstant);
  }

  @Override
  public Motion filling(IExpr interval) {
    return new BirthDeathChains(
        Sites.of(interval).within(new Sites.Range(0, births.size() - 1L)).asStarts(1),
        time,
        births,
        deaths,
        precision);
  }

  @Override
  public long capacity(IExpr interval) {
    return Sites.of(interval).count(new Sites.Range(0, births.size() - 1L), 1, 0);
  }

  @Override
  public Sites.Range reach(long site) {
    int low = (int) site;
    int high = (int) site;
    while (!time.equals(F.C0) && !deaths.get(low).equals(F.C0)) {
      low--;
    }
    while (!time.equals(F.C0) && !births.get(high).equals(F.C0)) {
      high++;
    }
    return new Sites.Range(low, high);
  }

  @Override
  public List<IExpr> sites(Job job) {
    return Sites.between(0, births.size() - 1L).list(job);
  }

  @Override
  public Sites support(SiteFunction g) {
    return new Sites(
        IntStream.range(0, births.size())
            .filter(y -> !Symja.exact(g.at(F.ZZ(y))).equals(F.C0))
            .mapToObj(y -> new Sites.Range(y, y))
            .toList());
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.site(given, false);
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return new BirthDeathChains(
        List.of(start(x, births.size() - 1)), time, births, deaths, precision);
  }

  @Override
  public Optional<Stationary> stationary() {
    return Optional.of(
        new Stationary(
            time,
            t -> new BirthDeathChains(sources, t, births, deaths, precision),
            1,
            Optional.empty(),
            site -> Stationary.moves(births.get((int) site), deaths.get((int) site))));
  }

  @Override
  public PlotRange plotRange(Job job) {
    return PlotRange.of(PlotRange.Kind.SITES, sites(job));
  }

  private static IExpr start(IExpr given, int last) {
    long state = Symja.integer(given, "A starting state");
    if (state < 0 || state > last) {
      throw new RefusalException(
          "The start " + state + " is outside the chain. Use a state in 0…" + last + ".");
    }
    return given;
  }
}
