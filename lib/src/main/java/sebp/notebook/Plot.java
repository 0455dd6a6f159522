package sebp.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import sebp.internal.Require;
import sebp.notebook.internal.text.Markup;

/**
 * An XChart chart in the appendix's style. Every method here adds to the chart and returns it, and
 * all of {@link XYChart} works too. In names and titles, x_i, LEPT_F and e^{-1} are typeset.
 */
public final class Plot extends XYChart {
  private static final int SAMPLES = 301;

  /** A reference line, a marked point or a text, in the coordinates of the data. */
  record Note(Kind kind, String label, double x, double y) {
    enum Kind {
      HORIZONTAL("horizontal line"),
      VERTICAL("vertical line"),
      MARK("marked point"),
      TEXT("text");

      final String words;

      Kind(String words) {
        this.words = words;
      }
    }
  }

  /** A named row of horizontal bars, with a text for the right margin. */
  record Row(Markup label, String value) {}

  /** A rectangle of a series, with the text inside it. */
  record Box(double left, double right, double bottom, double top, String label) {}

  final List<Note> notes = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final Map<String, List<Box>> boxes = new LinkedHashMap<>();

  /** What the CSV file holds for a series of boxes, in place of their corners. */
  final Map<String, List<List<?>>> shapeData = new HashMap<>();

  private final Map<String, DoubleUnaryOperator> curves = new HashMap<>();
  private final Map<String, Integer> rowByName = new HashMap<>();
  private double from = Double.NaN;
  private double to = Double.NaN;
  private int lines;
  private int fills;
  private boolean sized;

  Plot(String xTitle, String yTitle) {
    super(680, 400);
    setXAxisTitle(Require.present("the x title", xTitle));
    setYAxisTitle(Require.present("the y title", yTitle));
    Style.apply(getStyler());
  }

  /** Sets the range of x over which the following curves are drawn. */
  public Plot over(double from, double to) {
    this.from = Require.finite("from", from);
    Require.that(to > from && Double.isFinite(to), "to", to, "finite and > from");
    this.to = to;
    return this;
  }

  /** Draws a function over the range set by {@link #over}. NaN and infinity leave a gap. */
  public Plot curve(String name, DoubleUnaryOperator f) {
    Require.that(from < to, "the range", "not set", "given first, with over(from, to)");
    return curve(name, f, from, to);
  }

  /** Draws a function over a range of its own. */
  public Plot curve(String name, DoubleUnaryOperator f, double from, double to) {
    line(name, samples(from, to), f);
    curves.put(name, f);
    return this;
  }

  /** Draws a function at the given points only: for one that is costly, or defined on integers. */
  public Plot line(String name, double[] x, DoubleUnaryOperator f) {
    return line(name, x, Arrays.stream(x).map(f).toArray());
  }

  /** Joins the points by a line, and marks them if they are few. */
  public Plot line(String name, double[] x, double[] y) {
    stroked(name, x, y, XYSeriesRenderStyle.Line, x.length > 2 && x.length <= 25);
    return this;
  }

  /** Draws markers without a line. */
  public Plot points(String name, double[] x, double[] y) {
    stroked(name, x, y, XYSeriesRenderStyle.Scatter, true);
    return this;
  }

  /** Draws markers at a function's values. */
  public Plot points(String name, double[] x, DoubleUnaryOperator f) {
    return points(name, x, Arrays.stream(x).map(f).toArray());
  }

  /** Draws a step function that keeps each y until the next x. */
  public Plot steps(String name, double[] x, double[] y) {
    stroked(name, x, y, XYSeriesRenderStyle.Step, false);
    return this;
  }

  /** Shades the area between a function and the x axis. */
  public Plot area(String name, DoubleUnaryOperator f, double from, double to) {
    return between(name, x -> 0, f, from, to);
  }

  /** Shades the area between two functions. */
  public Plot between(
      String name, DoubleUnaryOperator lower, DoubleUnaryOperator upper, double from, double to) {
    double[] x = samples(from, to);
    return between(
        name, x, Arrays.stream(x).map(lower).toArray(), Arrays.stream(x).map(upper).toArray());
  }

