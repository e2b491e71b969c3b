package org.ghostwalk.exchange.picture;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Panel.Strand;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.ghostwalk.paper.proof.Casting;
import org.ghostwalk.paper.proof.Coalescence;
import org.ghostwalk.paper.proof.Performance;
import org.ghostwalk.paper.proof.Rehearsal;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.SpacetimeGraph;

/** Spacetime diagrams of models and of the proof's objects. */
public final class Diagram {
  /** More edges than this cannot be told apart on a page, and exhaust TeX's memory. */
  private static final int MAX_EDGES = 20_000;

  /** A longer legend would outgrow the picture, whose paths have their names at their ends. */
  private static final int LONGEST_LEGEND = 24;

  private static final int FITTING_ROUNDS = 5;
  private static final double PANEL_GAP = 8;

  /** How wide a diagram may be, and whether its ghosts are drawn. */
  private record Page(double width, boolean ghosts) {}

  /** A diagram, as a scene for each page. */
  private record Sketch(Function<Page, Scene> scenes) implements Drawing {
    @Override
    public String svg(double width) {
      return Svg.write(scenes.apply(new Page(width, true)), width);
    }

    @Override
    public String tex(double width) {
      return Tikz.write(scenes.apply(new Page(width, true)), width);
    }

    @Override
    public Drawing withoutGhosts() {
      return new Sketch(page -> scenes.apply(new Page(page.width(), false)));
    }
  }

  private final SpacetimeGraph graph;

  /** Prepares to draw on a graph. */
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
  public Drawing model(Optional<Planarity.Witness> witness) {
    List<ImmutableIntArray> paths = witness.map(Planarity.Witness::paths).orElse(List.of());
    List<Integer> actors =
        paths.stream().map(path -> graph.sources().indexOf(path.get(0))).toList();
    List<Strand> strands =
        IntStream.range(0, paths.size())
            .mapToObj(i -> new Strand(paths.get(i), Pen.particle(actors.get(i))))
            .toList();
    return new Sketch(
        page -> {
          Scene scene =
              fitted(
                  strands,
                  page,
                  true,
                  panel -> {
                    graph.targets().forEach(v -> panel.markEnd(v, Scene.BLACK, true));
                    witness
                        .filter(found -> !found.breaksCrossing())
                        .ifPresent(found -> panel.ring(end(paths.get(0))));
                  });
          witness.ifPresent(
              found ->
                  title(
                      scene,
                      page.width(),
                      found.breaksCrossing()
                          ? "Not planar: two paths swap without meeting"
                          : "Not planar: the outer paths meet, and the middle one avoids them"));
          return withLegend(
              scene, actors.stream().mapToInt(actor -> actor).distinct().sorted(), 0, page);
        });
  }

  /** Draws the paths of one run, and the vertices at which they meet. */
  public Drawing run(List<ImmutableIntArray> paths, List<Integer> meetings) {
    List<Strand> strands =
        paths.stream()
            .map(
                path ->
                    new Strand(
                        path, Pen.particle(Math.max(0, graph.sources().indexOf(path.get(0))))))
            .toList();
    return new Sketch(
        page -> fitted(strands, page, false, panel -> meetings.forEach(panel::markCollision)));
  }

  /** Draws a performance, with anonymous ghosts. */
  public Drawing performance(Performance performance) {
    List<Strand> strands = new ArrayList<>();
    actors().forEach(i -> strands.add(new Strand(performance.particles().get(i), Pen.particle(i))));
    for (int j = 0; j < performance.pairs().size(); j++) {
      strands.add(new Strand(performance.pairs().get(j).first(), Pen.ghost(j, false)));
      strands.add(new Strand(performance.pairs().get(j).second(), Pen.ghost(j, true)));
    }
    Casting casting = performance.attribution(graph);
    Consumer<Panel> marks =
        panel -> {
          markRoles(
              panel,
              casting,
              actor -> {
                int pair = casting.state().pairOf(casting.roles().get(actor));
                return pair < 0 ? Pen.particle(actor) : Pen.ghost(pair, false);
              });
          performance.pairs().forEach(pair -> panel.markCollision(pair.vertex()));
        };
    return new Sketch(
        page ->
            withLegend(
                fitted(strands, page, false, marks), actors(), performance.pairs().size(), page));
  }

  /** Draws a casting; a failed one with its partner, and the spurious crossing ringed. */
  public Drawing casting(Casting casting) {
    Casting partner = casting.involution();
    return new Sketch(
        page ->
            withLegend(
                partner.equals(casting)
                    ? castingScene(casting, page, "Successful casting")
                    : withPartner(casting, partner, page),
                actors(),
                0,
                page));
  }

  /** Draws a coalescence performance: each line is dashed once it is a ghost. */
  public Drawing coalescence(Coalescence coalescence) {
    Map<Integer, Integer> deaths = new HashMap<>();
    coalescence
        .mergers()
        .forEach(
            merger ->
                merger.lines().stream().skip(1).forEach(line -> deaths.put(line, merger.vertex())));
    Consumer<Panel> marks =
        panel -> {
          actors()
              .filter(i -> panel.showsGhosts() || !deaths.containsKey(i))
              .boxed()
              .sorted(Comparator.comparing(i -> !deaths.containsKey(i)))
              .forEach(
                  i ->
                      panel.markEnd(
                          end(coalescence.lines().get(i)),
                          Pen.particle(i).colour(),
                          deaths.containsKey(i)));
          deaths.values().stream().distinct().forEach(panel::markCollision);
        };
    return new Sketch(
        page ->
            withLegend(
                fitted(strands(coalescence.lines(), deaths), page, false, marks),
                actors(),
                0,
                page));
  }

