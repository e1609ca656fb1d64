package fractallab.escape;

/** How an image's axes lie in the plane. The image is mirrored, then skewed, then turned. */
public final class Orientation {
  /** The real axis to the right and the imaginary axis up. */
  static final Orientation UPRIGHT = new Orientation(0, 0, false);

  /** The steepest skew, in degrees. */
  public static final double MAX_SKEW = 89.99;

  /** The angle by which the fractal appears turned counter-clockwise, in degrees. */
  public final double rotation;

  /** The angle by which the view's top edge leans towards its +x, in degrees. */
  public final double skew;

  /** Whether left and right are swapped. */
  public final boolean mirrored;

  private final double cos;
  private final double sin;
  private final double lean;

  /** An orientation with these angles in degrees. */
  public Orientation(double rotation, double skew, boolean mirrored) {
    this.rotation = rotation;
    this.skew = skew;
    this.mirrored = mirrored;
    cos = StrictMath.cos(rotation % 360 / 180 * Math.PI);
    sin = StrictMath.sin(rotation % 360 / 180 * Math.PI);
    lean = StrictMath.tan(skew / 180 * Math.PI);
  }

  boolean isUpright() {
    return rotation % 360 == 0 && skew == 0 && !mirrored;
  }

  /** The real part of a move to the right and up in the image. */
  public double re(double right, double up) {
    return across(right, up) * cos + up * sin;
  }

  /** The imaginary part of a move to the right and up in the image. */
  public double im(double right, double up) {
    return up * cos - across(right, up) * sin;
  }

  /** The distance from the middle of a rectangle of the image to its farthest corner. */
  public double radius(double width, double height) {
    double across = width + height * Math.abs(lean);
    return Math.sqrt(across * across + height * height) / 2;
  }

  private double across(double right, double up) {
    return (mirrored ? -right : right) + up * lean;
  }
}
