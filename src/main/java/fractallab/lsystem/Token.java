package fractallab.lsystem;

/** One symbol, with its number if it has one: what the turtle does, and which rule rewrites it. */
public final class Token {
  /** The value of {@link #rule} for a symbol that is never rewritten. */
  public static final int NO_RULE = -1;

  /** What the turtle does. The free heading is Fractint's second one. */
  public enum Action {
    NOTHING,
    DRAW,
    MOVE,
    TURN,
    /** A turn that {@link #MIRROR} does not affect. */
    REVERSE,
    DRAW_FREE,
    MOVE_FREE,
    TURN_FREE,
    MIRROR,
    /** Raises the heading towards the turtle's back. */
    PITCH,
    /** Leans the turtle's back towards its left. */
    ROLL,
    /** Rolls until the turtle's left is level. */
    LEVEL,
    WIDTH,
    SCALE,
    SET_COLOUR,
    ADD_COLOUR,
    SAVE,
    /** Saves, and turns to the other side than the stem's last branch did. */
    BRANCH,
    RESTORE
  }

  public final Action action;
  public final double amount;
  public final long turn;
  public final int rule;

  /** The symbol as it was written, with its parameters or its number. */
  public final String text;

  /** How many parameters it has. */
  public final int arity;

  /** The amount of a turn is in degrees, anticlockwise. A parameter multiplies it. */
  Token(String text, int arity, Action action, double amount, int rule) {
    this.text = text;
    this.arity = arity;
    this.action = action;
    this.amount = amount;
    this.turn = Math.abs(amount) == 180 ? Headings.HALF_TURN : Headings.of(amount);
    this.rule = rule;
  }

  public char symbol() {
    return text.charAt(0);
  }

  /** Whether neither a rule nor the turtle does anything with it. */
  public boolean isIdle() {
    return action == Action.NOTHING && rule == NO_RULE;
  }

  public boolean draws() {
    return action == Action.DRAW || action == Action.DRAW_FREE;
  }

  public boolean colours() {
    return action == Action.SET_COLOUR || action == Action.ADD_COLOUR;
  }
}
