package fractallab.ifs.draw;

import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.ifs.Affine3;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import java.util.List;
import java.util.stream.Collectors;

/** The sets that a deterministic construction starts from, placed to suit the attractor. */
public enum StartShape {
  /** A point of the attractor. */
  POINT,
  /** From the first map's fixed point to the last map's end of the attractor: a curve's chord. */
  SEGMENT,
  /** Standing on the bottom of the attractor's bounds, with its apex at the middle of the top. */
  TRIANGLE,
  /** The attractor's bounds. */
  QUADRILATERAL;

  /** This shape for a system in the plane. */
  public Figure figure(Ifs system, Extent extent) {
    Bounds box = room(extent);
    switch (this) {
      case POINT:
        double[] anchor = system.anchor();
        return Figure.point(anchor[0], anchor[1]);
      case SEGMENT:
        return chord(system, box);
      case TRIANGLE:
        return new Figure(
            Figure.Kind.POLYGON,
            new double[] {box.xmin, box.xmax, (box.xmin + box.xmax) / 2},
            new double[] {box.ymin, box.ymin, box.ymax});
      default:
        return Figure.rectangle(box);
    }
  }

  /** Figures in other coordinates, such as a photo's, scaled and shifted into the bounds. */
  public static List<Figure> fitted(List<Figure> figures, Extent extent) {
    Bounds all = Figure.boundsOf(figures);
    Affine2 change = into(all, room(extent));
    return figures.stream().map(figure -> figure.mapped(change)).collect(Collectors.toList());
  }

  /** The scaling and shift that make a rectangle as large as fits in the middle of another. */
  public static Affine2 into(Bounds from, Bounds to) {
    double fit = Math.min(to.width() / from.width(), to.height() / from.height());
    double ratio = Double.isFinite(fit) ? fit : 1;
    return Affine2.similitude(
        ratio,
        0,
        (to.xmin + to.xmax - ratio * (from.xmin + from.xmax)) / 2,
        (to.ymin + to.ymax - ratio * (from.ymin + from.ymax)) / 2);
  }

  /** The attractor's bounds, made a square if they have no width or no height. */
  static Bounds room(Extent extent) {
    Bounds box = extent.bounds();
    double side = Math.max(box.width(), box.height());
    if (Math.min(box.width(), box.height()) > 1e-6 * side) {
      return box;
    }
    side = side > 0 ? side : 1;
    return new Bounds(box.xmin, box.xmin + side, box.ymin, box.ymin + side);
  }

  private static Figure chord(Ifs system, Bounds box) {
    double[] start = {box.xmin, box.ymin};
    double[] end = {box.xmax, box.ymin};
    if (system.contracts()) {
      List<Affine3> maps = system.activeMaps();
      Affine3 last = maps.get(maps.size() - 1);
      start = maps.get(0).fixedPoint();
      // A last map that runs backwards, as the dragon's does, sends the start to the end.
      double[] reversed = last.apply(start);
      end =
          distance(start, reversed) > distance(start, last.fixedPoint())
              ? reversed
              : last.fixedPoint();
    }
    return new Figure(
        Figure.Kind.POLYLINE, new double[] {start[0], end[0]}, new double[] {start[1], end[1]});
  }

  private static double distance(double[] p, double[] q) {
    return StrictMath.hypot(p[0] - q[0], p[1] - q[1]);
  }
}
