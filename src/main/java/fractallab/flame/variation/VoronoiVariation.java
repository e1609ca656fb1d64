package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.clamp;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

import fractallab.core.RandomStream;

/** Variations that rescale each cell of a Voronoi diagram about its site. */
public enum VoronoiVariation implements Variation {
  /** Each cell of a honeycomb is turned and rescaled. */
  HEXES("cellsize=1 power=1 rotate=0.166 scale=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double size = p[0];
      double sin = sin(TAU * p[2]);
      double cos = cos(TAU * p[2]);
      if (size == 0) {
        return;
      }
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        // The centres form two rectangular lattices, and the nearer of their nearest is the cell's.
        double dx = x / size - 3 * rint(x / size / 3);
        double dy = y / size - ROOT_3 * rint(y / size / ROOT_3);
        if (hexagonal(dx, dy) > 1) {
          dx -= copySign(1.5, dx);
          dy -= copySign(ROOT_3 / 2, dy);
        }
        double tx = cos * dx + sin * dy;
        double ty = cos * dy - sin * dx;
        double before = hexagonal(dx, dy) + TINY;
        double after = hexagonal(tx, ty) + TINY;
        double blend = clamp((max(before, after) - 0.5) / 0.3, 0, 1);
        double k = p[3] * pow(before, p[1]) * ((1 - blend) / before + blend / after);
        b.add(i, w, x + size * (k * tx - dx), y + size * (k * ty - dy));
      }
    }
  },
  /** Shrinks each cell towards its site. Each square of a grid holds up to num sites. */
  VORON("k=0.99 step=0.25 num=1 xseed=3 yseed=7") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double best = 400;
        double siteX = 0;
        double siteY = 0;
        for (int k = 0; k < 9; k++) {
          int column = (int) floor(x / p[1]) + k / 3 - 1;
          int row = (int) floor(y / p[1]) + k % 3 - 1;
          double sites = clamp(p[2], 1, 25) * latticeNoise(19 * column + 257 * row + (int) p[3]);
          for (int site = 0; site <= sites; site++) {
            double sx = p[1] * (column + latticeNoise(site + 64 * column + 15 * row + (int) p[3]));
            double sy = p[1] * (row + latticeNoise(site + 21 * column + 33 * row + (int) p[4]));
            if (square(x - sx, y - sy) < best) {
              best = square(x - sx, y - sy);
              siteX = sx;
              siteY = sy;
            }
          }
        }
        b.add(i, w, siteX + p[0] * (x - siteX), siteY + p[0] * (y - siteY));
      }
    }
  },
  /** Ignores the point, and fills a blurred disc with the cells of a distorted square grid. */
  CRACKLE("cellsize=1 power=0.2 distort scale=1 z") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double pitch = abs(p[0]) / 2;
      double[] xs = new double[9];
      double[] ys = new double[9];
      if (pitch == 0) {
        return;
      }
      for (int i = 0; i < b.size; i++) {
        double reach = ((b.random() + b.random()) / 2 + (b.random() - 0.5) / 4) / pitch;
        double turn = TAU * b.random();
        double px = reach * cos(turn);
        double py = reach * sin(turn);
        sitesAround(floor(px), floor(py), p, xs, ys);
        int nearest = nearest(px, py, xs, ys);
        sitesAround(floor(px) + nearest % 3 - 1, floor(py) + floor(nearest / 3.0) - 1, p, xs, ys);
        double level = gauge(px - xs[MIDDLE], py - ys[MIDDLE], xs, ys);
        double k = p[3] * pow(abs(level) + TINY, p[1]) / (level + TINY);
        b.add(i, w * pitch * (1 - k), xs[MIDDLE], ys[MIDDLE]);
        b.add(i, w * pitch * k, px, py);
      }
    }
  };

  private static final double ROOT_3 = sqrt(3);

  /** The middle one of three by three sites. */
  private static final int MIDDLE = 4;

  /** How far a site moves along each axis at most, in cells, for each unit of distortion. */
  private static final double JITTER = 0.55;

  private final String parameters;

  VoronoiVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /**
   * Whether a term moves sites by noise. Other programs' noise comes from a table of their own, so
   * their cells are of the same kind as ours but in other places.
   */
  public static boolean usesNoise(Term term) {
    return term.variation == CRACKLE && term.values[2] != 0;
  }

  /** The cubic hash of a whole number to [0, 1] that is common in value noise. */
  private static double latticeNoise(int place) {
    int n = (place << 13) ^ place;
    return (double) ((n * (15731 * n * n + 789221) + 1376312589) & Integer.MAX_VALUE)
        / Integer.MAX_VALUE;
  }

  /** The norm whose unit ball is the hexagon with corners at (±1, 0). */
  private static double hexagonal(double x, double y) {
    return max(2 * abs(y) / ROOT_3, abs(x) + abs(y) / ROOT_3);
  }

  /** Fills the arrays, row by row, with the sites of a grid point and its eight neighbours. */
  private static void sitesAround(double column, double row, double[] p, double[] xs, double[] ys) {
    long seed = RandomStream.mix(Double.doubleToLongBits(p[4]) + 1);
    for (int k = 0; k < xs.length; k++) {
      long across = (long) column + k % 3 - 1;
      long down = (long) row + k / 3 - 1;
      long noise = RandomStream.mix(seed + (across << 32) + down);
      xs[k] = across + p[2] * JITTER * 0x1p-31 * (int) noise;
      ys[k] = down + p[2] * JITTER * 0x1p-31 * (int) (noise >> 32);
    }
  }

  private static int nearest(double x, double y, double[] xs, double[] ys) {
    int best = 0;
    for (int k = 1; k < xs.length; k++) {
      best = square(xs[k] - x, ys[k] - y) < square(xs[best] - x, ys[best] - y) ? k : best;
    }
    return best;
  }

  /** An offset from the middle site, as a share of the way to its cell's border. */
  private static double gauge(double dx, double dy, double[] xs, double[] ys) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < xs.length; k++) {
      double ex = xs[k] - xs[MIDDLE];
      double ey = ys[k] - ys[MIDDLE];
      most = k == MIDDLE ? most : max(most, 2 * (dx * ex + dy * ey) / square(ex, ey));
    }
    return most;
  }
}
