package org.ghostwalk.plugin;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.Casting;
import org.ghostwalk.api.CoalescencePerformance;
import org.ghostwalk.api.FinalState;
import org.ghostwalk.api.Options;
import org.ghostwalk.api.Performance;
import org.ghostwalk.api.Proof;
import org.ghostwalk.api.Role;
import org.ghostwalk.plugin.call.Models;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The proof's objects as expressions {@code Head[model, {"Key"->part, …}]}, in both directions. The
 * parts are no association, since Symja's Union and Sort cannot tell those apart.
 */
final class ProofData {
  static final String CASTING = "CastingData";
  static final String PERFORMANCE = "PerformanceData";
  static final String COALESCENCE = "CoalescenceData";
  static final String CROSSING = "SpuriousCrossing";

  private final IExpr object;
  private final Proof proof;

  /** Opens an object, which must have this head. */
  ProofData(IExpr object, String head, Options options) {
    if (!is(object, head) || !object.isAST2() || !object.second().isListOfRules(false)) {
      throw new RefusalException(
          Symja.show(object)
              + " is not a "
              + head
              + " object. Take one element of "
              + (head.equals(CASTING)
                  ? "Castings"
                  : head.equals(PERFORMANCE) ? "Performances" : "CoalescencePerformances")
              + ".");
    }
    this.object = object;
    this.proof = Proof.of(Models.read(object.first()), options);
  }

  static boolean is(IExpr object, String head) {
    return object.isAST(SymjaInternals.symbol(head));
  }

  Casting casting() {
    List<Role> roles =
        Values.list(part("Roles"), "The roles").stream()
            .map(
                role ->
                    role.isList2()
                        ? new Role(
                            Values.integer(role.first(), "A pair's number"),
                            Values.integer(role.second(), "A ghost's number"))
                        : new Role(Values.integer(role, "A role"), 0))
            .toList();
    return proof.casting(state(), roles, paths());
  }

  Performance performance() {
    List<List<IExpr>> anchors = Values.rows(part("Anchors"), "The anchors");
    List<List<IExpr>> ghosts = Values.rows(part("GhostPaths"), "The ghost paths");
    if (anchors.size() != ghosts.size()
        || Stream.concat(anchors.stream(), ghosts.stream()).anyMatch(two -> two.size() != 2)) {
      throw Values.wrong("The anchors", part("Anchors"), "one {vertex,i} for each two ghost paths");
    }
    return proof.performance(
        state(),
        paths(),
        IntStream.range(0, ghosts.size())
            .mapToObj(
                j -> {
                  if (!ghosts.get(j).get(0).isList()
                      || !anchors.get(j).get(0).equals(ghosts.get(j).get(0).first())) {
                    throw Values.wrong(
                        "An anchor's vertex",
                        anchors.get(j).get(0),
                        "the vertex at which its ghost paths start");
                  }
                  return new Performance.Ghosts(
                      Values.integer(anchors.get(j).get(1), "An anchor's number"),
                      Values.list(ghosts.get(j).get(0), "A ghost path"),
                      Values.list(ghosts.get(j).get(1), "A ghost path"));
                })
            .toList());
  }

  CoalescencePerformance coalescence() {
    return proof.coalescencePerformance(paths());
  }

  static IExpr write(IExpr model, Casting casting) {
    return object(
        CASTING,
        model,
        withState(casting.state())
            .put("Roles", Values.roles(casting.roles()))
            .put("Paths", Values.matrix(casting.paths())));
  }

  static IExpr write(IExpr model, Performance performance) {
    List<Performance.Ghosts> ghosts = performance.ghosts();
    return object(
        PERFORMANCE,
        model,
        withState(performance.state())
            .put("Paths", Values.matrix(performance.paths()))
            .put(
                "Anchors",
                Symja.list(ghosts, pair -> F.List(pair.first().get(0), F.ZZ(pair.anchor()))))
            .put(
                "GhostPaths",
                Symja.list(ghosts, pair -> Values.matrix(List.of(pair.first(), pair.second())))));
  }

  static IExpr write(IExpr model, CoalescencePerformance coalescence) {
    List<List<Integer>> members = coalescence.members();
    return object(
        COALESCENCE,
        model,
        ImmutableMap.<String, IExpr>builder()
            .put("Paths", Values.matrix(coalescence.paths()))
            .put(
                "Mergers",
                Symja.list(
                    coalescence.mergers(),
                    merger ->
                        Values.rules(
                            ImmutableMap.of(
                                "Vertex",
                                merger.vertex(),
                                "Lines",
                                Values.integers(merger.lines()),
                                "Multiplicities",
                                Values.integers(merger.multiplicities())))))
            .put(
                "Heirs",
                Symja.list(
                    members.stream().filter(heir -> !heir.isEmpty()).toList(), Values::integers))
            .put("Multiplicities", Values.integers(members.stream().map(List::size).toList()))
            .put(
                "Ghosts",
                Values.integers(
                    IntStream.rangeClosed(1, members.size())
                        .filter(i -> members.get(i - 1).isEmpty())
                        .boxed()
                        .toList())));
  }

  static IExpr write(Casting.SpuriousCrossing crossing) {
    return F.unaryAST1(
        SymjaInternals.symbol(CROSSING),
        Values.rules(
            ImmutableMap.of(
                "Vertex",
                crossing.vertex(),
                "Actors",
                Values.integers(List.of(crossing.lowerActor(), crossing.higherActor())))));
  }

  private static ImmutableMap.Builder<String, IExpr> withState(FinalState state) {
    return ImmutableMap.<String, IExpr>builder()
        .put("Survivors", Symja.list(state.survivors()))
        .put("Pairs", Symja.list(state.pairs(), pair -> F.List(pair.first(), pair.second())));
  }

  private static IExpr object(String head, IExpr model, ImmutableMap.Builder<String, IExpr> parts) {
    return F.binaryAST2(SymjaInternals.symbol(head), model, Values.rules(parts.buildOrThrow()));
  }

  private FinalState state() {
    return Values.state(part("Survivors"), part("Pairs"));
  }

  private List<List<IExpr>> paths() {
    return Values.rows(part("Paths"), "The paths");
  }

  private IExpr part(String key) {
    return Values.lookup(object.second(), F.stringx(key));
  }
}
