package fractallab.inversion.star;

/** Which colour a pixel keeps of all the points that fall in it. */
public enum Blend {
  /** Their mean, which is smooth. */
  MEAN,
  /** The last one's, as in the textbook. */
  LAST
}
