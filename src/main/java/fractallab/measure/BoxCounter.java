package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.image.Box;
import fractallab.image.Voxel;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Counts the boxes that a mask meets, and fits the counts. The counts of the default and the line
 * method are means over every position of the grid, at six sizes to the octave.
 */
public final class BoxCounter {
  /** How D is found from the mean counts. */
  public enum Fit {
    /** By {@link CountModel} as far as one power law holds, and without salt noise. */
    MODEL,
    /** By a plain line. */
    LINE,
    /** By a line without the {@link KnownBias}, which treats all objects alike. */
    ALIKE
  }

  /** The box sides in pixels that ImageJ's Fractal Box Count uses by default. */
  public static final String CLASSIC_SIZES = "2 3 4 6 8 12 16 32 64";

  static final int PER_OCTAVE = 6;

  /** A box of one pixel sees the pixel grid, and not the shape. */
  static final double USUAL_SMALLEST = 2;

  /** Unless the user asks for it, a range that ends below this size gives no D. */
  private static final double LEAST_USUAL_LARGEST = 6.5;

  private static final int LEAST_SIZES = 3;

  private BoxCounter() {}

  /** Returns the largest box for a foreground of this extent; larger ones see mostly its edge. */
  static double usualLargest(double extent) {
    return Math.max(extent / 6, Math.min(extent / 4, 24));
  }

  /**
   * Fits the mean counts between two box sizes.
   *
   * @param exact whether the mask is known to hold no noise
   * @param smallest the least size in pixels, or NaN to have it chosen
   * @param largest the greatest, likewise
   */
  public static BoxCount averaged(
      Mask mask, Fit fit, boolean exact, double smallest, double largest, Job job) {
    FitWarnings warnings = new FitWarnings(mask);
    if (mask.width == 0) {
      return BoxCount.unfitted(mask, warnings.found());
    }
    Specks specks = new Specks(mask, job.part(0, 0.15));
    double leftOut = fit == Fit.MODEL && !exact ? specks.noise : 0;
    double extent = Ramp.mix(mask.extent(), specks.rest.extent(), leftOut);
    List<Box> boxes = boxes(mask, extent, smallest, largest);
    if (boxes.size() < LEAST_SIZES || boxes.get(boxes.size() - 1).size < 2 * boxes.get(0).size) {
      warnings.noRange(!Double.isNaN(smallest) || !Double.isNaN(largest));
      return BoxCount.unfitted(mask, warnings.found());
    }
    Mask counted = leftOut > 0 ? specks.rest : mask;
    MeanCounts counts = new MeanCounts(counted, boxes, job.part(0.15, 0.9));
    if (leftOut > 0 && leftOut < 1) {
      counts = new MeanCounts(mask, boxes, job.part(0.9, 1)).towards(counts, leftOut);
    }
    LogLogCurve curve = counts.curve;
    Thickness thickness = new Thickness(counted, job.part(1, 1));
    CountModel model = new CountModel(curve, mask.source.voxel, extent, thickness.thinnest);
    LeastSquares line = curve.line(curve.first(), curve.last());
    Estimate estimate =
        fit == Fit.MODEL
            ? Estimate.ofBoth(model, model.probability, line, counts.jackknife)
            : fit == Fit.LINE
                ? Estimate.ofLine(line, boxes.size(), counts.jackknife)
                : KnownBias.removed(mask, counts, job.part(1, 1));
    warnings.checkRange(boxes, largest);
    if (!exact) {
      warnings.checkForeground(
          specks, leftOut > 0, LocalSlopes.of(curve, slope -> 0 - slope), job.part(1, 1));
    }
    warnings.checkSolid(thickness, estimate);
    long percent = Math.round(100 * estimate.share);
    String how = percent == 0 ? "line" : percent >= 95 ? "corrected" : percent + "% corrected";
    return new BoxCount(
        mask, counts, model, estimate, leftOut > 0 ? how + " without specks" : how, warnings);
  }

  /** Counts on one grid and fits an unweighted line, as ImageJ's Fractal Box Count does. */
  public static BoxCount classic(Mask mask, int[] sizes, Job job) {
    FitWarnings warnings = new FitWarnings(mask);
    if (mask.width == 0) {
      return BoxCount.unfitted(mask, warnings.found());
    }
    List<Box> boxes = new ArrayList<>();
    for (int size : sizes) {
      boxes.add(
          mask.source.space() == 2 ? new Box(size, size, 1, size) : mask.source.voxel.box(size));
    }
    double[] counts = new double[sizes.length];
    job.forEach(sizes.length, i -> counts[(int) i] = Grid.count(mask, boxes.get((int) i)));
    warnings.checkClassicRange(boxes);
    return BoxCount.classic(mask, new LogLogCurve(Box.sizes(boxes), counts), counts, warnings);
  }

  private static List<Box> boxes(Mask mask, double extent, double smallest, double largest) {
    Voxel voxel = mask.source.voxel;
    double from =
        Double.isNaN(smallest)
            ? Math.ceil(USUAL_SMALLEST / voxel.coarsest()) * voxel.coarsest()
            : smallest;
    double to = Math.min(largest, mask.extent());
    if (Double.isNaN(largest)) {
      // A smallest box that the user raised takes the largest with it, as far as the object allows.
      double raised = Double.isNaN(smallest) ? 0 : Math.min(4 * smallest, extent / 2);
      to = Math.max(usualLargest(extent), raised);
      if (Double.isNaN(smallest) && to < LEAST_USUAL_LARGEST) {
        return Collections.emptyList();
      }
    }
    return voxel.spanning(from, Math.min(to, mask.source.longestCount()), PER_OCTAVE);
  }
}
