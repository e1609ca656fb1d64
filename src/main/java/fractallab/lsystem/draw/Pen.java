package fractallab.lsystem.draw;

/** Takes what a turtle draws. */
@FunctionalInterface
interface Pen {
  /** Takes the line from (x, y) to where the turtle now is, along which it drew {@code length}. */
  void line(double x, double y, double length, Turtle turtle);

  /** Whether nothing within this circle matters. */
  default boolean ignores(double x, double y, double radius) {
    return false;
  }

  /** A piece that stays this near the middle of its chord may be given as that chord. */
  default double grain() {
    return 0;
  }
}
