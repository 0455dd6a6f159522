package sebp.data;

import java.nio.charset.Charset;
import java.util.Arrays;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.Options;
import sebp.data.internal.cell.Options.Topic;
import sebp.internal.Require;

/**
 * Something about a file that the file itself does not say. Pass any number of these to a reader.
 * Where one is needed, the reader stops and names it.
 */
public final class ReadOption {
  /** Plain numbers are seconds. Results are in minutes. */
  public static final ReadOption SECONDS = new ReadOption(Topic.UNIT, 1.0, "SECONDS");

  /** Plain numbers are minutes. */
  public static final ReadOption MINUTES = new ReadOption(Topic.UNIT, 60.0, "MINUTES");

  /** Plain numbers are hours. Results are in minutes. */
  public static final ReadOption HOURS = new ReadOption(Topic.UNIT, 3600.0, "HOURS");

  /** Plain numbers are days, as a spreadsheet's serial dates are. Results are in minutes. */
  public static final ReadOption DAYS = new ReadOption(Topic.UNIT, 86400.0, "DAYS");

  /** Starts and ends such as 0830, 830 or 8.30 are clock times. */
  public static final ReadOption HHMM = new ReadOption(Topic.BARE_CLOCK, true, "HHMM");

  /** 1.234 is a little over one, and 1,234 is over a thousand. */
  public static final ReadOption DECIMAL_POINT =
      new ReadOption(Topic.DECIMAL_MARK, '.', "DECIMAL_POINT");

  /** 1,234 is a little over one, and 1.234 is over a thousand. */
  public static final ReadOption DECIMAL_COMMA =
      new ReadOption(Topic.DECIMAL_MARK, ',', "DECIMAL_COMMA");

  /** 03/04/2024 is in April. */
  public static final ReadOption DAY_FIRST = new ReadOption(Topic.DAY_FIRST, true, "DAY_FIRST");

  /** 03/04/2024 is in March. */
  public static final ReadOption MONTH_FIRST =
      new ReadOption(Topic.DAY_FIRST, false, "MONTH_FIRST");

  private final Options.Option option;

  private ReadOption(Topic topic, Object value, String code) {
    option = new Options.Option(topic, value, "ReadOption." + code);
  }

  /** Reads this sheet of a workbook. */
  public static ReadOption sheet(String name) {
    Require.present("sheet", name);
    return new ReadOption(Topic.SHEET, name, "sheet(" + Names.quote(name) + ")");
  }

  /** Reads a text file in this encoding, such as "windows-1250" or "EUC-KR". */
  public static ReadOption encoding(String name) {
    Require.present("encoding", name);
    Require.that(
        name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name),
        "encoding",
        Names.quote(name),
        "one that Java knows, such as \"windows-1250\"");
    return new ReadOption(
        Topic.ENCODING, Charset.forName(name), "encoding(" + Names.quote(name) + ")");
  }

  static Options all(ReadOption[] options) {
    return new Options(
        Arrays.stream(Require.present("options", options))
            .map(each -> Require.present("option", each).option)
            .toList());
  }

  @Override
  public String toString() {
    return option.code();
  }
}
