package fractallab.measure;

import fractallab.core.Warning;

/** The reasons to doubt a multifractal spectrum or a lacunarity. */
enum MassWarning implements Warning.Kind {
  NEGATIVE("The image has negative values, which are no mass; give lower=0 or a threshold."),
  NO_MASS("The image is empty: it has no mass to measure."),
  FEW_SIZES("Too few scales: %s box sizes fit, and %s are needed."),
  SHORT_RANGE("Too few scales: the mass spans too few boxes, so Dq is rough."),
  SPECKS_LEFT_OUT("%s pixels are specks, scattered like noise, and were left out."),
  FEW_CENTRED_SIZES("Too few scales for negative q."),
  NOISY_COUNTS("Negative q rests on the faintest boxes, where counts are noisy; Dq may be off."),
  FAINT_BOXES("Below q = -2 a few faint boxes decide Dq; expect errors of 0.1 or more."),

  NO_PLACE("A box of this size fits nowhere in the image or region."),
  EMPTY_BOXES("No box of this size holds any mass.");

  private final String pattern;

  MassWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
