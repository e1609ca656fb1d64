package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.core.Theory;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.LineResult;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.subdivision.Curve;
import fractallab.subdivision.CurveSketch;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fractal Curve: a segment that is replaced by several, again and again. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Replaces every segment of a curve by a small copy of one line, again and again. The"
            + " segments at order 0 are one unit long.")
public final class FractalCurve extends Generator {
  private static final String LINES = "Lines";
  private static final double PREVIEW_SEGMENTS = 1e6;

  enum Preset {
    KOCH,
    SNOWFLAKE,
    BLANCMANGE,
    DRAGON,
    FOUR_DRAGONS
  }

  @Parameter(label = "Preset", description = "A classic curve.", required = false, persist = false)
  @Key(source = true, choices = Preset.class)
  private @Nullable String preset = "snowflake";

  @Parameter(
      label = "or generator (ROI)",
      description =
          "The segmented line that replaces every segment: selection, manager, or typed as polyline"
              + " x y x y ...",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Sides at the start",
      description = "For a generator: 1 starts from a segment, and more from a regular polygon.",
      min = "1",
      max = "1000",
      persist = false)
  private int sides = 1;

  @Parameter(
      label = "Alternate sides",
      description = "Every other segment gets the generator's mirror image, as in the dragon.",
      persist = false)
  private boolean alternate;

  @Parameter(
      label = "Rise (share of the width)",
      description = "For the blancmange: a joint's rise as a share of its segment's width.",
      min = "-100",
      max = "100",
      persist = false)
  private double fraction = 0.25;

  @Parameter(
      label = "Order",
      description = "How many times the segments are replaced. By default about 10000 result.",
      min = "0",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer order;

  @Parameter(
      label = "Filled",
      description = "Draws the area within the curve; an open one is closed by its chord.",
      persist = false)
  private boolean filled;

  @Parameter(
      label = "Stack of all orders",
      description = "Draws each order from 0 in the same view.",
      persist = false)
  private boolean stages;

  @Parameter(
      label = "Show the table of lengths",
      description = "Shows the segments, length and area at each order.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean table;

  @Parameter(
      label = "Result",
      description =
          "coverage: the share of each pixel that is covered. mask: 8-bit, with lines one pixel"
              + " thick. picture: RGB, with a colour for each side. By default coverage, or picture"
              + " for four-dragons.",
      required = false,
      persist = false)
  @Key(choices = LineResult.class)
  private @Nullable String result;

  @Parameter(
      label = "Line width (pixels)",
      description = "How thick the lines are.",
      min = "0.05",
      max = "200",
      persist = false)
  @Key(group = LINES, dialog = "1.5")
  private double thickness = 1;

  @Parameter(
      label = "Select the curve as a ROI",
      description = "Sets a polyline ROI, or a polygon for a curve that is closed or filled.",
      persist = false)
  @Key(group = LINES)
  private boolean roi;

  @Parameter(
      label = "Save as SVG",
      description = "A file for the last order, as vectors.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File svg;

  /** For SciJava. */
  public FractalCurve() {}

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("svg");
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "sides":
      case "alternate":
        return rois != null;
      case "fraction":
        return "blancmange".equals(preset);
      case "filled":
      case "roi":
        return !"four-dragons".equals(preset);
      case "thickness":
        return !filled && (!"mask".equals(result) || svg != null);
      default:
        return !key.equals("seed");
    }
  }

  @Override
  Plan plan(Job job) {
    Curve curve = curve();
    if (!curve.isOneLine() && (filled || roi)) {
      throw Refusal.of("%s needs one line, and four-dragons has four.", filled ? "filled" : "roi");
    }
    int wanted = order == null ? curve.usualOrder() : order;
    curve.requireOrder(wanted);
    inputs().pin("order", Integer.toString(wanted));
    boolean quick = isPreview() && !hasView();
    int last = quick ? Math.min(wanted, curve.highestOrder(PREVIEW_SEGMENTS)) : wanted;
    Viewport view = view(curve.bounds(last, job));
    LineResult usual = curve.isOneLine() ? LineResult.COVERAGE : LineResult.PICTURE;
    LineResult kind = result == null ? usual : Names.constant(LineResult.class, result);
    inputs().pin("result", Names.of(kind));
    String name = preset == null ? "curve" : preset;
    int first = stages ? 0 : last;
    List<String> labels = new ArrayList<>();
    for (int n = first; n <= last; n++) {
      labels.add(stages ? "order " + n : name);
    }
    return Plan.series(
            name,
            Plan.Kind.STAGES,
            labels,
            (frame, frameJob) -> draw(curve, first + frame, view, kind, frameJob))
        .andThen(outcome -> outcome.setDetails(() -> lengths(curve, last), table))
        .exportEach(
            "svg",
            svg,
            frame ->
                new CurveSketch(curve, first + frame, view, thickness, filled)
                    .svg(name, kind == LineResult.PICTURE, palette(), job));
  }

  private Curve curve() {
    if (preset == null) {
      List<Figure> lines = figures("rois", Objects.requireNonNull(rois));
      if (lines.size() > 1) {
        throw Refusal.of("rois must be one line, not %d.", lines.size());
      }
      return Curve.of(lines.get(0), sides, alternate);
    } else if (sides != 1 || alternate) {
      throw Refusal.of("%s needs a generator in rois.", alternate ? "alternate" : "sides");
    }
    switch (Names.constant(Preset.class, preset)) {
      case KOCH:
        return Curve.koch(1);
      case SNOWFLAKE:
        return Curve.koch(3);
      case BLANCMANGE:
        return Curve.blancmange(fraction);
      case DRAGON:
        return Curve.dragon();
      default:
        return Curve.fourDragons();
    }
  }

  private PictureWithRow draw(Curve curve, int n, Viewport view, LineResult kind, Job job) {
    Limits.requireImage(view.width(), view.height(), kind.bytesPerPixel());
    CurveSketch sketch = new CurveSketch(curve, n, view, thickness, filled);
    Picture picture;
    if (kind == LineResult.MASK) {
      picture = Picture.mask(view, sketch.mask(job));
    } else if (kind == LineResult.COVERAGE) {
      picture = Picture.of(view, Channel.linear("coverage", 0, 1, sketch.coverage(job)));
    } else {
      picture = Picture.rgb(view, sketch.colours(palette(), job));
    }
    if (roi && !isPreview()) {
      picture.select(curve.figure(n, filled, job));
    }
    Row row = curve.row(n);
    double segment = filled ? 0 : row.number("Length") / row.number("Segments") / view.pixelSize();
    Theory theory = filled ? new Theory(2, "box", "the area is filled") : curve.theory();
    PictureWithRow drawing =
        new PictureWithRow(picture, row, theory).madeOf("Segments", segment, "order");
    return kind == LineResult.MASK
        ? drawing
        : drawing.showing(Shown.SET, later -> Picture.mask(view, sketch.mask(later)));
  }

  private static Table lengths(Curve curve, int last) {
    Table lengths = new Table("Curve Lengths");
    for (int n = 0; n <= last; n++) {
      lengths.add(curve.row(n));
    }
    return lengths;
  }
}
