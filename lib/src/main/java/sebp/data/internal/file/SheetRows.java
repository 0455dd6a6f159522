package sebp.data.internal.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import sebp.data.internal.cell.Names;

/** The rows of an xlsx sheet, with each cell as the text that a CSV file would hold. */
final class SheetRows implements RowCursor {
  private enum Shown {
    NUMBER,
    TIME,
    DATE,
    DATE_AND_TIME
  }

  private static final long DAY = 86_400_000;
  private static final double LAST_SERIAL_DATE = 2_958_465;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final LocalDate dayZero;
  private final Map<Integer, Shown> formats = new HashMap<>();
  private Row row;
  private int line;

  SheetRows(Sheet sheet, boolean from1904) throws IOException {
    stream = sheet.openStream();
    rows = stream.iterator();
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  @Override
  public boolean next() {
    if (!rows.hasNext()) {
      return false;
    }
    row = rows.next();
    line = Math.max(line + 1, row.getRowNum());
    return true;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int width() {
    return row.getCellCount();
  }

  @Override
  public String cell(int column) {
    Cell cell = column < width() ? row.getCell(column) : null;
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Names.clean(cell.getValue().toString());
    }
    Integer format = cell.getDataFormatId();
    Shown shown =
        format == null
            ? Shown.NUMBER
            : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
    if (shown != Shown.NUMBER) {
      // Far finer than the millisecond that is kept, and much quicker than number.doubleValue().
      double days = number.unscaledValue().doubleValue() / Math.pow(10, number.scale());
      if (Math.abs(days) <= LAST_SERIAL_DATE) {
        return text(Math.round(days * DAY), shown);
      }
    }
    return text(number);
  }

  private static String text(BigDecimal number) {
    BigDecimal rounded = number.round(SPREADSHEET_DIGITS).stripTrailingZeros();
    // A fourth decimal keeps 1.234 from being taken for a number with a thousands separator.
    BigDecimal safe = rounded.scale() == 3 ? rounded.setScale(4) : rounded;
    return Math.abs(safe.scale()) < 20 ? safe.toPlainString() : safe.toString();
  }

  private String text(long millis, Shown shown) {
    if (shown == Shown.TIME || millis < DAY) {
      return (millis < 0 ? "-" : "") + clock(Math.abs(millis));
    }
    String date = dayZero.plusDays(millis / DAY).toString();
    return shown == Shown.DATE && millis % DAY == 0 ? date : date + " " + clock(millis % DAY);
  }

  private static String clock(long millis) {
    StringBuilder text = new StringBuilder();
    appendPadded(text, millis / 3_600_000).append(':');
    appendPadded(text, millis / 60_000 % 60).append(':');
    appendPadded(text, millis / 1000 % 60);
    if (millis % 1000 != 0) {
      appendPadded(text.append('.'), millis % 1000 / 10).append(millis % 10);
    }
    return text.toString();
  }

  private static StringBuilder appendPadded(StringBuilder text, long value) {
    return (value < 10 ? text.append('0') : text).append(value);
  }

  private static Shown shown(int id, String format) {
    if (format == null) {
      // The built-in dates and times of East Asian editions have no code in the file.
      boolean dated = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return dated ? Shown.DATE_AND_TIME : Shown.NUMBER;
    }
    String code =
        format
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
    boolean time = code.matches(".*([hs]|\\[m).*");
    if (code.matches(".*[dy].*")) {
      return time ? Shown.DATE_AND_TIME : Shown.DATE;
    }
    return time ? Shown.TIME : Shown.NUMBER;
  }

  @Override
  public void close() {
    stream.close();
  }
}
