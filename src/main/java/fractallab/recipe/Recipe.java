package fractallab.recipe;

import fractallab.core.Refusal;
import fractallab.core.Version;
import fractallab.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to draw an image again: the command, every value, and each definition that it
 * read. It is stored as lines of the image's Info; docs/formats.md describes the format.
 */
public final class Recipe {
  /** Format 1 held users' texts as they were written, and format 2 holds them as understood. */
  private static final int FORMAT = 2;

  private static final String PREFIX = "fractallab.";
  private static final String KEY = "key.";
  private static final String TEXT = "text.";

  private final String command;
  private final Map<String, String> values;
  private final Map<String, String> texts;
  private final int frame;

  /** The texts are keyed like the values: by the key that named the file. */
  Recipe(String command, Map<String, String> values, Map<String, String> texts) {
    this(command, values, texts, 0);
  }

  private Recipe(String command, Map<String, String> values, Map<String, String> texts, int frame) {
    this.frame = frame;
    this.command = command;
    this.values = new LinkedHashMap<>(values);
    this.texts = new LinkedHashMap<>(texts);
  }

  /** The recipe in the Info of an image with this label, or a refusal. */
  public static Recipe of(String info, String label) {
    Recipe recipe = parse(info);
    if (recipe == null) {
      throw Refusal.of("%s holds no recipe: only Fractal Lab's images and TIFFs do.", label);
    }
    return recipe;
  }

  /** Whether Fractal Lab made the image with this Info, in whatever format version. */
  public static boolean isIn(String info) {
    return info.contains(PREFIX + "format=");
  }

  /** The recipe among the lines of an image's Info, if there is one. */
  public static @Nullable Recipe parse(String info) {
    Map<String, String> head = new LinkedHashMap<>();
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, String> texts = new LinkedHashMap<>();
    for (String line : info.split("\r?\n", -1)) {
      int equals = line.indexOf('=');
      if (line.startsWith(PREFIX) && equals > 0) {
        String name = line.substring(PREFIX.length(), equals);
        Map<String, String> part =
            name.startsWith(KEY) ? values : name.startsWith(TEXT) ? texts : head;
        part.putIfAbsent(
            name.substring(name.indexOf('.') + 1), unescape(line.substring(equals + 1)));
      }
    }
    String format = head.get("format");
    if (format == null) {
      return null;
    } else if (!format.matches("[1-" + FORMAT + "]")) {
      throw Refusal.of(
          "The recipe has format %s and this Fractal Lab reads up to %d; please update.",
          Refusal.quote(format), FORMAT);
    }
    int frame = (int) Numbers.whole("The recipe's frame", head.getOrDefault("frame", "0"));
    return new Recipe(head.getOrDefault("command", ""), values, texts, frame);
  }

  /** The command's shell name. */
  public String command() {
    return command;
  }

  /** The one frame of its series that it draws, counted from 1; 0 for all. */
  public int frame() {
    return frame;
  }

  /** A key's value, or the empty string. */
  public String value(String key) {
    return values.getOrDefault(key, "");
  }

  /** This recipe with one value changed; the empty string unsets it. */
  public Recipe with(String key, String value) {
    Recipe changed = ofFrame(frame);
    changed.values.put(key, value);
    changed.texts.remove(key);
    return changed;
  }

  /** This recipe for just one frame of its series, counted from 1; 0 is the whole series. */
  public Recipe ofFrame(int number) {
    return new Recipe(command, values, texts, number);
  }

  /** This recipe at another size. If only one side is given, the shape is kept. */
  public Recipe resized(@Nullable Integer width, @Nullable Integer height) {
    if (width == null && height == null) {
      return this;
    }
    double oldWidth = Numbers.real("width", value("width"));
    double oldHeight = Numbers.real("height", value("height"));
    double across = width == null ? Double.NaN : width / oldWidth;
    double down = height == null ? across : height / oldHeight;
    return with("width", side(oldWidth * (width == null ? down : across)))
        .with("height", side(oldHeight * down));
  }

  private static String side(double pixels) {
    return Long.toString(Math.max(1, Math.round(pixels)));
  }

  /** The values of all keys that were set. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns whether the values alone draw the image, with no stored text and no chosen frame. */
  public boolean isPlain() {
    return texts.isEmpty() && frame == 0;
  }

  /** The texts of the files that were read. */
  Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  /** The lines for an image's Info. */
  public String toText() {
    StringBuilder lines = new StringBuilder();
    append(lines, "format", Integer.toString(FORMAT));
    append(lines, "version", Version.current());
    append(lines, "command", command);
    if (frame != 0) {
      append(lines, "frame", Integer.toString(frame));
    }
    values.forEach((key, value) -> append(lines, KEY + key, value));
    texts.forEach((key, text) -> append(lines, TEXT + key, text));
    return lines.toString();
  }

  private static void append(StringBuilder lines, String name, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    lines.append(PREFIX).append(name).append('=').append(escaped).append('\n');
  }

  private static String unescape(String escaped) {
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < escaped.length(); i++) {
      char c = escaped.charAt(i);
      if (c == '\\' && i + 1 < escaped.length()) {
        c = escaped.charAt(++i);
        c = c == 'n' ? '\n' : c == 'r' ? '\r' : c;
      }
      value.append(c);
    }
    return value.toString();
  }
}
