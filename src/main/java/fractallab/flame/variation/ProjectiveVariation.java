package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.sin;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

import fractallab.geometry.Affine2;

/** Rational maps and changes of coordinates; z is x + iy. */
enum ProjectiveVariation implements Variation {
  PERSPECTIVE("angle dist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double distance = p[1];
      if (distance == 0 && b.program == Program.FRACTORIUM) {
        // It takes 0 / 0 for 0, where flam3 has a bad point.
        return;
      }
      double sin = sin(p[0] * PI / 2);
      // Seen edge on, the plane is a line, which must not straddle two rows of pixels.
      double cos = abs(p[0] % 2) == 1 ? 0 : cos(p[0] * PI / 2);
      for (int i = 0; i < b.size; i++) {
        double factor = w * distance / (distance - b.y[i] * sin);
        b.u[i] += factor * b.x[i];
        b.v[i] += factor * cos * b.y[i];
      }
    }
  },
  /** z / (1 + c1 z + c2 z²). */
  CURL("c1=1 c2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double c1 = p[0];
      double c2 = p[1];
      double[] re = b.scratch();
      double[] im = b.scratch();
      for (int i = 0; i < b.size; i++) {
        re[i] = 1 + c1 * b.x[i] + c2 * (b.x[i] * b.x[i] - b.y[i] * b.y[i]);
      }
      for (int i = 0; i < b.size; i++) {
        im[i] = b.y[i] * (c1 + 2 * c2 * b.x[i]);
      }
      b.addQuotient(w, b.x, b.y, re, im);
    }
  },
  /** (az + b) / (cz + d). */
  MOBIUS("re_a im_a re_b im_b re_c im_c re_d im_d") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[][] above = linearFunction(b, p, 0);
      double[][] below = linearFunction(b, p, 4);
      b.addQuotient(w, above[0], above[1], below[0], below[1]);
    }
  },
  BIPOLAR("shift") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double shift = PI * p[0];
      double[] turn = angleBetweenFoci(b, 1);
      for (int i = 0; i < b.size; i++) {
        turn[i] = turn[i] - shift - TAU * Math.rint((turn[i] - shift) / TAU);
      }
      b.addTo(b.u, w / PI, b.log(distanceRatio(b, 1)));
      b.addTo(b.v, w / PI, turn);
    }
  },
  EDISC {
    @Override
    public void add(Batch b, double w, double[] p) {
      double scale = w / 11.57034632 / 2;
      double[] major = majorAxes(b);
      double[] cos = b.product(b.x, b.inverse(major, 0));
      double[] grown = b.exp(1, b.atan2(complement(b, cos), cos));
      double[] shrunk = b.inverse(grown, 0);
      double[] turn = ellipticLog(b, major);
      b.addTo(b.u, scale, b.sum(grown, 1, shrunk), b.cos(1, turn));
      b.addTo(b.v, scale, b.sum(grown, -1, shrunk), b.product(b.sin(1, turn), b.sign(b.y)));
    }
  },
  /** JWildfire's mode 1 picks the half plane at random; mode 2 is mode 0 with less rounding. */
  ELLIPTIC("| mode") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] major = majorAxes(b);
      double[] sin = b.product(b.x, b.inverse(major, 0));
      b.addTo(b.u, 2 * w / PI, b.atan2(sin, complement(b, sin)));
      double[] side = p[0] == 1 ? b.bell() : b.y;
      b.addTo(b.v, 2 * w / PI, b.sign(side), ellipticLog(b, major));
    }
  },
  FOCI {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] grown = b.exp(1, b.x);
      double[] shrunk = b.inverse(grown, 0);
      double[] factor = b.inverse(b.sum(b.sum(grown, 1, shrunk), -2, b.cos(1, b.y)), 0);
      b.addTo(b.u, w, factor, b.sum(grown, -1, shrunk));
      b.addTo(b.v, 2 * w, factor, b.sin(1, b.y));
    }
  },
  FLUX("spread") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] length = distanceRatio(b, w);
      for (int i = 0; i < b.size; i++) {
        length[i] = sqrt(length[i]);
      }
      double[] turn = angleBetweenFoci(b, w);
      b.addScaled(w * (2 + p[0]), length, b.cos(0.5, turn), b.sin(0.5, turn));
    }
  },
  /** A random root of a complex power. */
  CPOW("r=1 i power=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addPower(b, w, p[0] / p[2], p[1] / p[2], p[2]);
    }
  },
  ESCHER("beta") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addPower(b, w, (1 + cos(p[0])) / 2, sin(p[0]) / 2, 1);
    }
  };

  private final String parameters;

  ProjectiveVariation() {
    this("");
  }

  ProjectiveVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** {re, im} of az + b, whose four numbers start at this parameter. */
  private static double[][] linearFunction(Batch b, double[] p, int at) {
    double[][] result = {b.scratch(), b.scratch()};
    Affine2 map = new Affine2(p[at], -p[at + 1], p[at + 1], p[at], p[at + 2], p[at + 3]);
    Batch.transform(map, b.x, b.y, result[0], result[1], b.size);
    return result;
  }

  /** |z + f| / |z - f|. */
  private static double[] distanceRatio(Batch b, double f) {
    double[] result = b.square();
    for (int i = 0; i < b.size; i++) {
      result[i] =
          sqrt(abs((result[i] + f * f + 2 * f * b.x[i]) / (result[i] + f * f - 2 * f * b.x[i])));
    }
    return result;
  }

  /** The argument of (z - f) / (z + f). */
  private static double[] angleBetweenFoci(Batch b, double f) {
    double[] re = b.square();
    double[] im = b.scratch();
    for (int i = 0; i < b.size; i++) {
      re[i] -= f * f;
      im[i] = 2 * f * b.y[i];
    }
    return b.atan2(im, re);
  }

  /** The half major axis of the ellipse through each point with foci (±1, 0). */
  private static double[] majorAxes(Batch b) {
    double[] major = b.square();
    for (int i = 0; i < b.size; i++) {
      major[i] =
          0.5 * (sqrt(abs(major[i] + 1 + 2 * b.x[i])) + sqrt(abs(major[i] + 1 - 2 * b.x[i])));
    }
    return major;
  }

  /** ln(a + √(a - 1)), which flames have in place of the inverse cosh. */
  private static double[] ellipticLog(Batch b, double[] major) {
    double[] sum = b.scratch();
    for (int i = 0; i < b.size; i++) {
      sum[i] = major[i] + sqrt(abs(major[i] - 1));
    }
    return b.log(sum);
  }

  /** The cosine that goes with a sine, or the reverse. */
  private static double[] complement(Batch b, double[] values) {
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      result[i] = sqrt(abs(1 - values[i] * values[i]));
    }
    return result;
  }

  /** Adds z to a complex power, turned by a random one of so many equal steps. */
  private static void addPower(Batch b, double w, double real, double imaginary, double roots) {
    double[] phi = b.angle();
    double[] logR = b.log(b.radius());
    double[] logLength = b.scratch();
    double[] direction = b.scratch();
    Batch.transform(
        new Affine2(real, -imaginary, imaginary, real, 0, 0),
        logR,
        phi,
        logLength,
        direction,
        b.size);
    double[] random = b.uniform();
    for (int i = 0; i < b.size; i++) {
      direction[i] += TAU / roots * floor(roots * random[i]);
    }
    b.addPolar(w, b.exp(1, logLength), direction);
  }
}