  /** Shades a band, such as the intervals of estimates. */
  public Plot between(String name, double[] x, double[] lower, double[] upper) {
    requireSameLength(x, lower);
    requireSameLength(x, upper);
    XYSeries series = filled(name, thereAndBack(x, x), thereAndBack(upper, lower));
    Color colour = series.getFillColor();
    series.setFillColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 130));
    series.setLineStyle(SeriesLines.NONE);
    return this;
  }

  /** Draws upright bars of one width, centred at the x. */
  public Plot columns(String name, double[] x, double[] heights, double width) {
    requireSameLength(x, heights);
    double half = Require.positive("width", width) / 2;
    for (int i = 0; i < x.length; i++) {
      addBox(
          name,
          new Box(x[i] - half, x[i] + half, 0, heights[i], ""),
          List.of(name, x[i], heights[i], "", ""));
    }
    return this;
  }

  /**
   * Draws a horizontal bar in a named row. Rows are listed downward in the order of their first
   * use, and the bars of one series share a shade. The row's name and the label are shown as they
   * are.
   */
  public Plot block(String series, String row, double from, double to, String label) {
    int index = rowByName.computeIfAbsent(row, name -> row(Markup.data(name), ""));
    return addBlock(series, index, 0.36, from, to, label);
  }

  /** Draws a horizontal reference line, named in the legend unless the label is empty. */
  public Plot horizontal(String label, double y) {
    return note(Note.Kind.HORIZONTAL, label, Double.NaN, Require.finite("y", y));
  }

  /** Draws a vertical reference line, named in the legend unless the label is empty. */
  public Plot vertical(String label, double x) {
    return note(Note.Kind.VERTICAL, label, Require.finite("x", x), Double.NaN);
  }

  /** Marks a point, and puts the label where it is clear of the lines. */
  public Plot mark(String label, double x, double y) {
    return note(Note.Kind.MARK, label, Require.finite("x", x), Require.finite("y", y));
  }

  /** Writes a text centred at a point. */
  public Plot text(String label, double x, double y) {
    return note(Note.Kind.TEXT, label, Require.finite("x", x), Require.finite("y", y));
  }

  /** Makes the x axis logarithmic, and spaces the points of curves to suit. */
  public Plot logX() {
    getStyler().setXAxisLogarithmic(true);
    curves.forEach(
        (name, f) -> {
          XYSeries series = getSeriesMap().get(name);
          if (series != null) {
            double[] x = samples(series.getXMin(), series.getXMax());
            updateXYSeries(name, x, gapped(Arrays.stream(x).map(f).toArray()), null);
          }
        });
    return this;
  }

  /** Makes the y axis logarithmic. Values that are not positive leave a gap. */
  public Plot logY() {
    getStyler().setYAxisLogarithmic(true);
    return this;
  }

  /** Fixes the ends of the x axis. */
  public Plot xRange(double min, double max) {
    Require.that(min < max && Double.isFinite(max - min), "max", max, "finite and > min");
    getStyler().setXAxisMin(min).setXAxisMax(max);
    return this;
  }

  /** Fixes the ends of the y axis. */
  public Plot yRange(double min, double max) {
    Require.that(min < max && Double.isFinite(max - min), "max", max, "finite and > min");
    getStyler().setYAxisMin(min).setYAxisMax(max);
    return this;
  }

  /** Sets the titles of the axes. */
  public Plot axes(String xTitle, String yTitle) {
    setXAxisTitle(Require.present("the x title", xTitle));
    setYAxisTitle(Require.present("the y title", yTitle));
    return this;
  }

  /** Sets the size in pixels. It is 680 by 400 at first, and grows with the rows of bars. */
  public Plot size(int width, int height) {
    setWidth(Require.between("width", width, 200, 4000));
    setHeight(Require.between("height", height, 120, 4000));
    sized = true;
    return this;
  }

  /**
   * XChart restarts a dash pattern at every point, so that dense curves all look solid, and has no
   * subscripts or horizontal bars. So the chart is drawn here, unless it uses what only XChart has.
   */
  @Override
  public void paint(Graphics2D g, int width, int height) {
    if (annotations.isEmpty() && Painter.canPaint(this)) {
      new Painter(this, g).paint(width, height);
    } else {
      super.paint(g, width, height);
    }
  }

  @Override
  public String toString() {
    return Views.figure("", "", this).text();
  }

  int row(Markup label, String value) {
    rows.add(new Row(label, value));
    if (!sized) {
      setHeight(Math.min(900, 100 + 34 * rows.size()));
    }
    return rows.size() - 1;
  }

  Plot addBlock(String series, double row, double half, double from, double to, String label) {
    Require.finite("from", from);
    Require.finite("to", to);
    String name = rows.get((int) Math.round(row)).label().text();
    addBox(
        series,
        new Box(from, to, row - half, row + half, label),
        List.of(series, from, name, to - from, label));
    return this;
  }

  /** The series holds the box that surrounds all its boxes, which gives the axes their range. */
  XYSeries addBox(String name, Box box, List<?> data) {
    double[] x = {box.left(), box.right()};
    double[] y = {box.bottom(), box.top()};
    XYSeries series = boxes.containsKey(name) ? getSeriesMap().get(name) : filled(name, x, y);
    boxes.computeIfAbsent(name, key -> new ArrayList<>()).add(box);
    shapeData.computeIfAbsent(name, key -> new ArrayList<>()).add(data);
    return updateXYSeries(name, span(x, series.getXData()), span(y, series.getYData()), null);
  }

  XYSeries stroked(String name, double[] x, double[] y, XYSeriesRenderStyle kind, boolean marked) {
    requireSameLength(x, y);
    XYSeries series = addSeries(name, gapped(x), gapped(y)).setXYSeriesRenderStyle(kind);
    Style.line(series, lines++);
    if (!marked) {
      series.setMarker(SeriesMarkers.NONE);
    }
    return series;
  }

  private XYSeries filled(String name, double[] x, double[] y) {
    XYSeries series = addSeries(name, gapped(x), gapped(y));
    series.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setMarker(SeriesMarkers.NONE);
    series
        .setLineColor(Style.INK)
        .setLineStyle(new BasicStroke(0.7f))
        .setFillColor(Style.fill(fills++));
    return series;
  }

  private Plot note(Note.Kind kind, String label, double x, double y) {
    notes.add(new Note(kind, Require.present("label", label), x, y));
    return this;
  }

  private double[] samples(double from, double to) {
    return getStyler().isXAxisLogarithmic()
        ? Tables.logGrid(from, to, SAMPLES)
        : Tables.grid(from, to, SAMPLES);
  }

  private static double[] span(double[] some, double[] more) {
    var all =
        DoubleStream.concat(Arrays.stream(some), Arrays.stream(more))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new double[] {all.getMin(), all.getMax()};
  }

  private static double[] gapped(double[] values) {
    return Arrays.stream(values).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray();
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    double[] both = Arrays.copyOf(there, 2 * there.length);
    for (int i = 0; i < back.length; i++) {
      both[both.length - 1 - i] = back[i];
    }
    return both;
  }

  private static void requireSameLength(double[] x, double[] y) {
    Require.atLeast("the number of x values", x.length, 1);
    Require.that(y.length == x.length, "the number of y values", y.length, x.length + ", as for x");
  }
}
