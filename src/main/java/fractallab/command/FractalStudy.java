package fractallab.command;

import fractallab.core.Cancelled;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.Volume;
import fractallab.keys.BoxRange;
import fractallab.keys.Folders;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import fractallab.segment.Mask;
import fractallab.study.CommonRange;
import fractallab.study.Groups;
import fractallab.study.HiddenColumns;
import fractallab.study.HtmlReport;
import fractallab.study.ImageObjects;
import fractallab.study.Methods;
import fractallab.study.Morphometry;
import fractallab.study.ObjectKind;
import fractallab.study.RangeSelector;
import fractallab.study.StudyWarnings;
import fractallab.text.Length;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fractal Study: many objects measured alike, with the statistics of their groups and a report. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures every object of the open images, or of a folder whose subfolders are groups, over"
            + " one range of box sizes. It gives a row per object, a table of the groups, and a report"
            + " with a methods paragraph.")
public final class FractalStudy extends ShapeAnalysis {
  private static final String ONE_GROUP = "all";

  enum Images {
    ACTIVE,
    ALL
  }

  @Parameter(
      label = "Objects",
      description =
          "whole: all of an image's foreground. particles: each connected piece that does not touch"
              + " the edge. labels: each number of a label image. manager: the foreground in each"
              + " ROI of the ROI Manager.",
      persist = false)
  @Key(choices = ObjectKind.class)
  private String objects = "whole";

  @Parameter(
      label = "Least area of a particle",
      description = "In pixels, or with a unit, as in 50um2. In a volume it is the least volume.",
      persist = false)
  private String minarea = "100";

  @Parameter(
      label = "Smallest box",
      description =
          "In pixels, or with a unit, as in 2um. If not given, it is chosen for the study.",
      required = false,
      persist = false)
  private @Nullable String minsize;

  @Parameter(
      label = "Largest box",
      description =
          "In pixels, or with a unit. If not given, about a quarter of a typical object's extent.",
      required = false,
      persist = false)
  private @Nullable String maxsize;

  @Parameter(
      label = "Open images",
      description =
          "Which images are taken if no folder is given. active: the one in front. all: every one,"
              + " in groups by the folder that it was opened from.",
      persist = false)
  @Key(choices = Images.class, dialog = "all")
  private String images = "active";

  @Parameter(
      label = "Save the report as",
      description =
          "An HTML file with warnings, plots, the methods paragraph and a picture of each object.",
      style = "save",
      required = false,
      persist = false)
  @Key(kind = Setting.Kind.NEW_FILE)
  private @Nullable File report;

