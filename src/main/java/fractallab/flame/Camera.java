package fractallab.flame;

import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;

/**
 * A flame's framing. The camera's coordinates are the flame's, turned about the centre; y points
 * down, and the picture is an upright rectangle in them.
 */
public final class Camera {
  public final int width;
  public final int height;
  public final double centreX;
  public final double centreY;

  /** Pixels per unit, before zoom. */
  public final double scale;

  /** Each step doubles the scale, and so quadruples the points that are plotted. */
  public final double zoom;

  /** Degrees, clockwise as seen. */
  public final double rotation;

  /** What takes the flame's space to its plane. */
  public final Projection projection;

  /** An upright camera for a plane flame. */
  public Camera(int[] size, double[] centre, double scale) {
    this(size, centre, scale, 0, 0, Projection.FLAT);
  }

  public Camera(
      int[] size,
      double[] centre,
      double scale,
      double zoom,
      double rotation,
      Projection projection) {
    this.projection = projection;
    this.width = size[0];
    this.height = size[1];
    this.centreX = centre[0];
    this.centreY = centre[1];
    this.scale = scale;
    this.zoom = zoom;
    this.rotation = rotation;
  }

  /** The flame's own width in pixels. */
  public int width() {
    return width;
  }

  /** The flame's own height in pixels. */
  public int height() {
    return height;
  }

  /**
   * What an image of this size shows. If only rounding keeps it from the flame's own shape, it
   * spans exactly the flame's width.
   */
  public Bounds framing(int columns, int rows) {
    double pixelsPerUnit = pixelsPerUnit();
    double rowsHere = (double) rows * width / columns;
    boolean sameShape = Math.abs(rows - (double) columns * height / width) < 1;
    double across = width / pixelsPerUnit / 2;
    double down = (sameShape ? rowsHere : height) / pixelsPerUnit / 2;
    return new Bounds(centreX - across, centreX + across, centreY - down, centreY + down);
  }

  double pixelsPerUnit() {
    return scale * StrictMath.pow(2, zoom);
  }

  /** The map from the flame's coordinates to the camera's. */
  public Affine2 turn() {
    return Affine2.similitude(1, projection.rotates() ? 0 : rotation % 360, centreX, centreY)
        .after(new Affine2(1, 0, 0, 1, -centreX, -centreY));
  }
}
