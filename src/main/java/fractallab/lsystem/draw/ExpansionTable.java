package fractallab.lsystem.draw;

import fractallab.core.Theory;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Headings;
import fractallab.lsystem.Token;
import org.jspecify.annotations.Nullable;

/**
 * What each symbol does in all when it is rewritten 1, 2, ... times, where that is the same figure
 * wherever it stands. A walk can then step over a piece that is out of view or smaller than a
 * pixel.
 */
final class ExpansionTable {
  /** For walks that must take every step. */
  static final ExpansionTable NONE = new ExpansionTable(0, 0, false);

  /** Deeper symbols are expanded; within the limits they grow too slowly to be worth a table. */
  private static final int DEPTH = 60;

  /** Growth is measured over this many orders, which most periodic grammars' periods divide. */
  private static final int PERIOD = 12;

  /** A turtle that has walked the piece from the origin, and two circles that hold the piece. */
  static final class Piece {
    final Turtle end;

    /** The radius about the point halfway between its start and its end. */
    final double spread;

    /** The radius about its start. */
    final double radius;

    Piece(Turtle end, double spread) {
      this.end = end;
      this.spread = spread;
      radius = spread + length(end.x, end.y) / 2;
    }
  }

  private final @Nullable Piece[][] byDepth;
  private final boolean colourMatters;

  private ExpansionTable(int depths, int rules, boolean colourMatters) {
    byDepth = new Piece[depths][rules];
    this.colourMatters = colourMatters;
  }

  /** The pieces of a program; with {@code colourMatters}, only those that leave the colour. */
  static ExpansionTable of(CompiledGrammar program, boolean colourMatters) {
    ExpansionTable pieces = new ExpansionTable(DEPTH, program.choices.length, colourMatters);
    for (int depth = 0; depth < DEPTH; depth++) {
      for (int rule = 0; rule < program.choices.length; rule++) {
        Token[][] choices = program.choices[rule];
        pieces.byDepth[depth][rule] = choices.length == 1 ? pieces.walk(choices[0], depth) : null;
      }
    }
    return pieces;
  }

  /** The piece that a symbol becomes in so many rewritings, from 1, if that is known. */
  @Nullable Piece get(int rule, int depth) {
    return depth <= byDepth.length ? byDepth[depth - 1][rule] : null;
  }

  /** Whether every symbol of a string is a known piece, so that a coarse walk is quick. */
  boolean cover(Token[] string, int order) {
    return order <= DEPTH && walk(string, order) != null;
  }

  /**
   * The similarity dimension of the limit, log(growth of the count) / log(growth of the size), if
   * steps are all alike and both growths settle.
   */
  @Nullable Theory theory(Token[] axiom) {
    Piece early = walk(axiom, DEPTH - 2 * PERIOD);
    Piece middle = walk(axiom, DEPTH - PERIOD);
    Piece late = walk(axiom, DEPTH);
    if (early == null || middle == null || late == null) {
      return null;
    }
    double dimension = dimension(middle, late);
    double change = Math.abs(dimension - dimension(early, middle));
    boolean settled =
        change < 1e-4
            && Math.abs(late.end.length / late.end.segments - 1) < 1e-9
            && late.radius > 4 * middle.radius;
    double digits = change < 1e-9 ? 1e10 : 1e6;
    return settled && dimension > 0 && dimension < 2 + 1e-6
        ? new Theory(
            Math.rint(dimension * digits) / digits,
            "similarity",
            "the order is infinite and the pieces do not overlap")
        : null;
  }

  private static double dimension(Piece before, Piece after) {
    return StrictMath.log(after.end.segments / before.end.segments)
        / StrictMath.log(after.radius / before.radius);
  }

  private @Nullable Piece walk(Token[] string, int depth) {
    // The circle's centre is known only once the string has been walked.
    Piece trial = walk(string, depth, 0, 0);
    return trial == null ? null : walk(string, depth, trial.end.x / 2, trial.end.y / 2);
  }

  private @Nullable Piece walk(Token[] string, int depth, double centreX, double centreY) {
    Turtle turtle = new Turtle(0);
    double spread = length(centreX, centreY);
    for (Token token : string) {
      double x = turtle.x;
      double y = turtle.y;
      double step = turtle.step;
      if (token.rule != Token.NO_RULE && depth > 0) {
        Piece part = get(token.rule, depth);
        if (part == null) {
          return null;
        }
        turtle.repeat(part.end);
        double offset = length((x + turtle.x) / 2 - centreX, (y + turtle.y) / 2 - centreY);
        spread = Math.max(spread, offset + step * part.spread);
      } else if (isRigid(token, turtle)) {
        turtle.obey(token, 0);
        spread = Math.max(spread, length(turtle.x - centreX, turtle.y - centreY));
      } else {
        return null;
      }
    }
    return turtle.depth == 0 && Double.isFinite(spread + turtle.step)
        ? new Piece(turtle, spread)
        : null;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** Whether {@link Turtle#repeat} carries over what this token does. */
  private boolean isRigid(Token token, Turtle turtle) {
    switch (token.action) {
      case DRAW_FREE:
      case MOVE_FREE:
      case TURN_FREE:
        return false;
      case REVERSE:
        return token.turn == Headings.HALF_TURN;
      case RESTORE:
        return turtle.depth > 0;
      default:
        return !(colourMatters && token.colours());
    }
  }
}
