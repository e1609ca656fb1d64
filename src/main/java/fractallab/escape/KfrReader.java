package fractallab.escape;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code Key: value} lines of Kalles Fraktaler. */
final class KfrReader {
  private static final Pattern LOCATION = Pattern.compile("(?im)^[ \\t]*+(?:re|im|zoom)[ \\t]*+:");
  private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+(\\w++)[ \\t]*+:(.*+)");
  private static final BigDecimal HEIGHT_AT_ZOOM_1 = BigDecimal.valueOf(4);

  private KfrReader() {}

  static boolean recognises(Source source) {
    // An e-mail's "Re:" line may stand before the entries of a .par.
    String text = source.text();
    return text.contains(":")
        && !(text.contains("{") && text.contains("="))
        && LOCATION.matcher(text).find();
  }

  static Location read(Source source, Job job) {
    Options options = options(source);
    options.take("Power", text -> requireMandelbrot("Power", text, 2));
    options.take("FractalType", text -> requireMandelbrot("FractalType", text, 0));
    Point centre =
        new Point(
            options.require("Re", text -> Point.coordinate("Re", Numbers.exact("Re", text))),
            options.require("Im", text -> Point.coordinate("Im", Numbers.exact("Im", text))));
    BigDecimal height = options.require("Zoom", KfrReader::height);
    Integer limit = options.take("Iterations", text -> Options.iterations("Iterations", text, job));
    for (String key : new String[] {"Rotate", "RotateAngle", "SeedR", "SeedI"}) {
      if (Numbers.parse(options.peek(key)) == 0) {
        options.drop(key);
      }
    }
    options.warnOfTheRest(source.name(), job);
    Location location = new Location(Formula.MANDELBROT, centre, BigDecimal.ZERO, height);
    return limit == null ? location : location.withIterations(limit);
  }

  private static Options options(Source source) {
    Options options = new Options(source);
    String text = source.text();
    int number = 1;
    int counted = 0;
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      for (; counted < line.start(); counted++) {
        number += text.charAt(counted) == '\n' ? 1 : 0;
      }
      String key = line.group(1);
      String value = line.group(2).trim();
      String earlier = options.peek(key);
      if (key.matches("(?i)re|im|zoom|iterations")
          && !earlier.isEmpty()
          && !earlier.equals(value)) {
        throw source.refuse(number, "%s is given a second time, with another value.", key);
      }
      options.put(key, value, number);
    }
    return options;
  }

  private static String requireMandelbrot(String key, String text, int expected) {
    if (Numbers.real(key, text) != expected) {
      throw Refusal.of(
          "%s %s is not the Mandelbrot set, which has %d.", key, Refusal.quote(text), expected);
    }
    return text;
  }

  private static BigDecimal height(String text) {
    BigDecimal zoom = Numbers.exact("Zoom", text);
    if (zoom.signum() <= 0) {
      throw Refusal.of("Zoom must be above 0, not %s.", Refusal.quote(text));
    }
    return Location.requireSpan(
        "The height, 4/Zoom,", HEIGHT_AT_ZOOM_1.divide(zoom, ExactView.SPAN_DIGITS));
  }
}
