package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.step;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

import fractallab.geometry.Affine2;

/** Variations that turn a point about a centre, or fold its angle. */
enum AngularVariation implements Variation {
  FAN {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addPolar(w, b.radius(), fanned(b, b.affine.e, b.affine.f));
    }
  },
  FAN2("x y") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] turn = fanned(b, p[0], p[1]);
      b.addScaled(w, b.radius(), b.sin(1, turn), b.cos(1, turn));
    }
  },
  DISC2("rot twist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double twist = p[1];
      // A twist of more than a full turn grows instead of repeating.
      double growth = abs(twist) > TAU ? 1 + twist - Math.copySign(TAU, twist) : 1;
      double[] theta = b.bearing();
      double[] turn = b.sum(b.x, 1, b.y);
      b.addScaled(w / PI, theta, b.sin(PI * p[0], turn), b.cos(PI * p[0], turn));
      b.addTo(b.u, w / PI * growth * (cos(twist) - 1), theta);
      b.addTo(b.v, w / PI * growth * sin(twist), theta);
    }
  },
  JULIAN("power=1 dist=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addPolar(w, radiusToThe(b, p[1] / p[0]), rootDirections(b, p[0]));
    }
  },
  JULIASCOPE("power=1 dist=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double power = p[0];
      double[] phi = b.angle();
      double[] direction = b.uniform();
      for (int i = 0; i < b.size; i++) {
        double branch = floor(abs(power) * direction[i]);
        double mirror = 1 - 2 * (branch - 2 * floor(0.5 * branch));
        direction[i] = (mirror * phi[i] + TAU * branch) / power;
      }
      b.addPolar(w, radiusToThe(b, p[1] / power), direction);
    }
  },
  WEDGE_JULIA("angle count=1 power=1 dist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addPolar(w, radiusToThe(b, p[3] / p[2]), cutWedges(b, rootDirections(b, p[2]), p[0], p[1]));
    }
  },
  WEDGE("angle hole count=1 swirl") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addWedges(b, w, p, b.radius());
    }
  },
  WEDGE_SPH("angle hole count=1 swirl") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addWedges(b, w, p, b.inverse(b.radius(), TINY));
    }
  },
  WHORL("inside outside") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double inside = p[0];
      double outside = p[1];
      double[] r = b.radius();
      double[] turn = b.scratch();
      for (int i = 0; i < b.size; i++) {
        turn[i] = (outside + step(w - r[i]) * (inside - outside)) / (w - r[i]);
      }
      b.addTurned(w, b.cos(1, turn), b.sin(1, turn));
    }
  },
  /** A disc of radius w spins about (x, -y), and the rest is pushed away from it. */
  LAZYSUSAN("x y spin space twist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] x = b.scratch();
      double[] y = b.scratch();
      Batch.transform(new Affine2(1, 0, 0, 1, -p[0], p[1]), b.x, b.y, x, y, b.size);
      double centreWeight = b.program == Program.FRACTORIUM ? w : 1;
      for (int i = 0; i < b.size; i++) {
        double r = sqrt(x[i] * x[i] + y[i] * y[i]);
        double turn = p[2] + p[4] * (w - r);
        double sin = r < w ? w * sin(turn) : 0;
        double cos = r < w ? w * cos(turn) : w * (1 + p[3] / r);
        b.u[i] += cos * x[i] - sin * y[i] + centreWeight * p[0];
        b.v[i] += sin * x[i] + cos * y[i] - centreWeight * p[1];
      }
    }
  },
  POLAR2 {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w / PI, b.bearing(), b.log(b.radius()));
    }
  };

  private final String parameters;

  AngularVariation() {
    this("");
  }

  AngularVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** θ moved by half a sector, so that each sector's halves change places. */
  private static double[] fanned(Batch b, double size, double offset) {
    double sector = PI * (size * size + TINY);
    double[] theta = b.bearing();
    double[] beyondHalf = b.scratch();
    for (int i = 0; i < b.size; i++) {
      beyondHalf[i] = remainder(theta[i] + offset, sector) - sector / 2;
    }
    return b.sum(theta, -sector / 2, b.sign(beyondHalf));
  }

  static double[] radiusToThe(Batch b, double exponent) {
    return b.exp(exponent / 2, b.log(b.square()));
  }

  /** The angle of one of the roots of this power, chosen at random. */
  static double[] rootDirections(Batch b, double power) {
    double[] phi = b.angle();
    double[] direction = b.uniform();
    for (int i = 0; i < b.size; i++) {
      direction[i] = (phi[i] + TAU * floor(abs(power) * direction[i])) / power;
    }
    return direction;
  }

  /** Squeezes the angles, in place, to leave so many gaps of this width. */
  private static double[] cutWedges(Batch b, double[] direction, double gap, double count) {
    double squeeze = 1 - gap * count / TAU;
    for (int i = 0; i < b.size; i++) {
      direction[i] = squeeze * direction[i] + gap * floor((count * direction[i] + PI) / TAU);
    }
    return direction;
  }

  private static void addWedges(Batch b, double w, double[] p, double[] r) {
    double[] direction = cutWedges(b, b.sum(b.angle(), p[3], r), p[0], p[2]);
    double[] cos = b.cos(1, direction);
    double[] sin = b.sin(1, direction);
    b.addScaled(w, r, cos, sin);
    b.add(w * p[1], cos, sin);
  }
}
