package fractallab.command;

import fractallab.analysis.BatchImage;
import fractallab.analysis.BoxRange;
import fractallab.analysis.CommonRange;
import fractallab.analysis.Estimator;
import fractallab.analysis.Groups;
import fractallab.analysis.Morphometry;
import fractallab.analysis.ObjectFinder;
import fractallab.analysis.ObjectKind;
import fractallab.analysis.Options;
import fractallab.analysis.Pipeline;
import fractallab.analysis.Population;
import fractallab.analysis.StudyDesign;
import fractallab.analysis.StudyImage;
import fractallab.analysis.SurfaceStudy;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Warning;
import fractallab.image.Folders;
import fractallab.report.GroupReport;
import fractallab.report.HtmlReport;
import fractallab.report.Methods;
import fractallab.report.ObjectReport;
import fractallab.report.StudyWarnings;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import java.io.File;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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

  enum Images {
    ACTIVE,
    ALL
  }

  @Parameter(
      label = "Objects",
      description =
          "whole: all of an image's foreground. particles: each connected piece that does not touch"
              + " the edge. labels: each number of a label image. manager: the foreground in each"
              + " ROI of the ROI Manager. surface: each image is a height map or a profile, and the"
              + " sizes are lags.",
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
      label = "Sheet of groups and subjects",
      description =
          "A table saved as CSV or text, with the columns File, Group and Subject. If not given, the folders name them: group/subject/image.",
      required = false,
      persist = false)
  private @Nullable File sheet;

  @Parameter(
      label = "Compare with the group",
      description =
          "The group that each other's difference is taken from. If not given, the first.",
      required = false,
      persist = false)
  private @Nullable String against;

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
      description = "Opens a plot of each subject's mean D, by group.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Show the table of groups",
      description =
          "Lists each group's mean and confidence interval, and the differences between"
              + " groups.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean table;

  private List<BatchImage> inputs = Collections.emptyList();
  private @Nullable Estimator<Population> morphometry;
  private List<Warning> unmatched = Collections.emptyList();
  private String reference = "";
  private String methods = "";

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
        return kind() != ObjectKind.LABELS && kind() != ObjectKind.SURFACE && super.applies(key);
      case "outline":
      case "skeleton":
      case "despeckle":
      case "mask":
        return kind() != ObjectKind.SURFACE;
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
  public Options options() {

    Options options = super.options().with(new BoxRange(minsize, maxsize));
    return kind() == ObjectKind.MANAGER
        ? options.with(options.scope.inEachRoi("objects=manager"))
        : options;
  }

  /** Returns the methods paragraph of the study, once it has run. */
  public String methods() {
    return methods;
  }

  @Override
  List<File> filesOf(File chosen, String pattern) {
    if (kind() == ObjectKind.SURFACE) {
      List<File> files = Folders.heights(chosen, pattern);
      files.removeIf(
          file -> sheet != null && file.getAbsoluteFile().equals(sheet.getAbsoluteFile()));
      return files;
    }
    return Folders.images(chosen, pattern, true);
  }

  @Override
  List<BatchImage> batch() {
    List<BatchImage> all = super.batch();

    if (all.isEmpty() && applies("images") && Names.constant(Images.class, images) == Images.ALL) {
      host().openImages().forEach(image -> all.add(BatchImage.of(image)));
    }
    return all;
  }

  @Override
  List<BatchImage> arranged(List<BatchImage> all) {
    StudyDesign design = new StudyDesign(all, folder(), sheet);
    unmatched = design.warnings;
    reference = design.reference(against);
    return design.images;
  }

  @Override
  boolean looksAtAll() {
    return CommonRange.given(options().range) == null
        || (kind() != ObjectKind.LABELS && !options().foreground.hasLimits());
  }

  @Override
  void begin(List<BatchImage> all, Pipeline pipeline) {
    inputs = all;
    boolean illustrated = report != null || host().wantsReport();
    morphometry =
        kind() == ObjectKind.SURFACE
            ? new SurfaceStudy(pipeline, all, illustrated)
            : new Morphometry(new ObjectFinder(kind(), minarea), pipeline, all, illustrated);
  }

  @Override
  Procedure<?> procedure() {
    return new Procedure<>(Objects.requireNonNull(morphometry), new ObjectReport());
  }

  @Override
  void conclude(List<Serializable> findings, Outcome outcome, Job job) {
    List<StudyImage> found = only(StudyImage.class, findings);
    Groups groups = new Groups(found, reference);
    outcome.setDetails(() -> GroupReport.table(groups), table);
    outcome.setChart(GroupReport.chart(groups), plot);
    List<String> warnings = Warning.sentences(unmatched);
    warnings.addAll(StudyWarnings.of(found));
    warnings.forEach(job::conclude);
    methods = Methods.of(found, groups, kind(), minarea, options().reduction);
    outcome.offer(
        "html",
        report,
        new HtmlReport(groups, warnings, methods, StudyMacro.of(this, inputs, found)));
  }

  private ObjectKind kind() {
    return Names.constant(ObjectKind.class, objects);
  }

  @Override
  boolean needsPlanes() {
    return kind() == ObjectKind.SURFACE;
  }
}
