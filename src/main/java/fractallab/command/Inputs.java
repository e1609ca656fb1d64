package fractallab.command;

import fractallab.core.Refusal;
import fractallab.text.Source;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A generator's view of the world outside its parameters. Whatever comes through here goes into the
 * recipe, and when a recipe is drawn again it comes from there instead.
 */
final class Inputs {
  private final Map<String, String> pinned = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private @Nullable Map<String, String> stored;

  /** The text of the file that a key names. */
  Source read(String key, File file) {
    pin(key, file.getName());
    if (stored != null) {
      return new Source(file.getName(), keep(key, () -> ""));
    }
    Source source = Source.read(file);
    texts.put(key, source.text());
    return source;
  }

  /** Anything else that the pixels depend on, as text under a name: an image, say, or a palette. */
  String keep(String name, Supplier<String> fetch) {
    String text = stored == null ? fetch.get() : stored.get(name);
    if (text == null) {
      throw Refusal.of("The recipe is damaged: it lacks the text of %s.", name);
    }
    texts.put(name, text);
    return text;
  }

  /** Whether a text is kept under this name. */
  boolean holds(String name) {
    return texts.containsKey(name);
  }

  /** Stores less than was read, such as one entry of a library. It must draw the same. */
  void narrow(String name, String text) {
    texts.put(name, text);
  }

  /** Stores a value that was worked out in place of the one that was given. */
  void pin(String key, String value) {
    pinned.put(key, value);
  }

  String pinned(String key) {
    return pinned.getOrDefault(key, "");
  }

  void useStored(Map<String, String> recipeTexts) {
    stored = recipeTexts;
  }

  Recipe toRecipe(String command, Settings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : settings) {
      String value = pinned.getOrDefault(setting.key(), setting.text());
      if (setting.inRecipe() && !value.isEmpty()) {
        values.put(setting.key(), value);
      }
    }
    return new Recipe(command, values, texts);
  }
}