  /** Sets the two side by side, unless that would squeeze them to less than half their size. */
  private Scene withPartner(Casting casting, Casting partner, Page page) {
    Page half = new Page((page.width() - PANEL_GAP) / 2, page.ghosts());
    boolean beside = new Layout(graph, casting.paths(), half.width()).unit() >= Layout.UNIT / 2;
    Scene scene = castingScene(casting, beside ? half : page, "Failed casting");
    Scene second = castingScene(partner, beside ? half : page, "Its partner");
    scene.add(
        second,
        beside ? scene.bounds().right() + PANEL_GAP - second.bounds().left() : 0,
        beside ? 0 : scene.bounds().bottom() - PANEL_GAP - second.bounds().top());
    return scene;
  }

  private Scene castingScene(Casting casting, Page page, String title) {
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
    Scene scene =
        fitted(
            strands(casting.paths(), deaths),
            page,
            false,
            panel -> {
              markRoles(panel, casting, Pen::particle);
              rehearsal.valid().forEach(crossing -> panel.markCollision(crossing.vertex()));
              rehearsal.spurious().ifPresent(crossing -> panel.ring(crossing.vertex()));
            });
    title(
        scene,
        page.width(),
        title + (casting.sign() > 0 ? ", even permutation" : ", odd permutation"));
    return scene;
  }

  /** Narrows a panel until its labels, whose places depend on its width, fit as well. */
  private Scene fitted(List<Strand> strands, Page page, boolean weights, Consumer<Panel> marks) {
    double width = page.width();
    List<Strand> shown =
        strands.stream()
            .filter(strand -> page.ghosts() || strand.pen().dashes().isEmpty())
            .toList();
    double inner = width;
    for (int round = 1; ; round++) {
      Panel panel = new Panel(graph, shown, inner, page.ghosts());
      marks.accept(panel);
      Scene scene = panel.finish(weights);
      double excess = scene.bounds().width() - width;
      if (excess <= 0 || round == FITTING_ROUNDS) {
        return scene;
      }
      inner = Math.max(width / 3, Math.min(inner, panel.width()) - excess - round);
    }
  }

  /** Splits each path at the vertex where its particle becomes a ghost. */
  private static List<Strand> strands(List<ImmutableIntArray> paths, Map<Integer, Integer> deaths) {
    List<Strand> strands = new ArrayList<>();
    for (int actor = 0; actor < paths.size(); actor++) {
      ImmutableIntArray path = paths.get(actor);
      int cut = path.indexOf(deaths.getOrDefault(actor, end(path)));
      strands.add(new Strand(path.subArray(0, cut + 1), Pen.particle(actor)));
      strands.add(new Strand(path.subArray(cut, path.length()), Pen.particle(actor).dashed()));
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
      if (pair >= 0 && !panel.showsGhosts()) {
        continue;
      }
      panel.markEnd(vertex, pens.apply(actor).colour(), pair >= 0);
      panel.markRole(
          vertex,
          pair < 0 ? "y" : role == state.firstGhost(pair) ? "a" : "b",
          (pair < 0 ? role : pair) + 1);
    }
  }

  /** Centres a title over a scene, breaking it after its comma if it is too wide. */
  private static void title(Scene scene, double width, String text) {
    List<String> lines =
        Text.plain(text).width() + 6 <= width
            ? List.of(text)
            : Splitter.onPattern("(?<=[,:]) ").splitToList(text);
    for (String line : Lists.reverse(lines)) {
      Scene.Bounds box = scene.bounds();
      scene.label(
          new Point((box.left() + box.right()) / 2, box.top() + 4),
          Text.plain(line),
          Scene.Anchor.MIDDLE);
    }
  }

  private static Scene withLegend(Scene scene, IntStream actors, int allPairs, Page page) {
    int pairs = page.ghosts() ? allPairs : 0;
    List<Legend.Entry> entries = new ArrayList<>();
    actors.forEach(
        actor ->
            entries.add(
                new Legend.Entry(
                    Text.plain("particle " + (actor + 1)),
                    (on, line) -> Pen.particle(actor).draw(on, line, 1))));
    if (entries.size() + pairs > LONGEST_LEGEND) {
      entries.clear();
    }
    IntStream.range(0, pairs > LONGEST_LEGEND ? 0 : pairs)
        .forEach(
            pair ->
                entries.add(
                    new Legend.Entry(
                        Text.plain("ghost pair " + (pair + 1)),
                        (on, line) -> {
                          Pen.ghost(pair, false)
                              .draw(on, line.stream().map(p -> p.plus(0, 3)).toList(), 1);
                          Pen.ghost(pair, true)
                              .draw(on, line.stream().map(p -> p.plus(0, -2)).toList(), 1);
                        })));
    scene.add(
        Legend.below(
            scene.bounds(), entries, Math.min(page.width(), Math.max(scene.bounds().width(), 210))),
        0,
        0);
    return scene;
  }

  private IntStream actors() {
    return IntStream.range(0, graph.actors());
  }

  private static int end(ImmutableIntArray path) {
    return path.get(path.length() - 1);
  }
}
