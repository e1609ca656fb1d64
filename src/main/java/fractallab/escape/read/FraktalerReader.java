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
import java.util.Locale;
import java.util.regex.Pattern;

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

  private static final String USUAL_LIMIT = "1024";

  private FraktalerReader() {}

  static boolean recognises(Source source) {
    return LocationValues.shows(SIGN, source);
  }

  static Location read(Source source, Job job) {
    LocationKeys options = new LocationKeys(source);
    Toml.read(
        source,
        (key, value, line) -> accept(source, options, key.toLowerCase(Locale.ROOT), value, line));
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
