package fractallab.ifs;

import fractallab.geometry.Affine2;
import java.util.Arrays;

/**
 * An affine map of space. A map of the plane is one that sends every z to 0, so that one set of
 * algorithms serves both.
 */
public final class Affine3 {
  public static final Affine3 IDENTITY = scaling(1, 0, 0, 0);

  /** The column that holds the shift. */
  public static final int SHIFT = 3;

  private static final int JACOBI_SWEEPS = 6;

  private final double[] cells;

  /** Three rows of four: the matrix's row and then the shift. */
  public Affine3(double... cells) {
    this.cells = cells;
  }

  public static Affine3 of(Affine2 map) {
    return new Affine3(map.a, map.b, 0, map.e, map.c, map.d, 0, map.f, 0, 0, 0, 0);
  }

  /** Scales about the origin and then shifts. */
  public static Affine3 scaling(double ratio, double x, double y, double z) {
    return new Affine3(ratio, 0, 0, x, 0, ratio, 0, y, 0, 0, ratio, z);
  }

  /** A map from a row of a table: a b c d e f, or the 3 × 3 matrix by rows and then the shift. */
  public static Affine3 fromRow(double[] v, int dimensions) {
    return dimensions == 2
        ? of(new Affine2(v[0], v[1], v[2], v[3], v[4], v[5]))
        : new Affine3(v[0], v[1], v[2], v[9], v[3], v[4], v[5], v[10], v[6], v[7], v[8], v[11]);
  }

  /** The inverse of {@link #fromRow}. */
  public double[] toRow(int dimensions) {
    double[] m = cells;
    return dimensions == 2
        ? flat().coefficients()
        : new double[] {m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10], m[3], m[7], m[11]};
  }

  public double get(int row, int column) {
    return cells[4 * row + column];
  }

  /** What the map does to x and y in the plane z = 0. */
  public Affine2 flat() {
    return new Affine2(cells[0], cells[1], cells[4], cells[5], cells[3], cells[7]);
  }

  /** One coordinate of a point's image. */
  double apply(int axis, double[] p) {
    int at = 4 * axis;
    return cells[at] * p[0] + cells[at + 1] * p[1] + cells[at + 2] * p[2] + cells[at + SHIFT];
  }

  public double[] apply(double[] p) {
    return new double[] {apply(0, p), apply(1, p), apply(2, p)};
  }

  /** How far along an axis the image of a box with these half sides reaches from its middle. */
  double reach(int axis, double[] halfSides) {
    int at = 4 * axis;
    return Math.abs(cells[at]) * halfSides[0]
        + Math.abs(cells[at + 1]) * halfSides[1]
        + Math.abs(cells[at + 2]) * halfSides[2];
  }

  /** The composition that applies {@code first} and then this map. */
  Affine3 after(Affine3 first) {
    double[] m = first.cells;
    double[] product = new double[12];
    for (int at = 0; at < 12; at += 4) {
      for (int j = 0; j < 4; j++) {
        product[at + j] = cells[at] * m[j] + cells[at + 1] * m[4 + j] + cells[at + 2] * m[8 + j];
      }
      product[at + SHIFT] += cells[at + SHIFT];
    }
    return new Affine3(product);
  }

  /**
   * The map whose coefficients are {@code mine} times these plus {@code theirs} times another's.
   */
  public Affine3 blend(double mine, Affine3 other, double theirs) {
    double[] sum = new double[12];
    for (int i = 0; i < 12; i++) {
      sum[i] = mine * cells[i] + theirs * other.cells[i];
    }
    return new Affine3(sum);
  }

  /** The transposed matrix, with no shift. */
  Affine3 transposed() {
    double[] m = cells;
    return new Affine3(m[0], m[4], m[8], 0, m[1], m[5], m[9], 0, m[2], m[6], m[10], 0);
  }

  /** The inverse, whose coefficients are not finite if the determinant is 0. */
  Affine3 inverse() {
    double determinant = determinant(3);
    double[] inverse = new double[12];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        inverse[4 * i + j] = cofactor(j, i) / determinant;
        inverse[4 * i + SHIFT] -= inverse[4 * i + j] * get(j, SHIFT);
      }
    }
    return new Affine3(inverse);
  }

  /** The signed factor by which areas or volumes change. */
  double determinant(int dimensions) {
    return dimensions == 2
        ? cofactor(2, 2)
        : cells[0] * cofactor(0, 0) + cells[1] * cofactor(0, 1) + cells[2] * cofactor(0, 2);
  }

  /** The point that stays put; not finite if there is no single one. */
  public double[] fixedPoint() {
    return IDENTITY.blend(1, this, -1).inverse().apply(new double[3]);
  }

  /** The singular values, largest first. The map contracts if the first is below 1. */
  public double[] stretches(int dimensions) {
    if (dimensions == 2) {
      double largest = flat().largestStretch();
      return new double[] {largest, largest == 0 ? 0 : Math.abs(determinant(2)) / largest};
    }
    // One-sided Jacobi: turn pairs of rows until all are orthogonal. Their lengths are the values.
    double[][] rows = new double[3][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(cells, 4 * i, 4 * i + 3));
    for (int turn = 0; turn < 3 * JACOBI_SWEEPS; turn++) {
      makeOrthogonal(rows[turn % 3], rows[(turn + 1) % 3]);
    }
    double[] lengths = new double[3];
    Arrays.setAll(lengths, i -> Math.sqrt(dot(rows[i], rows[i])));
    Arrays.sort(lengths);
    return new double[] {lengths[2], lengths[1], lengths[0]};
  }

  /** The greatest difference between a coefficient of this map and the same one of another. */
  double distance(Affine3 other) {
    double greatest = 0;
    for (int i = 0; i < 12; i++) {
      greatest = Math.max(greatest, Math.abs(cells[i] - other.cells[i]));
    }
    return greatest;
  }

  static double dot(double[] u, double[] v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  }

  private static void makeOrthogonal(double[] u, double[] v) {
    double cross = dot(u, v);
    if (Math.abs(cross) > 1e-16 * Math.sqrt(dot(u, u)) * Math.sqrt(dot(v, v))) {
      double cotangent = (dot(v, v) - dot(u, u)) / (2 * cross);
      double tan =
          Math.copySign(1, cotangent)
              / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
      double cos = 1 / Math.sqrt(1 + tan * tan);
      for (int i = 0; i < 3; i++) {
        double turned = cos * (u[i] - tan * v[i]);
        v[i] = cos * (tan * u[i] + v[i]);
        u[i] = turned;
      }
    }
  }

  private double cofactor(int i, int j) {
    return get((i + 1) % 3, (j + 1) % 3) * get((i + 2) % 3, (j + 2) % 3)
        - get((i + 1) % 3, (j + 2) % 3) * get((i + 2) % 3, (j + 1) % 3);
  }
}
