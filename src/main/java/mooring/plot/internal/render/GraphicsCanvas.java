package mooring.plot.internal.render;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints through Java 2D, into a PNG with a palette or into a PDF. */
final class GraphicsCanvas implements Canvas {
  private static final double MILLIMETRES_A_PIXEL = 25.4 / 96;

  private final Graphics2D graphics;

  private GraphicsCanvas(Graphics2D graphics, int width, int height, double scale) {
    this.graphics = graphics;
    graphics.scale(scale, scale);
    fill(new Rectangle2D.Double(0, 0, width + 1 / scale, height + 1 / scale), Color.WHITE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  static byte[] png(int width, int height, double scale, Consumer<Canvas> painting) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    painting.accept(new GraphicsCanvas(image.createGraphics(), width, height, scale));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam smallest = writer.getDefaultWriteParam();
    smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    smallest.setCompressionQuality(0.2f);
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(ColourQuantiser.reduce(image), null, null), smallest);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  static byte[] pdf(int width, int height, Consumer<Canvas> painting) {
    VectorGraphics2D commands = new VectorGraphics2D();
    painting.accept(new GraphicsCanvas(commands, width, height, MILLIMETRES_A_PIXEL));
    PageSize size = new PageSize(width * MILLIMETRES_A_PIXEL, height * MILLIMETRES_A_PIXEL);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new PDFProcessor(true).getDocument(commands.getCommands(), size).writeTo(bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void tile(Rectangle2D cell, Color colour) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    fill(cell, colour);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke stroke) {
    graphics.setColor(colour);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  @Override
  public void text(
      String text, Theme.Type type, double x, double y, double anchor, double degrees) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.toRadians(degrees));
    place.translate(-anchor * type.width(text), 0);
    for (String run : type.runs(text)) {
      if (graphics instanceof VectorGraphics2D) {
        // The PDF writer embeds no font, and would lose Greek letters.
        fill(place.createTransformedShape(type.outline(run)), type.colour());
      } else {
        AffineTransform before = graphics.getTransform();
        graphics.transform(place);
        graphics.setColor(type.colour());
        graphics.setFont(type.font(run));
        graphics.drawString(run, 0, 0);
        graphics.setTransform(before);
      }
      place.translate(type.width(run), 0);
    }
  }

  @Override
  public void within(Rectangle2D box, Runnable painting) {
    AffineTransform before = graphics.getTransform();
    graphics.setClip(box);
    graphics.translate(box.getX(), box.getY());
    painting.run();
    graphics.setTransform(before);
    graphics.setClip(null);
  }
}
