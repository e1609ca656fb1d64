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
 * Reads a position of XaoS: commands in brackets, such as {@code (view x y width height)}. Its
 * manual calls the last two radii, but the program takes them as the whole sides.
 */
final class XaosReader {
  private static final Pattern SIGN =
      Pattern.compile("(?im)^[ \\t]*+\\((?:initstate|view|formula)[\\s)]");
  private static final String[] IMMATERIAL = {
    "defaultpalette",
    "periodicity",
    "range",
    "fastmode",
    "letterspersec",
    "usleep",
    "usrform",
    "usrforminit"
  };
  private static final String USUAL_LIMIT = "170";
  private static final String BLANKS = "(?:[,;]?\\s++|;)";
  private static final int MAX_COMMANDS = 100_000;

  private final Source source;
  private final LocationKeys options;
  private int commands;
  private int views;

  private XaosReader(Source source) {
    this.source = source;
    options = new LocationKeys(source);
  }

  static boolean recognises(Source source) {
    return LocationValues.shows(SIGN, source);
  }

  static Location read(Source source, Job job) {
    XaosReader reader = new XaosReader(source);
    reader.scan();
    Location place = reader.location(job);
    if (reader.views > 1) {
      job.warn("%s has %d views, and the last is drawn.", source.name(), reader.views);
    }
    reader.options.warnOfTheRest(source.name(), job);
    return place;
  }

  /** A semicolon between commands starts a comment, and words between them are a title. */
  private void scan() {
    String text = source.text();
    int line = 1;
    for (int at = 0, end; at < text.length(); at = end) {
      char c = text.charAt(at);
      if (c == '(') {
        end = endOfCommand(at, line);
        accept(text.substring(at + 1, end - 1).trim(), line);
      } else if (c <= ' ') {
        end = at + 1;
      } else {
        end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        String rest = text.substring(at, end);
        if (c != ';'
            && c != '#'
            && (!Character.isLetter(c) || (commands > 0 && rest.contains(")")))) {
          throw source.refuse(line, "%s is not a command in brackets.", Refusal.quote(rest));
        }
      }
      for (int i = at; i < end; i++) {
        line += text.charAt(i) == '\n' ? 1 : 0;
      }
    }
  }

  private int endOfCommand(int start, int line) {
    String text = source.text();
    boolean quoted = false;
    for (int at = start + 1; at < text.length() && (quoted || text.charAt(at) != '('); at++) {
      char c = text.charAt(at);
      if (c == ')' && !quoted) {
        return at + 1;
      }
      quoted ^= c == '"' && text.charAt(at - 1) != '\\';
    }
    throw source.refuse(line, "the command has no closing bracket.");
  }

  private void accept(String command, int line) {
    String[] parts = command.split("\\s+", 2);
    String name = parts[0].toLowerCase(Locale.ROOT).replace("animateview", "view");
    if (++commands > MAX_COMMANDS) {
      throw source.refuse(line, "there are more than %d commands.", MAX_COMMANDS);
    } else if (name.equals("initstate")) {
      options.clear();
    } else {
      views += name.equals("view") ? 1 : 0;
      options.put(name, parts.length == 2 ? parts[1] : "", line);
    }
  }

  private Location location(Job job) {
    Formula formula = formula();
    options.drop(IMMATERIAL);
    options.dropIf("incoloring", 0);
    options.dropIf("outcoloring", 0);
    double angle = options.take("angle", "0", text -> Numbers.real("angle", text));
    Location place =
        options
            .require("view", text -> view(formula, text))
            .withIterations(
                options.take(
                    "maxiter", USUAL_LIMIT, text -> LocationKeys.iterations("maxiter", text, job)))
            .withOrientation(new Orientation(angle, 0, false));
    return LocationValues.withBailout(
        place, Math.sqrt(Numbers.parse(options.peek("bailout"))), options, "bailout");
  }

  private Formula formula() {
    options.take("formula", XaosReader::requireMandelbrot);
    options.take("plane", XaosReader::requireUsualPlane);
    Point seed =
        options.take("juliaseed", "0 0", text -> LocationValues.point("juliaseed", text, BLANKS));
    Point shift =
        options.take(
            "perturbation", "0 0", text -> LocationValues.point("perturbation", text, BLANKS));
    if (options.take("julia", "#f", XaosReader::isTrue)) {
      return Formula.julia(seed);
    }
    return shift.isZero() ? Formula.MANDELBROT : Formula.shiftedMandelbrot(shift);
  }

  private static boolean isTrue(String text) {
    if (!text.matches("(?i)#[tf]")) {
      throw Refusal.of("julia must be #t or #f, not %s.", Refusal.quote(text));
    }
    return text.equalsIgnoreCase("#t");
  }

  private static String requireMandelbrot(String text) {
    if (!text.matches("(?i)['’‘]?mandel")) {
      throw LocationValues.otherFormula("formula", text);
    }
    return text;
  }

  private static String requireUsualPlane(String text) {
    if (Numbers.real("plane", text) != 0) {
      throw Refusal.of("plane %s bends the view, and only plane 0 is drawn.", Refusal.quote(text));
    }
    return text;
  }

  private static Location view(Formula formula, String text) {
    String[] words = text.split(text.matches("\\S*+") ? "[,;]" : BLANKS, 5);
    if (words.length != 4) {
      throw Refusal.of("view needs x, y, width and height, not %s.", Refusal.quote(text));
    }
    Point centre =
        new Point(
            LocationValues.coordinate("view", words[0]),
            LocationValues.coordinate("view", words[1]));
    BigDecimal width = Location.requireSpan("The view's width", Numbers.exact("view", words[2]));
    BigDecimal height = Location.requireSpan("The view's height", Numbers.exact("view", words[3]));
    return new Location(formula, centre, width, height);
  }
}
