package fractallab.command;

import fractallab.analysis.IfsFitting;
import fractallab.analysis.Measured;
import fractallab.analysis.Options;
import fractallab.analysis.Pipeline;
import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.geometry.Affine2;
import fractallab.ifs.fit.IfsFit;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import fractallab.report.FitReport;
import fractallab.report.ResultStack;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fit IFS to Image: from a picture back to the maps that draw it. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Finds a few affine maps whose copies of the foreground cover it, and gives their dimension"
            + " and how well their attractor matches. IFS Editor opens on the result.")
public final class FitIfs extends ShapeAnalysis {
  /** The property of the overlay that holds the maps, as Chaos Game's key of that name does. */
  public static final String SYSTEM = "FittedMaps";

  enum Result {
    OVERLAY,
    CHAOS_GAME
  }

  @Parameter(
      label = "Number of maps",
      description = "If not given, as few as will do, and at most 10.",
      min = "2",
      max = "" + IfsFit.MAX_MAPS,
      required = false,
      persist = false)
  private @Nullable Integer maps;

  @Parameter(
      label = "Only similarities",
      description = "Allows only maps that scale evenly, turn and mirror.",
      persist = false)
  private boolean similarities;

  @Parameter(
      label = "Result",
      description =
          "overlay: the foreground in magenta (1), the attractor in green (2), and both in white"
              + " (3). chaos-game: the maps as Chaos Game draws them in the image's frame.",
      persist = false)
  @Key(choices = Result.class)
  private String result = "overlay";

  @Parameter(
      label = "Seed",
      description = "Fixes the search's random starts. Another seed may better a poor match.",
      persist = false)
  private long seed = 1;

  @Parameter(
      label = "Show the table of maps",
      description = "Lists a row a b c d e f p for each map.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean table;

  @Parameter(
      label = "Save the system as",
      description = "A .ifs file to write, in the image's own coordinates.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File save;

  private ResultStack overlays = ResultStack.ofFits();
  private FitReport report = new FitReport();

  /** For SciJava. */
  public FitIfs() {}

  /**
   * Moves maps to fit the plane on display, whose foreground is found as with this command's
   * defaults.
   *
   * @param toPixels takes the maps' coordinates to the image's pixel coordinates
   */
  public static IfsFit refine(InputImage image, List<Affine2> start, Affine2 toPixels, Host host) {
    Options standard = new FitIfs().options();
    Measured<Optional<IfsFitting.Result>> measured =
        pipeline(standard.with(standard.scope.at(image.position())), host, Pipeline.UNSEEN)
            .measureOne(
                image,
                new IfsFitting((target, job) -> IfsFit.refine(target, start, toPixels, job), null),
                new Job(1, host));
    return measured.result.orElseThrow(
            () -> new Refusal(String.join(" ", Warning.sentences(measured.warnings))))
        .fit;
  }

  @Override
  public boolean applies(String key) {
    return key.equals("result") ? !showsMask() : super.applies(key);
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("ifs");
  }

  @Override
  Procedure<?> procedure() {
    ResultStack canvas = ResultStack.ofFits();
    overlays = canvas;
    report = new FitReport();
    return new Procedure<>(
        new IfsFitting(
            (target, job) ->
                IfsFit.search(target, maps == null ? 0 : maps, similarities, seed, job),
            showsMask() || playsGame() ? null : sample -> canvas.of(sample)[0]),
        report);
  }

  @Override
  boolean showsTable() {
    return table;
  }

  @Override
  @Nullable ResultStack takeImage() {
    return showsMask() ? super.takeImage() : overlays;
  }

  @Override
  void complete(Outcome outcome) {
    List<IfsFitting.Result> found = report.found;
    outcome.offer(
        "ifs", save, out -> Content.of(FitReport.file(only(found, "A .ifs file"))).writeTo(out));
    if (playsGame()) {
      IfsFitting.Result one = only(found, "result=chaos-game");
      Recipe recipe =
          Recipes.of(
              "chaos-game", "maps", String.join("; ", FitReport.rows(one)), "title", "fitted maps");
      for (Map.Entry<String, String> key : FitReport.frame(one.view).entrySet()) {
        recipe = recipe.with(key.getKey(), key.getValue());
      }
      Outcome game = Recipes.draw(recipe, host());
      outcome.setImage(Objects.requireNonNull(game.stack()), game.title(), game.info());
      game.properties().forEach(outcome::setProperty);
    } else if (found.size() == 1) {
      outcome.setProperty(SYSTEM, String.join("; ", FitReport.rows(found.get(0))));
    }
  }

  private boolean playsGame() {
    return !showsMask() && Names.constant(Result.class, result) == Result.CHAOS_GAME;
  }

  private static IfsFitting.Result only(List<IfsFitting.Result> found, String user) {
    if (found.size() != 1) {
      throw Refusal.of("%s takes one fitted system, and this run has %d.", user, found.size());
    }
    return found.get(0);
  }

  @Override
  boolean needsPlanes() {
    return true;
  }
}
