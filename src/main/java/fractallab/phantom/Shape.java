package fractallab.phantom;

/** The kinds of phantom. */
public enum Shape {
  /** Equal copies in the fewest corners of a square or cube that reach the dimension. */
  DUST,
  /** The same, with each copy placed at random. */
  RANDOM_DUST,
  /** Koch's curve, with the angle that gives the dimension. */
  CURVE,
  /** The same, with each bump at a random place. */
  RANDOM_CURVE,
  /** Fractional Brownian heights along a line, as an image of one row. */
  PROFILE,
  /** A fractional Brownian height map. */
  SURFACE,
  /** A density whose mass is split again and again in fixed shares. */
  CASCADE,
  GASKET,
  CARPET,
  CIRCLE,
  DISC,
  /** Menger's sponge. */
  SPONGE,
  /** Sierpinski's tetrahedron. */
  TETRAHEDRON,
  SPHERE,
  BALL,
  /** A cluster grown by diffusion-limited aggregation. */
  DLA,
  /** The largest cluster of bond percolation at its critical point. */
  PERCOLATION,
  /** An irregular honeycomb: lines below the size of its cells, and a plane above. */
  MESH,
  /** The cells of a 3 × 3 grid, each kept by chance and divided again. */
  FRACTAL_PERCOLATION,
  /** The outer edge of a closed Brownian path. */
  FRONTIER,
  /** The contour of a fractional Brownian surface at its median height. */
  LEVEL_SET,
  /** Rays from one centre. Like the next two, it is no fractal, but can pass for one. */
  SPOKES,
  /** Straight chords of a disc. */
  LINES,
  /** A spiral with evenly spaced turns. */
  COIL;

  /** Whether its dimension can be chosen. */
  public boolean isTunable() {
    return compareTo(SURFACE) <= 0 || this == FRACTAL_PERCOLATION || this == LEVEL_SET;
  }

  /** Whether it is always a volume. */
  public boolean isSolid() {
    return compareTo(SPONGE) >= 0 && compareTo(BALL) <= 0;
  }

  /** Whether it can be either a plane image or a volume. */
  public boolean hasSolidForm() {
    return this == DUST || this == RANDOM_DUST || this == CASCADE;
  }

  /** Whether it is a set, drawn as a mask. */
  public boolean isSet() {
    return !isHeights() && this != CASCADE;
  }

  /** Whether its pixels are heights. */
  public boolean isHeights() {
    return this == SURFACE || this == PROFILE;
  }

  /** Whether it looks the same, or statistically so, at any angle. */
  public boolean isIsotropic() {
    return isHeights() || this == LEVEL_SET || isRound();
  }

  /** Whether it is a {@link Network}. */
  boolean isNetwork() {
    return compareTo(DLA) >= 0 && compareTo(COIL) <= 0 && !isTunable();
  }

  boolean isRound() {
    return this == CIRCLE || this == DISC || this == SPHERE || this == BALL;
  }
}
