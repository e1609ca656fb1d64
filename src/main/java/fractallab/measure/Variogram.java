package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dimension 3 − H of a height map, from the mean square γ(h) of the second differences z(x − h)
 * − 2z(x) + z(x + h) along rows and columns, which grows as h^2H. Second differences do not see a
 * tilt, and the unit of height does not matter.
 *
 * <p>The fit is γ = c·h^2H + n, weighted by 1/h², as there are that many independent samples. The
 * nugget n absorbs noise (positive) or smoothing (negative), and is 0 unless the data insist.
 */
public final class Variogram {
  private static final int USUAL_MAX_LAG = 32;
  private static final int LEAST_LAGS = 4;
  private static final int LEAST_SAMPLES = 64 * 64;

  /** The χ² of a plain line that exact Brownian surfaces rarely exceed. */
  private static final double BENT = 30;

  private static final double POOR_FIT = 0.05;

  /**
   * A lag's mean square strays by about lag / √samples; exact surfaces stay within 3.5 of those.
   */
  private static final double STRAY = 4.5;

  /** In a large image even a harmless misfit is that many. */
  private static final double LEAST_STRAY = 0.06;

  private final float[][] rows;
  private final List<Box> lags = new ArrayList<>();
  private final Row row = new Row().put("D", Double.NaN).put("H", Double.NaN);
  private final List<String> warnings = new ArrayList<>();
  private double[] sizes = {};
  private double[] squares = {};
  private double[] fitted = {};
  private double[] samples = {};

  private Variogram(Volume plane, Job job) {
    Limits.requireMemory(4.0 * plane.width * plane.height, "Measuring this image");
    rows = new float[plane.height][];
    plane.scan(job, () -> rows, (all, values, y, z) -> all[y] = values.clone());
  }

  /**
   * Measures a plane, leaving out its values that are not finite.
   *
   * @param shortest the least lag in pixels, or none to have it chosen
   * @param longest the greatest, likewise
   */
  public static Variogram of(
      Volume plane, @Nullable Integer shortest, @Nullable Integer longest, Job job) {
    Variogram result = new Variogram(plane, job.part(0, 0.1));
    double side = plane.voxel.longest(plane.width, plane.height);
    double least = shortest == null ? 1 : shortest;
    double usual = USUAL_MAX_LAG * Math.max(least, plane.voxel.coarsest());
    double most = longest == null ? Math.min(usual, side / 4) : Math.min(side, longest);
    result.sum(plane.voxel.ladder(least, most, 2), job.part(0.1, 1));
    result.fit();
    return result;
  }

  /** The columns {@code D}, {@code H} and those that say how they were found. */
  public Row row() {
    return row;
  }

  /** Reasons to doubt D, or for its being NaN. */
  public List<String> warnings() {
    return new ArrayList<>(warnings);
  }

  /** Adds a row per lag to a table. */
  public void addLags(Table table, Row identity) {
    for (int i = 0; i < sizes.length; i++) {
      table.add(
          new Row()
              .putAll(identity)
              .put("Lag", sizes[i])
              .put("MeanSquare", squares[i])
              .put("Fit", fitted[i])
              .put("Samples", (long) samples[i]));
    }
  }

  /** Adds the variogram and the fitted curve to a log-log chart, if there is a fit. */
  public void addTo(Chart chart, String label) {
    if (!Double.isNaN(row.number("D"))) {
      chart.dots(label, sizes, squares).line("", sizes, fitted);
    }
  }

