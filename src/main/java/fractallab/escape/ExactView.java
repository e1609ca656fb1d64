package fractallab.escape;

import fractallab.geometry.Viewport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A grid of pixels over the plane at any depth. Pixel coordinates are a {@link Viewport}'s: column
 * i has its centre at i + 0.5, and row 0 is at the top.
 */
public final class ExactView {
  /** Enough to hold a double, for spans that are worked out. */
  public static final MathContext SPAN_DIGITS = new MathContext(17);

  /**
   * A TIFF keeps the pixel size as a fraction of 31 bits: nothing smaller than this, and with up to
   * this relative error, which the distance to the origin multiplies.
   */
  private static final double TIFF_RESOLUTION = 1e-9;

  /** The largest error of a saved image's coordinates, in pixels. */
  private static final double TIFF_TOLERANCE = 0.25;

  private static final double LEAST_SHALLOW_PIXEL = 1e-13;

  /** A picked point is kept to this many decimal places below the pixel's first digit. */
  private static final int PICKED_DIGITS = 6;

  private final Point centre;
  private final BigDecimal span;
  private final Orientation orientation;
  private final int width;
  private final int height;

  ExactView(Point centre, BigDecimal span, Orientation orientation, int width, int height) {
    this.centre = centre;
    this.span = span;
    this.orientation = orientation;
    this.width = width;
    this.height = height;
  }

  /** The point in the middle of the image. */
  public Point centre() {
    return centre;
  }

  /** The length in the plane of the image's width. */
  public BigDecimal span() {
    return span;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The point at a pixel coordinate. */
  public Point pointAt(double column, double row) {
    return new Point(moved(centre.re, re(column, row)), moved(centre.im, im(column, row)));
  }

  /** The span of a view that is so many of this one's pixels wide. */
  public BigDecimal spanOf(double pixels) {
    return span.multiply(new BigDecimal(pixels, new MathContext(8)))
        .divide(BigDecimal.valueOf(width), SPAN_DIGITS)
        .stripTrailingZeros();
  }

  /**
   * A view on the way here from a wider one with the same centre, at a steady rate of zoom.
   *
   * @param share 0 at the start and 1 here
   */
  public ExactView approachedFrom(BigDecimal startSpan, double share) {
    BigDecimal between = share == 0 ? startSpan : span;
    if (share > 0 && share < 1) {
      double log = (1 - share) * log10(startSpan) + share * log10(span);
      between =
          new BigDecimal(StrictMath.pow(10, log - Math.floor(log)), new MathContext(9))
              .scaleByPowerOfTen((int) Math.floor(log))
              .stripTrailingZeros();
    }
    return new ExactView(centre, between, orientation, width, height);
  }

  /**
   * Whether doubles are too short for this view: a pixel is under 500 units in their last place.
   */
  public boolean isDeep() {
    return span.doubleValue() / width < LEAST_SHALLOW_PIXEL * Math.max(1, centre.modulus());
  }

  /** This view with pixels about so many times as large. */
  public ExactView coarsened(int factor) {
    return new ExactView(
        centre, span, orientation, Math.max(1, width / factor), Math.max(1, height / factor));
  }

  /**
   * Whether the calibration gives the points themselves. If ImageJ or a TIFF could not hold them,
   * it gives offsets from the centre along the image's axes, in a {@link #unit} of their size.
   */
  public boolean isAbsolute() {
    double pixel = span.doubleValue() / width;
    double reach = Math.max(Math.abs(centre.re.doubleValue()), Math.abs(centre.im.doubleValue()));
    return orientation.isUpright()
        && pixel >= TIFF_RESOLUTION * Math.max(1, reach / TIFF_TOLERANCE);
  }

  /** The name of the calibration's unit, such as {@code 1e-20 from centre}. */
  public String unit() {
    return isAbsolute() ? "unit" : "1e" + magnitude(span) + " from centre";
  }

  /** The calibration. */
  public Viewport viewport() {
    boolean absolute = isAbsolute();
    double across = (absolute ? span : span.scaleByPowerOfTen(-magnitude(span))).doubleValue();
    double pixel = across / width;
    double left = (absolute ? centre.re.doubleValue() : 0) - across / 2;
    double top = (absolute ? centre.im.doubleValue() : 0) + pixel * height / 2;
    return new Viewport(width, height, left, top, pixel, true);
  }

  /** The real part of a pixel coordinate's offset from the centre, in pixels. */
  public double re(double column, double row) {
    return orientation.re(column - width / 2.0, height / 2.0 - row);
  }

  /** The imaginary part of the same. */
  public double im(double column, double row) {
    return orientation.im(column - width / 2.0, height / 2.0 - row);
  }

  /** The distance from the centre to the farthest corner, in pixels. */
  public double radius() {
    return orientation.radius(width, height);
  }

  public BigDecimal pixelSize() {
    return span.divide(BigDecimal.valueOf(width), MathContext.DECIMAL128);
  }

  /** The logarithm to base 10 of a positive decimal of any size. */
  static double log10(BigDecimal value) {
    int magnitude = magnitude(value);
    return magnitude + StrictMath.log10(value.scaleByPowerOfTen(-magnitude).doubleValue());
  }

  /** The power of ten of the first digit. */
  private static int magnitude(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private BigDecimal moved(BigDecimal from, double pixels) {
    BigDecimal pixel = pixelSize();
    BigDecimal offset =
        pixel
            .multiply(BigDecimal.valueOf(pixels))
            .setScale(PICKED_DIGITS - magnitude(pixel), RoundingMode.HALF_EVEN);
    return offset.signum() == 0 ? from : from.add(offset.stripTrailingZeros());
  }
}
