package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The process of a walk on the integers whose rates depend on the site.
 *
 * @param lowest the site from which there is no jump to the left; −{@link Sites#FAR} for none
 */
public record SiteRates(
    LongFunction<IExpr> right, LongFunction<IExpr> left, long lowest, Precision precision)
    implements ParticleProcess {
  /** Returns the walks from some starts. The rates there tell their precision. */
  public static Motion walks(
      List<? extends IExpr> starts,
      IExpr time,
      LongFunction<IExpr> right,
      LongFunction<IExpr> left,
      long lowest) {
    Setting setting = Setting.inContinuousTime(starts, time);
    List<IExpr> seen =
        starts.stream()
            .mapToLong(x -> Symja.integer(x, "A starting position"))
            .filter(x -> x >= lowest)
            .boxed()
            .flatMap(x -> Stream.of(right.apply(x), x > lowest ? left.apply(x) : F.C0))
            .toList();
    return new SiteRates(right, left, lowest, Precision.of(seen)).in(setting);
  }

  /** Returns the checked rate of a jump to the right (1) or to the left (−1). */
  IExpr rate(long site, int step) {
    if (site + step < lowest) {
      return F.C0;
    }
    IExpr given = (step > 0 ? right : left).apply(site);
    String what = "The rate " + (step > 0 ? "up" : "down") + " from the site " + site;
    IExpr rate = Line.real(given, what);
    if (!Constants.isKnown(rate) || Digits.sign(rate).orElse(-1) < 0) {
      throw new RefusalException(
          what
              + " is "
              + Symja.show(given)
              + (Constants.isKnown(rate)
                  ? ", which is negative. Give zero or more at every site, as Max[0,…] does."
                  : ". Give a number at every site."));
    }
    return rate;
  }

  @Override
  public Space space() {
    return Space.INTEGERS;
  }

  @Override
  public Motion in(Setting setting) {
    Setting checked = setting.onIntegers();
    if (checked.sources().stream().anyMatch(x -> x.toLongDefault() < lowest)) {
      throw new RefusalException(
          "The start "
              + checked.sources().get(0)
              + " is outside the chain. Use a state from "
              + lowest
              + " on.");
    }
    return new SiteWalks(this, checked);
  }

  @Override
  public Optional<Moves> moves() {
    return Optional.of(
        new Moves(false, Optional.empty(), site -> Moves.ofWalk(rate(site, 1), rate(site, -1))));
  }

  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    if (lowest > -Sites.FAR) {
      ParticleProcess.super.requireLawWithin(boundary);
    }
    boundary.sites();
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    Sites starts = boundary.sitesIn(interval).within(new Sites.Range(lowest, Sites.FAR));
    if (!starts.isBounded()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "With rates that depend on the site, nothing bounds what comes in from far away. Give"
              + " finitely many starts.");
    }
    return starts.asStarts(1);
  }
}
