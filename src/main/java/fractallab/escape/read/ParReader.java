package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.Formula;
import fractallab.escape.FractintColours;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.render.Palette;
import fractallab.text.FractintEntry;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an entry of a Fractint parameter file, of type mandel or julia. */
final class ParReader {
  /** These say how Fractint computes or behaves, and not what the picture is. */
  private static final String[] IMMATERIAL = {"float", "passes", "periodicity", "sound"};

  private static final int USUAL_LIMIT = 150;
  private static final int MAX_WORDS = 100_000;

  private final Source body;
  private final LocationKeys options;
  private final Function<String, @Nullable Palette> maps;
  private final Job job;
  private int limit = USUAL_LIMIT;
  private boolean reset;

  private ParReader(Source body, Function<String, @Nullable Palette> maps, Job job) {
    this.maps = maps;
    this.body = body;
    this.job = job;
    options = new LocationKeys(body);
  }

  static Location read(FractintEntry entry, Function<String, @Nullable Palette> maps, Job job) {
    ParReader reader = new ParReader(entry.body(), maps, job);
    reader.scan();
    Location location = reader.location(entry.name());
    reader.options.warnOfTheRest(entry.name(), job);
    return location;
  }

  /** Splits the body into words. A final backslash joins the next line, even within a number. */
  private void scan() {
    StringBuilder joined = new StringBuilder();
    String text = body.text();
    int words = 0;
    int number = 1;
    int firstLine = 1;
    for (int start = 0, end; start <= text.length(); start = end + 1, number++) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end).trim();
      // A blank line after a backslash is what doubled line ends leave.
      boolean continues = line.endsWith("\\") || (line.isEmpty() && joined.length() > 0);
      joined.append(line, 0, line.length() - (line.endsWith("\\") ? 1 : 0));
      if (!continues || end == text.length()) {
        for (StringTokenizer word = new StringTokenizer(joined.toString());
            word.hasMoreTokens(); ) {
          if (++words > MAX_WORDS) {
            throw body.refuse(number, "the entry has more than %d words.", MAX_WORDS);
          }
          accept(word.nextToken(), firstLine);
        }
        joined.setLength(0);
        firstLine = number + 1;
      }
    }
  }

  private void accept(String word, int line) {
    String[] parts = word.split("=", 2);
    String value = parts.length == 2 ? parts[1] : "";
    if (parts[0].equalsIgnoreCase("reset")) {
      options.clear();
      reset = true;
      return;
    } else if (parts[0].equalsIgnoreCase("corners") || parts[0].equalsIgnoreCase("center-mag")) {
      // Alone, either word only says how Fractint saves a view; with values, the later one counts.
      if (value.isEmpty()) {
        return;
      }
      options.drop("corners", "center-mag");
    }
    options.put(parts[0], value, line);
  }

  private Location location(String name) {
    options.drop(IMMATERIAL);
    Formula formula = formula(name);
    Location location = options.take("corners", text -> ParRegion.ofCorners(formula, text));
    if (location == null) {
      location = options.take("center-mag", text -> ParRegion.ofCentre(formula, text));
    }
    if (location == null) {
      location =
          ParRegion.ofCorners(formula, formula.isJulia() ? "-2/2/-1.5/1.5" : "-2.5/1.5/-1.5/1.5");
    }
    Integer given = options.take("maxiter", text -> LocationKeys.iterations("maxiter", text, job));
    limit = given == null ? limit : given;
    return withColours(withBailout(location.withIterations(limit)), name);
  }

  private Formula formula(String name) {
    Boolean julia = options.take("type", text -> isJulia(name, text));
    if (julia == null
        && !reset
        && (options.peek("corners") + options.peek("center-mag")).isEmpty()) {
      throw body.refuse(1, "%s has no type and no view.", Refusal.quote(name));
    }
    Point params = options.take("params", ParReader::params);
    if (julia != null && julia) {
      return Formula.julia(params == null ? Point.of("0.3", "0.6") : params);
    }
    return params == null ? Formula.MANDELBROT : Formula.shiftedMandelbrot(params);
  }

  private static boolean isJulia(String name, String type) {
    if (!type.matches("(?i)(mandel|julia)(fp)?")) {
      throw Refusal.of(
          "%s has type %s, and only mandel and julia are drawn.",
          Refusal.quote(name), Refusal.quote(type));
    }
    return type.toLowerCase(Locale.ROOT).startsWith("julia");
  }

  private static Point params(String text) {
    BigDecimal[] values = ParRegion.numbers("params", text, 2);
    return new Point(Point.coordinate("params", values[0]), Point.coordinate("params", values[1]));
  }

  /** Fractint's bailout is the square of the radius. */
  private Location withBailout(Location location) {
    if (options.peek("bailoutest").equalsIgnoreCase("mod")) {
      options.drop("bailoutest");
    }
    double radius = Math.sqrt(Numbers.parse(options.peek("bailout")));
    return LocationValues.withBailout(location, radius, options, "bailout");
  }

  private Location withColours(Location location, String name) {
    if (options.peek("outside").equalsIgnoreCase("iter")) {
      options.drop("outside");
    }
    Palette palette = palette(options.peek("colors"), name);
    if (palette == null) {
      if (options.peek("inside").equals("0")) {
        options.drop("inside");
      }
      return location;
    }
    options.drop("colors");
    return location.withColours(
        new FractintColours(palette, insideIndex(), location.formula().firstStep()));
  }

  private @Nullable Palette palette(String text, String name) {
    try {
      return text.isEmpty()
          ? null
          : text.startsWith("@") ? maps.apply(text.substring(1)) : FractintColours.decode(text);
    } catch (Refusal refusal) {
      job.warn("%s keeps the usual colours. %s", name, Refusal.explain(refusal));
      return null;
    }
  }

  /** The colour of the set: a number, or that of the limit. Patterns are drawn in colour 0. */
  private int insideIndex() {
    String text = options.peek("inside");
    if (text.matches("\\d{1,9}")) {
      options.drop("inside");
      return Integer.parseInt(text) % Palette.SIZE;
    } else if (text.equalsIgnoreCase("maxiter")) {
      options.drop("inside");
      return (limit - 1) % (Palette.SIZE - 1) + 1;
    }
    return text.isEmpty() ? 1 : 0;
  }
}
