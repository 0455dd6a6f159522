package sebp.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sebp.data.internal.cell.Names;
import sebp.data.internal.file.Field;
import sebp.data.internal.file.TableFinder;
import sebp.data.internal.fit.SortedSample;
import sebp.internal.Require;
import tech.tablesaw.api.Table;

/**
 * Past operations, read from a CSV, TSV or xlsx file with one operation a row.
 *
 * <p>Clock times, time stamps, h:mm and numbers of a stated unit become minutes; other numbers stay
 * in the file's unit. Names of columns and procedures match whatever their case and spaces. Every
 * row that is not blank is either a case or listed in {@link #rejected()}.
 */
public final class CaseLog {
  /** A row that was left out or flagged. */
  record Finding(int line, String procedure, String column, List<String> cells, String cause) {
    String value() {
      return String.join(" to ", cells);
    }

    @Override
    public String toString() {
      return "line "
          + line
          + ", column "
          + Names.quote(column)
          + ", "
          + Names.quote(value())
          + ": "
          + cause;
    }
  }

  /** The durations of a procedure in the file's order, and which of them are flagged. */
  static final class Procedure {
    final String name;
    final double[] durations;
    final BitSet flagged;

    Procedure(String name, double[] durations, BitSet flagged) {
      this.name = name;
      this.durations = durations;
      this.flagged = flagged;
    }
  }

  private final String file;
  private final boolean minutes;
  private final Map<String, Procedure> procedures = new LinkedHashMap<>();
  private final List<Finding> rejected;
  private final List<Finding> flagged;
  private final List<String> notes;

  CaseLog(
      String file,
      boolean minutes,
      List<Procedure> procedures,
      List<Finding> rejected,
      List<Finding> flagged,
      List<String> notes) {
    this.file = file;
    this.minutes = minutes;
    procedures.stream()
        .sorted(Comparator.comparingInt(procedure -> -procedure.durations.length))
        .forEach(procedure -> this.procedures.put(Names.key(procedure.name), procedure));
    this.rejected = rejected;
    this.flagged = flagged;
    this.notes = notes;
  }

  /** Reads a log with a column of durations: numbers, h:mm, or such as "90 min". */
  public static CaseLog read(
      Path path, String procedureColumn, String durationColumn, ReadOption... options) {
    List<Field> timing = List.of(Field.named("durationColumn", durationColumn));
    return read(path, procedureColumn, timing, options);
  }

  /** The same with the path as text. */
  public static CaseLog read(
      String path, String procedureColumn, String durationColumn, ReadOption... options) {
    return read(TableFinder.path(path), procedureColumn, durationColumn, options);
  }

  /**
   * Reads a log with a start and an end: numbers, time stamps, or clock times. A clock time before
   * the start is on the next day.
   */
  public static CaseLog read(
      Path path,
      String procedureColumn,
      String startColumn,
      String endColumn,
      ReadOption... options) {
    List<Field> timing =
        List.of(Field.named("startColumn", startColumn), Field.named("endColumn", endColumn));
    return read(path, procedureColumn, timing, options);
  }

  /** The same with the path as text. */
  public static CaseLog read(
      String path,
      String procedureColumn,
      String startColumn,
      String endColumn,
      ReadOption... options) {
    return read(TableFinder.path(path), procedureColumn, startColumn, endColumn, options);
  }

  private static CaseLog read(Path path, String column, List<Field> timing, ReadOption[] options) {
    return new CaseLogReader(
            path, Field.named("procedureColumn", column), timing, ReadOption.all(options))
        .read();
  }

  /** The procedures in their commonest spelling, the most frequent first. */
  public List<String> procedures() {
    return procedures.values().stream().map(procedure -> procedure.name).toList();
  }

  /** The durations of a procedure in the file's order, flagged ones included. */
  public double[] durations(String procedure) {
    return find(procedure).durations.clone();
  }

  /** The number of cases, without the rejected rows. */
  public int size() {
    return procedures.values().stream().mapToInt(procedure -> procedure.durations.length).sum();
  }

  /** The rows that were left out: line, procedure, column, value and cause. */
  public Table rejected() {
    return table("Rows left out", rejected);
  }

  /**
   * The rows that are used but implausible: under a minute, over 24 hours, over 12 hours across
   * midnight, or off their procedure's median by both a factor of 3 and 4 robust standard
   * deviations of the logarithm.
   */
  public Table flagged() {
    return table("Rows flagged", flagged);
  }

  /** This log with the flagged rows moved to the rejected ones. */
  public CaseLog withoutFlagged() {
    List<Procedure> kept = new ArrayList<>();
    for (Procedure procedure : procedures.values()) {
      double[] durations =
          IntStream.range(0, procedure.durations.length)
              .filter(i -> !procedure.flagged.get(i))
              .mapToDouble(i -> procedure.durations[i])
              .toArray();
      if (durations.length > 0) {
        kept.add(new Procedure(procedure.name, durations, new BitSet()));
      }
    }
    List<Finding> all = new ArrayList<>(rejected);
    all.addAll(flagged);
    all.sort(Comparator.comparingInt(Finding::line));
    return new CaseLog(file, minutes, kept, all, List.of(), notes);
  }

  /**
   * Procedure, cases, mean and sample SD, for each procedure with at least so many cases. Saved as
   * CSV, this is a {@link CaseList}.
   */
  public Table summary(int minCases) {
    Require.atLeast("minCases", minCases, 2);
    List<Procedure> rows =
        procedures.values().stream().filter(p -> p.durations.length >= minCases).toList();
    return new Tabulator<>("Procedures", rows)
        .text("procedure", p -> p.name)
        .integer("cases", p -> p.durations.length)
        .number("mean", p -> SortedSample.mean(p.durations))
        .number(
            "sd", p -> SortedSample.mean(p.durations) * Math.sqrt(SortedSample.scv(p.durations)))
        .table();
  }

  /** A lognormal law for each procedure. */
  public Fits fit() {
    return fit(Law.LOGNORMAL);
  }

  /** A law of this kind for each procedure. */
  public Fits fit(Law law) {
    return new Fits(this, Require.present("law", law));
  }

  Procedure find(String name) {
    String key = Names.key(Require.present("procedure", name));
    Procedure found = procedures.get(key);
    if (found == null) {
      List<String> nearest =
          procedures().stream()
              .sorted(Comparator.comparingLong(other -> -sharedTriples(key, Names.key(other))))
              .limit(5)
              .toList();
      throw new IllegalArgumentException(
          file
              + " has no usable case of "
              + Names.quote(name)
              + ". Nearest: "
              + Names.quote(nearest));
    }
    return found;
  }

  private static long sharedTriples(String one, String other) {
    return IntStream.range(0, one.length() - 2)
        .filter(i -> other.contains(one.substring(i, i + 3)))
        .count();
  }

  private static Table table(String title, List<Finding> findings) {
    return new Tabulator<>(title, findings)
        .integer("line", Finding::line)
        .text("procedure", Finding::procedure)
        .text("column", Finding::column)
        .text("value", Finding::value)
        .text("cause", Finding::cause)
        .table();
  }

  /** What was read, in which unit, and how many rows were left out and flagged. */
  @Override
  public String toString() {
    return (file + ": " + Names.count(size(), "case"))
        + (" of " + Names.count(procedures.size(), "procedure"))
        + (minutes ? ", in minutes; " : ", in the file's unit; ")
        + (Names.count(rejected.size(), "row") + " left out, " + flagged.size() + " flagged.")
        + (notes.isEmpty() ? "" : " " + String.join(" ", notes));
  }
}
