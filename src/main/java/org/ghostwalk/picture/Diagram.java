package org.ghostwalk.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.picture.Panel.Strand;
import org.ghostwalk.picture.Scene.Point;
import org.ghostwalk.proof.Casting;
import org.ghostwalk.proof.Coalescence;
import org.ghostwalk.proof.Performance;
import org.ghostwalk.proof.Rehearsal;
import org.ghostwalk.reaction.RankedState;
import org.ghostwalk.space.Planarity;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Spacetime diagrams of models and of the proof's objects. */
public final class Diagram {
  /** More edges than this cannot be told apart on a page, and exhaust TeX's memory. */
  private static final int MAX_EDGES = 20_000;

  private final SpacetimeGraph graph;
  private final Scene scene = new Scene();
  private final Map<String, List<Pen>> legend = new LinkedHashMap<>();

  /** Starts a diagram; one of the drawing methods finishes it. */
  public Diagram(SpacetimeGraph graph) {
    if (graph.weights().size() > MAX_EDGES) {
      throw new RefusalException(
          "The graph has "
              + graph.weights().size()
              + " edges, and a diagram holds up to "
              + MAX_EDGES
              + ". Draw a smaller model.");
    }
    this.graph = graph;
  }

  /** Draws the graph, and the paths that show it is not planar if there are any. */
  public Scene model(Optional<Planarity.Witness> witness) {
    Panel panel = new Panel(scene, graph, 0);
    List<ImmutableIntArray> paths = witness.map(Planarity.Witness::paths).orElse(List.of());
    panel.draw(
        paths.stream()
            .map(path -> new Strand(path, particle(graph.sources().indexOf(path.get(0)))))
            .toList());
    graph.targets().forEach(v -> panel.markEnd(v, Scene.BLACK, true));
    witness.ifPresent(
        found -> {
          title(
              0,
              panel,
              found.breaksCrossing()
                  ? "Not planar: two paths swap without meeting"
                  : "Not planar: the outer paths meet, and the middle one avoids them");
          if (!found.breaksCrossing()) {
            panel.ring(end(paths.get(0)));
          }
        });
    panel.markSources();
    panel.markWeights();
    return finish(panel);
  }

  /** Draws a performance, with anonymous ghosts. */
  public Scene performance(Performance performance) {
    Panel panel = new Panel(scene, graph, 0);
    List<Strand> strands = new ArrayList<>();
    IntStream.range(0, graph.actors())
        .forEach(i -> strands.add(new Strand(performance.particles().get(i), particle(i))));
    for (int j = 0; j < performance.pairs().size(); j++) {
      legend.put("ghost pair " + (j + 1), List.of(Pen.ghost(j, false), Pen.ghost(j, true)));
      strands.add(new Strand(performance.pairs().get(j).first(), Pen.ghost(j, false)));
      strands.add(new Strand(performance.pairs().get(j).second(), Pen.ghost(j, true)));
    }
    panel.draw(strands);
    panel.markSources();
    Casting casting = performance.attribution(graph);
    markRoles(
        panel,
        casting,
        actor ->
            casting.state().pairOf(casting.roles().get(actor)) < 0
                ? Pen.particle(actor)
                : Pen.ghost(0, false));
    performance.pairs().forEach(pair -> panel.markCollision(pair.vertex()));
    return finish(panel);
  }

  /** Draws a casting; a failed one beside its partner, with the spurious crossing ringed. */
  public Scene casting(Casting casting) {
    Casting partner = casting.involution();
    boolean failed = !partner.equals(casting);
    Panel panel = castingPanel(casting, 0, failed ? "Failed casting" : "Successful casting");
    return finish(
        failed ? castingPanel(partner, scene.bounds().right() + 40, "Its partner") : panel);
  }

