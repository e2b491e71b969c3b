package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;

/** The candidate castings of a final state. */
public final class Castings {
  private Castings() {}

  /** Counts and numbers them: each actor in turn takes a free role, and a path to it. */
  public static Numbered<Casting> of(SpacetimeGraph graph, RankedState state, Job job) {
    List<Paths> toRole = Paths.toRoles(graph, state, job);
    Choices<BigInteger, Integer> choices =
        new Choices<>(
            BigInteger.ZERO,
            taken -> {
              List<Choices.Option<BigInteger, Integer>> options = new ArrayList<>();
              for (int role = 0; role < graph.actors(); role++) {
                if (!taken.testBit(role) && Casting.mayTake(state, role, taken::testBit)) {
                  BigInteger paths = toRole.get(role).count(graph.sources().get(taken.bitCount()));
                  if (paths.signum() != 0) {
                    options.add(new Choices.Option<>(role, paths, taken.setBit(role)));
                  }
                }
              }
              return options;
            },
            taken -> taken.bitCount() == graph.actors(),
            job);
    return new Numbered<>(
        choices.count(),
        number -> {
          ImmutableIntArray.Builder roles = ImmutableIntArray.builder(graph.actors());
          List<ImmutableIntArray> paths = new ArrayList<>();
          for (Choices.Pick<Integer> pick : choices.get(number)) {
            roles.add(pick.label());
            paths.add(toRole.get(pick.label()).get(graph.sources().get(paths.size()), pick.way()));
          }
          return new Casting(state, roles.build(), paths);
        });
  }
}
