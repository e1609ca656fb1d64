package fractallab.measure;

import fractallab.core.Warning;

/** The reasons to doubt a surface's dimension. */
public enum SurfaceWarning implements Warning.Kind {
  FEW_LAGS("Too few scales: %s lags fit, and %s are needed."),
  FEW_CELLS("Too few scales: %s cell sizes fit, and 3 are needed."),
  FEW_HEIGHTS("Too few scales: the surface has few pixels, so D is rough."),
  FLAT("The surface is flat or repeats exactly: it has no roughness to measure."),
  BLURRED(
      "The shortest lags are smoother than the rest, as after blur or interpolation. If "
          + "that is the cause, D is too low and the surface's own is about %s. Raise \"Shortest "
          + "lag\" (minlag)."),
  SMOOTH(
      "The surface is smooth at these lags, and so has dimension 2. Raise \"Shortest lag\" "
          + "(minlag)."),
  NOISY(
      "Noise outweighs the relief at these lags, so D is unreliable. Raise \"Shortest lag\" "
          + "(minlag)."),
  NOISY_AND_BLURRED(
      "The variogram bends as that of a noisy and blurred surface does, so D is unreliable."
          + " Raise \"Shortest lag\" (minlag)."),
  FEW_ROUGH_LAGS(
      "The surface is smooth at the shortest lags, as after blur or interpolation, and few "
          + "lags lie beyond them, so D may be too low. Raise \"Shortest lag\" (minlag) if the "
          + "image is large enough.");

  private final String pattern;

  SurfaceWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
