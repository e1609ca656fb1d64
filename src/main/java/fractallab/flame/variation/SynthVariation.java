package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.acos;
import static fractallab.flame.variation.FastMath.atan2;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.length;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/**
 * A synthesiser: up to five waves are layered into one function, and the mode says which coordinate
 * of which simple variation it scales or shifts. The modes from 1001 on are not built.
 */
enum SynthVariation implements PointVariation {
  SYNTH;

  private static final int BASE = 0;
  private static final int MODE = 1;
  private static final int POWER = 2;
  private static final int MIX = 3;
  private static final int SMOOTH = 4;
  private static final int FIRST_WAVE = 5;

  /** A wave's numbers: its amplitude, shape, skew, frequency, phase and way of layering. */
  private static final int WAVE = 6;

  private static final int LAST_MODE = 19;

  @Override
  public String parameters() {
    StringBuilder list = new StringBuilder("a=1 mode=3 power=-2 mix=1 smooth");
    for (char wave = 'b'; wave <= 'f'; wave++) {
      list.append(" # #_type #_skew #_frq=1 #_phs #_layer".replace('#', wave));
    }
    return list.toString();
  }

  @Override
  public String unsupported(double[] p) {
    return p[MODE] >= 0 && p[MODE] <= LAST_MODE ? "" : "mode";
  }

  @Override
  public void add(Batch b, int i, double x, double y, double w, double[] p) {
    int mode = (int) p[MODE];
    if ((mode >= 2 && mode <= 4) || mode == 12 || mode == 13) {
      addBlur(b, i, w, p);
    } else if ((mode >= 6 && mode <= 11) || mode == 17 || mode == 18) {
      b.add(
          i,
          w,
          moved(x, y, mode == 7 || mode == 10 || mode == 17, p),
          moved(y, x, mode == 6 || mode == 9, p));
    } else if (mode >= 14 && mode <= 16) {
      double reach = pow(square(x, y), p[POWER] / 2);
      double shift = value(reach, p) - 1;
      if (mode == 15) {
        b.add(i, w, x + shift * y / length(x, y), y - shift * x / length(x, y));
      } else {
        b.addPolar(i, w * (mode == 14 ? reach : length(x, y)), atan2(y, x) - shift);
      }
    } else {
      b.addPolar(i, w * radius(length(x, y), value(atan2(x, y), p), p), atan2(y, x));
    }
  }

  /** The modes that scale the radius by the function of the angle. */
  private static double radius(double r, double factor, double[] p) {
    switch ((int) p[MODE]) {
      case 0:
        return scaled(pow(r, p[POWER] + 1), factor, p);
      case 1:
        return scaled(r / (1 + r * r / 4), factor, p);
      case LAST_MODE:
        return pow(scaled(r, factor, p), p[POWER]);
      default:
        return scaled(r, factor, p);
    }
  }

  /** The modes that scale, shift or mirror a coordinate by the function of the other. */
  private static double moved(double own, double other, boolean stays, double[] p) {
    if (stays) {
      return own;
    }
    double value = value(other, p);
    return p[MODE] <= 8
        ? scaled(own, value, p)
        : p[MODE] <= 11 ? own + value - 1 : 2 * (value - 1) - own;
  }

  /** The modes that ignore the point. */
  private static void addBlur(Batch b, int i, double w, double[] p) {
    double mean = (b.random() + b.random()) / 2;
    double band = 1 + 0.1 * (2 * mean - 1) * p[POWER];
    if (p[MODE] == 4) {
      double along = PI - 2 * acos(2 * b.random() - 1);
      b.add(i, w, along / PI, scaled(band, value(along, p), p) - 1);
      return;
    }
    double theta = TAU * b.random() - PI;
    double value = value(theta, p);
    double reach;
    if (p[MODE] == 2) {
      reach = mean * scaled(pow(mean, p[POWER]), value, p);
    } else if (p[MODE] == 13) {
      reach = value + 0.1 * pow(b.random(), p[POWER]);
    } else {
      reach = scaled(p[MODE] == 3 ? pow(mean, -p[POWER]) : band, value, p);
    }
    b.addPolar(i, w * reach, PI / 2 - theta);
  }

  /** The layered waves at an angle, mixed with 1. */
  private static double value(double angle, double[] p) {
    double value = p[BASE];
    for (int at = FIRST_WAVE; at < p.length; at += WAVE) {
      if (p[at] != 0) {
        double phase = skewed(fraction((p[at + 4] + angle * p[at + 3]) / TAU), p[at + 2]);
        double wave = p[at] * shape((int) p[at + 1], phase, p[at + 3]);
        value = layered((int) p[at + 5], value, wave, p[BASE]);
      }
    }
    return 1 + p[MIX] * (value - 1);
  }

  private static double layered(int way, double value, double wave, double base) {
    switch (way) {
      case 0:
        return value + wave;
      case 1:
        return value * (1 + wave);
      case 2:
        return Math.max(value, base + wave);
      case 3:
        return Math.min(value, base + wave);
      default:
        return value;
    }
  }

  /** A phase from 0 to 1 whose middle is moved. */
  private static double skewed(double phase, double skew) {
    double middle = (1 + skew) / 2;
    return 0.5 + 0.5 * (phase - middle) / ((phase > middle ? 1 - middle : middle) + TINY);
  }

  /** Sine, cosine, square, saw, triangle, concave, convex, polygon and inverse polygon. */
  private static double shape(int type, double phase, double frequency) {
    switch (type) {
      case 0:
        return sin(TAU * phase);
      case 1:
        return cos(TAU * phase);
      case 2:
        return phase > 0.5 ? 1 : -1;
      case 3:
        return 1 - 2 * phase;
      case 4:
        return phase > 0.5 ? 3 - 4 * phase : 2 * phase - 1;
      case 5:
        return 8 * (phase - 0.5) * (phase - 0.5) - 1;
      case 6:
        return 2 * sqrt(phase) - 1;
      default:
        double cos = cos(TAU * (phase - 0.5) / frequency);
        return type == 7 ? 1 / cos - 1 : type == 8 ? cos / (1 - cos) : 0;
    }
  }

  /**
   * A length times a factor. The smooth form has that effect only up to 1, along a quadratic Bézier
   * curve, and then eases along a second one into leaving the length as it is.
   */
  private static double scaled(double length, double factor, double[] p) {
    if (p[SMOOTH] != 1) {
      return length * factor;
    }
    double x = abs(length);
    double m = abs(factor);
    double end = Math.max(2 - m, 2 * m);
    double bend = 0;
    if (x <= 1) {
      double control = m < 1 ? m : 1 / m;
      double t = x / (control + sqrt(control * control + (1 - 2 * control) * x) + TINY);
      bend = t * t;
    } else if (x <= end) {
      double t = m < 1 ? sqrt((x - 1) / (end - 1)) : 1 - m + sqrt((m - 1) * (m - 1) + x - 1);
      bend = (1 - t) * (1 - t);
    }
    return (length * factor < 0 ? -1 : 1) * (x + (m - 1) * bend);
  }
}
