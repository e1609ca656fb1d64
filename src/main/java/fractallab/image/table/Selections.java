package fractallab.image.table;

import fractallab.geometry.Figure;
import fractallab.image.InputImage;
import fractallab.render.Plane;
import java.util.List;

/** What a user's line or points on an image stand for, as an image of its own. */
public final class Selections {
  /** One or two points are a stray click, or mark a distance. */
  private static final int LEAST_POINTS = 3;

  private Selections() {}

  /** Returns the points of an image's multi-point selection, or else the image. */
  public static InputImage points(InputImage image) {
    List<double[]> points = image.points();
    if (points.size() < LEAST_POINTS) {
      return image;
    }
    int[] size = image.size();
    size[2] = 1;
    PointCounts hits = new PointCounts(size, points.stream());
    TableImage made =
        new TableImage(TableImage.Form.POINTS, hits.count() + " selected points", size, hits);
    made.label = image.label();
    made.position = new int[] {0, image.position()[1], image.position()[2]};
    return made.calibrated(image.unit(), image.voxelSize());
  }

  /**
   * Returns the profile under an image's line selection, or else the image. Each step is about one
   * pixel along the axis that the line follows most, and takes the nearest pixel, since
   * interpolating would blur the heights.
   */
  public static InputImage profile(InputImage image) {
    Figure line = image.line();
    if (line == null) {
      return image;
    }
    double[] voxel = image.voxelSize();
    double[] reached = new double[line.size()];
    double steps = 0;
    for (int i = 1; i < line.size(); i++) {
      double dx = Math.abs(line.x(i) - line.x(i - 1));
      double dy = Math.abs(line.y(i) - line.y(i - 1));
      reached[i] = reached[i - 1] + Math.hypot(dx * voxel[0], dy * voxel[1]);
      steps += Math.max(dx, dy);
    }
    double spacing = steps == 0 ? voxel[0] : reached[line.size() - 1] / steps;
    int[][] path = new int[(int) steps + 1][];
    for (int k = 0, i = 0; k < path.length; k++) {
      while (i < line.size() - 2 && reached[i + 1] < k * spacing) {
        i++;
      }
      int next = Math.min(i + 1, line.size() - 1);
      double share = k == 0 ? 0 : (k * spacing - reached[i]) / (reached[next] - reached[i]);
      path[k] =
          new int[] {
            (int) Math.floor(line.x(i) + share * (line.x(next) - line.x(i)) + 1e-6),
            (int) Math.floor(line.y(i) + share * (line.y(next) - line.y(i)) + 1e-6)
          };
    }
    int[] size = image.size();
    size[0] = path.length;
    size[1] = 1;
    TableImage made =
        new TableImage(
            TableImage.Form.PROFILE,
            "profile along the selected line",
            size,
            (channel, slice, frame) -> under(path, image.plane(channel, slice, frame)));
    made.label = image.label();
    made.position = image.position();
    made.doubts.addAll(image.warnings(false));
    return made.calibrated(image.unit(), spacing, spacing, spacing);
  }

  private static Plane under(int[][] path, Plane plane) {
    float[] heights = new float[path.length];
    float[] row = new float[plane.width()];
    for (int k = 0, read = -1; k < path.length; k++) {
      int x = path[k][0];
      int y = path[k][1];
      boolean inside = x >= 0 && x < plane.width() && y >= 0 && y < plane.height();
      if (inside && y != read) {
        plane.read(y, row);
        read = y;
      }
      heights[k] = inside ? row[x] : Float.NaN;
    }
    return Plane.of(heights, heights.length);
  }
}
