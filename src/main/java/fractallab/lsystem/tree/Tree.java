package fractallab.lsystem.tree;

import fractallab.core.Limits;
import fractallab.geometry.Affine2;
import java.util.Arrays;

/**
 * The lines that a turtle drew, as points that each know their parent. Every point but a root ends
 * one segment, and comes after its parent. A new root starts wherever the turtle has jumped. Lines
 * are joined as the turtle drew them, and not where they cross. Immutable.
 */
public final class Tree {
  /** The parent of a root. */
  public static final int ROOT = -1;

  private static final int BYTES_PER_POINT = 48;

  private double[] coordinates = {};
  private double[] distances = {};
  private float[] widths = {};
  private int[] parents = {};
  private int[] depths = {};
  private final double[] least = {0, 0, 0};
  private final double[] most = {0, 0, 0};
  private int points;
  private int segments;
  private double length;
  private double widest;

  private Tree() {}

  /** Takes a turtle's lines in the order in which it draws them. */
  public static final class Builder {
    private final Tree tree = new Tree();

    /** The points on the way from the root to the turtle. */
    private int[] way = new int[16];

    private int steps;

    /** A builder for about so many segments. */
    public Builder(int segments) {
      tree.reserve(segments + 1);
    }

    /**
     * Adds a line between the points whose x, y and z these arrays start with.
     *
     * @param distance the length of the turtle's way to the line's end, with its jumps
     * @param depth how many brackets are open
     */
    public void add(
        double[] from, double[] to, double length, double distance, int depth, double width) {
      // A bracket puts the turtle back on the very numbers that it had, at a smaller distance.
      double nearer = distance - length - 1e-12 * distance;
      while (steps > 0 && !tree.isAt(top(), from) && tree.distances[top()] >= nearer) {
        steps--;
      }
      if (steps == 0 || !tree.isAt(top(), from)) {
        push(tree.add(from, ROOT, distance - length, depth, width));
      }
      push(tree.add(to, top(), distance, depth, width));
      tree.segments++;
      tree.length += length;
    }

    /** The tree. Nothing may be added afterwards. */
    public Tree build() {
      return tree;
    }

    private int top() {
      return way[steps - 1];
    }

    private void push(int point) {
      if (steps == way.length) {
        way = Arrays.copyOf(way, 2 * steps);
      }
      way[steps++] = point;
    }
  }

  private void reserve(int room) {
    Limits.requireMemory((double) BYTES_PER_POINT * room, "The tree of this order");
    coordinates = Arrays.copyOf(coordinates, 3 * room);
    distances = Arrays.copyOf(distances, room);
    widths = Arrays.copyOf(widths, room);
    parents = Arrays.copyOf(parents, room);
    depths = Arrays.copyOf(depths, room);
  }

  private int add(double[] position, int parent, double distance, int depth, double width) {
    if (points == parents.length) {
      reserve(points + points / 2 + 1);
    }
    for (int axis = 0; axis < 3; axis++) {
      coordinates[3 * points + axis] = position[axis];
      least[axis] = points == 0 || position[axis] < least[axis] ? position[axis] : least[axis];
      most[axis] = points == 0 || position[axis] > most[axis] ? position[axis] : most[axis];
    }
    distances[points] = distance;
    widths[points] = (float) width;
    parents[points] = parent;
    depths[points] = depth;
    widest = Math.max(widest, widths[points]);
    return points++;
  }

  private boolean isAt(int point, double[] position) {
    return at(point, 0) == position[0]
        && at(point, 1) == position[1]
        && at(point, 2) == position[2];
  }

  public int points() {
    return points;
  }

  public int segments() {
    return segments;
  }

  /** The sum of the segments' lengths. */
  public double length() {
    return length;
  }

  /** A point's x, y or z, for the axis 0, 1 or 2. */
  public double at(int point, int axis) {
    return coordinates[3 * point + axis];
  }

  /** The point at which the segment to this one starts, or {@link #ROOT}. */
  public int parent(int point) {
    return parents[point];
  }

  /** The length of the segment that ends at a point, which must not be a root. */
  public double length(int point) {
    double x = at(point, 0) - at(parents[point], 0);
    double y = at(point, 1) - at(parents[point], 1);
    double z = at(point, 2) - at(parents[point], 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The length of the turtle's way to a point. */
  public double distance(int point) {
    return distances[point];
  }

  /** How many brackets were open at a point. */
  public int depth(int point) {
    return depths[point];
  }

  /** The turtle's width on the segment that ends at a point, or that first leaves a root. */
  public double width(int point) {
    return widths[point];
  }

  /** The greatest {@link #width}. */
  public double widest() {
    return widest;
  }

  /** The side of the box around the points, along an axis. */
  public double extent(int axis) {
    return most[axis] - least[axis];
  }

  /** The longest side of that box. */
  public double size() {
    return Math.max(extent(0), Math.max(extent(1), extent(2)));
  }

  /** Whether the lines leave the xy plane by more than rounding errors. */
  public boolean isSpatial() {
    return extent(2) > 1e-9 * size();
  }

  /** The points at which no segment starts. */
  public int tips() {
    return (int) Arrays.stream(children()).filter(count -> count == 0).count();
  }

  /** The points at which several segments start. */
  public int branchPoints() {
    return (int) Arrays.stream(children()).filter(count -> count > 1).count();
  }

  /** This tree turned about z and then about x, by so many degrees. */
  public Tree turned(double angle, double tilt) {
    Affine2 first = Affine2.similitude(1, angle, 0, 0);
    Affine2 then = Affine2.similitude(1, tilt, 0, 0);
    Tree turned = new Tree();
    turned.reserve(points);
    for (int i = 0; i < points; i++) {
      double y = first.c * at(i, 0) + first.d * at(i, 1);
      double[] position = {
        first.a * at(i, 0) + first.b * at(i, 1),
        then.a * y + then.b * at(i, 2),
        then.c * y + then.d * at(i, 2)
      };
      turned.add(position, parents[i], distances[i], depths[i], widths[i]);
    }
    turned.segments = segments;
    turned.length = length;
    return turned;
  }

  /** How many segments start at each point. */
  int[] children() {
    int[] children = new int[points];
    for (int point = 0; point < points; point++) {
      if (parents[point] != ROOT) {
        children[parents[point]]++;
      }
    }
    return children;
  }
}
