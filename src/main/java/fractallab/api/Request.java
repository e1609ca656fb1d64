package fractallab.api;

import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.image.InputImage;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The base of all builders. It collects the settings of one command, which are checked when that
 * command runs. A setting that is made twice keeps its last value.
 *
 * @param <R> the type of the builder, which each setter returns
 */
public abstract class Request<R extends Request<R>> {
  final Map<String, String> values = new LinkedHashMap<>();

  Request() {}

  /**
   * Sets how many threads work at once. The result does not depend on it.
   *
   * @param count from 1 to 1024, or 0 for the default: ImageJ's setting if ij.jar is on the class
   *     path, and otherwise one per core
   * @return this builder
   */
  public final R threads(int count) {
    return set("threads", count);
  }

  /**
   * Sets any key of the command, as in {@code option("result", "per-map")}. This serves the rarer
   * keys that have no method here; docs/commands.md lists them all. A wrong key or value is refused
   * when the command runs.
   *
   * @param key the macro key
   * @param value the value as it is typed in a macro, without any enclosing brackets
   * @return this builder
   */
  public final R option(String key, String value) {
    return set(key, value);
  }

  @SuppressWarnings("unchecked") // Every subclass names itself as R.
  final R set(String key, Object value) {
    values.put(key, text(value));
    return (R) this;
  }

  static Outcome run(String name, Map<String, String> values, @Nullable InputImage input) {
    LabCommand command = Catalog.named(name).create();
    command.settings().apply(values);
    return command.execute(new ScriptHost(input));
  }

  static String text(Object value) {
    if (value instanceof double[]) {
      return Arrays.stream((double[]) value)
          .mapToObj(Digits::exact)
          .collect(Collectors.joining(" "));
    } else if (value instanceof Object[]) {
      return Arrays.stream((Object[]) value).map(Request::text).collect(Collectors.joining(","));
    } else if (value instanceof Double) {
      return Digits.exact((Double) value);
    }
    return value instanceof Enum ? Names.of((Enum<?>) value) : value.toString();
  }
}
