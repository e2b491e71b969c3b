package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.changed.ChangedProcess;
import org.ghostwalk.particles.process.given.GivenProcess;
import org.ghostwalk.particles.process.jump.SiteRates;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Models of further processes: other diffusions, rates that depend on the site, and your own. The
 * basic ones come from {@link Model}.
 */
public final class Processes {
  private Processes() {}

  /**
   * Returns Ornstein–Uhlenbeck motions, dX = θ(μ − X)dt + σ dB.
   *
   * @param starts real points; symbolic ones are taken in the order listed
   * @param time zero or more
   * @param mean μ
   * @param volatility σ
   * @param reversion θ
   * @return the model
   * @throws RefusalException if a parameter is not real, or is negative where it may not be
   */
  public static Model ornsteinUhlenbeckMotions(
      List<? extends IExpr> starts, IExpr time, IExpr mean, IExpr volatility, IExpr reversion) {
    return Model.of(
        ChangedProcess.ornsteinUhlenbeck(mean, volatility, reversion)
            .in(Setting.inContinuousTime(starts, time)),
        starts,
        Recipe.of("Processes.ornsteinUhlenbeckMotions", starts, time, mean, volatility, reversion));
  }

  /**
   * Returns geometric Brownian motions, dX = μX dt + σX dB.
   *
   * @param starts positive points
   * @param time zero or more
   * @param drift μ
   * @param volatility σ
   * @return the model
   * @throws RefusalException if a start is not positive, or the time or σ is negative
   */
  public static Model geometricBrownianMotions(
      List<? extends IExpr> starts, IExpr time, IExpr drift, IExpr volatility) {
    return Model.of(
        ChangedProcess.geometric(drift, volatility).in(Setting.inContinuousTime(starts, time)),
        starts,
        Recipe.of("Processes.geometricBrownianMotions", starts, time, drift, volatility));
  }

  /**
   * Returns Brownian bridges that all end at one point.
   *
   * @param starts real points; symbolic ones are taken in the order listed
   * @param time before the horizon
   * @param end the point
   * @param horizon the time at which they are there
   * @return the model
   * @throws RefusalException if the time is not before the horizon
   */
  public static Model brownianBridges(
      List<? extends IExpr> starts, IExpr time, IExpr end, IExpr horizon) {
    return Model.of(
        ChangedProcess.bridge(end, horizon).in(Setting.inContinuousTime(starts, time)),
        starts,
        Recipe.of("Processes.brownianBridges", starts, time, end, horizon));
  }

  /**
   * Returns a process of your own, for ghosts and for the outcomes in which nobody dies. It must
   * meet the assumptions in the manual, which cannot be checked.
   *
   * @param starts real points; symbolic ones are taken in the order listed
   * @param transition gives the density or the probability of going from x to y
   * @return the model
   * @throws RefusalException if a start is not real
   */
  public static Model markovParticles(
      List<? extends IExpr> starts, BinaryOperator<IExpr> transition) {
    return Model.of(
        new GivenProcess(transition, Optional.empty()).from(starts),
        starts,
        Recipe.of("Processes.markovParticles", starts, transition));
  }

  /**
   * Returns a process of your own, for extinction, count laws and survivor weights too.
   *
   * @param starts real points; symbolic ones are taken in the order listed
   * @param transition gives the density or the probability of going from x to y
   * @param meeting gives the chance that particles from x &lt; y meet
   * @return the model
   * @throws RefusalException if a start is not real
   */
  public static Model markovParticles(
      List<? extends IExpr> starts,
      BinaryOperator<IExpr> transition,
      BinaryOperator<IExpr> meeting) {
    return Model.of(
        new GivenProcess(transition, Optional.of(meeting)).from(starts),
        starts,
        Recipe.of("Processes.markovParticles", starts, transition, meeting));
  }

  /**
   * Returns continuous-time walks whose rates depend on the site. Answers need digits.
   *
   * @param starts integers
   * @param time zero or more
   * @param right gives the rate of a jump to the right from a site
   * @param left gives that of a jump to the left
   * @return the model
   * @throws RefusalException if a start is no integer, or the time is negative
   */
  public static Model continuousWalks(
      List<? extends IExpr> starts,
      IExpr time,
      LongFunction<IExpr> right,
      LongFunction<IExpr> left) {
    return Model.of(
        SiteRates.walks(starts, time, right, left, -Sites.FAR),
        starts,
        Recipe.of("Processes.continuousWalks", starts, time, right, left));
  }

  /**
   * Returns birth–death chains with no last state. Answers need digits.
   *
   * @param starts natural numbers
   * @param time zero or more
   * @param births gives the birth rate of a state
   * @param deaths gives the death rate of a positive state
   * @return the model
   * @throws RefusalException if a start is no natural number, or the time is negative
   */
  public static Model birthDeathChains(
      List<? extends IExpr> starts,
      IExpr time,
      LongFunction<IExpr> births,
      LongFunction<IExpr> deaths) {
    return Model.of(
        SiteRates.walks(starts, time, births, deaths, 0),
        starts,
        Recipe.of("Processes.birthDeathChains", starts, time, births, deaths));
  }
}
