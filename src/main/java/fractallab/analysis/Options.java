package fractallab.analysis;

/** The choices that all estimators share. */
public final class Options {
  public final Scope scope;
  public final ForegroundChoice foreground;
  public final Reduction reduction;
  public final BoxRange range;

  /** Returns the options that leave all but the scope to the defaults. */
  public Options(Scope scope) {
    this(scope, ForegroundChoice.NONE, Reduction.NONE, BoxRange.OPEN);
  }

  private Options(Scope scope, ForegroundChoice foreground, Reduction reduction, BoxRange range) {
    this.scope = scope;
    this.foreground = foreground;
    this.reduction = reduction;
    this.range = range;
  }

  public Options with(Scope other) {
    return new Options(other, foreground, reduction, range);
  }

  public Options with(ForegroundChoice other) {
    return new Options(scope, other, reduction, range);
  }

  public Options with(Reduction other) {
    return new Options(scope, foreground, other, range);
  }

  public Options with(BoxRange other) {
    return new Options(scope, foreground, reduction, other);
  }
}
