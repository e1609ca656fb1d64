package fractallab.analysis;

import fractallab.image.InputImage;
import org.jspecify.annotations.Nullable;

/** The choices that all estimators share. */
public final class Options {
  public final Scope scope;
  public final ForegroundChoice foreground;
  public final Reduction reduction;
  public final BoxRange range;
  final @Nullable FieldOfView within;

  /** Returns the options that leave all but the scope to the defaults. */
  public Options(Scope scope) {
    this(scope, ForegroundChoice.NONE, Reduction.NONE, BoxRange.OPEN, null);
  }

  private Options(
      Scope scope,
      ForegroundChoice foreground,
      Reduction reduction,
      BoxRange range,
      @Nullable FieldOfView within) {
    this.scope = scope;
    this.foreground = foreground;
    this.reduction = reduction;
    this.range = range;
    this.within = within;
  }

  public Options with(Scope other) {
    return new Options(other, foreground, reduction, range, within);
  }

  public Options with(ForegroundChoice other) {
    return new Options(scope, other, reduction, range, within);
  }

  public Options with(Reduction other) {
    return new Options(scope, foreground, other, range, within);
  }

  public Options with(BoxRange other) {
    return new Options(scope, foreground, reduction, other, within);
  }

  public Options with(FieldOfView other) {
    return new Options(scope, foreground, reduction, range, other);
  }

  /** Returns these options with what they mean for one image. */
  Options forImage(InputImage image) {
    return with(scope.forImage(image)).with(foreground.forImage(image));
  }
}
