package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.step;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

/** Variations that cut the plane along the axes or a grid, and move the pieces. */
enum PiecewiseVariation implements Variation {
  RECTANGLES("x=1 y=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, mirroredInCells(b, b.x, p[0]), mirroredInCells(b, b.y, p[1]));
    }
  },
  BENT2("x=1 y=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, stretchedBelowZero(b, b.x, p[0]), stretchedBelowZero(b, b.y, p[1]));
    }
  },
  /** Each unit cell shrinks to its middle, or three times in four goes to its own border. */
  BOARDERS {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] random = b.uniform();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i] - Math.rint(b.x[i]);
        double y = b.y[i] - Math.rint(b.y[i]);
        double shrink = 0.5 - 0.25 * step(0.75 - random[i]) / Math.max(abs(x), abs(y));
        b.u[i] += w * (b.x[i] - shrink * x);
        b.v[i] += w * (b.y[i] - shrink * y);
      }
    }
  },
  CELL("size=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, w, interleaved(b, b.x, p[0]));
      b.addTo(b.v, -w, interleaved(b, b.y, p[0]));
    }
  },
  MODULUS("x y") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        b.u[i] += w * wrapped(b.x[i], p[0]);
        b.v[i] += w * wrapped(b.y[i], p[1]);
      }
    }
  },
  SEPARATION("x y xinside yinside") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.add(w, b.sum(parted(b, b.x, p[0]), -p[2], b.x), b.sum(parted(b, b.y, p[1]), -p[3], b.y));
    }
  },
  SPLIT("xsize ysize") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.u, w, b.x, b.sign(b.cos(PI * p[1], b.y)));
      b.addTo(b.v, w, b.y, b.sign(b.cos(PI * p[0], b.x)));
    }
  },
  SPLITS("x y | lshear rshear ushear dshear") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double xGap = p[0];
      double yGap = p[1];
      for (int i = 0; i < b.size; i++) {
        b.u[i] += w * (b.x[i] + xGap * (1 - 2 * step(-b.x[i])));
      }
      for (int i = 0; i < b.size; i++) {
        b.v[i] += w * (b.y[i] + yGap * (1 - 2 * step(-b.y[i])));
      }
      if (p[2] != 0 || p[3] != 0 || p[4] != 0 || p[5] != 0) {
        for (int i = 0; i < b.size; i++) {
          b.add(i, w, b.y[i] >= 0 ? p[4] : -p[5], b.x[i] >= 0 ? p[3] : -p[2]);
        }
      }
    }
  },
  STRIPES("space warp") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] offset = b.scratch();
      for (int i = 0; i < b.size; i++) {
        offset[i] = b.x[i] - floor(b.x[i] + 0.5);
      }
      b.add(w, b.sum(b.x, -p[0], offset), b.sum(b.y, p[1], b.product(offset, offset)));
    }
  };

  private final String parameters;

  PiecewiseVariation() {
    this("");
  }

  PiecewiseVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  private static double[] mirroredInCells(Batch b, double[] values, double size) {
    if (size == 0) {
      return values;
    }
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      result[i] = (2 * floor(values[i] / size) + 1) * size - values[i];
    }
    return result;
  }

  private static double[] stretchedBelowZero(Batch b, double[] values, double factor) {
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      result[i] = values[i] + 0.5 * (factor - 1) * (values[i] - abs(values[i]));
    }
    return result;
  }

  /** Moves the cells 0, 1, 2 to 0, 2, 4 and the cells -1, -2, -3 to 1, 3, 5. */
  private static double[] interleaved(Batch b, double[] values, double size) {
    if (size == 0) {
      return values;
    }
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      double cell = floor(values[i] / size);
      result[i] = values[i] + size * (abs(2 * cell + 0.5) - 0.5 - cell);
    }
    return result;
  }

  /** Pushes the values away from 0, to leave a gap on either side. */
  private static double[] parted(Batch b, double[] values, double gap) {
    double[] result = b.sign(values);
    for (int i = 0; i < b.size; i++) {
      result[i] *= sqrt(values[i] * values[i] + gap * gap);
    }
    return result;
  }

  /** The value brought into [-limit, limit] by whole periods. */
  private static double wrapped(double value, double limit) {
    if (value > limit) {
      return remainder(value + limit, 2 * limit) - limit;
    }
    return value < -limit ? limit - remainder(limit - value, 2 * limit) : value;
  }
}
