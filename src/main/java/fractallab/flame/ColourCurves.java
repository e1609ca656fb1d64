package fractallab.flame;

import fractallab.flame.variation.FastMath;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Fractorium's colour curves: one for all colours of a finished pixel, and then one each for red,
 * green and blue. Each is a piecewise cubic through its points. Its second derivative is linear
 * between the points, 0 at the ends, and at an inner point three times the change of slope over the
 * span between that point's neighbours.
 */
public final class ColourCurves {
  private static final String[] NAMES = {"overall_curve", "red_curve", "green_curve", "blue_curve"};
  private static final int OLD_POINTS = 4;

  public static final ColourCurves NONE = new ColourCurves(new double[NAMES.length][0]);

  /** For each curve, x and y of each point by rising x; no points if it changes nothing. */
  private final double[][] points;

  private ColourCurves(double[][] points) {
    this.points = points;
  }

  /** Reads the four attributes, or else the older one that lists x, y and a weight for all. */
  public static ColourCurves read(Function<String, double[]> attribute) {
    double[][] points = new double[NAMES.length][];
    for (int curve = 0; curve < NAMES.length; curve++) {
      double[] numbers = attribute.apply(NAMES[curve]);
      if (numbers.length > 0) {
        points[curve] = ordered(numbers, 0, numbers.length / 2, 2);
      } else {
        numbers = attribute.apply("curves");
        int count = numbers.length < 3 * OLD_POINTS * NAMES.length ? 0 : numbers.length / 12;
        points[curve] = ordered(numbers, 3 * count * curve, count, 3);
      }
    }
    return new ColourCurves(points);
  }

  /** Whether a flame's tag has the curves in their newer form, which only Fractorium defines. */
  public static boolean areNamedIn(Predicate<String> flame) {
    return Arrays.stream(NAMES).anyMatch(flame);
  }

  public boolean changeNothing() {
    return written().isEmpty();
  }

  /** What a file must say, by the attributes' names. */
  public Map<String, double[]> written() {
    Map<String, double[]> written = new LinkedHashMap<>();
    for (int curve = 0; curve < NAMES.length; curve++) {
      if (points[curve].length > 0) {
        written.put(NAMES[curve], points[curve]);
      }
    }
    return written;
  }

  /** Maps a value from 0 to 1 of red, green or blue, for a part of 0, 1 or 2. */
  public double apply(int part, double value) {
    return at(points[1 + part], at(points[0], value));
  }

  private static double at(double[] curve, double value) {
    if (curve.length == 0) {
      return value;
    }
    double x = Math.max(curve[0], Math.min(curve[curve.length - 2], value));
    int left = 0;
    while (x > curve[left + 2]) {
      left += 2;
    }
    double width = curve[left + 2] - curve[left];
    double t = (x - curve[left]) / width;
    double sag = (2 - t) * bend(curve, left) + (1 + t) * bend(curve, left + 2);
    return curve[left + 1] + t * width * (slope(curve, left) - (1 - t) * width * sag / 6);
  }

  private static double slope(double[] curve, int left) {
    return (curve[left + 3] - curve[left + 1]) / (curve[left + 2] - curve[left]);
  }

  private static double bend(double[] curve, int at) {
    return at == 0 || at == curve.length - 2
        ? 0
        : 3 * (slope(curve, at) - slope(curve, at - 2)) / (curve[at + 2] - curve[at - 2]);
  }

  private static double[] ordered(double[] numbers, int start, int count, int stride) {
    TreeMap<Double, Double> byX = new TreeMap<>();
    boolean diagonal = true;
    for (int at = start; at < start + count * stride; at += stride) {
      byX.put(FastMath.clamp(numbers[at], 0, 1), FastMath.clamp(numbers[at + 1], 0, 1));
      diagonal &= Math.abs(numbers[at] - numbers[at + 1]) <= 1e-3;
    }
    if (byX.size() < 2 || (diagonal && byX.lastKey() - byX.firstKey() > 0.998)) {
      return new double[0];
    }
    double[] points = new double[2 * byX.size()];
    int at = 0;
    for (Map.Entry<Double, Double> point : byX.entrySet()) {
      points[at++] = point.getKey();
      points[at++] = point.getValue();
    }
    return points;
  }
}
