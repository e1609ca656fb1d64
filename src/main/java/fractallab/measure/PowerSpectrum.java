package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The dimension from the power spectral density along rows and columns, which grows with the
 * wavelength λ as λ^(2H + 1). The density is Welch's: the mean over half-overlapping stretches,
 * each less its slope and under a Hann window. Sampling folds all shorter waves onto those that it
 * keeps, and the fit allows for that.
 */
public final class PowerSpectrum {
  /** The usual wavelengths, in pixels. */
  private static final double SHORTEST = 3;

  private static final double LONGEST = 32;

  /** The window spoils waves that fit into a stretch less often than this. */
  private static final int LEAST_CYCLES = 4;

  /** Gaps are bridged by straight lines, in a stretch that lacks no more than this share. */
  private static final double MOST_MISSING = 0.1;

  private static final int BANDS_PER_OCTAVE = 2;

  /** The folded waves have no finite sum at H = 0. */
  private static final double LEAST_HURST = 1e-5;

  /** For each band, its waves as {cycles per pixel, the pixel's side, the density}. */
  private final SortedMap<Long, List<double[]>> bands = new TreeMap<>();

  private PowerSpectrum() {}

  /** Measures between two wavelengths in pixels, each of which may be NaN. */
  public static SurfaceLine of(Levelling levelled, double least, double most, Job job) {
    Heights heights = levelled.heights();
    double from = Double.isNaN(least) ? SHORTEST * heights.voxel.coarsest() : least;
    double to = Double.isNaN(most) ? from * LONGEST / SHORTEST : most;
    PowerSpectrum spectrum = new PowerSpectrum();
    for (int axis = 0; axis < heights.axes; axis++) {
      spectrum.add(heights, axis, from, to, job);
    }
    DoubleFunction<SurfaceLine> fit =
        hurst ->
            new SurfaceLine(
                levelled, spectrum.points(hurst), 3, slope -> heights.axes + 1.5 - slope / 2);
    // The H that the folding is worked out for must be the one that the line then gives.
    double settled = Roots.bisect(hurst -> fit.apply(hurst).hurst() > hurst, LEAST_HURST, 2, 18);
    return fit.apply(settled);
  }

  private void add(Heights heights, int axis, double from, double to, Job job) {
    double side = heights.voxel.sides()[axis];
    int room = axis == 0 ? heights.width : heights.height;
    int length = Integer.highestOneBit((int) Math.min(room, 2 * LEAST_CYCLES * to / side - 1));
    if (length < 2 * LEAST_CYCLES) {
      return;
    }
    double[] window = new double[length];
    Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / length), 2));
    double[] power = new double[length / 2 + 1];
    int stretches = 0;
    int steps = (int) Math.ceil(2.0 * (room - length) / length);
    for (int index = 0; index < heights.lines(axis); index++) {
      double[] line = heights.line(axis, index);
      for (int step = 0; step <= steps; step++) {
        job.checkCancelled();
        int start = (int) ((long) step * (room - length) / Math.max(1, steps));
        stretches += add(Arrays.copyOfRange(line, start, start + length), window, power) ? 1 : 0;
      }
    }
    // The density is one-sided, so that its integral over frequency is the variance.
    double scale = 2 * side * heights.voxel.length / StatUtils.sumSq(window) / stretches;
    for (int cycles = LEAST_CYCLES; cycles < power.length && stretches > 0; cycles++) {
      double wavelength = side * length / cycles;
      if (wavelength >= from && wavelength <= to) {
        long band = Math.round(BANDS_PER_OCTAVE * Math.log(wavelength) / Math.log(2));
        bands
            .computeIfAbsent(band, key -> new ArrayList<>())
            .add(new double[] {(double) cycles / length, side, scale * power[cycles]});
      }
    }
  }

  /** Adds a stretch's power, unless it has too many gaps. */
  private static boolean add(double[] stretch, double[] window, double[] power) {
    if (bridge(stretch) > MOST_MISSING * stretch.length) {
      return false;
    }
    SimpleRegression trend = new SimpleRegression();
    for (int i = 0; i < stretch.length; i++) {
      trend.addData(i, stretch[i]);
    }
    double level = trend.getIntercept();
    double slope = trend.getSlope();
    double[][] parts = new double[2][stretch.length];
    Arrays.setAll(parts[0], i -> window[i] * (stretch[i] - level - slope * i));
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    Arrays.setAll(power, k -> power[k] + parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
    return true;
  }

  /** Fills the gaps, and returns how many values were missing. */
  private static int bridge(double[] values) {
    int missing = 0;
    for (int end = 0, known = -1; end <= values.length; end++) {
      if (end < values.length && Double.isNaN(values[end])) {
        missing++;
        continue;
      }
      double right = values[end < values.length ? end : Math.max(0, known)];
      double left = known < 0 ? right : values[known];
      for (int i = known + 1; i < end; i++) {
        values[i] = left + (right - left) * (i - known) / (end - known);
      }
      known = end;
    }
    return missing;
  }

  /** Returns each band's wavelength, its density, and the factor by which folding raises that. */
  private List<double[]> points(double hurst) {
    double power = 2 * hurst + 1;
    List<double[]> points = new ArrayList<>();
    for (List<double[]> band : bands.values()) {
      double logLength = 0;
      double density = 0;
      double expected = 0;
      for (double[] wave : band) {
        logLength += Math.log(wave[1] / wave[0]) / band.size();
        density += wave[2] / band.size();
        expected += Math.pow(wave[1], power) * folded(wave[0], power) / band.size();
      }
      points.add(
          new double[] {Math.exp(logLength), density, expected / Math.exp(power * logLength)});
    }
    return points;
  }

  /** Returns Σ |f + m|^−power over all whole m, of which all but the nearest are integrated. */
  private static double folded(double frequency, double power) {
    double sum = 0;
    for (int m = -3; m <= 3; m++) {
      sum += Math.pow(Math.abs(frequency + m), -power);
    }
    return sum
        + (Math.pow(3.5 + frequency, 1 - power) + Math.pow(3.5 - frequency, 1 - power))
            / (power - 1);
  }
}
