package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.log;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.remainder;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;

/**
 * Blurs that begin at some distance from a centre and grow beyond it. Each has several kinds of
 * blur, and moves the colour coordinate too.
 */
enum FalloffVariation implements Variation {
  FALLOFF("scatter=1 mindist=0.5 mul_x=1 mul_y=1 mul_z x0 y0 z0 invert type boxpow=2") {
    @Override
    public void add(Batch b, double w, double[] p) {
      Blur blur =
          new Blur(p[9] == 0 ? Kind.BOX : Kind.RADIAL, new double[] {p[2], p[3], p[4], 0}, true);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double distance = sqrt(square(x - p[5], y - p[6], z - p[7]));
        double spread = spread(distance, p[8], p[1], p[0]);
        if (p[9] < 2) {
          blur.add(b, i, w, spread);
        } else {
          b.u[i] += towardsGrid(b, w, x, p[2], spread, p[10]);
          b.v[i] += towardsGrid(b, w, y, p[3], spread, p[10]);
          b.h[i] += towardsGrid(b, w, z, p[4], spread, p[10]);
        }
      }
    }

    @Override
    public String unsupported(double[] p) {
      // The radial kind would take its radius from the centre but its angles from the origin.
      return p[9] == 1 && square(p[5], p[6], p[7]) != 0 ? "type" : "";
    }
  },
  FALLOFF2("scatter=1 mindist=0.5 mul_x=1 mul_y=1 mul_z mul_c x0 y0 z0 invert type") {
    @Override
    public void add(Batch b, double w, double[] p) {
      Kind kind = p[10] < 1 ? Kind.BOX : p[10] < 2 ? Kind.RADIAL : Kind.ROUND;
      // Only Fractorium scatters to both sides.
      Blur blur = new Blur(kind, Arrays.copyOfRange(p, 2, 6), b.program == Program.FRACTORIUM);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double distance = sqrt(square(x - p[6], y - p[7], z - p[8]));
        blur.add(b, i, w, spread(distance, p[9], p[1], p[0]));
      }
    }
  },
  FALLOFF3(
      "blur_type blur_shape blur_strength=1 min_distance=0.5 invert_distance mul_x=1"
          + " mul_y=1 mul_z mul_c center_x center_y center_z alpha") {
    @Override
    public void add(Batch b, double w, double[] p) {
      Kind kind = p[0] < 1 ? Kind.ROUND : p[0] < 2 ? Kind.RADIAL : Kind.LOGARITHMIC;
      Blur blur = new Blur(kind, Arrays.copyOfRange(p, 5, 9), true);
      for (int i = 0; i < b.size; i++) {
        double x = b.x[i];
        double y = b.y[i];
        double z = b.z[i];
        double dx = abs(x - p[9]);
        double dy = abs(y - p[10]);
        double dz = abs(z - p[11]);
        double distance = p[1] == 0 ? sqrt(square(dx, dy, dz)) : max(dx, max(dy, dz));
        double spread = spread(distance, p[4], p[3], p[2]);
        blur.add(
            b,
            i,
            w,
            kind == Kind.LOGARITHMIC ? spread + p[12] * (logGain(spread) - spread) : spread);
      }
    }
  };

  private final String parameters;

  FalloffVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  @Override
  public Depth depth() {
    return Depth.MIXES;
  }

  @Override
  public boolean colours() {
    return true;
  }

  private static double spread(double distance, double invert, double start, double strength) {
    return max(0, 0.04 * strength * ((invert == 0 ? distance : max(0, 1 - distance)) - start));
  }

  /** Draws a coordinate towards the number of its cell, in a grid that coarsens with the spread. */
  private static double towardsGrid(
      Batch b, double w, double value, double factor, double spread, double power) {
    double cell = min(spread, 0.9) + 0.1;
    double random = b.random() - 0.5;
    double pull = w * (floor(value / cell) + cell * random - value);
    double noise = (random < 0 && power % 2 != 0 ? -1 : 1) * pow(abs(random), power) / cell;
    return w * value + factor * spread * (pull + noise);
  }

  private static double logGain(double value) {
    return value <= 0 ? 0 : (Math.E + 1 + log(value)) / 4;
  }

  private enum Kind {
    /** Even in x, y and z. */
    BOX,
    /** Even in the radius, longitude and latitude. */
    RADIAL,
    /** A random length in a direction that also spreads with the distance. */
    ROUND,
    /** Like a box with its middle left out. */
    LOGARITHMIC
  }

  /** One kind of blur, with its factors on three coordinates and the colour. */
  private static final class Blur {
    private final Kind kind;
    private final double[] factors;
    private final boolean centred;

    Blur(Kind kind, double[] factors, boolean centred) {
      this.kind = kind;
      this.factors = factors;
      this.centred = centred;
    }

    void add(Batch b, int i, double w, double spread) {
      if (kind == Kind.RADIAL) {
        addRadial(b, i, w, spread);
      } else if (kind == Kind.ROUND) {
        double reach = w * spread * draw(b);
        double tilt = TAU * spread * draw(b);
        double turn = PI * spread * draw(b);
        b.add(i, w, b.x[i], b.y[i], b.z[i]);
        b.add(i, reach * cos(tilt), factors[0] * cos(turn), factors[1] * sin(turn));
        b.h[i] += reach * factors[2] * sin(tilt);
      } else {
        b.add(i, w, b.x[i], b.y[i], b.z[i]);
        b.add(i, w * spread, step(b, 0), step(b, 1), step(b, 2));
      }
      if (factors[3] != 0) {
        b.recolour(i, abs(remainder(b.colour(i) + spread * step(b, 3), 1)));
      }
    }

    private void addRadial(Batch b, int i, double w, double spread) {
      double reach = sqrt(square(b.x[i], b.y[i], b.z[i])) + spread * step(b, 0);
      double longitude = atan2(b.y[i], b.x[i]) + spread * step(b, 1);
      double latitude = atan2(b.z[i], length(b.x[i], b.y[i])) + spread * step(b, 2);
      b.addPolar(i, w * reach * cos(latitude), longitude);
      b.h[i] += w * (centred ? reach : 1) * sin(latitude);
    }

    private double draw(Batch b) {
      return b.random() - (centred ? 0.5 : 0);
    }

    private double step(Batch b, int axis) {
      double random = draw(b);
      return kind == Kind.LOGARITHMIC
          ? logGain(factors[axis]) * copySign(1 + log(1 + abs(random)), random) / Math.E
          : factors[axis] * random;
    }
  }
}
