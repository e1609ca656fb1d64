package fractallab.lsystem.grow;

import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Headings;
import fractallab.lsystem.Token;
import fractallab.lsystem.tree.Tree;
import java.util.Arrays;

/**
 * A turtle in space, with unit vectors for its heading, its left and its up. It starts at the
 * origin in the xy plane, with its back towards z and a width of 1.
 */
final class SpaceTurtle {
  /** What {@code !} without a number multiplies the width by. */
  private static final double THINNING = 0.7;

  // Where the parts of the state are. It is one array, so that a bracket saves it in one copy.
  private static final int HEADING = 3;
  private static final int LEFT = 6;
  private static final int UP = 9;
  private static final int WIDTH = 12;
  private static final int DISTANCE = 13;
  private static final int SIDE = 14;
  private static final int SIZE = 15;

  private final double[] state = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1};
  private final double[] start = new double[3];
  private double[] saved = new double[0];
  private int depth;

  /** A turtle that faces so many degrees anticlockwise from the x axis. */
  SpaceTurtle(double heading) {
    turn(HEADING, LEFT, heading);
  }

  /** Draws a line, backwards if the length is negative. */
  void draw(double length, Tree.Builder tree) {
    System.arraycopy(state, 0, start, 0, 3);
    move(length);
    tree.add(start, state, Math.abs(length), state[DISTANCE], depth, state[WIDTH]);
  }

  /**
   * Obeys a token, but leaves no line.
   *
   * @param value its first parameter, or 1 if it has none
   * @param wobble the degrees that are added to a turn
   */
  void obey(Token token, double value, double wobble) {
    double degrees = state[SIDE] * token.amount * value + wobble;
    switch (token.action) {
      case DRAW:
      case MOVE:
        move(value);
        break;
      case TURN:
        turn(HEADING, LEFT, degrees);
        break;
      case REVERSE:
        turn(HEADING, LEFT, 180);
        break;
      case PITCH:
        turn(HEADING, UP, degrees);
        break;
      case ROLL:
        turn(UP, LEFT, degrees);
        break;
      case LEVEL:
        level();
        break;
      case WIDTH:
        state[WIDTH] = token.arity > 0 ? value : THINNING * state[WIDTH];
        break;
      case BRANCH:
        state[SIDE] = -state[SIDE];
        save();
        turn(HEADING, LEFT, state[SIDE] * token.amount + wobble);
        break;
      case SAVE:
        save();
        break;
      case RESTORE:
        System.arraycopy(saved, SIZE * --depth, state, 0, SIZE);
        break;
      default:
        break;
    }
  }

  /** Moves and turns as another did, which started with heading 0, at a scale. */
  void repeat(SpaceTurtle other, double scale) {
    double[] before = state.clone();
    for (int part = 0; part <= UP; part += 3) {
      for (int k = 0; k < 3; k++) {
        double turned =
            other.state[part] * before[HEADING + k]
                + other.state[part + 1] * before[LEFT + k]
                + other.state[part + 2] * before[UP + k];
        state[part + k] = part == 0 ? before[k] + scale * turned : turned;
      }
    }
  }

  /** Takes another's directions if they differ only by rounding, and says whether they did. */
  boolean alignWith(SpaceTurtle other) {
    for (int i = HEADING; i < WIDTH; i++) {
      if (!(Math.abs(state[i] - other.state[i]) < 1e-9)) {
        return false;
      }
    }
    System.arraycopy(other.state, HEADING, state, HEADING, WIDTH - HEADING);
    return true;
  }

  /** How far it is from the origin. */
  double reach() {
    return Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
  }

  private void move(double length) {
    for (int k = 0; k < 3; k++) {
      state[k] += length * state[HEADING + k];
    }
    state[DISTANCE] += Math.abs(length);
  }

  /** Turns one of the three vectors towards another, about the third. */
  private void turn(int from, int towards, double degrees) {
    long angle = Headings.of(degrees);
    double cos = Headings.cos(angle);
    double sin = Headings.sin(angle);
    for (int k = 0; k < 3; k++) {
      double a = state[from + k];
      double b = state[towards + k];
      state[from + k] = cos * a + sin * b;
      state[towards + k] = cos * b - sin * a;
    }
  }

  /** Rolls until the left is level and the back faces y. A vertical turtle is level already. */
  private void level() {
    double x = state[HEADING];
    double y = state[HEADING + 1];
    double z = state[HEADING + 2];
    double across = Math.sqrt(x * x + z * z);
    if (across > 1e-9) {
      state[LEFT] = z / across;
      state[LEFT + 1] = 0;
      state[LEFT + 2] = -x / across;
      state[UP] = -y * x / across;
      state[UP + 1] = across;
      state[UP + 2] = -y * z / across;
    }
  }

  private void save() {
    if (depth == Grammar.MAX_ORDER) {
      throw Refusal.of("Brackets nest more than %d deep; lower the order.", depth);
    } else if (SIZE * depth == saved.length) {
      saved = Arrays.copyOf(saved, SIZE * Math.min(Grammar.MAX_ORDER, 2 * depth + 2));
    }
    System.arraycopy(state, 0, saved, SIZE * depth++, SIZE);
  }
}
