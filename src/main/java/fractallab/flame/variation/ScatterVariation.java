package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.acos;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** The blurs that came after flam3: random points in a shape, by themselves or about the point. */
enum ScatterVariation implements Variation {
  /** A disc that fades towards its rim. */
  SINEBLUR(Depth.NONE, "power=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      BlurVariation.scatter(b, w, arcs(b, p[0]));
    }
  },
  /** An even disc. */
  CIRCLEBLUR(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] reach = b.uniform();
      for (int i = 0; i < b.size; i++) {
        reach[i] = sqrt(reach[i]);
      }
      BlurVariation.scatter(b, w, reach);
    }
  },
  /** The same even disc, which its author made from a square. */
  BLUR_CIRCLE(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      CIRCLEBLUR.add(b, w, p);
    }
  },
  /** Fractorium's keeps the point under the blur. */
  GAUSSIAN(Depth.NONE, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      BlurVariation.scatter(b, w, b.bell());
      if (b.program == Program.FRACTORIUM) {
        b.add(1, b.x, b.y);
      }
    }
  },
  /** A Gaussian ball that is densest along the z axis. */
  BLUR3D(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] reach = b.bell();
      double[] tilt = b.uniform();
      BlurVariation.scatter(b, w, b.product(reach, b.sin(PI, tilt)));
      b.addTo(b.h, w, reach, b.cos(PI, tilt));
    }
  },
  SPHEREBLUR(Depth.SETS, "power=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] reach = b.exp(2.0 / 3, b.log(arcs(b, p[0])));
      for (int i = 0; i < b.size; i++) {
        double height = 2 * b.random() - 1;
        b.h[i] += w * reach[i] * height;
        reach[i] *= sqrt(1 - height * height);
      }
      BlurVariation.scatter(b, w, reach);
    }
  },
  /** An even star with so many tips, whose notches lie at this range. */
  STARBLUR(Depth.NONE, "power=5 range=0.401623") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        addStar(b, i, w, p[0], p[1]);
      }
    }
  },
  /** A star about the point, which grows outside an ellipse. */
  DEPTH_BLUR2(Depth.NONE, "power=5 range=0.401623 blur=1 radius=1 x0 y0 mulx=1 muly=1 exp=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.x, b.y);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double beyond = length((x - p[4]) / p[6], (y - p[5]) / p[7]) - p[3];
        if (beyond > 0) {
          addStar(b, i, w * p[2] / 10 * pow(beyond, p[8]), p[0], p[1]);
        }
      }
    }
  },
  BLUR_LINEAR(Depth.NONE, "length=1 angle=0.5") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] share = b.uniform();
      b.add(w, b.sum(b.x, p[0] * cos(p[1]), share), b.sum(b.y, p[0] * sin(p[1]), share));
    }
  },
  /** A streak away from (x, -y). */
  BLUR_ZOOM(Depth.NONE, "length=0.24 x=0.2 y=-0.1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double k = p[0] * b.random();
        b.add(i, w, x + k * (x - p[1]), y + k * (y + p[2]));
      }
    }
  },
  /** A square about the point, which grows outside a circle. */
  RBLUR(Depth.NONE, "strength=1 offset=1 center_x center_y") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double side = 2 * p[0] * max(0, length(x - p[2], y - p[3]) - p[1]);
        b.add(i, w, x + side * (b.random() - 0.5), y + side * (b.random() - 0.5));
      }
    }
  },
  /** A blur of the sum, which grows with the square of its distance from a point. */
  FARBLUR(Depth.MIXES, "x=1 y=1 z=1 x_origin y_origin z_origin") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] bell = b.bell();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double reach = w * bell[i] * square(x - p[3], y - p[4], z - p[5]);
        double turn = TAU * b.random();
        double tilt = TAU * b.random();
        b.add(
            i, reach, p[0] * sin(tilt) * cos(turn), p[1] * sin(tilt) * sin(turn), p[2] * cos(tilt));
      }
    }
  },
  /** A grid in the unit square: a fifth each in its pits, its two edges and its two bars. */
  WAFFLE(Depth.NONE, "slices=6 xthickness=0.5 ythickness=0.5 rotation") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double n = max(1, rint(p[0]));
      for (int i = 0; i < b.size; i++) {
        int part = (int) (5 * b.random());
        double across = floor(n * b.random()) + waffle(b, part, 2, 4, p[1]);
        double down = floor(n * b.random()) + waffle(b, part, 1, 3, p[2]);
        b.addTurned(i, w / n, across, down, -p[3]);
      }
    }
  };

  private final Depth depth;
  private final String parameters;

  ScatterVariation(Depth depth, String parameters) {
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

  /** Random numbers arccos(2 U^power - 1) / π, for uniform U. */
  private static double[] arcs(Batch b, double power) {
    double[] share = power == 1 ? b.uniform() : b.exp(max(0, power), b.log(b.uniform()));
    for (int i = 0; i < b.size; i++) {
      share[i] = acos(2 * share[i] - 1) / PI;
    }
    return share;
  }

  /** A random point of one of the triangles between a star's centre, a tip and the next notch. */
  private static void addStar(Batch b, int i, double size, double tips, double range) {
    double place = 2 * tips * b.random();
    double along = fraction(place);
    double side = floor(place) % 2 == 0 ? 1 : -1;
    double across = 1 + along * (range * cos(PI / tips) - 1);
    double up = side * along * range * sin(PI / tips);
    b.addTurned(i, size * sqrt(b.random()), across, up, TAU / tips * floor(place / 2) - PI / 2);
  }

  /** One coordinate within a waffle's cell, given which parts are its own edge and bar. */
  private static double waffle(Batch b, int part, int edge, int bar, double thickness) {
    if (part == edge) {
      return thickness;
    }
    double share = b.random();
    return part == 0
        ? thickness * share
        : part == bar ? thickness + (1 - thickness) * share : share;
  }
}