  @Parameter(
      label = "Show the dot plot",
      description = "Opens a plot of each image's mean D, by group.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Show the table of groups",
      description =
          "Opens a table with n, mean, SD and confidence interval for each group and measure.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean table;

  private List<BatchImage> inputs = Collections.emptyList();
  private @Nullable CommonRange range;

  /** What the survey found, if the study is of a single plane or volume. */
  private @Nullable ImageObjects only;

  /** For SciJava. */
  public FractalStudy() {}

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "minarea":
        return kind() == ObjectKind.PARTICLES;
      case "images":
        return folder() == null && kind() != ObjectKind.MANAGER;
      case "region":
        return kind() != ObjectKind.MANAGER;
      case "foreground":
      case "lower":
      case "upper":
      case "values":
        return kind() != ObjectKind.LABELS && super.applies(key);
      default:
        return super.applies(key);
    }
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("html");
  }

  @Override
  public boolean concludes() {
    return true;
  }

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    leastArea();
    CommonRange.given(new BoxRange(minsize, maxsize));
  }

  @Override
  Regions regions() {
    return kind() == ObjectKind.MANAGER ? Regions.MANAGER : super.regions();
  }

  @Override
  MeasuredValues interpret(InputImage image, Job job) {
    return kind() == ObjectKind.LABELS
        ? MeasuredValues.of(image, Reading.STORED)
        : super.interpret(image, job);
  }

  @Override
  List<File> filesOf(File chosen, String pattern) {
    return Folders.images(chosen, pattern);
  }

  @Override
  List<BatchImage> batch() {
    List<BatchImage> all = new ArrayList<>();
    for (BatchImage input : super.batch()) {
      all.add(
          input.inGroup(
              input.file == null ? ONE_GROUP : Folders.group(input.file, folder()), all.size()));
    }
    if (all.isEmpty() && applies("images") && Names.constant(Images.class, images) == Images.ALL) {
      host().openImages().forEach(image -> all.add(grouped(image, all.size())));
    }
    return all;
  }

  @Override
  BatchImage active() {
    return grouped(subject(), 0);
  }

  private static BatchImage grouped(InputImage image, int number) {
    return BatchImage.of(image)
        .inGroup(image.folderName().isEmpty() ? ONE_GROUP : image.folderName(), number);
  }

  @Override
  void begin(List<BatchImage> all) {
    inputs = all;
    range = CommonRange.given(new BoxRange(minsize, maxsize));
  }

  @Override
  void measure(Sample original, Outcome outcome, Job job) {
    CommonRange common = range == null ? survey(job.part(0, 0).withOwnWarnings()) : range;
    range = common;
    Sample sample = original.calibrated(image -> common.calibrated(image, original.image.label()));
    ImageObjects population =
        only != null && common.keeps(original.whole()) ? only : find(sample, job.part(0, 0.2));
    only = null;
    if (kind() != ObjectKind.LABELS) {
      population.doubt(segment(sample, job.part(0.2, 0.2)).faintParts(job.part(0.2, 0.2)));
    }
    Morphometry morphometry =
        new Morphometry(protocol(), common, report != null || host().wantsReport());
    Volume uncalibrated = original.whole();
    String pixel = Digits.rounded(uncalibrated.pixelLength(), 3) + " " + uncalibrated.unit();
    for (Row row :
        morphometry.measure(
            population, sample.whole(), mask -> show(sample, mask), job.part(0.2, 1))) {
      outcome
          .summary()
          .add(
              sample
                  .identity()
                  .putAll(row)
                  .put(
                      HiddenColumns.CALIBRATION,
                      uncalibrated.unit().equals("pixel") ? "none" : pixel));
    }
  }

  private synchronized void show(Sample sample, Mask mask) {
    counted(sample, () -> mask);
  }

  private ImageObjects find(Sample sample, Job job) {
    if (kind() == ObjectKind.LABELS) {
      return ImageObjects.ofLabels(sample.volume(), job);
    } else if (kind() == ObjectKind.PARTICLES) {
      Volume image = sample.whole();
      double least =
          leastArea()
              .inVoxels(image.voxelContent(), image.space(), image.unit(), sample.image.label());
      return ImageObjects.ofParticles(segment(sample, job), sample.region, least, job);
    }
    return ImageObjects.ofRegion(
        segment(sample, job), sample.region, sample.number, kind() == ObjectKind.MANAGER, job);
  }

  /** Reads every image once, to choose the range. */
  private CommonRange survey(Job job) {
    RangeSelector survey = new RangeSelector();
    for (BatchImage input : inputs) {
      try {
        List<Sample> samples = samples(input, interpret(input.open(), job).image, job);
        for (Sample sample : samples) {
          ImageObjects found = find(sample, job);
          survey.add(sample.whole(), found, protocol(), job);
          only = inputs.size() == 1 && samples.size() == 1 && preview() == null ? found : null;
        }
      } catch (Cancelled stop) {
        throw stop;
      } catch (RuntimeException | OutOfMemoryError again) {
        // The image fails once more when it is measured, and then gets its row.
        continue;
      }
    }
    forgetSegmentation();
    return survey.range(new BoxRange(minsize, maxsize));
  }

  @Override
  void conclude(List<Row> rows, Outcome outcome, Job job) {
    Groups groups = new Groups(rows);
    outcome.setDetails(groups::table, table);
    outcome.setChart(groups.chart(), plot);
    List<String> warnings = StudyWarnings.of(rows);
    List<String> said = job.warnings();
    warnings.stream()
        .filter(warning -> said.stream().noneMatch(warning::endsWith))
        .forEach(job::conclude);
    String methods = Methods.of(rows, kind(), minarea, protocol());
    outcome.addResult(methods);
    outcome.offer(
        "html", report, new HtmlReport(rows, warnings, methods, StudyMacro.of(this, inputs, rows)));
  }

  private ObjectKind kind() {
    return Names.constant(ObjectKind.class, objects);
  }

  private Length leastArea() {
    return Length.parse("minarea", minarea.replaceFirst("(?<=\\p{L})\\^?[23²³]$", ""));
  }
}
