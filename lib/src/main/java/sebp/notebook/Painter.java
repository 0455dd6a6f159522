package sebp.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import sebp.notebook.internal.text.Markup;

/** Draws a plot once, from its XChart series and styler. */
final class Painter {

  private final Plot plot;
  private final XYStyler styler;
  private final Pen pen;
  private final List<XYSeries> series;
  private final Frame frame;

  /** What has been drawn, for the labels of marks to avoid. */
  private final List<Shape> taken = new ArrayList<>();

  private Rectangle2D area;

  Painter(Plot plot, Graphics2D g) {
    this.plot = plot;
    styler = plot.getStyler();
    pen = new Pen(g);
    series = plot.getSeriesMap().values().stream().filter(XYSeries::isEnabled).toList();
    for (int i = 0; i < series.size(); i++) {
      Style.line(series.get(i), i);
      if (series.get(i).getXYSeriesRenderStyle() == null) {
        series.get(i).setXYSeriesRenderStyle(styler.getDefaultSeriesRenderStyle());
      }
    }
    frame = new Frame(plot, pen, series);
  }

  static boolean canPaint(Plot plot) {
    XYStyler styler = plot.getStyler();
    return !plot.boxes.isEmpty()
        || (styler.getDecimalPattern() == null
            && styler.getXAxisDecimalPattern() == null
            && styler.getYAxisDecimalPattern() == null
            && styler.getLegendPosition() != LegendPosition.OutsideE
            && !styler.isToolTipsEnabled()
            && !styler.isZoomEnabled()
            && !styler.isCursorEnabled()
            && plot.getSeriesMap().values().stream()
                .allMatch(
                    s ->
                        s.getYAxisGroup() == 0
                            && !s.isSmooth()
                            && s.getxAxisDataType() == Series.DataType.Number));
  }

  static boolean isFilled(XYSeries series) {
    return series.getXYSeriesRenderStyle().name().endsWith("Area");
  }

  static boolean isLine(XYSeries series) {
    return !isFilled(series)
        && series.getXYSeriesRenderStyle() != XYSeriesRenderStyle.Scatter
        && hasStroke(series);
  }

  @SuppressWarnings("ReferenceEquality") // XChart's NONE equals any plain stroke.
  private static boolean hasStroke(XYSeries series) {
    return series.getLineStyle() != SeriesLines.NONE;
  }

  static boolean isReference(Plot.Note note) {
    return note.kind() == Plot.Note.Kind.HORIZONTAL || note.kind() == Plot.Note.Kind.VERTICAL;
  }

  static BasicStroke referenceStroke(Plot plot, Plot.Note note) {
    List<String> labels =
        plot.notes.stream()
            .filter(Painter::isReference)
            .map(Plot.Note::label)
            .filter(l -> !l.isEmpty())
            .distinct()
            .toList();
    return Style.stroke(note.label().isEmpty() ? 0.8f : 1.1f, 1 + labels.indexOf(note.label()));
  }

  void paint(int width, int height) {
    Graphics2D g = pen.g();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.fill(new Rectangle2D.Double(0, 0, width, height), styler.getChartBackgroundColor());
    boolean below = !styler.getLegendPosition().name().startsWith("Inside");
    Legend legend = new Legend(plot, below ? width - 20 : 0);
    area = frame.draw(width, height - (below ? legend.height() + 4 : 0));
    Shape clip = g.getClip();
    g.clip(area);
    series.stream().filter(Painter::isFilled).forEach(this::fill);
    plot.notes.stream().filter(Painter::isReference).forEach(this::reference);
    series.stream().filter(Painter::isLine).forEach(this::line);
    series.forEach(this::labelBoxes);
    g.setClip(clip);
    if (styler.isPlotBorderVisible()) {
      pen.draw(area, styler.getPlotBorderColor(), Style.THIN);
    }
    series.forEach(this::markers);
    plot.notes.stream().filter(note -> !isReference(note)).forEach(this::label);
    if (below) {
      double half = legend.width() / 2 + 6;
      legend.paint(
          pen, Math.min(area.getCenterX(), width - half), height - legend.height() - 3, true);
    } else {
      inset(legend, styler.getLegendPosition().name());
    }
  }

