package fractallab.ifs.draw;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Viewport;
import fractallab.ifs.Affine3;
import java.util.Locale;

/** The cells that a system is drawn on: a viewport's pixels, which ignore z, or cubic voxels. */
public final class Canvas {
  /** More than the rounding errors that an orbit gathers, in units of the last place. */
  private static final double NUDGE_ULPS = 4096;

  private static final double MAX_NUDGE = 0x1p-12;

  private final Viewport view;
  private final boolean volume;
  private final int depth;
  private final double zmin;

  private Canvas(Viewport view, boolean volume, int depth, double zmin) {
    this.view = view;
    this.volume = volume;
    this.depth = depth;
    this.zmin = zmin;
  }

  /** A plane, onto which a system in space is projected along z. */
  public static Canvas flat(Viewport view) {
    return new Canvas(view, false, 1, 0);
  }

  /** As many slices as hold a range of z at their middle. */
  public static Canvas volume(Viewport view, double zmin, double zmax) {
    double slices = Math.max(1, Math.ceil((zmax - zmin) / view.pixelSize() - 1e-6));
    if (slices * view.width() * view.height() > Limits.MAX_ARRAY) {
      throw Refusal.of(
          "A volume of width %d, height %d and %.0f slices from zmin to zmax passes 2^31 voxels.",
          view.width(), view.height(), slices);
    }
    return new Canvas(view, true, (int) slices, (zmin + zmax - slices * view.pixelSize()) / 2);
  }

  /** The pixels of one slice. */
  public Viewport view() {
    return view;
  }

  /** Whether z is kept. */
  public boolean isVolume() {
    return volume;
  }

  /** The number of slices. */
  public int depth() {
    return depth;
  }

  /** The z at the near face of slice 0. */
  public double zmin() {
    return zmin;
  }

  int pixels() {
    return view.width() * view.height();
  }

  int cells() {
    return pixels() * depth;
  }

  int axes() {
    return volume ? 3 : 2;
  }

  /** The number of cells along an axis. */
  int side(int axis) {
    return axis == 0 ? view.width() : axis == 1 ? view.height() : depth;
  }

  /** The same region with fewer cells along each axis. */
  Canvas coarser(double factor) {
    Viewport small =
        Viewport.covering(
            view.bounds(),
            (int) Math.ceil(view.width() / factor),
            (int) Math.ceil(view.height() / factor));
    return volume ? volume(small, zmin, zmin + depth * view.pixelSize()) : flat(small);
  }

  void requireMemory(double bytesPerCell) {
    if (volume) {
      Limits.requireMemory(
          bytesPerCell * cells(),
          String.format(
              Locale.ROOT,
              "A volume of width %d, height %d and %d slices",
              view.width(),
              view.height(),
              depth));
    } else {
      Limits.requireImage(view.width(), view.height(), bytesPerCell);
    }
  }

  /**
   * The map to (column, row, slice), in which the cells' centres are at whole numbers.
   *
   * <p>The picture shrinks a hair towards the middle of its top right pixel. A line on a pixel
   * border, like the Cantor set in an even number of rows, is then not split between two by
   * rounding errors, and one on any edge of the view stays inside.
   */
  Affine3 toGrid() {
    double offset =
        Math.abs(view.column(0)) + Math.abs(view.row(0)) + Math.abs(zmin) / view.pixelSize();
    double reach = offset + view.width() + view.height() + depth;
    double nudge = Math.min(MAX_NUDGE, NUDGE_ULPS * Math.ulp(reach));
    double across = 1 - nudge / view.width();
    double down = 1 - nudge / view.height();
    double right = (view.width() - 0.5) * (1 - across) - 0.5;
    Affine2 xy = new Affine2(across, 0, 0, down, right, -0.5 * down).after(view.toPixels());
    double deep = volume ? 1 - nudge / depth : 0;
    double zScale = deep / view.pixelSize();
    return new Affine3(
        xy.a, 0, 0, xy.e, 0, xy.d, 0, xy.f, 0, 0, zScale, -zmin * zScale - 0.5 * deep);
  }
}
