package fractallab.segment;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Threshold.Rule;
import fractallab.image.Volume;
import fractallab.render.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The automatic rule for all planes of a stack, which it reads one at a time and in any order.
 *
 * <ol>
 *   <li>In a mask the bright value is the structure, unless it is a drawing on white {@link Paper}.
 *   <li>Of a few labels, or of a sharp figure on a {@link FlatBackground}, all but the background
 *       is.
 *   <li>In any other image it is the smaller side of a {@link GreySplit}.
 * </ol>
 */
public final class Survey {
  /** What an image says of itself. */
  public enum Hint {
    NONE,

    /** If it is a mask, its higher value is the structure, as in ImageJ's with an inverting LUT. */
    MARKED,

    /** It has the colour of a stained section, in which the structure is dark. */
    STAINED,

    /** Fractal Lab drew it, so a flat background is no noise that was cut off. */
    DRAWN;

    /** Returns whether nothing is known of how the image was made. */
    boolean isOpen() {
      return this == NONE || this == STAINED;
    }
  }

  /** So many pixels are sampled of a plane, of a stack, and at least of each plane of that. */
  private static final int OF_PLANE = 1 << 17;

  private static final int OF_STACK = 1 << 20;
  private static final int LEAST = 256;

  private final Hint hint;
  private final List<Probe> probes = new ArrayList<>();
  private final List<Paper> papers = new ArrayList<>();
  private final Map<Integer, Region> pictures = new HashMap<>();
  private final TreeSet<Float> levels = new TreeSet<>();
  private boolean masks = true;
  private @Nullable FlatBackground flat;
  private @Nullable GreySplit split;
  private final Rule rule;

  /**
   * Reads so many planes.
   *
   * @param trims whether to leave out margins and data bars
   */
  public Survey(int count, IntFunction<Plane> planes, Hint hint, boolean trims, Job job) {
    this.hint = hint;
    int samples = Math.max(LEAST, Math.min(OF_PLANE, OF_STACK / count));
    job.forEach(
        count,
        i ->
            read(
                (int) i,
                Volume.of(planes.apply((int) i)),
                samples,
                trims,
                count == 1 ? job : job.nested()));
    rule = classify();
    IntFunction<Volume> inside =
        i ->
            pictures.containsKey(i)
                ? Volume.of(planes.apply(i)).within(pictures.get(i))
                : Volume.of(planes.apply(i));
    if (rule == Rule.OTSU && split().isAllNoise()) {
      Probe[] smoothed = new Probe[count];
      job.part(1, 1)
          .forEach(
              count,
              i ->
                  smoothed[(int) i] =
                      new Probe(
                          Smoothing.of(unpadded(inside.apply((int) i))), samples, job.nested()));
      split = split().orOf(Arrays.asList(smoothed));
    }
  }

  /** Returns whether the image's maker chose its values, as in a mask or a label image. */
  public boolean isMade() {
    return rule.isOfMask() || rule == Rule.LABELS;
  }

  /** Returns whether all that differs from a flat background is the structure. */
  public boolean isFlat() {
    return rule == Rule.FLAT;
  }

  /** Returns how likely the structure is dark, from 0 to 1; or NaN if the image is blank. */
  public double darkness() {
    if (levels.size() < 2) {
      return Double.NaN;
    } else if (rule.isOfMask()) {
      return hint == Hint.MARKED ? 0 : share(paper -> paper.found);
    } else if (rule == Rule.LABELS || rule == Rule.FLAT) {
      // Labels are numbered from 1, whichever is the commonest.
      return flat().bright && (rule == Rule.FLAT || levels.first() != 0 || levels.last() > 127)
          ? 1
          : 0;
    }
    return hint == Hint.STAINED && isOpen(split().darkness()) ? 1 : split().darkness();
  }

  /** Returns whether a likelihood of {@link #darkness} leaves the side in doubt. */
  public static boolean isOpen(double darkness) {
    return Math.min(darkness, 1 - darkness) > GreySplit.DOUBTFUL;
  }

  /** Returns whether the image by itself leaves the side in doubt. */
  public boolean isInDoubt() {
    return isOpen(darkness())
        || (rule.isOfMask()
            && hint.isOpen()
            && (share(paper -> paper.doubtful) > 0.5 || !pictures.isEmpty()));
  }

  /** Returns the threshold of one side. */
  public Threshold threshold(boolean dark) {
    if (levels.size() < 2) {
      float value = levels.isEmpty() ? Float.NaN : levels.first();
      boolean taken = rule == Rule.BINARY_ON_NAN || (dark ? value == 0 : value > 0);
      return taken ? Threshold.between(value, value, rule) : Threshold.nothing();
    } else if (rule == Rule.OTSU || (rule == Rule.FLAT && dark != flat().bright)) {
      return otsu(dark);
    } else if (rule == Rule.BINARY_JPEG) {
      float middle = levels.first() / 2 + levels.last() / 2;
      return dark ? Threshold.below(middle, rule) : Threshold.above(middle, rule);
    }
    return dark ? Threshold.below(levels.last(), rule) : Threshold.above(levels.first(), rule);
  }

