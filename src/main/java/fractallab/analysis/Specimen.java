package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.Region;
import fractallab.image.Sample;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Shown;
import fractallab.segment.ForegroundWarning;
import fractallab.segment.Mask;
import fractallab.segment.Segmentation;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A sample as an {@link Estimator} gets it. It finds the foreground or the mass when asked, and
 * keeps what was decided on the way and what there is to warn of.
 */
public final class Specimen {
  public final Sample sample;
  public final Options options;

  /** The plane or volume, not cut to the region. */
  public final Volume whole;

  final Decision decision = new Decision();
  double theory = Double.NaN;

  private final Foregrounds foregrounds;
  private final Pipeline.Observer observer;
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable Segmentation foreground;
  private boolean pointless;

  /** The same sample with the other side as foreground, once that was measured. */
  private @Nullable Specimen other;

  /** The regions of one plane come one after the other, and share its foreground. */
  Specimen(
      Sample sample,
      Volume whole,
      Options options,
      Foregrounds foregrounds,
      Pipeline.Observer observer,
      @Nullable Specimen before) {
    this.sample = sample;
    this.whole = whole;
    this.options = options;
    this.foregrounds = foregrounds;
    this.observer = observer;
    if (before != null && before.sample.sharesPlaneWith(sample)) {
      foreground = before.foreground;
      other = before.other;
    }
    decision.shown = sample.drawn == null ? null : sample.drawn.shown;
    decision.setAside = sample.drawn == null && DrawnContent.isOurs(sample.image);
    decision.voxel = sample.isVolume() ? sample.image.voxelSize() : decision.voxel;
    decision.unit = sample.image.unit();
    decision.minIsWhite = sample.image.isMinIsWhite();
  }

  /** Returns the region's values. */
  public Volume values() {
    return whole.within(sample.region);
  }

  /** Returns the foreground of the whole plane or volume. Heights that we drew have none. */
  public Segmentation foreground(Job job) {
    pointless = decision.shown == Shown.HEIGHTS;
    Segmentation found = foreground;
    if (found == null) {
      Threshold drawn = pointless ? Threshold.nothing() : Threshold.POSITIVE;
      found =
          sample.drawn == null
              ? foregrounds.segment(sample, whole, job)
              : Segmentation.given(whole, drawn, Segmentation.Furniture.IGNORED, job);
      foreground = found;
    }
    Region inside = found.inside();
    decision.weight = Decision.Weight.MASK;
    decision.threshold = found.threshold();
    decision.trimmed = inside == null ? "" : inside.name;
    decision.kept = inside == null ? "" : inside.bounds();
    decision.leftOut = found.leftOut();
    decision.automatic = sample.drawn == null && foregrounds.isAutomatic();
    return found;
  }

  /** Returns the region's foreground, reduced as the options say, and warns of any doubt. */
  public Mask counted(Job job) {
    Segmentation all = foreground(job.part(0, 0.7));
    Mask found = all.mask(sample.region, job.part(0.7, 0.8));
    Mask cleaned = options.reduction.cleaned(found, job.part(0.8, 0.9));
    Mask mask = options.reduction.counted(cleaned, job.part(0.9, 1));
    show(() -> mask);
    if (mask.width > 0 || all.threshold().rule == Threshold.Rule.NOISE) {
      warnOfForeground(sample.region, job);
    }
    if (mask.width > 0) {
      return mask;
    } else if (found.width > 0) {
      warn((cleaned.width > 0 ? AnalysisWarning.NO_OUTLINE : AnalysisWarning.ALL_SPECKS).with());
    } else {
      boolean converted =
          all.threshold().rule == Threshold.Rule.GIVEN && decision.reading.equals("meant");
      warn(
          converted
              ? AnalysisWarning.EMPTY_AS_MEANT.with(all.threshold(), decision.meaning)
              : AnalysisWarning.EMPTY.with(all.threshold()));
    }
    return mask;
  }

  /** Warns of any doubt about the foreground in a region, except that about its side. */
  void warnOfForeground(Region region, Job job) {
    Segmentation found = foreground(job);
    List<Warning> doubts = found.warnings(region);
    int colours = decision.automatic && !decision.setAside ? sample.image.flatColours() : 0;
    if (colours > 2) {
      doubts.removeIf(doubt -> doubt.kind() == ForegroundWarning.LABELS);
      doubts.add(ForegroundWarning.COLOURS.with(colours - 1));
    }
    warn(doubts);
  }

  /** Returns whether the pixels have a background that is not 0, and would count as mass. */
  boolean hasPedestal(Job job) {
    return foregrounds.given() == null && foregrounds.survey(job).hasPedestal();
  }

  /** If the side of a mask that was counted is in doubt, warns with what the other side gives. */
  <R> void weighOtherSide(Estimator<R> estimator, R result, Job job) {
    if (!decision.automatic
        || decision.weight != Decision.Weight.MASK
        || !foregrounds.isInDoubt(job)) {
      return;
    }
    double dimension = estimator.dimension(result);
    if (!Double.isNaN(dimension)) {
      other = new Specimen(sample, whole, options, foregrounds.opposite(), Pipeline.UNSEEN, other);
      dimension = estimator.dimension(estimator.measure(other, job));
    }
    String counted = decision.isDark() ? "dark" : "bright";
    String rest = decision.isDark() ? "bright" : "dark";
    warnings.add(
        0,
        Double.isNaN(dimension)
            ? ForegroundWarning.SIDE.with(counted, rest)
            : ForegroundWarning.SIDE_WITH_D.with(counted, rest, dimension));
  }

  /** Returns the least box side of the options in pixels, or NaN if it is left open. */
  public double smallest() {
    return options.range.smallest(whole, sample.image.label());
  }

  /** Returns the greatest likewise. */
  public double largest() {
    return options.range.largest(whole, sample.image.label());
  }

  /** Returns the dimension that the image knows, or NaN. */
  double knownDimension() {
    return Numbers.parse(sample.known("Theory"));
  }

  /** Says which pixels are counted. They are asked for only if someone will see them. */
  void show(Supplier<Mask> pixels) {
    observer.counted(sample, pixels);
  }

  /** Adds a warning, if there is one. */
  public void warn(@Nullable Warning warning) {
    if (warning != null) {
      warnings.add(warning);
    }
  }

  public void warn(List<Warning> more) {
    warnings.addAll(more);
  }

  List<Warning> warnings() {
    return pointless ? Collections.singletonList(AnalysisWarning.HEIGHTS.with()) : warnings;
  }
}
