package fractallab.escape;

import fractallab.core.Digits;
import fractallab.render.Palette;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A location as a recipe holds it: named values in a fixed order, with all their digits. */
public final class PlainLocation {
  private final Iterator<String> words;

  private PlainLocation(Source source) {
    words = Arrays.asList(source.text().trim().split("\\s+")).iterator();
  }

  /** Returns the text that reads back as exactly this location. */
  public static String write(Location place) {
    Point constant = place.formula().constant();
    Orientation axes = place.orientation();
    FractintColours colours = place.colours();
    return String.join(
        "\n",
        constant == null
            ? "mandelbrot " + text(place.formula().shift())
            : "julia " + text(constant),
        "centre " + text(place.centre()),
        "size " + Digits.exact(place.width) + " " + Digits.exact(place.height),
        "axes " + axes.rotation + " " + axes.skew + " " + axes.mirrored,
        "iterations " + place.iterations,
        "bailout " + place.bailout,
        colours == null
            ? ""
            : "colours "
                + colours.colours.toHex()
                + " "
                + colours.inside
                + " "
                + colours.stepsAhead);
  }

  /** Returns the location of a text that {@link #write} wrote, or refuses any other. */
  public static Location read(Source source) {
    try {
      return new PlainLocation(source).location();
    } catch (NoSuchElementException e) {
      throw source.refuse("the location is damaged.");
    }
  }

  private static String text(Point point) {
    return Digits.exact(point.re) + " " + Digits.exact(point.im);
  }

  private Location location() {
    Formula formula =
        expect("mandelbrot|julia").equals("julia")
            ? Formula.julia(point())
            : Formula.shiftedMandelbrot(point());
    expect("centre");
    Point centre = point();
    expect("size");
    Location place = new Location(formula, centre, exact(), exact());
    expect("axes");
    double rotation = number(-Double.MAX_VALUE, Double.MAX_VALUE);
    double skew = number(-Orientation.MAX_SKEW, Orientation.MAX_SKEW);
    place =
        place.withOrientation(new Orientation(rotation, skew, expect("true|false").equals("true")));
    expect("iterations");
    place = place.withIterations((int) number(0, Location.MAX_ITERATIONS));
    expect("bailout");
    place = place.withBailout(number(0, Location.MAX_BAILOUT));
    if (!words.hasNext()) {
      return place;
    }
    expect("colours");
    Palette colours = Palette.fromHex(words.next());
    return place.withColours(
        new FractintColours(colours, (int) number(0, Palette.SIZE - 1), (int) number(0, 2)));
  }

  private String expect(String pattern) {
    String word = words.next();
    if (!word.matches(pattern)) {
      throw new NoSuchElementException();
    }
    return word;
  }

  private Point point() {
    return new Point(Point.coordinate("re", exact()), Point.coordinate("im", exact()));
  }

  private BigDecimal exact() {
    return Numbers.exact("A value of the location", words.next());
  }

  private double number(double least, double most) {
    double value = Numbers.parse(words.next());
    if (!(value >= least && value <= most)) {
      throw new NoSuchElementException();
    }
    return value;
  }
}
