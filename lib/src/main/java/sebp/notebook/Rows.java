package sebp.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import sebp.internal.Require;
import sebp.model.Estimate;
import sebp.notebook.internal.table.TableView;
import sebp.notebook.internal.text.Digits;
import sebp.notebook.internal.text.Quantity;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A small table, built row by row. A cell is a number, an {@link Estimate}, null for none, or
 * anything else as text.
 *
 * <p>A column with estimates becomes a column of their values and a column of text beside it, named
 * "... (how known)". They are displayed as one.
 */
public final class Rows {
  private final List<String> names;
  private final List<Object[]> rows = new ArrayList<>();

  Rows(String... names) {
    Require.atLeast("the number of columns", names.length, 1);
    this.names = List.of(names);
  }

  /** Adds a row with one cell for each column, and returns this builder. */
  public Rows add(Object... cells) {
    Require.that(
        cells.length == names.size(),
        "the number of cells",
        cells.length,
        names.size() + ", for " + names);
    rows.add(cells.clone());
    return this;
  }

  /** The rows so far as a tablesaw table. */
  public Table toTable() {
    Table table = Table.create("");
    for (int c = 0; c < names.size(); c++) {
      int index = c;
      addColumn(table, names.get(c), rows.stream().map(row -> row[index]).toArray());
    }
    return table;
  }

  static void addColumn(Table table, String name, Object[] cells) {
    // tablesaw ignores case in names, so Δ and δ clash, and its own message does not say why.
    Require.that(
        table.columnNames().stream().noneMatch(name::equalsIgnoreCase),
        "the column name",
        name,
        "different from the others in more than case");
    List<Object> given = Arrays.stream(cells).filter(Objects::nonNull).toList();
    Column<?> column;
    if (given.stream().allMatch(cell -> cell instanceof Integer || cell instanceof Long)) {
      LongColumn whole = LongColumn.create(name);
      Arrays.stream(cells)
          .forEach(cell -> whole.append(cell == null ? null : (Long) ((Number) cell).longValue()));
      column = whole;
    } else if (given.stream()
        .allMatch(cell -> cell instanceof Number || cell instanceof Estimate)) {
      column =
          DoubleColumn.create(
              name,
              Arrays.stream(cells)
                  .mapToDouble(
                      cell -> cell == null ? Double.NaN : Quantity.of(name, cell).value()));
    } else {
      column = StringColumn.create(name, Arrays.stream(cells).map(Rows::text));
    }
    table.addColumns(column);
    if (given.stream().anyMatch(Estimate.class::isInstance)) {
      table.addColumns(
          StringColumn.create(
              name + TableView.HOW_KNOWN, Arrays.stream(cells).map(Rows::howKnown)));
    }
  }

  private static String text(Object cell) {
    if (cell instanceof Double || cell instanceof Float || cell instanceof Estimate) {
      return Digits.of(Digits.denoised(Quantity.of("cell", cell).value()));
    }
    return cell instanceof Boolean yes ? (yes ? "yes" : "no") : Objects.toString(cell, "–");
  }

  /** The basis, after "value ± radius; " where the interval is wider than the digits shown. */
  private static String howKnown(Object cell) {
    if (cell instanceof Estimate estimate) {
      String basis = Quantity.of("cell", cell).basis();
      return Digits.isTight(estimate, Digits.SHOWN)
          ? basis
          : Digits.withRadius(estimate, Digits.SHOWN) + "; " + basis;
    }
    return cell instanceof Number ? Quantity.of("cell", cell).basis() : "";
  }

  @Override
  public String toString() {
    return new TableView(toTable()).output("", "").text();
  }
}
