package fractallab.lsystem.tree;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Headings;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes tubes as SWC and as Wavefront OBJ, in the turtle's own coordinates. */
public final class TreeFiles {
  private static final int SIDES = 12;

  /** Each takes over a kilobyte. */
  private static final int MAX_OBJ_SEGMENTS = 250_000;

  private TreeFiles() {}

  /** A line for each point, with the radius of the tube that ends there and the type 0. */
  public static void writeSwc(Tubes tubes, OutputStream out, Job job) throws IOException {
    Tree tree = tubes.tree;
    Writer text = writer(out);
    text.write("# An L-system from Fractal Lab\n# id type x y z radius parent\n");
    for (int point = 0; point < tree.points(); point++) {
      job.checkCancelled();
      text.write((point + 1) + " 0");
      for (int axis = 0; axis < 3; axis++) {
        text.write(" " + Digits.exact(tree.at(point, axis)));
      }
      int parent = tree.parent(point);
      text.write(" " + (float) tubes.radius(point));
      text.write(" " + (parent == Tree.ROOT ? -1 : parent + 1) + "\n");
    }
    text.flush();
  }

  /** Each tube is a closed prism with a cone at either end. Faces point outwards. */
  public static void writeObj(Tubes tubes, OutputStream out, Job job) throws IOException {
    Tree tree = tubes.tree;
    if (tree.segments() > MAX_OBJ_SEGMENTS) {
      throw Refusal.of(
          "An obj takes at most %d segments, not %d; lower the order.",
          MAX_OBJ_SEGMENTS, tree.segments());
    }
    Writer text = writer(out);
    text.write("# An L-system from Fractal Lab\n");
    for (int point = 0, first = 1; point < tree.points(); point++) {
      job.checkCancelled();
      if (tree.parent(point) != Tree.ROOT) {
        text.write(tube(tubes, point, first));
        first += 2 * SIDES + 2;
      }
    }
    text.flush();
  }

  /** The vertices are the two tips, and then the rim's corners at the start and the end in turn. */
  private static String tube(Tubes tubes, int point, int first) {
    StringBuilder lines = new StringBuilder();
    double[][] frame = tubes.frame(point);
    double radius = tubes.radius(point);
    double length = tubes.tree.length(point);
    for (int corner = -2; corner < 2 * SIDES; corner++) {
      long angle = Headings.of(360.0 / SIDES * (corner >> 1));
      double out = corner < 0 ? 0 : radius;
      double beyond = corner < 0 ? radius : 0;
      double along = (corner & 1) == 0 ? -beyond : length + beyond;
      lines.append('v');
      for (int axis = 0; axis < 3; axis++) {
        double u = out * Headings.cos(angle);
        double v = out * Headings.sin(angle);
        lines.append(' ').append((float) tubes.place(point, frame, u, v, along, axis));
      }
      lines.append('\n');
    }
    for (int side = 0; side < SIDES; side++) {
      int a = first + 2 + 2 * side;
      int b = first + 2 + 2 * ((side + 1) % SIDES);
      face(lines, a, b, b + 1, a + 1);
      face(lines, first, b, a);
      face(lines, first + 1, a + 1, b + 1);
    }
    return lines.toString();
  }

  private static void face(StringBuilder lines, int... vertices) {
    lines.append('f');
    for (int vertex : vertices) {
      lines.append(' ').append(vertex);
    }
    lines.append('\n');
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }
}
