package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.Game;
import fractallab.ifs.draw.IfsPainter;
import fractallab.ifs.read.IfsFile;
import fractallab.render.Mark;
import fractallab.render.NamedPalette;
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

/** A command that makes a system out of points, plays its chaos game, and can save it. */
abstract class ConstructedIfsGenerator extends Generator {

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

  @Parameter(
      label = "Save the system as",
      description = "A .ifs file to write, which the IFS commands and Fractint read.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File save;

  ConstructedIfsGenerator() {}

  /** Returns the system that the keys describe. */
  abstract Ifs system();

  /** Returns whether a stack of growth stages was asked for. */
  boolean hasStages() {
    return false;
  }

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("ifs");
  }

  /** The chaos game of a system under an overlay. The view holds both. */
  final Plan play(String name, Ifs system, List<Mark> overlay, NamedPalette colours, Job job) {
    Bounds all =
        Extent.of(system, job)
            .bounds()
            .union(
                Figure.boundsOf(overlay.stream().map(Mark::figure).collect(Collectors.toList())));
    IfsPainter painter = new IfsPainter(system, Canvas.flat(view(all)), colours);
    List<Long> counts = hasStages() ? GameStages.upTo(points) : Collections.singletonList(points);
    return Plan.series(
            name,
            Plan.Kind.STAGES,
            counts.size() > 1 ? GameStages.labels(counts) : Collections.singletonList(name),
            (frame, frameJob) -> {
              long count = IfsPainter.affordable(counts.get(frame), isPreview());
              PictureWithRow drawing =
                  painter.play(new Game(system, seed()), count, result, frameJob);
              if (hasStages()) {
                GameStages.markIfSparse(drawing.picture(), count, colours);
              }
              overlay.forEach(drawing.picture()::mark);
              return drawing;
            })
        .andThen(
            outcome -> {
              outcome.export("ifs", out -> text(system, name, job).writeTo(out));
              if (save != null) {
                outcome.save(save, text(system, save.getName().replaceFirst("\\.[^.]*$", ""), job));
              }
            });
  }

  private static Content text(Ifs system, String name, Job job) {
    if (system.restriction() != null) {
      throw new Refusal("avoid cannot be kept in a .ifs file; save the image as TIFF instead.");
    }
    return Content.of(IfsFile.write(name, system, job));
  }
}
