package org.ghostwalk.particles.question;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.formula.SurvivorLaws;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.reaction.Outcomes;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/** The survivors' laws, read off the list of all outcomes. */
record ListedLaws<E>(ParticleSystem system, Outcomes<E> outcomes, ExpressionReader<E> reader)
    implements SurvivorLaws<E> {
  @Override
  public E weight(List<IExpr> places) {
    List<Predicate<IExpr>> holds = places.stream().map(this::holding).toList();
    return outcomes.chance(
        outcome ->
            outcome.survivors().size() == places.size()
                && IntStream.range(0, places.size())
                    .allMatch(i -> holds.get(i).test(outcome.survivors().get(i))));
  }

  @Override
  public List<E> countLaw() {
    List<E> law = outcomes.law(outcome -> outcome.survivors().size(), system.motion().actors());
    return system.counts().stream().map(law::get).toList();
  }

  @Override
  public List<E> windowLaw(IExpr window, int most, int digits) {
    Predicate<IExpr> inside = holding(window);
    return outcomes.law(outcome -> (int) outcome.survivors().stream().filter(inside).count(), most);
  }

  @Override
  public E product(SiteFunction g) {
    Ring<E> ring = outcomes.ring();
    Sum<E> sum = ring.sum();
    outcomes
        .weights()
        .forEach(
            (outcome, weight) ->
                sum.add(
                    1,
                    weight,
                    ring.product(reader.read(Lists.transform(outcome.survivors(), g::at)))));
    if (!ring.isZero(outcomes.lacking())) {
      sum.add(1, outcomes.lacking(), ring.power(bound(g), system.motion().actors()));
    }
    return sum.total();
  }

  @Override
  public E correlation(List<IExpr> positions) {
    positions.forEach(this::holding);
    return outcomes.chance(outcome -> outcome.survivors().containsAll(positions));
  }

  private Predicate<IExpr> holding(IExpr place) {
    if (!system.motion().space().isOnLine()) {
      return place::equals;
    }
    Sites sites = Sites.of(place);
    return site -> sites.contains(site.toLongDefault());
  }

  /** Returns a number that is at least 1, and at least the size of every value of a function. */
  private E bound(SiteFunction g) {
    Motion motion = system.motion();
    Job job = reader.ring().job();
    List<IExpr> values =
        motion.capacity(Line.EVERYWHERE) < Sites.FAR
            ? Lists.transform(
                motion.boundary().isNone()
                    ? motion.sites(job)
                    : new Sites(List.of(motion.boundary().sites())).list(job),
                g::at)
            : g.values(job);
    Sum<E> sum = reader.ring().sum().add(reader.ring().one());
    reader.read(values).forEach(value -> sum.add(1, value, value));
    return sum.total();
  }
}
