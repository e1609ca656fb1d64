package fractallab.run;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.text.Numbers;
import java.io.File;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * One parameter of one command object, read and written as text. Dialog, macro key, shell flag,
 * help and recipe all derive from it. The empty text means "not given".
 */
public final class Setting {
  /** What sort of value it takes. */
  public enum Kind {
    FLAG,
    WHOLE,
    REAL,
    /** A decimal of any length. */
    EXACT,
    CHOICE,
    TEXT,
    /** Text of several lines. */
    LINES,
    /** {@code selection}, {@code manager}, or typed figures. */
    FIGURES,
    FILE,
    NEW_FILE,
    FOLDER
  }

  private final Object command;
  private final Field field;
  private final Parameter parameter;
  private final @Nullable Key extra;
  private final String standard;

  /** Wraps a field that still holds its default. */
  Setting(Object command, Field field) {
    this.command = command;
    this.field = field;
    field.setAccessible(true);
    parameter = field.getAnnotation(Parameter.class);
    extra = field.getAnnotation(Key.class);
    standard = text();
  }

  /** The macro key, which is also the shell flag. */
  public String key() {
    return field.getName();
  }

  /** The dialog's label, with units. */
  public String label() {
    return parameter.label();
  }

  /** What the key does, the values that it takes, and its default. */
  public String help() {
    boolean explained = choices().stream().allMatch(c -> parameter.description().contains(c + ":"));
    String values = explained ? range() : String.join(", ", choices());
    boolean hasDefault = !standard.isEmpty() && !standard.equals("false");
    return parameter.description()
        + (values.isEmpty() ? "" : " Values: " + values + ".")
        + (hasDefault ? " Default: " + standard.replace("\n", "; ") + "." : "");
  }

  /** The dialog's tab, or the empty string for the first. */
  public String group() {
    return extra == null ? "" : extra.group();
  }

  /** What sort of value it takes. */
  public Kind kind() {
    Class<?> type = field.getType();
    if (extra != null && extra.kind().length > 0) {
      return extra.kind()[0];
    } else if (extra != null && extra.choices().length > 0) {
      return Kind.CHOICE;
    } else if (type == boolean.class) {
      return Kind.FLAG;
    } else if (type == double.class || type == Double.class) {
      return Kind.REAL;
    } else if (type == BigDecimal.class) {
      return Kind.EXACT;
    } else if (type == File.class) {
      return Kind.FILE;
    }
    return type == String.class ? Kind.TEXT : Kind.WHOLE;
  }

  /** The values that a {@link Kind#CHOICE} takes. */
  public List<String> choices() {
    return extra == null || extra.choices().length == 0
        ? Collections.emptyList()
        : Names.all(extra.choices()[0]);
  }

  /** Whether this is one of the command's alternative sources, of which only one may be given. */
  public boolean isSource() {
    return extra != null && extra.source();
  }

  /** The fixed default. */
  public String defaultText() {
    return standard;
  }

  /** The value in a dialog that is opened for the first time. */
  public String dialogText() {
    return extra == null || extra.dialog().isEmpty() ? standard : extra.dialog();
  }

  /** Returns the least number that it takes; infinite if there is no such bound. */
  public double min() {
    return parameter.min().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : Double.parseDouble(parameter.min());
  }

  /** Returns the greatest number that it takes; infinite if there is no such bound. */
  public double max() {
    return parameter.max().isEmpty()
        ? Double.POSITIVE_INFINITY
        : Double.parseDouble(parameter.max());
  }

  /** The allowed range in words, or the empty string. */
  private String range() {
    String min = parameter.min();
    String max = parameter.max();
    if (min.isEmpty()) {
      return max.isEmpty() ? "" : "at most " + max;
    }
    return max.isEmpty() ? "at least " + min : "from " + min + " to " + max;
  }

  /** The value with all its digits. */
  public String text() {
    Object value = value();
    if (value instanceof Double) {
      return Digits.exact((Double) value);
    } else if (value instanceof BigDecimal) {
      return Digits.exact((BigDecimal) value);
    }
    return value == null ? "" : value.toString();
  }

  /** Sets the value as a user typed it, or refuses it by name. */
  public void set(String text) {
    if (text.trim().isEmpty()
        && !field.getType().isPrimitive()
        && (standard.isEmpty() || isSource())) {
      assign(null);
    } else {
      assign(parse(text));
    }
  }

  /** Whether its value may name a file that is read. */
  boolean mayNameFile() {
    return kind() == Kind.FILE || (extra != null && extra.mayNameFile());
  }

  public boolean inRecipe() {
    return (extra == null || extra.recipe()) && kind() != Kind.NEW_FILE;
  }

  public @Nullable Object value() {
    try {
      return field.get(command);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object parse(String text) {
    switch (kind()) {
      case FLAG:
        return parseFlag(key(), text);
      case WHOLE:
        return parseWhole(text);
      case REAL:
        return inRange(Numbers.real(key(), text), text);
      case EXACT:
        return inRange(Numbers.exact(key(), text), text);
      case CHOICE:
        return parseChoice(text);
      case FILE:
      case NEW_FILE:
      case FOLDER:
        if (text.indexOf(0) >= 0) {
          throw Refusal.of("%s is not a file name: %s.", key(), Refusal.quote(text));
        }
        return new File(text);
      default:
        return text;
    }
  }

  public static boolean parseFlag(String key, String text) {
    String word = text.trim().toLowerCase(Locale.ROOT);
    if (!word.matches("true|yes|on|1|false|no|off|0")) {
      throw Refusal.of("%s must be true or false, not %s.", key, Refusal.quote(text));
    }
    return word.matches("true|yes|on|1");
  }

  private Object parseWhole(String text) {
    long value = inRange(Numbers.whole(key(), text), text);
    if (field.getType() == long.class || field.getType() == Long.class) {
      return value;
    } else if (value != (int) value) {
      throw Refusal.of("%s must be within ±%d, not %s.", key(), Integer.MAX_VALUE, text.trim());
    }
    return (int) value;
  }

  private String parseChoice(String text) {
    String name = text.trim().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    if (!choices().contains(name)) {
      throw Refusal.of(
          "%s cannot be %s; %s", key(), Refusal.quote(text), Names.hint(name, choices()));
    }
    return name;
  }

  private <N extends Number> N inRange(N number, String text) {
    double value = number.doubleValue();
    if (value < min() || value > max()) {
      throw Refusal.of("%s must be %s, not %s.", key(), range(), Refusal.quote(text.trim()));
    }
    return number;
  }

  private void assign(@Nullable Object value) {
    try {
      field.set(command, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
