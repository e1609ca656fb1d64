package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.Copier;
import fractallab.ifs.draw.Copies;
import fractallab.ifs.draw.IfsPainter;
import fractallab.ifs.draw.StartShape;
import fractallab.image.InputImage;
import fractallab.keys.FigureText;
import fractallab.recipe.Recipe;
import fractallab.recipe.StoredImage;
import fractallab.render.Channel;
import fractallab.render.Plane;
import fractallab.render.Svg;
import fractallab.run.IterationKeys;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Deterministic IFS: copies of a shape or an image, or the invariant measure itself. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws an iterated function system with no random numbers: by applying all its maps again"
            + " and again to a shape or an image, or as its exact measure per pixel.")
public final class DeterministicIfs extends SpatialIfsGenerator {
  private static final String METHOD = "Method";
  private static final int STANDARD_COPIES = 2200;
  private static final int STANDARD_ROUNDS = 11;
  private static final int PREVIEW_COPIES = 200_000;
  private static final int PREVIEW_ROUNDS = 40;
  private static final long TUNING_POINTS = 4_000_000;

  enum Result {
    COVERAGE,
    DENSITY,
    MASK
  }

  enum Extra {
    DEPTH
  }

  enum Mode {
    SETS,
    COPIER,
    ADAPTIVE
  }

  @Parameter(
      label = "Mode",
      description =
          "sets: the share of each pixel that the copies of a shape cover. copier: the copies of an"
              + " image. adaptive: each pixel's share of the invariant measure, at any zoom.",
      persist = false)
  @Key(choices = Mode.class)
  private String mode = "sets";

  @Parameter(
      label = "Iterations",
      description =
          "How often all maps are applied in sets and copier; by default until there are"
              + " about 2000 copies.",
      min = "0",
      max = "1000",
      required = false,
      persist = false)
  private @Nullable Integer iterations;

  @Parameter(
      label = "Stack of all iterations",
      description = "Gives a stack of the start and every iteration.",
      persist = false)
  private boolean stages;

  @Parameter(
      label = "Result",
      description =
          "By default the mode's own values, which coverage and density also give. mask: 8-bit, 255 where"
              + " they are above 0.",
      required = false,
      persist = false)
  @Key(choices = Result.class)
  private @Nullable String result;

  @Parameter(
      label = "Start shape",
      description = "What sets starts from, placed to suit the attractor.",
      persist = false)
  @Key(group = METHOD, choices = StartShape.class)
  private String shape = "triangle";

  @Parameter(
      label = "or ROIs",
      description =
          "selection, manager, or typed as in polygon 0 0 1 0 0 1. ROIs of an image that Fractal"
              + " Lab did not draw are scaled into the attractor's bounds.",
      required = false,
      persist = false)
  @Key(group = METHOD, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Outlines only",
      description = "Draws the edges of closed shapes instead of filling them.",
      persist = false)
  @Key(group = METHOD)
  private boolean outline;

  @Parameter(
      label = "Line width (pixels)",
      description = "The width of lines and points.",
      min = "0.1",
      max = "100",
      persist = false)
  @Key(group = METHOD)
  private double thickness = 1;

  @Parameter(
      label = "Image to copy",
      description =
          "For copier: an open image's title or an image file; by default the active image.",
      required = false,
      persist = false)
  @Key(group = METHOD, mayNameFile = true)
  private @Nullable String original;

  @Parameter(
      label = "Subpixels (per side)",
      description =
          "adaptive splits pieces down to a pixel divided by this. More is more exact and"
              + " slower.",
      min = "1",
      max = "64",
      persist = false)
  @Key(group = METHOD)
  private int subpixels = 2;

  @Parameter(
      label = "Extra channel",
      description =
          "depth, for a projection in adaptive mode: the surface that the viewer sees, in pixels"
              + " before the attractor's back. It is shown in place of the measure.",
      required = false,
      persist = false)
  @Key(group = SPACE, choices = Extra.class)
  private @Nullable String channels;

  @Parameter(
      label = "Save as SVG",
      description = "An SVG file to write the last iteration of sets to.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File svg;

  private List<Figure> drawn = Collections.emptyList();
  private @Nullable StoredImage stored;

  /** For SciJava. */
  public DeterministicIfs() {
    super(IfsPreset.SIERPINSKI);
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "iterations":
        return mode() != Mode.ADAPTIVE;
      case "stages":
        return mode() != Mode.ADAPTIVE && !drawsLibrary();
      case "shape":
        return mode() == Mode.SETS && rois == null;
      case "rois":
      case "outline":
      case "thickness":
        return mode() == Mode.SETS;
      case "svg":
        return mode() == Mode.SETS && !drawsLibrary();
      case "original":
        return mode() == Mode.COPIER;
      case "subpixels":
        return mode() == Mode.ADAPTIVE;
      case "channels":
        return applies("azimuth") && !isMask();
      case "seed":
        return false;
      default:
        return super.applies(key);
    }
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("svg");
  }

