package fractallab.phantom;

import fractallab.core.RandomStream;
import fractallab.core.Roots;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule that replaces a cell, the unit cube about the origin, by smaller copies of it. A random
 * rule has many variants, of which each cell takes one.
 */
final class Construction {
  private static final int VARIANTS = 1024;
  private static final int CURVE_VARIANTS = 32;

  /** Corners in an order in which the first few are spread widely. */
  private static final int[] SQUARE_CORNERS = {0, 3, 1, 2};

  private static final int[] CUBE_CORNERS = {0, 3, 5, 6, 7, 4, 2, 1};

  /**
   * One copy: its centre and size, its turn about z as a unit complex number, and its share of the
   * mass.
   */
  static final class Piece {
    final double x;
    final double y;
    final double z;
    final double ratio;
    final double cos;
    final double sin;
    final double weight;

    Piece(double[] centre, double ratio, double cos, double sin, double weight) {
      this.x = centre[0];
      this.y = centre[1];
      this.z = centre[2];
      this.ratio = ratio;
      this.cos = cos;
      this.sin = sin;
      this.weight = weight;
    }
  }

  /** Whether copies turn. They then stay in the cell's inscribed disc. */
  final boolean turns;

  private final Piece[][] variants;

  private Construction(boolean turns, Piece[]... variants) {
    this.turns = turns;
    this.variants = variants;
  }

  /** The pieces of the cell with this key. */
  Piece[] pieces(long key) {
    return variants[(int) key & variants.length - 1];
  }

  /** The key of a cell's piece. */
  long key(long parent, int piece) {
    return variants.length == 1 ? 0 : RandomStream.mix(parent + (piece + 1) * 0x9E3779B97F4A7C15L);
  }

  /** The D of N·ratio^D = 1, for pieces of one ratio. */
  double dimension() {
    return StrictMath.log(variants[0].length) / -StrictMath.log(variants[0][0].ratio);
  }

  static Construction dust(double dimension, int space) {
    int count = fewestPieces(dimension);
    double ratio = StrictMath.pow(count, -1 / dimension);
    double[][] corners = new double[count][];
    for (int i = 0; i < count; i++) {
      corners[i] = corner((space == 2 ? SQUARE_CORNERS : CUBE_CORNERS)[i], space);
    }
    return towards(ratio, corners);
  }

  /**
   * Each copy takes a quadrant or octant of its own, so none overlap and the dimension is exact.
   */
  static Construction randomDust(double dimension, int space) {
    int count = fewestPieces(dimension);
    double ratio = StrictMath.pow(count, -1 / dimension);
    RandomStream random = new RandomStream(0, 0);
    Piece[][] variants = new Piece[VARIANTS][count];
    for (Piece[] pieces : variants) {
      int[] free = (space == 2 ? SQUARE_CORNERS : CUBE_CORNERS).clone();
      for (int i = 0; i < count; i++) {
        int pick = i + random.nextInt(free.length - i);
        double[] centre = corner(free[pick], space);
        free[pick] = free[i];
        for (int axis = 0; axis < space; axis++) {
          centre[axis] = centre[axis] / 2 + (random.nextDouble() - 0.5) * (0.5 - ratio);
        }
        pieces[i] = new Piece(centre, ratio, 1, 0, 1.0 / count);
      }
    }
    return new Construction(false, variants);
  }

  /**
   * Four segments in place of the one from (−½, 0) to (½, 0). A random curve moves its bumps along
   * their segments, the less the nearer it is to filling the plane. Putting them on random sides
   * would make the curve cross itself above dimension 1.26, and measure too low.
   */
  static Construction curve(double dimension, boolean random) {
    Piece[][] variants = new Piece[random ? CURVE_VARIANTS : 1][];
    for (int i = 0; i < variants.length; i++) {
      double place = (2 * i + 1.0) / variants.length - 1;
      variants[i] = bump(dimension, 0.8 * (2 - dimension) * place);
    }
    return new Construction(true, variants);
  }

  static Construction gasket() {
    double half = Math.sqrt(3) / 4;
    return towards(0.5, new double[][] {{-0.5, -half, 0}, {0.5, -half, 0}, {0, half, 0}});
  }

