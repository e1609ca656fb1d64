package fractallab.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A reason to doubt a measurement: a kind, with the values that fill the kind's sentence. Programs
 * compare and group the kinds and values, and the sentence is made last.
 */
public final class Warning implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a warning is about. Each step of measuring lists its kinds in an enum. */
  public interface Kind extends Serializable {
    /** Returns the sentence, with {@code %s} for each value. It names a remedy if there is one. */
    String pattern();

    /** Returns a warning of this kind. A Double is shown with three digits. */
    default Warning with(Serializable... values) {
      return new Warning(this, values);
    }
  }

  /** What is doubted. */
  private final Kind kind;

  /** What fills the kind's pattern. */
  private final Serializable[] values;

  private Warning(Kind kind, Serializable[] values) {
    this.kind = kind;
    this.values = values;
  }

  /** Returns the sentence of each warning, in a new list. */
  public static List<String> sentences(List<Warning> warnings) {
    return warnings.stream().map(Warning::toString).collect(Collectors.toList());
  }

  /**
   * Returns one sentence for warnings that differ only in their numbers, with the range of each.
   *
   * @param alike warnings with equal {@link #subject}s
   */
  public static String spanning(List<Warning> alike) {
    Object[] words = alike.get(0).words();
    for (int i = 0; i < words.length; i++) {
      int place = i;
      if (alike.get(0).values[i] instanceof Number) {
        Comparator<Warning> order =
            Comparator.comparingDouble(warning -> ((Number) warning.values[place]).doubleValue());
        Object least = Collections.min(alike, order).words()[i];
        Object most = Collections.max(alike, order).words()[i];
        words[i] = least.equals(most) ? least : least + " to " + most;
      }
    }
    return String.format(Locale.ROOT, alike.get(0).kind.pattern(), words);
  }

  /** Returns what the warning is about. */
  public Kind kind() {
    return kind;
  }

  /** Returns a value that is equal for two warnings if they differ at most in their numbers. */
  public Object subject() {
    List<Object> parts = new ArrayList<>(Arrays.asList(values));
    parts.removeIf(Number.class::isInstance);
    parts.add(kind);
    return parts;
  }

  /** Returns the sentence. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, kind.pattern(), words());
  }

  private Object[] words() {
    return Arrays.stream(values)
        .map(
            value -> value instanceof Double ? Digits.rounded((Double) value, 3) : value.toString())
        .toArray();
  }
}
