package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code Key: value} lines of Kalles Fraktaler. */
final class KfrReader {
  private static final Pattern LOCATION = Pattern.compile("(?im)^[ \\t]*+(?:re|im|zoom)[ \\t]*+:");
  private static final Pattern IM = Pattern.compile("(?im)^[ \\t]*+im[ \\t]*+:\\s*+[-+.\\d]");
  private static final Pattern LINE = Pattern.compile("(?s)(\\w++)[ \\t]*+:(.*+)");
  private static final Pattern PLACE = Pattern.compile("(?i)re|im|zoom");
  private static final Pattern LACKS_COLON =
      Pattern.compile("(?i)(?:re|im|zoom|iterations)[ \\t=]++[-+.\\d]");
  private static final Pattern DIGITS = Pattern.compile("[-+.,\\deE \\t]++\\\\?+");

  /** A hybrid each of whose lines is z² + c, after the counts that start its stanzas. */
  private static final Pattern PLAIN_HYBRID =
      Pattern.compile("\\d++(?:/\\d++(?:\\|0,0,0,0,2,1,0;0,0,0,0,0,0,0;0)++)++");

  private static final int MAX_LINES = 50_000;
  private static final int MAX_DIGITS = 50_000;

  private KfrReader() {}

  static boolean recognises(Source source) {
    // An e-mail's "Re:" line may stand before the entries of a .par, and a shader has braces too.
    String text = source.text();
    return text.contains(":")
        && LocationValues.shows(LOCATION, source)
        && (!(text.contains("{") && text.contains("=")) || LocationValues.shows(IM, source));
  }

  static Location read(Source source, Job job) {
    LocationKeys options = options(source, job);
    Formula formula = formula(options);
    Point centre =
        new Point(
            options.require("Re", text -> LocationValues.coordinate("Re", text)),
            options.require("Im", text -> LocationValues.coordinate("Im", text)));
    BigDecimal height =
        options.require("Zoom", text -> LocationValues.side("height", 4, "Zoom", text));
    Integer limit =
        options.take("Iterations", text -> LocationKeys.iterations("Iterations", text, job));
    for (String key : new String[] {"Rotate", "RotateAngle", "StretchAngle", "StretchAmount"}) {
      options.dropIf(key, 0);
    }
    options.dropIf("ImagPointsUp", 1);
    options.drop("Version");
    options.warnOfTheRest(source.name(), job);
    Location location = new Location(formula, centre, BigDecimal.ZERO, height);
    return limit == null ? location : location.withIterations(limit);
  }

  /** A hybrid formula takes the place of the power and the type. */
  private static Formula formula(LocationKeys options) {
    if (options.take("UseHybridFormula", "0", text -> Numbers.real("UseHybridFormula", text))
        != 0) {
      options.require("HybridFormula", KfrReader::requirePlainHybrid);
    } else {
      options.take("Power", text -> requireMandelbrot("Power", text, 2));
      options.take("FractalType", text -> requireMandelbrot("FractalType", text, 0));
    }
    options.drop("HybridFormula", "Power", "FractalType");
    return LocationValues.startingAt(
        "The seed's square",
        new Point(
            options.take("SeedR", "0", text -> LocationValues.coordinate("SeedR", text)),
            options.take("SeedI", "0", text -> LocationValues.coordinate("SeedI", text))));
  }

  private static String requirePlainHybrid(String text) {
    if (!PLAIN_HYBRID.matcher(text).matches()) {
      throw LocationValues.otherFormula("HybridFormula", text);
    }
    return text;
  }

  /** E-mail and forums wrap long lines, so digits alone on a line continue the number before. */
  private static LocationKeys options(Source source, Job job) {
    LocationKeys options = new LocationKeys(source);
    String text = source.text();
    String key = "";
    StringBuilder value = new StringBuilder();
    int keyLine = 0;
    int number = 1;
    for (int start = 0, end; start < text.length(); start = end + 1, number++) {
      end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      String line = text.substring(start, end).trim();
      Matcher pair = LINE.matcher(line);
      if (number > MAX_LINES) {
        throw source.refuse("a location can have at most %d lines.", MAX_LINES);
      } else if (pair.matches()) {
        put(options, key, value, keyLine);
        key = pair.group(1);
        keyLine = number;
        value = new StringBuilder(pair.group(2).trim());
      } else if (PLACE.matcher(key).matches()
          && value.length() < MAX_DIGITS
          && DIGITS.matcher(line).matches()) {
        if (value.indexOf("E") > 0 || value.indexOf("e") > 0) {
          job.warn("%s is read as the rest of the exponent of %s.", source.place(number), key);
        }
        value.append(line);
      } else if (key.matches("(?i)re|im|zoom|iterations") && line.matches("[-+.>\\s]*+\\d.*")) {
        throw source.refuse(number, "%s does not continue %s.", Refusal.quote(line), key);
      } else if (!key.equalsIgnoreCase("GLSL") && LACKS_COLON.matcher(line).lookingAt()) {
        throw source.refuse(number, "%s needs a colon after its first word.", Refusal.quote(line));
      }
    }
    put(options, key, value, keyLine);
    return options;
  }

  private static void put(LocationKeys options, String key, CharSequence written, int line) {
    String value = written.toString();
    if (PLACE.matcher(key).matches()) {
      String digits = value.replaceAll("[\\s\\\\]", "");
      // The subject of an e-mail starts with "Re:" too.
      if (!key.equalsIgnoreCase("Re") || !value.matches("\\p{L}{2}.*")) {
        options.putOnce(key, digits, line);
      }
    } else if (key.equalsIgnoreCase("Iterations")) {
      options.putOnce(key, value, line);
    } else if (!key.isEmpty()) {
      options.put(key, value, line);
    }
  }

  private static String requireMandelbrot(String key, String text, int expected) {
    if (Numbers.real(key, text) != expected) {
      throw Refusal.of(
          "%s %s is not the Mandelbrot set, which has %d.", key, Refusal.quote(text), expected);
    }
    return text;
  }
}
