package fractallab.render;

import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** A 2D image of any pixel type, read a row at a time so that none is copied whole. Thread-safe. */
public final class Plane {
  /** The source of the values. */
  @FunctionalInterface
  public interface Rows {
    /** Fills the start of {@code values} with row {@code y}. */
    void read(int y, float[] values);
  }

  private final int width;
  private final int height;
  private final Rows rows;

  /** A plane of this size over these rows. */
  public Plane(int width, int height, Rows rows) {
    this.width = width;
    this.height = height;
    this.rows = rows;
  }

  /** A plane over an array that holds it row by row. */
  public static Plane of(float[] pixels, int width) {
    return new Plane(
        width,
        pixels.length / width,
        (y, row) -> System.arraycopy(pixels, y * width, row, 0, width));
  }

  /** The plane of an ImgLib2 image at these offsets along its axes after the second. */
  public static Plane of(RandomAccessibleInterval<? extends RealType<?>> image, long... position) {
    int width = Math.toIntExact(image.dimension(0));
    return new Plane(
        width,
        Math.toIntExact(image.dimension(1)),
        (y, row) -> {
          RandomAccess<? extends RealType<?>> access = image.randomAccess();
          access.setPosition(image.minAsLongArray());
          access.move(y, 1);
          for (int axis = 2; axis < image.numDimensions(); axis++) {
            access.move(position[axis - 2], axis);
          }
          for (int x = 0; x < width; x++) {
            row[x] = access.get().getRealFloat();
            access.fwd(0);
          }
        });
  }

  /** The brightness of a picture whose colours are three planes. */
  public static Plane mean(Plane red, Plane green, Plane blue) {
    return new Plane(
        red.width,
        red.height,
        (y, row) -> {
          float[][] others = new float[2][red.width];
          red.read(y, row);
          green.read(y, others[0]);
          blue.read(y, others[1]);
          for (int x = 0; x < red.width; x++) {
            row[x] = (row[x] + others[0][x] + others[1][x]) / 3;
          }
        });
  }

  /** The sum of one or more planes of one size. */
  public static Plane sum(List<Plane> planes) {
    Plane first = planes.get(0);
    return planes.size() == 1
        ? first
        : new Plane(
            first.width,
            first.height,
            (y, row) -> {
              float[] other = new float[first.width];
              first.read(y, row);
              for (Plane plane : planes.subList(1, planes.size())) {
                plane.read(y, other);
                for (int x = 0; x < other.length; x++) {
                  row[x] += other[x];
                }
              }
            });
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** Fills the start of {@code values} with row {@code y}. */
  public void read(int y, float[] values) {
    rows.read(y, values);
  }

  /** A copy of all values, row by row. */
  public float[] toArray() {
    float[] pixels = new float[width * height];
    float[] row = new float[width];
    for (int y = 0; y < height; y++) {
      read(y, row);
      System.arraycopy(row, 0, pixels, y * width, width);
    }
    return pixels;
  }
}
