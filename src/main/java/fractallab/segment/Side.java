package fractallab.segment;

/** The side of a threshold that is the structure. */
public enum Side {
  /** It is to be found from the image. */
  OPEN,
  BRIGHT,
  DARK
}
