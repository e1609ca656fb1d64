package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import java.util.Arrays;
import java.util.List;

/** Finds the pixels of an attractor without chance, so that no piece is thin for being rare. */
final class Attractor {
  private final int width;
  private final int height;
  private final int split;
  private final boolean[] cells;
  private final boolean[] pixels;
  private float[] queue = new float[1 << 12];
  private int end;

  private Attractor(int width, int height, int split) {
    this.width = width;
    this.height = height;
    this.split = split;
    pixels = new boolean[width * height];
    cells = new boolean[pixels.length * split * split];
  }

  /**
   * Starts from the maps' fixed points, and maps every point that is the first in its cell. Pixel
   * (i, j) has its centre at (i, j), and points beyond the grid mark its edge.
   *
   * @param split how many cells a pixel has along a side
   */
  static boolean[] pixels(List<Affine2> maps, int width, int height, int split, Job job) {
    Attractor found = new Attractor(width, height, split);
    Affine2[] all = maps.toArray(new Affine2[0]);
    for (Affine2 m : all) {
      Affine2 solved = new Affine2(m.a - 1, m.b, m.c, m.d - 1, m.e, m.f).inverse();
      found.visit(solved.e, solved.f);
    }
    for (int next = 0; next < found.end; next += 2) {
      if (next % (1 << 18) == 0) {
        job.checkCancelled();
      }
      double x = found.queue[next];
      double y = found.queue[next + 1];
      for (Affine2 map : all) {
        found.visit(map.applyX(x, y), map.applyY(x, y));
      }
    }
    return found.pixels;
  }

  private void visit(double x, double y) {
    int column = Math.max(0, Math.min(width * split - 1, (int) ((x + 0.5) * split)));
    int row = Math.max(0, Math.min(height * split - 1, (int) ((y + 0.5) * split)));
    if (!cells[row * width * split + column]) {
      cells[row * width * split + column] = true;
      pixels[row / split * width + column / split] = true;
      if (end == queue.length) {
        queue = Arrays.copyOf(queue, 2 * end);
      }
      queue[end++] = (float) x;
      queue[end++] = (float) y;
    }
  }
}
