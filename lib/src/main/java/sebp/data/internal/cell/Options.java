package sebp.data.internal.cell;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the caller's {@code ReadOption}s say, by topic. */
public final class Options {
  /** What an option is about. Two options on one topic must agree. */
  public enum Topic {
    UNIT,
    DECIMAL_MARK,
    DAY_FIRST,
    BARE_CLOCK,
    SHEET,
    ENCODING
  }

  /** One option, with the Java code that stands for it in messages. */
  public record Option(Topic topic, Object value, String code) {}

  private final Map<Topic, Option> given = new EnumMap<>(Topic.class);

  /** Refuses two options that contradict each other. */
  public Options(List<Option> options) {
    for (Option option : options) {
      Option earlier = given.put(option.topic, option);
      if (earlier != null && !earlier.value.equals(option.value)) {
        throw new IllegalArgumentException(earlier.code + " contradicts " + option.code);
      }
    }
  }

  /** What the options say on a topic. */
  public <T> Optional<T> find(Topic topic, Class<T> type) {
    return Optional.ofNullable(given.get(topic)).map(option -> type.cast(option.value));
  }
}
