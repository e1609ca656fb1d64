package fractallab.measure;

import fractallab.core.Warning;

/** The reasons to doubt the dimension of a surface or a profile. */
public enum SurfaceWarning implements Warning.Kind {
  FEW_LAGS("Too few scales: %s lags fit, and %s are needed."),

  FEW_HEIGHTS("Too few scales: there are few heights, so D is rough."),
  FLAT("The heights are flat or repeat exactly: they have no roughness to measure."),
  BLURRED(
      "The shortest lags are smoother than the rest. That may be the relief, which is "
          + "uneven, so it was not corrected. If blur or interpolation is the cause, D is about "
          + "%s; raise \"Shortest lag\" (minlag)."),
  SMOOTH(
      "The heights are smooth at these lags, and so have dimension %s. Raise \"Shortest lag\""
          + " (minlag)."),
  NOISY(
      "Noise outweighs the relief at these lags, so D is unreliable. Raise \"Shortest lag\" "
          + "(minlag)."),
  NOISY_AT_FIRST(
      "The shortest lags are rougher than the rest, but noise alone does not explain it, so"
          + " D may be too high. Raise \"Shortest lag\" (minlag)."),
  FEW_ROUGH_LAGS(
      "The heights are smooth at the shortest lags, as after blur or interpolation, and few"
          + " lags lie beyond them, so D may be too low. Raise \"Shortest lag\" (minlag) if the "
          + "image is large enough."),
  DIRECTIONS_DIFFER(
      "The directions differ: D is %s along rows and %s along columns, so no one D "
          + "describes this surface.");

  private final String pattern;

  SurfaceWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
