package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.clamp;
import static fractallab.flame.variation.FastMath.remainder;
import static java.lang.Math.PI;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.rint;

/**
 * Variations that give a point one of its mirror images or turns at random, mostly as a post stage.
 */
enum SymmetryVariation implements PointVariation {
  MIRROR_X(Depth.SETS, "") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      replace(b, i, b.randomSign() * x, y, b.z[i]);
    }
  },
  MIRROR_Y(Depth.SETS, "") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      replace(b, i, x, b.randomSign() * y, b.z[i]);
    }
  },
  MIRROR_Z(Depth.SETS, "") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      replace(b, i, x, y, b.randomSign() * b.z[i]);
    }
  },
  MIRROR_WF(
      Depth.SETS,
      "xaxis=1 yaxis zaxis xshift yshift zshift xscale=1 yscale=1 xcolorshift"
          + " ycolorshift zcolorshift") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      replace(b, i, x, y, b.z[i]);
      if (p[0] > 0 && b.randomSign() > 0) {
        replace(b, i, p[6] * (-b.u[i] - p[3]), p[7] * b.v[i], b.h[i]);
        shiftColour(b, i, p[8]);
      }
      if (p[1] > 0 && b.randomSign() > 0) {
        replace(b, i, p[6] * b.u[i], p[7] * (-b.v[i] - p[4]), b.h[i]);
        shiftColour(b, i, p[9]);
      }
      if (p[2] > 0 && b.randomSign() > 0) {
        b.h[i] = -b.h[i] - p[5];
        shiftColour(b, i, p[10]);
      }
    }
  },
  /** Two mirror images, the weight apart, each tilted by so many degrees. */
  AXIS_SYMMETRY_WF(
      Depth.MIXES,
      "axis centre_x=0.25 centre_y=0.5 centre_z=0.5 rotation=30 x1colorshift"
          + " y1colorshift z1colorshift x2colorshift y2colorshift z2colorshift") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      int axis = (int) clamp(rint(p[0]), 0, 2);
      double side = b.randomSign();
      double dx = axis == 0 ? side * (x - p[1] + w / 2) : x - p[1];
      double other = axis == 2 ? b.z[i] - p[3] : y - p[2];
      other = axis == 0 ? other : side * (other + w / 2);
      replace(b, i, p[1], axis == 2 && p[4] == 0 ? p[3] : p[2], b.z[i]);
      b.addTurned(i, 1, dx, other, -side * p[4] * (PI / 180));
      if (axis == 2) {
        replace(b, i, b.u[i], y, b.v[i]);
      }
      shiftColour(b, i, p[(side > 0 ? 5 : 8) + axis]);
    }
  },
  POINT_SYMMETRY_WF(Depth.SETS, "centre_x=0.25 centre_y=0.5 order=3 colorshift") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double order = max(1, rint(p[2]));
      double copy = floor(order * b.random());
      replace(b, i, p[0], p[1], b.z[i]);
      b.addTurned(i, w, x - p[0], y - p[1], -TAU * copy / order);
      shiftColour(b, i, copy * p[3]);
    }
  };

  private final Depth depth;
  private final String parameters;

  SymmetryVariation(Depth depth, String parameters) {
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

  @Override
  public boolean colours() {
    return parameters.contains("colorshift");
  }

  private static void replace(Batch b, int i, double x, double y, double z) {
    b.u[i] = x;
    b.v[i] = y;
    b.h[i] = z;
  }

  private static void shiftColour(Batch b, int i, double shift) {
    if (shift != 0) {
      b.recolour(i, remainder(b.colour(i) + shift, 1));
    }
  }
}
