package fractallab.flame.draw;

import fractallab.flame.Attributes;
import fractallab.flame.Control;
import fractallab.flame.Grade;
import fractallab.flame.Look;
import fractallab.flame.variation.FastMath;

/**
 * Gives a pixel's colour from its log density: brightness, gamma, highlights, background and
 * grading.
 */
public final class ToneCurve {
  /** flam3 is this much brighter than its brightness says. */
  public static final double GAIN = 268.0 / 256;

  private final Look look;
  private final double brightness;
  private final double exponent;
  private final double threshold;
  private final double slope;
  private final double vibrancy;
  private final double highlight;

  /** The factors on red, green and blue. */
  private final float[] balance = new float[3];

  private final double cover;
  private final double addedSaturation;
  private final boolean curved;

  ToneCurve(Look look) {
    this.look = look;
    brightness = GAIN * look.get(Control.BRIGHTNESS);
    exponent = 1 / look.get(Control.GAMMA);
    threshold = look.get(Control.GAMMA_THRESHOLD);
    slope = StrictMath.pow(threshold, exponent - 1);
    vibrancy = look.get(Control.VIBRANCY);
    highlight = look.get(Control.HIGHLIGHT_POWER);
    Attributes<Grade> grades = look.grades();
    Grade[] parts = {Grade.BALANCING_RED, Grade.BALANCING_GREEN, Grade.BALANCING_BLUE};
    double white = grades.get(Grade.WHITE_LEVEL) / Grade.WHITE_LEVEL.standard();
    for (int part = 0; part < 3; part++) {
      balance[part] = (float) (grades.get(parts[part]) / white);
    }
    cover = Grade.cover(grades.get(Grade.FG_OPACITY));
    addedSaturation = grades.get(Grade.SATURATION) - 1;
    curved = !look.curves().changeNothing();
  }

  /** 0xRRGGBB from the four values that start here: the level, and its red, green and blue. */
  int colour(float[] sums, int at) {
    double alpha = sums[at] > 0 ? alpha(brightness * sums[at]) : 0;
    double gain = alpha > 0 ? 256 * vibrancy * alpha / sums[at] : 0;
    double peak =
        gain
            * Math.max(
                balance[0] * sums[at + 1],
                Math.max(balance[1] * sums[at + 2], balance[2] * sums[at + 3]));
    int colour = 0;
    for (int part = 0; part < 3; part++) {
      double value = Math.max(0, balance[part] * sums[at + 1 + part]);
      double level = peak > 255 ? tamed(gain * value, peak) : gain * value;
      if (vibrancy != 1 && value > 0) {
        level += 256 * (1 - vibrancy) * FastMath.pow(brightness * value, exponent);
      }
      level += 256 * (1 - Math.min(cover * alpha, 1)) * look.background(part);
      if (curved) {
        level = 256 * look.curves().apply(part, level / 256);
      }
      colour = colour << 8 | Math.max(0, Math.min(255, (int) level));
    }
    return addedSaturation == 0 ? colour : saturated(colour);
  }

  /** Moves a colour's parts away from its lightness, which keeps its hue. Grey has none. */
  private int saturated(int colour) {
    int most = Math.max(colour >> 16, Math.max(colour >> 8 & 255, colour & 255));
    int least = Math.min(colour >> 16, Math.min(colour >> 8 & 255, colour & 255));
    if (most == least) {
      return colour;
    }
    double saturation = (most - least) / (255.0 - Math.abs(most + least - 255));
    double stretch = FastMath.clamp(saturation + addedSaturation, 0, 1) / saturation;
    double lightness = (most + least) / 2.0;
    int result = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      result |=
          (int) Math.rint(lightness + stretch * ((colour >> shift & 255) - lightness)) << shift;
    }
    return result;
  }

  private double alpha(double level) {
    double root = level > 0 ? FastMath.pow(level, exponent) : 0;
    if (level >= threshold) {
      return root;
    }
    double share = level / threshold;
    return (1 - share) * level * slope + share * root;
  }

  /** One part of a colour whose strongest part, the peak, is too bright to show. */
  private double tamed(double level, double peak) {
    double fitted = level * 255 / peak;
    return highlight >= 0
        ? 255 - (255 - fitted) * FastMath.pow(255 / peak, highlight)
        : fitted + Math.min(1, -highlight) * (level - fitted);
  }
}
