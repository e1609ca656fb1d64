package fractallab.image.table;

import fractallab.render.Plane;
import java.util.Arrays;
import java.util.stream.Stream;

/** Points, counted in the pixels of planes that are made only as they are read. */
final class PointCounts implements TableImage.Planes {
  private final int[] size;

  /** The number of each point's pixel in the whole stack, in rising order. */
  private final long[] pixels;

  /** Takes each point's column, row, slice and frame, and leaves out those outside the size. */
  PointCounts(int[] size, Stream<double[]> points) {
    this.size = size;
    pixels =
        points
            .filter(at -> at[0] >= 0 && at[0] < size[0] && at[1] >= 0 && at[1] < size[1])
            .mapToLong(at -> start((int) at[1], (int) at[2], (int) at[3]) + (int) at[0])
            .sorted()
            .toArray();
  }

  int count() {
    return pixels.length;
  }

  @Override
  public Plane at(int channel, int slice, int frame) {
    return new Plane(
        size[0],
        size[1],
        (y, row) -> {
          Arrays.fill(row, 0, size[0], 0);
          long start = start(y, slice, frame);
          for (int i = firstFrom(start); i < pixels.length && pixels[i] < start + size[0]; i++) {
            row[(int) (pixels[i] - start)]++;
          }
        });
  }

  private long start(int row, int slice, int frame) {
    return (((long) frame * size[3] + slice) * size[1] + row) * size[0];
  }

  private int firstFrom(long pixel) {
    int found = Arrays.binarySearch(pixels, pixel);
    while (found > 0 && pixels[found - 1] == pixel) {
      found--;
    }
    return found < 0 ? -found - 1 : found;
  }
}
