package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.flame.Camera;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.FlamePreset;
import fractallab.flame.Look;
import fractallab.flame.draw.FlamePainter;
import fractallab.flame.draw.ToneKeys;
import fractallab.flame.read.FlameFile;
import fractallab.flame.read.FlameSource;
import fractallab.flame.read.TypedVariations;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.read.IfsSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.render.Palette;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fractal Flame: a flame from a file, a preset or an iterated function system. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws a fractal flame from a file or a preset, or an iterated function system"
            + " bent by variations. A value that is not given is the flame's own.")
public final class FractalFlame extends Generator {
  private static final String TONE = "Tone";
  private static final String SAMPLING = "Sampling";
  private static final int LIBRARY_WIDTH = 400;
  private static final int LIBRARY_HEIGHT = 300;

  enum Result {
    DENSITY,
    PICTURE
  }

  @Parameter(
      label = "Preset",
      description = "One of our own flames; the later ones each show the variation of that name.",
      required = false,
      persist = false)
  @Key(source = true, choices = FlamePreset.class)
  private @Nullable String preset = "mandala";

  @Parameter(
      label = "or file",
      description =
          "A .flame or .flam3 file, or an iterated function system in any form that Chaos Game"
              + " reads.",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(label = "Entry", description = Entries.HELP, required = false, persist = false)
  private @Nullable String entry;

  @Parameter(
      label = "or IFS preset",
      description = "A classic iterated function system, to be bent by variations.",
      required = false,
      persist = false)
  @Key(source = true, choices = IfsPreset.class)
  private @Nullable String ifs;

  @Parameter(
      label = "or maps (a b c d e f p)",
      description = "An iterated function system as for Chaos Game, to be bent by variations.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.LINES)
  private @Nullable String maps;

  @Parameter(
      label = "Variations",
      description =
          "Replaces each map's variations, as in swirl or linear=0.7 julian=0.3"
              + " julian_power=5. Semicolons part lists that the maps take in turn.",
      required = false,
      persist = false)
  private @Nullable String variations;

  @Parameter(
      label = "Quality (points per pixel)",
      description =
          "How many points are plotted for each pixel. Each step of the flame's zoom quadruples"
              + " them.",
      min = "0.001",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Double quality;

  @Parameter(
      label = "Result",
      description =
          "density: the channels density (hits per pixel), red, green and blue (their mean"
              + " colour, 0 to 1); a .png still gets the finished picture. picture: the finished"
              + " RGB image.",
      persist = false)
  @Key(choices = Result.class, dialog = "picture")
  private String result = "density";

  @Parameter(
      label = "Brightness",
      description = ToneKeys.BRIGHTNESS,
      min = "0",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable Double brightness;

  @Parameter(
      label = "Gamma",
      description = ToneKeys.GAMMA,
      min = "0.01",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable Double gamma;

  @Parameter(
      label = "Vibrancy",
      description = ToneKeys.VIBRANCY,
      min = "-100",
      max = "100",
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable Double vibrancy;

  @Parameter(
      label = "Gamma threshold",
      description = ToneKeys.THRESHOLD,
      min = "0",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable Double threshold;

  @Parameter(
      label = "Highlight power",
      description = ToneKeys.HIGHLIGHT,
      min = "-1e9",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable Double highlight;

  @Parameter(
      label = "Background",
      description = ToneKeys.BACKGROUND,
      required = false,
      persist = false)
  @Key(group = TONE)
  private @Nullable String background;

  @Parameter(
      label = "Supersample (per side)",
      description = "More cells in a pixel smooth its edges, and take more memory.",
      min = "1",
      max = "16",
      required = false,
      persist = false)
  @Key(group = SAMPLING)
  private @Nullable Integer supersample;

  @Parameter(
      label = "Filter radius (pixels)",
      description = ToneKeys.FILTER,
      min = "0",
      max = "16",
      required = false,
      persist = false)
  @Key(group = SAMPLING)
  private @Nullable Double filter;

  @Parameter(
      label = "Estimator radius (pixels)",
      description = ToneKeys.ESTIMATOR,
      min = "0",
      max = "100",
      required = false,
      persist = false)
  @Key(group = SAMPLING)
  private @Nullable Double estimator;

  @Parameter(
      label = "Estimator minimum (pixels)",
      description = "How far even the densest parts are spread.",
      min = "0",
      max = "100",
      required = false,
      persist = false)
  @Key(group = SAMPLING)
  private @Nullable Double estimatormin;

  @Parameter(
      label = "Estimator curve",
      description = "The power of the hit count by which the spread shrinks.",
      min = "0",
      max = "100",
      required = false,
      persist = false)
  @Key(group = SAMPLING)
  private @Nullable Double estimatorcurve;

  @Parameter(
      label = "Save the flame as",
      description =
          "A .flame file with these variations, colours and tone, in the flame's own size"
              + " and view.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File save;

  /** For SciJava. */
  public FractalFlame() {}

  @Override
  public boolean applies(String key) {
    return key.equals("entry") ? file != null : !key.equals("save") || !Entries.isAll(entry);
  }

  @Override
  public List<String> suggestions(String key) {
    if (key.equals("variations")) {
      return Flame.variationNames();
    }
    return key.equals("entry") ? FlameSource.entries(file) : super.suggestions(key);
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("flame");
  }

  @Override
  Plan plan(Job job) {
    Definitions<Flame> flames = open(job);
    if (flames.isLibrary()) {
      return planLibrary(flames);
    }
    Flame flame = flames.read(0, job);
    if (save != null && !flame.fitsFlam3()) {
      job.warn("The saved flame has parts that flam3 lacks; it will read the file, but skip them.");
    }
    pin(flame.look());
    Camera camera = flame.camera();
    int[] size = size(camera.width(), camera.height());
    Viewport view = view(camera.framing(size[0], size[1]), camera.width(), camera.height());
    FlamePainter painter = painter(FlamePainter.Product.CHANNELS);
    return Plan.single(flames.name(), frameJob -> painter.draw(flame, view, frameJob))
        .andThen(
            outcome ->
                outcome.offer(
                    "flame",
                    save,
                    out -> Content.of(FlameFile.write(flames.name(), flame)).writeTo(out)));
  }

  /** How the entry with this number, counted from 1, is shown; a single flame's number is 1. */
  IntFunction<Look> looks(Job job) {
    Definitions<Flame> flames = open(job);
    return number -> flames.read(Math.max(0, Math.min(flames.count(), number) - 1), job).look();
  }

  private Plan planLibrary(Definitions<Flame> flames) {
    if (save != null) {
      throw new Refusal("save writes one flame, so entry cannot be *.");
    }
    int[] size = size(LIBRARY_WIDTH, LIBRARY_HEIGHT);
    FlamePainter painter = painter(FlamePainter.Product.BOTH);
    return Plan.library(
        flames,
        (flame, job) -> {
          Bounds region = region(flame.camera().framing(size[0], size[1]));
          return painter.draw(flame, Viewport.covering(region, size[0], size[1]), job);
        });
  }

  private Definitions<Flame> open(Job job) {
    String bends = variations == null ? "" : variations;
    inputs().understood("variations", TypedVariations.plain(bends));
    Definitions<Flame> written =
        file != null
            ? FlameSource.ofFile(file, entry, bends, inputs(), job)
            : preset != null
                ? FlameSource.ofPreset(preset, bends)
                : FlameSource.ofSystems(
                    IfsSource.open("", ifs, null, null, maps, inputs(), job), bends);
    return written.map((flame, reading) -> adjusted(flame));
  }

  private Flame adjusted(Flame flame) {
    Look look =
        flame
            .look()
            .with(Control.QUALITY, quality)
            .with(Control.SUPERSAMPLE, supersample)
            .with(Control.ESTIMATOR_MINIMUM, estimatormin)
            .with(Control.ESTIMATOR_CURVE, estimatorcurve)
            .with(Control.FILTER, filter)
            .with(Control.ESTIMATOR_RADIUS, estimator)
            .with(Control.BRIGHTNESS, brightness)
            .with(Control.GAMMA, gamma)
            .with(Control.VIBRANCY, vibrancy)
            .with(Control.GAMMA_THRESHOLD, threshold)
            .with(Control.HIGHLIGHT_POWER, highlight);
    Palette colours = palette();
    return (colours == null ? flame : flame.withPalette(colours))
        .withLook(ToneKeys.onBackground(look, background));
  }

  /** Puts the flame's own values in the recipe, and so greyed into the dialog's empty fields. */
  private void pin(Look look) {
    BiConsumer<String, Control> pin =
        (key, control) -> inputs().pin(key, Digits.exact(look.get(control)));
    ToneKeys.describe(look, inputs()::pin);
    pin.accept("quality", Control.QUALITY);
    pin.accept("supersample", Control.SUPERSAMPLE);
    pin.accept("estimatormin", Control.ESTIMATOR_MINIMUM);
    pin.accept("estimatorcurve", Control.ESTIMATOR_CURVE);
  }

  private FlamePainter painter(FlamePainter.Product ofDensity) {
    boolean finished =
        Names.constant(Result.class, result) == Result.PICTURE || !host().keepsValues();
    return new FlamePainter(
        finished ? FlamePainter.Product.PICTURE : ofDensity, seed(), isPreview());
  }
}
