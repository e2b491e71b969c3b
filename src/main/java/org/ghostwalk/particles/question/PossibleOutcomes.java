package org.ghostwalk.particles.question;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Decides which outcomes are possible at all. No precision can prove a probability zero, and this
 * can.
 *
 * <p>Particles may wait, so an outcome is possible exactly if some neighbours can meet, and those
 * left can then reach their sites in order. Nested meetings add nothing: wherever they can happen,
 * adjacent ones can too. One scan from left to right decides it.
 */
final class PossibleOutcomes {
  private static final long NOBODY = Long.MIN_VALUE;

  /**
   * A scan's progress: survivors placed, ghost pairs born, and the site of a particle whose fate is
   * open.
   */
  private record Scan(int survivors, BigInteger pairs, long open) {}

  /**
   * What is asked for: the survivors' sites, where further ones may be, and the ghosts' sites if
   * they matter.
   */
  private record Wanted(List<Sites> survivors, Sites others, Optional<List<List<Sites>>> ghosts) {}

  private final ParticleSystem system;
  private final Reachability reachability;
  private final List<Long> sources;

  /** Sites with one reach can reach each other, so the first stands for all. */
  private final Map<Sites.Range, Long> representatives = new HashMap<>();

  PossibleOutcomes(ParticleSystem system, Reachability reachability) {
    this.system = system;
    this.reachability = reachability;
    this.sources =
        reachability.sites(system.motion().sources()).stream()
            .map(site -> site.ceiling(-Sites.FAR))
            .toList();
  }

  boolean reaches(int actor, IExpr position) {
    return reaches(sources.get(actor), reachability.sites(List.of(position)).get(0));
  }

  boolean canMeet(int i, int j) {
    return i != j
        && meetingSite(sources.get(Math.min(i, j)), sources.get(Math.max(i, j))).isPresent();
  }

  /** Tells whether exactly so many survivors can be in an interval. */
  boolean allowsCount(int survivors, IExpr window) {
    Sites inside = reachability.sites(List.of(window)).get(0);
    return scan(
        new Wanted(Collections.nCopies(survivors, inside), inside.complement(), Optional.empty()));
  }

  /** Tells whether these positions can hold survivors, with others elsewhere if allowed. */
  boolean allowsSurvivors(List<IExpr> positions, boolean others) {
    return scan(
        new Wanted(
            reachability.sites(positions), others ? Sites.ALL : Sites.NONE, Optional.empty()));
  }

  /** Tells whether all the survivors, however many, can be on these sites. */
  boolean allowsSurvivorsOnlyAt(Sites sites) {
    return scan(new Wanted(List.of(), sites, Optional.empty()));
  }

  boolean allows(CheckedState state) {
    return scan(
        new Wanted(
            reachability.sites(state.survivors()),
            Sites.NONE,
            Optional.of(
                state.pairs().stream()
                    .map(pair -> reachability.sites(List.of(pair.a(), pair.b())))
                    .toList())));
  }

  /**
   * Tells whether consecutive blocks of these sizes can merge, each into an heir at its own place.
   */
  boolean allowsBlocks(List<Integer> sizes, List<IExpr> heirs) {
    List<Sites> places = reachability.sites(heirs);
    int next = 0;
    long last = -Sites.FAR;
    for (int block = 0; block < sizes.size(); block++) {
      long site = sources.get(next);
      if (next > 0 && sources.get(next - 1) == site) {
        return false;
      }
      for (long member : sources.subList(next + 1, next + sizes.get(block))) {
        site = site == NOBODY ? site : meetingSite(site, member).orElse(NOBODY);
      }
      next += sizes.get(block);
      last = site == NOBODY ? Sites.FAR + 1 : leftmost(site, places.get(block), last);
      if (last > Sites.FAR) {
        return false;
      }
    }
    return true;
  }

  /** Keeps, for each progress, the leftmost site that the last survivor can have. */
  private boolean scan(Wanted wanted) {
    if (system.starts().endless()) {
      boolean neverDiesOut =
          !system.reaction().mayAnnihilate()
              && system.loss().isInfinity()
              && !system.motion().boundary().absorbs();
      boolean wantsNobody = wanted.survivors().isEmpty() && wanted.others().ranges().isEmpty();
      return !(neverDiesOut && wantsNobody) && fitsInfiniteSystem(wanted.survivors());
    }
    Map<Scan, Long> states = Map.of(new Scan(0, BigInteger.ZERO, NOBODY), -Sites.FAR);
    for (int first = 0, end = 0; first < sources.size(); first = end) {
      long site = sources.get(first);
      // Particles that share a source react there at once, and leave it empty or occupied.
      boolean empty = true;
      boolean occupied = false;
      for (; end < sources.size() && sources.get(end) == site; end++) {
        boolean present = !system.starts().density(end).equals(F.C0);
        boolean absent = !system.starts().density(end).equals(F.C1);
        states = occupied && wanted.ghosts().isPresent() ? born(states, site, wanted) : states;
        boolean emptied =
            (empty && absent) || (occupied && present && system.reaction().mayAnnihilate());
        occupied = (empty && present) || (occupied && (absent || system.reaction().mayMerge()));
        empty = emptied;
      }
      Map<Scan, Long> next = new HashMap<>(empty ? states : Map.of());
      if (occupied) {
        arrive(states, site, wanted, next);
      }
      states = next;
    }
    return settled(states, wanted).keySet().stream()
        .anyMatch(scan -> scan.survivors() == wanted.survivors().size());
  }

