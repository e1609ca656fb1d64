package fractallab.flame.read;

import fractallab.core.Refusal;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;

/** One tag of a flame file, which reads its attributes as numbers and refuses them by line. */
final class Tag {
  /** Larger numbers mean nothing in a flame, and their products would overflow. */
  private static final double LARGEST = 1e100;

  /** In lower case, with a leading slash for an end tag. */
  final String name;

  final int line;

  /** Where it starts in the text. */
  final int start;

  /** In the file's order, by name in lower case. */
  final Map<String, String> attributes = new LinkedHashMap<>();

  /** Whether it ends in a slash, and so has no content. */
  boolean empty;

  /** Whether it breaks off before its closing bracket. */
  boolean broken;

  private final Source source;
  private final Map<String, String> spellings = new LinkedHashMap<>();

  Tag(Source source, String name, int line, int start) {
    this.source = source;
    this.name = name.toLowerCase(Locale.ROOT);
    this.line = line;
    this.start = start;
  }

  void put(String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    attributes.put(key, value.trim());
    if (!key.equals(attribute)) {
      spellings.put(key, attribute);
    }
  }

  boolean has(String attribute) {
    return !text(attribute).isEmpty();
  }

  /** An attribute's value, or the empty string. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** An attribute's name as the file writes it, fit for a sentence. */
  String spelling(String attribute) {
    String quoted = Refusal.quote(spellings.getOrDefault(attribute, attribute));
    return quoted.substring(1, quoted.length() - 1);
  }

  double number(String attribute, double standard) {
    return has(attribute) ? numbers(attribute, 1, 1)[0] : standard;
  }

  /** As many numbers as there are defaults. */
  double[] numbers(String attribute, double[] standard) {
    return has(attribute) ? numbers(attribute, standard.length, standard.length) : standard;
  }

  /** An attribute's numbers, of which there must be from {@code least} to {@code most}. */
  double[] numbers(String attribute, int least, int most) {
    String text = text(attribute);
    // With no blanks between several numbers, commas part them and are not decimal marks.
    boolean commas = least > 1 && text.indexOf(' ') < 0;
    StringTokenizer words =
        new StringTokenizer(text.replace(", ", " "), commas ? ",;\t\n" : " ;\t\n");
    int count = words.countTokens();
    if (count < least || count > most) {
      throw refuse(
          "%s has %d numbers but needs %s.",
          spelling(attribute), count, least == most ? least : least + " to " + most);
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      String word = words.nextToken();
      values[i] = Numbers.parse(word);
      if (!(Math.abs(values[i]) <= LARGEST)) {
        throw refuse(
            "%s must be a number within ±1e100, not %s.", spelling(attribute), Refusal.quote(word));
      }
    }
    return values;
  }

  Refusal refuse(String format, Object... arguments) {
    return line == 0 ? source.refuse(format, arguments) : source.refuse(line, format, arguments);
  }
}
