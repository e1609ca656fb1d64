package fractallab.segment;

import fractallab.core.Warning;

/** The reasons to doubt which pixels were taken as foreground or as mass. */
public enum ForegroundWarning implements Warning.Kind {
  UNIFORM("Every pixel has the same value, so the whole image was measured."),
  UNCLEAR(
      "The values form no two clear classes, so noise may count and faint parts may be lost; "
          + "look at the mask, or set a threshold."),
  SIDE("The %s side was counted, but the structure may be the other: foreground=%s chooses that."),
  SIDE_WITH_D(
      "The %s side was counted, but the structure may be the other: foreground=%s gives D = %s."),
  LABELS(
      "The values %s look like labels, and all but the background were counted together. Choose "
          + "one with lower and upper, or measure each in Fractal Study with objects=labels."),
  COLOURS(
      "The %s flat colours look like labels, and were not told apart. Choose with channel, as in "
          + "channel=red, or measure each in Fractal Study with objects=labels."),
  SCALE_BAR("A scale bar seems to be counted as foreground; select the figure without it."),
  FRAME("A frame or margin around the figure is counted as foreground; select the inside, %s."),
  AXES(
      "Lines along the left and the bottom look like the axes of a plot, and are counted as"
          + " foreground with their labels; select the inside."),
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
