package sebp.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sebp.data.internal.cell.BadValue;
import sebp.data.internal.cell.DurationParser;
import sebp.data.internal.cell.DurationParser.Length;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.NumberParser;
import sebp.data.internal.cell.Options;
import sebp.data.internal.cell.Options.Topic;
import sebp.data.internal.cell.TimeStamp;
import sebp.data.internal.file.Columns;
import sebp.data.internal.file.Field;

/** The time from a start column to an end column: numbers, clock times or time stamps. */
final class StartAndEnd {
  private static final double DAY = 86_400;
  private static final Pattern BARE_CLOCK =
      Pattern.compile("(?:([01]?\\d|2[0-4])\\.?(?=\\d\\d))?([0-5]?\\d)");
  private static final Pattern SERIAL_DATE = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");

  /** A cell: a plain number if {@code time} is null. */
  record Point(double number, TimeStamp time) {}

  private final Columns columns;
  private final Field start;
  private final Field end;
  private final NumberParser numbers;
  private final DurationParser times;
  private final boolean bareClock;
  private Boolean dayFirst;

  StartAndEnd(Columns columns, Field start, Field end, Options options) {
    this.columns = columns;
    this.start = start;
    this.end = end;
    numbers = columns.numbers(options, start, end);
    times = new DurationParser(numbers, options, Field.unitIn(columns.title(start)));
    bareClock = options.find(Topic.BARE_CLOCK, Boolean.class).orElse(false);
    dayFirst = options.find(Topic.DAY_FIRST, Boolean.class).orElse(null);
    if (!bareClock && !times.knowsUnit()) {
      refuseDisguisedTimes();
    }
  }

  Point point(String cell) {
    if (Names.isMissing(cell)) {
      throw new BadValue("the value is missing");
    }
    String text = NumberParser.ascii(cell);
    if (text.indexOf(':') < 0) {
      if (bareClock) {
        Matcher clock = BARE_CLOCK.matcher(text);
        if (!clock.matches()) {
          throw new BadValue("it is not a clock time such as 0830 or 8.30");
        }
        // As a number, 0005 is 5.
        int hour = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
        double seconds = 3600.0 * hour + 60.0 * Integer.parseInt(clock.group(2));
        return new Point(0, new TimeStamp(Double.NaN, Double.NaN, seconds, Double.NaN));
      }
      double number = numbers.parse(text);
      if (!Double.isNaN(number)) {
        return new Point(number, null);
      }
    }
    return new Point(0, TimeStamp.parse(text));
  }

  Length between(Point from, Point to) {
    if ((from.time == null) != (to.time == null)) {
      throw new BadValue("one of start and end is a plain number and the other a time");
    }
    return from.time == null
        ? times.plain(to.number - from.number)
        : new Length(seconds(from.time, to.time) / 60, true);
  }

  /** Whether the end is a clock time before the start, and so was put on the next day. */
  static boolean wraps(Point from, Point to) {
    return from.time != null
        && !(from.time.hasDate() && to.time.hasDate())
        && to.time.seconds() < from.time.seconds();
  }

  private double seconds(TimeStamp from, TimeStamp to) {
    if (Double.isNaN(from.offset()) != Double.isNaN(to.offset())) {
      throw new BadValue("only one of start and end has a time zone");
    }
    double zones = Double.isNaN(from.offset()) ? 0 : to.offset() - from.offset();
    double seconds = to.seconds() - from.seconds() - zones;
    if (from.hasDate() && to.hasDate()) {
      return seconds + DAY * days(from, to);
    }
    // From 23:30 to 01:00 the end is on the next day. A start such as 25:30 comes from a clock that
    // runs on past midnight, so there an earlier end is a mistake, and the result stays negative.
    return seconds < 0 && from.seconds() <= DAY ? seconds + DAY : seconds;
  }

  private double days(TimeStamp from, TimeStamp to) {
    double ifDayFirst = to.dayFirst() - from.dayFirst();
    double ifMonthFirst = to.monthFirst() - from.monthFirst();
    double days;
    if (ifDayFirst == ifMonthFirst || Double.isNaN(ifMonthFirst)) {
      days = ifDayFirst;
    } else {
      days = Double.isNaN(ifDayFirst) || !isDayFirst() ? ifMonthFirst : ifDayFirst;
    }
    if (Double.isNaN(days)) {
      throw new BadValue("start and end have day and month in different orders");
    }
    return days;
  }

  /** Asked only when it changes a duration. A date such as 13/04/2024 anywhere settles it. */
  private boolean isDayFirst() {
    if (dayFirst == null) {
      List<Boolean> orders =
          columns
              .cells(start, end)
              .<Boolean>mapMulti(
                  (cell, found) -> {
                    TimeStamp time = timeOrNull(cell);
                    if (time != null
                        && Double.isNaN(time.dayFirst()) != Double.isNaN(time.monthFirst())) {
                      found.accept(Double.isNaN(time.monthFirst()));
                    }
                  })
              .distinct()
              .toList();
      if (orders.size() != 1) {
        throw BadValue.ambiguous(
            "the dates could have the day or the month first", "DAY_FIRST", "MONTH_FIRST");
      }
      dayFirst = orders.get(0);
    }
    return dayFirst;
  }

  private static TimeStamp timeOrNull(String cell) {
    try {
      return TimeStamp.parse(NumberParser.ascii(cell));
    } catch (BadValue e) {
      return null;
    }
  }

  /** From 0830 to 1015 is not 185 of anything, so numbers that look like times need an option. */
  private void refuseDisguisedTimes() {
    int[] rows =
        IntStream.range(0, columns.size())
            .filter(row -> isDigits(columns.cell(start, row)) && isDigits(columns.cell(end, row)))
            .limit(200)
            .toArray();
    List<String> cells =
        IntStream.of(rows)
            .boxed()
            .<String>mapMulti(
                (row, found) -> {
                  found.accept(columns.cell(start, row));
                  found.accept(columns.cell(end, row));
                })
            .toList();
    long clocks = cells.stream().filter(BARE_CLOCK.asMatchPredicate()).count();
    boolean padded = cells.stream().anyMatch(cell -> cell.matches("0\\d\\.?\\d\\d"));
    boolean mostlyLong = 2 * cells.stream().filter(c -> c.length() > 2).count() > cells.size();
    if (clocks >= 0.95 * cells.size() && (padded || (mostlyLong && rows.length >= 10))) {
      throw columns.error(
          rows[0],
          start,
          "the numbers look like clock times without a colon. Pass ReadOption.HHMM if they are,"
              + " or else their unit, such as ReadOption.MINUTES");
    }
    if (cells.stream().allMatch(SERIAL_DATE.asMatchPredicate())
        && cells.stream().anyMatch(cell -> cell.length() > 8)) {
      throw columns.error(
          rows[0],
          start,
          "the numbers look like a spreadsheet's serial dates. Pass ReadOption.DAYS if they are,"
              + " or else their unit, such as ReadOption.SECONDS");
    }
  }

  private static boolean isDigits(String cell) {
    return cell.indexOf(':') < 0
        && !Names.isMissing(cell)
        && cell.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == ',');
  }
}
