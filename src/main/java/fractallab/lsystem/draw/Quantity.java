package fractallab.lsystem.draw;

/** What a line can carry besides its cover, as a channel. Each is 0 away from the lines. */
public enum Quantity {
  /** 1 on the trunk, 2 on its branches, and so on. */
  DEPTH,
  /** The share of the whole length that was drawn before, from 0 to 1. */
  POSITION,
  /** The length of the way from the root, in steps. */
  DISTANCE,
  /** Fractint's colour number. */
  COLOUR
}
