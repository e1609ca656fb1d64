package fractallab.measure;

import fractallab.core.Warning;

/**
 * What a user can do about a doubtful box count. A sentence names a remedy as the dialog does, with
 * the macro key after it.
 */
public enum CountWarning implements Warning.Kind {
  EMPTY("The image is empty: it has no foreground to measure."),
  NO_RANGE(
      "Too few scales: \"Smallest box\" (minsize) and \"Largest box\" (maxsize) must leave "
          + "three sizes and a factor of 2, within the foreground's %s pixels."),
  FEW_PIXELS("Too few scales: the foreground spans only %s pixels%s."),
  FEW_SLICES(
      "Too few scales: a voxel is %s times as long as it is wide, and the foreground spans "
          + "only %s such lengths%s."),
  LARGE_BOX(
      "\"Largest box\" (maxsize) is over half of the foreground's %s pixels, so D is too low;"
          + " give a smaller one."),
  THIN_STACK(
      "The stack is thinner than two of the largest boxes, so D is too low if the object "
          + "goes on beyond it. Lower \"Largest box\" (maxsize)."),
  SPECKS_LEFT_OUT(
      "%s pixels are specks, scattered like noise, and the fit allows for them. If they are"
          + " noise, tick \"Drop specks under 3 pixels\" (despeckle); to count them fully, set "
          + "\"Method\" to line."),
  SPECKS(
      "%s pixels are specks, scattered like noise, and they lower D. If they are noise, "
          + "tick \"Drop specks under 3 pixels\" (despeckle)."),
  FEW_POINTS("The foreground is a few loose pixels; if the set is undersampled, D is too low."),
  LOOSE_POINTS(
      "The foreground is loose points, as in noise or an undersampled set, so D may be off."
          + " Raise \"Smallest box\" (minsize) above their spacing."),
  DEBRIS(
      "Many tiny pieces lie around the main shape, and they change D. If they are noise, "
          + "smooth the image or choose a stricter threshold."),
  SOLID(
      "The shape is solid, and any solid shape has dimension %s. To measure its edge, tick "
          + "\"Measure the outline\" (outline)."),
  PARTLY_SOLID(
      "Much of the foreground is solid, so D mixes its inside with its edge. To measure its"
          + " edge, tick \"Measure the outline\" (outline).");

  private final String pattern;

  CountWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
