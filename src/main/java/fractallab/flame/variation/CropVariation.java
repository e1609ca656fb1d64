package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.clamp;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.rint;

import java.util.stream.IntStream;

/**
 * Variations that keep what lies within a shape, and move the rest to its edge or to the origin.
 */
enum CropVariation implements Variation {
  CROP("left=-1 top=-1 right=1 bottom=1 scatter_area zero") {
    @Override
    public void add(Batch b, double w, double[] p) {
      if (b.program.followsJwildfire()) {
        b.clearPlane();
      }
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double across = confined(b, x, min(p[0], p[2]), max(p[0], p[2]), p[4]);
        double down = confined(b, y, min(p[1], p[3]), max(p[1], p[3]), p[4]);
        boolean dropped = p[5] != 0 && (across != x || down != y);
        b.hidden[i] = dropped ? 1 : 0;
        b.add(i, dropped ? 0 : w, across, down);
      }
    }

    @Override
    public boolean hides(double[] p) {
      return p[5] != 0;
    }
  },
  CIRCLECROP("radius=1 x y scatter_area zero=1") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double scatter = clamp(p[3], -1, 1) / 2;
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double r = length(x - p[1], y - p[2]);
        boolean dropped = r > p[0] && p[4] >= 1;
        b.hidden[i] = dropped ? 1 : 0;
        if (dropped) {
          b.u[i] = 0;
          b.v[i] = 0;
        } else {
          b.add(i, r > p[0] ? w * (p[0] + scatter * b.random()) / r : w, x - p[1], y - p[2]);
          b.add(i, 1, p[1], p[2]);
        }
      }
    }

    @Override
    public boolean hides(double[] p) {
      return p[4] >= 1;
    }
  },
  /** A regular polygon; with a negative number of sides, its outside is kept. */
  CROPN("power=5 radius=1 scatterdist zero") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double sector = TAU / max(2, abs(p[0]));
      double[] phi = b.angle();
      double[] r = b.radius();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double edge = p[1] / cos(sector * fromApothem(phi[i], sector));
        if ((r[i] > edge) != (p[0] > 0)) {
          b.add(i, w, x, y);
        } else if (p[3] != 1) {
          b.add(i, w * (edge + p[2] * b.random() / 2) / r[i], x, y);
        }
      }
    }
  },
  BCIRCLE("scale=1 borderwidth") {
    @Override
    public void add(Batch b, double w, double[] p) {
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double r = abs(p[0]) * length(x, y);
        double k = r <= 1 ? 1 : p[1] == 0 ? 0 : (1 + 0.2 * abs(p[1]) * b.random()) / r;
        b.add(i, w * k * p[0], x, y);
      }
    }
  },
  /** Turns circles about the origin into rounded polygons. */
  SMARTSHAPE("power=4 roundstr roundwidth=1 distortion=1 compensation") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double sides = max(2, p[0]);
      double sector = TAU / sides;
      double[] phi = b.angle();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double offset = (phi[i] + PI) / sector - rint((phi[i] + PI) / sector);
        double even = atan2(2 * offset * sin(sector / 2), cos(sector / 2)) / sector;
        double moved = p[4] > 0 && p[3] >= 1 ? even : offset;
        double k = polygon(abs(moved), sides, p[1], p[2], p[3]);
        b.addTurned(i, w * k, x, y, sector * (moved - offset));
      }
    }
  },
  /**
   * A rounded polygon, or a sector if the power is below 2. What is cropped goes to the origin in
   * mode 0 and to the edge in mode 1, is only turned in mode -1, and in mode 2 takes the place and
   * colour of a point that was kept.
   */
  SMARTCROP(
      "power=4 radius=1 roundstr roundwidth=1 distortion=1 edge scatter offset"
          + " rotation cropmode=1 static=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      double[] cropped = b.scratch();
      double[] phi = b.angle();
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        boolean out =
            abs(p[0]) < 2 ? cropToSector(b, i, w, phi[i], p) : cropToPolygon(b, i, w, phi[i], p);
        cropped[i] = out ? 1 : 0;
        b.add(i, out ? 0 : w, x, y);
      }
      b.addTo(b.h, w, b.z);
      if (p[MODE] == 2) {
        repeatKept(b, cropped, b.memory(p));
      }
    }

    @Override
    public Depth depth() {
      return Depth.SETS;
    }

    @Override
    public String unsupported(double[] p) {
      return p[MODE + 1] == 2 ? "" : "static";
    }
  };

  /** Where the cropmode is among smartcrop's parameters. */
  private static final int MODE = 9;

  private final String parameters;

  CropVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  /** A value, or if it is beyond a limit, one that lies a random way inside that limit. */
  private static double confined(Batch b, double value, double low, double high, double scatter) {
    if (value >= low && value <= high) {
      return value;
    }
    double inward = scatter * (high - low) / 2 * b.random();
    return value < low ? low + inward : high - inward;
  }

  /**
   * The share of a sector, up to a half, between a direction and the middle of the nearest side.
   */
  private static double fromApothem(double phi, double sector) {
    return abs((phi + PI) / sector - rint((phi + PI) / sector));
  }

  /** The distance to a polygon's edge, whose corners are rounded with a strength and a width. */
  private static double polygon(
      double share, double sides, double strength, double width, double power) {
    double rounding =
        strength == 0 ? 0 : pow(2 * share, width) * 2 * strength / (sides * sin(PI / sides));
    double distance = abs((1 - rounding) / cos(TAU * share / sides) + rounding);
    return power == 1 ? distance : pow(distance, power);
  }

  /** Returns whether a point is cropped, and if so adds where its mode sends it. */
  private static boolean cropToPolygon(Batch b, int i, double w, double phi, double[] p) {
    double sector = TAU / abs(p[0]);
    double shape = polygon(fromApothem(phi, sector), abs(p[0]), p[2], p[3], p[4]);
    double edge = shape * (abs(p[1]) + p[5] * (b.random() - 0.5));
    double r = length(b.x[i], b.y[i]);
    boolean cropped = (r > edge) == ((p[0] > 0) == (p[1] > 0));
    if (cropped && abs(p[MODE]) == 1) {
      double reach = p[MODE] < 0 ? r : edge + shape * (p[6] * b.random() + p[7]);
      b.addPolar(i, w * reach, phi + p[8] * sector);
    } else if (cropped && p[MODE] == 0 && b.program == Program.JWILDFIRE) {
      b.addPolar(i, w * shape * (p[6] * b.random() + p[7]), phi);
    }
    return cropped;
  }

  private static boolean cropToSector(Batch b, int i, double w, double phi, double[] p) {
    double width = PI * abs(p[0]);
    double fray = p[5] * (b.random() - 0.5);
    boolean cropped = (TAU * fraction(phi / TAU + fray) > width) == ((p[0] > 0) == (p[1] > 0));
    if (cropped && p[MODE] != 2) {
      double beyond = PI * (p[6] * b.random() + p[7] + fray);
      b.addPolar(i, w * length(b.x[i], b.y[i]), b.randomSign() > 0 ? width + beyond : -beyond);
    }
    return cropped;
  }

  /**
   * Replaces each cropped point by a random one that was kept. The memory stands in where a batch
   * has none.
   */
  private static void repeatKept(Batch b, double[] cropped, double[] memory) {
    int[] kept = IntStream.range(0, b.size).filter(i -> cropped[i] == 0).toArray();
    for (int i = 0; i < b.size; i++) {
      if (kept.length > 0) {
        int other = kept[(int) (kept.length * b.random())];
        memory[0] = b.u[other];
        memory[1] = b.v[other];
        memory[2] = b.colour(other);
      }
      if (cropped[i] != 0) {
        b.add(i, 1, memory[0], memory[1]);
        b.recolour(i, memory[2]);
      }
    }
  }
}
