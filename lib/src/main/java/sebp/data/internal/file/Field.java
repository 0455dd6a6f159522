package sebp.data.internal.file;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sebp.data.internal.cell.DurationParser;
import sebp.data.internal.cell.Names;
import sebp.internal.Require;

/** A column that a reader looks for, under any of its names, the preferred one first. */
public record Field(boolean required, List<String> names) {
  private static final Pattern UNIT =
      Pattern.compile("(?:^|[ _(\\[/.,-]+)(?:in[ _])?(" + DurationParser.UNIT_WORDS + ")[.)\\]]*$");

  /** A column without which a row is not the header. */
  public static Field required(String... names) {
    return new Field(true, List.of(names));
  }

  /** A column that a file may lack. */
  public static Field optional(String... names) {
    return new Field(false, List.of(names));
  }

  /** The column that a caller has named. */
  public static Field named(String argument, String name) {
    Require.that(name != null && !name.isBlank(), argument, "empty", "the name of a column");
    return required(name);
  }

  /** The seconds in the unit that a title such as "mean (min)" names; NaN if it names none. */
  public static double unitIn(String title) {
    Matcher unit = UNIT.matcher(Names.key(title));
    return unit.find() ? DurationParser.secondsIn(unit.group(1)) : Double.NaN;
  }

  /** Where the field is among the titles. Only the closest kind of match counts. */
  int[] positionsIn(List<String> titles) {
    List<String> keys = titles.stream().map(Names::columnKey).toList();
    List<String> withoutUnits =
        titles.stream()
            .map(title -> Names.columnKey(UNIT.matcher(Names.key(title)).replaceFirst("")))
            .toList();
    for (String name : names) {
      String key = Names.columnKey(name);
      for (int[] found :
          List.of(find(Names.clean(name), titles), find(key, keys), find(key, withoutUnits))) {
        if (found.length > 0) {
          return found;
        }
      }
    }
    return new int[0];
  }

  private static int[] find(String name, List<String> titles) {
    return IntStream.range(0, titles.size()).filter(i -> titles.get(i).equals(name)).toArray();
  }
}
