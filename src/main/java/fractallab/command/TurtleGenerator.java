package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.keys.Definitions;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.draw.Growth;
import fractallab.lsystem.draw.Quantity;
import fractallab.lsystem.draw.Track;
import fractallab.lsystem.draw.TrackSketch;
import fractallab.render.ExtraChannels;
import fractallab.render.LineResult;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.Collections;
import java.util.List;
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
      description = "Lines thin with their distance from the root, down to this at the farthest.",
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

  TurtleGenerator() {}

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("svg");
  }

  @Override
  public boolean applies(String key) {
    if (key.equals("channels")) {
      return result == null || result.equals("coverage");
    }
    return !key.matches("thickness|tips") || !"mask".equals(result) || svg != null;
  }

  @Override
  public List<String> suggestions(String key) {
    return key.equals("channels") ? Names.all(Quantity.class) : super.suggestions(key);
  }

  /** One grammar, at its order or at every order up to that. */
  final Plan plan(String name, Grammar grammar, Job job) {
    Growth growth = new Growth(grammar, seed(), noise, job);
    int wanted = order == null ? growth.usualOrder() : order;
    inputs().pin("order", Integer.toString(wanted));
    int last = isPreview() && !hasView() ? growth.quickOrder(wanted) : wanted;
    size(DEFAULT_SIDE, DEFAULT_SIDE);
    Track track = track(growth, last, job);
    Viewport view = view(track.bounds());
    LineResult kind = kind(grammar.hasColours() && channels == null);
    List<Integer> orders = stages ? growth.ordersThatDraw(last) : Collections.singletonList(last);
    Plan.Painter painter =
        (frame, frameJob) -> {
          int n = orders.get(frame);
          Track stage = n == last ? track : growth.track(n, frameJob.part(0, 0));
          return draw(growth, n, stage, stage.inPlaceOf(track, view), view, kind, frameJob);
        };
    List<String> labels = orders.stream().map(n -> "order " + n).collect(Collectors.toList());
    return Plan.series(
            name, Plan.Kind.STAGES, stages ? labels : Collections.singletonList(name), painter)
        .exportEach(
            "svg",
            svg,
            frame ->
                out -> {
                  int n = orders.get(frame);
                  Track stage = n == last ? track : growth.track(n, job.part(0, 0));
                  sketch(stage, stage.inPlaceOf(track, view)).svg(name, job).writeTo(out);
                });
  }

  /** A library's grammars, each in a view of its own. */
  final Plan planLibrary(Definitions<Grammar> grammars) {
    if (stages || roi || svg != null) {
      throw Refusal.of("%s needs one entry, not entry=*.", stages ? "stages" : roi ? "roi" : "svg");
    }
    int[] size = size(LIBRARY_SIDE, LIBRARY_SIDE);
    LineResult kind = kind(false);
    return Plan.library(
        grammars,
        (grammar, job) -> {
          Growth growth = new Growth(grammar, seed(), noise, job);
          int n = order == null ? growth.usualOrder() : order;
          Track track = track(growth, n, job.part(0, 0.5));
          Viewport view = Viewport.covering(region(withMargin(track.bounds())), size[0], size[1]);
          return draw(growth, n, track, view, view, kind, job.part(0.5, 1));
        });
  }

  private static Track track(Growth growth, int n, Job job) {
    Track track = growth.track(n, job);
    if (track.segments() == 0) {
      throw Refusal.of("order %d draws nothing with this seed; try another.", n);
    }
    return track;
  }

  private LineResult kind(boolean inColour) {
    LineResult usual = inColour ? LineResult.PICTURE : LineResult.COVERAGE;
    LineResult kind = result == null ? usual : Names.constant(LineResult.class, result);
    if (!quantities().isEmpty() && kind != LineResult.COVERAGE) {
      throw new Refusal("channels needs result=coverage.");
    }
    inputs().pin("result", Names.of(kind));
    return kind;
  }

  private List<Quantity> quantities() {
    return ExtraChannels.of(Quantity.class, channels);
  }

  /** Draws a track as {@code own} shows it, into an image that is calibrated as {@code view}. */
  private PictureWithRow draw(
      Growth growth, int n, Track track, Viewport own, Viewport view, LineResult kind, Job job) {
    Limits.requireImage(view.width(), view.height(), kind.bytesPerPixel());
    Row row = new Row().put("Order", n).putAll(track.toRow());
    if (stages) {
      row.put("Step", view.pixelSize() / own.pixelSize());
    }
    TrackSketch sketch = sketch(track, own);
    Picture picture;
    if (kind == LineResult.MASK) {
      picture = Picture.mask(view, sketch.mask(job));
    } else if (kind == LineResult.COVERAGE) {
      picture = Picture.of(view, sketch.channels(quantities(), job));
    } else {
      picture = Picture.rgb(view, sketch.colours(palette(), job));
    }
    if (roi && own == view) {
      picture.select(track.polyline(job));
    }
    double step = row.number("Length") / track.segments() / own.pixelSize();
    return new PictureWithRow(picture, row, growth.theory()).madeOf("Segments", step, "order");
  }

  private TrackSketch sketch(Track track, Viewport view) {
    double shrink = Math.sqrt(effort());
    return new TrackSketch(
        track, view, shown(thickness, shrink), shown(tips == null ? thickness : tips, shrink));
  }

  /** A preview's lines shrink with it, but stay visible. */
  private static double shown(double pixels, double shrink) {
    return Math.max(pixels * shrink, Math.min(pixels, 0.7));
  }
}
