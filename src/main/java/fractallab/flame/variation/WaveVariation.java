package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static java.lang.Math.abs;

/** Variations that ripple each coordinate. */
enum WaveVariation implements Variation {
  PDJ("a b c d") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sin(p[0], b.y), b.sin(p[2], b.x));
      b.add(-w, b.cos(p[1], b.x), b.cos(p[3], b.y));
    }
  },
  CYLINDER {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sin(1, b.x), b.y);
      if (b.hasDepth && !b.program.followsJwildfire()) {
        b.addTo(b.h, w, b.cos(1, b.x));
      }
    }
  },
  TANGENT {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(w, b.inverse(b.cos(1, b.y), 0), b.sin(1, b.x), b.sin(1, b.y));
    }
  },
  SECANT2 {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] cos = b.cos(w, b.radius());
      b.add(w, b.x, b.sum(b.inverse(cos, 0), -1, b.sign(cos)));
    }
  },
  CURVE("xamp yamp xlength=1 ylength=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] across = b.exp(-1 / Math.max(p[2] * p[2], TINY * TINY), b.product(b.y, b.y));
      double[] up = b.exp(-1 / Math.max(p[3] * p[3], TINY * TINY), b.product(b.x, b.x));
      b.add(w, b.sum(b.x, p[0], across), b.sum(b.y, p[1], up));
    }
  },
  OSCILLOSCOPE("separation=1 frequency=3.141592653589793 amplitude=1 damping") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double separation = p[0];
      double amplitude = p[2];
      double[] trace = b.product(b.exp(-p[3], b.product(b.x, b.sign(b.x))), b.cos(TAU * p[1], b.x));
      for (int i = 0; i < b.size; i++) {
        // A negative damping makes the trace infinite, and only finite numbers have a sign here.
        trace[i] = FastMath.clamp(amplitude * trace[i] + separation - abs(b.y[i]), -1, 1);
      }
      b.addTo(b.u, w, b.x);
      b.addTo(b.v, -w, b.y, b.sign(trace));
    }
  },
  POPCORN2("x y c") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] across = b.sin(1, b.tan(p[2], b.y));
      double[] up = b.sin(1, b.tan(p[2], b.x));
      b.add(w, b.sum(b.x, p[0], across), b.sum(b.y, p[1], up));
    }
  },
  WAVES2("scalex scaley freqx freqy | scalez freqz") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sum(b.x, p[0], b.sin(p[2], b.y)), b.sum(b.y, p[1], b.sin(p[3], b.x)));
      if (b.hasDepth && p.length > 4 && p[4] != 0) {
        b.addTo(b.h, w * p[4], b.sin(p[5], b.radius()));
      }
    }
  },
  AUGER("freq=1 weight=0.5 sym scale=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double strength = p[1];
      double symmetry = p[2];
      double base = p[3] / 2;
      double[] across = b.sin(p[0], b.y);
      double[] up = b.sin(p[0], b.x);
      for (int i = 0; i < b.size; i++) {
        b.u[i] += w * (b.x[i] + symmetry * strength * (base + abs(b.x[i])) * across[i]);
        b.v[i] += w * (b.y[i] + strength * (base + abs(b.y[i])) * up[i]);
      }
    }
  };

  private final String parameters;

  WaveVariation() {
    this("");
  }

  WaveVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }
}
