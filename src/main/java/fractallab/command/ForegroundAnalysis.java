package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.Foreground;
import fractallab.recipe.Recipe;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Mask;
import fractallab.segment.Segmentation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** An analysis that must tell foreground from background, with the keys for that. */
abstract class ForegroundAnalysis extends Analysis {
  enum Values {
    AUTO,
    MEANT,
    STORED
  }

  @Parameter(
      label = "Foreground",
      description =
          "auto: the image's threshold if it has one, and otherwise the bright side, unless the"
              + " image looks like ink on paper; frames and margins are left out. bright or dark: that"
              + " side, whatever the threshold, with nothing left out.",
      persist = false)
  @Key(group = INPUT, choices = Foreground.class)
  private String foreground = "auto";

  @Parameter(
      label = "Lowest foreground value",
      description = "A threshold of your own, which replaces any other rule.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double lower;

  @Parameter(
      label = "Highest foreground value",
      description = "The upper end of that threshold.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double upper;

  @Parameter(
      label = "Pixel values",
      description =
          "meant: calibrated values, such as Hounsfield units, and a palette's colours. stored: the"
              + " raw numbers. auto: meant, unless lower and upper fit the stored numbers.",
      persist = false)
  @Key(group = INPUT, choices = Values.class)
  private String values = "auto";

  @Parameter(
      label = "Show the mask that was counted",
      description = "Opens the counted pixels as an 8-bit mask. In the shell, --output saves it.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean mask;

  private ResultStack masks = ResultStack.ofMasks();

  /** The regions of one plane come one after the other, and share its segmentation. */
  private @Nullable Segmentation latest;

  private @Nullable Sample latestSample;

  ForegroundAnalysis() {}

  @Override
  public boolean applies(String key) {
    return key.equals("foreground") ? !hasLimits() : super.applies(key);
  }

  @Override
  void prepare(Outcome outcome) {
    masks = ResultStack.ofMasks();
    if (lower != null && upper != null && lower > upper) {
      throw new Refusal("lower must not be greater than upper.");
    }
  }

  @Override
  void complete(Outcome outcome, Job job) {
    masks.give(outcome, "mask", job);
  }

  /**
   * Says which pixels of a sample are counted. They are asked for only if someone will see them.
   */
  final void counted(Sample sample, Supplier<Mask> pixels) {
    AnalysisPreview shown = preview();
    if (shown != null) {
      shown.count(pixels.get());
    } else if (mask) {
      masks.paint(sample, pixels.get());
    }
  }

  final boolean showsMask() {
    return mask;
  }

  @Override
  MeasuredValues interpret(InputImage image, Job job) {
    Values choice = Names.constant(Values.class, values);
    if (choice == Values.AUTO && hasLimits()) {
      return MeasuredValues.ofThreshold(image, lowest(), highest(), job);
    } else if (choice == Values.AUTO && takesMass()) {
      return MeasuredValues.ofMass(image, job);
    }
    return MeasuredValues.of(image, choice == Values.STORED ? Reading.STORED : Reading.MEANT);
  }

  /** Whether the values themselves may be measured, and not only a mask of them. */
  boolean takesMass() {
    return false;
  }

  private double lowest() {
    return lower == null ? Double.NEGATIVE_INFINITY : lower;
  }

  private double highest() {
    return upper == null ? Double.POSITIVE_INFINITY : upper;
  }

  /** Finds the sample's foreground. The rule looks beyond the region, at all of the image. */
  final Segmentation segment(Sample sample, Job job) {
    if (latest == null || latestSample == null || !latestSample.sharesPlaneWith(sample)) {
      latest = null;
      latest = segmentAnew(sample, job);
      latestSample = sample;
    }
    AnalysisPreview shown = preview();
    if (shown != null) {
      shown.noteThreshold(latest.threshold());
    }
    return latest;
  }

  final void forgetSegmentation() {
    latest = null;
  }

  private Segmentation segmentAnew(Sample sample, Job job) {
    Volume whole = sample.whole();
    boolean drawn = Recipe.isIn(sample.image.info());
    if (!drawn && !isForegroundChosen(sample)) {
      return Segmentation.automatic(whole, job);
    }
    Threshold threshold = threshold(sample, job.part(0, 0.7));
    return drawn || !sample.region.name.isEmpty()
        ? Segmentation.plain(whole, threshold, !drawn, job.part(0.7, 1))
        : Segmentation.chosen(whole, threshold, job.part(0.7, 1));
  }

  private Threshold threshold(Sample sample, Job job) {
    if (hasLimits()) {
      return Threshold.between(lowest(), highest(), "given");
    }
    Threshold set = sample.image.threshold();
    return rule() == Foreground.AUTO && set != null
        ? set
        : rule().of(sample.whole(), !Recipe.isIn(sample.image.info()), job);
  }

  /** Whether the user gave lower or upper. */
  final boolean hasLimits() {
    return lower != null || upper != null;
  }

  /** Whether the user said in any way what the foreground is. */
  final boolean isForegroundChosen(Sample sample) {
    return hasLimits() || rule() != Foreground.AUTO || sample.image.threshold() != null;
  }

  private Foreground rule() {
    return Names.constant(Foreground.class, foreground);
  }
}
