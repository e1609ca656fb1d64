package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.exp;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** Powers and random roots of ζ. */
enum RootVariation implements PointVariation {
  /** Julian after an affine map. */
  JULIAN2("power=2 dist=1 a=1 b c d=1 e f") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double n = whole(p[0]);
      double re = p[2] * x + p[3] * y + p[6];
      double im = p[4] * x + p[5] * y + p[7];
      b.addPolar(i, w * pow(square(re, im), p[1] / n / 2), rootDirection(b, atan2(im, re), n));
    }
  },
  /** ζ to the rational power divisor / power. */
  JULIAQ("power=3 divisor=2") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double n = whole(p[0]);
      double size = w * pow(square(x, y), p[1] / n / 2);
      b.addPolar(i, size, rootDirection(b, p[1] * atan2(y, x), n));
    }
  },
  /** ζ to the power 1 / re + i im / 100, on a random sheet. */
  JULIAC("re=3 im=0.5 dist=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double re = 1 / (p[0] + TINY * TINY);
      double im = p[1] / 100;
      double phi = atan2(y, x) + TAU * remainder(floor(b.random() * Integer.MAX_VALUE), p[0]);
      double logR = p[2] * log(square(x, y)) / 2;
      b.addPolar(i, w * exp(re * logR - im * phi), re * phi + im * logR);
    }
  },
  POW_BLOCK("numerator=3 denominator=2 root=1 correctn=1 correctd=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double correction = (b.program.followsJwildfire() ? abs(p[4]) : p[4]) / p[3];
      double phi = atan2(y, x) + TAU * p[2] * floor(p[1] * b.random());
      double ratio = p[0] / p[1];
      b.addPolar(i, w * pow(square(x, y), correction * ratio / 2), ratio * phi);
    }
  },
  /** A power of the inversion, turned by a random step. */
  SPHERICALN("power=3 dist=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double turn = TAU * floor(p[0] * b.random()) / floor(p[0]);
      b.addPolar(i, w * pow(square(x, y), -p[1] / 2), atan2(y, x) + turn);
    }
  },
  /** (1 + k) ζ / (1 + k ζ^power). */
  MURL("c=0.1 power=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double power = b.program == Program.FRACTORIUM ? max(2, p[1]) : rint(p[1]);
      double k = power == 1 ? p[0] : p[0] / (power - 1);
      double size = k * pow(square(x, y), power / 2);
      double re = 1 + size * cos(power * atan2(y, x));
      double im = size * sin(power * atan2(y, x));
      b.add(i, w * (1 + k) / square(re, im), x * re + y * im, y * re - x * im);
    }
  },
  /** The conjugate of either √ζ or 1 / √ζ, at random, mirrored inside the unit circle. */
  GLYNNIA {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double r = length(x, y);
      double re = sqrt((r + x) / 2);
      double im = y / (2 * re + TINY);
      double mirror = r > 1 ? 1 : -1;
      if (b.randomSign() > 0) {
        b.add(i, w, mirror * re, -im);
      } else {
        b.add(i, w / r, mirror * re, im);
      }
    }
  },
  /** What falls in a circle, or in a small one on its rim, goes to a ring in the small one. */
  GLYNNSIM1("radius=1 radius1=0.1 phi1=110 thickness=0.1 pow=1.5 contrast=0.5") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double cx = p[0] * cos(p[2] * (PI / 180));
      double cy = p[0] * sin(p[2] * (PI / 180));
      double r = length(x, y);
      double k = chanceInversion(b, p[0] / r, p[4], p[5]);
      if (r < p[0] || square(k * x - cx, k * y - cy) < p[1] * p[1]) {
        b.add(i, w, cx, cy);
        b.addPolar(i, w * p[1] * (p[3] + (1 - p[3]) * b.random()), TAU * b.random());
      } else {
        b.add(i, w * k, x, y);
      }
    }
  },
  /** What falls in a circle goes to an arc on its rim. */
  GLYNNSIM2("radius=1 thickness=0.1 contrast=0.5 pow=1.5 phi1=110 phi2=150") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double r = length(x, y);
      if (r < p[0]) {
        double outer = p[0] + p[1];
        double reach = outer - (outer - p[0] * p[0] / outer) * b.random();
        b.addPolar(i, w * reach, (p[4] + (p[5] - p[4]) * b.random()) * (PI / 180));
      } else {
        b.add(i, w * chanceInversion(b, p[0] / r, p[3], p[2]), x, y);
      }
    }
  };

  private final String parameters;

  RootVariation() {
    this("");
  }

  RootVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** The nearest whole number that is not 0. */
  static double whole(double power) {
    double nearest = floor(power + 0.5);
    return nearest != 0 ? nearest : power < 0 ? -1 : 1;
  }

  /** The direction of one of the roots of this power, chosen at random. */
  static double rootDirection(Batch b, double phi, double power) {
    return (phi + TAU * floor(abs(power) * b.random())) / power;
  }

  /**
   * The factor that inverts a point in a circle, or 1; the nearer it is, the likelier the first.
   */
  private static double chanceInversion(Batch b, double nearness, double power, double chance) {
    return b.random() < chance * pow(nearness, abs(power)) ? nearness * nearness : 1;
  }
}
