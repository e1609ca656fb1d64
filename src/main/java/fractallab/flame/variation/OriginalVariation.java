package fractallab.flame.variation;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

import fractallab.geometry.Affine2;

/** The first 21 variations, in the order by which old files number them. */
public enum OriginalVariation implements Variation {
  LINEAR {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.x, b.y);
    }
  },
  SINUSOIDAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sin(1, b.x), b.sin(1, b.y));
    }
  },
  SPHERICAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(w, b.inverse(b.square(), TINY));
    }
  },
  SWIRL {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] square = b.square();
      b.addTurned(w, b.sin(1, square), b.cos(1, square));
    }
  },
  HORSESHOE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] inverse = b.inverse(b.radius(), TINY);
      b.addTurned(w, b.product(b.x, inverse), b.product(b.y, inverse));
    }
  },
  POLAR {
    @Override
    public void add(Batch b, double w, double[] p) {
      unroll(b, w, b.bearing());
    }
  },
  HANDKERCHIEF {
    @Override
    public void add(Batch b, double w, double[] p) {
      drape(b, w, b.bearing());
    }
  },
  HEART {
    @Override
    public void add(Batch b, double w, double[] p) {
      curlUp(b, w, b.bearing());
    }
  },
  DISC {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] r = b.radius();
      double[] sin = b.sin(PI, r);
      double[] cos = b.cos(PI, r);
      double[] length = b.copy(b.bearing());
      // Disc keeps each half of the unit disc to itself, and presses points against its border.
      // An error of 1e-9 there would let them leak across much sooner than rounding does,
      // which shows unless another xform carries points across anyway.
      for (int i = 0; b.keepsAxis && i < b.size; i++) {
        if (abs(b.x[i] * sin[i]) < NEAR_BORDER * r[i] * r[i]) {
          length[i] = StrictMath.atan2(b.x[i], b.y[i]);
          sin[i] = StrictMath.sin(PI * r[i]);
          cos[i] = StrictMath.cos(PI * r[i]);
        }
      }
      b.addScaled(w / PI, length, sin, cos);
    }
  },
  SPIRAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      coil(b, w, b.y, b.x);
    }
  },
  HYPERBOLIC {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, w, b.x, b.inverse(b.square(), TINY * TINY));
      b.addTo(b.v, w, b.y);
    }
  },
  DIAMOND {
    @Override
    public void add(Batch b, double w, double[] p) {
      facet(b, w, b.x, b.y);
    }
  },
  EX {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] r = b.radius();
      double[] first = cube(b, b.sin(1, b.sum(b.bearing(), 1, r)));
      double[] second = cube(b, b.cos(1, b.sum(b.bearing(), -1, r)));
      b.addScaled(w, r, b.sum(first, 1, second), b.sum(first, -1, second));
    }
  },
  JULIA {
    @Override
    public void add(Batch b, double w, double[] p) {
      halve(b, w, b.bearing());
    }
  },
  BENT {
    @Override
    public void add(Batch b, double w, double[] p) {
      PiecewiseVariation.BENT2.add(b, w, new double[] {2, 0.5});
    }
  },
  WAVES {
    @Override
    public void add(Batch b, double w, double[] p) {
      Affine2 map = b.affine;
      double[] ripple = {map.b, map.d, 1 / (map.e * map.e + TINY), 1 / (map.f * map.f + TINY)};
      WaveVariation.WAVES2.add(b, w, ripple);
    }
  },
  FISHEYE {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(2 * w, b.inverse(b.radius(), 1), b.y, b.x);
    }
  },
  POPCORN {
    @Override
    public void add(Batch b, double w, double[] p) {
      WaveVariation.POPCORN2.add(b, w, new double[] {b.affine.e, b.affine.f, 3});
    }
  },
  EXPONENTIAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(w / Math.E, b.exp(1, b.x), b.cos(PI, b.y), b.sin(PI, b.y));
    }
  },
  POWER {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] inverse = b.inverse(b.radius(), 0);
      double[] length = b.exp(1, b.product(b.log(b.radius()), b.product(b.x, inverse)));
      b.addScaled(w, b.product(length, inverse), b.y, b.x);
    }
  },
  COSINE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] grown = b.exp(1, b.y);
      double[] shrunk = b.inverse(grown, 0);
      b.addTo(b.u, w / 2, b.cos(PI, b.x), b.sum(grown, 1, shrunk));
      b.addTo(b.v, -w / 2, b.sin(PI, b.x), b.sum(grown, -1, shrunk));
    }
  };

  private static final double NEAR_BORDER = 1e-8;

  /** (angle / π, r - 1). */
  static void unroll(Batch b, double w, double[] angle) {
    b.addTo(b.u, w / PI, angle);
    double[] r = b.radius();
    for (int i = 0; i < b.size; i++) {
      b.v[i] += w * (r[i] - 1);
    }
  }

  /** r (sin(angle + r), cos(angle - r)). */
  static void drape(Batch b, double w, double[] angle) {
    double[] r = b.radius();
    b.addScaled(w, r, b.sin(1, b.sum(angle, 1, r)), b.cos(1, b.sum(angle, -1, r)));
  }

  /** r (sin(angle r), -cos(angle r)). */
  static void curlUp(Batch b, double w, double[] angle) {
    double[] turn = b.product(angle, b.radius());
    b.addScaled(-w, b.radius(), b.sin(-1, turn), b.cos(1, turn));
  }

  /** (angle / π) (sin πr, cos πr). */
  static void wind(Batch b, double w, double[] angle) {
    b.addScaled(w / PI, angle, b.sin(PI, b.radius()), b.cos(PI, b.radius()));
  }

  /** (first / r + sin r, second / r - cos r) / r. */
  static void coil(Batch b, double w, double[] first, double[] second) {
    double[] r = b.radius();
    double[] inverse = b.inverse(r, TINY);
    b.addScaled(w, b.product(inverse, b.inverse(r, 0)), first, second);
    b.addTo(b.u, w, inverse, b.sin(1, r));
    b.addTo(b.v, -w, inverse, b.cos(1, r));
  }

  /** (first cos r, second sin r) / r. */
  static void facet(Batch b, double w, double[] first, double[] second) {
    double[] r = b.radius();
    b.addScaled(w, b.inverse(r, 0), b.product(first, b.cos(1, r)), b.product(second, b.sin(1, r)));
  }

  /** Either of the two points at distance √r and half the angle. */
  static void halve(Batch b, double w, double[] angle) {
    double[] r = b.radius();
    double[] length = b.scratch();
    double[] direction = b.uniform();
    for (int i = 0; i < b.size; i++) {
      length[i] = sqrt(r[i]);
      direction[i] = 0.5 * angle[i] + PI * floor(2 * direction[i]);
    }
    b.addPolar(w, length, direction);
  }

  static double[] cube(Batch b, double[] values) {
    return b.product(values, b.product(values, values));
  }
}