  /** The carpet, or the sponge: the thirds that are central along at most one axis. */
  static Construction sieve(int space) {
    double[] weights = new double[space == 2 ? 9 : 27];
    for (int i = 0; i < weights.length; i++) {
      int central = (i % 3 == 1 ? 1 : 0) + (i / 3 % 3 == 1 ? 1 : 0) + (i / 9 == 1 ? 1 : 0);
      weights[i] = central <= 1 ? 1 : 0;
    }
    return cascade(weights, 3, space);
  }

  /** A grid of this base whose cells, read as an image is, get these weights. */
  static Construction cascade(double[] weights, int base, int space) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      double[] centre = {
        (i % base + 0.5) / base - 0.5,
        0.5 - (i / base % base + 0.5) / base,
        space == 2 ? 0 : (i / base / base + 0.5) / base - 0.5
      };
      if (weights[i] > 0) {
        pieces.add(new Piece(centre, 1.0 / base, 1, 0, weights[i] / total));
      }
    }
    return new Construction(false, pieces.toArray(new Piece[0]));
  }

  /** Few pieces mean a large ratio, and so the most levels in an image. */
  private static int fewestPieces(double dimension) {
    return (int) Math.max(2, Math.ceil(StrictMath.pow(2, dimension) - 1e-9));
  }

  private static double[] corner(int bits, int space) {
    return new double[] {
      (bits & 1) - 0.5, (bits >> 1 & 1) - 0.5, space == 2 ? 0 : (bits >> 2) - 0.5
    };
  }

  private static Construction towards(double ratio, double[][] points) {
    Piece[] pieces = new Piece[points.length];
    for (int i = 0; i < pieces.length; i++) {
      double[] centre = points[i].clone();
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] *= 1 - ratio;
      }
      pieces[i] = new Piece(centre, ratio, 1, 0, 1.0 / pieces.length);
    }
    return new Construction(false, pieces);
  }

  /** The ratios are t(1 + skew), t, t and t(1 − skew), with t such that Σ ratio^D = 1. */
  private static Piece[] bump(double dimension, double skew) {
    double sum = 2 + StrictMath.pow(1 + skew, dimension) + StrictMath.pow(1 - skew, dimension);
    double t = StrictMath.pow(sum, -1 / dimension);
    double[] xs = {-0.5, t * (1 + skew) - 0.5, t * skew, 0.5 - t * (1 - skew), 0.5};
    double[] ys = {0, 0, Math.sqrt(Math.max(0, t - 0.25)), 0, 0};
    Piece[] pieces = new Piece[4];
    for (int i = 0; i < 4; i++) {
      double dx = xs[i + 1] - xs[i];
      double dy = ys[i + 1] - ys[i];
      double length = Math.sqrt(dx * dx + dy * dy);
      double[] centre = {xs[i] + dx / 2, ys[i] + dy / 2, 0};
      pieces[i] = new Piece(centre, length, dx / length, dy / length, 0.25);
    }
    return pieces;
  }

  /**
   * Mandelbrot's fractal percolation on 3 × 3 cells, of which only those are kept that never die
   * out. Each then has at least one piece, and 3^D on average.
   */
  static Construction percolation(double dimension) {
    double mean = StrictMath.pow(3, dimension);
    double chance = Roots.bisect(p -> 9 * p < mean * (1 - StrictMath.pow(1 - p, 9)), 0, 1, 50);
    RandomStream random = new RandomStream(0, 1);
    Piece[][] variants = new Piece[VARIANTS][];
    for (int i = 0; i < variants.length; i++) {
      // The binomial's quantiles, evenly taken, have the right mean where random draws would not.
      double rest = (i + 0.5) / VARIANTS * (1 - StrictMath.pow(1 - chance, 9));
      double odds = StrictMath.pow(chance, 9);
      int count = 9;
      for (; count > 1 && rest > odds; count--) {
        rest -= odds;
        odds *= count * (1 - chance) / ((10 - count) * chance);
      }
      double[] kept = new double[9];
      for (int cell = 0; cell < 9; cell++) {
        kept[cell] = random.nextInt(9 - cell) < count ? 1 : 0;
        count -= (int) kept[cell];
      }
      variants[i] = cascade(kept, 3, 2).variants[0];
    }
    return new Construction(false, variants);
  }
}
