package sebp.notebook;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import sebp.distribution.Distribution;
import sebp.internal.Require;
import sebp.model.Instance;
import sebp.notebook.internal.text.Digits;
import sebp.notebook.internal.text.Markup;
import sebp.policy.Assignment;
import sebp.policy.Schedule;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Charts in one line. Each is a {@link Plot}, to which more can be added. */
public final class Charts {
  private Charts() {}

  /** An empty chart with titled axes. */
  public static Plot plot(String xTitle, String yTitle) {
    return new Plot(xTitle, yTitle);
  }

  /** One function over a range. */
  public static Plot plot(DoubleUnaryOperator f, double from, double to) {
    Plot plot = plot("x", "f(x)").over(from, to).curve("f(x)", f);
    plot.getSeriesMap().get("f(x)").setShowInLegend(false); // The y axis names it.
    return plot;
  }

  /**
   * A line for each named column against column x, or for all other numeric ones if none is named.
   */
  public static Plot lines(Table table, String x, String... columns) {
    List<String> names = chosen(table, x, columns);
    Plot plot = plot(x, names.size() == 1 ? names.get(0) : "value");
    names.forEach(name -> plot.line(name, numbers(table, x), numbers(table, name)));
    return plot;
  }

  /** Column y against column x, with a line for each value of a third column. */
  public static Plot linesBy(Table table, String x, String y, String group) {
    Plot plot = plot(x, y);
    double[] xs = numbers(table, x);
    double[] ys = numbers(table, y);
    Column<?> groups = column(table, group);
    List<String> names =
        IntStream.range(0, xs.length)
            .mapToObj(
                r ->
                    groups instanceof NumericColumn<?> n
                        ? group + " = " + Digits.of(n.getDouble(r), 4)
                        : groups.getString(r))
            .toList();
    for (String name : names.stream().distinct().toList()) {
      int[] rows = IntStream.range(0, xs.length).filter(r -> names.get(r).equals(name)).toArray();
      plot.line(
          name,
          Arrays.stream(rows).mapToDouble(r -> xs[r]).toArray(),
          Arrays.stream(rows).mapToDouble(r -> ys[r]).toArray());
    }
    return plot;
  }

  /**
   * Horizontal bars from zero: a group for each row, a bar for each named (or every numeric)
   * column.
   */
  public static Plot bars(Table table, String labels, String... columns) {
    List<String> names = chosen(table, labels, columns);
    List<double[]> values = names.stream().map(name -> numbers(table, name)).toList();
    Plot plot = plot(names.size() == 1 ? names.get(0) : "value", "");
    Column<?> column = column(table, labels);
    double thickness = 0.76 / names.size();
    for (int r = 0; r < table.rowCount(); r++) {
      String label =
          column instanceof NumericColumn<?> n
              ? labels + " = " + Digits.of(n.getDouble(r))
              : column.getString(r);
      double only = values.get(0)[r];
      plot.row(
          Markup.data(label),
          names.size() == 1 && !Double.isNaN(only) ? Digits.of(Digits.denoised(only), 5) : "");
      for (int c = 0; c < names.size(); c++) {
        if (!Double.isNaN(values.get(c)[r])) {
          plot.addBlock(
              names.get(c),
              r - 0.38 + (c + 0.5) * thickness,
              thickness / 2,
              0,
              values.get(c)[r],
              "");
        }
      }
    }
    return plot;
  }

  /**
   * Column {@code value} over columns x and y, in bands of colour. Small maps show their numbers.
   */
  public static Plot heatMap(Table table, String x, String y, String value) {
    return HeatMap.of(
        plot(x, y), value, numbers(table, x), numbers(table, y), numbers(table, value));
  }

  /** A law's density. Its atoms are stems as high as their probability. */
  public static Plot density(Distribution law) {
    return densities(List.of(law.isDiscrete() ? "probability" : "density"), law);
  }

  /** The densities of several laws, with a name for each. */
  public static Plot densities(List<String> names, Distribution... laws) {
    return Laws.densities(names, laws);
  }

  /** A law's distribution function. */
  public static Plot cdf(Distribution law) {
    return cdfs(List.of("P(X ≤ x)"), law);
  }

  /** The distribution functions of several laws, with a name for each. */
  public static Plot cdfs(List<String> names, Distribution... laws) {
    return Laws.cdfs(names, laws);
  }

  /** A law's Lorenz curve, with the area that is half its Gini index shaded. */
  public static Plot lorenz(Distribution law) {
    return lorenzCurves(List.of("Lorenz curve"), law)
        .between("half the Gini index", law::lorenz, p -> p, 0, 1);
  }

  /** The Lorenz curves of several laws, with a name for each. */
  public static Plot lorenzCurves(List<String> names, Distribution... laws) {
    return Laws.lorenzCurves(names, laws);
  }

