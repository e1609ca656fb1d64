package fractallab.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The names that users type for keys and choices. */
public final class Names {
  private Names() {}

  /** The name of a constant: {@code FIVE_CIRCLES} is {@code five-circles}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The names of all constants, in order. */
  public static List<String> all(Class<? extends Enum<?>> type) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : type.getEnumConstants()) {
      names.add(of(constant));
    }
    return names;
  }

  /** The constant with this name, which validation has already accepted. */
  public static <E extends Enum<E>> E constant(Class<E> type, String name) {
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The different constants that a key's comma list names, in order, or a refusal. */
  public static <E extends Enum<E>> List<E> constants(Class<E> type, String key, String list) {
    List<E> constants = new ArrayList<>();
    for (String name : list.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)) {
      if (!name.isEmpty() && !all(type).contains(name)) {
        throw Refusal.of("%s cannot hold %s; %s", key, Refusal.quote(name), hint(name, all(type)));
      } else if (!name.isEmpty() && !constants.contains(constant(type, name))) {
        constants.add(constant(type, name));
      }
    }
    return constants;
  }

  /** Like {@link #constants}, but the list may not be empty. */
  public static <E extends Enum<E>> List<E> someConstants(Class<E> type, String key, String list) {
    List<E> constants = constants(type, key, list);
    if (constants.isEmpty()) {
      throw Refusal.of("%s is empty; %s", key, hint("", all(type)));
    }
    return constants;
  }

  /** The end of a sentence about a wrong name: the nearest right one, or else all of them. */
  public static String hint(String wrong, Collection<String> names) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    String nearest = "";
    int least = Math.min(3, 1 + typed.length() / 2);
    for (String name : names) {
      int distance = Math.abs(typed.length() - name.length()) < 3 ? distance(typed, name) : least;
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest.isEmpty()
        ? "choose from " + String.join(", ", names) + "."
        : "did you mean \"" + nearest + "\"?";
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }

  /** Returns the first few of some names, and how many more there are. */
  public static String some(Collection<String> names) {
    int shown = 5;
    return names.stream().limit(shown).collect(Collectors.joining(", "))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
