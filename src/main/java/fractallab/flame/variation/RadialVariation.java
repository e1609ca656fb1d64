package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.step;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

/** Variations that move a point along its ray from the origin. */
enum RadialVariation implements Variation {
  RINGS {
    @Override
    public void add(Batch b, double w, double[] p) {
      // JWildfire's has no weight.
      b.addScaled(b.program == Program.JWILDFIRE ? 1 : w, ringFactors(b, b.affine.e), b.y, b.x);
    }
  },
  RINGS2("val") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(w, ringFactors(b, p[0]));
    }
  },
  BLOB("low high=1 waves=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w * (p[0] + p[1]) / 2, b.x, b.y);
      b.addScaled(w * (p[1] - p[0]) / 2, b.sin(p[2], b.bearing()));
    }
  },
  EYEFISH {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(2 * w, b.inverse(b.radius(), 1));
    }
  },
  BUBBLE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.inverse(b.square(), 4);
      b.addScaled(4 * w, factor);
      if (b.hasDepth && b.program == Program.FRACTORIUM) {
        // Fractorium's is a spike, and no sphere.
        b.addTo(b.h, 8 * w, b.inverse(b.square(), TINY));
      } else if (b.hasDepth) {
        b.addTo(b.h, 8 * w, factor);
        b.shift(b.h, -w);
      }
    }

    @Override
    public Depth depth() {
      return Depth.SETS;
    }
  },
  NGON("sides=5 power=3 circle=1 corners=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double sector = TAU / p[0];
      double[] phi = b.angle();
      double[] offset = b.scratch();
      for (int i = 0; i < b.size; i++) {
        offset[i] = phi[i] - sector * Math.rint(phi[i] / sector);
      }
      if (sector < 0) {
        // With a negative number of sides, the angle counts from the farther corner.
        offset = b.sum(offset, sector, b.sign(offset));
      }
      double[] falloff = b.inverse(b.exp(p[1], b.log(b.radius())), TINY);
      b.addScaled(w * (p[2] - p[3]), falloff);
      b.addScaled(w * p[3], b.product(falloff, b.inverse(b.cos(1, offset), TINY)));
    }
  },
  CROSS {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.scratch();
      for (int i = 0; i < b.size; i++) {
        double difference = b.x[i] * b.x[i] - b.y[i] * b.y[i];
        factor[i] = 1 / sqrt(difference * difference + TINY);
      }
      b.addScaled(w, factor);
    }
  },
  BUTTERFLY {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] wing = b.scratch();
      for (int i = 0; i < b.size; i++) {
        wing[i] = sqrt(abs(b.x[i] * b.y[i]) / (b.x[i] * b.x[i] + 4 * b.y[i] * b.y[i] + TINY));
      }
      b.addScaled(4 * w / sqrt(3 * PI), wing, b.x, b.sum(b.y, 1, b.y));
    }
  },
  LOONIE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.square();
      for (int i = 0; i < b.size; i++) {
        factor[i] = sqrt(1 + step(w * w - factor[i]) * (w * w / factor[i] - 2));
      }
      b.addScaled(w, factor);
    }
  },
  SCRY {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(1, b.product(b.inverse(b.radius(), 0), b.inverse(b.square(), 1 / (w + TINY))));
    }
  },
  /** Gielis's superformula. Fractorium and JWildfire do not limit rnd to [0, 1]. */
  SUPER_SHAPE("rnd m n1=1 n2=1 n3=1 holes") {
    @Override
    public void add(Batch b, double w, double[] p) {
      boolean limited = b.program == Program.FLAM3 || b.program == Program.APOPHYSIS;
      double chance = limited ? FastMath.clamp(p[0], 0, 1) : p[0];
      double symmetry = p[1];
      double holes = p[5];
      double[] r = b.radius();
      double[] phi = b.angle();
      double[] turn = b.scratch();
      double[] reach = b.uniform();
      for (int i = 0; i < b.size; i++) {
        turn[i] = symmetry * phi[i] + PI;
        reach[i] = (chance * reach[i] - holes) / r[i] + 1 - chance;
      }
      double[] first = b.exp(p[3], b.log(b.cos(0.25, turn)));
      double[] second = b.exp(p[4], b.log(b.sin(0.25, turn)));
      b.addScaled(w, b.product(reach, b.exp(-1 / p[2], b.log(b.sum(first, 1, second)))));
    }
  },
  FLOWER("petals holes") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addSpokes(b, w, p[1], b.product(b.cos(p[0], b.angle()), b.inverse(b.radius(), 0)));
    }
  },
  CONIC("eccentricity=1 holes") {
    @Override
    public void add(Batch b, double w, double[] p) {
      addSpokes(b, w * p[0], p[1], b.inverse(b.sum(b.radius(), p[0], b.x), 0));
    }
  };

  private final String parameters;

  RadialVariation() {
    this("");
  }

  RadialVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  private static double[] ringFactors(Batch b, double size) {
    double ring = size * size + TINY;
    double[] r = b.radius();
    double[] factor = b.scratch();
    for (int i = 0; i < b.size; i++) {
      factor[i] = 2 - ring - 2 * ring * floor((r[i] + ring) / (2 * ring)) / r[i];
    }
    return factor;
  }

  /** Scales each point by its reach, times a random number from -holes to 1 - holes. */
  private static void addSpokes(Batch b, double w, double holes, double[] reach) {
    b.addScaled(w, b.sum(b.product(b.uniform(), reach), -holes, reach));
  }
}
