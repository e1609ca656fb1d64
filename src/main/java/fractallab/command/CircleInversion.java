package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.inversion.CirclePreset;
import fractallab.inversion.Drawn;
import fractallab.inversion.circle.Arrangement;
import fractallab.inversion.circle.CircleFormat;
import fractallab.inversion.circle.CirclePainter;
import fractallab.inversion.circle.CircleSketch;
import fractallab.inversion.circle.Packing;
import fractallab.keys.TypedRows;
import fractallab.render.ExtraChannels;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Circle Inversion: start circles inverted in other circles, round after round. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Inverts start circles in inversion circles, round after round. A pixel's value is the"
            + " share of it that a circle's outline covers.")
public final class CircleInversion extends Generator {
  private static final String CIRCLES = "Circles";
  private static final String DRAWING = "Drawing";
  private static final double PREVIEW_RADIUS = 0.25;

  @Parameter(
      label = "Preset",
      description = "A classic arrangement.",
      required = false,
      persist = false)
  @Key(source = true, choices = CirclePreset.class)
  private @Nullable String preset = "five-circles";

  @Parameter(
      label = "or file",
      description = "A text file with rows as in the key circles.",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(
      label = "or circles",
      description =
          "Rows \"inversion x y r\" and \"start x y r\", which end at a line end or a semicolon."
              + " Without start circles, the inversion circles are inverted in each other.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.LINES)
  private @Nullable String circles;

  @Parameter(
      label = "or ROIs",
      description = "manager, or typed figures: round ovals, the inversion circles first.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Iterations",
      description = "The rounds after the first; by default as many as minradius leaves.",
      min = "0",
      max = "10000",
      required = false,
      persist = false)
  private @Nullable Integer iterations;

  @Parameter(
      label = "Least radius (pixels)",
      description = "Smaller circles are left out, as are those outside the view. 0 keeps all.",
      min = "0",
      max = "1e6",
      persist = false)
  private double minradius = 0.5;

  @Parameter(
      label = "Result",
      description =
          "coverage: from 0 to 1. picture: RGB, with inversion circles blue, start circles green"
              + " and the rest red. mask: 8-bit, 255 where an outline passes.",
      persist = false)
  @Key(choices = CirclePainter.Result.class)
  private String result = "coverage";

  @Parameter(
      label = "Circles in the ring",
      description = "For the presets ring and kaleidoscope.",
      min = "3",
      max = "100",
      persist = false)
  @Key(group = CIRCLES)
  private int n = 6;

  @Parameter(
      label = "Inversion circles among the ROIs",
      description =
          "So many of the first ROIs are inversion circles and the rest start circles; by default all.",
      min = "1",
      required = false,
      persist = false)
  @Key(group = CIRCLES)
  private @Nullable Integer inversions;

  @Parameter(
      label = "Tolerance (cosine)",
      description =
          "Two circles are orthogonal if the cosine of their angle is within this of 0, and touch"
              + " if it is within this of 1.",
      min = "1e-9",
      max = "0.1",
      persist = false)
  @Key(group = CIRCLES)
  private double tolerance = Arrangement.TOLERANCE;

  @Parameter(
      label = "Line width (pixels)",
      description = "The width of the outlines.",
      min = "0.01",
      max = "32",
      persist = false)
  @Key(group = DRAWING, dialog = "1.5")
  private double thickness = 1;

  @Parameter(
      label = "Extra channels",
      description =
          "With coverage, any of: inversion (those circles, blue), start (green), generation (the"
              + " round that made a pixel's circle, red).",
      required = false,
      persist = false)
  @Key(group = DRAWING)
  private @Nullable String channels;

  @Parameter(
      label = "Stack of all rounds",
      description = "Gives a stack that adds a round in each slice.",
      persist = false)
  @Key(group = DRAWING)
  private boolean stages;

  @Parameter(
      label = "Show the table of circles",
      description = "Lists each circle's Generation, X, Y and Radius.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean table;

  @Parameter(
      label = "Save as SVG",
      description = "Writes the drawing as SVG.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File svg;

  @Parameter(
      label = "Save the circles as",
      description = "Writes the inversion and start circles as text that the key file reads.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File save;

  /** For SciJava. */
  public CircleInversion() {}

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "n":
        return preset != null && Names.constant(CirclePreset.class, preset).takesCount();
      case "inversions":
        return rois != null;
      case "channels":
        return result.equals("coverage");
      case "lut":
        return !result.equals("picture");
      default:
        return !key.equals("seed");
    }
  }

  @Override
  public List<String> suggestions(String key) {
    if (!key.equals("channels")) {
      return super.suggestions(key);
    }
    List<String> lists = Names.all(CirclePainter.Extra.class);
    lists.add(0, String.join(",", lists));
    return lists;
  }

  @Override
  public List<String> exportFormats() {
    return Arrays.asList("svg", "txt");
  }

  @Override
  Plan plan(Job job) {
    if (minradius == 0 && iterations == null) {
      throw new Refusal("minradius=0 keeps all circles, and they never end; give iterations too.");
    }
    CirclePainter look =
        new CirclePainter(
            Names.constant(CirclePainter.Result.class, result),
            ExtraChannels.of(CirclePainter.Extra.class, channels));
    Arrangement arrangement = read();
    arrangement.warnOfCrossings(job);
    boolean showsMirrors = look.showsInversionCircles();
    Viewport view = view(arrangement.extent(showsMirrors, job));
    double least = isPreview() ? Math.max(minradius, PREVIEW_RADIUS) : minradius;
    Packing packing = new Packing(arrangement, iterations, least, view, job);
    CircleSketch sketch = new CircleSketch(packing, thickness);
    if (table) {
      packing.requireRoomForTable();
    }
    if (svg != null) {
      sketch.requireRoomForSvg();
    }
    String name = preset != null ? preset : file != null ? file.getName() : "circles";
    List<String> labels = new ArrayList<>(Collections.singletonList(stages ? "start" : name));
    for (int round = 1; stages && round <= packing.lastRound(); round++) {
      labels.add("round " + round);
    }
    Plan.Painter painter =
        (frame, frameJob) -> {
          int round = stages ? frame : packing.lastRound();
          Row row = new Row().put("Circles", packing.circles(round)).put("Rounds", round);
          Picture picture = look.picture(sketch, round, view, frameJob);
          PictureWithRow drawing = new PictureWithRow(picture, row, arrangement.theory());
          return picture.kind() == Picture.Kind.MASK
              ? drawing
              : drawing.showing(
                  Shown.SET, later -> Picture.mask(view, sketch.outlines(round, later)));
        };
    return Plan.series(name, Plan.Kind.STAGES, labels, painter)
        .andThen(outcome -> outcome.setDetails(() -> packing.table(job), table))
        .exportEach(
            "svg",
            svg,
            frame -> sketch.svg(name, showsMirrors, stages ? frame : packing.lastRound(), job))
        .andThen(
            outcome -> outcome.offer("txt", save, Content.of(CircleFormat.write(arrangement))));
  }

  private Arrangement read() {
    if (preset != null) {
      return Names.constant(CirclePreset.class, preset).arrangement(n, tolerance);
    } else if (rois != null) {
      List<Figure> ovals = figures("rois", rois);
      if (inversions != null && inversions > ovals.size()) {
        throw Refusal.of(
            "inversions must be at most the number of ROIs, %d, not %d.", ovals.size(), inversions);
      }
      return Drawn.arrangement(
          "rois", ovals, inversions == null ? ovals.size() : inversions, tolerance);
    }
    Arrangement arrangement =
        CircleFormat.read(
            file != null
                ? inputs().read("file", file)
                : TypedRows.of("circles", Objects.requireNonNull(circles)),
            tolerance);
    inputs().understood(file != null ? "file" : "circles", CircleFormat.write(arrangement));
    return arrangement;
  }
}
