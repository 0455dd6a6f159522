package sebp.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.knowm.xchart.HeatMapSeries;
import org.knowm.xchart.PieSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.series.AxesChartSeriesCategory;
import org.knowm.xchart.internal.series.AxesChartSeriesNumericalNoErrorBars;
import org.knowm.xchart.internal.series.Series;
import sebp.notebook.internal.table.Csv;

/** The data of a chart as CSV. */
final class ChartCsv {
  private ChartCsv() {}

  /** One row for each point of a series, or each bar or cell. */
  static String of(Chart<?, ?> chart) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("series", "x", "y", "value", "label"));
    for (Series series : chart.getSeriesMap().values()) {
      String name = series.getName();
      if (chart instanceof Plot plot && plot.shapeData.containsKey(name)) {
        rows.addAll(plot.shapeData.get(name));
      } else if (series instanceof AxesChartSeriesNumericalNoErrorBars points) {
        for (int i = 0; i < points.getXData().length; i++) {
          rows.add(List.of(name, points.getXData()[i], points.getYData()[i], "", ""));
        }
      } else if (series instanceof AxesChartSeriesCategory bars) {
        Iterator<? extends Number> y = bars.getYData().iterator();
        bars.getXData().forEach(x -> rows.add(Arrays.asList(name, x, y.next(), "", "")));
      } else if (series instanceof HeatMapSeries map) {
        for (Number[] cell : map.getHeatData()) {
          rows.add(
              List.of(
                  name,
                  map.getXData().get(cell[0].intValue()),
                  map.getYData().get(cell[1].intValue()),
                  cell[2],
                  ""));
        }
      } else if (series instanceof PieSeries slice) {
        rows.add(List.of(name, "", "", slice.getValue(), ""));
      }
    }
    if (chart instanceof Plot plot) {
      for (Plot.Note note : plot.notes) {
        rows.add(List.of(note.kind().words, note.x(), note.y(), "", note.label()));
      }
    }
    return Csv.lines(rows);
  }
}
