package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.Drawn;
import fractallab.inversion.StarPreset;
import fractallab.inversion.star.Blend;
import fractallab.inversion.star.Scheme;
import fractallab.inversion.star.SifFormat;
import fractallab.inversion.star.StarGame;
import fractallab.inversion.star.StarPainter;
import fractallab.inversion.star.StarSet;
import fractallab.inversion.star.Step;
import fractallab.keys.Sweep;
import fractallab.keys.TypedRows;
import fractallab.render.Mark;
import fractallab.render.Palette;
import fractallab.render.PictureWithRow;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.text.Colours;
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

/** Star Inversion: the random game of inversions in circles and star-shaped polygons. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws the fractal of inversions in circles and star-shaped polygons, picked at random,"
            + " with Mann iteration or a related scheme.")
public final class StarInversion extends Generator {
  private static final String ITERATION = "Iteration";
  private static final String COLOUR = "Colour";

  private static final double LEAST_ALPHA = 0.001;
  private static final int MAX_SWEEP = 1000;

  @Parameter(label = "Preset", description = "Ready-made sets.", required = false, persist = false)
  @Key(source = true, choices = StarPreset.class)
  private @Nullable String preset = "squares";

  @Parameter(
      label = "or file",
      description = "Sets in Gdawiec's .sif form.",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(
      label = "or sets",
      description =
          "Rows C ox oy cx cy r for a circle and P ox oy n x1 y1 ... xn yn for a polygon, where"
              + " (ox, oy) is the centre of inversion. Rows end at a line end or a semicolon.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.LINES)
  private @Nullable String sets;

  @Parameter(
      label = "or ROIs",
      description =
          "manager, or typed figures. Ovals, rectangles and polygons are the sets; a point inside"
              + " one is its centre of inversion, which is otherwise its middle.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Points",
      description = "How many are plotted, in the view or outside it.",
      min = "1",
      max = "1e15",
      persist = false)
  private long points = 10_000_000;

  @Parameter(
      label = "Alpha (1: plain inversion)",
      description = "How far a step goes from the point towards its inversion.",
      min = "0.001",
      max = "1",
      persist = false)
  private double alpha = 1;

  @Parameter(
      label = "Result",
      description =
          "density: hits per pixel, then the channels red, green and blue with its colour from 0 to"
              + " 1. picture: RGB, the colour dimmed by log and gamma. mask: 8-bit, 255 where a"
              + " point fell.",
      persist = false)
  @Key(choices = StarPainter.Result.class, dialog = "picture")
  private String result = "density";

  @Parameter(
      label = "Scheme",
      description =
          "mann takes one step of alpha. ishikawa and s also use beta; noor, sp and cr beta and delta.",
      persist = false)
  @Key(group = ITERATION, choices = Scheme.class)
  private String scheme = "mann";

  @Parameter(
      label = "Beta",
      description = "The weight of the stage before alpha's.",
      min = "0",
      max = "1",
      persist = false)
  @Key(group = ITERATION)
  private double beta = 0.1;

  @Parameter(
      label = "Delta",
      description = "The weight of the first of three stages, which the literature calls gamma.",
      min = "0",
      max = "1",
      persist = false)
  @Key(group = ITERATION)
  private double delta = 0.1;

  @Parameter(
      label = "Sweep alpha",
      description = "Gives a stack with a slice for each of alphas.",
      persist = false)
  @Key(group = ITERATION)
  private boolean sweep;

  @Parameter(
      label = "Alphas of the sweep",
      description = "The values that alpha takes with sweep.",
      persist = false)
  @Key(group = ITERATION)
  private String alphas = "1 0.9 0.8 0.7 0.6";

  @Parameter(
      label = "Start at x",
      description = "Where every orbit starts; by default at random, outside the sets.",
      min = "-1e9",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = ITERATION)
  private @Nullable Double startx;

  @Parameter(
      label = "Start at y",
      description = "The start's y; 0 if only startx is given.",
      min = "-1e9",
      max = "1e9",
      required = false,
      persist = false)
  @Key(group = ITERATION)
  private @Nullable Double starty;

  @Parameter(
      label = "Steps left out",
      description = "How many of an orbit's first steps are not plotted; by default 40 / alpha.",
      min = "0",
      max = "1e5",
      required = false,
      persist = false)
  @Key(group = ITERATION)
  private @Nullable Integer skip;

  @Parameter(
      label = "Colours of the sets",
      description =
          "Names such as red, or codes such as #ff8000, one for each set; a short list repeats.",
      required = false,
      persist = false)
  @Key(group = COLOUR)
  private @Nullable String colours;

  @Parameter(
      label = "Colour of a pixel",
      description = "The mean colour of its points, or the last one's, as in the textbook.",
      persist = false)
  @Key(group = COLOUR, choices = Blend.class)
  private String blend = "mean";

  @Parameter(
      label = "Gamma",
      description = "Higher values bring out the faint parts of the picture.",
      min = "0.01",
      max = "100",
      persist = false)
  @Key(group = COLOUR)
  private double gamma = 2.2;

  @Parameter(
      label = "Show the sets",
      description = "Adds their outlines and centres of inversion as an overlay.",
      persist = false)
  @Key(group = COLOUR)
  private boolean overlay;

  @Parameter(
      label = "Save the sets as",
      description = "Writes the sets as a .sif file.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File save;

  /** For SciJava. */
  public StarInversion() {}

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "alpha":
        return !sweep;
      case "alphas":
        return sweep;
      case "beta":
        return Names.constant(Scheme.class, scheme).weights() >= 2;
      case "delta":
        return Names.constant(Scheme.class, scheme).weights() >= 3;
      case "gamma":
      case "colours":
      case "blend":
        return !result.equals("mask");
      default:
        return true;
    }
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("sif");
  }

  @Override
  Plan plan(Job job) {
    List<StarSet> shapes = read();
    int[] tints = tints(shapes.size());
    double[] weights = sweep ? sweptAlphas() : new double[] {alpha};
    List<StarGame> games = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    Bounds whole = overlay ? StarSet.boundsOf(shapes) : Bounds.EMPTY;
    for (double weight : weights) {
      Step step = new Step(Names.constant(Scheme.class, scheme), weight, beta, delta);
      StarGame game = new StarGame(shapes, tints, step, skip == null ? step.settlingSteps() : skip);
      if (startx != null || starty != null) {
        game.startAt(startx == null ? 0 : startx, starty == null ? 0 : starty);
      }
      whole = whole.union(game.extent(job));
      games.add(game);
      labels.add("alpha=" + Digits.exact(weight));
    }
    Viewport view = view(whole);
    String name = preset != null ? preset : file != null ? file.getName() : "sets";
    StarPainter look =
        new StarPainter(
            Names.constant(StarPainter.Result.class, result), gamma, palette(), isPreview());
    Plan.Painter painter =
        (frame, frameJob) -> {
          PictureWithRow drawing =
              look.draw(
                  games.get(frame),
                  points,
                  seed(),
                  view,
                  Names.constant(Blend.class, blend),
                  frameJob);
          drawing.row().put("Sets", shapes.size()).put("Alpha", weights[frame]);
          for (int i = 0; overlay && i < shapes.size(); i++) {
            drawing.picture().mark(new Mark(shapes.get(i).outline(), tints[i]));
            drawing.picture().mark(new Mark(shapes.get(i).centre(), tints[i]));
          }
          return drawing;
        };
    return Plan.series(
            name, Plan.Kind.STAGES, sweep ? labels : Collections.singletonList(name), painter)
        .andThen(outcome -> outcome.offer("sif", save, Content.of(SifFormat.write(shapes))));
  }

  private List<StarSet> read() {
    if (preset != null) {
      return Names.constant(StarPreset.class, preset).sets();
    } else if (rois != null) {
      return Drawn.sets("rois", figures("rois", rois));
    }
    List<StarSet> shapes =
        SifFormat.read(
            file != null
                ? inputs().read("file", file)
                : TypedRows.of("sets", Objects.requireNonNull(sets)));
    inputs().understood(file != null ? "file" : "sets", SifFormat.write(shapes));
    return shapes;
  }

  private double[] sweptAlphas() {
    double[] weights = Sweep.numbers("alphas", alphas, LEAST_ALPHA, 1);
    if (weights.length > MAX_SWEEP) {
      throw Refusal.of("alphas may list at most %d numbers, not %d.", MAX_SWEEP, weights.length);
    }
    return weights;
  }

  /** A colour for each set. A short list repeats, and none gives colours that are far apart. */
  private int[] tints(int count) {
    int[] given = Colours.list("colours", colours == null ? "" : colours);
    if (given.length > count) {
      throw Refusal.of("colours lists %d colours for %d sets.", given.length, count);
    }
    int[] tints = new int[count];
    Arrays.setAll(
        tints, i -> given.length == 0 ? Palette.distinctColour(i) : given[i % given.length]);
    return tints;
  }
}
