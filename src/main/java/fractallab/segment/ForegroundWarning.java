package fractallab.segment;

import fractallab.core.Warning;

/** The reasons to doubt which pixels were taken as foreground or as mass. */
public enum ForegroundWarning implements Warning.Kind {
  UNIFORM("Every pixel has the same value, so the whole image was measured."),
  BLANK("The image is empty: all its pixels have the same value."),
  DIM_BACKGROUND(
      "All but the lowest value was taken as foreground, as suits a density; if there is a "
          + "dim background, set a threshold."),
  UNCLEAR(
      "The values do not fall into foreground and background clearly, so noise may count; "
          + "set a threshold."),
  SECOND_BACKGROUND(
      "Most of the foreground is faint and may be a second background; if so, set a "
          + "threshold."),
  UNEVEN(
      "The background is uneven, so the threshold takes more in some parts than in others. "
          + "Flatten it first, as with Process > Subtract Background."),
  FRAME("A frame or margin around the figure is counted as foreground; select the inside, %s."),
  AXES(
      "Lines along the left and the bottom look like the axes of a plot, and are counted as"
          + " foreground with their labels; select the inside."),
  MARGIN(
      "The image was taken for a figure with a margin around its background. If the "
          + "rectangle itself is the object, set \"Foreground\" to %s."),
  FAINT_BRANCHES(
      "The automatic threshold cuts off faint branches: with %s=%s the skeleton is %s%% "
          + "longer. Check the preview, and give all images one threshold."),
  PEDESTAL(
      "The background is not 0, and counts as mass. Set a threshold to measure a mask, or "
          + "subtract the background first."),
  LABELS_AS_MASS(
      "The values look like the numbers of labels, and count as mass. To weigh all objects "
          + "alike, set \"Mass of a pixel\" to mask (mass=mask)."),
  NO_SUCH_FILL("No pixel has the value %s that nodata gives."),
  FILL_LEFT_OUT("Left out as having no data: %s %s of %s, far from all other heights."),
  FILL_KEPT("The %s level has %s %s of %s; if that is a fill or the sea, give nodata=%4$s.");

  private final String pattern;

  ForegroundWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
