package sebp.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.XYSeries;
import sebp.internal.Require;
import sebp.notebook.internal.text.Digits;

/** Values over a grid, as cells in bands of colour that the legend names. */
final class HeatMap {
  private HeatMap() {}

  static Plot of(Plot plot, String name, double[] x, double[] y, double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    Require.atLeast("the number of finite values in " + name, finite.length, 1);
    double low = finite[0];
    double high = finite[finite.length - 1];
    double step = Scale.step(Math.max((high - low) / 10, 1e-6 * Math.max(Math.abs(high), 1e-7)));
    double start = step * Math.floor(low / step + 1e-9);
    int bands = Math.max(1, (int) Math.ceil((high - start) / step - 1e-9));
    Cells across = new Cells(x);
    Cells up = new Cells(y);
    boolean numbered = across.centres.length <= 12 && up.centres.length <= 16;
    for (int band = 0; band < bands; band++) {
      String label =
          Digits.of(Digits.denoised(start + band * step))
              + " to "
              + Digits.of(Digits.denoised(start + (band + 1) * step));
      Color colour = Style.heat(bands == 1 ? 0.5 : band / (bands - 1.0));
      for (int i = 0; i < values.length; i++) {
        if (Double.isFinite(values[i])
            && Math.min(bands - 1, (int) ((values[i] - start) / step + 1e-9)) == band) {
          Plot.Box cell =
              new Plot.Box(
                  across.edge(x[i], 0),
                  across.edge(x[i], 1),
                  up.edge(y[i], 0),
                  up.edge(y[i], 1),
                  numbered ? Digits.fixed(values[i], Math.max(0, 2 - Digits.exponent(step))) : "");
          XYSeries series = plot.addBox(label, cell, List.of(name, x[i], y[i], values[i], ""));
          // An outline of the same colour closes the seams between cells.
          series.setLineColor(colour).setLineStyle(new BasicStroke(0.6f)).setFillColor(colour);
        }
      }
    }
    plot.setTitle(name);
    plot.getStyler()
        .setXAxisLogarithmic(across.geometric)
        .setYAxisLogarithmic(up.geometric)
        .setPlotGridLinesVisible(false);
    return plot.xRange(across.edges[0], across.edges[across.centres.length])
        .yRange(up.edges[0], up.edges[up.centres.length])
        .size(680, 460);
  }

  /** The cells along one axis. Values with a constant ratio get a logarithmic axis. */
  private static final class Cells {
    final double[] centres;
    final double[] edges;
    final boolean geometric;

    Cells(double[] values) {
      centres =
          Arrays.stream(values)
              .map(v -> Require.finite("a coordinate", v))
              .distinct()
              .sorted()
              .toArray();
      int n = centres.length;
      boolean constantRatio = n > 2 && centres[0] > 0;
      for (int i = 2; i < n; i++) {
        constantRatio &=
            Math.abs(centres[i] * centres[i - 2] / (centres[i - 1] * centres[i - 1]) - 1) < 1e-9;
      }
      geometric = constantRatio;
      double[] at = Arrays.stream(centres).map(v -> geometric ? Math.log(v) : v).toArray();
      double[] between = new double[n + 1];
      for (int i = 1; i < n; i++) {
        between[i] = (at[i - 1] + at[i]) / 2;
      }
      between[0] = n == 1 ? at[0] - 0.5 : 2 * at[0] - between[1];
      between[n] = 2 * at[n - 1] - between[n - 1];
      edges = Arrays.stream(between).map(v -> geometric ? Math.exp(v) : v).toArray();
    }

    double edge(double centre, int side) {
      return edges[Arrays.binarySearch(centres, centre) + side];
    }
  }
}