  private void fill(XYSeries s) {
    List<Plot.Box> boxes = plot.boxes.get(s.getName());
    Path2D shape = boxes == null ? path(s) : new Path2D.Double();
    if (boxes != null) {
      boxes.forEach(box -> shape.append(rectangle(box), false));
    } else if (s.getXYSeriesRenderStyle() != XYSeriesRenderStyle.PolygonArea
        && shape.getCurrentPoint() != null) {
      shape.lineTo(frame.x(s.getXMax()), frame.y(0));
      shape.lineTo(frame.x(s.getXMin()), frame.y(0));
    }
    pen.fill(shape, s.getFillColor());
    if (hasStroke(s)) {
      pen.draw(shape, s.getLineColor(), s.getLineStyle());
    }
  }

  /** Writes into each box, over any reference line that crosses it. */
  private void labelBoxes(XYSeries s) {
    Font font = styler.getAnnotationTextFont().deriveFont(11.5f);
    for (Plot.Box box : plot.boxes.getOrDefault(s.getName(), List.of())) {
      Rectangle2D room = rectangle(box).createIntersection(area);
      Markup text = Markup.literal(shortened(box.label(), font, room.getWidth() - 4));
      double width = Pen.width(text, font);
      if (room.getHeight() >= 11 && width > 0) {
        double x = room.getCenterX();
        double y = room.getCenterY();
        pen.fill(
            new Rectangle2D.Double(x - width / 2 - 1, y - 5.5, width + 2, 11), s.getFillColor());
        pen.write(text, font, Style.inkOn(s.getFillColor()), x, y, 0.5);
      }
    }
  }

  /** The label, its beginning, a job's number alone, or nothing: the most that fits. */
  private String shortened(String label, Font font, double room) {
    List<String> forms = new ArrayList<>(List.of(label));
    if (label.matches("job \\d+")) {
      forms.add(label.substring("job ".length()));
    } else if (!plot.rows.isEmpty()) {
      for (int keep = Math.min(60, label.length() - 1); keep >= 4; keep--) {
        forms.add(label.substring(0, keep).strip() + "…");
      }
    }
    return forms.stream()
        .filter(form -> Pen.width(Markup.literal(form), font) <= room)
        .findFirst()
        .orElse("");
  }

  private void line(XYSeries s) {
    Path2D path = path(s);
    pen.draw(path, s.getLineColor(), s.getLineStyle());
    if (!plot.notes.isEmpty()) {
      taken.add(Style.THIN.createStrokedShape(path));
    }
  }

  private void reference(Plot.Note note) {
    Rectangle2D line =
        note.kind() == Plot.Note.Kind.HORIZONTAL
            ? new Rectangle2D.Double(area.getX(), frame.y(note.y()), area.getWidth(), 0)
            : new Rectangle2D.Double(frame.x(note.x()), area.getY(), 0, area.getHeight());
    pen.line(
        line.getX(),
        line.getY(),
        line.getMaxX(),
        line.getMaxY(),
        Style.REFERENCE,
        referenceStroke(plot, note));
    taken.add(Style.THIN.createStrokedShape(line));
  }

  private void markers(XYSeries s) {
    for (int i = 0; i < s.getXData().length; i++) {
      double x = frame.x(s.getXData()[i]);
      double y = frame.y(s.getYData()[i]);
      if (area.intersects(x - 1, y - 1, 2, 2)) {
        if (s.getExtraValues() != null) {
          double error = s.getExtraValues()[i];
          pen.line(
              x,
              Math.min(area.getMaxY(), frame.y(s.getYData()[i] - error)),
              x,
              Math.max(area.getY(), frame.y(s.getYData()[i] + error)),
              s.getLineColor(),
              Style.THIN);
        }
        if (s.getMarker() != SeriesMarkers.NONE) {
          pen.g().setColor(s.getMarkerColor());
          s.getMarker()
              .paint(
                  pen.g(),
                  x,
                  y,
                  s.getXData().length > 150
                      ? styler.getMarkerSize() * 2 / 3
                      : styler.getMarkerSize());
          taken.add(new Rectangle2D.Double(x - 3, y - 3, 6, 6));
        }
      }
    }
  }

