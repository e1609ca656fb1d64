package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.keys.Definitions;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.draw.Growth;
import fractallab.lsystem.draw.Plant;
import fractallab.lsystem.draw.Quantity;
import fractallab.lsystem.draw.Staging;
import fractallab.lsystem.draw.TrackSketch;
import fractallab.lsystem.grow.Derivation;
import fractallab.lsystem.read.Conventions;
import fractallab.lsystem.read.DrawingLetters;
import fractallab.lsystem.tree.BranchTable;
import fractallab.render.ExtraChannels;
import fractallab.render.LineResult;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * A generator that grows a grammar and draws its turtle's track: what L-System and Graftal share.
 */
abstract class TurtleGenerator extends Generator {
  private static final String LINES = "Lines";

  /** A side on which a library of several hundred entries fits in a few hundred megabytes. */
  private static final int LIBRARY_SIDE = 384;

  @Parameter(
      label = "Order",
      description =
          "How many times the symbols are rewritten. By default the definition's own, or the"
              + " highest that gives at most 12000 segments.",
      min = "0",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer order;

  @Parameter(
      label = "Stack of all orders",
      description =
          "Draws each order that has a segment, scaled into the place of the last. Step gives the"
              + " scale.",
      persist = false)
  private boolean stages;

  @Parameter(
      label = "Result",
      description =
          "coverage: the share of each pixel that antialiased lines cover. mask: 8-bit lines one"
              + " pixel thick, for box counting. picture: RGB, in Fractint's colours or coloured"
              + " along the path. By default coverage, or picture for one entry that sets colours.",
      required = false,
      persist = false)
  @Key(choices = LineResult.class)
  private @Nullable String result;

  @Parameter(
      label = "Line width at the root (pixels)",
      description = "How thick the lines are; with tips, how thick they start.",
      min = "0.05",
      max = "200",
      persist = false)
  @Key(group = LINES, dialog = "1.5")
  private double thickness = 1;

  @Parameter(
      label = "Line width at the tips (pixels)",
      description = "Lines thin with their distance from the root, down to this.",
      min = "0.05",
      max = "200",
      required = false,
      persist = false)
  @Key(group = LINES)
  private @Nullable Double tips;

  @Parameter(
      label = "Noise in turns (degrees)",
      description = "Each turn is off by a random amount of up to this much either way.",
      min = "0",
      max = "180",
      persist = false)
  @Key(group = LINES)
  private double noise;

  @Parameter(
      label = "Extra channels",
      description =
          "A comma list of: depth (1 on the trunk, 2 on its branches), position (along the path,"
              + " from 0 to 1), distance (from the root, in steps), colour (Fractint's number).",
      required = false,
      persist = false)
  @Key(group = LINES)
  private @Nullable String channels;

  @Parameter(
      label = "Select the curve as a ROI",
      description = "Sets a polyline ROI along a curve that has no branches or gaps.",
      persist = false)
  @Key(group = LINES)
  private boolean roi;

  @Parameter(
      label = "Save as SVG",
      description = "A file for the lines of the last order, as vectors.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File svg;

  @Parameter(
      label = "Show the table of branches",
      description = "Lists each branch of the last order, with its order, length and radius.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean table;

  @Parameter(
      label = "Show the string of each order",
      description =
          "Makes the second table a list of the rewritten strings, up to 10000 characters.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean strings;

  TurtleGenerator() {}

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("svg");
  }

  @Override
  public boolean applies(String key) {
    if (staging().isVolume() && key.matches("stages|thickness|tips|channels|roi|svg")) {
      return false;
    } else if (key.equals("channels")) {
      return result == null || result.equals("coverage");
    }
    return !key.matches("thickness|tips") || !"mask".equals(result) || svg != null;
  }

  @Override
  public List<String> suggestions(String key) {
    return key.equals("channels") ? Names.all(Quantity.class) : super.suggestions(key);
  }

  /** How figures are shown. */
  Staging staging() {
    return Staging.FLAT;
  }

  /** Whether a key asks for more than the lines' picture. */
  boolean needsTree() {
    return table;
  }

  /** The plan with the command's own file formats. */
  Plan withExports(Plan plan, IntFunction<Plant> ofFrame, Job job) {
    return plan;
  }

  /**
   * A typed grammar with what it leaves unsaid. Only a recipe of release 1.1.0 holds typed text,
   * and that release worked out nothing but the letters that draw.
   */
  final Grammar settled(Grammar typed, Job job) {
    if (inputs().isStored() && typed.isPlain()) {
      return DrawingLetters.settle(typed, job);
    }
    Grammar grammar = Conventions.settle(typed, job);
    return strings ? DrawingLetters.orAll(grammar, job) : grammar;
  }

  /** One grammar, at its order or at every order up to that. */
  final Plan plan(String name, Grammar grammar, Job job) {
    if (table && strings) {
      throw new Refusal("Give only one of table and strings.");
    }
    Growth growth = Growth.of(grammar, seed(), noise, job);
    int wanted = order == null ? growth.usualOrder() : order;
    inputs().pin("order", Integer.toString(wanted));
    int last = isPreview() && !hasView() ? growth.quickOrder(wanted) : wanted;
    int side = staging().isVolume() ? SpatialIfsGenerator.VOLUME_SIDE : DEFAULT_SIDE;
    int[] size = size(side, side);
    int fullSide = (int) Math.round(Math.min(size[0], size[1]) / Math.sqrt(effort()));
    Plant whole = Plant.of(growth, last, staging(), fullSide, job);
    if (whole.showsTubes() && whole.diameter() > 0) {
      inputs().pin("diameter", Digits.exact(whole.diameter()));
    }
    if (needsTree() && !isPreview()) {
      // A tree that is too large is then refused before the picture is drawn.
      whole.tubes(job);
    }
    Viewport view = view(withMargin(whole.bounds(job)), side, side);
    LineResult kind = kind(grammar.hasColours() && channels == null && !staging().isVolume());
    List<Integer> orders = stages ? growth.ordersThatDraw(last) : Collections.singletonList(last);
    Plan.Painter painter =
        (frame, frameJob) -> {
          Plant stage = whole.atOrder(orders.get(frame), frameJob.part(0, 0));
          return draw(stage, stage.track().inPlaceOf(whole.track(), view), view, kind, frameJob);
        };
    IntFunction<Plant> ofFrame = frame -> whole.atOrder(orders.get(frame), job.part(0, 0));
    List<String> labels = orders.stream().map(n -> "order " + n).collect(Collectors.toList());
    Plan plan =
        Plan.series(
                name, Plan.Kind.STAGES, stages ? labels : Collections.singletonList(name), painter)
            .exportEach(
                "svg",
                svg,
                frame ->
                    out -> {
                      Plant stage = ofFrame.apply(frame);
                      Viewport own = stage.track().inPlaceOf(whole.track(), view);
                      sketch(stage, own).svg(name, job).writeTo(out);
                    })
            .andThen(outcome -> addTable(outcome, grammar, whole, job));
    return withExports(plan, ofFrame, job);
  }

  /** A table that is shown is made at once, so that its refusal comes before any window. */
  private void addTable(Outcome outcome, Grammar grammar, Plant whole, Job job) {
    Supplier<Table> branches = () -> BranchTable.of(whole.tubes(job));
    if (strings || table) {
      Table shown =
          table
              ? branches.get()
              : new Derivation(grammar, seed(), 0, job).strings(whole.order(), job);
      outcome.setDetails(() -> shown, true);
    } else {
      outcome.setDetails(branches, false);
    }
  }

  /** A library's grammars, each in a view of its own. */
  final Plan planLibrary(Definitions<Grammar> grammars) {
    requireOneEntry(stages ? "stages" : roi ? "roi" : svg != null ? "svg" : "");
    requireOneEntry(table ? "table" : strings ? "strings" : "");
    int[] size = size(LIBRARY_SIDE, LIBRARY_SIDE);
    LineResult kind = kind(false);
    return Plan.library(
        grammars,
        (grammar, job) -> {
          Growth growth = Growth.of(grammar, seed(), noise, job);
          int n = order == null ? growth.usualOrder() : order;
          Plant plant = Plant.of(growth, n, staging(), size[0], job.part(0, 0.5));
          Bounds region = region(withMargin(plant.bounds(job)));
          Viewport view = Viewport.covering(region, size[0], size[1]);
          return draw(plant, view, view, kind, job.part(0.5, 1));
        });
  }

  /** Refuses a key, unless it is empty, that a whole library cannot have. */
  static void requireOneEntry(String key) {
    if (!key.isEmpty()) {
      throw Refusal.of("%s needs one entry, not entry=*.", key);
    }
  }

  private LineResult kind(boolean inColour) {
    LineResult usual = inColour ? LineResult.PICTURE : LineResult.COVERAGE;
    LineResult kind = result == null ? usual : Names.constant(LineResult.class, result);
    if (!quantities().isEmpty() && kind != LineResult.COVERAGE) {
      throw new Refusal("channels needs result=coverage.");
    }
    if (staging().isVolume()) {
      requireProjection(stages ? "stages" : roi ? "roi" : svg != null ? "svg" : "");
      requireProjection(channels != null ? "channels" : "");
      requireProjection(kind == LineResult.PICTURE ? "result=picture" : "");
    }
    inputs().pin("result", Names.of(kind));
    return kind;
  }

  private static void requireProjection(String key) {
    if (!key.isEmpty()) {
      throw Refusal.of("%s needs a projection, not volume.", key);
    }
  }

  private List<Quantity> quantities() {
    return ExtraChannels.of(Quantity.class, channels);
  }

  /** Draws a figure as {@code own} shows it, into an image that is calibrated as {@code view}. */
  private PictureWithRow draw(Plant plant, Viewport own, Viewport view, LineResult kind, Job job) {
    Limits.requireImage(view.width(), view.height(), kind.bytesPerPixel());
    Row row = plant.toRow(job);
    if (stages) {
      row.put("Step", view.pixelSize() / own.pixelSize());
    }
    TrackSketch sketch = sketch(plant, own);
    Picture picture;
    if (staging().isVolume()) {
      // A preview's voxels are coarser than the image's, so its warning would mislead.
      picture =
          plant.voxels(view, kind == LineResult.MASK, effort() < 1 ? job.withOwnWarnings() : job);
    } else if (kind == LineResult.MASK) {
      picture = Picture.mask(view, sketch.mask(job));
    } else if (kind == LineResult.COVERAGE) {
      picture = Picture.of(view, sketch.channels(quantities(), job));
    } else {
      picture = Picture.rgb(view, sketch.colours(palette(), job));
    }
    if (roi && own == view) {
      picture.select(plant.track().polyline(job));
    }
    double step = row.number("Length") / row.number("Segments") / own.pixelSize();
    PictureWithRow drawing = new PictureWithRow(picture, row, plant.theory());
    if (kind != LineResult.MASK && !staging().isVolume()) {
      drawing.showing(Shown.SET, later -> Picture.mask(view, sketch.mask(later)));
    }
    return plant.isConstruction() ? drawing.madeOf("Segments", step, "order") : drawing;
  }

  private TrackSketch sketch(Plant plant, Viewport view) {
    double shrink = Math.sqrt(effort());
    return plant.sketch(
        view, shown(thickness, shrink), shown(tips == null ? thickness : tips, shrink));
  }

  /** A preview's lines shrink with it, but stay visible. */
  private static double shown(double pixels, double shrink) {
    return Math.max(pixels * shrink, Math.min(pixels, 0.7));
  }
}