  /** A sample's histogram, scaled as a density. Add fits with {@code curve(name, law::density)}. */
  public static Plot histogram(String xTitle, double[] sample) {
    Require.atLeast("the size of the sample", sample.length, 1);
    double[] sorted =
        Arrays.stream(sample)
            .map(x -> Require.finite("a value of the sample", x))
            .sorted()
            .toArray();
    int n = sorted.length;
    double range = sorted[n - 1] - sorted[0];
    // Freedman and Diaconis's width, within 80 bins, rounded to a number that reads well.
    double rough = Math.max(range / 80, 1.5 * (sorted[3 * n / 4] - sorted[n / 4]) / Math.cbrt(n));
    double width = Scale.step(rough > 0 ? rough : 1);
    double start = width * Math.floor(sorted[0] / width + 1e-9);
    double[] heights = new double[(int) ((sorted[n - 1] - start) / width + 1e-9) + 1];
    for (double x : sorted) {
      heights[(int) ((x - start) / width + 1e-9)] += 1 / (n * width);
    }
    double[] centres =
        IntStream.range(0, heights.length).mapToDouble(i -> start + (i + 0.5) * width).toArray();
    double end = start + heights.length * width;
    return plot(xTitle, "density")
        .columns(n + " observations", centres, heights, width)
        .over(start > 0 && start < end / 3 ? 0 : start, end);
  }

  /** The expected durations of each machine's jobs, stacked. */
  public static Plot loadChart(Assignment assignment) {
    return stacks(assignment, "machine", "expected duration", 0).axes("expected load", "");
  }

  /**
   * Each room's cases at their expected durations, and the 90th percentile of the end of its day.
   */
  public static Plot roomChart(Assignment assignment) {
    int rooms = assignment.instance().machines();
    double[] ends =
        IntStream.range(0, rooms).mapToDouble(i -> assignment.endOfDay(i, 0.9).value()).toArray();
    return stacks(
            assignment, "room", "case, at its expected duration", assignment.instance().turnover())
        .axes("time from the start of the day", "")
        .points("90th percentile of the end of the day", ends, Tables.integers(0, rooms - 1));
  }

  /** One realisation: when each job ran, and where. */
  public static Plot gantt(Schedule schedule) {
    Instance instance = schedule.instance();
    Plot plot = machines(instance, "machine", "time", 0);
    for (int j = 0; j < instance.size(); j++) {
      plot.addBlock(
          "job", schedule.machineOf(j), 0.36, schedule.start(j), schedule.end(j), instance.name(j));
    }
    return plot;
  }

  /** The instance counts turnover into every job and capacity; {@code gap} takes it out again. */
  private static Plot stacks(Assignment assignment, String machine, String series, double gap) {
    Instance instance = assignment.instance();
    Plot plot = machines(instance, machine, "", gap);
    for (int i = 0; i < instance.machines(); i++) {
      double load = 0;
      for (int j : assignment.jobsOn(i)) {
        plot.addBlock(series, i, 0.36, load, load + instance.job(j).mean() - gap, instance.name(j));
        load += instance.job(j).mean();
      }
    }
    return plot;
  }

  private static Plot machines(Instance instance, String machine, String xTitle, double gap) {
    Plot plot = plot(xTitle, "");
    int m = instance.machines();
    IntStream.range(0, m)
        .forEach(
            i ->
                plot.row(
                    Markup.literal(machine.equals("room") ? "room " + (i + 1) : "machine " + i),
                    ""));
    double[] capacities = Arrays.stream(capacities(instance)).map(c -> c - gap).toArray();
    if (Arrays.stream(capacities).distinct().count() == 1) {
      return plot.vertical("capacity", capacities[0]);
    }
    IntToDoubleFunction edge = k -> Math.ceil(k / 2.0) - 0.5;
    plot.stroked(
            "capacity",
            IntStream.range(0, 2 * m).mapToDouble(k -> capacities[k / 2]).toArray(),
            IntStream.range(0, 2 * m).mapToDouble(edge).toArray(),
            XYSeriesRenderStyle.Line,
            false)
        .setLineColor(Style.INK)
        .setLineStyle(Style.stroke(1.1f, 1));
    return plot;
  }

  static double[] capacities(Instance instance) {
    return IntStream.range(0, instance.machines()).mapToDouble(instance::capacity).toArray();
  }

  private static List<String> chosen(Table table, String except, String... columns) {
    String skipped = column(table, except).name();
    List<String> names =
        columns.length > 0
            ? List.of(columns)
            : table.columns().stream()
                .filter(NumericColumn.class::isInstance)
                .map(Column::name)
                .filter(name -> !name.equals(skipped))
                .toList();
    Require.atLeast("the number of numeric columns to draw", names.size(), 1);
    return names;
  }

  private static Column<?> column(Table table, String name) {
    Require.that(table.containsColumn(name), "column", name, "one of " + table.columnNames());
    return table.column(name);
  }

  private static double[] numbers(Table table, String name) {
    Require.that(
        column(table, name) instanceof NumericColumn, "column", name, "a column of numbers");
    return table.numberColumn(name).asDoubleArray();
  }
}
