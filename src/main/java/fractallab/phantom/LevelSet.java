package fractallab.phantom;

import java.util.stream.IntStream;

/**
 * The contour of a height map at its median height. For a Brownian surface it has dimension 2 − H.
 */
final class LevelSet {
  private LevelSet() {}

  /** Returns 1 in each square of four neighbouring heights that the contour passes through. */
  static float[] of(float[] heights, int width) {
    double[] sorted =
        IntStream.range(0, heights.length)
            .mapToDouble(i -> heights[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double level = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    float[] contour = new float[heights.length];
    for (int i = 0; i + width + 1 < heights.length; i++) {
      float low =
          Math.min(
              Math.min(heights[i], heights[i + 1]),
              Math.min(heights[i + width], heights[i + width + 1]));
      float high =
          Math.max(
              Math.max(heights[i], heights[i + 1]),
              Math.max(heights[i + width], heights[i + width + 1]));
      contour[i] = i % width < width - 1 && low < level && high >= level ? 1 : 0;
    }
    return contour;
  }
}
