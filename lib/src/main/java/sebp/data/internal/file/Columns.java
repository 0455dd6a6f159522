package sebp.data.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sebp.data.internal.cell.BadValue;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.NumberParser;
import sebp.data.internal.cell.Options;
import sebp.internal.Work;

/**
 * The wanted columns of a file, still as text, without its blank rows. They are kept whole because
 * what 1.234 or 03/04/2024 means can depend on any other row.
 */
public final class Columns {
  private static final int MAX_ROWS = 2_000_000;
  private static final int MAX_SHARED_CELLS = 20_000;
  private static final long MAX_CHARACTERS = 120_000_000;

  private record Column(int position, List<String> cells, Map<String, String> shared) {
    /** Adds a cell and returns the characters this costs: none if an equal one is shared. */
    int add(String cell) {
      String seen = shared.size() < MAX_SHARED_CELLS ? shared.putIfAbsent(cell, cell) : null;
      cells.add(seen == null ? cell : seen);
      return seen == null ? cell.length() : 0;
    }
  }

  private final Path path;
  private final String place;
  private final char separator;
  private final int headerLine;
  private final List<String> titles;
  private final IdentityHashMap<Field, Column> columns = new IdentityHashMap<>();
  private final Map<Integer, Integer> overlong = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private int[] lines;

  Columns(Path path, String place, char separator, int headerLine, List<String> titles) {
    this.path = path;
    this.place = place;
    this.separator = separator;
    this.headerLine = headerLine;
    this.titles = titles;
  }

  void load(RowCursor rows, List<Field> fields) throws IOException {
    fields.forEach(this::locate);
    Work work = new Work("Reading " + fileName(), MAX_ROWS);
    IntStream.Builder found = IntStream.builder();
    List<Column> wanted = List.copyOf(columns.values());
    long characters = 0;
    for (int row = 0; rows.next(); ) {
      if (!work.spend(1) || characters > MAX_CHARACTERS) {
        throw error(
            "the table is over the limit of 2,000,000 rows, or of 120 million characters in the"
                + " columns used. Export a shorter period");
      }
      if (rows.line() <= headerLine || rows.isBlankFrom(0)) {
        continue;
      }
      for (Column column : wanted) {
        characters += column.add(rows.cell(column.position()));
      }
      if (separator != NumberParser.NO_SEPARATOR && !rows.isBlankFrom(titles.size())) {
        overlong.put(row, rows.width());
      }
      found.add(rows.line());
      row++;
    }
    lines = found.build().toArray();
    if (lines.length == 0) {
      throw error("there are no rows below the header on line " + headerLine);
    }
  }

  private void locate(Field field) {
    int[] found = field.positionsIn(titles);
    if (found.length > 1) {
      throw headerError(
          "columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + " are both called "
              + Names.quote(titles.get(found[0]))
              + ". Rename one");
    }
    if (found.length == 1) {
      columns.put(field, new Column(found[0], new ArrayList<>(), new HashMap<>()));
    }
  }

  /** The number of rows below the header. */
  public int size() {
    return lines.length;
  }

  /** The line of the file on which a row starts. */
  public int line(int row) {
    return lines[row];
  }

  /** A parser that settles the decimal mark by the cells of these fields. */
  public NumberParser numbers(Options options, Field... fields) {
    return new NumberParser(() -> cells(fields), separator, options);
  }

  /** The name of the file, without its folder. */
  public String fileName() {
    return String.valueOf(path.getFileName());
  }

  /** Whether the file has a column for the field. */
  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** The header of a field that the file has. */
  public String title(Field field) {
    return titles.get(columns.get(field).position());
  }

  /** A cell; empty if the file does not have the field. */
  public String cell(Field field, int row) {
    Column column = columns.get(field);
    return column == null ? "" : column.cells().get(row);
  }

  /** All cells of these fields. */
  public Stream<String> cells(Field... fields) {
    return Arrays.stream(fields).filter(this::has).flatMap(f -> columns.get(f).cells().stream());
  }

  /** The titles of the columns that no field asked for. */
  public List<String> unused() {
    List<String> rest = new ArrayList<>(titles);
    columns.keySet().forEach(field -> rest.remove(title(field)));
    rest.removeIf(String::isEmpty);
    return rest;
  }

  /** Refuses a row with more cells than the header, since its cells may have slipped. */
  public void checkWidth(int row) {
    Integer width = overlong.get(row);
    if (width != null) {
      throw new BadValue(
          "the row has "
              + width
              + " cells and the header "
              + titles.size()
              + "; a value that holds the separator needs quotes");
    }
  }

  /** Records something that was ignored or assumed. */
  public void note(String note) {
    notes.add(note);
  }

  /** What was ignored or assumed so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The refusal of a file that has none of these columns. */
  public IllegalArgumentException noColumn(List<String> names) {
    return headerError(
        "no column "
            + Names.quote(names.get(0))
            + (names.size() > 1 ? " (or " + Names.quote(names.subList(1, names.size())) + ")" : "")
            + ". The columns are "
            + Names.quote(titles.stream().filter(title -> !title.isEmpty()).toList()));
  }

  /** A refusal that points at the header. */
  public IllegalArgumentException headerError(String cause) {
    return new IllegalArgumentException(place + ", line " + headerLine + ": " + cause);
  }

  /** A refusal of the whole file. */
  public IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(place + ": " + cause);
  }

  /** A refusal that points at a cell. */
  public IllegalArgumentException error(int row, Field field, String cause) {
    return new IllegalArgumentException(
        place + ", line " + line(row) + ", column " + Names.quote(title(field)) + ": " + cause);
  }
}
