package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.abs;

/**
 * Variations of the plane, carried over to space. Here R is the distance from the origin in space.
 */
public enum SpatialVariation implements Variation {
  LINEAR3D(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.x, b.y);
      if (b.hasDepth) {
        b.addTo(b.h, w, b.z);
      }
    }
  },
  SPHERICAL3D(Depth.MIXES, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addScaled(b, w, b.inverse(squares(b), TINY));
    }
  },
  SPHERICAL3D_WF(Depth.MIXES, "invert exponent=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addScaled(b, p[0] == 0 ? w : -w, b.exp(-p[1] / 2, b.log(squares(b))));
    }
  },
  /** As in JWildfire, z is scaled by the parameter x, and the parameter z does nothing. */
  SPH3D(Depth.MIXES, "x=0.75 y=1 z=0.5") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.scratch();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        factor[i] = 1 / (square(p[0] * x, p[1] * y, p[0] * z) + TINY);
      }
      addScaled(b, w, factor);
    }
  },
  BUBBLE2(Depth.MIXES, "x=1 y=1 z") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double k = 4 / (4 + square(x, y, z));
        b.add(i, w, k * p[0] * x, k * p[1] * y, k * p[2] * z + z + (z >= 0 ? p[2] : -p[2]));
      }
    }
  },
  /**
   * The special conformal transformation (P + R² c) / (1 + 2 P·c + R² c²). For a fourth parameter,
   * see {@link Dialect#meaning}.
   */
  CURL3D(Depth.MIXES, "cx cy=0.05 cz=0.05") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double cx = p[0];
      double cy = -p[1];
      double shiftY = p.length > 3 ? p[3] : cy;
      double cz = p[2];
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double s = square(x, y, z);
        double k = w / (1 + 2 * (cx * x + cy * y + cz * z) + s * square(cx, cy, cz));
        b.add(i, k, x + cx * s, y + shiftY * s, z + cz * s);
      }
    }
  },
  FOCI_3D(Depth.MIXES, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] phi = b.angle();
      double[] grown = b.exp(1, b.x);
      for (int i = 0; i < b.size; i++) {
        double y = b.y[i];
        double z = b.z[i];
        double t = z == 0 ? phi[i] : z;
        double k = w / (0.5 * (grown[i] + 1 / grown[i]) - cos(y) * cos(t));
        b.add(i, k, 0.5 * (grown[i] - 1 / grown[i]), sin(y), sin(t));
      }
    }
  },
  /** A random root of the direction, and of the length of (x, y, z / |power|). */
  JULIA3D(Depth.MIXES, "power=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double n = RootVariation.whole(p[0]);
      double[] square = b.sum(b.square(), 1 / (n * n), b.product(b.z, b.z));
      double[] factor = b.exp((1 / n - 1) / 2, b.log(square));
      b.addPolar(w, b.product(factor, b.radius()), AngularVariation.rootDirections(b, n));
      b.addTo(b.h, w / abs(n), factor, b.z);
    }
  },
  /** A random root of ζ; z is scaled as lengths in the plane are. */
  JULIA3DZ(Depth.SETS, "power=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double n = RootVariation.whole(p[0]);
      double[] root = AngularVariation.radiusToThe(b, 1 / n);
      b.addPolar(w, root, AngularVariation.rootDirections(b, n));
      if (b.hasDepth) {
        b.addTo(b.h, w / abs(n), b.product(root, b.z), b.inverse(b.radius(), TINY));
      }
    }
  },
  /**
   * As julia3D, with an affine map before the direction is taken. JWildfire has x in the place of
   * z.
   */
  JULIAN3DX(Depth.MIXES, "power=2 dist=1 a=1 b c d=1 e f") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double n = RootVariation.whole(p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double height = (b.program == Program.FRACTORIUM ? z : x) / abs(n);
        double k = w * pow(square(x, y, height), (p[1] / n - 1) / 2);
        double phi = atan2(p[4] * x + p[5] * y + p[7], p[2] * x + p[3] * y + p[6]);
        b.addPolar(i, k * length(x, y), RootVariation.rootDirection(b, phi, n));
        b.h[i] += k * height;
      }
    }
  },
  LINEART3D(Depth.SETS, "powX=1.35 powY=0.85 powZ=1.15") {
    @Override
    public void add(Batch b, double w, double[] p) {
      FoldVariation.LINEART.add(b, w, p);
      b.addTo(b.h, w, b.sign(b.z), b.exp(p[2], b.log(b.z)));
    }
  },
  WAVES2_3D(Depth.SETS, "freq=2 scale=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      WaveVariation.WAVES2.add(b, w, new double[] {p[1], p[1], p[0], p[0]});
      b.addTo(b.h, w, b.sum(b.z, p[1], b.sin(p[0] / 2, b.sum(b.x, 1, b.y))));
    }
  },
  DISC3D(Depth.SETS, "pi=3.141592653589793") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] theta = b.bearing();
      b.addScaled(w / p[0], theta, b.sin(p[0], b.radius()), b.cos(p[0], b.radius()));
      b.addTo(b.h, w / p[0], theta, b.product(b.radius(), b.cos(1, b.z)));
    }
  };

  private final Depth depth;
  private final String parameters;

  SpatialVariation(Depth depth, String parameters) {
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

  /** R², in a scratch array. */
  private static double[] squares(Batch b) {
    return b.sum(b.square(), 1, b.product(b.z, b.z));
  }

  /** Adds w factor (x, y, z). */
  private static void addScaled(Batch b, double w, double[] factor) {
    b.addScaled(w, factor);
    b.addTo(b.h, w, factor, b.z);
  }
}
