package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.core.Row;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.segment.Mask;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fits on given numbers, against closed forms and against NumPy and SciPy. */
class FitsTest {
  private static final Job JOB = Job.silent(1);
  private static final Voxel PIXEL = new Voxel(new double[] {1, 1}, false);
  private static final double LN2 = Math.log(2);

  /** Sizes from 2 to 256, two to the octave. */
  private static LogLogCurve curve(DoubleUnaryOperator value) {
    double[] sizes = IntStream.rangeClosed(2, 16).mapToDouble(i -> Math.pow(2, i / 2.0)).toArray();
    return new LogLogCurve(sizes, Arrays.stream(sizes).map(value).toArray());
  }

  /** A power law of one dimension up to a size, and of another from there on. */
  private static LogLogCurve crossover(double fine, double size, double coarse) {
    return curve(s -> 1e3 * Math.pow(s / size, s < size ? -fine : -coarse));
  }

  /** The figures are those of numpy.linalg.lstsq. */
  @Test
  void weightedLeastSquaresAreNumPys() {
    double[] u = {1, 2, 3, 4, 5, 6};
    LeastSquares fit =
        new LeastSquares(
            new double[] {2, 3.5, 3, 6, 8.5, 9},
            new double[] {1, 2, 0.5, 3, 1, 4},
            u,
            Arrays.stream(u).map(x -> 1 / x).toArray());
    assertArrayEquals(
        new double[] {1.5494591946, 4.6001352589, 0.4542788437, 0.9678677431},
        new double[] {fit.slope, fit.fitted(2), fit.residual(), fit.rSquared()},
        1e-9);
  }

  @Test
  void bothCoefficientsOfAnExactSumAreFound() {
    double[] u = {1, 2, 3, 5, 8};
    double[] y = Arrays.stream(u).map(x -> 4 + 1.5 * x - 7 / x).toArray();
    double[] weights = {1, 2, 0.5, 3, 1};
    LeastSquares fit = new LeastSquares(y, weights, u, Arrays.stream(u).map(x -> 1 / x).toArray());
    assertEquals(1.5, fit.slope, 1e-12);
    assertEquals(-7, fit.lastCoefficient, 1e-12);
    assertEquals(Double.NaN, new LeastSquares(y, weights, u).lastCoefficient);
  }

  @Test
  void weightsShareOutTheLogarithmicAxis() {
    double[] sizes = {1, 2, 8, 16};
    assertArrayEquals(
        new double[] {LN2, 1.5 * LN2, 1.5 * LN2, LN2}, LeastSquares.spacing(sizes), 1e-12);
    // The octave from 4 to 8 has its middle three quarters of the way from 2 to 8.
    assertArrayEquals(
        new double[] {0, LN2 / 4, 1.25 * LN2, LN2 / 2}, LogLogCurve.weights(sizes, 4, 99), 1e-12);
  }

  @Test
  void localSlopesFollowACrossover() {
    LogLogCurve curve = crossover(1.2, 16, 1.8);
    LocalSlopes slopes = LocalSlopes.of(curve, slope -> -slope);
    assertArrayEquals(
        new double[] {1.2, 1.8, 1.2, 1.5, 1.8, Double.NaN},
        new double[] {
          slopes.min(),
          slopes.max(),
          slopes.from(8),
          slopes.from(curve.sizes[5]),
          slopes.from(128),
          slopes.from(256)
        },
        1e-9);
    assertEquals(-1.2 - 0.6 * Math.log(20 / 16.0) / LN2, curve.octaveFrom(10), 1e-9);
    assertEquals(-1.8, crossover(1.2, 8, 1.8).straightestSlope(2), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 16, 1.5, 1.5, fractal from 2 to 256",
    "1.0, 4, 1.5, 1.5, fractal from 4 to 256",
    "1.0, 4, 1.5, 1.4, a power law only from 4 to 256",
    "1.0, 16, 1.5, 1.5, a power law only from 16 to 256",
    "1.5, 64, 1.9, 1.5, fractal from 2 to 64"
  })
  void theVerdictNamesTheSteadyRange(
      double fine, double size, double coarse, double dimension, String verdict) {
    LocalSlopes slopes = LocalSlopes.of(crossover(fine, size, coarse), slope -> -slope);
    assertEquals(verdict + " pixels", slopes.verdict(PIXEL, dimension, ""));
  }

  @Test
  void aBentCurveHasNoPowerLawAndAShortOneNoVerdict() {
    LocalSlopes bent =
        LocalSlopes.of(curve(s -> Math.pow(s, -1 - Math.log(s) / 10)), slope -> -slope);
    assertEquals("no single power law: the slope rises with size", bent.verdict(PIXEL, 1.5, ""));
    double[] sizes = {2, 4, 8};
    // The slopes of the two octaves are 1 and 1.2, and then 1 and 1.4.
    for (double slope : new double[] {1.2, 1.4}) {
      LogLogCurve counts = new LogLogCurve(sizes, new double[] {2, 1, Math.pow(2, -slope)});
      assertEquals(
          slope < 1.3 ? "too few scales to tell" : "no single power law: the slope rises with size",
          LocalSlopes.of(counts, value -> -value).verdict(PIXEL, 1.1, ""));
    }
  }

  /** ImageJ's sizes meet Pascal's triangle modulo 2 in exactly 3^k boxes. */
  @Test
  void aRowStatesTheFitOfItsCounts() {
    Row row = Shapes.count(Shapes.gasket(64, 0), "method=classic", "sizes=2 4 8 16", "lower=1");
    for (String column : new String[] {"D", "Slope", "LocalMin", "LocalMax"}) {
      assertEquals(Shapes.GASKET, row.number(column), 1e-9, column);
    }
    assertEquals(1, row.number("R2"), 1e-9);
    assertEquals(0, row.number("Residual"), 1e-9);
  }

  @Test
  void theTypedResultsGiveTheirCurvesAndVerdicts() {
    float[] values = (float[]) Shapes.gasket(128, 0).convertToFloat().getPixels();
    Volume plane = Volume.of(128, values);
    BoxCount count =
        BoxCounter.averaged(
            Mask.of(plane, Threshold.POSITIVE, JOB),
            BoxCounter.Fit.MODEL,
            false,
            Double.NaN,
            Double.NaN,
            JOB);

    assertTrue(1 < count.localMin() && count.localMin() < count.localMax());
    ScalingCurve curve = count.curve();
    assertEquals(2, curve.sizes[0]);
    assertEquals(1, curve.fitted[5] / curve.values[5], 0.03);

    IntStream.range(0, values.length).forEach(i -> values[i] = (float) Math.pow(i % 128, 2));
    Variogram bowl =
        Variogram.of(Levelling.of(plane, Levelling.Level.AUTO, JOB), 1, Double.NaN, false, JOB);
    assertEquals("smooth: not a fractal", bowl.scaling());
    assertEquals(2, bowl.dimension());
  }

  @Test
  void aRampRunsBetweenItsEndsInEitherDirection() {
    assertArrayEquals(
        new double[] {0, 0.25, 1, 0.75, 4},
        new double[] {
          Ramp.of(1, 2, 6),
          Ramp.of(3, 2, 6),
          Ramp.of(7, 2, 6),
          Ramp.of(3, 6, 2),
          Ramp.mix(3, 7, 0.25)
        });
  }
}
