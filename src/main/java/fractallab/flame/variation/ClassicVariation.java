package fractallab.flame.variation;

/** The older table that courses teach, wherever it differs from today's variation of that name. */
enum ClassicVariation implements Variation {
  CLASSIC_SWIRL {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTurned(w, b.cos(1, b.radius()), b.sin(1, b.radius()));
    }
  },
  /** (r cos 2φ, r sin 2φ), which today's form equals. */
  CLASSIC_HORSESHOE {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.HORSESHOE.add(b, w, p);
    }
  },
  CLASSIC_POLAR {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.unroll(b, w, b.angle());
    }
  },
  CLASSIC_HANDKERCHIEF {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.drape(b, w, b.angle());
    }
  },
  CLASSIC_HEART {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.curlUp(b, w, b.angle());
    }
  },
  CLASSIC_DISC {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.wind(b, w, b.angle());
    }
  },
  CLASSIC_SPIRAL {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.coil(b, w, b.x, b.y);
    }
  },
  CLASSIC_HYPERBOLIC {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, w, b.y, b.inverse(b.square(), TINY * TINY));
      b.addTo(b.v, w, b.x);
    }
  },
  CLASSIC_DIAMOND {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.facet(b, w, b.y, b.x);
    }
  },
  CLASSIC_EX {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] r = b.radius();
      double[] sin = b.sin(1, b.sum(b.angle(), 1, r));
      double[] cos = b.cos(1, b.sum(b.angle(), -1, r));
      b.addScaled(w, r, OriginalVariation.cube(b, sin), OriginalVariation.cube(b, cos));
    }
  },
  CLASSIC_JULIA {
    @Override
    public void add(Batch b, double w, double[] p) {
      OriginalVariation.halve(b, w, b.angle());
    }
  },
  CLASSIC_FISHEYE {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addScaled(2 * w, b.product(b.radius(), b.inverse(b.radius(), 1)));
    }
  };
}
