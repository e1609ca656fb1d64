package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.run.Setting;
import org.jspecify.annotations.Nullable;

/** The values along a number's slider. Any other value that the key allows can still be typed. */
final class SliderScale {
  /** The widest ranges that a slider covers as they are. */
  private static final double MAX_REAL_SPAN = 720;

  private static final double MAX_WHOLE_SPAN = 100;
  private static final int STEPS_PER_DECADE = 30;

  private final double low;
  private final double high;

  /** The difference between neighbouring values; 0 if they differ by a factor. */
  private final double step;

  private SliderScale(double low, double high, double step) {
    this.low = low;
    this.high = high;
    this.step = step;
  }

  /** Returns the scale for a setting, or null if its values are not bounded closely enough. */
  static @Nullable SliderScale of(Setting setting) {
    double span = setting.max() - setting.min();
    boolean whole = setting.kind() == Setting.Kind.WHOLE;
    if (!Double.isFinite(span) || !(whole || setting.kind() == Setting.Kind.REAL)) {
      return null;
    }
    SliderScale usual = usual(setting.key());
    if (usual != null && usual.low >= setting.min() && usual.high <= setting.max()) {
      return usual;
    } else if (span > (whole ? MAX_WHOLE_SPAN : MAX_REAL_SPAN) || span < 0.5) {
      return null;
    }
    double step = whole ? 1 : Math.pow(10, Math.floor(Math.log10(span / 99)));
    return new SliderScale(Math.ceil(setting.min() / step) * step, setting.max(), step);
  }

  /** Returns the part of a very wide range that is of use by hand. */
  private static @Nullable SliderScale usual(String key) {
    switch (key) {
      case "points":
        return new SliderScale(100, 1e9, 0);
      case "quality":
        return new SliderScale(1, 1e4, 0);
      case "brightness":
        return new SliderScale(0.1, 100, 0);
      case "thickness":
      case "tips":
        return new SliderScale(0.2, 20, 0);
      case "gamma":
        return new SliderScale(0.5, 6, 0.05);
      case "vibrancy":
        return new SliderScale(0, 1, 0.01);
      case "threshold":
        return new SliderScale(0, 0.2, 0.002);
      case "highlight":
        return new SliderScale(-1, 3, 0.05);
      case "estimator":
        return new SliderScale(0, 15, 0.1);
      case "fraction":
        return new SliderScale(0.01, 0.99, 0.01);
      case "order":
        return new SliderScale(0, 16, 1);
      case "vertices":
        return new SliderScale(2, 12, 1);
      case "sides":
        return new SliderScale(1, 12, 1);
      default:
        return null;
    }
  }

  /** Returns the last position; the first is 0. */
  int end() {
    return position(high);
  }

  /** Returns the position nearest to a value. */
  int position(double value) {
    double within = Math.max(low, Math.min(high, value));
    return (int)
        Math.round(step > 0 ? (within - low) / step : STEPS_PER_DECADE * Math.log10(within / low));
  }

  /** Returns the value at a position, as a user would type it. */
  String text(int position) {
    if (step > 0) {
      return Digits.exact(Math.rint((low + position * step) * 1e6) / 1e6);
    }
    return Digits.rounded(low * Math.pow(10, (double) position / STEPS_PER_DECADE), 2);
  }
}
