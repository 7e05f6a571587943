package mooring.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a figure back from its exports, with the JDK's XML parser and PNG decoder. */
final class Drawn {
  private Drawn() {}

  static List<Element> elements(Figure figure, String tag) {
    try {
      NodeList found =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)))
              .getElementsByTagName(tag);
      return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    } catch (IOException | SAXException | ParserConfigurationException failure) {
      throw new AssertionError("the SVG is not well-formed", failure);
    }
  }

  static List<String> texts(Figure figure) {
    return elements(figure, "text").stream().map(Element::getTextContent).toList();
  }

  /** The outlines of the paths whose {@code paint}, "fill" or "stroke", is this colour. */
  static List<String> paths(Figure figure, String paint, String colour) {
    return elements(figure, "path").stream()
        .filter(path -> path.getAttribute(paint).equals(colour))
        .map(path -> path.getAttribute("d"))
        .toList();
  }

  static BufferedImage pixels(byte[] png) {
    try {
      return ImageIO.read(new ByteArrayInputStream(png));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