  private void sum(List<Box> wanted, Job job) {
    double[][] sums = new double[wanted.size()][2];
    job.forEach(sums.length, i -> sum(wanted.get((int) i), sums[(int) i], job));
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < sums.length; i++) {
      if (sums[i][1] > 0) {
        lags.add(wanted.get(i));
        kept.add(sums[i]);
      }
    }
    sizes = Box.sizes(lags);
    squares = kept.stream().mapToDouble(sum -> sum[0] / sum[1]).toArray();
    samples = kept.stream().mapToDouble(sum -> sum[1]).toArray();
    fitted = new double[sizes.length];
    Arrays.fill(fitted, Double.NaN);
  }

  private void sum(Box lag, double[] sums, Job job) {
    for (int y = 0; y < rows.length; y++) {
      job.checkCancelled();
      add(rows[y], rows[y], rows[y], lag.width, sums);
      if (y >= lag.height && y < rows.length - lag.height) {
        add(rows[y - lag.height], rows[y], rows[y + lag.height], 0, sums);
      }
    }
  }

  private static void add(float[] before, float[] at, float[] after, int shift, double[] sums) {
    double sum = 0;
    int count = 0;
    for (int x = shift; x < at.length - shift; x++) {
      double difference = before[x - shift] - 2.0 * at[x] + after[x + shift];
      double square = difference * difference;
      if (square < Double.POSITIVE_INFINITY) {
        sum += square;
        count++;
      }
    }
    sums[0] += sum;
    sums[1] += count;
  }

  private void fit() {
    if (sizes.length < LEAST_LAGS) {
      warnings.add(
          "Too few scales: " + sizes.length + " lags fit, and " + LEAST_LAGS + " are needed.");
      return;
    } else if (Arrays.stream(squares).anyMatch(square -> square == 0)) {
      warnings.add("The surface is flat or repeats exactly: it has no roughness to measure.");
      return;
    }
    double[] weights = Arrays.stream(sizes).map(lag -> 1 / (lag * lag)).toArray();
    LeastSquares line =
        new LeastSquares(LeastSquares.logs(squares), weights, LeastSquares.logs(sizes));
    if (line.meanSquare * Arrays.stream(weights).sum() * samples[0] > BENT) {
      fitWithNugget(weights);
    } else {
      Arrays.setAll(fitted, i -> Math.exp(line.fitted(i)));
      describe(line.slope / 2, 0, line.residual());
    }
    row.put("Slope", 3 - line.slope / 2).put("Lags", sizes.length);
  }

  /** Scans H, and solves for c and n with each lag's error taken relative to its value. */
  private void fitWithNugget(double[] weights) {
    double[] relative = new double[sizes.length];
    Arrays.setAll(relative, i -> weights[i] * Math.pow(squares[0] / squares[i], 2));
    double hurst = 1;
    LeastSquares best = new LeastSquares(squares, relative, powers(hurst));
    for (int step = 1; step <= 2000; step++) {
      LeastSquares trial = new LeastSquares(squares, relative, powers(step / 1000.0));
      if (trial.meanSquare < best.meanSquare) {
        best = trial;
        hurst = step / 1000.0;
      }
    }
    Arrays.setAll(fitted, best::fitted);
    double nugget = fitted[0] - best.slope * powers(hurst)[0];
    double scale = Arrays.stream(relative).sum() / Arrays.stream(weights).sum();
    describe(hurst, nugget / squares[0], Math.sqrt(best.meanSquare * scale) / squares[0]);
  }

  private double[] powers(double hurst) {
    return Arrays.stream(sizes).map(lag -> Math.pow(lag, 2 * hurst)).toArray();
  }

  /**
   * Whether any lag lies far off the fit. Noise can fill in what blur takes from the shortest lags,
   * and the longer ones, which show it, weigh little in the residual.
   */
  private boolean strays() {
    return IntStream.range(0, sizes.length)
        .anyMatch(
            i -> {
              double lag = Math.max(lags.get(i).width, lags.get(i).height);
              double allowed = Math.max(LEAST_STRAY, STRAY * lag / Math.sqrt(samples[i]));
              return Math.abs(Math.log(squares[i] / fitted[i])) > allowed;
            });
  }

  private void describe(double hurst, double nugget, double residual) {
    double bounded = Math.max(0, Math.min(1, hurst));
    row.put("D", 3 - bounded).put("H", bounded).put("Nugget", nugget).put("Residual", residual);
    if (hurst > 1.05) {
      warnings.add("The surface is smooth at these lags; raise minlag to look at coarser relief.");
    } else if (nugget > 0.9 || hurst < 0.02) {
      warnings.add("Noise outweighs the relief at these lags; D is unreliable. Raise minlag.");
    } else if (residual > POOR_FIT || nugget < -2 || strays()) {
      warnings.add(
          "The variogram does not follow one power law, as happens with blur or interpolation; D"
              + " is unreliable. Raise minlag.");
    }
    if (samples[0] < LEAST_SAMPLES) {
      warnings.add("Too few scales: the surface has few pixels, so D is rough.");
    }
  }
}
