package fractallab.flame.variation;

/**
 * The array loops that all variations share. The JIT compiler vectorises a loop with one sine in it
 * but not one with two, and that is four times as slow; so each function has a loop of its own.
 */
enum ArrayLoop {
  SIN {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = FastMath.sin(k * a[i]);
      }
    }
  },
  COS {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = FastMath.cos(k * a[i]);
      }
    }
  },
  EXP {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = FastMath.exp(k * a[i]);
      }
    }
  },
  LOG {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = FastMath.log(Math.abs(a[i]));
      }
    }
  },
  SIGN {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = 2 * FastMath.step(a[i]) - 1;
      }
    }
  },
  SUM {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = a[i] + k * b[i];
      }
    }
  },
  PRODUCT {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = a[i] * b[i];
      }
    }
  },
  ADD_PRODUCT {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] += k * a[i] * b[i];
      }
    }
  },
  INVERSE {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = 1 / (a[i] + k);
      }
    }
  },
  SQUARE {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = a[i] * a[i] + b[i] * b[i];
      }
    }
  },
  RADIUS {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        out[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
      }
    }
  },
  /**
   * The angle of (b, a). That of (|b|, |a|) is π/4 plus an arctangent in [-1, 1], and the signs
   * then pick the quadrant with no branch.
   */
  ATAN2 {
    @Override
    void run(double k, double[] a, double[] b, double[] out, int size) {
      for (int i = 0; i < size; i++) {
        double across = Math.abs(b[i]) + NUDGE;
        out[i] = (Math.abs(a[i]) - across) / (Math.abs(a[i]) + across);
      }
      for (int i = 0; i < size; i++) {
        out[i] = Math.PI / 4 - FastMath.atan(out[i]);
      }
      for (int i = 0; i < size; i++) {
        double across = b[i] + NUDGE;
        double up = a[i] + NUDGE;
        out[i] = up / Math.abs(up) * (Math.PI / 2 - across / Math.abs(across) * out[i]);
      }
    }
  };

  /** Keeps a coordinate off 0, where it has no sign. */
  private static final double NUDGE = 1e-150;

  abstract void run(double k, double[] a, double[] b, double[] out, int size);
}
