package sebp.data.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.NumberParser;
import sebp.data.internal.cell.Options;
import sebp.data.internal.cell.Options.Topic;
import sebp.internal.Require;

/** Opens a file of any supported kind, and finds the separator, sheet and header of its table. */
public final class TableFinder {
  private static final long MAX_BYTES = 1_000_000_000;
  private static final long MAX_SHARED_TEXT = 200_000_000;
  private static final int HEADER_SEARCH = 100;
  private static final int MAX_COLUMNS = 16_384;

  private interface Opener {
    RowCursor open() throws IOException;
  }

  /** One way to see the file as rows: a sheet, or the text split at one separator. */
  private record View(String place, String sheet, char separator, Opener opener) {}

  /** A row that may be the header, with the required fields that it lacks. */
  private record Header(View view, int line, List<String> titles, List<Field> lacking) {
    List<String> named() {
      return titles.stream().filter(title -> !title.isEmpty()).toList();
    }
  }

  private static final Comparator<Header> BEST_FIRST =
      Comparator.<Header>comparingInt(header -> header.lacking().size())
          .thenComparingInt(header -> -header.named().size());

  private final Path path;
  private final List<Field> fields;
  private final Options options;

  private TableFinder(Path path, List<Field> fields, Options options) {
    this.path = Require.present("path", path);
    this.fields = fields;
    this.options = options;
  }

  /** The path that a caller gave as text. */
  public static Path path(String path) {
    return Path.of(Require.present("path", path));
  }

  /** Reads the columns of these fields. The file's content decides its kind, not its name. */
  public static Columns read(Path path, List<Field> fields, Options options) {
    try {
      return new TableFinder(path, fields, options).read();
    } catch (IOException e) {
      // The cause goes into the message because one of the kernels shows nothing else.
      throw new IllegalArgumentException(path + ": the file cannot be read (" + e + ")", e);
    }
  }

  private Columns read() throws IOException {
    if (!Files.isRegularFile(path)) {
      throw refusal(
          Files.isDirectory(path)
              ? "this is a folder, not a file"
              : "there is no such file (looked for " + path.toAbsolutePath().normalize() + ")");
    }
    if (Files.size(path) > MAX_BYTES) {
      throw refusal("the file is over the limit of 1 GB. Export fewer columns or rows");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(4);
    }
    return switch (HexFormat.of().formatHex(head)) {
      case "504b0304" -> readWorkbook();
      case "d0cf11e0" ->
          throw refusal("this is an old .xls workbook, or has a password. Save it as xlsx or CSV");
      default -> readText(head);
    };
  }

  private Columns readText(byte[] head) throws IOException {
    Optional<Charset> stated = options.find(Topic.ENCODING, Charset.class);
    Charset charset = Encoding.of(path, head, stated);
    List<Header> headers = new ArrayList<>();
    IllegalArgumentException failure = null;
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      Opener opener =
          () -> new DelimitedRows(path.toString(), Encoding.open(path, charset), separator);
      try {
        header(new View(path.toString(), "", separator, opener)).ifPresent(headers::add);
      } catch (IllegalArgumentException e) {
        // Quotes can look broken merely because this is the wrong separator.
        failure = e;
      }
    }
    if (failure != null && headers.stream().allMatch(header -> header.named().size() < 2)) {
      if (headers.stream().noneMatch(header -> header.lacking().isEmpty())) {
        throw failure;
      }
    }
    Columns columns = columns(headers);
    if (stated.isEmpty() && charset.equals(Encoding.WINDOWS_1252)) {
      columns.note("The file is not UTF-8 and was read as Windows-1252.");
    }
    return columns;
  }

  private Columns readWorkbook() throws IOException {
    try (ReadableWorkbook book = openWorkbook()) {
      Optional<String> wanted = options.find(Topic.SHEET, String.class);
      List<Sheet> sheets =
          book.getSheets()
              .filter(
                  sheet ->
                      wanted
                          .map(name -> Names.key(name).equals(Names.key(sheet.getName())))
                          .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE))
              .toList();
      if (sheets.isEmpty() && wanted.isPresent()) {
        String names = Names.quote(book.getSheets().map(Sheet::getName).toList());
        throw refusal("no sheet " + Names.quote(wanted.get()) + ". The sheets are " + names);
      }
      List<Header> headers = new ArrayList<>();
      for (Sheet sheet : sheets) {
        String place = path + ", sheet " + Names.quote(sheet.getName());
        Opener opener = () -> new SheetRows(sheet, book.isDate1904());
        header(new View(place, sheet.getName(), NumberParser.NO_SEPARATOR, opener))
            .ifPresent(headers::add);
      }
      List<String> fitting =
          headers.stream().filter(h -> h.lacking().isEmpty()).map(h -> h.view().sheet()).toList();
      if (fitting.size() > 1) {
        throw refusal(
            "the sheets "
                + Names.quote(fitting)
                + " all have the columns. Choose one, as in "
                + "ReadOption.sheet("
                + Names.quote(fitting.get(0))
                + ")");
      }
      return columns(headers);
    } catch (IOException | RuntimeException e) {
      if (e instanceof CancellationException
          || (e instanceof IllegalArgumentException && !(e instanceof NumberFormatException))) {
        throw e;
      }
      throw refusal(
          "this is no xlsx workbook that can be read (" + e.getMessage() + "). Save it as CSV");
    }
  }

  private ReadableWorkbook openWorkbook() throws IOException {
    boolean styled;
    try (ZipFile zip = new ZipFile(path.toFile())) {
      if (zip.stream()
          .anyMatch(
              part ->
                  part.getSize()
                      > (part.getName().contains("worksheets/") ? MAX_BYTES : MAX_SHARED_TEXT))) {
        throw refusal(
            "unpacked, the workbook is over the limit of 1 GB a sheet or 200 MB of text."
                + " Save it as CSV");
      }
      styled = zip.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
    }
    return new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true));
  }

  /** The first row that has every required field, or else the row that comes nearest. */
  private Optional<Header> header(View view) throws IOException {
    Header best = null;
    try (RowCursor rows = view.opener().open()) {
      for (int seen = 0; seen < HEADER_SEARCH && rows.next(); ) {
        if (rows.isBlankFrom(0)) {
          continue;
        }
        seen++;
        List<String> titles =
            IntStream.range(0, Math.min(rows.width(), MAX_COLUMNS)).mapToObj(rows::cell).toList();
        List<Field> lacking =
            fields.stream().filter(f -> f.required() && f.positionsIn(titles).length == 0).toList();
        Header header = new Header(view, rows.line(), titles, lacking);
        if (lacking.isEmpty()) {
          return Optional.of(header);
        }
        if (best == null || BEST_FIRST.compare(header, best) < 0) {
          best = header;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private Columns columns(List<Header> headers) throws IOException {
    Header header =
        headers.stream().min(BEST_FIRST).orElseThrow(() -> refusal("the file is empty"));
    View view = header.view();
    Columns columns =
        new Columns(path, view.place(), view.separator(), header.line(), header.titles());
    if (!header.lacking().isEmpty()) {
      throw columns.noColumn(header.lacking().get(0).names());
    }
    try (RowCursor rows = view.opener().open()) {
      columns.load(rows, fields);
    }
    return columns;
  }

  private IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(path + ": " + cause);
  }
}
