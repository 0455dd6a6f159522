package sebp.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sebp.data.CaseList.Entry;
import sebp.data.internal.cell.BadValue;
import sebp.data.internal.cell.DurationParser;
import sebp.data.internal.cell.DurationParser.Length;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.NumberParser;
import sebp.data.internal.cell.Options;
import sebp.data.internal.file.Columns;
import sebp.data.internal.file.Field;
import sebp.data.internal.file.TableFinder;
import sebp.distribution.Distribution;
import sebp.distribution.Distributions;
import sebp.internal.Text;

/** Turns the rows of a case list into jobs, or stops at the first row that is wrong. */
final class CaseListReader {
  private static final int MAX_JOBS = 2_000_000;

  /** An SD and an scv in one row may differ by this share of the SD, for rounding. */
  private static final double AGREEMENT = 0.05;

  private static final Field NAME =
      Field.required("name", "procedure", "procedure name", "operation", "job", "case");
  private static final Field PROCEDURE =
      Field.required("procedure", "procedure name", "operation", "name", "job", "case");
  private static final Field MEAN =
      Field.required("mean", "mean duration", "average", "avg", "expected duration");
  private static final Field SD =
      Field.optional("sd", "standard deviation", "std", "stdev", "stddev");
  private static final Field SCV =
      Field.optional("scv", "squared coefficient of variation", "cv2", "delta", "Δ");
  private static final Field FAMILY = Field.optional("family", "distribution", "law");
  private static final Field SHIFT = Field.optional("shift");
  private static final Field COUNT = Field.optional("count", "quantity");

  private final Columns columns;
  private final NumberParser numbers;
  private final Options options;
  private DurationParser times;
  private Boolean inMinutes;
  private int uncounted;

  private CaseListReader(Path path, List<Field> fields, Options options) {
    this.columns = TableFinder.read(path, fields, options);
    this.numbers = columns.numbers(options, MEAN, SD, SCV, SHIFT);
    this.options = options;
  }

  /** A list whose rows describe the laws. */
  static CaseList withLaws(Path path, Options options) {
    var reader =
        new CaseListReader(path, List.of(NAME, MEAN, SD, SCV, FAMILY, SHIFT, COUNT), options);
    reader.checkHeader();
    List<Entry> entries = reader.entries(NAME, reader::job);
    return new CaseList(entries, reader.columns.notes());
  }

  /** A list of procedures only, whose laws were fitted to a log. */
  static CaseList withFits(Path path, Fits fits, Options options) {
    var reader = new CaseListReader(path, List.of(PROCEDURE, COUNT), options);
    IntFunction<Distribution> job =
        row -> fits.get(reader.columns.cell(PROCEDURE, row)).distribution();
    List<Entry> entries =
        reader.entries(PROCEDURE, row -> reader.at(row, PROCEDURE, () -> job.apply(row)));
    return fits.caseList(entries, reader.columns.notes());
  }

  private void checkHeader() {
    if (!columns.has(SD) && !columns.has(SCV)) {
      throw columns.noColumn(List.of("sd", "scv"));
    }
    List<String> titles =
        Stream.of(MEAN, SD, SHIFT).filter(columns::has).map(columns::title).toList();
    double[] units =
        titles.stream().mapToDouble(Field::unitIn).filter(Double::isFinite).distinct().toArray();
    if (units.length > 1) {
      throw columns.headerError("the columns " + Names.quote(titles) + " must have one unit");
    }
    times = new DurationParser(numbers, options, units.length == 1 ? units[0] : Double.NaN);
  }

  private List<Entry> entries(Field nameField, IntFunction<Distribution> job) {
    if (!columns.unused().isEmpty()) {
      columns.note("Columns not used: " + Names.quote(columns.unused()) + ".");
    }
    List<Entry> entries = new ArrayList<>();
    long total = 0;
    for (int row = 0; row < columns.size(); row++) {
      String name = columns.cell(nameField, row);
      if (row > 0 && Names.isTotal(name)) {
        columns.note("Line " + columns.line(row) + " was left out as a row of totals.");
        continue;
      }
      try {
        columns.checkWidth(row);
      } catch (BadValue e) {
        throw columns.error(row, nameField, e.getMessage());
      }
      if (Names.isMissing(name)) {
        throw columns.error(row, nameField, "the name is missing");
      }
      int count = count(row);
      total += count;
      if (total > MAX_JOBS) {
        throw columns.error(row, COUNT, "the list is over the limit of 2,000,000 cases");
      }
      if (count > 0) {
        entries.add(new Entry(name, job.apply(row), count));
      }
    }
    if (uncounted > 0) {
      columns.note("A missing count was taken as 1 in " + Names.count(uncounted, "row") + ".");
    }
    if (entries.isEmpty()) {
      throw columns.error("every count is 0, so there is no case to plan");
    }
    return entries;
  }

