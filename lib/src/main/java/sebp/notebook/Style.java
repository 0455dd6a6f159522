package sebp.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import sebp.notebook.internal.text.Markup;

/**
 * The one look of all charts. The colours are Okabe and Ito's, which colour-blind readers can tell
 * apart.
 */
final class Style {
  static final Color INK = new Color(0x222222);
  static final Color REFERENCE = new Color(0x666666);
  static final BasicStroke THIN = new BasicStroke(0.8f);

  private static final int[] LINES = {
    0x0072b2, 0xd55e00, 0x009e73, 0x222222, 0xcc79a7, 0xe69f00, 0x56b4e9
  };
  // Neighbours differ in lightness, so that they stay apart in grey.
  private static final int[] FILLS = {
    0xa6d4f2, 0xd55e00, 0xf0e442, 0x0072b2, 0xdddddd, 0x009e73, 0xe3b3cd, 0x555555
  };
  private static final int[] VIRIDIS = {
    0x440154, 0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xfde725
  };
  private static final float[][] DASHES = {
    null, {8, 4}, {2, 3}, {10, 3, 2, 3}, {4, 3}, {16, 4}, {8, 3, 2, 3, 2, 3}, {2, 7}
  };
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.CROSS);
  private static final FontRenderContext OUTLINES = new FontRenderContext(null, true, true);

  private Style() {}

  static void apply(XYStyler styler) {
    Font font = new Font("DejaVu Sans", Font.PLAIN, 13);
    styler
        .setLocale(Locale.ROOT)
        .setAxisTitleFont(font.deriveFont(14f))
        .setAxisTickLabelsFont(font);
    styler.setPlotGridLinesColor(new Color(0xe6e6e6)).setPlotGridLinesStroke(new BasicStroke(0.7f));
    styler.setLegendFont(font).setChartTitleFont(font.deriveFont(15f)).setAnnotationTextFont(font);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setChartFontColor(INK)
        .setPlotBorderColor(REFERENCE);
    styler
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal);
    styler
        .setSeriesColors(IntStream.of(LINES).mapToObj(Color::new).toArray(Color[]::new))
        .setMarkerSize(7);
  }

  /** Gives the series the n-th colour, dashes and marker, where it has none yet. */
  static void line(XYSeries series, int n) {
    if (series.getLineColor() == null) {
      series.setLineColor(new Color(LINES[n % LINES.length]));
    }
    if (series.getLineStyle() == null) {
      series.setLineStyle(stroke(1.9f, n));
    }
    if (series.getMarker() == null) {
      series.setMarker(MARKERS.get(n % MARKERS.size()));
    }
    if (series.getMarkerColor() == null) {
      series.setMarkerColor(series.getLineColor());
    }
    if (series.getFillColor() == null) {
      series.setFillColor(fill(n));
    }
  }

  static BasicStroke stroke(float width, int n) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, DASHES[n % DASHES.length], 0);
  }

  static Color fill(int n) {
    return new Color(FILLS[n % FILLS.length]);
  }

  /** A colour from dark at 0 to light at 1. */
  static Color heat(double share) {
    double position = share * (VIRIDIS.length - 1);
    int below = Math.min(VIRIDIS.length - 2, (int) position);
    float[] mix = new Color(VIRIDIS[below]).getRGBColorComponents(null);
    float[] above = new Color(VIRIDIS[below + 1]).getRGBColorComponents(null);
    for (int i = 0; i < mix.length; i++) {
      mix[i] += (float) (position - below) * (above[i] - mix[i]);
    }
    return new Color(mix[0], mix[1], mix[2]);
  }

  static Color inkOn(Color fill) {
    return 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() < 135
        ? Color.WHITE
        : INK;
  }

  /** The outline of a text whose baseline starts at the origin. Outlines need no font to view. */
  static Shape outline(Markup text, Font font) {
    Path2D outline = new Path2D.Double();
    float size = font.getSize2D();
    double x = 0;
    for (Markup.Run run : text.runs()) {
      String letters = run.text().replaceAll("\\p{Cntrl}", " ");
      if (!letters.isEmpty()) {
        // Only a logical font borrows missing letters from other fonts.
        Font face =
            font.canDisplayUpTo(letters) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), 1);
        TextLayout layout =
            new TextLayout(
                letters, face.deriveFont(run.level() == 0 ? size : 0.75f * size), OUTLINES);
        double y = run.level() == 0 ? 0 : run.level() < 0 ? 0.22 * size : -0.38 * size;
        outline.append(layout.getOutline(AffineTransform.getTranslateInstance(x, y)), false);
        x += layout.getAdvance();
      }
    }
    return outline;
  }
}
