package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/** Variations that lay the plane on a surface in space. */
enum SurfaceVariation implements Variation {
  /** The plane at height 1, projected centrally onto the unit sphere. */
  HEMISPHERE(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.square();
      for (int i = 0; i < b.size; i++) {
        factor[i] = 1 / sqrt(factor[i] + 1);
      }
      b.addScaled(w, factor);
      b.addTo(b.h, w, factor);
    }
  },
  /** Bubble, on either side of the plane at random. */
  BUBBLE_WF(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = 4 / (4 + square(x, y));
        b.add(i, w, k * x, k * y, b.randomSign() * (2 * k - 1));
      }
    }
  },
  CYLINDER_APO(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sin(1, b.x), b.y);
      b.addTo(b.h, w, b.cos(1, b.x));
    }
  },
  BLOB3D(Depth.SETS, "low=0.3 high=1.2 waves=6") {
    @Override
    public void add(Batch b, double w, double[] p) {
      RadialVariation.BLOB.add(b, w, p);
      double[] wave = b.sin(p[2], b.bearing());
      double[] height = b.product(wave, b.radius());
      b.addTo(b.h, w * (p[0] + p[1]) / 2, height);
      b.addTo(b.h, w * (p[1] - p[0]) / 2, height, wave);
    }
  },
  BUTTERFLY3D(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double wing = 4 * sqrt(abs(x * y) / (3 * PI * (square(x, 2 * y) + TINY)));
        b.add(i, w * wing, x, 2 * y, abs(y) * length(x, y) / 2);
      }
    }
  },
  /** A torus whose larger radius ripples. */
  TAURUS(Depth.SETS, "r=3 n=5 inv=1.5 sor=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double ring = p[0] * (p[2] + (1 - p[2]) * cos(p[1] * x));
        b.addPolar(i, w * (ring + sin(y)), x);
        b.h[i] += w * p[3] * cos(y) + (1 - p[3]) * y;
      }
    }
  },
  /** Dini's surface, a twisted pseudosphere. */
  DINIS_SURFACE_WF(Depth.SETS, "a=0.8 b=0.2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.addPolar(i, w * p[0] * sin(y), x);
        b.h[i] -= w * (p[0] * (cos(y) + log(sin(abs(y) / 2) / cos(y / 2))) + p[1] * x);
      }
    }
  };

  private final Depth depth;
  private final String parameters;

  SurfaceVariation(Depth depth, String parameters) {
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
}
