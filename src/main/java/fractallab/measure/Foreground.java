package fractallab.measure;

/** Which side of the automatic threshold is the foreground. */
public enum Foreground {
  /** The side is decided from the image. */
  AUTO,
  /** The high values. */
  BRIGHT,
  /** The low values. */
  DARK
}