  /** Tries places around a marked point, and takes the one that covers least. */
  private void label(Plot.Note note) {
    double x = frame.x(note.x());
    double y = frame.y(note.y());
    Markup text = Markup.label(note.label());
    Font font = styler.getAnnotationTextFont();
    double width = Pen.width(text, font);
    Rectangle2D best = new Rectangle2D.Double(x - width / 2, y - 8, width, 16);
    if (note.kind() == Plot.Note.Kind.MARK) {
      Shape dot = new Ellipse2D.Double(x - 4, y - 4, 8, 8);
      pen.fill(dot, Color.WHITE);
      pen.draw(dot, Style.INK, new BasicStroke(1.8f));
      long least = Long.MAX_VALUE;
      int[][] places = {
        {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -2}, {-1, -2},
        {1, 2}, {-1, 2}
      };
      for (int[] place : places) {
        Rectangle2D box =
            new Rectangle2D.Double(
                x - width / 2 + place[0] * (width / 2 + 8), y - 8 + 14 * place[1], width, 16);
        long cost =
            (area.contains(box) ? 0 : 1000)
                + (isNearestMark(note, box) ? 0 : 100)
                + taken.stream().filter(shape -> shape.intersects(box)).count();
        if (cost < least) {
          least = cost;
          best = box;
        }
      }
      taken.add(dot);
    }
    taken.add(best);
    pen.write(text, font, styler.getChartFontColor(), best.getX(), best.getCenterY(), 0);
  }

  /** Whether a reader would take a label in this box for this point's, and not another's. */
  private boolean isNearestMark(Plot.Note mark, Rectangle2D box) {
    return plot.notes.stream()
        .filter(note -> note.kind() == Plot.Note.Kind.MARK)
        .allMatch(note -> distance(note, box) >= distance(mark, box));
  }

  private double distance(Plot.Note note, Rectangle2D box) {
    return Math.hypot(
        Math.max(0, Math.abs(frame.x(note.x()) - box.getCenterX()) - box.getWidth() / 2),
        Math.max(0, Math.abs(frame.y(note.y()) - box.getCenterY()) - box.getHeight() / 2));
  }

  private void inset(Legend legend, String position) {
    double spare = area.getWidth() - legend.width() - 24;
    double x =
        area.getX()
            + 12
            + (position.endsWith("W") ? 0 : position.endsWith("E") ? spare : spare / 2);
    double y =
        position.startsWith("InsideN") ? area.getY() + 8 : area.getMaxY() - legend.height() - 8;
    pen.fill(
        new Rectangle2D.Double(x - 4, y, legend.width() + 8, legend.height()),
        styler.getLegendBackgroundColor());
    legend.paint(pen, x, y, false);
  }

  private Path2D path(XYSeries s) {
    Path2D path = new Path2D.Double();
    boolean steps = s.getXYSeriesRenderStyle().name().startsWith("Step");
    boolean joined = false;
    for (int i = 0; i < s.getXData().length; i++) {
      double x = frame.x(s.getXData()[i]);
      double y = frame.y(s.getYData()[i]);
      boolean drawable =
          !Double.isNaN(x + y)
              && (isFilled(s)
                  || ((!styler.isYAxisLogarithmic() || s.getYData()[i] > 0)
                      && (!styler.isXAxisLogarithmic() || s.getXData()[i] > 0)));
      if (drawable && joined) {
        if (steps) {
          path.lineTo(x, path.getCurrentPoint().getY());
        }
        path.lineTo(x, y);
      } else if (drawable) {
        path.moveTo(x, y);
      }
      joined = drawable || (joined && isFilled(s));
    }
    return path;
  }

  private Rectangle2D rectangle(Plot.Box box) {
    Rectangle2D rectangle = new Rectangle2D.Double();
    rectangle.setFrameFromDiagonal(
        frame.x(box.left()), frame.y(box.bottom()), frame.x(box.right()), frame.y(box.top()));
    return rectangle;
  }
}
