package fractallab.ifs;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.core.WeightedChoice;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Where an attractor lies. If every map contracts, its bounds are reached by points of the
 * attractor, and are right to about nine digits. Otherwise they frame what an orbit does.
 */
public final class Extent {
  private static final int SHORT_ORBIT = 500;
  private static final int LONG_ORBIT = 100_000;
  private static final double INFINITELY_FAR = 1e120;

  /** How many pieces the search for an extreme point follows at once, and tries in all. */
  private static final int BEAM = 24;

  private static final int MAX_TRIES = 100_000;

  /** A hull falls short of the set by less than this share of its size. */
  private static final double HULL_ERROR = 0.05;

  private final List<double[]> corners;
  private final BoundingBox box;

  private Extent(List<double[]> corners) {
    this.corners = corners;
    this.box = BoundingBox.around(corners);
  }

  /** The extent of a system's picture. Warns if a map does not contract; refuses divergence. */
  public static Extent of(Ifs system, Job job) {
    if (!system.contracts()) {
      Extent extent = ofOrbit(system);
      job.warn(
          "Not every map contracts, so the view frames an orbit and may not hold every point.");
      return extent;
    }
    List<Affine3> maps = system.activeMaps();
    Hull hull = new Hull(system.dimensions());
    maps.forEach(map -> hull.offer(map.fixedPoint(), 0));
    orbit(system, SHORT_ORBIT).forEach(point -> hull.offer(point, 0));
    hull.closeUnder(maps);
    Extent rough = new Extent(hull.corners());
    for (int axis = 0; axis < system.dimensions(); axis++) {
      job.checkCancelled();
      hull.offer(rough.extremePoint(maps, axis, 1), 0);
      hull.offer(rough.extremePoint(maps, axis, -1), 0);
    }
    return new Extent(hull.corners());
  }

  /** The bounds in x and y. */
  public Bounds bounds() {
    return box.bounds();
  }

  /** The least z. */
  public double zmin() {
    return box.low(2);
  }

  /** The greatest z. */
  public double zmax() {
    return box.high(2);
  }

  /** An extent that holds both. */
  public Extent union(Extent other) {
    List<double[]> both = new ArrayList<>(corners);
    both.addAll(other.corners);
    return new Extent(Hull.ofImages(both, Collections.singletonList(Affine3.IDENTITY), 3));
  }

  public BoundingBox box() {
    return box;
  }

  /** The radius of a ball about the box's middle that holds the set. */
  double radius() {
    double farthest = 0;
    for (double[] corner : corners) {
      double[] offset = corner.clone();
      Arrays.setAll(offset, axis -> corner[axis] - box.middle[axis]);
      farthest = Math.max(farthest, Affine3.dot(offset, offset));
    }
    return (1 + HULL_ERROR) * Math.sqrt(farthest);
  }

  /** The box around the piece that a composition of the system's maps makes of the attractor. */
  BoundingBox boxOf(Affine3 piece, Ifs system) {
    List<double[]> points = new ArrayList<>(corners);
    for (int side = 0; side < 2 * system.dimensions() && system.contracts(); side++) {
      points.add(extremePoint(piece, system.activeMaps(), side / 2, side % 2 == 0 ? 1 : -1));
    }
    points.replaceAll(piece::apply);
    return BoundingBox.around(points);
  }

  /** The convex outline of a piece, seen along z. */
  Figure outlineOf(Affine3 piece) {
    List<double[]> outline = Hull.ofImages(corners, Collections.singletonList(piece), 2);
    return new Figure(
        outline.size() > 2
            ? Figure.Kind.POLYGON
            : outline.size() == 2 ? Figure.Kind.POLYLINE : Figure.Kind.POINTS,
        outline.stream().mapToDouble(point -> point[0]).toArray(),
        outline.stream().mapToDouble(point -> point[1]).toArray());
  }

  private double[] extremePoint(List<Affine3> maps, int axis, int sign) {
    return extremePoint(Affine3.IDENTITY, maps, axis, sign);
  }

  /**
   * The point of the attractor that a view puts farthest along an axis. The search goes down into
   * the pieces that reach farthest; the hull's error shrinks with them.
   */
  private double[] extremePoint(Affine3 view, List<Affine3> maps, int axis, int sign) {
    Candidate best = new Candidate(view, Affine3.IDENTITY, axis, sign);
    List<Candidate> beam = Collections.singletonList(best);
    for (int tries = 0; !beam.isEmpty() && tries < MAX_TRIES; ) {
      List<Candidate> next = new ArrayList<>();
      for (Candidate parent : beam) {
        maps.forEach(map -> next.add(new Candidate(view, parent.piece.after(map), axis, sign)));
      }
      tries += next.size();
      next.sort((one, other) -> Double.compare(-one.reach, -other.reach));
      best = next.get(0).reach > best.reach ? next.get(0) : best;
      double toBeat = best.reach + 1e-11 * box.size(view);
      next.removeIf(candidate -> candidate.hope <= toBeat);
      beam = next.subList(0, Math.min(BEAM, next.size()));
    }
    return best.piece.apply(best.corner);
  }

  /** A piece with its farthest corner, how far that reaches, and how far the piece might. */
  private final class Candidate {
    final Affine3 piece;
    final double hope;
    double[] corner = corners.get(0);
    double reach = Double.NEGATIVE_INFINITY;

    Candidate(Affine3 view, Affine3 piece, int axis, int sign) {
      this.piece = piece;
      Affine3 seen = view.after(piece);
      for (double[] point : corners) {
        if (sign * seen.apply(axis, point) > reach) {
          reach = sign * seen.apply(axis, point);
          corner = point;
        }
      }
      hope = reach + HULL_ERROR * 2 * seen.reach(axis, box.halfSides);
    }
  }

  /** The hull of an orbit, without the rare points that lie far from the rest. */
  private static Extent ofOrbit(Ifs system) {
    List<double[]> orbit = orbit(system, LONG_ORBIT);
    int tail = LONG_ORBIT / 500;
    double[] low = new double[3];
    double[] high = new double[3];
    for (int axis = 0; axis < system.dimensions(); axis++) {
      int along = axis;
      double[] sorted = orbit.stream().mapToDouble(point -> point[along]).sorted().toArray();
      low[axis] = sorted[tail];
      high[axis] = sorted[sorted.length - 1 - tail];
    }
    BoundingBox most = new BoundingBox(low, high);
    double border = 0.15 * most.size();
    Hull hull = new Hull(system.dimensions());
    for (double[] point : orbit) {
      boolean near = true;
      for (int axis = 0; axis < 3; axis++) {
        near &= point[axis] >= low[axis] - border && point[axis] <= high[axis] + border;
      }
      if (near) {
        hull.offer(point, 0);
      }
    }
    return new Extent(hull.corners());
  }

  private static List<double[]> orbit(Ifs system, int length) {
    WeightedChoice choice = new WeightedChoice(system.probabilities());
    RandomStream random = new RandomStream(0, 0);
    List<double[]> orbit = new ArrayList<>();
    double[] point = system.anchor();
    while (orbit.size() < length) {
      point = system.map(choice.next(random)).apply(point);
      if (!(Math.abs(point[0]) + Math.abs(point[1]) + Math.abs(point[2]) < INFINITELY_FAR)) {
        throw new Refusal(
            "The orbit flies off to infinity: the maps stretch more than they shrink.");
      }
      orbit.add(point);
    }
    return orbit;
  }
}
