package fractallab.flame;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;

/**
 * The values of a group of a flame's numeric attributes. An enum lists the group; files name each
 * as its constant, in lower case. Immutable.
 */
public final class Attributes<E extends Enum<E> & Attributes.Key> {
  /** One attribute of a group. */
  interface Key {
    /** The value at which it does nothing, and that a file need not give. */
    double standard();
  }

  private final EnumMap<E, Double> changed;

  /** The standard values. */
  Attributes(Class<E> group) {
    changed = new EnumMap<>(group);
  }

  private Attributes(EnumMap<E, Double> changed) {
    this.changed = changed;
  }

  /** The values that a flame gives for a name and its standard value. */
  public static <E extends Enum<E> & Key> Attributes<E> read(
      Class<E> group, ToDoubleBiFunction<String, Double> given) {
    Attributes<E> values = new Attributes<>(group);
    for (E key : group.getEnumConstants()) {
      values = values.with(key, given.applyAsDouble(nameOf(key), key.standard()));
    }
    return values;
  }

  public double get(E key) {
    Double value = changed.get(key);
    return value == null ? key.standard() : value;
  }

  /** Whether an attribute has another value than its standard one. */
  boolean has(E key) {
    return changed.containsKey(key);
  }

  public Attributes<E> with(E key, double value) {
    EnumMap<E, Double> copy = new EnumMap<>(changed);
    if (Math.abs(value - key.standard()) < 1e-12) {
      copy.remove(key);
    } else {
      copy.put(key, value);
    }
    return new Attributes<>(copy);
  }

  /** What a file must say, by the attributes' names. */
  public Map<String, Double> written() {
    Map<String, Double> written = new LinkedHashMap<>();
    for (Map.Entry<E, Double> entry : changed.entrySet()) {
      written.put(nameOf(entry.getKey()), entry.getValue());
    }
    return written;
  }

  private static String nameOf(Enum<?> key) {
    return key.name().toLowerCase(Locale.ROOT);
  }
}
