package fractallab.inversion.star;

import fractallab.inversion.Lengths;
import fractallab.inversion.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gauge of a star-shaped set: for a vector u from its centre of inversion, the g for which u /
 * g lies on the outline. So g is below 1 inside the set, and the inversion of u is u / g².
 *
 * <p>Its shape is what makes it fast. A table over the direction of u finds the one edge that the
 * ray can hit, in place of trying them all. Edges and circles share the formula g = n·u + √((n·u)²
 * + q|u|²), with q = 0 for an edge, so a random choice among sets causes no branch to be
 * mispredicted. The sectors leave no gap, and neighbours agree on their common border, so a ray
 * through a vertex cannot be lost.
 */
final class Gauge {
  /** The directions in the table. Axes and diagonals, where points crowd, lie on their borders. */
  static final int CELLS = 512;

  /** Just short of the ratio, so that the direction 4 lies in the last cell. */
  private static final double CELLS_PER_UNIT = CELLS / 4.0 - 1e-9;

  /** Gives 0 a sign, and changes no other coordinate. */
  private static final double TINY = 1e-300;

  /** For each cell, the first sector that can hold its directions. */
  final Sector[] table = new Sector[CELLS];

  /** The directions, up to {@code end}, in which one n and q hold. */
  static final class Sector {
    final double end;
    final double nx;
    final double ny;
    final double q;
    private final Sector next;

    Sector(double end, double nx, double ny, double q, @Nullable Sector next) {
      this.end = end;
      this.nx = nx;
      this.ny = ny;
      this.q = q;
      this.next = next == null ? this : next;
    }

    /** This sector, or the later one that holds a direction. */
    Sector holding(double direction) {
      Sector sector = this;
      while (direction > sector.end) {
        sector = sector.next;
      }
      return sector;
    }
  }

  private Gauge(Sector first) {
    Sector sector = first;
    for (int cell = 0; cell < CELLS; cell++) {
      // The margin covers the rounding in finding a direction's cell.
      sector = sector.holding(cell / CELLS_PER_UNIT - 1e-14);
      table[cell] = sector;
    }
  }

  /** The gauge of a circle whose centre of inversion is (dx, dy) away from its middle. */
  static Gauge ofCircle(double dx, double dy, double radius) {
    double offset = Lengths.of(dx, dy);
    double power = (radius - offset) * (radius + offset);
    return new Gauge(new Sector(Double.POSITIVE_INFINITY, dx / power, dy / power, 1 / power, null));
  }

  /** The gauge of edges {x0, y0, x1, y1} that run anticlockwise once around the origin. */
  static Gauge ofEdges(List<double[]> edges) {
    List<double[]> sorted = new ArrayList<>(edges);
    sorted.sort(Comparator.comparingDouble(Gauge::end));
    // The first edge also spans the directions after the last vertex.
    Sector sector = sector(sorted.get(0), Double.POSITIVE_INFINITY, null);
    for (int i = sorted.size() - 1; i >= 0; i--) {
      sector = sector(sorted.get(i), end(sorted.get(i)), sector);
    }
    return new Gauge(sector);
  }

  double at(double ux, double uy) {
    double direction = direction(ux, uy);
    Sector sector = table[cell(direction) & (CELLS - 1)].holding(direction);
    return of(sector.nx * ux + sector.ny * uy, sector.q * (ux * ux + uy * uy));
  }

  /** Grows with the angle, from 0 at −π to 4 at π, and needs no arc tangent and no branch. */
  static double direction(double x, double y) {
    return 2 + (1 - x / (Math.abs(x) + Math.abs(y))) * ((y + TINY) / Math.abs(y + TINY));
  }

  static int cell(double direction) {
    return (int) Rounding.nearest(direction * CELLS_PER_UNIT - 0.5);
  }

  /** The gauge from n·u and q|u|². */
  static double of(double along, double curved) {
    return along + Math.sqrt(along * along + curved);
  }

  private static double end(double[] edge) {
    return direction(edge[2], edge[3]);
  }

  private static Sector sector(double[] edge, double end, @Nullable Sector next) {
    double twice = 2 * (edge[0] * edge[3] - edge[1] * edge[2]);
    return new Sector(end, (edge[3] - edge[1]) / twice, (edge[0] - edge[2]) / twice, 0, next);
  }
}