  /** Returns the threshold of one side as for a grey image, also if the background is flat. */
  public Threshold otsu(boolean dark) {
    return split().threshold(dark);
  }

  /** Returns what lies inside the margin of a plane, or null if it has none. */
  public @Nullable Region picture(int plane) {
    return pictures.get(plane);
  }

  /** Returns whether the background is not 0, and so would count as mass. */
  public boolean hasPedestal() {
    if (rule == Rule.OTSU) {
      return split().hasFloor();
    }
    return !rule.isOfMask() && (darkness() > 0.5 || levels.first() != 0);
  }

  /** Returns the pixels of a picture that a threshold of this survey takes. */
  Mask mask(Volume picture, Threshold threshold, Job job) {
    if (!threshold.rule.isOfGrey()) {
      return Mask.of(picture, threshold, job);
    }
    Volume values =
        threshold.rule == Rule.SMOOTHED ? Smoothing.of(unpadded(picture)) : unpadded(picture);
    values =
        threshold.isFlattened()
            ? split().background.takenFrom(values, threshold.background())
            : values;
    return Float.isNaN(threshold.rise())
        ? Mask.of(values, threshold, job)
        : Branches.follow(values, threshold, job);
  }

  /** Returns whether a threshold of this survey passes over the padding around a field of view. */
  boolean isPadded(Threshold threshold) {
    return threshold.rule.isOfGrey() && flat().isPadding();
  }

  /** Returns a reason to doubt a threshold of this survey, or null. */
  @Nullable Warning doubt(Threshold threshold) {
    switch (threshold.rule) {
      case UNIFORM:
        return ForegroundWarning.UNIFORM.with();
      case NOISE:
        return ForegroundWarning.UNCLEAR.with();
      case OTSU:
      case SMOOTHED:
        return split().isUnclear() ? ForegroundWarning.UNCLEAR.with() : null;
      case LABELS:
        return ForegroundWarning.LABELS.with(
            levels.stream()
                .map(level -> Digits.rounded(level, 6))
                .collect(Collectors.joining(", ")));
      default:
        return null;
    }
  }

  private Volume unpadded(Volume picture) {
    return flat().isPadding() ? picture.without(flat().level) : picture;
  }

  private void read(int index, Volume whole, int samples, boolean trims, Job job) {
    Probe probe = new Probe(whole, samples, job);
    Region picture = trims && hint.isOpen() ? Margins.picture(whole, probe, job) : null;
    Probe inner = picture == null ? probe : new Probe(whole.within(picture), samples, job);
    // A rectangle with nothing in it is the figure itself.
    Region kept = inner.levels.size() < 2 ? null : picture;
    probe = kept == null ? probe : inner;
    boolean mask = probe.isMask();
    Paper paper =
        mask && probe.levels.size() > 1
            ? new Paper(kept == null ? whole : whole.within(kept), probe, job)
            : null;
    synchronized (this) {
      probes.add(probe);
      levels.addAll(probe.levels);
      masks &= mask;
      if (paper != null) {
        papers.add(paper);
      }
      if (kept != null) {
        pictures.put(index, kept);
      }
    }
  }

  private Rule classify() {
    if (levels.size() < 2) {
      boolean gaps =
          probes.stream().flatMapToDouble(Background.EVEN::residuals).anyMatch(Double::isNaN);
      return gaps && !levels.isEmpty() ? Rule.BINARY_ON_NAN : Rule.UNIFORM;
    } else if (masks && levels.size() <= Probe.FEW) {
      return Rule.BINARY;
    } else if (hint == Hint.DRAWN && flat().isFound()) {
      return Rule.FLAT;
    } else if (levels.size() <= Probe.FEW && flat().holdsPatches()) {
      return Rule.LABELS;
    } else if (!masks && flat().isFound() && !flat().isPadding() && flat().holdsSharpFigure()) {
      return Rule.FLAT;
    }
    return masks ? Rule.BINARY_JPEG : Rule.OTSU;
  }

  private double share(Predicate<Paper> test) {
    return (double) papers.stream().filter(test).count() / Math.max(1, papers.size());
  }

  private FlatBackground flat() {
    flat = flat != null ? flat : new FlatBackground(probes, levels.first(), levels.last());
    return flat;
  }

  private GreySplit split() {
    split =
        split != null
            ? split
            : new GreySplit(probes, flat().isPadding() ? flat().level : Float.NaN);
    return split;
  }
}
