package fractallab.report;

import fractallab.analysis.Decision;
import fractallab.analysis.Measured;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.image.Sample;
import fractallab.image.Threshold;
import fractallab.image.table.TableImage;
import fractallab.render.Plane;
import fractallab.render.Raster;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the dialog of an analysis shows: the input, with the counted pixels in red, and the result.
 */
public final class AnalysisPreview {
  private static final int RED = 0xFF3020;

  /** A profile is shown as a band, which is this share of its length high. */
  private static final double PROFILE_HEIGHT = 0.125;

  private final int batch;

  /** The slice of a volume that is shown, or all of them. */
  private final int slice;

  private final double scale;
  private final int width;
  private final int[] pixels;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private final double median;
  private final boolean minIsWhite;
  private String input = "";
  private @Nullable Decision decision;
  private String result = "";
  private String warning = "";

  /**
   * Starts with a channel of the plane on display of the first of so many images.
   *
   * @param side the most pixels that the picture may have across and down
   */
  public AnalysisPreview(InputImage image, int channel, int batch, int side, Job job) {
    this.batch = batch;
    minIsWhite = image.isMinIsWhite();
    int[] size = image.size();
    int[] at = image.position();
    // A slice of a cloud of points holds hardly any.
    slice = TableImage.is(image, TableImage.Form.POINTS_IN_SPACE) ? Sample.ALL_SLICES : at[1];
    scale = (double) side / Math.max(size[0], size[1]);
    width = (int) Math.max(1, Math.round(size[0] * scale));
    double height = size[1] == 1 ? PROFILE_HEIGHT * side : size[1] * scale;
    pixels = new int[width * (int) Math.max(1, Math.round(height))];
    Plane plane = image.plane(channel, at[1], at[2]);
    float[] row = new float[size[0]];
    float[] small = new float[pixels.length];
    for (int y = 0; y < pixels.length / width; y++) {
      job.checkCancelled();
      plane.read(Math.min(size[1] - 1, (int) ((y + 0.5) / scale)), row);
      for (float value : row) {
        least = Float.isFinite(value) ? Math.min(least, value) : least;
        greatest = Float.isFinite(value) ? Math.max(greatest, value) : greatest;
      }
      for (int x = 0; x < width; x++) {
        small[y * width + x] = row[Math.min(size[0] - 1, (int) ((x + 0.5) / scale))];
      }
    }
    median =
        StatUtils.percentile(
            IntStream.range(0, small.length).mapToDouble(i -> small[i]).toArray(), 50);
    Arrays.setAll(
        pixels,
        i ->
            0x010101
                * (Float.isFinite(small[i])
                    ? (int)
                        (255
                            * (minIsWhite ? greatest - small[i] : small[i] - least)
                            / (greatest - least))
                    : 0));
  }

  /** Colours each pixel of the picture that stands for any counted one. */
  public synchronized void count(Mask mask) {
    int shown = mask.source.space() == 3 ? slice : 0;
    int height = pixels.length / width;
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          int left = Math.min(width - 1, (int) (start * scale));
          int right = Math.min(width, Math.max(left + 1, (int) (end * scale)));
          int top = Math.min(height - 1, (int) (y * scale));
          int bottom = Math.min(height, Math.max(top + 1, (int) ((y + 1) * scale)));
          for (int row = top; (shown == Sample.ALL_SLICES || z == shown) && row < bottom; row++) {
            Arrays.fill(pixels, row * width + left, row * width + right, RED);
          }
        });
  }

  /** Adds the results of that plane, as a report would give them. */
  public <R> void show(List<Measured<R>> results, Report<R> report) {
    Measured<R> first = results.get(0);
    input = first.place.planeName() + (batch > 1 ? ", the first of " + batch + " images" : "");
    decision = first.decision;
    double[] all = results.stream().flatMapToDouble(one -> report.mainValues(one.result)).toArray();
    DoubleSummaryStatistics values =
        Arrays.stream(all).filter(Double::isFinite).summaryStatistics();
    if (values.getCount() == 0) {
      result = "No result";
    } else if (all.length == 1 && results.size() == 1) {
      String remark = report.remark(first.result);
      result =
          report.headline(first.result, all[0]) + (remark.isEmpty() ? "" : " (" + remark + ")");
    } else {
      result =
          String.format(
              Locale.ROOT,
              "%s from %s to %s in %d rows",
              report.mainColumn,
              Digits.rounded(values.getMin(), 4),
              Digits.rounded(values.getMax(), 4),
              values.getCount());
    }
    warning =
        results.stream()
            .map(one -> Phrases.warnings(one.warnings, report.firstDoubts(one.result)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
  }

  /** Returns what was counted in a few words, or the empty string if there is no foreground. */
  public String counted() {
    return decision == null || decision.threshold() == null ? "" : Phrases.foreground(decision);
  }

  /** Returns the name of the image and plane. */
  public String input() {
    return input;
  }

  /** Returns the picture. */
  public Raster picture() {
    return new Raster(width, pixels);
  }

  /** Returns the result in a few words. */
  public String result() {
    return result;
  }

  /** Returns the first warning, or the empty string. */
  public String warning() {
    return warning;
  }

  /** Returns the threshold, if one was used. */
  public @Nullable Threshold threshold() {
    return decision == null ? null : decision.threshold();
  }

  /** Returns the least and the greatest value in the rows that are shown. */
  public double[] range() {
    return new double[] {least, greatest};
  }

  /** Returns whether the low values are the bright ones. */
  public boolean isMinIsWhite() {
    return minIsWhite;
  }

  /** Returns the median of the values that are shown. */
  public double median() {
    return median;
  }

  /** Returns the choice of the key values that these numbers are in. */
  public String reading() {
    return decision == null ? "auto" : decision.reading();
  }
}
