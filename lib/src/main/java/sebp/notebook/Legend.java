package sebp.notebook;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;
import sebp.notebook.internal.text.Markup;

/** The key to a plot, in as many lines as it needs. */
final class Legend {
  private static final double LINE = 20;
  private static final double GAP = 18;

  /** A series, or else the stroke of a reference line. */
  private record Entry(Markup label, XYSeries series, BasicStroke reference) {
    double symbolWidth() {
      return series != null && !Painter.isLine(series) ? 14 : 32;
    }
  }

  private final Plot plot;
  private final Font font;
  private final List<List<Entry>> lines = new ArrayList<>();

  /** Lays the entries out in lines no wider than {@code room}. */
  Legend(Plot plot, double room) {
    this.plot = plot;
    this.font = plot.getStyler().getLegendFont();
    List<Entry> entries = new ArrayList<>();
    for (XYSeries series : plot.getSeriesMap().values()) {
      if (series.isEnabled() && series.isShowInLegend() && !series.getLabel().isBlank()) {
        entries.add(new Entry(Markup.label(series.getLabel()), series, null));
      }
    }
    // A lone series that the axis already names needs no key.
    if (entries.size() == 1
        && List.of(plot.getXAxisTitle(), plot.getYAxisTitle())
            .contains(entries.get(0).series().getLabel())) {
      entries.clear();
    }
    for (Plot.Note note : plot.notes) {
      if (Painter.isReference(note) && !note.label().isEmpty()) {
        entries.add(
            new Entry(Markup.label(note.label()), null, Painter.referenceStroke(plot, note)));
      }
    }
    for (Entry entry : plot.getStyler().isLegendVisible() ? entries : List.<Entry>of()) {
      if (lines.isEmpty()
          || width(lines.get(lines.size() - 1)) + GAP + width(List.of(entry)) > room) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(entry);
    }
  }

  double height() {
    return LINE * lines.size();
  }

  double width() {
    return lines.stream().mapToDouble(this::width).max().orElse(0);
  }

  private double width(List<Entry> line) {
    return line.stream()
            .mapToDouble(e -> e.symbolWidth() + 6 + Pen.width(e.label(), font) + GAP)
            .sum()
        - GAP;
  }

  /** Paints each line from x on, or centred on x. */
  void paint(Pen pen, double x, double top, boolean centred) {
    double y = top + LINE / 2;
    for (List<Entry> line : lines) {
      double left = centred ? Math.max(2, x - width(line) / 2) : x;
      for (Entry entry : line) {
        symbol(pen, entry, left, y);
        pen.write(
            entry.label(),
            font,
            plot.getStyler().getChartFontColor(),
            left + entry.symbolWidth() + 6,
            y,
            0);
        left += width(List.of(entry)) + GAP;
      }
      y += LINE;
    }
  }

  private void symbol(Pen pen, Entry entry, double x, double y) {
    XYSeries series = entry.series();
    double width = entry.symbolWidth();
    if (series == null) {
      pen.line(x, y, x + width, y, Style.REFERENCE, entry.reference());
    } else if (Painter.isFilled(series)) {
      Rectangle2D box = new Rectangle2D.Double(x, y - 6, width, 12);
      pen.fill(box, series.getFillColor());
      pen.draw(box, Style.REFERENCE, new BasicStroke(0.6f));
    } else {
      if (Painter.isLine(series)) {
        pen.line(x, y, x + width, y, series.getLineColor(), series.getLineStyle());
      }
      pen.g().setColor(series.getMarkerColor());
      series.getMarker().paint(pen.g(), x + width / 2, y, plot.getStyler().getMarkerSize());
    }
  }
}
