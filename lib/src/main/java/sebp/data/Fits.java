package sebp.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sebp.data.CaseList.Entry;
import sebp.data.CaseLog.Procedure;
import sebp.data.internal.file.TableFinder;
import sebp.data.internal.fit.SortedSample;
import sebp.internal.Require;
import tech.tablesaw.api.Table;

/**
 * A fitted law for each procedure of a log, and the way from there to the cases of a day.
 *
 * <p>A procedure with fewer than 10 cases gets a lognormal law with its own mean and the median
 * squared coefficient of variation of the procedures that have enough, or the paper's 1/4 if none
 * has. Its {@link Fit#note()} says so.
 */
public final class Fits {
  private static final double PAPER_SCV = 0.25;

  private final CaseLog log;
  private final Law law;
  private final double[] knownScvs;
  private final Map<String, Fit> fitted = new ConcurrentHashMap<>();

  Fits(CaseLog log, Law law) {
    this.log = log;
    this.law = law;
    this.knownScvs =
        log.procedures().stream()
            .map(name -> log.find(name).durations)
            .filter(durations -> durations.length >= Fit.MIN_CASES)
            .mapToDouble(SortedSample::scv)
            .sorted()
            .toArray();
  }

  /** The fit for a procedure. One that the log does not have is refused with the nearest names. */
  public Fit get(String procedure) {
    Procedure found = log.find(procedure);
    return fitted.computeIfAbsent(found.name, name -> fit(found.durations));
  }

  private Fit fit(double[] durations) {
    if (durations.length >= Fit.MIN_CASES) {
      return Fit.of(law, durations);
    }
    return knownScvs.length == 0
        ? Fit.fallback(durations, PAPER_SCV, "assumed")
        : Fit.fallback(
            durations, SortedSample.median(knownScvs), "median sample scv of the others");
  }

  /** One case for each name; repeat a name for more. */
  public CaseList cases(String... procedures) {
    Require.atLeast("the number of cases", Require.present("procedures", procedures).length, 1);
    List<Entry> entries =
        Arrays.stream(procedures)
            .map(name -> new Entry(log.find(name).name, get(name).distribution(), 1))
            .toList();
    return caseList(entries, List.of());
  }

  /** The cases in a file with the column {@code procedure} and perhaps {@code count}. */
  public CaseList read(Path path, ReadOption... options) {
    return CaseListReader.withFits(path, this, ReadOption.all(options));
  }

  /** The same with the path as text. */
  public CaseList read(String path, ReadOption... options) {
    return read(TableFinder.path(path), options);
  }

  /** A row for each procedure: law, mean, scv, shift, indices, distance from the data, and note. */
  public Table table() {
    return new Tabulator<>("Fitted laws", log.procedures())
        .text("procedure", name -> name)
        .integer("cases", name -> get(name).cases())
        .text("law", name -> get(name).label())
        .number("mean", name -> get(name).distribution().mean())
        .number("scv", name -> get(name).distribution().scv())
        .number("shift", name -> get(name).shift())
        .number("Pietra", name -> get(name).distribution().pietra())
        .number("Gini", name -> get(name).distribution().gini())
        .number("KS", name -> get(name).distance())
        .text("note", name -> get(name).note())
        .table();
  }

  /** The list keeps in sight what was left out of the log and which laws are fallbacks. */
  CaseList caseList(List<Entry> entries, List<String> fileNotes) {
    List<String> notes = new ArrayList<>(fileNotes);
    notes.add("Laws fitted to " + log);
    entries.stream()
        .filter(entry -> !get(entry.name()).note().isEmpty())
        .map(entry -> entry.name() + ": " + get(entry.name()).note() + ".")
        .distinct()
        .forEach(notes::add);
    return new CaseList(entries, notes);
  }

  @Override
  public String toString() {
    return law.label + " laws fitted to " + log;
  }
}
