package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.acos;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.exp;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** Moves of hyperbolic space, and maps in bipolar and elliptic coordinates. */
enum HyperbolicVariation implements Variation {
  /** The move to the n-th neighbour in the tiling {p, q} of the Poincaré disc. */
  HYPERTILE(Depth.NONE, "p=3 q=7 n=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double turn = TAU * p[2] / p[0];
      double reach = reach(p);
      double re = reach * cos(turn);
      double im = reach * sin(turn);
      ProjectiveVariation.MOBIUS.add(b, w, new double[] {1, 0, re, -im, re, im, 1, 0});
    }
  },
  /** The move to a random neighbour. */
  HYPERTILE1(Depth.NONE, "p=3 q=7") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double reach = reach(p);
      double[] turn = randomTurns(b, p[0]);
      double[] cos = b.cos(1, turn);
      double[] sin = b.sin(1, turn);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double re = reach * cos[i];
        double im = reach * sin[i];
        double c = re * x - im * y + 1;
        double d = re * y + im * x;
        b.add(i, w / square(c, d), (x + re) * c + (y - im) * d, (y - im) * c - (x + re) * d);
      }
    }
  },
  /** The move to the first neighbour, and then a random turn of the tiling. */
  HYPERTILE2(Depth.NONE, "p=3 q=7") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double reach = reach(p);
      double[] turn = randomTurns(b, p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = w / square(reach * x + 1, reach * y);
        double across = (x + reach) * (reach * x + 1) + reach * y * y;
        b.addTurned(i, k, across, y * (1 - reach * reach), -turn[i]);
      }
    }
  },
  HYPERTILE3D(Depth.MIXES, "p=3 q=7 n") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double turn = TAU * p[2] / p[0];
      translate(b, w, reach(p) * cos(turn), -reach(p) * sin(turn), 0);
    }
  },
  HYPERTILE3D2(Depth.MIXES, "p=3 q=7") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double reach = reach(p);
      double[] turn = randomTurns(b, p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double s = square(x, y, z);
        double k = w / (1 + reach * (2 * x + reach * s));
        double across = x * (1 + reach * reach) + reach * (s + 1);
        b.addTurned(i, k, across, y * (1 - reach * reach), -turn[i]);
        b.h[i] += k * z * (1 - reach * reach);
      }
    }
  },
  /** A translation of the Poincaré ball by r, in a direction given in quarter turns. */
  POINCARE3D(Depth.MIXES, "r a b") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double level = p[0] * cos(p[2] * PI / 2);
      translate(
          b, w, level * cos(p[1] * PI / 2), -level * sin(p[1] * PI / 2), p[0] * sin(p[2] * PI / 2));
    }
  },
  /** A shift between two inversions. The last shift is not weighted. */
  HYPERSHIFT(Depth.NONE, "shift=2 stretch=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double stretch = b.program.followsJwildfire() ? p[1] : 1;
      if (b.program == Program.FRACTORIUM) {
        b.clearSums();
      }
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double inverse = 1 / (square(x, y) + TINY * TINY);
        double re = inverse * x + p[0];
        double k = w * (1 - p[0] * p[0]) / square(re, inverse * y);
        b.add(i, 1, k * re + p[0], k * stretch * inverse * y);
      }
    }
  },
  /** A root and a shift in bipolar coordinates (σ, τ). */
  BTRANSFORM(Depth.NONE, "rotate power=1 move split") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double power = max(1, b.program == Program.JWILDFIRE ? rint(p[1]) : p[1]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double tau = log(square(x + 1, y) / square(x - 1, y)) / (2 * power) + p[2];
        double sigma = PI - atan2(y, 1 + x) - atan2(y, 1 - x) + p[0];
        sigma = RootVariation.rootDirection(b, sigma, power);
        double grown = exp(tau + (x >= 0 ? p[3] : -p[3]));
        double k = w / (0.5 * (grown + 1 / grown) - cos(sigma));
        b.add(i, k, 0.5 * (grown - 1 / grown), sin(sigma));
      }
    }
  },
  /** A random root in elliptic coordinates (μ, ν); a negative power inverts the point first. */
  EJULIA(Depth.NONE, "power=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double n = RootVariation.whole(p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = n > 0 ? 1 : 1 / square(x, y);
        double major = major(k * x, k * y);
        double nu = copySign(acos(k * x / major), y);
        addElliptic(b, i, w, acosh(major) / n, RootVariation.rootDirection(b, nu, n));
      }
    }
  },
  ESCALE(Depth.NONE, "scale=1 angle") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double major = major(x, y);
        double nu = remainder(copySign(acos(x / major), y) + PI + p[1], TAU);
        addElliptic(b, i, w, p[0] * acosh(major), p[0] * (nu - PI) - p[1]);
      }
    }
  },
  /** Either branch of the inverse cosh, times 2 / π. */
  ACOSH(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double major = major(x, y);
        double nu = copySign(acos(x / major), y);
        b.add(i, 2 * w / PI * b.randomSign(), acosh(major), nu);
      }
    }
  },
  /** As acosh of 1 / ζ, with x and y exchanged. */
  ACOSECH(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = 1 / square(x, y);
        double major = major(k * x, k * y);
        double nu = copySign(acos(k * x / major), -y);
        b.add(i, 2 * w / PI * b.randomSign(), nu, acosh(major));
      }
    }
  },
  /** The inverse coth times 2 / π, with x and y exchanged. */
  ACOTH(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double ratio = square(x + 1, y) / square(x - 1, y);
        b.add(i, w / PI, atan2(-2 * y, square(x, y) - 1), log(ratio) / 2);
      }
    }
  };

  private final Depth depth;
  private final String parameters;

  HyperbolicVariation(Depth depth, String parameters) {
    this.depth = depth;
    this.parameters = parameters;
  }

  @Override
  public Depth depth() {
    return depth;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** How far from the disc's centre the centre of a neighbouring tile of {p, q} lies. */
  private static double reach(double[] p) {
    double cos = cos(TAU / p[0]);
    double s = 1 + (1 - cos) / (cos + cos(TAU / p[1]));
    return s > 0 ? 1 / sqrt(s) : 1;
  }

  /** Random multiples of a turn divided by so many sides, which need not be a whole number. */
  private static double[] randomTurns(Batch b, double sides) {
    double[] turn = b.uniform();
    for (int i = 0; i < b.size; i++) {
      turn[i] = TAU / sides * floor(0x8000 * turn[i]);
    }
    return turn;
  }

  /** Adds the Möbius sum of c and each point, which moves the ball's centre to c. */
  private static void translate(Batch b, double w, double cx, double cy, double cz) {
    double size = square(cx, cy, cz);
    for (int i = 0; i < b.size; i++) {
      double s = square(b.x[i], b.y[i], b.z[i]);
      double lead = 1 + 2 * (cx * b.x[i] + cy * b.y[i] + cz * b.z[i]);
      double k = w / (lead + size * s);
      b.add(i, k * (lead + s), cx, cy, cz);
      b.add(i, k * (1 - size), b.x[i], b.y[i], b.z[i]);
    }
  }

  /** cosh μ: the half major axis of the ellipse through a point with foci (±1, 0). */
  private static double major(double x, double y) {
    return max(1, 0.5 * (length(x + 1, y) + length(x - 1, y)));
  }

  private static double acosh(double value) {
    return log(value + sqrt(value * value - 1));
  }

  private static void addElliptic(Batch b, int i, double w, double mu, double nu) {
    double grown = exp(mu);
    b.add(i, w / 2, (grown + 1 / grown) * cos(nu), (grown - 1 / grown) * sin(nu));
  }
}
