package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Orientation;
import fractallab.escape.Point;
import fractallab.text.FractintEntry;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads a parameter set of Ultra Fractal: an entry as in Fractint's files, whose options stand in
 * sections such as {@code mapping:}. At magnification 1 its image just holds a region of 4 × 3.
 */
final class UprReader {
  private static final Pattern SIGN =
      Pattern.compile("(?im)(?<!\\S)mapping:\\s|^[ \\t]*+::[\\w+/]{8}");
  private static final Pattern COLOURING = Pattern.compile("inside|outside|gradient|opacity|alpha");
  private static final String[] IMMATERIAL = {
    "percheck", "adjust", "precision", "method", "transforms"
  };
  private static final String USUAL_LIMIT = "100";
  private static final int MAX_WORDS = 100_000;

  private final Source body;
  private final LocationKeys image;
  private final List<LocationKeys> layers = new ArrayList<>();
  private String section = "";
  private int words;

  private UprReader(Source body) {
    this.body = body;
    image = new LocationKeys(body);
  }

  static boolean recognises(Source source) {
    return LocationValues.shows(SIGN, source);
  }

  /** Returns the text without the braces and semicolons of its titles, which would cut entries. */
  static Source withPlainStrings(Source source) {
    char[] text = source.text().toCharArray();
    boolean quoted = false;
    char last = ' ';
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '"') {
        quoted = !quoted && last == '=';
      } else if (text[i] == '\n') {
        quoted &= last == '\\';
      } else if (quoted && ";{}".indexOf(text[i]) >= 0) {
        text[i] = ' ';
      }
      last = text[i] > ' ' ? text[i] : last;
    }
    return source.part(1, new String(text));
  }

  /** Returns the place of the first layer that shows the Mandelbrot set or a Julia set. */
  static Location read(FractintEntry entry, Job job) {
    UprReader reader = new UprReader(entry.body());
    reader.scan();
    Refusal first = reader.body.refuse(1, "the entry has no mapping: and formula: sections.");
    for (int i = 0; i < reader.layers.size(); i++) {
      try {
        Location place = reader.location(reader.layers.get(i), job);
        if (reader.layers.size() > 1) {
          job.warn(
              "%s has %d layers, and only layer %d is drawn.",
              entry.name(), reader.layers.size(), i + 1);
        }
        reader.layers.get(i).warnOfTheRest(entry.name(), job);
        return place;
      } catch (Refusal refusal) {
        first = i == 0 ? refusal : first;
      }
    }
    throw first;
  }

  /** Splits the body into words. A final backslash joins the next line, even within a number. */
  private void scan() {
    String text = body.text() + "\n";
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    boolean joining = false;
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      joining = (joining && c <= ' ') || (c == '\\' && text.charAt(i + 1) <= ' ');
      if (c == '"') {
        quoted = !quoted;
      } else if (!joining && (c > ' ' || (quoted && c != '\n'))) {
        word.append(c);
      } else if (!joining && word.length() > 0) {
        accept(word.toString(), line);
        word.setLength(0);
        quoted = false;
      }
      line += c == '\n' ? 1 : 0;
    }
  }

  private void accept(String word, int line) {
    int equals = word.indexOf('=');
    if (++words > MAX_WORDS) {
      throw body.refuse(line, "the entry has more than %d words.", MAX_WORDS);
    } else if (word.startsWith("::")) {
      throw body.refuse(
          line,
          "the entry is compressed; turn off the compression of parameter sets in Ultra Fractal's"
              + " options, and copy or save it again.");
    } else if (equals < 0 && word.endsWith(":")) {
      section = word.substring(0, word.length() - 1).toLowerCase(Locale.ROOT);
      if (section.equals("mapping")) {
        layers.add(new LocationKeys(body));
      } else if (!layers.isEmpty()
          && (section.equals("transform") || COLOURING.matcher(section).matches())) {
        layers.get(layers.size() - 1).put(section, "yes", line);
      }
    } else if (section.equals("fractal") && equals > 0) {
      image.put(word.substring(0, equals), word.substring(equals + 1), line);
    } else if (!layers.isEmpty() && (section.equals("mapping") || section.equals("formula"))) {
      if (equals <= 0) {
        throw body.refuse(
            line,
            "%s is not key=value; a wrapped line must end in a backslash.",
            Refusal.quote(word));
      }
      layers
          .get(layers.size() - 1)
          .put(word.substring(0, equals), word.substring(equals + 1), line);
    }
  }

  private Location location(LocationKeys layer, Job job) {
    Formula formula = formula(layer);
    layer.drop(IMMATERIAL);
    layer.dropIf("stretch", 1);
    layer.dropIf("skew", 0);
    double shape = Numbers.parse(image.peek("width")) / Numbers.parse(image.peek("height"));
    double width = shape > 4.0 / 3 && shape < 1000 ? 3 * shape : 4;
    double height = shape < 4.0 / 3 && shape > 0.001 ? 4 / shape : 3;
    Point centre = layer.require("center", text -> LocationValues.point("center", text, "/"));
    double angle = layer.take("angle", "0", text -> Numbers.real("angle", text));
    Location place =
        layer
            .take(
                "magn",
                "1",
                text ->
                    new Location(
                        formula,
                        centre,
                        LocationValues.side("width", width, "magn", text),
                        LocationValues.side("height", height, "magn", text)))
            .withIterations(
                layer.take(
                    "maxiter", USUAL_LIMIT, text -> LocationKeys.iterations("maxiter", text, job)))
            .withOrientation(new Orientation(0 - angle, 0, false));
    return LocationValues.withBailout(
        place, Math.sqrt(Numbers.parse(layer.peek("p_bailout"))), layer, "p_bailout");
  }

  private static Formula formula(LocationKeys layer) {
    String file = layer.require("filename", text -> text);
    boolean julia = layer.require("entry", text -> isJulia(file, text));
    layer.take("p_power", UprReader::requireSquare);
    layer.take("transform", UprReader::refuseTransform);
    return julia
        ? Formula.julia(layer.require("p_seed", text -> LocationValues.point("p_seed", text, "/")))
        : layer.take(
            "p_start",
            "0/0",
            text ->
                LocationValues.startingAt("p_start", LocationValues.point("p_start", text, "/")));
  }

  private static boolean isJulia(String file, String entry) {
    if (!file.equalsIgnoreCase("Standard.ufm")
        || !entry.matches("(?i)Mandelbrot|FastMandel|(Fast)?Julia")) {
      throw Refusal.of(
          "the formula is %s, and only Mandelbrot and Julia of Standard.ufm are drawn.",
          Refusal.quote(file + ":" + entry));
    }
    return entry.matches("(?i).*Julia");
  }

  private static String requireSquare(String power) {
    if (!power.matches("2([.,]0*+)?(/0([.,]0*+)?)?")) {
      throw LocationValues.otherFormula("p_power", power);
    }
    return power;
  }

  private static String refuseTransform(String unused) {
    throw new Refusal("a transform bends the view, and only layers without one are drawn.");
  }
}
