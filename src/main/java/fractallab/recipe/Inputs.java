package fractallab.recipe;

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
public final class Inputs {
  private final Map<String, String> pinned = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private @Nullable Map<String, String> stored;

  /** The text of the file that a key names. Its reader must follow with {@link #understood}. */
  public Source read(String key, File file) {
    pin(key, file.getName());
    if (stored != null) {
      return new Source(file.getName(), keep(key, () -> ""));
    }
    Source source = Source.read(file);
    texts.put(key, source.text());
    return source;
  }

  /** Stores a definition in our plain form, in place of the file's or typed text of this key. */
  public void understood(String key, String plain) {
    (holds(key) ? texts : pinned).put(key, plain);
  }

  /**
   * A text that a definition refers to, such as a palette. It is not stored, since it becomes part
   * of the definition; only a recipe of format 1 may hold it. A text that is missing is empty.
   */
  public String referred(String name, Supplier<String> fetch) {
    return stored == null ? fetch.get() : stored.getOrDefault(name, "");
  }

  /** Anything else that the pixels depend on, as text under a name: an image, say, or a palette. */
  public String keep(String name, Supplier<String> fetch) {
    String text = stored == null ? fetch.get() : stored.get(name);
    if (text == null) {
      throw Refusal.of("The recipe is damaged: it lacks the text of %s.", name);
    }
    texts.put(name, text);
    return text;
  }

  /** Whether a recipe is being drawn again. */
  public boolean isStored() {
    return stored != null;
  }

  /** Whether a text is kept under this name. */
  public boolean holds(String name) {
    return texts.containsKey(name);
  }

  /** Stores less than was read, such as one entry of a library. It must draw the same. */
  public void narrow(String name, String text) {
    texts.put(name, text);
  }

  /** Stores a value that was worked out in place of the one that was given. */
  public void pin(String key, String value) {
    pinned.put(key, value);
  }

  public String pinned(String key) {
    return pinned.getOrDefault(key, "");
  }

  /** Takes all that is read from now on out of a recipe. */
  public void useStored(Recipe recipe) {
    stored = recipe.texts();
  }

  /** The recipe of a command with these values, as they were pinned, and all that was read. */
  public Recipe toRecipe(String command, Map<String, String> given) {
    Map<String, String> values = new LinkedHashMap<>(given);
    values.replaceAll(pinned::getOrDefault);
    values.values().removeIf(String::isEmpty);
    return new Recipe(command, values, texts);
  }
}
