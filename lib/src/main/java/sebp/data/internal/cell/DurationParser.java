package sebp.data.internal.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sebp.data.internal.cell.Options.Topic;

/** Lengths of time: 90, 1:30, 90 min, 1.5 h, 1h30, PT1H30M. */
public final class DurationParser {
  private static final String HOURS = "hours?|hrs?|h";
  private static final String MINUTES = "minute[ns]?|minute|mins?";
  private static final String SECONDS = "seconds?|secs?|s";

  /** A pattern for the names of units. */
  public static final String UNIT_WORDS = HOURS + "|" + MINUTES + "|" + SECONDS;

  private static final Pattern COLONS =
      Pattern.compile("(-?)(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?(?: ?h)?");
  private static final String AMOUNT = "(\\d[\\d.,]*+) ?";
  private static final Pattern WORDS =
      Pattern.compile(
          "(?:pt)?(?:%1$s(?:%2$s) ?)?(?:%1$s(?:%3$s|m|(?<=h ?[0-5]\\d)$)\\.? ?)?(?:%1$s(?:%4$s))?"
              .formatted(AMOUNT, HOURS, MINUTES, SECONDS));

  /** A length of time: in minutes if its unit is known, else the plain number of the file. */
  public record Length(double value, boolean inMinutes) {}

  private final NumberParser numbers;
  private final double unit;

  /** A column title that says "minutes" states the unit too, since that changes no number. */
  public DurationParser(NumberParser numbers, Options options, double unitInTitle) {
    this.numbers = numbers;
    this.unit = options.find(Topic.UNIT, Double.class).orElse(unitInTitle == 60 ? 60 : Double.NaN);
  }

  /** The seconds in one of the {@link #UNIT_WORDS}. */
  public static double secondsIn(String word) {
    return word.startsWith("h") ? 3600 : word.startsWith("m") ? 60 : 1;
  }

  /** Whether plain numbers become minutes. */
  public boolean knowsUnit() {
    return !Double.isNaN(unit);
  }

  /** What a plain number of the file stands for. */
  public Length plain(double number) {
    return knowsUnit()
        ? new Length(unit == 60 ? number : number * unit / 60, true)
        : new Length(number, false);
  }

  /** The length in a cell. */
  public Length parse(String cell) {
    if (Names.isMissing(cell)) {
      throw new BadValue("the value is missing");
    }
    String text = NumberParser.ascii(cell).toLowerCase(Locale.ROOT);
    double number = numbers.parse(text);
    if (!Double.isNaN(number)) {
      return plain(number);
    }
    Matcher colons = COLONS.matcher(text);
    if (colons.matches()) {
      double seconds =
          colons.group(4) == null ? 0 : Double.parseDouble(colons.group(4).replace(',', '.'));
      double minutes = 60 * part(colons, 2) + part(colons, 3) + seconds / 60;
      return new Length(colons.group(1).isEmpty() ? minutes : -minutes, true);
    }
    Matcher words = WORDS.matcher(text);
    if (words.matches() && !text.equals("pt")) {
      double minutes = 60 * part(words, 1) + part(words, 2) + part(words, 3) / 60;
      if (!Double.isNaN(minutes)) {
        return new Length(minutes, true);
      }
    }
    throw new BadValue("it is not a duration such as 90, 1:30 or 90 min");
  }

  private double part(Matcher match, int group) {
    return match.group(group) == null ? 0 : numbers.parse(match.group(group));
  }
}
