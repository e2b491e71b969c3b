package org.ghostwalk.exchange.picture;

import com.google.common.base.Splitter;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An SVG file, read back for what a reader would see in it. */
record Drawn(Element root) {
  static Drawn read(Path file) throws Exception {
    return new Drawn(
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement());
  }

  double width() {
    return Double.parseDouble(root.getAttribute("width").replace("pt", ""));
  }

  /** Tells whether the text has its full size. */
  boolean isUnscaled() {
    return Double.parseDouble(Splitter.on(' ').splitToList(root.getAttribute("viewBox")).get(2))
        == width();
  }

  List<Element> all(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  static Point2D point(Element element, String x, String y) {
    return new Point2D.Double(
        Double.parseDouble(element.getAttribute(x)), Double.parseDouble(element.getAttribute(y)));
  }

  static List<Point2D> points(Element line) {
    return Splitter.on(' ')
        .splitToStream(line.getAttribute("points"))
        .map(pair -> Splitter.on(',').splitToList(pair))
        .<Point2D>map(
            xy -> new Point2D.Double(Double.parseDouble(xy.get(0)), Double.parseDouble(xy.get(1))))
        .toList();
  }
}
