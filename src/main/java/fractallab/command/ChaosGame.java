package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Probabilities;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.Game;
import fractallab.ifs.draw.IfsPainter;
import fractallab.render.PictureWithRow;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Chaos Game: the attractor of an iterated function system, as hits per pixel. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws the attractor of an iterated function system by picking its maps at" + " random.")
public final class ChaosGame extends SpatialIfsGenerator {
  private static final String GAME = "Game";
  private static final int TEXTBOOK_SKIP = 21;
  private static final double MAX_POINTS = 1e15;
  private static final int MAX_COUNTS = 1000;

  @Parameter(
      label = "Points",
      description = IfsPainter.POINTS_HELP,
      min = "1",
      max = "1e15",
      persist = false)
  private long points = 20_000_000;

  @Parameter(label = "Result", description = IfsPainter.RESULT_HELP, persist = false)
  @Key(choices = IfsPainter.GameResult.class)
  private String result = "density";

  @Parameter(label = "Stack of growth stages", description = GameStages.HELP, persist = false)
  @Key(group = GAME)
  private boolean stages;

  @Parameter(
      label = "or growth (points per slice)",
      description = "The same for these numbers of points, such as 1e4 3e4 1e5.",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable String growth;

  @Parameter(
      label = "Start at x",
      description = "Where the orbit starts; by default on the attractor.",
      min = "-1e100",
      max = "1e100",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable Double startx;

  @Parameter(
      label = "Start at y",
      description = "The start's y; 0 if only startx or skip is given.",
      min = "-1e100",
      max = "1e100",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable Double starty;

  @Parameter(
      label = "Start at z",
      description = "The start's z in a 3D system.",
      min = "-1e100",
      max = "1e100",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable Double startz;

  @Parameter(
      label = "Steps left out",
      description = "How many steps from the start are not plotted; 21 if only a start is given.",
      min = "0",
      max = "1e7",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable Integer skip;

  @Parameter(
      label = "Steps to avoid (0: the same map)",
      description =
          "Steps round the list of maps that are never taken: 0 forbids the same map twice,"
              + " and 1 -1 its neighbours.",
      required = false,
      persist = false)
  @Key(group = GAME)
  private @Nullable String avoid;

  /** For SciJava. */
  public ChaosGame() {
    super(IfsPreset.FERN);
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "points":
        return growth == null || drawsLibrary();
      case "stages":
        return growth == null && !drawsLibrary();
      case "growth":
        return !drawsLibrary();
      case "startz":
        return allows3d();
      default:
        return super.applies(key);
    }
  }

  @Override
  Plan plan(String name, Ifs given, Job job) {
    List<Long> counts = counts();
    Ifs seen = facing(given);
    Canvas canvas = canvas(Extent.of(seen, job));
    Ifs system =
        tuned(seen, canvas, IfsPainter.affordable(Collections.max(counts), isPreview()), job)
            .avoiding(avoid, job);
    Plan.Painter painter = (frame, frameJob) -> draw(system, canvas, counts.get(frame), frameJob);
    if (counts.size() == 1) {
      return Plan.single(name, frameJob -> painter.draw(0, frameJob));
    }
    return Plan.series(name, Plan.Kind.STAGES, GameStages.labels(counts), painter);
  }

  private PictureWithRow draw(Ifs system, Canvas canvas, long count, Job job) {
    Game game = new Game(system, seed());
    if (startx != null || starty != null || startz != null || skip != null) {
      game.startingAt(
          startx == null ? 0 : startx,
          starty == null ? 0 : starty,
          startz == null ? 0 : startz,
          skip == null ? TEXTBOOK_SKIP : skip);
    }
    PictureWithRow drawing =
        new IfsPainter(system, canvas, colours())
            .play(game, IfsPainter.affordable(count, isPreview()), result, job);
    if ((stages || growth != null) && !drawsLibrary()) {
      GameStages.markIfSparse(drawing.picture(), count, colours());
    }
    if (rule() == Probabilities.ADAPTIVE) {
      drawing
          .row()
          .put(
              "Probabilities",
              Arrays.stream(system.probabilities())
                  .mapToObj(p -> Digits.rounded(p, 6))
                  .collect(Collectors.joining(" ")));
    }
    return drawing;
  }

  /** The points of each slice. */
  private List<Long> counts() {
    if (growth != null && applies("growth")) {
      return listed(growth);
    }
    return stages && applies("stages")
        ? GameStages.upTo(points)
        : Collections.singletonList(points);
  }

  /** A comma before just three digits could group them, and is left in for a refusal to name. */
  private static List<Long> listed(String text) {
    String[] words = text.trim().split("[,;]?+\\s++|;|,(?!\\d{3}\\b)", MAX_COUNTS + 1);
    if (words.length > MAX_COUNTS) {
      throw Refusal.of("growth can list at most %d numbers.", MAX_COUNTS);
    }
    List<Long> counts = new ArrayList<>();
    for (String word : words) {
      long count = Numbers.whole("growth", word);
      if (count < 1 || count > MAX_POINTS) {
        throw Refusal.of("growth must list numbers from 1 to 1e15, not %s.", Refusal.quote(word));
      }
      counts.add(count);
    }
    return counts;
  }
}
