package fractallab.flame.variation;

import static fractallab.flame.variation.FastMath.TAU;
import static fractallab.flame.variation.FastMath.cos;
import static fractallab.flame.variation.FastMath.exp;
import static fractallab.flame.variation.FastMath.fraction;
import static fractallab.flame.variation.FastMath.pow;
import static fractallab.flame.variation.FastMath.sin;
import static fractallab.flame.variation.FastMath.trunc;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** The relatives of waves2, which move each coordinate by a wave in the other. */
enum RippleVariation implements PointVariation {
  WAVES2_WF(
      "scalex=0.25 scaley=0.5 freqx=1.5707963267948966 freqy=0.7853981633974483"
          + " use_cos_x=1 use_cos_y dampx dampy") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      addDamped(b, i, w, p, wave(p[2] * y, p[4]), wave(p[3] * x, p[5]));
    }
  },
  WAVES3_WF(
      "scalex=0.25 scaley=0.5 freqx=1.5707963267948966 freqy=0.7853981633974483"
          + " use_cos_x=1 use_cos_y dampx dampy") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double across = wave(p[2] * y, p[4]);
      double up = wave(p[3] * x, p[5]);
      addDamped(b, i, w, p, across * across, up * up);
    }
  },
  WAVES4_WF(
      "scalex=0.25 scaley=0.5 freqx=1.5707963267948966 freqy=0.7853981633974483"
          + " use_cos_x=1 use_cos_y dampx dampy") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double across = wave(p[2] * y, p[4]) * sin(2 * p[2] * y) / 2;
      addDamped(b, i, w, p, across, wave(p[3] * x, p[5]) * sin(2 * p[3] * x) / 2);
    }
  },
  WAVES3("scalex=0.05 scaley=0.05 freqx=7 freqy=13 sx_freq sy_freq=2") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double across = sin(p[2] * y) * (1 + sin(p[4] * y)) / 2;
      b.add(i, w, x + p[0] * across, y + p[1] * sin(p[3] * x) * (1 + sin(p[5] * x)) / 2);
    }
  },
  /** Each period of the wave in y has a strength of its own, from a well-known shader hash. */
  WAVES4("scalex=0.05 scaley=0.05 freqx=7 freqy=13 cont yfact=0.1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double period = floor(y * p[2] / TAU);
      double hash = 43758.5453 * StrictMath.sin(91.2228 * period + 1 + 0.001 * p[5] * y);
      double strength = p[4] < 1 ? hash - trunc(hash) : hash - trunc(hash) > 0.5 ? 1 : 0;
      b.add(i, w, x + p[0] * strength * strength * sin(p[2] * y), y + p[1] * sin(p[3] * x));
    }
  },
  WAVES22("scalex=0.05 scaley=0.05 freqx=7 freqy=13 modex modey powerx=2 powery=2") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.add(i, w, x + p[0] * raised(p[2] * y, p[4], p[6]), y + p[1] * raised(p[3] * x, p[5], p[7]));
    }
  },
  WAVES23("scalex=0.05 scaley=0.05 freqx=7 freqy=13") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.add(i, w, x + p[0] * saw(p[2] * y), y + p[1] * saw(p[3] * x));
    }
  },
  /** A chirp whose strength changes from the middle outwards. A power of 0 gives Jacobi's sn. */
  WAVES2B(
      "freqx=1.5 freqy=2.5 pwx=1 pwy=1.5 scalex=2 scaleinfx=1 scaley=0.75"
          + " scaleinfy=1.5 unity=1 jacok=0.25") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      double across = p[5] + (p[4] - p[5]) * p[8] / (p[8] + x * x);
      double up = p[7] + (p[6] - p[7]) * p[8] / (p[8] + y * y);
      b.add(i, w, x + across * chirp(y, p[0], p[2], p[9]), y + up * chirp(x, p[1], p[3], p[9]));
    }

    @Override
    public String unsupported(double[] p) {
      // Powers just below 0 stand for a Bessel function.
      return p[2] < 0 && p[2] > -NO_POWER ? "pwx" : p[3] < 0 && p[3] > -NO_POWER ? "pwy" : "";
    }
  },
  /** Two plane waves, each modulated in direction, displacement, frequency and amplitude. */
  VIBRATION2(
      "dir angle=1.5708 freq=1 amp=0.25 phase dm dmfreq=0.1 tm tmfreq=0.1 fm"
          + " fmfreq=0.1 am amfreq=0.1 dir2=1.5708 angle2=1.5708 freq2=1 amp2=0.25 phase2"
          + " d2m d2mfreq=0.1 t2m t2mfreq=0.1 f2m f2mfreq=0.1 a2m a2mfreq=0.1") {
    @Override
    public void add(Batch b, int i, double x, double y, double w, double[] p) {
      b.add(i, w, x, y);
      for (int at = 0; at < p.length; at += p.length / 2) {
        double along = TAU * (x * cos(p[at]) + y * sin(p[at]));
        double direction = p[at] + p[at + 5] * cos(p[at + 6] * along);
        double phase = (p[at + 9] * cos(p[at + 10] * along) + TAU * p[at + 4]) / p[at + 2];
        double wave = sin(TAU * p[at + 2] * (x * cos(direction) + y * sin(direction)) + phase);
        double amplitude = p[at + 3] * (1 + p[at + 11] * cos(p[at + 12] * along));
        b.addPolar(
            i, w * amplitude * wave, direction + p[at + 1] + p[at + 7] * cos(p[at + 8] * along));
      }
    }
  };

  private static final double NO_POWER = 1e-4;

  private final String parameters;

  RippleVariation(String parameters) {
    this.parameters = parameters;
  }

  @Override
  public String parameters() {
    return parameters;
  }

  private static double wave(double angle, double useCosine) {
    return useCosine == 1 ? cos(angle) : sin(angle);
  }

  private static void addDamped(Batch b, int i, double w, double[] p, double across, double up) {
    double dampX = exp(p[6]);
    double dampY = exp(p[7]);
    b.add(i, w, dampX * (b.x[i] + dampX * p[0] * across), dampY * (b.y[i] + dampY * p[1] * up));
  }

  /** A whole power of the sine, which mode 1 first lifts into [0, 1]. */
  private static double raised(double angle, double mode, double power) {
    double base = mode < 0.5 ? sin(angle) : (1 + sin(angle)) / 2;
    double whole = rint(trunc(power));
    return (base < 0 && whole % 2 != 0 ? -1 : 1) * pow(abs(base), whole);
  }

  private static double saw(double angle) {
    double share = fraction(angle / TAU);
    return share > 0.5 ? 0.5 - share : share;
  }

  private static double chirp(double t, double frequency, double power, double complement) {
    return abs(power) < NO_POWER
        ? sn(frequency * t, complement)
        : sin(frequency * copySign(pow(abs(t) + TINY, power), t));
  }

  /** Jacobi's sn for the parameter 1 - complement, by Gauss's descending transformation. */
  private static double sn(double u, double complement) {
    if (complement < 0) {
      double modulus = sqrt(1 - complement);
      return sn(modulus * u, -complement / (1 - complement)) / modulus;
    } else if (complement == 0) {
      return 1 - 2 / (exp(2 * u) + 1);
    }
    double root = sqrt(complement);
    double k = (1 - root) / (1 + root);
    double lower =
        abs(k) > 1e-5 ? sn(u / (1 + k), 4 * root / ((1 + root) * (1 + root))) : sin(u / (1 + k));
    return (1 + k) * lower / (1 + k * lower * lower);
  }
}
