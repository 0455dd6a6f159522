package sebp.notebook.internal.chart;

import java.util.List;
import java.util.function.Function;
import sebp.notebook.Subplots;

/** Gives the frames of a slider the same axes, so that only the data move. */
public final class SteadyAxes {
  private SteadyAxes() {}

  /** Widens each plot's axes and colour bar to those that hold all the frames. */
  public static void share(List<?> frames) {
    List<Subplots> grids = only(Subplots.class, frames);
    for (int k = 0; k < grids.stream().mapToInt(g -> g.charts().size()).min().orElse(0); k++) {
      int panel = k;
      share(grids.stream().map(grid -> grid.charts().get(panel)).toList());
    }
    List<Drawing> plots = only(Drawing.class, frames);
    List<Drawing> numeric = plots.stream().filter(plot -> plot.rows.isEmpty()).toList();
    List<Boxes> maps =
        plots.stream().flatMap(Drawing::boxSeries).filter(b -> b.heat != null).toList();
    Scale x = hull(plots, Drawing::xScale);
    Scale y = hull(numeric, plot -> plot.yScale(0));
    Scale heat = hull(maps, map -> map.heat);
    plots.forEach(plot -> plot.getStyler().setXAxisMin(x.min()).setXAxisMax(x.max()));
    numeric.forEach(plot -> plot.getStyler().setYAxisMin(0, y.min()).setYAxisMax(0, y.max()));
    maps.forEach(map -> map.heat = heat);
  }

  private static <T> Scale hull(List<T> things, Function<T, Scale> scale) {
    return things.stream().map(scale).reduce(Scale::with).orElse(null);
  }

  private static <T> List<T> only(Class<T> type, List<?> things) {
    return things.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
