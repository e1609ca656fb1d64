package fractallab.lsystem.draw;

import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Headings;
import fractallab.lsystem.Token;
import java.util.Arrays;

/** The state of the walk, with the totals of what it has drawn. The first step is 1 long. */
public final class Turtle {
  static final int COLOURS = 256;

  private static final int FIRST_COLOUR = 15;
  private static final int SAVED = 7;
  private static final int MAX_DEPTH = Grammar.MAX_ORDER;

  public double x;
  public double y;
  double step = 1;
  int colour = FIRST_COLOUR;

  /** The length of the way from the root. */
  double distance;

  /** How many brackets are open. */
  int depth;

  /** The width that a turtle in space had here. */
  double width = 1;

  /** How many times longer its last line is than it looks. */
  double foreshortening = 1;

  double segments;
  double length;

  /** Where it last drew to. */
  double inkX;

  double inkY;

  /** The greatest distance at which it drew. */
  double farthest;

  /** The greatest depth at which it drew. */
  int deepest;

  private long heading;
  private long freeHeading;
  private boolean mirrored;
  private long[] saved = new long[0];

  Turtle(long heading) {
    this.heading = heading;
    this.freeHeading = heading;
  }

  /** Obeys a token. If that is a turn, {@code wobble} is added to it. */
  void obey(Token token, long wobble) {
    switch (token.action) {
      case TURN:
        heading += sided(token.turn) + wobble;
        break;
      case SAVE:
        save();
        break;
      case RESTORE:
        restore();
        break;
      default:
        obeyRare(token, wobble);
    }
  }

  /** Does at once all that another turtle did, which started at the origin with heading 0. */
  void repeat(Turtle other) {
    double cos = step * Headings.cos(heading);
    double sin = step * Headings.sin(heading);
    int side = mirrored ? -1 : 1;
    if (other.segments > 0) {
      inkX = x + cos * other.inkX - side * sin * other.inkY;
      inkY = y + sin * other.inkX + side * cos * other.inkY;
      segments += other.segments;
      length += step * other.length;
      farthest = Math.max(farthest, distance + step * other.farthest);
      deepest = Math.max(deepest, depth + other.deepest);
    }
    x += cos * other.x - side * sin * other.y;
    y += sin * other.x + side * cos * other.y;
    distance += step * other.distance;
    heading += sided(other.heading);
    mirrored ^= other.mirrored;
    step *= other.step;
  }

  /** Kept apart so that {@link #obey} is small enough to be inlined. */
  private void obeyRare(Token token, long wobble) {
    switch (token.action) {
      case REVERSE:
        heading += token.turn;
        break;
      case DRAW:
      case DRAW_FREE:
        draw(token);
        break;
      case MOVE:
        move(heading);
        break;
      case MOVE_FREE:
        move(freeHeading);
        break;
      case TURN_FREE:
        freeHeading += sided(token.turn) + wobble;
        break;
      case MIRROR:
        mirrored = !mirrored;
        break;
      case SCALE:
        step *= token.amount;
        break;
      case SET_COLOUR:
        colour = (int) token.amount & (COLOURS - 1);
        break;
      case ADD_COLOUR:
        colour = (colour + (int) token.amount) & (COLOURS - 1);
        colour = colour != 0 ? colour : token.amount < 0 ? COLOURS - 1 : 1;
        break;
      case BRANCH:
        mirrored = !mirrored;
        save();
        heading += sided(token.turn) + wobble;
        break;
      default:
        break;
    }
  }

  private long sided(long turn) {
    return mirrored ? -turn : turn;
  }

  private void move(long direction) {
    x += step * Headings.cos(direction);
    y += step * Headings.sin(direction);
    distance += step;
  }

  /** Obeys a token that draws. */
  void draw(Token token) {
    move(token.action == Token.Action.DRAW ? heading : freeHeading);
    inkX = x;
    inkY = y;
    count(step);
  }

  /** Adds a line that ends here to the totals. */
  void count(double drawn) {
    segments++;
    length += drawn;
    if (distance > farthest) {
      farthest = distance;
    }
    deepest = Math.max(deepest, depth);
  }

  private void save() {
    int at = SAVED * depth++;
    if (at == saved.length) {
      growStack();
    }
    saved[at] = Double.doubleToRawLongBits(x);
    saved[at + 1] = Double.doubleToRawLongBits(y);
    saved[at + 2] = Double.doubleToRawLongBits(step);
    saved[at + 3] = Double.doubleToRawLongBits(distance);
    saved[at + 4] = heading;
    saved[at + 5] = freeHeading;
    saved[at + 6] = mirrored ? ~colour : colour;
  }

  private void growStack() {
    if (depth > MAX_DEPTH) {
      throw Refusal.of("Brackets nest more than %d deep; lower the order.", MAX_DEPTH);
    }
    saved = Arrays.copyOf(saved, SAVED * Math.min(MAX_DEPTH, 2 * depth + 2));
  }

  private void restore() {
    int at = SAVED * --depth;
    x = Double.longBitsToDouble(saved[at]);
    y = Double.longBitsToDouble(saved[at + 1]);
    step = Double.longBitsToDouble(saved[at + 2]);
    distance = Double.longBitsToDouble(saved[at + 3]);
    heading = saved[at + 4];
    freeHeading = saved[at + 5];
    mirrored = saved[at + 6] < 0;
    colour = (int) (mirrored ? ~saved[at + 6] : saved[at + 6]);
  }
}
