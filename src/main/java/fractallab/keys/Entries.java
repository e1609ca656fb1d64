package fractallab.keys;

import fractallab.core.Refusal;
import fractallab.text.Library;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The key {@code entry}, which picks from a file that holds many definitions. */
public final class Entries {
  public static final String HELP =
      "The file's entry, by name or by number from 1; by default the first. * draws all"
          + " as a stack.";

  /** Fractint keeps this much of a name, so references to an entry may be cut to it. */
  private static final int FRACTINT_NAME = 18;

  private static final List<UnaryOperator<String>> FORMS =
      Arrays.asList(
          name -> name,
          Entries::cut,
          name -> name.split(" ", 2)[0],
          name -> cut(name.split(" ", 2)[0]));

  private static final int NAMES_SHOWN = 8;

  private Entries() {}

  /** Whether the value asks for the whole library. */
  public static boolean isAll(@Nullable String entry) {
    return entry != null && entry.trim().equals("*");
  }

  /**
   * The index that a value names: a name, a number, or else a name as Fractint cuts it. Case is
   * ignored, and the first of two equal names wins.
   */
  static int index(String key, @Nullable String entry, List<String> names, String file) {
    if (names.isEmpty()) {
      throw Refusal.of("%s holds no entries.", file);
    } else if (entry == null) {
      return 0;
    }
    String wanted = entry.trim();
    int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
    for (UnaryOperator<String> form : FORMS) {
      for (int i = 0; i < names.size(); i++) {
        if (form.apply(names.get(i)).equalsIgnoreCase(wanted)) {
          return i;
        }
      }
      if (number >= 1 && number <= names.size()) {
        return number - 1;
      }
    }
    throw Refusal.of(
        "%s %s is not among the %d in %s: %s%s.",
        key,
        Refusal.quote(wanted),
        names.size(),
        file,
        String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size()))),
        names.size() > NAMES_SHOWN ? " and more" : "");
  }

  private static String cut(String name) {
    return name.substring(0, Math.min(FRACTINT_NAME, name.length()));
  }

  /** What the dialog offers. A name that would pick an earlier entry gives way to its number. */
  public static List<String> suggestions(Library file) {
    List<String> names = file.names();
    if (names.equals(Collections.singletonList(file.name()))) {
      return Collections.emptyList();
    }
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<String> offered = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      boolean first = seen.add(names.get(i));
      if (file.isWhole(i)) {
        offered.add(first ? names.get(i) : Integer.toString(i + 1));
      }
    }
    offered.add("*");
    return offered;
  }
}
