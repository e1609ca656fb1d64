package fractallab.lsystem.draw;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import fractallab.lsystem.tree.Tree;

/** Gives a tree's segments to a pen as a viewer sees them, who stands as for a 3D IFS. */
final class TreeTracer implements Track.Tracer {
  private final Tree tree;
  private final Affine2 walk;
  private final Affine2 rise;

  /** The viewer starts on the z axis, walks round the y axis towards x, and rises towards y. */
  TreeTracer(Tree tree, double azimuth, double elevation) {
    this.tree = tree;
    walk = Affine2.similitude(1, azimuth, 0, 0);
    rise = Affine2.similitude(1, elevation, 0, 0);
  }

  @Override
  public Turtle trace(Pen pen, boolean withColours, Job job) {
    Turtle turtle = new Turtle(0);
    for (int point = 0; point < tree.points(); point++) {
      if (point % 1024 == 0) {
        job.progress((double) point / tree.points());
      }
      int parent = tree.parent(point);
      if (parent != Tree.ROOT) {
        double x = x(parent);
        double y = y(parent);
        double length = tree.length(point);
        turtle.x = x(point);
        turtle.y = y(point);
        double seen = Math.sqrt((turtle.x - x) * (turtle.x - x) + (turtle.y - y) * (turtle.y - y));
        turtle.foreshortening = seen > 0 ? length / seen : 1;
        turtle.width = tree.width(point);
        turtle.distance = tree.distance(point);
        turtle.depth = tree.depth(point);
        turtle.count(length);
        pen.line(x, y, length, turtle);
      }
    }
    return turtle;
  }

  private double x(int point) {
    return walk.a * tree.at(point, 0) + walk.b * tree.at(point, 2);
  }

  private double y(int point) {
    double z = walk.c * tree.at(point, 0) + walk.d * tree.at(point, 2);
    return rise.a * tree.at(point, 1) + rise.b * z;
  }
}
