package fractallab.flame.variation;

import fractallab.geometry.Affine2;

/** The elementary functions of z = x + iy. */
public enum ComplexVariation implements Variation {
  EXP {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addPolar(w, b.exp(1, b.x), b.y);
    }
  },
  LOG {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, p[0] == Math.E ? w : w / FastMath.log(p[0]), b.log(b.radius()));
      b.addTo(b.v, w, b.angle());
    }

    @Override
    public String parameters() {
      return "| base=" + Math.E;
    }
  },
  SIN {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      b.addTo(b.u, w, t.sin, t.cosh);
      b.addTo(b.v, w, t.cos, t.sinh);
    }
  },
  COS {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      b.addTo(b.u, w, t.cos, t.cosh);
      b.addTo(b.v, -w, t.sin, t.sinh);
    }
  },
  TAN {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      double[] factor = t.inverseNorm(t.cos);
      b.addTo(b.u, w, factor, b.product(t.sin, t.cos));
      b.addTo(b.v, w, factor, b.product(t.sinh, t.cosh));
    }
  },
  SEC {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      double[] factor = t.inverseNorm(t.cos);
      b.addTo(b.u, w, factor, b.product(t.cos, t.cosh));
      b.addTo(b.v, w, factor, b.product(t.sin, t.sinh));
    }
  },
  CSC {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      double[] factor = t.inverseNorm(t.sin);
      b.addTo(b.u, w, factor, b.product(t.sin, t.cosh));
      b.addTo(b.v, -w, factor, b.product(t.cos, t.sinh));
    }
  },
  COT {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.x, b.y);
      double[] factor = t.inverseNorm(t.sin);
      b.addTo(b.u, w, factor, b.product(t.sin, t.cos));
      b.addTo(b.v, -w, factor, b.product(t.sinh, t.cosh));
    }
  },
  SINH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      b.addTo(b.u, w, t.sinh, t.cos);
      b.addTo(b.v, w, t.cosh, t.sin);
    }
  },
  COSH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      b.addTo(b.u, w, t.cosh, t.cos);
      b.addTo(b.v, w, t.sinh, t.sin);
    }
  },
  TANH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      double[] factor = t.inverseNorm(t.cos);
      b.addTo(b.u, w, factor, b.product(t.sinh, t.cosh));
      b.addTo(b.v, w, factor, b.product(t.sin, t.cos));
    }
  },
  SECH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      double[] factor = t.inverseNorm(t.cos);
      b.addTo(b.u, w, factor, b.product(t.cos, t.cosh));
      b.addTo(b.v, -w, factor, b.product(t.sin, t.sinh));
    }
  },
  CSCH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      double[] factor = t.inverseNorm(t.sin);
      b.addTo(b.u, w, factor, b.product(t.sinh, t.cos));
      b.addTo(b.v, -w, factor, b.product(t.cosh, t.sin));
    }
  },
  /** The conjugate of the true coth, as flames have it. */
  COTH {
    @Override
    public void add(Batch b, double w, double[] p) {
      Parts t = new Parts(b, b.y, b.x);
      double[] factor = t.inverseNorm(t.sin);
      b.addTo(b.u, w, factor, b.product(t.sinh, t.cosh));
      b.addTo(b.v, w, factor, b.product(t.sin, t.cos));
    }
  };

  /** The sine and cosine of one coordinate, and the hyperbolic ones of the other. */
  private static final class Parts {
    private static final Affine2 HALF_DIFFERENCE_AND_SUM = new Affine2(0.5, -0.5, 0.5, 0.5, 0, 0);

    final double[] sin;
    final double[] cos;
    final double[] sinh;
    final double[] cosh;
    private final Batch batch;

    Parts(Batch b, double[] circular, double[] hyperbolic) {
      batch = b;
      sin = b.sin(1, circular);
      cos = b.cos(1, circular);
      double[] grown = b.exp(1, hyperbolic);
      sinh = b.scratch();
      cosh = b.scratch();
      Batch.transform(HALF_DIFFERENCE_AND_SUM, grown, b.inverse(grown, 0), sinh, cosh, b.size);
    }

    /** 1 / |f|² for the complex sine or cosine f that goes with this real one. */
    double[] inverseNorm(double[] circular) {
      return batch.inverse(
          batch.sum(batch.product(circular, circular), 1, batch.product(sinh, sinh)), 0);
    }
  }
}
