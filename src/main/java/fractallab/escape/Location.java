package fractallab.escape;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A place in a set, as a preset or a file gives it: a region that any image must hold, and how long
 * to iterate. It never changes; each {@code with} method returns a checked copy.
 */
public final class Location {
  /** The highest iteration limit. */
  public static final int MAX_ITERATIONS = 1_000_000_000;

  /** The largest bailout radius; the fourth power of it must fit in a double. */
  public static final double MAX_BAILOUT = 1e50;

  private static final BigDecimal MIN_SPAN = new BigDecimal("1e-10000");
  private static final BigDecimal MAX_SPAN = new BigDecimal("1e4");

  private Formula formula;
  private Point centre;
  BigDecimal width;
  BigDecimal height;
  private Orientation orientation = Orientation.UPRIGHT;

  /** The limit and the radius that were given, or 0. */
  int iterations;

  double bailout;
  private @Nullable FractintColours colours;

  /** A region of this width and height; one of them may be 0, to follow the image's shape. */
  public Location(Formula formula, Point centre, BigDecimal width, BigDecimal height) {
    this.formula = formula;
    this.centre = centre;
    this.width = width;
    this.height = height;
    requireSpan("span", width.max(height));
  }

  /** The whole Julia set of a constant. */
  public static Location ofJulia(Point constant) {
    BigDecimal[] sides = Preimages.sidesOfBox(constant);
    return new Location(Formula.julia(constant), Point.ZERO, sides[0], sides[1]);
  }

  /** The value given for a key, if a view can be so wide; otherwise a refusal. */
  public static BigDecimal requireSpan(String key, BigDecimal span) {
    if (span.compareTo(MIN_SPAN) < 0 || span.compareTo(MAX_SPAN) > 0) {
      throw Refusal.of(
          "%s must be from %s to %s, not %s.",
          key, Digits.exact(MIN_SPAN), Digits.exact(MAX_SPAN), Refusal.quote(Digits.exact(span)));
    }
    return span;
  }

  /** The iteration limit that is taken for a view of this span where none is given. */
  public static int usualIterations(BigDecimal span) {
    int decades = (int) -ExactView.log10(span);
    return Math.max(1000, Math.min(500 * decades, 50_000 + 20 * decades));
  }

  /** This place in another set. */
  public Location withFormula(Formula other) {
    Location copy = copy();
    copy.formula = other;
    return copy;
  }

  /** This region moved. */
  public Location withCentre(Point point) {
    Location copy = copy();
    copy.centre = point;
    return copy;
  }

  /** This place with a region of another size; a height of 0 follows the image's shape. */
  public Location withSize(BigDecimal across, BigDecimal high) {
    requireSpan("span", high.signum() == 0 ? across : across.max(high));
    Location copy = copy();
    copy.width = across;
    copy.height = high;
    return copy;
  }

  /** This place with a region that is given by its edges. */
  public Location within(Bounds edges) {
    BigDecimal left = Point.coordinate("xmin", BigDecimal.valueOf(edges.xmin));
    BigDecimal right = Point.coordinate("xmax", BigDecimal.valueOf(edges.xmax));
    BigDecimal bottom = Point.coordinate("ymin", BigDecimal.valueOf(edges.ymin));
    BigDecimal top = Point.coordinate("ymax", BigDecimal.valueOf(edges.ymax));
    return withCentre(Point.between(new Point(left, bottom), new Point(right, top)))
        .withSize(right.subtract(left), top.subtract(bottom));
  }

  /** The region's edges to a double's digits, as if it were upright; a square if a side is 0. */
  public Bounds bounds() {
    double across = (width.signum() == 0 ? height : width).doubleValue() / 2;
    double high = (height.signum() == 0 ? width : height).doubleValue() / 2;
    double x = centre.re.doubleValue();
    double y = centre.im.doubleValue();
    return new Bounds(x - across, x + across, y - high, y + high);
  }

  /** This region turned, skewed or mirrored. */
  public Location withOrientation(Orientation axes) {
    Location copy = copy();
    copy.orientation = axes;
    return copy;
  }

  /** This place with an iteration limit from 1 to {@link #MAX_ITERATIONS}. */
  public Location withIterations(int limit) {
    Location copy = copy();
    copy.iterations = limit;
    return copy;
  }

  /** This place with a bailout radius of at least 2. */
  public Location withBailout(double radius) {
    Location copy = copy();
    copy.bailout = radius;
    return copy;
  }

  public Location withColours(FractintColours palette) {
    Location copy = copy();
    copy.colours = palette;
    return copy;
  }

  /** The set. */
  public Formula formula() {
    return formula;
  }

  /** The middle of the region. */
  public Point centre() {
    return centre;
  }

  /** How the image's axes lie. */
  public Orientation orientation() {
    return orientation;
  }

  /** The limit that was given, or the usual one at this depth. */
  public int iterations() {
    return iterations > 0 ? iterations : usualIterations(width.max(height));
  }

  /** The radius that was given, or the least from beyond which no orbit returns. */
  public double bailout() {
    return bailout > 0 ? bailout : formula.safeBailout();
  }

  public @Nullable FractintColours colours() {
    return colours;
  }

  /** The smallest view of this size that holds the region, unstretched. */
  public ExactView view(int columns, int rows) {
    BigDecimal needed =
        height
            .multiply(BigDecimal.valueOf(columns))
            .divide(BigDecimal.valueOf(rows), ExactView.SPAN_DIGITS)
            .stripTrailingZeros();
    BigDecimal span = requireSpan("span", needed.compareTo(width) > 0 ? needed : width);
    return new ExactView(centre, span, orientation, columns, rows);
  }

  private Location copy() {
    Location copy = new Location(formula, centre, width, height);
    copy.orientation = orientation;
    copy.iterations = iterations;
    copy.bailout = bailout;
    copy.colours = colours;
    return copy;
  }
}
