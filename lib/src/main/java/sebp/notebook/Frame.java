package sebp.notebook;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import sebp.notebook.internal.text.Markup;

/** The axes of a plot: where its data go, and the ticks and titles around them. */
final class Frame {
  private final Plot plot;
  private final XYStyler styler;
  private final Pen pen;
  private final List<XYSeries> series;
  private final Scale xScale;
  private final Scale yScale;
  private Rectangle2D area;

  Frame(Plot plot, Pen pen, List<XYSeries> series) {
    this.plot = plot;
    this.styler = plot.getStyler();
    this.pen = pen;
    this.series = series;
    // A marked point is often an extreme one, and its label needs room.
    boolean marked = plot.notes.stream().anyMatch(note -> note.kind() == Plot.Note.Kind.MARK);
    boolean roomy =
        !plot.rows.isEmpty()
            || !plot.boxes.isEmpty()
            || series.stream().anyMatch(s -> s.getMarker() != SeriesMarkers.NONE)
            || marked;
    xScale =
        Scale.around(
            values(XYSeries::getXData, Plot.Note::x),
            styler.isXAxisLogarithmic(),
            roomy ? 0.03 : 0,
            styler.getXAxisMin(),
            styler.getXAxisMax());
    yScale =
        plot.rows.isEmpty()
            ? Scale.around(
                values(Frame::heights, Plot.Note::y),
                styler.isYAxisLogarithmic(),
                marked ? 0.09 : 0.05,
                styler.getYAxisMin(),
                styler.getYAxisMax())
            : new Scale(plot.rows.size() - 0.4, -0.6, false);
  }

  /** Finds the area of the data, and draws the grid and all that stands around it. */
  Rectangle2D draw(double width, double height) {
    Font font = styler.getAxisTickLabelsFont();
    Font titles = styler.getAxisTitleFont();
    Color ink = styler.getChartFontColor();
    boolean titled = styler.isChartTitleVisible() && !plot.getTitle().isEmpty();
    boolean yTitled = styler.isYAxisTitleVisible() && !plot.getYAxisTitle().isEmpty();
    double top = titled ? 34 : 12;
    double bottom = height - 18 - font.getSize2D() - titles.getSize2D() * 1.4;
    List<Scale.Tick> yTicks = yTicks(bottom - top);
    for (Scale.Tick tick : yTicks) {
      font = Pen.fitted(tick.label(), font, 0.52 * width);
    }
    Font yFont = font;
    font = styler.getAxisTickLabelsFont();
    double left =
        (yTitled ? 18 + titles.getSize2D() : 6)
            + 8
            + yTicks.stream().mapToDouble(tick -> Pen.width(tick.label(), yFont)).max().orElse(8);
    double right =
        width
            - 14
            - Math.max(
                10,
                plot.rows.stream()
                    .mapToDouble(row -> Pen.width(Markup.literal(row.value()), yFont))
                    .max()
                    .orElse(0));
    area = new Rectangle2D.Double(left, top, right - left, bottom - top);
    pen.fill(area, styler.getPlotBackgroundColor());
    for (Scale.Tick tick : xTicks(font)) {
      double x = x(tick.value());
      if (styler.isPlotGridVerticalLinesVisible()) {
        pen.line(
            x, top, x, bottom, styler.getPlotGridLinesColor(), styler.getPlotGridLinesStroke());
      }
      pen.line(x, bottom, x, bottom + 4, Style.REFERENCE, Style.THIN);
      pen.write(tick.label(), font, ink, x, bottom + 8 + font.getSize2D() / 2, 0.5);
    }
    for (Scale.Tick tick : yTicks) {
      double y = y(tick.value());
      if (plot.rows.isEmpty() && styler.isPlotGridHorizontalLinesVisible()) {
        pen.line(
            left, y, right, y, styler.getPlotGridLinesColor(), styler.getPlotGridLinesStroke());
      }
      pen.line(left - 4, y, left, y, Style.REFERENCE, Style.THIN);
      pen.write(tick.label(), yFont, ink, left - 8, y, 1);
      if (!plot.rows.isEmpty()) {
        pen.write(
            Markup.literal(plot.rows.get((int) tick.value()).value()), yFont, ink, right + 8, y, 0);
      }
    }
    titles(width, height, titled, yTitled);
    return area;
  }

