package fractallab.command;

import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.keys.Folders;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import fractallab.run.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * The base of the commands that measure images. Its keys choose the images, planes and regions. It
 * calls {@link #prepare} and then {@link #measure} for each {@link Sample}, which is one region of
 * one plane or volume. In a batch, an image that fails gets a row with the reason, and the run goes
 * on. {@link LacunarityAnalysis} is a short example.
 */
public abstract class Analysis extends LabCommand {
  static final String INPUT = "Input";

  enum Regions {
    SELECTION,
    MANAGER,
    COMBINED,
    IMAGE
  }

  enum Stacking {
    SLICES,
    CURRENT,
    VOLUME
  }

  @Parameter(
      label = "Measure within",
      description =
          "selection: the image's area ROI if it has one. manager: each ROI of the ROI Manager, on"
              + " its own plane if it has one. combined: all of those as one region, also through a"
              + " volume. image: all of it.",
      persist = false)
  @Key(choices = Regions.class)
  private String region = "selection";

  @Parameter(
      label = "Measure a stack as",
      description =
          "slices: every channel, slice and frame by itself. current: the plane on display. volume:"
              + " each channel and frame in 3D, with the image's voxel size.",
      persist = false)
  @Key(choices = Stacking.class)
  private String stack = "slices";

  @Parameter(
      label = "Batch: folder",
      description =
          "Measures the files of this folder, in order of name, instead of the active image; a study also takes its subfolders, as groups. A file that cannot be read gets a row that says so.",
      style = "directory",
      required = false,
      persist = false)
  @Key(kind = Setting.Kind.FOLDER)
  private @Nullable File folder;

  @Parameter(
      label = "Batch: names like",
      description = "Which files of the folder are taken, such as *.tif; * is any text.",
      persist = false)
  private String match = "*";

  private @Nullable AnalysisPreview preview;

  Analysis() {}

  @Override
  public final boolean readsImages() {
    return true;
  }

  @Override
  public boolean applies(String key) {
    return !key.equals("match") || folder != null;
  }

  /** Checks the command's own keys, and adds its plot and table to the empty outcome. */
  abstract void prepare(Outcome outcome);

  /** Adds one sample's rows to the outcome, and its points to the plot and table. */
  abstract void measure(Sample sample, Outcome outcome, Job job);

  /** Decides in which way an image's pixels are taken as numbers. */
  MeasuredValues interpret(InputImage image, Job job) {
    return MeasuredValues.of(image, Reading.MEANT);
  }

  /** Returns a warning about the rows of a whole run taken together, or the empty string. */
  String review(List<Row> rows) {
    return "";
  }

  /**
   * Returns the name of the result's column, which holds NaN for a file that cannot be measured.
   */
  String mainColumn() {
    return "D";
  }

  final boolean measuresVolumes() {
    return Names.constant(Stacking.class, stack) == Stacking.VOLUME;
  }

  /** Returns the images of a batch, or none if just the active image is measured. */
  List<BatchImage> batch() {
    List<File> files = new ArrayList<>(host().imageFiles());
    if (folder != null) {
      files.addAll(filesOf(folder, match));
    } else if (!match.equals("*")) {
      throw new Refusal("match needs folder.");
    }
    return files.stream().map(file -> BatchImage.of(file, host())).collect(Collectors.toList());
  }

  List<File> filesOf(File chosen, String pattern) {
    return Folders.files(chosen, pattern);
  }

  final @Nullable File folder() {
    return folder;
  }

  /** Is called with all images of the run before any is measured, also if the run is split. */
  void begin(List<BatchImage> inputs) {}

  /** Completes the outcome of a run, or of one piece of it. */
  void complete(Outcome outcome, Job job) {}

  /** Adds to an outcome what follows from the rows of the whole run. */
  void conclude(List<Row> rows, Outcome outcome, Job job) {
    String remark = review(rows);
    if (!remark.isEmpty()) {
      job.conclude(remark);
    }
  }

  @Override
  final Outcome compute(Job job) {
    List<BatchImage> inputs = batch();
    Outcome outcome = new Outcome();
    prepare(outcome);
    inputs = inputs.isEmpty() ? Collections.singletonList(active()) : inputs;
    begin(inputs);
    if (folder != null || inputs.size() > 1) {
      measureBatch(inputs, outcome, job);
    } else {
      measureAll(inputs.get(0), outcome, job);
    }
    complete(outcome, job);
    conclude(outcome.summary().rows(), outcome, job);
    return outcome;
  }

  BatchImage active() {
    return BatchImage.of(subject());
  }

  /** Returns the batch with a piece for each file. */
  @Override
  final Piecewise pieces(Job job) {
    List<BatchImage> inputs = batch();
    prepare(new Outcome());
    begin(inputs);
    return new Piecewise() {
      @Override
      public int count() {
        return inputs.size();
      }

      @Override
      public Outcome piece(int index, Job pieceJob) {
        Outcome outcome = new Outcome();
        prepare(outcome);
        measureBatch(inputs.subList(index, index + 1), outcome, pieceJob);
        complete(outcome, pieceJob);
        return outcome;
      }

      @Override
      public Outcome conclusion(List<Row> rows, Job lastJob) {
        Outcome outcome = new Outcome();
        conclude(rows, outcome, lastJob);
        return outcome;
      }

      @Override
      public String inputs() {
        return inputs.stream().map(BatchImage::stamp).collect(Collectors.joining("\n"));
      }
    };
  }

  /**
   * Measures the plane on display, or the first of a batch, for a dialog.
   *
   * @param side the most pixels that the picture may have across and down
   */
  public final AnalysisPreview preview(Host where, int side) {
    Job job = start(where);
    List<BatchImage> inputs = batch();
    BatchImage input = inputs.isEmpty() ? active() : inputs.get(0);
    Outcome outcome = new Outcome();
    prepare(outcome);
    begin(Collections.singletonList(input));
    MeasuredValues values = interpret(input.open(), job);
    int[] at = values.image.position();
    List<Sample> samples = samples(input, values.image, job);
    Sample shown =
        new Sample(
            input,
            values.image,
            at[0],
            measuresVolumes() ? Sample.ALL_SLICES : at[1],
            at[2],
            samples.get(0).region);
    AnalysisPreview started = new AnalysisPreview(shown, inputs.size(), values, side, job);
    preview = started;
    samples.stream()
        .filter(shown::sharesPlaneWith)
        .forEach(sample -> measure(sample, outcome, job));
    values.annotate(outcome.summary().rows(), measuresVolumes(), job);
    return started.showing(outcome.summary().rows(), mainColumn());
  }

  /** Returns the dialog's preview if this run is for one, and otherwise null. */
  final @Nullable AnalysisPreview preview() {
    return preview;
  }

  private void measureBatch(List<BatchImage> inputs, Outcome outcome, Job job) {
    boolean all = true;
    for (int i = 0; i < inputs.size(); i++) {
      Job part = job.part((double) i / inputs.size(), (i + 1.0) / inputs.size());
      part.progress(0);
      all &= tryToMeasure(inputs.get(i), outcome, part);
    }
    // These belong to files, and would otherwise land on whichever image is active.
    if (!outcome.marks().isEmpty()) {
      throw new Refusal("overlay needs an open image, and cannot be drawn in a batch.");
    } else if (!all) {
      outcome.setShortfall("Not every image could be measured; the column Warning says why.");
    }
  }

  /** Measures an image and returns true, or adds a row with the reason and returns false. */
  private boolean tryToMeasure(BatchImage input, Outcome outcome, Job job) {
    try {
      measureAll(input, outcome, job);
      return true;
    } catch (Cancelled stop) {
      throw stop;
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (Refusal.isFault(failure)) {
        host().reportFault(failure);
      }
      String reason = Refusal.explain(failure);
      Row row = input.heading().put("Label", input.name).put(mainColumn(), Double.NaN);
      outcome.summary().add(row.put("Warning", reason));
      job.warn(reason);
      return false;
    }
  }

  private void measureAll(BatchImage input, Outcome outcome, Job job) {
    MeasuredValues values = interpret(input.open(), job);
    int before = outcome.summary().rows().size();
    List<Sample> samples = samples(input, values.image, job);
    for (int i = 0; i < samples.size(); i++) {
      measure(
          samples.get(i),
          outcome,
          job.part((double) i / samples.size(), (i + 1.0) / samples.size()));
    }
    List<Row> rows = outcome.summary().rows();
    values.annotate(rows.subList(before, rows.size()), measuresVolumes(), job);
  }

  /** Returns each region of each plane or volume that the keys choose. */
  final List<Sample> samples(BatchImage input, InputImage image, Job job) {
    String asked =
        regions() == Names.constant(Regions.class, region) ? "region=" + region : "objects=manager";
    return new SampleFinder(regions(), Names.constant(Stacking.class, stack), asked)
        .samples(input, image, job);
  }

  Regions regions() {
    return Names.constant(Regions.class, region);
  }
}
