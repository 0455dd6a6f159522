package sebp.notebook;

import java.util.List;
import java.util.function.Function;
import sebp.notebook.internal.table.TableView;
import tech.tablesaw.api.Table;

/**
 * A tablesaw table with a row for each of some things, which grows by columns.
 *
 * @param <T> the things, such as instances, families or the numbers of machines
 */
public final class Listing<T> extends Table {
  private final List<T> things;

  Listing(String header, List<?> names, List<T> things) {
    super("");
    this.things = List.copyOf(things);
    Rows.addColumn(this, header, names.toArray());
  }

  /** Adds a column of numbers, estimates, texts or nulls, and returns this table. */
  public Listing<T> compute(String name, Function<? super T, ?> formula) {
    Object[] cells = things.stream().map(formula).toArray();
    for (String old : List.of(name, name + TableView.HOW_KNOWN)) {
      if (columnNames().contains(old)) {
        removeColumns(old);
      }
    }
    Rows.addColumn(this, name, cells);
    return this;
  }
}
