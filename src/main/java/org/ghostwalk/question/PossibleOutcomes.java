package org.ghostwalk.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.Reachability;
import org.ghostwalk.reaction.CheckedState;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Decides which outcomes of a continuous-time process are possible at all. No precision can prove a
 * probability zero, and this can.
 *
 * <p>Particles may wait, so an outcome is possible exactly if some neighbours can meet in pairs and
 * the others can then reach their sites in order. Nested pairs add nothing: wherever they can meet,
 * adjacent pairs can too. Brownian motion has the support of a walk that can go anywhere.
 */
final class PossibleOutcomes {
  /** The progress of a scan from left to right: survivors placed, and ghost pairs born. */
  private record Scan(int survivors, BigInteger pairs) {}

  private final Reachability reachability;
  private final List<Long> sources;

  PossibleOutcomes(Motion motion, Reachability reachability) {
    this.reachability = reachability;
    this.sources = sites(motion.sources()).stream().map(site -> site.ceiling(-Sites.FAR)).toList();
  }

  boolean reaches(int actor, IExpr position) {
    return reaches(sources.get(actor), sites(List.of(position)).get(0));
  }

  boolean canMeet(int i, int j) {
    return i != j
        && meetingSite(sources.get(Math.min(i, j)), sources.get(Math.max(i, j))).isPresent();
  }

  boolean allowsCount(int survivors) {
    return scan(Collections.nCopies(survivors, Sites.ALL), false, Optional.empty());
  }

  /** Tells whether these positions can hold survivors, with others elsewhere if allowed. */
  boolean allowsSurvivors(List<IExpr> positions, boolean others) {
    return scan(sites(positions), others, Optional.empty());
  }

  /** Tells whether all the survivors, however many, can be on these sites. */
  boolean allowsSurvivorsOnlyAt(Sites sites) {
    return IntStream.rangeClosed(0, sources.size())
        .anyMatch(s -> scan(Collections.nCopies(s, sites), false, Optional.empty()));
  }

  boolean allows(CheckedState outcome) {
    return scan(
        sites(outcome.survivors()),
        false,
        Optional.of(
            outcome.pairs().stream().map(pair -> sites(List.of(pair.a(), pair.b()))).toList()));
  }

  /** Keeps, for each progress, the leftmost site that the last survivor can have. */
  private boolean scan(List<Sites> wanted, boolean others, Optional<List<List<Sites>>> ghosts) {
    Map<Scan, Long> start = Map.of(new Scan(0, BigInteger.ZERO), -Sites.FAR);
    List<Long> live = new ArrayList<>();
    for (long x : sources) {
      if (!live.isEmpty() && live.get(live.size() - 1) == x) {
        // Particles that share a source annihilate there at once.
        live.remove(live.size() - 1);
        start = afterMeeting(start, x, ghosts);
      } else {
        live.add(x);
      }
    }
    List<Map<Scan, Long>> after = new ArrayList<>(List.of(start));
    for (int i = 0; i < live.size(); i++) {
      Sites.Range reach = reach(live.get(i));
      Map<Scan, Long> next = new HashMap<>();
      after
          .get(i)
          .forEach(
              (scan, last) -> {
                long free = Math.max(last + 1, reach.low());
                if (scan.survivors() < wanted.size()
                    && wanted.get(scan.survivors()).ceiling(free) <= reach.high()) {
                  next.merge(
                      new Scan(scan.survivors() + 1, scan.pairs()),
                      wanted.get(scan.survivors()).ceiling(free),
                      Math::min);
                }
                if (others && free <= reach.high()) {
                  next.merge(scan, free, Math::min);
                }
              });
      OptionalLong site = i == 0 ? OptionalLong.empty() : meetingSite(live.get(i - 1), live.get(i));
      if (site.isPresent()) {
        afterMeeting(after.get(i - 1), site.getAsLong(), ghosts)
            .forEach((scan, last) -> next.merge(scan, last, Math::min));
      }
      after.add(next);
    }
    return after.get(live.size()).keySet().stream()
        .anyMatch(scan -> scan.survivors() == wanted.size());
  }

  private Map<Scan, Long> afterMeeting(
      Map<Scan, Long> before, long site, Optional<List<List<Sites>>> ghosts) {
    if (ghosts.isEmpty()) {
      return before;
    }
    Map<Scan, Long> after = new HashMap<>();
    for (int j = 0; j < ghosts.get().size(); j++) {
      int pair = j;
      if (ghosts.get().get(j).stream().allMatch(ghost -> reaches(site, ghost))) {
        before.forEach(
            (scan, last) -> {
              if (!scan.pairs().testBit(pair)) {
                after.merge(new Scan(scan.survivors(), scan.pairs().setBit(pair)), last, Math::min);
              }
            });
      }
    }
    return after;
  }

  /** Any site between the two that both can reach will do, for those sites can reach each other. */
  private OptionalLong meetingSite(long x, long y) {
    long site = Math.max(x, reach(y).low());
    return site <= reach(x).high() ? OptionalLong.of(site) : OptionalLong.empty();
  }

  private boolean reaches(long x, Sites sites) {
    return sites.ceiling(reach(x).low()) <= reach(x).high();
  }

  private Sites.Range reach(long x) {
    return reachability.reach(x);
  }

  private List<Sites> sites(List<IExpr> positions) {
    return reachability.sites(positions);
  }
}