  /** Infinitely many starts can fill any of the sites that their particles reach. */
  private boolean fitsInfiniteSystem(List<Sites> survivors) {
    Sites.Range reached = new Sites.Range(-Sites.FAR, Sites.FAR);
    // The transitions may be those of the cuts, so the particles' own motion is asked.
    if (system.motion() instanceof Reachability particles) {
      List<Sites.Range> starts =
          system.motion().boundary().sitesIn(system.starts().interval().orElseThrow()).ranges();
      reached =
          new Sites.Range(
              particles.reach(starts.get(0).low()).low(),
              particles.reach(Iterables.getLast(starts).high()).high());
    }
    long last = -Sites.FAR;
    for (Sites sites : survivors) {
      last = sites.within(reached).ceiling(last + 1);
    }
    return survivors.isEmpty() || (last <= Sites.FAR && !system.starts().density(0).equals(F.C0));
  }

  /** A particle at a site meets the open one, or takes its place once that is settled. */
  private void arrive(Map<Scan, Long> states, long site, Wanted wanted, Map<Scan, Long> next) {
    settled(states, wanted)
        .forEach((scan, last) -> next.merge(opened(scan, site), last, Math::min));
    states.forEach(
        (scan, last) -> {
          OptionalLong meeting =
              scan.open() == NOBODY ? OptionalLong.empty() : meetingSite(scan.open(), site);
          if (meeting.isPresent() && system.reaction().mayAnnihilate()) {
            born(
                    Map.of(new Scan(scan.survivors(), scan.pairs(), NOBODY), last),
                    meeting.getAsLong(),
                    wanted)
                .forEach((after, at) -> next.merge(after, at, Math::min));
          }
          if (meeting.isPresent() && system.reaction().mayMerge()) {
            next.merge(opened(scan, meeting.getAsLong()), last, Math::min);
          }
        });
  }

  /** Makes the open particle the next survivor wanted, a further one, or the wall's. */
  private Map<Scan, Long> settled(Map<Scan, Long> states, Wanted wanted) {
    Map<Scan, Long> after = new HashMap<>();
    states.forEach(
        (scan, last) -> {
          Scan same = new Scan(scan.survivors(), scan.pairs(), NOBODY);
          if (scan.open() == NOBODY || (last == -Sites.FAR && reachability.isAbsorbedBy(1))) {
            after.merge(same, last, Math::min);
          }
          if (scan.open() != NOBODY && reachability.isAbsorbedBy(-1)) {
            // Nobody survives to the right of one that the right wall has taken.
            after.merge(same, Sites.FAR, Math::min);
          }
          if (scan.open() != NOBODY) {
            after.merge(same, leftmost(scan.open(), wanted.others(), last), Math::min);
            if (scan.survivors() < wanted.survivors().size()) {
              after.merge(
                  new Scan(scan.survivors() + 1, scan.pairs(), NOBODY),
                  leftmost(scan.open(), wanted.survivors().get(scan.survivors()), last),
                  Math::min);
            }
          }
        });
    after.values().removeIf(last -> last > Sites.FAR);
    return after;
  }

  private Map<Scan, Long> born(Map<Scan, Long> before, long site, Wanted wanted) {
    if (wanted.ghosts().isEmpty()) {
      return before;
    }
    Map<Scan, Long> after = new HashMap<>();
    for (int j = 0; j < wanted.ghosts().get().size(); j++) {
      int pair = j;
      if (wanted.ghosts().get().get(j).stream().allMatch(ghost -> reaches(site, ghost))) {
        before.forEach(
            (scan, last) -> {
              if (!scan.pairs().testBit(pair)) {
                after.merge(
                    new Scan(scan.survivors(), scan.pairs().setBit(pair), scan.open()),
                    last,
                    Math::min);
              }
            });
      }
    }
    return after;
  }

  private Scan opened(Scan scan, long site) {
    return new Scan(
        scan.survivors(),
        scan.pairs(),
        representatives.computeIfAbsent(reachability.reach(site), range -> site));
  }

  /**
   * Returns the first of some sites after the last that a particle can reach, or more than {@link
   * Sites#FAR}.
   */
  private long leftmost(long from, Sites sites, long last) {
    Sites.Range reach = reachability.reach(from);
    long site = sites.ceiling(Math.max(last + 1, reach.low()));
    return site <= reach.high() ? site : Sites.FAR + 1;
  }

  /** Any site between the two that both can reach will do, for those sites can reach each other. */
  private OptionalLong meetingSite(long x, long y) {
    long site = Math.max(x, reachability.reach(y).low());
    return site <= reachability.reach(x).high() ? OptionalLong.of(site) : OptionalLong.empty();
  }

  private boolean reaches(long x, Sites sites) {
    return leftmost(x, sites, -Sites.FAR) <= Sites.FAR;
  }
}
