package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is foreground in a plane or volume: a threshold, and the part of the image that lies inside
 * any frame or margin. It looks at the whole image, so that all of its regions are treated alike.
 */
public final class Segmentation {
  private static final int MOST_LAYERS = 3;

  /** A figure inside a frame or margin has at least so many pixels. */
  private static final int LEAST_FIGURE = 30;

  private final Volume whole;
  private final Threshold threshold;
  private final @Nullable Region inside;

  /** The foreground of all that is inside. */
  private final Mask mask;

  private final List<Warning> warnings = new ArrayList<>();

  /** What lies inside a frame or axes that are counted, and the warning for a region beyond it. */
  private @Nullable Region advised;

  private @Nullable Warning advice;

  private @Nullable Optional<Warning> faint;

  private Segmentation(Volume whole, Threshold threshold, @Nullable Region inside, Job job) {
    this.whole = whole;
    this.threshold = threshold;
    this.inside = inside;
    mask = Mask.of(inside == null ? whole : whole.within(inside), threshold, job);
  }

  /**
   * Takes a threshold as it is, and looks for no frame.
   *
   * @param photographed whether the background may be unevenly lit
   */
  public static Segmentation plain(
      Volume whole, Threshold threshold, boolean photographed, Job job) {
    return new Segmentation(whole, threshold, null, job).checked(photographed, job);
  }

  /** Takes a threshold that the user chose. A frame is counted, and warned of. */
  public static Segmentation chosen(Volume whole, Threshold threshold, Job job) {
    Segmentation result = new Segmentation(whole, threshold, null, job).checked(true, job);
    Region framed = FrameDetector.inside(result.mask);
    if (framed != null && Mask.of(whole.within(framed), threshold, job).pixels() >= LEAST_FIGURE) {
      result.advised = framed;
      result.advice = ForegroundWarning.FRAME.with(framed.bounds());
      return result;
    }
    return result.checkedForAxes();
  }

  /** Finds the threshold, and leaves out frames, axes boxes and margins. */
  public static Segmentation automatic(Volume whole, Job job) {
    Segmentation result =
        new Segmentation(
            whole, threshold(whole, Side.OPEN, true, job.part(0, 0.7)), null, job.part(0.7, 1));
    Job rest = job.part(1, 1);
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      Segmentation inner = result.within(FrameDetector.inside(result.mask), rest);
      inner = inner != null ? inner : result.within(FrameDetector.insideMargin(result.mask), rest);
      if (inner == null) {
        break;
      }
      result = inner;
    }
    return result.checked(true, rest).checkedForAxes();
  }

  /**
   * Finds a threshold from the values alone.
   *
   * @param mayRing false for an image that is known never to have been a JPEG
   */
  public static Threshold threshold(Volume whole, Side side, boolean mayRing, Job job) {
    return new AutomaticThreshold(side).of(whole, mayRing, job);
  }

  /** Returns the range of values that is foreground. */
  public Threshold threshold() {
    return threshold;
  }

  /** Returns what lies inside a frame or margin that was left out, under its name; or null. */
  public @Nullable Region inside() {
    return inside;
  }

  /** Returns reasons to doubt the foreground within a region, each with a remedy. */
  public List<Warning> warnings(Region region) {
    List<Warning> all = new ArrayList<>(warnings);
    if (advised != null
        && advice != null
        && !region.clipped(whole.width, whole.height).liesIn(advised)) {
      all.add(advice);
    }
    return all;
  }

  /** Returns a warning if the automatic threshold cuts off faint branches, or null. */
  public @Nullable Warning faintParts(Job job) {
    faint = faint != null ? faint : Optional.ofNullable(FaintParts.warning(mask, threshold, job));
    return faint.orElse(null);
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
        : Mask.of(whole.within(clip(region)), threshold, job);
  }

  /** Thresholds a part afresh, and returns none unless a figure stands out in it. */
  private @Nullable Segmentation within(@Nullable Region part, Job job) {
    if (part == null) {
      return null;
    }
    Threshold found = threshold(whole.within(part), Side.OPEN, true, job);
    Segmentation inner = new Segmentation(whole, found, part, job);
    long pixels = inner.mask.pixels();
    if (found.rule == Threshold.Rule.UNIFORM || pixels < LEAST_FIGURE) {
      return null;
    } else if (!part.name.equals(FrameDetector.MARGIN)) {
      return inner;
    } else if (found.doubt() != null
        || 2 * pixels > (long) part.width * part.height
        || 4 * inner.mask.extent() < mask.extent()) {
      return null;
    } else if (threshold.rule.isOfMask()) {
      inner.warnings.add(ForegroundWarning.MARGIN.with(threshold.isOfDark() ? "dark" : "bright"));
    }
    return inner;
  }

  private Segmentation checked(boolean photographed, Job job) {
    if (photographed
        && !threshold.rule.isOfMask()
        && Shading.matters(mask.source, threshold, job)) {
      warnings.add(ForegroundWarning.UNEVEN.with());
    } else if (threshold.doubt() != null) {
      warnings.add(threshold.doubt());
    }
    return this;
  }

  private Segmentation checkedForAxes() {
    advised = OpenAxes.inside(mask);
    advice = ForegroundWarning.AXES.with();
    return this;
  }
}
