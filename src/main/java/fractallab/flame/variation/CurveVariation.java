package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.exp;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.min;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** Variations that lay the plane on a curve, or wind it, in polar coordinates. */
enum CurveVariation implements PointVariation {
  EPISPIRAL("n=6 thickness holes=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double phi = atan2(y, x);
      b.addPolar(i, w * ((p[1] == 0 ? 1 : p[1] * b.random()) / cos(p[0] * phi) - p[2]), phi);
    }
  },
  EPISPIRAL_WF("waves=4") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.addPolar(i, w / (2 * cos(p[0] * atan2(x, y))), atan2(y, x));
    }
  },
  CARDIOID("a=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double phi = atan2(y, x);
      b.addPolar(i, w * sqrt(abs(square(x, y) + 1 + sin(p[0] * phi))), phi);
    }
  },
  ROSE_WF("amp=0.5 waves=4 filled=0.85") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double theta = atan2(x, y);
      b.addPolar(i, w * filled(b, p[2]) * p[0] * cos(rint(p[1]) * theta), PI / 2 - theta);
    }
  },
  CLOVERLEAF_WF("filled=0.85") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double theta = atan2(x, y);
      b.addPolar(i, w * filled(b, p[0]) * (sin(2 * theta) + sin(6 * theta) / 4), PI / 2 - theta);
    }
  },
  CANNABISCURVE_WF("filled=0.85") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double theta = atan2(x, y);
      double leaves = (1 + 0.9 * cos(8 * theta)) * (1 + sin(theta));
      double teeth = (1 + 0.1 * cos(24 * theta)) * (0.9 + 0.1 * cos(200 * theta));
      b.addPolar(i, w * filled(b, p[0]) * leaves * teeth, -theta);
    }
  },
  /** Each half of a circle becomes half of a heart, whose parameter runs to 60 degrees. */
  HEART_WF("scale_x=1 shift_t scale_r_left=1 scale_r_right=1 scale_t=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double theta = atan2(x, y);
      double t = min(60, 60 * abs(theta) / PI * (theta < 0 ? p[2] : p[3]) - p[1]);
      double bulge = t * (40 - t);
      double across = copySign(1, theta) * p[0] * (bulge + 1200) * sin(t * (PI / 180));
      b.add(i, w * length(x, y) / 1000, across, -(bulge + 400) * cos(t * (PI / 180)));
    }

    @Override
    public String unsupported(double[] p) {
      return p[4] == 1 ? "" : "scale_t";
    }
  },
  /** A random point of an epitrochoid, smeared along the diagonal. */
  SPIROGRAPH("a=3 b=2 d tmin=-1 tmax=1 ymin=-1 ymax=1 c1 c2") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double t = p[3] + (p[4] - p[3]) * b.random();
      double smear = p[5] + (p[6] - p[5]) * b.random();
      double wheel = (p[0] + p[1]) / p[1] * t;
      b.addPolar(i, w * (p[0] + p[1] + p[2]), t);
      b.add(i, w, smear - p[7] * cos(wheel), smear - p[8] * sin(wheel));
    }
  },
  LAYERED_SPIRAL("radius=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.addPolar(i, w * p[0] * x, square(x, y));
    }
  },
  /** Alternate rings are turned by two angles. The weight has no effect. */
  TARGET("even odd=1 size=1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      boolean even = isEvenBand(log(square(x, y)) / 2, p[2]);
      b.addTurned(i, 1, x, y, even ? p[0] : p[1]);
    }
  },
  /** Alternate spiral bands are turned half a turn. The weight has no effect. */
  TARGET_SP("twist n_of_sp=1 size=1 tightness=0.5") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double band = p[3] * log(square(x, y)) / 2 + p[1] * (atan2(y, x) / PI + 1);
      b.addTurned(i, isEvenBand(band, p[2]) ? 1 : -1, x, y, PI * p[0]);
    }
  },
  IDISC {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.addPolar(i, w * atan2(y, x) / PI, PI / (length(x, y) + 1));
    }
  },
  WDISC {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double phi = atan2(y, x);
      double turn = PI / (length(x, y) + 1);
      b.addPolar(i, w * phi / PI, phi > 0 ? PI - turn : turn);
    }
  },
  UNPOLAR {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.add(i, w * exp(y) / TAU, sin(x), cos(x));
    }
  };

  private final String parameters;

  CurveVariation() {
    this("");
  }

  CurveVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** 1, or with the given chance a random share of it, which fills a curve. */
  private static double filled(Batch b, double chance) {
    return b.random() < chance ? b.random() : 1;
  }

  private static boolean isEvenBand(double t, double size) {
    return remainder(t < 0 ? size / 2 - t : t, size) < size / 2;
  }
}
