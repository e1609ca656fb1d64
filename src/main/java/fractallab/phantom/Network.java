package fractallab.phantom;

import fractallab.core.Job;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.render.ThinLines;

/**
 * The phantoms that are sets of links about the centre of the unit square, drawn one pixel wide. A
 * seed fixes the links, so every size and view shows the same object.
 */
final class Network {
  /** Takes a link whose ends are given from the centre. */
  @FunctionalInterface
  interface Links {
    void add(double x0, double y0, double x1, double y1);
  }

  private Network() {}

  static Theory theory(Shape shape) {
    if (shape == Shape.DLA) {
      return new Theory(1.71, "numerical", "the mass dimension of very large clusters");
    } else if (shape == Shape.FRONTIER) {
      return new Theory(4.0 / 3, "scaling limit", "boxes are much larger than the walk's steps");
    } else if (shape.compareTo(Shape.SPOKES) >= 0) {
      return new Theory(1, "topological", "boxes are much smaller than the gaps between the lines");
    }
    return shape == Shape.PERCOLATION
        ? new Theory(91.0 / 48, "scaling limit", "boxes are much larger than the bonds")
        : new Theory(1, "topological", "boxes are much smaller than Crossover; larger ones see 2");
  }

  /**
   * An aggregate and smooth lines lie in the disc of diameter 1, and the others in the turned
   * square.
   */
  static Bounds bounds(Shape shape, Pose pose) {
    double reach =
        shape == Shape.DLA || shape.compareTo(Shape.SPOKES) >= 0
            ? 0.5
            : Math.abs(pose.along(0, 0.5, 0)) + Math.abs(pose.along(0, 0, 0.5));
    return new Bounds(0.5, 0.5, 0.5, 0.5).grown(reach);
  }

  static float[] draw(Shape shape, Pose pose, long seed, Viewport view, Job job) {
    ThinLines lines = new ThinLines(view);
    Links links =
        (x0, y0, x1, y1) ->
            lines.line(
                0.5 + pose.along(0, x0, y0),
                0.5 + pose.along(1, x0, y0),
                0.5 + pose.along(0, x1, y1),
                0.5 + pose.along(1, x1, y1));
    if (shape == Shape.DLA) {
      Aggregate.grow(seed, links, job);
    } else if (shape == Shape.PERCOLATION) {
      Percolation.largestCluster(seed, links, job);
    } else if (shape == Shape.MESH) {
      Honeycomb.lay(seed, links);
    } else if (shape == Shape.FRONTIER) {
      Frontier.lay(seed, links, job);
    } else {
      SmoothLines.lay(shape, seed, links);
    }
    return lines.pixels();
  }
}
