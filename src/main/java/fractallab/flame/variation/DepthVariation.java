package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.clamp;
import static fractallab.flame.variation.FastMath.pow;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.min;

/** Variations that set z, or turn space rigidly. The weight of a rotation counts quarter turns. */
public enum DepthVariation implements Variation {
  /** It acts after the sum, and gives a z of 0. */
  FLATTEN(Depth.ONLY, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.clear(b.h);
    }
  },
  ZTRANSLATE(Depth.ONLY, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.shift(b.h, w);
    }
  },
  ZSCALE(Depth.ONLY, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.h, w, b.z);
    }
  },
  ZCONE(Depth.ONLY, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.h, w, b.radius());
    }
  },
  ZBLUR(Depth.ONLY, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      b.addTo(b.h, w, b.bell());
    }
  },
  ROTATE_X(Depth.MIXES, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      rotate(b, w, new double[][] {b.x, b.z, b.y}, new double[][] {b.u, b.h, b.v});
    }
  },
  ROTATE_Y(Depth.MIXES, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      rotate(b, w, new double[][] {b.y, b.x, b.z}, new double[][] {b.v, b.u, b.h});
    }
  },
  ROTATE_Z(Depth.SETS, "") {
    @Override
    public void add(Batch b, double w, double[] p) {
      rotate(b, w, new double[][] {b.z, b.y, b.x}, new double[][] {b.h, b.v, b.u});
    }
  },
  /** Scales, shears, turns about x, y and z by degrees, and shifts. */
  AFFINE3D(
      Depth.MIXES,
      "translateX translateY translateZ scaleX=1 scaleY=1 scaleZ=1 rotateX rotateY"
          + " rotateZ shearXY shearXZ shearYX shearYZ shearZX shearZY") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] xs = b.scratch();
      double[] ys = b.scratch();
      double[] zs = b.scratch();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        xs[i] = p[3] * x + p[9] * p[4] * y + p[10] * p[5] * z;
        ys[i] = p[11] * p[3] * x + p[4] * y + p[12] * p[5] * z;
        zs[i] = p[13] * p[3] * x + p[14] * p[4] * y + p[5] * z;
      }
      b.turn(ys, zs, p[6] * (PI / 180));
      b.turn(zs, xs, p[7] * (PI / 180));
      b.turn(xs, ys, p[8] * (PI / 180));
      for (int i = 0; i < b.size; i++) {
        b.add(i, w, xs[i] + p[0], ys[i] + p[1], zs[i] + p[2]);
      }
    }
  },
  /** The point before the post stage, plus the present one times a power of its |z|. */
  DEPTH(Depth.MIXES, "power=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double k = z == 0 ? 0 : pow(abs(z), p[0]);
        b.add(i, w, b.start(0)[i] + k * x, b.start(1)[i] + k * y, b.start(2)[i] + k * z);
      }
    }
  },
  /** Takes z, or a factor on z, from the colour coordinate. */
  DC_ZTRANSL(Depth.SETS, "x0 x1=1 factor=1 overwrite=1 clamp") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double low = min(p[0], p[1]);
      double slope = p[2] / (abs(p[1] - p[0]) + TINY);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double height = slope * (b.colour(i) - low);
        height = p[4] == 0 ? height : clamp(height, 0, 1);
        b.add(i, w, x, y, p[3] == 0 ? height * z : height);
      }
    }
  };

  private final Depth depth;
  private final String parameters;

  DepthVariation(Depth depth, String parameters) {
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

  /** Keeps the first coordinate, and turns the second towards the third. */
  private static void rotate(Batch b, double quarters, double[][] from, double[][] to) {
    double[] first = b.copy(from[1]);
    double[] second = b.copy(from[2]);
    b.turn(first, second, quarters * (PI / 2));
    System.arraycopy(from[0], 0, to[0], 0, b.size);
    b.addTo(to[1], 1, first);
    b.addTo(to[2], 1, second);
  }
}
