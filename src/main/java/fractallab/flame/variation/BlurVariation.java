package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.trunc;
import static java.lang.Math.PI;

/** Variations that scatter a point at random. */
public enum BlurVariation implements Variation {
  NOISE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] turn = b.uniform();
      b.addScaled(
          w, b.uniform(), b.product(b.x, b.cos(TAU, turn)), b.product(b.y, b.sin(TAU, turn)));
    }
  },
  BLUR {
    @Override
    public void add(Batch b, double w, double[] p) {
      scatter(b, w, b.uniform());
    }
  },
  GAUSSIAN_BLUR {
    @Override
    public void add(Batch b, double w, double[] p) {
      scatter(b, w, b.bell());
    }
  },
  RADIAL_BLUR("angle") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double spin = w * sin(p[0] * PI / 2);
      double zoom = w * cos(p[0] * PI / 2);
      double[] random = b.bell();
      b.addTurned(1, b.sum(b.cos(spin, random), zoom, random), b.sin(spin, random));
      b.add(-1, b.x, b.y);
    }
  },
  PIE("slices=6 rotation thickness=0.5") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double slices = p[0];
      double rotation = p[1];
      double thickness = p[2];
      double[] direction = b.uniform();
      double[] within = b.uniform();
      for (int i = 0; i < b.size; i++) {
        double slice = trunc(slices * direction[i] + 0.5);
        direction[i] = rotation + TAU / slices * (slice + thickness * within[i]);
      }
      b.addPolar(w, b.uniform(), direction);
    }
  },
  ARCH {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] random = b.uniform();
      double[] sin = b.sin(w * PI, random);
      b.add(w, sin, b.product(sin, b.tan(w * PI, random)));
    }
  },
  SQUARE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] across = b.uniform();
      double[] up = b.uniform();
      for (int i = 0; i < b.size; i++) {
        b.u[i] += w * (across[i] - 0.5);
        b.v[i] += w * (up[i] - 0.5);
      }
    }
  },
  RAYS {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] factor = b.product(b.tan(w * PI, b.uniform()), b.inverse(b.square(), TINY));
      b.addScaled(w * w, factor, b.cos(1, b.x), b.sin(1, b.y));
    }
  },
  BLADE {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] turn = b.product(b.radius(), b.uniform());
      double[] sin = b.sin(w, turn);
      double[] cos = b.cos(w, turn);
      b.addScaled(w, b.x, b.sum(cos, 1, sin), b.sum(cos, -1, sin));
    }
  },
  TWINTRIAN {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] turn = b.product(b.radius(), b.uniform());
      double[] sin = b.sin(w, turn);
      double[] level = b.sum(b.cos(w, turn), 2 / log(10), b.log(sin));
      for (int i = 0; i < b.size; i++) {
        level[i] = Math.max(level[i], -30);
      }
      b.addScaled(w, b.x, level, b.sum(level, -PI, sin));
    }
  },
  PARABOLA("height width") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] sin = b.sin(1, b.radius());
      b.addTo(b.u, w * p[0], b.product(sin, sin), b.uniform());
      b.addTo(b.v, w * p[1], b.cos(1, b.radius()), b.uniform());
    }
  };

  private final String parameters;

  BlurVariation() {
    this("");
  }

  BlurVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** Adds w times each length, in a random direction. */
  static void scatter(Batch b, double w, double[] length) {
    double[] turn = b.uniform();
    b.addScaled(w, length, b.cos(TAU, turn), b.sin(TAU, turn));
  }
}
