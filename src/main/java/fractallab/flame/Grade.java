package fractallab.flame;

/** JWildfire's additions to the tone mapping. */
public enum Grade implements Attributes.Key {
  /** With contrast c, a density d gets the level c ln(1 + d / c). */
  CONTRAST(1),
  /** Adds light to cells with few hits, or takes it from them, as it departs from the standard. */
  LOW_DENSITY_BRIGHTNESS(0.24),
  /** All colours are divided by it. */
  WHITE_LEVEL(220),
  BALANCING_RED(1),
  BALANCING_GREEN(1),
  BALANCING_BLUE(1),
  /** Its excess over 1 is added to each finished pixel's saturation in HSL. */
  SATURATION(1),
  /** Despite the name, values below 1 hide more of the background. */
  FG_OPACITY(1);

  /** What JWildfire makes of white at the standard white level, where flam3 makes 1. */
  public static final double WHITE = 200.0 / 220 * 255 / 256;

  private final double standard;

  Grade(double standard) {
    this.standard = standard;
  }

  @Override
  public double standard() {
    return standard;
  }

  /** The factor on the level that dims a picture by {@link #WHITE} after this gamma. */
  public static double dimming(double gamma) {
    return StrictMath.pow(WHITE, Math.min(gamma, 1000));
  }

  /** The factor on the share of the background that is hidden, for a value of fg_opacity. */
  public static double cover(double opacity) {
    return 1 - StrictMath.atan(3 * (opacity - 1)) / 1.25;
  }

  /** The inverse of {@link #cover}. */
  public static double opacityFor(double cover) {
    return 1 + StrictMath.tan(Math.max(-1.57, 1.25 * (1 - cover))) / 3;
  }
}
