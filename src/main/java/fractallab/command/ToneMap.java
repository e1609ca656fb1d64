package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.flame.Control;
import fractallab.flame.Look;
import fractallab.flame.draw.Exposure;
import fractallab.flame.draw.ToneKeys;
import fractallab.geometry.Viewport;
import fractallab.image.InputImage;
import fractallab.keys.Palettes;
import fractallab.recipe.Inputs;
import fractallab.render.LogToneMap;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.Stack;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Tone Map Fractal: a finished picture from a density image, with no iterating. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Turns a density image from Fractal Flame, Chaos Game or Star Inversion into an RGB"
            + " picture, with no iterating. A value that is not given is the one that the image"
            + " was drawn with.")
public final class ToneMap extends LabCommand {
  private static final String SMOOTHING = "Smoothing";
  private static final List<String> FLAME_KEYS =
      Arrays.asList(
          "brightness", "vibrancy", "threshold", "highlight", "background", "filter", "estimator");

  enum Method {
    AUTO,
    FLAME,
    LOG
  }

  @Parameter(
      label = "Method",
      description =
          "flame: as flames are shown, with all of the keys. log: (log(1 + hits) / log(1 + most"
              + " hits)) to the power 1 / gamma. auto: flame for a flame or if one of its keys is"
              + " given, and otherwise log.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "auto";

  @Parameter(
      label = "Brightness",
      description = ToneKeys.BRIGHTNESS,
      min = "0",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Double brightness;

  @Parameter(
      label = "Gamma",
      description = ToneKeys.GAMMA,
      min = "0.01",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Double gamma;

  @Parameter(
      label = "Vibrancy",
      description = ToneKeys.VIBRANCY,
      min = "-100",
      max = "100",
      required = false,
      persist = false)
  private @Nullable Double vibrancy;

  @Parameter(
      label = "Gamma threshold",
      description = ToneKeys.THRESHOLD,
      min = "0",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Double threshold;

  @Parameter(
      label = "Highlight power",
      description = ToneKeys.HIGHLIGHT,
      min = "-1e9",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Double highlight;

  @Parameter(
      label = "Background",
      description = ToneKeys.BACKGROUND,
      required = false,
      persist = false)
  private @Nullable String background;

  @Parameter(
      label = "Colours (LUT)",
      description = Palettes.HELP + " They take the place of the image's own, from faint to dense.",
      required = false,
      persist = false)
  @Key(mayNameFile = true)
  private @Nullable String lut;

  @Parameter(
      label = "Filter radius (pixels)",
      description = ToneKeys.FILTER,
      min = "0",
      max = "16",
      required = false,
      persist = false)
  @Key(group = SMOOTHING)
  private @Nullable Double filter;

  @Parameter(
      label = "Estimator radius (pixels)",
      description = ToneKeys.ESTIMATOR,
      min = "0",
      max = "100",
      required = false,
      persist = false)
  @Key(group = SMOOTHING)
  private @Nullable Double estimator;

  @Parameter(
      label = "Title",
      description = "The picture's title; by default after the image's.",
      required = false,
      persist = false)
  @Key(group = OUTPUT)
  private @Nullable String title;

  /** For SciJava. */
  public ToneMap() {}

  @Override
  public boolean readsImages() {
    return true;
  }

  @Override
  public boolean applies(String key) {
    return !FLAME_KEYS.contains(key) || Names.constant(Method.class, method) != Method.LOG;
  }

  @Override
  public List<String> suggestions(String key) {
    return key.equals("lut") ? Palettes.names(host().lutNames()) : super.suggestions(key);
  }

  /**
   * Returns the picture of the slice on display. It has the full size, because the filters' radii
   * are in pixels. The values that empty keys stand for are handed to {@code workedOut}.
   */
  public Picture preview(Host where, BiConsumer<String, String> workedOut) {
    Job job = start(where);
    InputImage image = subject();
    Limits.requireImage(image.size()[0], image.size()[1], 48);
    DensityImage densities = new DensityImage(image, job);
    DensityImage.Frame frame = densities.frame(image.position()[1], image.position()[2]);
    if (!frame.hasHits()) {
      throw Refusal.of("This slice of %s has no value above 0 to show.", image.label());
    }
    ToneKeys.describe(frame.look(), workedOut);
    return picture(densities, frame, palette(job), job);
  }

  @Override
  Outcome compute(Job job) {
    InputImage image = subject();
    DensityImage densities = new DensityImage(image, job);
    Palette palette = palette(job);
    int[] size = image.size();
    int count = size[3] * size[4];
    Limits.requireImage(size[0], size[1], 32 + 16.0 * count);
    List<Picture> pictures = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    boolean anyHit = false;
    for (int i = 0; i < count; i++) {
      DensityImage.Frame frame = densities.frame(i % size[3], i / size[3]);
      anyHit |= frame.hasHits();
      Job part = job.part((double) i / count, (i + 1.0) / count);
      part.progress(0);
      pictures.add(picture(densities, frame, palette, part));
      labels.add(frame.label());
    }
    if (!anyHit) {
      throw Refusal.of("%s has no value above 0 to show.", image.label());
    }
    Outcome outcome = new Outcome();
    outcome.setImage(
        new Stack(pictures, labels, size[3] == 1 && count > 1),
        title == null ? image.label() + " tone-mapped" : title,
        "");
    outcome.setMeasurement(false);
    outcome
        .summary()
        .add(
            new Row()
                .put("Label", image.label())
                .put("Method", usesFlameMethod(densities) ? "flame" : "log"));
    return outcome;
  }

  private @Nullable Palette palette(Job job) {
    return lut == null
        ? null
        : Palettes.resolve(lut, new Inputs(), host()::lut, host()::lutNames, job);
  }

  private Picture picture(
      DensityImage densities, DensityImage.Frame frame, @Nullable Palette palette, Job job) {
    Viewport view = subject().view();
    return Picture.rgb(
        view,
        usesFlameMethod(densities)
            ? asFlame(frame, palette, view, job)
            : asLog(frame, palette, job));
  }

  private boolean usesFlameMethod(DensityImage densities) {
    Method chosen = Names.constant(Method.class, method);
    return chosen == Method.AUTO
        ? densities.isFlame()
            || FLAME_KEYS.stream().anyMatch(key -> settings().get(key).value() != null)
        : chosen == Method.FLAME;
  }

  private int[] asFlame(
      DensityImage.Frame frame, @Nullable Palette palette, Viewport view, Job job) {
    Look look =
        frame
            .look()
            .with(Control.FILTER, filter)
            .with(Control.ESTIMATOR_RADIUS, estimator)
            .with(Control.BRIGHTNESS, brightness)
            .with(Control.GAMMA, gamma)
            .with(Control.VIBRANCY, vibrancy)
            .with(Control.GAMMA_THRESHOLD, threshold)
            .with(Control.HIGHLIGHT_POWER, highlight);
    return Exposure.ofChannels(
            frame.channels(palette),
            view,
            frame.densityPerHit(),
            ToneKeys.onBackground(look, background),
            job)
        .picture(job);
  }

  private int[] asLog(DensityImage.Frame frame, @Nullable Palette palette, Job job) {
    LogToneMap map =
        new LogToneMap(frame.hits(), gamma == null ? frame.look().get(Control.GAMMA) : gamma)
            .within(job);
    if (palette != null || !frame.hasColours()) {
      return map.picture(palette == null ? DensityImage.PLAIN.palette() : palette);
    }
    float[][] channels = frame.channels(null);
    return map.picture(channels[1], channels[2], channels[3]);
  }
}
