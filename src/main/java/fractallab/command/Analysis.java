package fractallab.command;

import fractallab.analysis.BatchImage;
import fractallab.analysis.FieldOfView;
import fractallab.analysis.Options;
import fractallab.analysis.Pipeline;
import fractallab.analysis.Scope;
import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Table;
import fractallab.image.Folders;
import fractallab.image.GivenVoxel;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.Sample;
import fractallab.render.Stack;
import fractallab.report.AnalysisPreview;
import fractallab.report.Report;
import fractallab.report.ResultStack;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import fractallab.run.Setting;
import fractallab.segment.Mask;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * The base of the commands that measure images. Its keys choose the images, planes and regions. A
 * subclass turns its own keys into {@link #options} and a {@link #procedure}, and this class takes
 * each image through the {@link Pipeline}. In a batch, an image that fails gets a row with the
 * reason, and the run goes on. {@link LacunarityAnalysis} is a short example.
 */
public abstract class Analysis extends LabCommand {
  static final String INPUT = "Input";

  @Parameter(
      label = "Measure within",
      description =
          "selection: the image's area ROI if it has one. manager: each ROI of the ROI Manager, on"
              + " its own plane if it has one. combined: all of those as one region, also through a"
              + " volume. image: all of it.",
      persist = false)
  @Key(choices = Scope.Regions.class)
  private String region = "selection";

  @Parameter(
      label = "Measure a stack as",
      description =
          "auto: as a volume if Fractal Lab drew one, and otherwise as slices. slices: every channel, slice"
              + " and frame by itself. current: the plane on display. volume: each channel and frame in 3D, with"
              + " the image's voxel size.",
      persist = false)
  @Key(choices = Scope.Stacking.class)
  private String stack = "auto";

  @Parameter(
      label = "Channel",
      description =
          "The one channel to measure: its number from 1, its name, or red, green or blue of a colour"
              + " image. If not given, each; or of an image that Fractal Lab drew, what it shows.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable String channel;

  @Parameter(
      label = "Field of view (mask file)",
      description =
          "Only the pixels that are bright in this mask are measured. {name} stands for each image's"
              + " name without its extension, as in {name}_mask.png.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable String within;

  @Parameter(
      label = "Voxel size",
      description =
          "For files that give none, such as a folder of slices: one side, as in 19.5um, or width, height and depth, as in 0.2x0.2x1um. It replaces any calibration.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable String voxel;

  @Parameter(
      label = "Batch: folder",
      description =
          "Measures this folder's images instead of the active one, or with stack=volume"
              + " its slices as one volume. A study also takes the subfolders, as group/subject.",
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

  private @Nullable List<BatchImage> listed;
  private @Nullable Host listedFor;

  private int ownResults;

  Analysis() {}

  @Override
  public final boolean readsImages() {
    return true;
  }

  @Override
  public boolean applies(String key) {
    return !key.equals("match") || folder != null;
  }

  /**
   * Returns the choices that the keys make.
   *
   * @throws Refusal if they do not go together
   */
  public Options options() {
    if (needsPlanes() && measuresVolumes()) {
      throw Refusal.of(
          "stack=volume does not apply: with these values %s measures planes.",
          Catalog.of(this).label());
    }
    Scope.Stacking stacking = Names.constant(Scope.Stacking.class, stack);
    Options options =
        new Options(
            new Scope(
                Names.constant(Scope.Regions.class, region),
                stacking == Scope.Stacking.AUTO && needsPlanes() ? Scope.Stacking.SLICES : stacking,
                channel == null ? "" : channel));
    FieldOfView field = fieldOfView();
    return field == null ? options : options.with(field);
  }

  /** Returns a pipeline that draws our pictures again where it must. */
  public static Pipeline pipeline(Options options, Host where, Pipeline.Observer observer) {
    return new Pipeline(options, Generator.redrawer(where), observer);
  }

  /** Returns the estimator that the keys choose, with an empty report. */
  abstract Procedure<?> procedure();

  /** Returns whether ImageJ is to show the plot. */
  boolean showsPlot() {
    return false;
  }

  /** Returns whether ImageJ is to show the second table. */
  boolean showsTable() {
    return false;
  }

  /** Is called with all images of the run before any is measured, also if the run is split. */
  void begin(List<BatchImage> inputs, Pipeline pipeline) {}

  /** Is told which pixels of a sample are counted, from any thread. */
  void counted(Sample sample, Supplier<Mask> pixels, Outcome outcome) {}

  /** Returns the image that was made since this was last asked, or null. */
  @Nullable ResultStack takeImage() {
    return null;
  }

  /** Adds to the outcome of a run, or of one piece of it, once its rows and image are there. */
  void complete(Outcome outcome) {}

  /** Adds to an outcome what follows from the findings of the whole run. */
  void conclude(List<Serializable> findings, Outcome outcome, Job job) {}

  /** Returns those findings that are of one type. */
  static <T> List<T> only(Class<T> type, List<Serializable> findings) {
    return findings.stream().filter(type::isInstance).map(type::cast).collect(Collectors.toList());
  }

  /** Returns whether the keys ask for something that only a plane can give. */
  boolean needsPlanes() {
    return false;
  }

  final boolean measuresVolumes() {
    return Names.constant(Scope.Stacking.class, stack) == Scope.Stacking.VOLUME;
  }

  /** Returns the images of a batch, or none if just the active image is measured. */
  List<BatchImage> batch() {
    List<File> files = new ArrayList<>(host().imageFiles());
    if (folder != null) {
      files.addAll(specimensIn(folder));
    } else if (!match.equals("*")) {
      throw new Refusal("match needs folder.");
    }
    List<BatchImage> batch = new ArrayList<>();
    if (!files.isEmpty()) {
      host().images(files, measuresVolumes()).forEach(image -> batch.add(BatchImage.of(image)));
    }
    return batch;
  }

  /** Returns the images that take part, in their order. */
  List<BatchImage> arranged(List<BatchImage> images) {
    return images;
  }

  /** Returns whether an image's results depend on the other images of the run. */
  boolean looksAtAll() {
    return false;
  }

  List<File> filesOf(File chosen, String pattern) {
    return measuresVolumes()
        ? Folders.images(chosen, pattern, false)
        : Folders.files(chosen, pattern);
  }

  final @Nullable File folder() {
    return folder;
  }

  @Override
  final List<File> filesRead() {
    List<File> read = super.filesRead();
    found().forEach(image -> read.addAll(image.files()));
    read.addAll(fieldsOf(found()));
    return read;
  }

  @Override
  final Outcome compute(Job job) {
    List<BatchImage> inputs = started(job);
    Outcome outcome = measure(inputs, folder != null || inputs.size() > 1, job);
    conclude(outcome.findings(), outcome, job);
    return outcome;
  }

  /** Returns the batch with a piece for each file. */
  @Override
  final Piecewise pieces(Job job) {
    List<BatchImage> inputs = started(job);
    return new Piecewise() {
      @Override
      public int count() {
        return inputs.size();
      }

      @Override
      public Outcome piece(int index, Job pieceJob) {
        return measure(inputs.subList(index, index + 1), true, pieceJob);
      }

      @Override
      public Outcome conclusion(List<Serializable> findings, Job lastJob) {
        Outcome outcome = new Outcome();
        conclude(findings, outcome, lastJob);
        return outcome;
      }

      @Override
      public String inputs() {
        return looksAtAll()
            ? inputs.stream().map(Analysis.this::stamp).collect(Collectors.joining("\n"))
            : "";
      }

      @Override
      public String inputs(int index) {
        return stamp(inputs.get(index));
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
    Options options = options();
    List<BatchImage> inputs = arranged(found());
    InputImage image = inputs.get(0).open();
    Pipeline unseen = pipeline(options, where, Pipeline.UNSEEN);
    begin(Collections.singletonList(BatchImage.of(image)), unseen);
    Procedure<?> procedure = procedure();
    InputImage values = unseen.values(image, procedure.estimator, job).image;
    Options shown = options.with(options.scope.at(values.position()));
    AnalysisPreview preview =
        new AnalysisPreview(values, shown.scope.channels(values)[0], inputs.size(), side, job);

    procedure.show(
        image,
        pipeline(shown, where, (sample, pixels) -> preview.count(pixels.get())),
        preview,
        job);
    return preview;
  }

  /** Returns all images, also those that take no part. Their headers are read once for a run. */
  private List<BatchImage> found() {
    if (listed == null || listedFor != host()) {
      GivenVoxel given = voxel == null ? null : new GivenVoxel(voxel);
      List<BatchImage> all = batch();
      // The masks of the field of view may lie among the images.
      Set<File> masks = fieldsOf(all);
      all.removeIf(image -> image.file != null && masks.contains(plain(image.file)));
      if (all.isEmpty()) {
        all.add(BatchImage.of(subject()));
      }
      all.replaceAll(image -> given == null ? image : image.changed(given::applyTo));
      listed = all;
      listedFor = host();
    }
    return listed;
  }

  private @Nullable FieldOfView fieldOfView() {
    return within == null || within.isEmpty()
        ? null
        : new FieldOfView(within, path -> host().open(path));
  }

  private Set<File> fieldsOf(List<BatchImage> inputs) {
    FieldOfView field = fieldOfView();
    return field == null
        ? Collections.emptySet()
        : inputs.stream()
            .map(input -> plain(field.fileFor(input.name, input.file)))
            .collect(Collectors.toSet());
  }

  private String stamp(BatchImage image) {
    return image.stamp(fieldsOf(Collections.singletonList(image)));
  }

  private static File plain(File file) {
    return new File(file.toURI().normalize());
  }

  /** Our own masks, maps and plots are no specimens, although they may lie among them. */
  private List<File> specimensIn(File chosen) {
    List<File> files = filesOf(chosen, match);
    int all = files.size();
    files.removeIf(host()::isOurResult);
    ownResults = all - files.size();
    if (files.isEmpty()) {
      throw Refusal.of(
          "folder %s holds only masks, maps and plots that Fractal Lab made; to measure those, open them or name them in the shell.",
          chosen);
    }
    return files;
  }

  /** Checks the keys, and returns the images of the run. */
  private List<BatchImage> started(Job job) {
    Pipeline pipeline = pipeline(options(), host(), Pipeline.UNSEEN);
    // A wrong key is refused before a missing image.
    begin(Collections.emptyList(), pipeline);
    procedure();
    List<BatchImage> inputs = arranged(found());
    begin(inputs, pipeline);
    if (ownResults > 0) {
      job.warn(
          "Left out as masks, maps or plots that Fractal Lab made: %d of the folder's files.",
          ownResults);
    }
    return inputs;
  }

  private Outcome measure(List<BatchImage> inputs, boolean isBatch, Job job) {
    Outcome outcome = new Outcome();
    Procedure<?> procedure = procedure();
    Pipeline pipeline =
        pipeline(options(), host(), (sample, pixels) -> counted(sample, pixels, outcome));
    for (int i = 0; i < inputs.size(); i++) {
      Job part = job.part((double) i / inputs.size(), (i + 1.0) / inputs.size());
      part.progress(0);
      try {
        procedure.measure(inputs.get(i), pipeline, part);
      } catch (RuntimeException | OutOfMemoryError failure) {
        if (!isBatch || failure instanceof Cancelled) {
          throw failure;
        } else if (Refusal.isFault(failure)) {
          host().reportFault(failure);
        }
        procedure.report.addFailure(inputs.get(i), Refusal.explain(failure));
        outcome.setShortfall("Not every image could be measured; the column Warning says why.");
      }
    }
    // These belong to files, and would otherwise land on whichever image is active.
    if (isBatch && !outcome.marks().isEmpty()) {
      throw new Refusal("overlay needs an open image, and cannot be drawn in a batch.");
    }
    fill(outcome, procedure.report, job);
    complete(outcome);
    return outcome;
  }

  private void fill(Outcome outcome, Report<?> report, Job job) {
    report.summary.rows().forEach(outcome.summary()::add);
    report.warnings().forEach(job::warn);
    outcome.findings().addAll(report.findings());
    Table details = report.details;
    if (details != null) {
      outcome.setDetails(() -> details, showsTable());
    }
    if (report.chart != null) {
      outcome.setChart(report.chart, showsPlot());
    }
    ResultStack made = takeImage();
    Stack pictures = made == null ? null : made.stack(job);
    if (made != null && pictures != null) {
      outcome.setImage(pictures, made.title(), "");
      outcome.setProperty(ImageProperties.RESULT, made.what);
    }
  }
}
