package org.ghostwalk.exchange.picture;

import java.util.List;
import java.util.function.BiConsumer;
import org.ghostwalk.exchange.picture.Scene.Anchor;
import org.ghostwalk.exchange.picture.Scene.Point;

/** Says what the pens mean, in columns below a picture. */
final class Legend {
  /** A name, and what draws its sample along a segment. */
  record Entry(Text name, BiConsumer<Scene, List<Point>> sample) {}

  private static final double SAMPLE = 24;
  private static final double GAP = 9;
  private static final double LINE = 14;

  private Legend() {}

  /** Returns the entries as a scene that is centred below a box. */
  static Scene below(Scene.Bounds above, List<Entry> entries, double width) {
    Scene scene = new Scene();
    List<Text> names = entries.stream().map(Entry::name).toList();
    int columns = (int) Math.max(1, Math.min(names.size(), (width + GAP - 8) / columnWidth(names)));
    double left = (above.left() + above.right() - columns * columnWidth(names) + GAP) / 2;
    for (int i = 0; i < entries.size(); i++) {
      int row = i / columns;
      Point at =
          new Point(left + (i % columns) * columnWidth(names), above.bottom() - 8 - LINE * row);
      entries.get(i).sample().accept(scene, List.of(at, at.plus(SAMPLE, 0)));
      scene.label(at.plus(SAMPLE + 4, 0), names.get(i), Anchor.START);
    }
    return scene;
  }

  private static double columnWidth(List<Text> names) {
    return SAMPLE + 4 + GAP + names.stream().mapToDouble(Text::width).max().orElse(0);
  }
}
