package sebp.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import sebp.data.internal.cell.Names;
import sebp.data.internal.file.TableFinder;
import sebp.distribution.Distribution;
import sebp.model.Instance;
import tech.tablesaw.api.Table;

/**
 * The cases to plan, each with a name and the law of its duration.
 *
 * <p>A file has the columns {@code name}, {@code mean} and {@code sd} or {@code scv}, and may have
 * {@code family} (lognormal by default), {@code shift} and {@code count}. Mean, SD and scv always
 * describe the <em>whole</em> duration, shift included: the job is the shift plus a member of the
 * family with mean {@code mean − shift} and the same SD. The guarantees use that member's larger Δ,
 * as Remark 7.8 requires.
 */
public final class CaseList {
  /** So many cases of one kind. */
  record Entry(String name, Distribution job, int count) {}

  private final List<Entry> entries;
  private final List<String> notes;

  CaseList(List<Entry> entries, List<String> notes) {
    this.entries = List.copyOf(entries);
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads a CSV, TSV or xlsx file. Plain numbers stay in the file's unit unless an option states
   * it. A row that cannot be used stops the reading, since a plan without it would be wrong.
   */
  public static CaseList read(Path path, ReadOption... options) {
    return CaseListReader.withLaws(path, ReadOption.all(options));
  }

  /** The same with the path as text. */
  public static CaseList read(String path, ReadOption... options) {
    return read(TableFinder.path(path), options);
  }

  /** The jobs in the file's order, each as often as its count says. */
  public List<Distribution> jobs() {
    return repeated(Entry::job);
  }

  /** The name of each of the {@link #jobs()}. */
  public List<String> names() {
    return repeated(Entry::name);
  }

  /** The named jobs in so many rooms, each open for {@code capacity} in the unit of the jobs. */
  public Instance instance(int rooms, double capacity) {
    return Instance.of(rooms, jobs()).withCapacity(capacity).withNames(names());
  }

  /** Name, count, mean, SD and squared coefficient of variation of each kind of case. */
  public Table table() {
    return new Tabulator<>("Cases", entries)
        .text("name", Entry::name)
        .integer("count", Entry::count)
        .number("mean", entry -> entry.job.mean())
        .number("sd", entry -> Math.sqrt(entry.job.variance()))
        .number("scv", entry -> entry.job.scv())
        .table();
  }

  private <T> List<T> repeated(Function<Entry, T> part) {
    List<T> all = new ArrayList<>();
    entries.forEach(entry -> all.addAll(Collections.nCopies(entry.count, part.apply(entry))));
    return Collections.unmodifiableList(all);
  }

  /** The number of cases, and a line for each thing that was ignored or assumed on the way. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(notes);
    lines.add(0, Names.count(entries.stream().mapToLong(Entry::count).sum(), "case") + " to plan.");
    return String.join("\n", lines);
  }
}
