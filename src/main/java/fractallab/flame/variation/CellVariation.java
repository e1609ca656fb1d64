package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.square;
import static fractallab.flame.variation.FastMath.trunc;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;

/** Variations that act within the cells of a square grid, or repeat a strip. */
enum CellVariation implements Variation {
  /** A twisted lens in each cell. Its three names differ in what the gain is measured by. */
  BWRAPS("cellsize=1 space gain=1 inner_twist outer_twist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double radius = p[0] / (2 + 2 * p[1] * p[1]);
      lenses(b, w, p, b.program == Program.APOPHYSIS ? radius + 1e-6 : 1);
    }
  },
  BWRAPS2("cellsize=1 space gain=2 inner_twist outer_twist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      lenses(b, w, p, b.program == Program.FRACTORIUM ? 1 : p[0]);
    }
  },
  BWRAPS7("cellsize=1 space gain=2 inner_twist outer_twist") {
    @Override
    public void add(Batch b, double w, double[] p) {
      lenses(b, w, p, 1);
    }
  },
  /** A logarithmic spiral in the circle of each cell. */
  GNARLY("cellsize=1 twist=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double dx = offset(x, p[0]);
        double dy = offset(y, p[0]);
        double share = 4 * square(dx, dy) / (p[0] * p[0]);
        b.add(i, w, x - dx, y - dy);
        b.addTurned(i, w, dx, dy, share <= 1 ? -p[1] * log(share) : 0);
      }
    }
  },
  /** The two colours of a chessboard move in opposite directions. */
  CHECKS("x=3 y=3 size=1 rnd=0.5") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double forward = b.program.followsJwildfire() ? 0.5 : 0;
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double noise = p[3] * b.random();
        if (fraction((rint(x / p[2]) + rint(y / p[2])) / 2) == forward) {
          b.add(i, w, x + p[0], y + p[1] + noise);
        } else {
          b.add(i, w, x - p[0] + noise, y - p[1]);
        }
      }
    }
  },
  /** Each strip shrinks about its middle. */
  SHREDLIN("xdistance=1 xwidth=0.5 ydistance=1 ywidth=0.5") {
    @Override
    public void add(Batch b, double w, double[] p) {
      if (b.program.followsJwildfire()) {
        b.clearPlane();
      }
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.add(i, w, x - (1 - p[1]) * offset(x, p[0]), y - (1 - p[3]) * offset(y, p[2]));
      }
    }
  },
  /** Boarders, with the shrinking, the border's place and its share as parameters. */
  BOARDERS2("c=0.4 left=0.65 right=0.35") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double shrink = abs(p[0]);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double dx = x - rint(x);
        double dy = y - rint(y);
        boolean border = b.random() < shrink * (1 + abs(p[2]));
        double k = shrink * (border ? 1 + abs(p[1]) / max(abs(dx), abs(dy)) : 1) - 1;
        b.add(i, w, x + k * dx, y + k * dy);
      }
    }
  },
  /** Moves a point by one width towards the middle, the likelier the farther out it lies. */
  TILE_HLP("width=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        boolean moves = cos(PI * (x / p[0] - copySign(trunc(x / p[0]), 1))) < 2 * b.random() - 1;
        b.add(i, w, moves ? x - (x / p[0] > 0 ? p[0] : -p[0]) : x, y);
      }
    }
  },
  /** Moves a point by a whole number that falls off exponentially. */
  TILE_LOG("spread=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        b.add(i, w, x + b.randomSign() * rint(p[0] * log(1 - b.random())), y);
      }
    }
  };

  private final String parameters;

  CellVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** How far a value lies from the middle of its cell; 0 if the cells have no size. */
  private static double offset(double value, double size) {
    return size == 0 ? 0 : value - size * (floor(value / size) + 0.5);
  }

  private static void lenses(Batch b, double w, double[] p, double gainUnit) {
    double size = p[0];
    double radius = size / (2 + 2 * p[1] * p[1]);
    double gain = p[2] * p[2] / gainUnit + 1e-6;
    double rim = gain * radius;
    double scale = rim > 2 ? rim : 1 + rim * rim / 4;
    for (int i = 0; i < b.size; i++) {
      double dx = offset(b.x[i], size);
      double dy = offset(b.y[i], size);
      double s = square(dx, dy);
      b.add(i, w, b.x[i], b.y[i]);
      if (s < radius * radius) {
        double k = scale / (1 + gain * gain * s / 4);
        double share = k * k * s / (radius * radius);
        b.add(i, -w, dx, dy);
        b.addTurned(i, w * k, dx, dy, -p[3] - share * (p[4] - p[3]));
      }
    }
  }
}
