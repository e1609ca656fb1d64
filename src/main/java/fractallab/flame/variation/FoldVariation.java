package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.exp;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** Variations that fold, flip or stretch the plane by a short formula. */
enum FoldVariation implements Variation {
  /** Spherical on the right and linear on the left. */
  TWOFACE {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.add(i, x > 0 ? w / square(x, y) : w, x, y);
      }
    }
  },
  TANCOS {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double s = square(x, y) + TINY;
        b.add(i, 2 * w / s, x * (1 - 2 / (exp(2 * s) + 1)), y * cos(s));
      }
    }
  },
  MCARPET("x=1 y=0.75 twist=0.5 tilt=-0.25") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = 4 / (4 + square(x, y));
        b.add(i, w, k * p[0] * x + 1 - p[2] * x * x + y, k * p[1] * y + p[3] * x);
      }
    }
  },
  /** Mixes a point's coordinates with those that it has in the basis (a, b), (c, d). */
  BARYCENTROID("a=1 b c d=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double determinant = p[0] * p[3] - p[1] * p[2];
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double first = (p[3] * x - p[2] * y) / determinant;
        double second = (p[0] * y - p[1] * x) / determinant;
        b.add(i, w, Math.signum(first) * length(first, x), Math.signum(second) * length(second, y));
      }
    }
  },
  BI_LINEAR {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.y, b.x);
    }
  },
  LINEART("powX=1.2 powY=0.9") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, w, b.sign(b.x), b.exp(p[0], b.log(b.x)));
      b.addTo(b.v, w, b.sign(b.y), b.exp(p[1], b.log(b.y)));
    }
  },
  /** Linear, and the colour follows stripes across the sum. */
  DC_LINEAR("offset angle=0.3 scale=0.8") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.x, b.y);
      double scale = p[2] == 0 ? 1e-5 : p[2];
      for (int i = 0; i < b.size; i++) {
        double along = cos(p[1]) * b.u[i] + sin(p[1]) * b.v[i] + p[0];
        b.recolour(i, fraction(abs(along / scale + 1) / 2));
      }
    }

    @Override
    public boolean colours() {
      return true;
    }
  },
  /** A stretched and turned bubble, whose left half is flipped. */
  XHEART("angle ratio") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double sin = sin(PI / 4 + PI / 8 * p[0]);
      double cos = cos(PI / 4 + PI / 8 * p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double across = 4 * x * cos - (6 + 2 * p[1]) * y * sin;
        double up = 4 * x * sin + (6 + 2 * p[1]) * y * cos;
        b.add(i, w / (4 + square(x, y)), across, across > 0 ? up : -up);
      }
    }
  },
  PETAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] cos = b.cos(1, b.x);
      double[] across = OriginalVariation.cube(b, b.product(cos, b.cos(1, b.y)));
      double[] up = OriginalVariation.cube(b, b.product(b.sin(1, b.x), b.cos(1, b.y)));
      b.addScaled(w, cos, across, up);
    }
  },
  FLIPY {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.add(i, w, x, x > 0 ? -y : y);
      }
    }
  },
  FLIPCIRCLE {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.add(i, w, x, square(x, y) > w * w ? y : -y);
      }
    }
  },
  /** The disc of radius w slides within itself, and what would leave it is mirrored. */
  ECLIPSE("shift=0.1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double moved = x + p[0] * w;
        b.add(i, w, square(x, y) > w * w ? x : square(moved, y) < w * w ? moved : -x, y);
      }
    }
  },
  /** It turns by 45 radians, or in Fractorium by 45 degrees. The weight has no effect. */
  KALEIDOSCOPE("pull rotate=1 line_up=1 x y") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double turn = b.program == Program.FRACTORIUM ? PI / 4 : 45;
      double sin = sin(turn);
      double cos = p[1] * cos(turn);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double gap = y > 0 ? p[0] + p[2] + p[4] : -p[0] - p[2];
        b.add(i, 1, cos * x - sin * y + p[2] + p[3], sin * x + cos * y + gap);
      }
    }
  },
  /** Neighbouring sectors turn within themselves, in opposite directions. */
  COLLIDEOSCOPE("a=0.2 num=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double sector = PI / max(1, rint(p[1]));
      double[] phi = b.angle();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double whole = floor(abs(phi[i]) / sector);
        double shift = whole % 2 == 0 ? p[0] : -p[0];
        double turn = whole * sector + remainder(abs(phi[i]) + shift * sector, sector);
        b.addPolar(i, w * length(x, y), phi[i] < 0 ? -turn : turn);
      }
    }
  },
  /** Maps the unit disc onto one or both halves of the symbol. */
  YIN_YANG("radius=0.5 ang1 ang2 dual_t=1 outside") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        if (square(x, y) >= 1) {
          b.add(i, p[4] == 1 ? w : 0, x, y);
        } else if (p[3] == 1 && b.randomSign() > 0) {
          addYin(b, i, -w, 1 - p[0], PI * p[2]);
        } else {
          addYin(b, i, w, p[0], PI * p[1]);
        }
      }
    }
  };

  private final String parameters;

  FoldVariation() {
    this("");
  }

  FoldVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /**
   * The turned lower half disc becomes the head, and each chord of the upper one part of the tail.
   */
  private static void addYin(Batch b, int i, double w, double radius, double turn) {
    double x = cos(turn) * b.x[i] - sin(turn) * b.y[i];
    double y = sin(turn) * b.x[i] + cos(turn) * b.y[i];
    if (y > 0) {
      double chord = sqrt(1 - y * y);
      double along = 2 * chord - 1;
      double shrink = (1 - x / chord) / 2 * (1 - radius);
      b.add(i, w, along * (1 - shrink) - shrink, sqrt(1 - along * along) * (1 - shrink));
    } else {
      b.add(i, w, x * (1 - radius) + radius, y * (1 - radius));
    }
  }
}
