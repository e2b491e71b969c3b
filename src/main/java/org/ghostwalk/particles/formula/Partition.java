package org.ghostwalk.particles.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The line cut at the ends of the survivors' places, so that each cell lies inside or outside each
 * place.
 *
 * @param places the cells that some survivor may be in, ascending: intervals of one piece, and
 *     points
 * @param allowed for each survivor, the indices of the cells that it may be in
 */
record Partition(List<IExpr> places, List<Set<Integer>> allowed) {

  /** Cuts the real line, or else the integers, where the cuts fall between sites. */
  static Partition of(List<IExpr> survivors, boolean continuum) {
    List<List<IExpr>> ends =
        survivors.stream().map(place -> continuum ? Line.ends(place) : between(place)).toList();
    List<IExpr> cuts = Line.distinctAscending(ends.stream().flatMap(List::stream).toList());
    List<IExpr> places = new ArrayList<>();
    List<Set<Integer>> allowed =
        Stream.<Set<Integer>>generate(HashSet::new).limit(survivors.size()).toList();
    for (int c = 0; c < cuts.size(); c++) {
      IExpr cut = cuts.get(c);
      add(
          cut,
          places,
          allowed,
          i -> ends.get(i).size() == 1 && Line.order(ends.get(i).get(0), cut) == 0);
      if (c + 1 < cuts.size()) {
        // A cell is inside a place if an odd number of its ends are to the left.
        add(
            Line.interval(cut, cuts.get(c + 1)),
            places,
            allowed,
            i ->
                ends.get(i).size() > 1
                    && ends.get(i).stream().filter(end -> Line.order(end, cut) <= 0).count() % 2
                        == 1);
      }
    }
    return new Partition(places, allowed);
  }

  /** Tells whether so many survivors in each cell put every survivor in its own place. */
  boolean admit(List<Integer> counts) {
    List<Integer> cellOf =
        IntStream.range(0, counts.size())
            .boxed()
            .flatMap(cell -> Collections.nCopies(counts.get(cell), cell).stream())
            .toList();
    return cellOf.size() == allowed.size()
        && IntStream.range(0, allowed.size()).allMatch(i -> allowed.get(i).contains(cellOf.get(i)));
  }

  private static void add(
      IExpr cell, List<IExpr> places, List<Set<Integer>> allowed, IntPredicate inside) {
    List<Integer> survivors = IntStream.range(0, allowed.size()).filter(inside).boxed().toList();
    if (!survivors.isEmpty()) {
      survivors.forEach(i -> allowed.get(i).add(places.size()));
      places.add(cell);
    }
  }

  private static List<IExpr> between(IExpr place) {
    return Sites.of(place).ranges().stream()
        .flatMap(
            range ->
                Stream.<IExpr>of(
                    range.low() == -Sites.FAR
                        ? F.CNInfinity
                        : Symja.rational(2 * range.low() - 1, 2),
                    range.high() == Sites.FAR
                        ? F.CInfinity
                        : Symja.rational(2 * range.high() + 1, 2)))
        .toList();
  }
}
