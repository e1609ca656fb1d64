package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.Location;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys and values of a location. A reader takes those that it honours; the rest are listed. */
final class LocationKeys {
  private static final int MAX_OPTIONS = 1000;
  private static final int MAX_LISTED = 60;

  /** A value, with its key as it was written. */
  private static final class Option {
    final String key;
    final String value;
    final int line;

    Option(String key, String value, int line) {
      this.key = key;
      this.value = value;
      this.line = line;
    }
  }

  private final Source source;
  private final Map<String, Option> options = new LinkedHashMap<>();

  LocationKeys(Source source) {
    this.source = source;
  }

  /** Sets a key, in any letter case, in place of an earlier value. */
  void put(String key, String value, int line) {
    options.put(lowerCase(key), new Option(key, value, line));
    if (options.size() > MAX_OPTIONS) {
      throw source.refuse(line, "there are more than %d options.", MAX_OPTIONS);
    }
  }

  /** Sets a key, and refuses one that already has another value. */
  void putOnce(String key, String value, int line) {
    if (!peek(key).isEmpty() && !peek(key).equals(value)) {
      throw source.refuse(line, "%s is given a second time, with another value.", key);
    }
    put(key, value, line);
  }

  void clear() {
    options.clear();
  }

  /** The value, or the empty string. The key stays among those that are not honoured. */
  String peek(String key) {
    Option option = options.get(lowerCase(key));
    return option == null ? "" : option.value;
  }

  /** Counts keys as honoured. */
  void drop(String... keys) {
    for (String key : keys) {
      options.remove(lowerCase(key));
    }
  }

  /** Counts a key as honoured if it has the value that changes nothing. */
  void dropIf(String key, double neutral) {
    if (Numbers.parse(peek(key)) == neutral) {
      drop(key);
    }
  }

  /** What a parser makes of a key's value, if it has one. A refusal gets the file and line. */
  <T> @Nullable T take(String key, Function<String, T> parser) {
    Option option = options.remove(lowerCase(key));
    if (option == null || option.value.isEmpty()) {
      return null;
    }
    try {
      return parser.apply(option.value);
    } catch (Refusal refusal) {
      throw source.refuse(option.line, "%s", Refusal.explain(refusal));
    }
  }

  /** The same, with the text that stands for a key which is left out. */
  <T> T take(String key, String usual, Function<String, T> parser) {
    if (options.containsKey(lowerCase(key))) {
      return require(key, parser);
    }
    return parser.apply(usual);
  }

  /** The same for a key that must be there. */
  <T> T require(String key, Function<String, T> parser) {
    T value = take(key, parser);
    if (value == null) {
      throw source.refuse("%s is missing.", key);
    }
    return value;
  }

  /** An iteration limit, lowered to ours if it is above. */
  static int iterations(String key, String text, Job job) {
    long limit = Numbers.whole(key, text);
    if (limit < 1) {
      throw Refusal.of("%s must be at least 1, not %d.", key, limit);
    } else if (limit > Location.MAX_ITERATIONS) {
      job.warn("%s is lowered from %d to the limit of 1e9.", key, limit);
    }
    return (int) Math.min(limit, Location.MAX_ITERATIONS);
  }

  /** Lists the keys that were neither taken nor dropped. */
  void warnOfTheRest(String name, Job job) {
    List<String> keys = new ArrayList<>();
    for (Option option : options.values()) {
      if (keys.size() < MAX_LISTED) {
        keys.add(option.key.matches("[\\w-]{1,40}") ? option.key : Refusal.quote(option.key));
      }
    }
    if (!keys.isEmpty()) {
      job.warn(
          "%s: these options are not honoured: %s%s.",
          name, String.join(", ", keys), options.size() > MAX_LISTED ? " and more" : "");
    }
  }

  private static String lowerCase(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
