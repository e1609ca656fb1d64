package fractallab.analysis;

import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.DrawnInput;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Region;
import fractallab.image.Sample;
import fractallab.image.Volume;
import fractallab.image.table.TableImage;
import fractallab.render.PictureWithRow;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes an image to its results. What is measured follows from the first of these that speaks: what
 * the user said, what one of our own pictures says of itself, and the automatic rule.
 */
public final class Pipeline {
  /** Is told which pixels are counted, from any thread. */
  @FunctionalInterface
  public interface Observer {
    /** Takes the counted pixels of a sample, or of one of its objects. */
    void counted(Sample sample, Supplier<Mask> pixels);
  }

  /** Looks at nothing. */
  public static final Observer UNSEEN = (sample, pixels) -> {};

  final Options options;
  private final DrawnContent.Redrawer redrawer;
  private final Observer observer;

  /** Takes the means to draw again what the pixels of one of our pictures do not hold. */
  public Pipeline(Options options, DrawnContent.Redrawer redrawer, Observer observer) {
    this.options = options;
    this.redrawer = redrawer;
    this.observer = observer;
  }

  /** Measures what a picture that was just drawn shows, as a later analysis of it would. */
  public static <R> Measured<R> measure(PictureWithRow drawing, Estimator<R> estimator, Job job) {
    InputImage image = DrawnInput.of(drawing.picture(), "");
    DrawnContent drawn = DrawnContent.of(drawing, job.part(0, 0.3));
    int[] at = {0, drawn.solid ? Sample.ALL_SLICES : 0, 0};
    Sample sample = new Sample(image, at, Region.whole(image.size()[0], image.size()[1]), 1, drawn);

    Options options = new Options(Scope.whole(image));
    Foregrounds none = new Foregrounds(image, 0, options, null, null);
    Specimen specimen = new Specimen(sample, sample.whole(), options, none, UNSEEN, null);
    return new Measured<>(
        specimen, estimator.measure(specimen, job.part(0.3, 1)), Collections.emptyList());
  }

  /** Looks through a study's images before they are measured, and passes over any that fails. */
  <R> void survey(List<BatchImage> images, Estimator<R> estimator, Consumer<R> results, Job job) {
    Pipeline unseen = new Pipeline(options, redrawer, UNSEEN);
    for (BatchImage image : images) {
      try {
        unseen.measure(image.open(), estimator, found -> results.accept(found.result), job);
      } catch (Cancelled stop) {
        throw stop;
      } catch (RuntimeException | OutOfMemoryError again) {
        // The image fails once more when it is measured, and then gets its row.
        continue;
      }
    }
  }

  /** Returns an image as an estimator takes it: its line or points, its colours and its values. */
  public MeasuredValues values(InputImage input, Estimator<?> estimator, Job job) {
    InputImage selected = estimator.selected(input, options.scope);
    return estimator.interpret(options.scope.channel.appliedTo(selected), options, job);
  }

  /** Measures each sample of an image, and hands on each result as soon as it is known. */
  public <R> void measure(
      InputImage input, Estimator<R> estimator, Consumer<Measured<R>> results, Job job) {
    MeasuredValues values = values(input, estimator, job);
    InputImage image = values.image;
    Options own = options.forImage(image);
    Scope scope = own.scope;
    List<Region> regions = scope.regions(image);
    List<Warning> ofImage = new ArrayList<>(image.warnings(scope.takesVolumes()));
    ofImage.addAll(scope.warnings(image, regions));
    List<int[]> planes = scope.planes(image);
    IntFunction<Foregrounds> channels = channels(image, estimator.agreement(), job);
    DrawnContent drawn = null;
    Specimen latest = null;
    for (int i = 0; i < planes.size(); i++) {
      Job part = job.part((double) i / planes.size(), (i + 1.0) / planes.size());
      int[] plane = planes.get(i);
      // The slices of a drawn volume are all of one picture.
      if (i == 0 || plane[0] <= 0 || !ImageProperties.isVolume(image)) {
        drawn = drawn(image, plane, estimator, part.part(0, 0));
      }
      List<Sample> samples = new ArrayList<>();
      for (int channel : drawn == null ? scope.channels(image) : new int[1]) {
        samples.addAll(
            scope.samples(image, new int[] {channel, plane[0], plane[1]}, regions, drawn));
      }
      for (int k = 0; k < samples.size(); k++) {
        Sample sample = samples.get(k);
        Foregrounds foregrounds = channels.apply(sample.channel());
        Volume whole =
            estimator.calibrated(foregrounds.inView(sample.whole(), plane[0]), image.label());
        latest = new Specimen(sample, whole, own, foregrounds, observer, latest);
        latest.decision.meaning = drawn == null || TableImage.isPoints(image) ? values.meaning : "";
        latest.decision.reading = values.key();
        Job step = part.part((double) k / samples.size(), (k + 1.0) / samples.size());
        R result = estimator.measure(latest, step);
        latest.weighOtherSide(estimator, result, step.part(1, 1));
        results.accept(new Measured<>(latest, result, ofImage));
      }
    }
    if (latest == null) {
      throw new Refusal("No ROI of the ROI Manager belongs to the planes that are measured.");
    }
  }

  /** Measures an image of which the options choose a single sample, or else the first. */
  public <R> Measured<R> measureOne(InputImage image, Estimator<R> estimator, Job job) {
    List<Measured<R>> results = new ArrayList<>();
    measure(image, estimator, results::add, job);
    return results.get(0);
  }

  /** Returns the foregrounds that an image would have by itself, in the channels to measure. */
  List<Foregrounds> foregrounds(InputImage input, Job job) {
    InputImage image = values(input, Specimen::foreground, job).image;
    return Arrays.stream(options.scope.channels(image))
        .mapToObj(channels(image, null, job))
        .collect(Collectors.toList());
  }

  private IntFunction<Foregrounds> channels(
      InputImage image, @Nullable Agreement agreement, Job job) {
    IntFunction<Volume.Field> fields =
        options.within == null ? null : options.within.of(image, job.part(0, 0));
    Options own = options.forImage(image);
    Map<Integer, Foregrounds> made = new HashMap<>();
    return channel ->
        made.computeIfAbsent(
            channel, any -> new Foregrounds(image, channel, own, fields, agreement));
  }

  /** Returns what was drawn in a plane or volume, or null if its pixels are to be measured. */
  private @Nullable DrawnContent drawn(
      InputImage image, int[] plane, Estimator<?> estimator, Job job) {
    if (TableImage.isPoints(image)) {
      return DrawnContent.ofPoints(image, plane[1]);
    }
    boolean ofStages = plane[0] == Sample.ALL_SLICES && !ImageProperties.isVolume(image);
    if (ofStages
        || options.scope.choosesChannel(image)
        || options.foreground.overrulesDrawing(image)) {
      return null;
    }
    return DrawnContent.find(
        image, Math.max(0, plane[0]), plane[1], estimator::takes, redrawer, job);
  }
}