  /** Draws a coalescence performance: each line is dashed once it is a ghost. */
  public Scene coalescence(Coalescence coalescence) {
    Panel panel = new Panel(scene, graph, 0);
    Map<Integer, Integer> deaths = new HashMap<>();
    coalescence
        .mergers()
        .forEach(
            merger ->
                merger.lines().stream().skip(1).forEach(line -> deaths.put(line, merger.vertex())));
    panel.draw(strands(coalescence.lines(), deaths));
    panel.markSources();
    IntStream.range(0, graph.actors())
        .forEach(
            i ->
                panel.markEnd(
                    end(coalescence.lines().get(i)),
                    Pen.particle(i).colour(),
                    deaths.containsKey(i)));
    deaths.values().stream().distinct().forEach(panel::markCollision);
    return finish(panel);
  }

  static String name(SpacetimeGraph graph, int vertex) {
    IExpr name = graph.name(vertex);
    return name.isString() ? name.toString() : Symja.show(name);
  }

  private Panel castingPanel(Casting casting, double left, String title) {
    Panel panel = new Panel(scene, graph, left);
    Rehearsal rehearsal = Rehearsal.of(casting);
    Map<Integer, Integer> deaths = new HashMap<>();
    rehearsal
        .valid()
        .forEach(
            crossing ->
                deaths.putAll(
                    Map.of(
                        crossing.lower(),
                        crossing.vertex(),
                        crossing.higher(),
                        crossing.vertex())));
    panel.draw(strands(casting.paths(), deaths));
    panel.markSources();
    markRoles(panel, casting, Pen::particle);
    rehearsal.valid().forEach(crossing -> panel.markCollision(crossing.vertex()));
    rehearsal.spurious().ifPresent(crossing -> panel.ring(crossing.vertex()));
    title(left, panel, title + (casting.sign() > 0 ? ", even permutation" : ", odd permutation"));
    return panel;
  }

  /** Splits each path at the vertex where its particle becomes a ghost. */
  private List<Strand> strands(List<ImmutableIntArray> paths, Map<Integer, Integer> deaths) {
    List<Strand> strands = new ArrayList<>();
    for (int actor = 0; actor < paths.size(); actor++) {
      ImmutableIntArray path = paths.get(actor);
      int cut = path.indexOf(deaths.getOrDefault(actor, end(path)));
      strands.add(new Strand(path.subArray(0, cut + 1), particle(actor)));
      strands.add(new Strand(path.subArray(cut, path.length()), particle(actor).dashed()));
    }
    return strands;
  }

  private void markRoles(Panel panel, Casting casting, IntFunction<Pen> pens) {
    RankedState state = casting.state();
    // Survivors come last, so that a ghost at the same place does not hide one.
    for (int role = graph.actors() - 1; role >= 0; role--) {
      int actor = casting.roles().indexOf(role);
      int pair = state.pairOf(role);
      int vertex = end(casting.paths().get(actor));
      panel.markEnd(vertex, pens.apply(actor).colour(), pair >= 0);
      panel.markRole(
          vertex,
          pair < 0 ? "y" : role == state.firstGhost(pair) ? "a" : "b",
          (pair < 0 ? role : pair) + 1);
    }
  }

  private Pen particle(int actor) {
    legend.put("particle " + (actor + 1), List.of(Pen.particle(actor)));
    return Pen.particle(actor);
  }

  private void title(double left, Panel panel, String text) {
    scene.caption(
        new Point(left, Math.max(panel.corner().y() + 38, left > 0 ? 0 : scene.bounds().top() + 4)),
        text);
  }

  private Scene finish(Panel last) {
    Point at = new Point(scene.bounds().right() + 6, last.corner().y());
    for (Map.Entry<String, List<Pen>> entry : legend.entrySet()) {
      scene.caption(at.plus(32, -3.5 * (entry.getValue().size() - 1)), entry.getKey());
      for (Pen pen : entry.getValue()) {
        pen.draw(scene, List.of(at, at.plus(26, 0)));
        at = at.plus(0, -7);
      }
      at = at.plus(0, -9);
    }
    return scene;
  }

  private static int end(ImmutableIntArray path) {
    return path.get(path.length() - 1);
  }
}
