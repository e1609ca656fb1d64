package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Orientation;
import fractallab.escape.Point;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Reads the parameters of Fraktaler 3, which leaves out those that have their default values. Its
 * view is 4/zoom high, with the imaginary axis up.
 */
final class FraktalerReader {
  private static final Pattern SIGN =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:program[ \\t]*+=[ \\t]*+[\"']fraktaler|\\[location]"
              + "|location(?:\\.(?:real|imag|zoom))?+[ \\t]*+=)");

  /** These say how that program computes or saves, and not what the place is. */
  private static final Pattern IMMATERIAL =
      Pattern.compile(
          "program|version|(?:reference|algorithm|image|render|newton|opencl)\\..*"
              + "|bailout\\.(?:maximum_.*|inscape_radius)");

  /** The values of a formula's keys that leave it z² + c. */
  private static final Pattern SQUARE =
      Pattern.compile(
          "formula\\.(?:(?:abs|neg)_[xy]=false|power=2|opcodes=(?:(?:sqr|store\\s+mul)\\s+add)?)");

  /** TOML would round these to doubles, which cannot hold a deep place. */
  private static final Pattern BARE_NUMBER =
      Pattern.compile("(\\b(?:real|imag|zoom)[ \\t]*+=[ \\t]*+)([-+]?\\d[-+.\\deE]*+)(?!\\w)");

  private static final String USUAL_LIMIT = "1024";

  private FraktalerReader() {}

  static boolean recognises(Source source) {
    return LocationValues.shows(SIGN, source);
  }

  static Location read(Source source, Job job) {
    LocationKeys options = new LocationKeys(source);
    collect(source, options, "", parse(source), 1);
    Point centre =
        new Point(
            options.take(
                "location.real", "0", text -> LocationValues.coordinate("location.real", text)),
            options.take(
                "location.imag", "0", text -> LocationValues.coordinate("location.imag", text)));
    BigDecimal height =
        options.take(
            "location.zoom", "1", text -> LocationValues.side("height", 4, "location.zoom", text));
    int limit =
        options.take(
            "bailout.iterations",
            USUAL_LIMIT,
            text -> LocationKeys.iterations("bailout.iterations", text, job));
    Location place =
        new Location(Formula.MANDELBROT, centre, BigDecimal.ZERO, height)
            .withIterations(limit)
            .withOrientation(orientation(options));
    String radius = "bailout.escape_radius";
    place = LocationValues.withBailout(place, Numbers.parse(options.peek(radius)), options, radius);
    options.warnOfTheRest(source.name(), job);
    return place;
  }

  /** Lines of words before the first key are a title. */
  private static TomlTable parse(Source source) {
    String text = BARE_NUMBER.matcher(source.text()).replaceAll("$1'$2'");
    int first = 0;
    while ("=[".indexOf(text.charAt(first)) < 0) {
      first++;
    }
    int start = text.lastIndexOf('\n', first) + 1;
    try {
      TomlParseResult file =
          Toml.parse(text.substring(0, start).replaceAll("[^\n]", "") + text.substring(start));
      if (file.hasErrors()) {
        TomlParseError error = file.errors().get(0);
        throw source.refuse(
            error.position().line(),
            "this is not TOML (%.100s).",
            String.valueOf(error.getMessage()));
      }
      return file;
    } catch (StackOverflowError e) {
      throw source.refuse("its values are nested too deeply.");
    }
  }

  /** Takes in each value under its dotted key. An array's members all come under the array's. */
  private static void collect(
      Source source, LocationKeys options, String key, Object value, int line) {
    if (value instanceof TomlTable) {
      TomlTable table = (TomlTable) value;
      for (String name : table.keySet()) {
        List<String> path = Collections.singletonList(name);
        collect(
            source,
            options,
            key.isEmpty() ? name : key + "." + name,
            Objects.requireNonNull(table.get(path)),
            Objects.requireNonNull(table.inputPositionOf(path)).line());
      }
    } else if (value instanceof TomlArray) {
      ((TomlArray) value).toList().forEach(member -> collect(source, options, key, member, line));
    } else {
      accept(source, options, key.toLowerCase(Locale.ROOT), value.toString().trim(), line);
    }
  }

  private static void accept(
      Source source, LocationKeys options, String key, String value, int line) {
    if (key.startsWith("formula")) {
      if (!SQUARE.matcher(key + "=" + value.toLowerCase(Locale.ROOT)).matches()) {
        throw source.refuse(line, "%s", Refusal.explain(LocationValues.otherFormula(key, value)));
      }
    } else if (!IMMATERIAL.matcher(key).matches()) {
      options.putOnce(key, value, line);
    }
  }

  /** That program turns the view and not the fractal, and reflects the imaginary axis. */
  private static Orientation orientation(LocationKeys options) {
    boolean reflected = options.take("transform.reflect", "false", Boolean::parseBoolean);
    double turn =
        options.take("transform.rotate", "0", text -> Numbers.real("transform.rotate", text));
    options.dropIf("transform.stretch_amount", 0);
    if (options.peek("transform.stretch_amount").isEmpty()) {
      options.drop("transform.stretch_angle");
    }
    if (options.peek("transform.exponential_map").equalsIgnoreCase("false")) {
      options.drop("transform.exponential_map");
    }
    return new Orientation(reflected ? turn + 180 : 0 - turn, 0, reflected);
  }
}