  private void titles(double width, double height, boolean titled, boolean yTitled) {
    Font titles = styler.getAxisTitleFont();
    Color ink = styler.getChartFontColor();
    if (styler.isXAxisTitleVisible()) {
      Markup title = Markup.label(plot.getXAxisTitle());
      pen.write(
          title,
          Pen.fitted(title, titles, 2 * (width - area.getCenterX()) - 8),
          ink,
          area.getCenterX(),
          height - titles.getSize2D(),
          0.5);
    }
    if (yTitled) {
      Markup title = Markup.label(plot.getYAxisTitle());
      pen.writeUpward(
          title,
          Pen.fitted(title, titles, area.getHeight() + 16),
          ink,
          4 + titles.getSize2D(),
          area.getCenterY());
    }
    if (titled) {
      pen.write(
          Markup.label(plot.getTitle()),
          styler.getChartTitleFont(),
          ink,
          area.getCenterX(),
          16,
          0.5);
    }
  }

  private List<Scale.Tick> xTicks(Font font) {
    if (!styler.isXAxisTicksVisible()) {
      return List.of();
    }
    boolean whole =
        !xScale.log()
            && xScale.max() - xScale.min() >= 2
            && plot.rows.isEmpty()
            && !series.isEmpty()
            && series.stream()
                .allMatch(
                    s ->
                        s.getXData().length > 2
                            && Arrays.stream(s.getXData()).allMatch(x -> x == Math.rint(x)));
    for (int most = whole ? (int) Math.min(10, xScale.max() - xScale.min() + 0.99) : 10; ; most--) {
      List<Scale.Tick> ticks =
          relabelled(xScale.ticks(most), styler.getxAxisTickLabelsFormattingFunction());
      double widest =
          ticks.stream().mapToDouble(tick -> Pen.width(tick.label(), font)).max().orElse(0);
      if (most <= 2 || ticks.size() * (widest + 16) <= area.getWidth()) {
        return ticks;
      }
    }
  }

  private List<Scale.Tick> yTicks(double room) {
    List<Scale.Tick> ticks = new ArrayList<>();
    if (styler.isYAxisTicksVisible() && plot.rows.isEmpty()) {
      return relabelled(
          yScale.ticks(Math.max(2, (int) (room / 36))),
          styler.getyAxisTickLabelsFormattingFunction());
    }
    int stride = (int) Math.ceil(15 * plot.rows.size() / Math.max(15, room));
    for (int row = 0; row < plot.rows.size(); row += stride) {
      ticks.add(new Scale.Tick(row, plot.rows.get(row).label()));
    }
    return ticks;
  }

  private static List<Scale.Tick> relabelled(
      List<Scale.Tick> ticks, Function<Double, String> format) {
    return format == null
        ? ticks
        : ticks.stream()
            .map(t -> new Scale.Tick(t.value(), Markup.label(format.apply(t.value()))))
            .toList();
  }

  double x(double value) {
    return area.getX() + area.getWidth() * near(xScale.share(value));
  }

  double y(double value) {
    return area.getMaxY() - area.getHeight() * near(yScale.share(value));
  }

  /** Keeps points far outside the picture within reach: dashing a line to infinity never ends. */
  private static double near(double share) {
    return Math.max(-50, Math.min(50, share));
  }

  private DoubleStream values(
      Function<XYSeries, double[]> data, ToDoubleFunction<Plot.Note> ofNote) {
    return DoubleStream.concat(
        series.stream().map(data).flatMapToDouble(Arrays::stream),
        plot.notes.stream().mapToDouble(ofNote));
  }

  private static double[] heights(XYSeries s) {
    return s.getExtraValues() == null ? s.getYData() : new double[] {s.getYMin(), s.getYMax()};
  }
}
