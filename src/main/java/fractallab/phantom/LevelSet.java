package fractallab.phantom;

import java.util.Arrays;

/**
 * The contour of a height map at its median height. For a Brownian surface it has dimension 2 − H.
 */
final class LevelSet {
  private LevelSet() {}

  /** Returns 1 in each square of four neighbouring heights that the contour passes through. */
  static float[][] of(float[][] heights) {
    int side = heights.length;
    double[] sorted = new double[side * side];
    Arrays.setAll(sorted, i -> heights[i / side][i % side]);
    Arrays.sort(sorted);
    double level = sorted[sorted.length / 2];
    float[][] contour = new float[side][side];
    for (int y = 0; y + 1 < side; y++) {
      for (int x = 0; x + 1 < side; x++) {
        int above = 0;
        for (int corner = 0; corner < 4; corner++) {
          above += heights[y + corner / 2][x + corner % 2] >= level ? 1 : 0;
        }
        contour[y][x] = above % 4 == 0 ? 0 : 1;
      }
    }
    return contour;
  }
}
