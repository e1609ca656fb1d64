package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells whether an uneven background changes what a threshold takes. The background of each tile is
 * the median of its values. If those follow a smooth surface, the threshold is tried with that
 * surface taken off, on a sample of the pixels.
 */
final class Shading {
  private static final int TILES = 12;
  private static final int SAMPLES_PER_TILE = 20;

  /** Under uneven light most tiles lie this near the surface, as a share of its own spread. */
  private static final double SMOOTH = 0.2;

  /** It matters if the pixels that change sides are this share of the foreground. */
  private static final double MATTERS = 0.15;

  private Shading() {}

  static boolean matters(Volume plane, Threshold threshold, Job job) {
    if (plane.space() == 3 || Math.min(plane.width, plane.height) < 4 * TILES) {
      return false;
    }
    float[][] tiles = sample(plane, job);
    double[] levels = new double[tiles.length];
    double[] weights = new double[tiles.length];
    for (int i = 0; i < tiles.length; i++) {
      Arrays.sort(tiles[i]);
      double level = tiles[i][tiles[i].length / 2];
      weights[i] = Double.isFinite(level) ? 1 : 0;
      levels[i] = Double.isFinite(level) ? level : 0;
    }
    LeastSquares surface =
        new LeastSquares(
            levels, weights, term(1, 0), term(0, 1), term(2, 0), term(1, 1), term(0, 2));
    return isSmooth(levels, surface) && changesSides(tiles, surface, threshold);
  }

  /** Large objects and coarse textures vary from tile to tile too, but not smoothly. */
  private static boolean isSmooth(double[] levels, LeastSquares surface) {
    double[] fitted = IntStream.range(0, levels.length).mapToDouble(surface::fitted).toArray();
    double[] misses = new double[levels.length];
    Arrays.setAll(misses, i -> Math.abs(levels[i] - fitted[i]));
    Arrays.sort(misses);
    Arrays.sort(fitted);
    int quarter = levels.length / 4;
    return misses[2 * quarter] < SMOOTH * (fitted[3 * quarter] - fitted[quarter]);
  }

  private static boolean changesSides(float[][] tiles, LeastSquares surface, Threshold threshold) {
    double mean =
        IntStream.range(0, tiles.length).mapToDouble(surface::fitted).sum() / tiles.length;
    int taken = 0;
    int changed = 0;
    for (int i = 0; i < tiles.length; i++) {
      for (float value : tiles[i]) {
        boolean holds = threshold.holds(value);
        taken += holds ? 1 : 0;
        changed += holds != threshold.holds((float) (value - surface.fitted(i) + mean)) ? 1 : 0;
      }
    }
    return changed > MATTERS * Math.max(taken, 100);
  }

  private static double[] term(int xPower, int yPower) {
    return IntStream.range(0, TILES * TILES)
        .mapToDouble(i -> Math.pow(i % TILES, xPower) * Math.pow(i / TILES, yPower))
        .toArray();
  }

  private static float[][] sample(Volume plane, Job job) {
    int perTile = Math.min(SAMPLES_PER_TILE, Math.max(plane.width, plane.height) / TILES);
    int side = TILES * perTile;
    float[][] tiles = new float[TILES * TILES][perTile * perTile];
    Plane values = plane.slice(0);
    float[] row = new float[plane.width];
    for (int j = 0; j < side; j++) {
      job.checkCancelled();
      values.read((int) ((j + 0.5) * plane.height / side), row);
      for (int i = 0; i < side; i++) {
        float[] tile = tiles[j / perTile * TILES + i / perTile];
        tile[j % perTile * perTile + i % perTile] = row[(int) ((i + 0.5) * plane.width / side)];
      }
    }
    return tiles;
  }
}
