package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.image.DrawnContent;
import fractallab.keys.FigureText;
import fractallab.keys.Palettes;
import fractallab.recipe.Inputs;
import fractallab.recipe.Recipe;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.run.Figures;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import fractallab.run.Plan;
import fractallab.run.PlanExecutor;
import fractallab.run.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * The base of the commands that draw a fractal. It declares the keys that they share, such as the
 * size, view and seed. A subclass adds its own keys and implements {@link #plan}; this class then
 * draws the plan and returns a calibrated image with its summary.
 *
 * <p>The image carries a {@link Recipe}, from which it can be drawn again. A subclass must
 * therefore read files through {@link #inputs} and take its random numbers from {@link #seed}.
 * {@link ChaosGame} is a short example, and docs/architecture.md lists the steps of adding one.
 */
public abstract class Generator extends LabCommand {
  static final int DEFAULT_SIDE = 1024;

  /** The border around a fitted set, as a share of its longer side. */
  private static final double MARGIN = 0.025;

  @Parameter(
      label = "Width (pixels)",
      description = "With only one side given, the default shape is kept.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Integer width;

  @Parameter(
      label = "Height (pixels)",
      description = "The image's height.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Integer height;

  @Parameter(
      label = "Left edge (x)",
      description =
          "The view's least x. An edge that is not given fits the whole set, and the view"
              + " grows to the image's shape.",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Double xmin;

  @Parameter(
      label = "Right edge (x)",
      description = "The view's greatest x.",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Double xmax;

  @Parameter(
      label = "Bottom edge (y)",
      description = "The view's least y.",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Double ymin;

  @Parameter(
      label = "Top edge (y)",
      description = "The view's greatest y.",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Double ymax;

  @Parameter(
      label = "Colours (LUT)",
      description = Palettes.HELP,
      required = false,
      persist = false)
  @Key(group = OUTPUT, mayNameFile = true)
  private @Nullable String lut;

  @Parameter(
      label = "Measure the dimension",
      description = "Adds the measured dimension D, and its Error against Theory, to the summary.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean measure;

  @Parameter(
      label = "Title",
      description = "The image's title; by default the fractal's name.",
      required = false,
      persist = false)
  @Key(group = OUTPUT)
  private @Nullable String title;

  @Parameter(
      label = "Random seed",
      description = "The same seed gives the same pixels.",
      persist = false)
  @Key(group = OUTPUT)
  private long seed = 1;

  private final Inputs inputs = new Inputs();
  private @Nullable Palette palette;
  private int previewSide = Integer.MAX_VALUE;
  private double effort = 1;
  private int onlyFrame;
  private List<String> previewWarnings = Collections.emptyList();

  Generator() {}

  /**
   * Reads and checks the input, and says what will be drawn. The recipe is taken when this returns,
   * so files must be read here, and a view that all frames share must be fixed here.
   *
   * @throws Refusal if a key or a file is wrong, or the image would not fit in memory
   */
  abstract Plan plan(Job job);

  /**
   * Draws a quick, small version of the image for a dialog, and writes no file. The command cannot
   * be used for a full run afterwards.
   *
   * @param side the most pixels along the longer side
   * @throws Refusal if a key or a file is wrong
   */
  public final Picture preview(Host where, int side) {
    previewSide = side;
    measure = false;
    Job job = start(where);
    Picture picture = produce(job).preview(job);
    previewWarnings = job.warnings();
    return picture;
  }

  /** Returns the warnings of the last preview. */
  public final List<String> previewWarnings() {
    return previewWarnings;
  }

  /** Returns the value that the preview used for a key that was left open, or the empty string. */
  public final String workedOut(String key) {
    return inputs.pinned(key);
  }

  @Override
  public List<String> suggestions(String key) {
    return key.equals("lut") ? Palettes.names(host().lutNames()) : Collections.emptyList();
  }

  @Override
  final Outcome compute(Job job) {
    PlanExecutor executor = produce(job);
    if (onlyFrame == 0) {
      return executor.all(job);
    }
    Outcome frame = executor.piece(onlyFrame - 1, job);
    if (frame.lacksImage()) {
      throw new Refusal(frame.summary().rows().get(0).text("Status"));
    }
    return frame;
  }

  @Override
  final Piecewise pieces(Job job) {
    return onlyFrame == 0 ? produce(job) : super.pieces(job);
  }

  /** Draws just this frame of the series, counted from 1; 0 draws them all. */
  final void drawOnly(int frame) {
    onlyFrame = frame;
  }

  private PlanExecutor produce(Job job) {
    requireLibraries();
    palette =
        lut == null ? null : Palettes.resolve(lut, inputs, host()::lut, host()::lutNames, job);
    Plan plan = plan(job);
    Recipe recipe = inputs.toRecipe(Catalog.of(this).name(), settings().forRecipe());
    return new PlanExecutor(
        plan, recipe, title == null ? plan.name() : title, palette, measure, host().keepsValues());
  }

  /** Refuses an entry with no library to pick it from: a preset would be drawn in its place. */
  private void requireLibraries() {
    for (Setting setting : settings()) {
      String key = setting.key();
      if (key.endsWith("entry") && !setting.text().trim().matches("[1*]?") && !applies(key)) {
        throw Refusal.of(
            "%s picks from a library, so it needs %s.", key, key.replace("entry", "file"));
      }
    }
  }

  /**
   * Returns a generator that is set up to draw a recipe, and opens no file for it.
   *
   * @throws Refusal if the recipe names no generator, or has a key or value that it may not have
   */
  static Generator of(Recipe recipe) {
    LabCommand made = Catalog.named(recipe.command()).create();
    if (!(made instanceof Generator)) {
      throw Refusal.of("The recipe names %s, which draws nothing.", recipe.command());
    }
    for (String key : recipe.values().keySet()) {
      // A recipe comes from a stranger's file, so it may not name a file to write.
      if (!made.settings().get(key).inRecipe()) {
        throw Refusal.of("A recipe cannot set the key %s.", key);
      }
    }
    made.settings().apply(recipe.values());
    Generator generator = (Generator) made;
    generator.inputs.useStored(recipe);
    generator.drawOnly(recipe.frame());
    return generator;
  }

  /** Returns the means to draw single pictures of recipes again. It keeps the latest plan. */
  static DrawnContent.Redrawer redrawer(Host where) {
    Map<String, PlanExecutor> latest = new HashMap<>();
    return (recipe, job) -> {
      Job quiet = job.withOwnWarnings();
      String text = recipe.ofFrame(0).toText();
      PlanExecutor executor = latest.get(text);
      if (executor == null) {
        Generator generator = of(recipe);
        generator.start(where::cancelled);
        executor = generator.produce(quiet);
        latest.clear();
        latest.put(text, executor);
      }
      if (recipe.frame() > executor.count()) {
        throw Refusal.of("The recipe is damaged: it has no frame %d.", recipe.frame());
      }
      return executor.draw(recipe.frame() - 1, quiet);
    };
  }

  final Inputs inputs() {
    return inputs;
  }

  final long seed() {
    return seed;
  }

  /** Returns the palette that the user chose, or null. The first shown channel gets it anyway. */
  final @Nullable Palette palette() {
    return palette;
  }

  /** Returns the figures that a key names, and stores them in the recipe as text. */
  final List<Figure> figures(String key, String value) {
    List<Figure> figures = Figures.resolve(key, value, host());
    inputs.pin(key, FigureText.format(figures));
    return figures;
  }

  /** Returns the share of the image's pixels that are drawn, which is below 1 only in a preview. */
  final double effort() {
    return effort;
  }

  final boolean isPreview() {
    return previewSide != Integer.MAX_VALUE;
  }

  /** Returns the width and height to draw, and refuses them if one float channel would not fit. */
  final int[] size(int defaultWidth, int defaultHeight) {
    double shape = (double) defaultWidth / defaultHeight;
    int w = width != null ? width : height != null ? atLeastOne(height * shape) : defaultWidth;
    int h = height != null ? height : width != null ? atLeastOne(width / shape) : defaultHeight;
    inputs.pin("width", Integer.toString(w));
    inputs.pin("height", Integer.toString(h));
    Limits.requireImage(w, h, 4);
    double shrink = Math.min(1, (double) previewSide / Math.max(w, h));
    effort = shrink * shrink;
    return new int[] {atLeastOne(w * shrink), atLeastOne(h * shrink)};
  }

  /** Returns the user's view, or else the whole set with a margin, at the usual default size. */
  final Viewport view(Bounds whole) {
    return view(withMargin(whole), DEFAULT_SIDE, DEFAULT_SIDE);
  }

  /** Returns the user's view, with any edge that was not given taken from {@code standard}. */
  final Viewport view(Bounds standard, int defaultWidth, int defaultHeight) {
    int[] size = size(defaultWidth, defaultHeight);
    Bounds region = region(standard);
    inputs.pin("xmin", Digits.exact(region.xmin));
    inputs.pin("xmax", Digits.exact(region.xmax));
    inputs.pin("ymin", Digits.exact(region.ymin));
    inputs.pin("ymax", Digits.exact(region.ymax));
    return Viewport.covering(region, size[0], size[1]);
  }

  /** Returns whether any of xmin, xmax, ymin and ymax was given. */
  final boolean hasView() {
    return xmin != null || xmax != null || ymin != null || ymax != null;
  }

  /** Returns the edges that were given, with the others taken from {@code standard}. */
  final Bounds region(Bounds standard) {
    Bounds region =
        new Bounds(
            xmin == null ? standard.xmin : xmin,
            xmax == null ? standard.xmax : xmax,
            ymin == null ? standard.ymin : ymin,
            ymax == null ? standard.ymax : ymax);
    if (hasView()) {
      requireOrder("x", region.xmin, region.xmax);
      requireOrder("y", region.ymin, region.ymax);
    }
    return region;
  }

  /** Returns a set's bounds with the usual margin. A single point gets a view around it. */
  static Bounds withMargin(Bounds whole) {
    double side = Math.max(whole.width(), whole.height());
    double reach = Math.max(Math.abs(whole.xmin), Math.abs(whole.ymin));
    return whole.grown(side > 1e-11 * reach ? MARGIN * side : Math.max(1, reach / 2));
  }

  private static void requireOrder(String axis, double min, double max) {
    if (!(min < max)) {
      throw Refusal.of(
          "%smin (%s) must be less than %smax (%s).",
          axis, Digits.rounded(min, 15), axis, Digits.rounded(max, 15));
    }
  }

  private static int atLeastOne(double side) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(side)));
  }
}
