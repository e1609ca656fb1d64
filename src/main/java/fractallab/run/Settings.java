package fractallab.run;

import fractallab.core.Names;
import fractallab.core.Refusal;
import java.io.File;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/**
 * The parameters of one command object, by key. Each {@link Setting} reads and writes a field of
 * the command as text, so that dialogs, macros, the shell and recipes share one parser and one set
 * of checks. They are iterated in the order in which they are shown.
 *
 * <p>Some keys, such as {@code preset}, {@code file} and {@code maps}, are alternative sources of
 * the same definition. Exactly one of those must have a value.
 */
public final class Settings implements Iterable<Setting> {
  private final Map<String, Setting> byKey = new LinkedHashMap<>();

  /** Wraps a command whose fields still hold their defaults. */
  public Settings(Object command) {
    for (Class<?> type : inOrderOfDisplay(command.getClass())) {
      for (Field field : type.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null
            && parameter.type() == ItemIO.INPUT
            && !field.getName().equals("input")) {
          byKey.put(field.getName(), new Setting(command, field));
        }
      }
    }
  }

  /** The class with the presets, as it says what is drawn; then from the command upwards. */
  private static List<Class<?>> inOrderOfDisplay(Class<?> command) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type = command; type != Object.class; type = type.getSuperclass()) {
      boolean presets =
          Arrays.stream(type.getDeclaredFields())
              .anyMatch(field -> field.getName().equals("preset"));
      types.add(presets ? 0 : types.size(), type);
    }
    return types;
  }

  /**
   * Returns the setting with this key.
   *
   * @throws Refusal if there is none; the message suggests the key that may have been meant
   */
  public Setting get(String key) {
    Setting setting = byKey.get(key);
    if (setting == null) {
      throw Refusal.of(
          "There is no key %s; %s", Refusal.quote(key), Names.hint(key, byKey.keySet()));
    }
    return setting;
  }

  /**
   * Sets keys from text as it is typed in a macro. The other keys keep their values, except that a
   * source that is given clears the one that was set before.
   *
   * @throws Refusal if a key is unknown, a value is wrong, or there is not exactly one source; some
   *     of the keys may have been set by then
   */
  public void apply(Map<String, String> values) {
    values.forEach((key, text) -> get(key).set(text));
    keepOneSource(setting -> values.containsKey(setting.key()));
  }

  /** Returns the input files that the keys name. */
  public List<File> files() {
    List<File> files = new ArrayList<>();
    for (Setting setting : this) {
      if (setting.mayNameFile() && setting.value() != null) {
        files.add(new File(setting.text()));
      }
    }
    return files;
  }

  /** Returns the text of each key that belongs in a recipe. */
  public Map<String, String> forRecipe() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : this) {
      if (setting.inRecipe()) {
        values.put(setting.key(), setting.text());
      }
    }
    return values;
  }

  /** Refuses the first text that SciJava could not convert, by its key if that can be told. */
  public void refuseMisread(Map<String, @Nullable Object> misread, Settings defaults) {
    misread.forEach(
        (text, value) -> {
          List<Setting> keys = new ArrayList<>(byKey.values());
          keys.removeIf(
              key ->
                  value == null
                      || !value.equals(key.value())
                      || value.equals(defaults.get(key.key()).value()));
          if (keys.size() == 1) {
            keys.get(0).set(text);
          }
          throw Refusal.of("An input is %s, which is no value of its type.", Refusal.quote(text));
        });
  }

  /** Checks values that SciJava set straight into the fields. */
  public void applyFrom(Settings defaults) {
    for (Setting setting : this) {
      boolean unset = setting.value() == null && !setting.isSource();
      setting.set(unset ? defaults.get(setting.key()).text() : setting.text());
    }
    keepOneSource(setting -> !setting.text().equals(defaults.get(setting.key()).text()));
  }

  @Override
  public Iterator<Setting> iterator() {
    return new ArrayList<>(byKey.values()).iterator();
  }

  /** A source that was given replaces the default one; two that were given are refused. */
  private void keepOneSource(Predicate<Setting> wasGiven) {
    List<String> sources = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    List<String> given = new ArrayList<>();
    for (Setting setting : this) {
      if (setting.isSource()) {
        sources.add(setting.key());
        if (setting.value() != null) {
          (wasGiven.test(setting) ? given : filled).add(setting.key());
        }
      }
    }
    if (given.size() > 1) {
      throw Refusal.of("Give only one of %s.", String.join(" and ", given));
    } else if (given.size() == 1) {
      filled.forEach(key -> get(key).set(""));
    } else if (filled.isEmpty() && !sources.isEmpty()) {
      throw Refusal.of("Give one of %s.", String.join(", ", sources));
    }
  }
}