  private int count(int row) {
    if (!given(row, COUNT)) {
      uncounted += columns.has(COUNT) ? 1 : 0;
      return 1;
    }
    double count = number(row, COUNT);
    if (count != Math.rint(count)) {
      throw wrong(row, COUNT, "it must be a whole number");
    }
    return (int) count;
  }

  private Distribution job(int row) {
    double mean = length(row, MEAN);
    double shift = given(row, SHIFT) ? length(row, SHIFT) : 0;
    double scv = scv(row, mean);
    if (shift > mean || (shift == mean && scv > 0)) {
      throw shift == 0
          ? wrong(row, MEAN, "a duration that varies needs a mean above 0")
          : wrong(row, SHIFT, "it must be below the mean, which includes the shift");
    }
    double rest = mean - shift;
    double scvOfRest = scv == 0 ? 0 : scv * (mean / rest) * (mean / rest);
    String family = given(row, FAMILY) ? Names.columnKey(columns.cell(FAMILY, row)) : "lognormal";
    Supplier<Distribution> member =
        switch (family) {
          case "lognormal", "lognorm" -> () -> Distributions.lognormal(rest, scvOfRest);
          case "gamma" -> () -> Distributions.gamma(rest, scvOfRest);
          case "weibull" -> () -> Distributions.weibull(rest, scvOfRest);
          case "uniform" -> () -> symmetric(rest, scvOfRest, 3);
          case "triangular" -> () -> symmetric(rest, scvOfRest, 6);
          case "twopoint", "bernoulli" ->
              () -> Distributions.bernoulli(rest * (1 + scvOfRest), 1 / (1 + scvOfRest));
          case "constant" ->
              () -> {
                throw new BadValue("a constant duration must have an SD of 0");
              };
          default ->
              throw wrong(
                  row,
                  FAMILY,
                  "it must be lognormal, gamma, weibull, uniform, triangular, two-point or"
                      + " constant");
        };
    if (scv == 0) {
      return Distributions.constant(mean);
    }
    Distribution law = at(row, given(row, SD) ? SD : SCV, member);
    return shift > 0 ? law.shifted(shift) : law;
  }

  /**
   * The uniform law (3) or the symmetric triangular one (6): half-width² is that many variances.
   */
  private static Distribution symmetric(double mean, double scv, int variances) {
    if (variances * scv > 1 + 1e-12) {
      throw new BadValue(
          "this family allows an SD of at most "
              + Text.rounded(mean / Math.sqrt(variances), 6)
              + " here (scv 1/"
              + variances
              + " before any shift)");
    }
    double half = mean * Math.min(1, Math.sqrt(variances * scv));
    return variances == 3
        ? Distributions.uniform(mean - half, mean + half)
        : Distributions.triangular(mean - half, mean, mean + half);
  }

  /** The squared coefficient of variation of the whole duration. */
  private double scv(int row, double mean) {
    if (!given(row, SD)) {
      if (given(row, SCV)) {
        return number(row, SCV);
      }
      if (Names.key(columns.cell(FAMILY, row)).equals("constant")) {
        return 0;
      }
      throw columns.error(row, columns.has(SD) ? SD : SCV, "the row needs an SD or an scv");
    }
    double sd = length(row, SD);
    double scv = sd == 0 ? 0 : (sd / mean) * (sd / mean);
    if (given(row, SCV) && Math.abs(mean * Math.sqrt(number(row, SCV)) - sd) > AGREEMENT * sd) {
      throw wrong(row, SCV, "mean and SD give " + Text.rounded(scv, 4) + ". Keep one of the two");
    }
    return scv;
  }

  private double length(int row, Field field) {
    Length length = at(row, field, () -> times.parse(columns.cell(field, row)));
    if (length.value() < 0) {
      throw wrong(row, field, "it must not be negative");
    }
    if (length.value() != 0) {
      if (inMinutes != null && inMinutes != length.inMinutes()) {
        throw wrong(
            row,
            field,
            "the file mixes times and plain numbers. State the unit of plain numbers, such as"
                + " ReadOption.MINUTES");
      }
      inMinutes = length.inMinutes();
    }
    return length.value();
  }

  private double number(int row, Field field) {
    double value =
        at(row, field, () -> numbers.parse(NumberParser.ascii(columns.cell(field, row))));
    if (!(value >= 0)) {
      throw wrong(row, field, "it must be a number from 0 up");
    }
    return value;
  }

  private boolean given(int row, Field field) {
    return !Names.isMissing(columns.cell(field, row));
  }

  /** Runs a step, and gives any complaint its place in the file. */
  private <T> T at(int row, Field field, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadValue e) {
      throw e.ambiguous
          ? columns.error(row, field, e.getMessage())
          : wrong(row, field, e.getMessage());
    } catch (IllegalArgumentException e) {
      throw columns.error(row, field, e.getMessage());
    }
  }

  private IllegalArgumentException wrong(int row, Field field, String cause) {
    String cell = columns.cell(field, row);
    return columns.error(row, field, cell.isEmpty() ? cause : Names.quote(cell) + ": " + cause);
  }
}
