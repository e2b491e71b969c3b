package org.ghostwalk.particles.space;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.graph.NorthEastPaths;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class PlanarityTest {
  private final Lab lab = new Lab();

  @Property(tries = 600, seed = "9")
  void theTokenSearchAgreesWithTheDefinition(@ForAll("graphs") String input) {
    IExpr model = lab.eval(input);
    SpacetimeGraph graph = RandomGraphs.build(model, name -> 0);
    List<List<List<Integer>>> paths =
        graph.sources().stream().distinct().mapToObj(v -> paths(graph, v)).toList();
    List<List<List<Integer>>> crossing = new ArrayList<>();
    List<List<List<Integer>>> skipping = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      for (int k = i + 1; k < paths.size(); k++) {
        for (List<List<Integer>> two :
            Lists.cartesianProduct(List.of(paths.get(i), paths.get(k)))) {
          List<Integer> left = two.get(0);
          List<Integer> right = two.get(1);
          if (Collections.disjoint(left, right)
              && graph.rank(Iterables.getLast(left)) > graph.rank(Iterables.getLast(right))) {
            crossing.add(two);
          }
          for (int v : left.stream().filter(right::contains).toList()) {
            List<Integer> a = left.subList(0, left.indexOf(v) + 1);
            List<Integer> c = right.subList(0, right.indexOf(v) + 1);
            paths.subList(i + 1, k).stream()
                .flatMap(List::stream)
                .filter(b -> Collections.disjoint(a, b) && Collections.disjoint(b, c))
                .forEach(b -> skipping.add(List.of(a, b, c)));
          }
        }
      }
    }
    Optional<Planarity.Witness> witness = Planarity.check(graph, Job.standard());
    assertThat(witness.isPresent()).isEqualTo(!crossing.isEmpty() || !skipping.isEmpty());
    witness.ifPresent(
        found ->
            assertThat(crossing.isEmpty() ? skipping : crossing)
                .contains(found.paths().stream().map(ImmutableIntArray::asList).toList()));
  }

  @Property(tries = 100, seed = "10")
  void staircasesNeedNoCheck(
      @ForAll("staircases") List<IExpr> sources, @ForAll("staircases") List<IExpr> targets) {
    NorthEastPaths paths =
        NorthEastPaths.of(
            sources, Lists.transform(targets, point -> lab.eval(point + "+2")), Optional.empty());
    assertThat(paths.evidentlyPlanar()).isTrue();
    assertThat(Planarity.check(paths.graph(Job.standard()), Job.standard())).isEmpty();
  }

  @Test
  void mixedParityHasAWitness() {
    lab.same(
        "Lookup[PlanarityCheck[LatticeWalks[{0,1},1]],{\"Property\",\"Paths\"}]",
        "{\"Crossing\",{{{0,0},{1,1}},{{0,1},{1,0}}}}");
  }

  private static List<List<Integer>> paths(SpacetimeGraph graph, int from) {
    Stream<List<Integer>> onward =
        graph.edges(from).stream().flatMap(edge -> paths(graph, edge.head()).stream());
    return Stream.concat(
            onward, graph.rank(from) >= 0 ? Stream.of(List.<Integer>of()) : Stream.empty())
        .map(rest -> Stream.concat(Stream.of(from), rest.stream()).toList())
        .toList();
  }

  @Provide
  Arbitrary<String> graphs() {
    return Arbitraries.oneOf(
        RandomGraphs.arbitrary(),
        RandomGraphs.layered(),
        RandomGraphs.arbitrary(),
        RandomGraphs.layered().map(graph -> "MapAt[RotateLeft," + graph + ",3]"));
  }

  @Provide
  Arbitrary<List<IExpr>> staircases() {
    Arbitrary<List<Integer>> coordinates =
        Arbitraries.integers()
            .between(0, 4)
            .set()
            .ofSize(3)
            .map(set -> set.stream().sorted().toList());
    return Combinators.combine(coordinates, coordinates)
        .as(
            (us, vs) ->
                IntStream.range(0, 3)
                    .<IExpr>mapToObj(i -> F.List(F.ZZ(us.get(i)), F.ZZ(vs.get(2 - i))))
                    .toList());
  }
}
