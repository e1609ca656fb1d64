package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.IfsPainter;
import fractallab.ifs.draw.PointCloud;
import fractallab.render.Channel;
import fractallab.render.NamedPalette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.IterationKeys;
import fractallab.run.Key;
import fractallab.run.Plan;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** IFS Point Cloud: random points of the unit square after a number of random maps. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Scatters points over the unit square, moves each by a number of random maps, and"
            + " draws where they end, as in MIT's course 6.837.")
public final class IfsPointCloud extends IfsGenerator {
  private static final int SIDE = 512;
  private static final double PREVIEW_STEPS = 2e7;

  @Parameter(
      label = "Points",
      description = "How many points start in the unit square.",
      min = "1",
      max = "1e13",
      persist = false)
  private long points = 100_000;

  @Parameter(
      label = "Iterations",
      description = "How many maps each point takes; 0 leaves the noise that they start as.",
      min = "0",
      max = "1e6",
      persist = false)
  private int iterations = 30;

  @Parameter(
      label = "Stack of all iterations",
      description = "Gives a stack of the same points after 0, 1, 2, ... iterations.",
      persist = false)
  private boolean stages;

  @Parameter(
      label = "Result",
      description =
          "density: points per pixel, shown black on white. mask: 8-bit, 255 where a point fell.",
      persist = false)
  @Key(choices = IfsPainter.PlainResult.class)
  private String result = "density";

  /** For SciJava. */
  public IfsPointCloud() {
    super(IfsPreset.SIERPINSKI);
  }

  @Override
  public boolean applies(String key) {
    return key.equals("stages") ? !drawsLibrary() : super.applies(key);
  }

  @Override
  int defaultSide() {
    return SIDE;
  }

  @Override
  Plan plan(String name, Ifs given, Job job) {
    Bounds attractor = Extent.of(given.requirePlane("IFS Point Cloud"), job).bounds();
    Bounds both = attractor.union(PointCloud.FRAME);
    boolean inFrame = Math.max(both.width(), both.height()) <= PointCloud.FRAME.width();
    Viewport view = viewOr(inFrame ? PointCloud.FRAME : withMargin(both));
    Ifs system = tuned(given, Canvas.flat(view), points, job);
    return IterationKeys.plan(
        name, iterations, stages, (round, frameJob) -> draw(system, view, round, frameJob));
  }

  private PictureWithRow draw(Ifs system, Viewport view, int rounds, Job job) {
    double wanted = Math.min(points * effort(), PREVIEW_STEPS / (rounds + 1));
    long count = isPreview() ? (long) Math.ceil(wanted) : points;
    float[] hits = new PointCloud(system, view).draw(count, rounds, seed(), job);
    Row row = new Row().put("Points", points).put("Iterations", rounds);
    IfsPainter painter = new IfsPainter(system, Canvas.flat(view), colours());
    if (result.equals(Names.of(IfsPainter.PlainResult.MASK))) {
      return painter.hits(new float[][] {hits}, true, row, false, job);
    }
    Channel ink = Channel.linear("density", 0, 1, hits).withPalette(NamedPalette.INK.palette());
    return painter.drawing(Picture.of(view, ink), row, false, job).showing(Shown.HITS);
  }
}
