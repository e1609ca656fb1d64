package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.Foreground;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  private final List<String> warnings = new ArrayList<>();

  /** What lies inside a frame or axes that are counted, and the warning for a region beyond it. */
  private @Nullable Region advised;

  private String advice = "";

  private @Nullable String faint;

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
      result.advice =
          "A frame or margin around the figure is counted as foreground; select the inside, "
              + describe(framed)
              + ".";
      return result;
    }
    return result.checkedForAxes();
  }

  /** Finds the threshold, and leaves out frames, axes boxes and margins. */
  public static Segmentation automatic(Volume whole, Job job) {
    Segmentation result =
        new Segmentation(
            whole, Foreground.AUTO.of(whole, job.part(0, 0.7)), null, job.part(0.7, 1));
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

  /** Returns the range of values that is foreground. */
  public Threshold threshold() {
    return threshold;
  }

  /** Returns the rule in words, with what was trimmed. */
  public String rule() {
    return threshold.rule() + trimming();
  }

  /** Returns what was trimmed, to follow a rule; or the empty string. */
  public String trimming() {
    return inside == null ? "" : "; " + inside.name + " trimmed to " + describe(inside);
  }

  /** Returns reasons to doubt the foreground within a region, each with a remedy. */
  public List<String> warnings(Region region) {
    List<String> all = new ArrayList<>(warnings);
    if (advised != null && !region.clipped(whole.width, whole.height).liesIn(advised)) {
      all.add(advice);
    }
    return all;
  }

  /** Returns a warning if the automatic threshold cuts off faint branches, or the empty string. */
  public String faintParts(Job job) {
    faint = faint != null ? faint : FaintParts.warning(mask, threshold, job);
    return faint;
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
    Threshold found = Foreground.AUTO.of(whole.within(part), job);
    Segmentation inner = new Segmentation(whole, found, part, job);
    long pixels = inner.mask.pixels();
    if (found.isUniform() || pixels < LEAST_FIGURE) {
      return null;
    } else if (!part.name.equals(FrameDetector.MARGIN)) {
      return inner;
    } else if (!found.doubt().isEmpty()
        || 2 * pixels > (long) part.width * part.height
        || 4 * inner.mask.extent() < mask.extent()) {
      return null;
    } else if (threshold.isOfMask()) {
      inner.warnings.add(
          "The image was taken for a figure with a margin around its background. If the rectangle"
              + " itself is the object, set \"Foreground\" to "
              + (threshold.isOfDark() ? "dark." : "bright."));
    }
    return inner;
  }

  private Segmentation checked(boolean photographed, Job job) {
    if (photographed && !threshold.isOfMask() && Shading.matters(mask.source, threshold, job)) {
      warnings.add(
          "The background is uneven, so the threshold takes more in some parts than in others."
              + " Flatten it first, as with Process > Subtract Background.");
    } else if (!threshold.doubt().isEmpty()) {
      warnings.add(threshold.doubt());
    }
    return this;
  }

  private Segmentation checkedForAxes() {
    advised = OpenAxes.inside(mask);
    advice =
        "Lines along the left and the bottom look like the axes of a plot, and are counted as"
            + " foreground with their labels; select the inside.";
    return this;
  }

  private static String describe(Region box) {
    return String.format(Locale.ROOT, "%d x %d at x=%d y=%d", box.width, box.height, box.x, box.y);
  }
}
