package sebp.notebook;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import sebp.notebook.internal.text.Markup;

/** The few strokes that a chart is made of. */
record Pen(Graphics2D g) {
  static double width(Markup text, Font font) {
    return Style.outline(text, font).getBounds2D().getMaxX();
  }

  /**
   * Writes text centred on y; {@code anchor} is 0 to start at x, 0.5 to centre and 1 to end there.
   */
  void write(Markup text, Font font, Color colour, double x, double y, double anchor) {
    Shape outline = Style.outline(text, font);
    double left = x - anchor * outline.getBounds2D().getMaxX();
    fill(
        AffineTransform.getTranslateInstance(left, y + 0.36 * font.getSize2D())
            .createTransformedShape(outline),
        colour);
  }

  void writeUpward(Markup text, Font font, Color colour, double x, double y) {
    Shape outline = Style.outline(text, font);
    AffineTransform place =
        AffineTransform.getTranslateInstance(x, y + outline.getBounds2D().getMaxX() / 2);
    place.quadrantRotate(-1);
    fill(place.createTransformedShape(outline), colour);
  }

  /** The font, made smaller if the text would be wider than the room. */
  static Font fitted(Markup text, Font font, double room) {
    double width = width(text, font);
    return width <= room ? font : font.deriveFont((float) (font.getSize2D() * room / width));
  }

  void line(double x1, double y1, double x2, double y2, Color colour, Stroke stroke) {
    draw(new Line2D.Double(x1, y1, x2, y2), colour, stroke);
  }

  void draw(Shape shape, Color colour, Stroke stroke) {
    g.setColor(colour);
    g.setStroke(stroke);
    g.draw(shape);
  }

  void fill(Shape shape, Color colour) {
    if (!shape.getPathIterator(null).isDone()) {
      g.setColor(colour);
      g.fill(shape);
    }
  }
}
