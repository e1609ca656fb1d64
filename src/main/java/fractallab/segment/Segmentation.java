package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The foreground of a plane or volume, less any margin, frame or scale bar. It is found in the
 * whole image, so that all of its regions are treated alike.
 */
public final class Segmentation {
  /** What is done about frames, axes and scale bars. None of it ever changes the side. */
  public enum Furniture {
    IGNORED,
    NAMED,
    LEFT_OUT
  }

  /** A figure inside a frame has at least so many pixels. */
  private static final int LEAST_FIGURE = 30;

  private final Volume whole;
  private final Threshold threshold;
  private Mask mask;
  private @Nullable Region inside;
  private final List<String> leftOut = new ArrayList<>();
  private @Nullable Warning doubt;

  /** The warnings about furniture that is counted, which a selection may well avoid. */
  private final List<Warning> named = new ArrayList<>();

  private Segmentation(Volume whole, Threshold threshold, Mask mask) {
    this.whole = whole;
    this.threshold = threshold;
    this.mask = mask;
  }

  /** Takes a threshold as it is. */
  public static Segmentation given(
      Volume whole, Threshold threshold, Furniture furniture, Job job) {
    return new Segmentation(whole, threshold, Mask.of(whole, threshold, job))
        .cleared(furniture, job.part(1, 1));
  }

  /**
   * Takes a threshold that follows from a survey.
   *
   * @param picture what lies inside a margin that is left out, or null
   */
  public static Segmentation automatic(
      Volume whole,
      @Nullable Region picture,
      Survey survey,
      Threshold threshold,
      Furniture furniture,
      Job job) {
    Mask mask = survey.mask(picture == null ? whole : whole.within(picture), threshold, job);
    Segmentation found = new Segmentation(whole, threshold, mask);
    found.inside = picture;
    if (survey.isPadded(threshold)) {
      found.leftOut.add("padding");
    }
    found.doubt = survey.doubt(threshold);
    return found.cleared(furniture, job.part(1, 1));
  }

  /** Returns the range of values that is foreground. */
  public Threshold threshold() {
    return threshold;
  }

  /** Returns what lies inside a frame or margin that was left out, under its name; or null. */
  public @Nullable Region inside() {
    return inside;
  }

  /** Returns the names of what else was left out, such as "scale bar". */
  public List<String> leftOut() {
    return new ArrayList<>(leftOut);
  }

  /** Returns reasons to doubt the foreground within a region, each with a remedy. */
  public List<Warning> warnings(Region region) {
    List<Warning> all = new ArrayList<>();
    if (doubt != null) {
      all.add(doubt);
    }
    if (region.covers(whole.width, whole.height)) {
      all.addAll(named);
    }
    return all;
  }

  /** Returns the part of a region that is inside any frame. */
  public Region clip(Region region) {
    return inside == null ? region : region.clipped(inside);
  }

  /** Returns all of the foreground. */
  public Mask mask() {
    return mask;
  }

  /** Returns the foreground within a region. */
  public Mask mask(Region region, Job job) {
    return region.covers(whole.width, whole.height)
        ? mask
        : Mask.of(marked().within(clip(region)), Threshold.POSITIVE, job);
  }

  /** Returns a view with 1 for the foreground, NaN for missing data, and otherwise 0. */
  public Volume marked() {
    Mask taken = mask;
    boolean gaps = threshold.rule != Threshold.Rule.BINARY_ON_NAN;
    return whole.mapped(
        (row, y, z) -> {
          for (int x = 0; x < whole.width; x++) {
            row[x] = gaps && Float.isNaN(row[x]) ? Float.NaN : 0;
          }
          int line = y - taken.top;
          int slice = z - taken.front;
          if (line >= 0 && line < taken.height && slice >= 0 && slice < taken.depth) {
            for (int x = taken.next(true, 0, line, slice); x < taken.width; ) {
              int end = taken.next(false, x, line, slice);
              Arrays.fill(row, taken.left + x, taken.left + end, 1);
              x = taken.next(true, end, line, slice);
            }
          }
        });
  }

  private Segmentation cleared(Furniture furniture, Job job) {
    if (furniture == Furniture.IGNORED) {
      return this;
    }
    Region framed = FrameDetector.inside(mask);
    Mask figure = framed == null ? mask : Mask.of(marked().within(framed), Threshold.POSITIVE, job);
    if (framed == null || figure.pixels() < LEAST_FIGURE) {
      if (OpenAxes.areIn(mask)) {
        named.add(ForegroundWarning.AXES.with());
      }
    } else if (furniture == Furniture.NAMED) {
      named.add(ForegroundWarning.FRAME.with(framed.bounds()));
    } else {
      inside = framed;
      mask = figure;
    }
    Mask rest = ScaleBar.removedFrom(mask, job);
    if (rest != null && furniture == Furniture.NAMED) {
      named.add(ForegroundWarning.SCALE_BAR.with());
    } else if (rest != null) {
      leftOut.add("scale bar");
      mask = rest;
    }
    return this;
  }
}
