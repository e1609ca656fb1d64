package fractallab.command;

import fractallab.analysis.BoxRange;
import fractallab.analysis.Estimator;
import fractallab.analysis.LocalDimensions;
import fractallab.analysis.Options;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.report.LocalDimensionReport;
import fractallab.report.ResultStack;
import fractallab.run.Key;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Local Dimension Map: the dimension about each foreground pixel, as an image. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Makes a 32-bit image of the dimension about each foreground pixel, from the foreground in"
            + " squares of growing size. The background is NaN, and D is the mean of the map.")
public final class LocalDimensionMap extends ShapeAnalysis {

  enum Method {
    LOCAL,
    CONNECTED,
    SURFACE
  }

  @Parameter(
      label = "Method",
      description =
          "local: all foreground in each square. connected: only what is joined to the pixel within"
              + " the largest square, which tells a lone vessel from a network. surface: the values are"
              + " heights, and D = 3 - H is from their variogram in the largest square.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "local";

  @Parameter(
      label = "Smallest square",
      description =
          "In pixels, or with a unit, as in 2um. If not given, 5 pixels. For a surface it is the shortest lag, 1 if not given.",
      required = false,
      persist = false)
  private @Nullable String minsize;

  @Parameter(
      label = "Largest square",
      description =
          "In pixels, or with a unit. If not given, 63 pixels, or 31 lags for a surface. A larger one gives a smoother map.",
      required = false,
      persist = false)
  private @Nullable String maxsize;

  private ResultStack maps = ResultStack.ofMaps(0, 2);

  /** For SciJava. */
  public LocalDimensionMap() {}

  @Override
  public boolean applies(String key) {
    boolean ofMasks = key.matches("foreground|lower|upper|values|outline|skeleton|despeckle");
    return !key.equals("mask") && !(ofMasks && isOfHeights()) && super.applies(key);
  }

  @Override
  public Options options() {
    if (showsMask()) {
      throw new Refusal(
          "mask does not apply: the counted pixels are those of the map that are not NaN.");
    }
    return super.options().with(new BoxRange(minsize, maxsize));
  }

  /** Returns the estimator that the keys choose, which draws into these maps. */
  public Estimator<LocalDimensions.Result> estimator(ResultStack canvas) {
    return isOfHeights()
        ? LocalDimensions.ofHeights(sample -> canvas.of(sample)[0])
        : new LocalDimensions(
            Names.constant(Method.class, method) == Method.CONNECTED,
            sample -> canvas.of(sample)[0]);
  }

  @Override
  Procedure<?> procedure() {
    maps = isOfHeights() ? ResultStack.ofMaps(2, 3) : ResultStack.ofMaps(0, 2);
    return new Procedure<>(estimator(maps), new LocalDimensionReport());
  }

  @Override
  ResultStack takeImage() {
    return maps;
  }

  private boolean isOfHeights() {
    return Names.constant(Method.class, method) == Method.SURFACE;
  }

  @Override
  boolean needsPlanes() {
    return true;
  }
}
