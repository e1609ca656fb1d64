package fractallab.render;

/** What a generator's picture shows, and so what an analysis of it measures. */
public enum Shown {
  /** A set that was drawn exactly. It is where the values are above 0, and they are its mass. */
  SET,
  /** The same, but the values count random points, which may have missed the faintest parts. */
  HITS,
  /** The boundary of a set. */
  BOUNDARY,
  /** The heights of a surface. */
  HEIGHTS
}