  @Override
  boolean allows3d() {
    return mode() == Mode.ADAPTIVE && super.allows3d();
  }

  @Override
  void prepare(Job job) {
    if (mode() == Mode.SETS && rois != null) {
      drawn = figures("rois", rois);
    } else if (mode() == Mode.COPIER) {
      stored = StoredImage.of(this::originalPlane, inputs(), job);
    }
  }

  @Override
  Plan plan(String name, Ifs system, Job job) {
    if (mode() == Mode.ADAPTIVE) {
      return adaptive(name, facing(system), job);
    }
    Extent extent = Extent.of(system.requirePlane("mode=" + mode), job);
    return mode() == Mode.SETS ? sets(name, system, extent) : copier(name, system, extent);
  }

  private Plan adaptive(String name, Ifs seen, Job job) {
    Canvas canvas = canvas(Extent.of(seen, job));
    Ifs system = tuned(seen, canvas, TUNING_POINTS, job);
    IfsPainter painter = new IfsPainter(system, canvas, colours());
    boolean depth = applies("channels") && channels != null;
    int fineness = isPreview() ? 1 : subpixels;
    return Plan.single(name, frameJob -> painter.measure(fineness, depth, isMask(), frameJob));
  }

  private Plan sets(String name, Ifs system, Extent extent) {
    Copies copies = new Copies(system, start(system, extent));
    int last = rounds(copies);
    copies.requireFeasible(last, svg != null);
    Viewport view = viewOf(copies, last);
    int most = isPreview() ? copies.roundsWithin(PREVIEW_COPIES) : last;
    Plan.Painter painter =
        (round, job) -> {
          float[] cover = copies.draw(Math.min(round, most), view, !outline, thickness, job);
          // Copies smaller than a pixel cover little of it, and would hardly show up to 1.
          Channel values =
              Channel.linear("coverage", 0, stages ? 1 : IfsPainter.greatest(cover), cover);
          return painter(system, view).stage(values, isMask(), copies, round, job);
        };
    IntFunction<Content> drawing =
        frame ->
            out -> {
              int round = stages ? frame : last;
              copies.requireFeasible(round, true);
              Svg.of(view, name, pen -> copies.write(round, view, !outline, thickness, pen))
                  .writeTo(out);
            };
    return IterationKeys.plan(name, last, stages, painter).exportEach("svg", svg, drawing);
  }

  private Plan copier(String name, Ifs system, Extent extent) {
    StoredImage image = Objects.requireNonNull(stored);
    Copier copier = new Copier(system, extent, image.pixels, image.width);
    int last = rounds(copier.outline());
    Viewport view = viewOf(copier.outline(), last);
    copier.requireFeasible(last, view);
    Plan.Painter painter =
        (round, job) -> {
          float[] copy =
              copier.draw(isPreview() ? Math.min(round, PREVIEW_ROUNDS) : round, view, job);
          Channel values = Channel.linear("copies", 0, IfsPainter.greatest(image.pixels), copy);
          return painter(system, view).stage(values, isMask(), copier.outline(), round, job);
        };
    return IterationKeys.plan(name, last, stages, painter);
  }

  private IfsPainter painter(Ifs system, Viewport view) {
    return new IfsPainter(system, Canvas.flat(view), colours());
  }

  private List<Figure> start(Ifs system, Extent extent) {
    if (rois == null) {
      return Collections.singletonList(
          Names.constant(StartShape.class, shape).figure(system, extent));
    }
    InputImage image = rois.trim().matches("(?i)selection|manager") ? host().currentImage() : null;
    if (image == null || Recipe.isIn(image.info()) || drawsLibrary()) {
      return drawn;
    }
    List<Figure> fitted = StartShape.fitted(drawn, extent);
    inputs().pin("rois", FigureText.format(fitted));
    return fitted;
  }

  private int rounds(Copies copies) {
    int standard = Math.max(1, Math.min(STANDARD_ROUNDS, copies.roundsWithin(STANDARD_COPIES)));
    int rounds = iterations != null ? iterations : standard;
    inputs().pin("iterations", Integer.toString(rounds));
    return rounds;
  }

  /** A view that holds every stage that is drawn. */
  private Viewport viewOf(Copies copies, int last) {
    List<Bounds> all = copies.bounds(last);
    return viewOr(
        withMargin(stages ? all.stream().reduce(Bounds.EMPTY, Bounds::union) : all.get(last)));
  }

  private boolean isMask() {
    return Names.of(Result.MASK).equals(result);
  }

  private Mode mode() {
    return Names.constant(Mode.class, mode);
  }

  /** The plane on display of the image that is to be copied. */
  private Plane originalPlane() {
    InputImage image = original == null ? host().currentImage() : host().open(original);
    if (image == null) {
      throw new Refusal("mode=copier needs an image: open one, or name it with original.");
    }
    int[] at = image.position();
    return image.plane(at[0], at[1], at[2]);
  }
}
