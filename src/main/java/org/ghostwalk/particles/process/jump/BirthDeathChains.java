package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.modes.ChainModes;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time chains on the states 0 … m, with a birth rate and a death rate for each. */
public record BirthDeathChains(BirthDeathRates process, Setting setting)
    implements Motion, Reachability {
  /** Checks the parameters and sorts the sources. */
  public static BirthDeathChains of(
      List<IExpr> sources, IExpr time, List<IExpr> births, List<IExpr> deaths) {
    return BirthDeathRates.of(births, deaths).in(Setting.inContinuousTime(sources, time));
  }

  List<IExpr> births() {
    return process.births();
  }

  List<IExpr> deaths() {
    return process.deaths();
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    return Optional.of(new BallLaw(reader -> new ChainTransitions(this, reader), this, 0));
  }

  @Override
  public Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return Optional.of(() -> ChainModes.of(births(), deaths(), time(), sources(), job));
  }

  @Override
  public long capacity(IExpr interval) {
    return Sites.of(interval).count(new Sites.Range(0, births().size() - 1L), 1, 0);
  }

  @Override
  public Sites.Range reach(long site) {
    int low = (int) site;
    int high = (int) site;
    while (!time().equals(F.C0) && !deaths().get(low).equals(F.C0)) {
      low--;
    }
    while (!time().equals(F.C0) && !births().get(high).equals(F.C0)) {
      high++;
    }
    return new Sites.Range(low, high);
  }

  @Override
  public List<IExpr> sites(Job job) {
    return Sites.between(0, births().size() - 1L).list(job);
  }

  @Override
  public Sites support(SiteFunction g) {
    return new Sites(
        IntStream.range(0, births().size())
            .filter(y -> !Symja.exact(g.at(F.ZZ(y))).equals(F.C0))
            .mapToObj(y -> new Sites.Range(y, y))
            .toList());
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.site(given, false);
  }

  @Override
  public PlotRange plotRange(Job job) {
    return PlotRange.of(PlotRange.Kind.SITES, sites(job));
  }
}
