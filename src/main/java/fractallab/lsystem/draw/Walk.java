package fractallab.lsystem.draw;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Headings;
import fractallab.lsystem.Token;
import fractallab.lsystem.draw.ExpansionTable.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Expands a program depth first and steers a turtle by it. No string is built and nothing recurses:
 * the memory is three array elements per order.
 *
 * <p>Random choices and noise come from a hash of a symbol's place in the tree of rewritings, so a
 * higher order develops the same plant.
 */
final class Walk {
  /** The symbols between checks for cancel; few, since a pen may take long over a thick line. */
  private static final int BATCH = 1 << 10;

  private final CompiledGrammar program;
  private final int order;
  private final long heading;
  private final long seed;

  /** The greatest wobble, over 2^31. */
  private final long noise;

  private final boolean random;

  /** Each turn is off by up to {@code noise} degrees either way. */
  Walk(CompiledGrammar program, int order, double heading, long seed, double noise) {
    this.program = program;
    this.order = order;
    this.heading = Headings.of(heading);
    this.seed = seed;
    this.noise = Math.round(noise / 180 * 0x1p32);
    random = noise > 0 || program.isRandom();
  }

  /** Whether the whole walk consists of these pieces. */
  boolean isCoveredBy(ExpansionTable pieces) {
    return pieces.cover(program.axiom, order);
  }

  /** Walks, with progress towards about so many segments, and gives the turtle at its end. */
  Turtle run(ExpansionTable pieces, Pen pen, double segments, Job job) {
    Run run = new Run(pieces, pen);
    for (long symbols = 0; run.advance(); symbols += BATCH) {
      job.progress(Math.min(1, run.turtle.segments / Math.max(1, segments)));
      // Random rules are admitted by their mean, which one seed may far exceed.
      if (symbols > 2 * SymbolCounts.MAX_SYMBOLS) {
        throw Refusal.of("order %d grows too large with this seed; lower it.", order);
      }
    }
    return run.turtle;
  }

  /** One walk: the string that is being read at each level of rewriting, and the place in it. */
  private final class Run {
    private final ExpansionTable pieces;
    private final Pen pen;
    private final Turtle turtle = new Turtle(heading);
    private final Token[][] strings = new Token[order + 1][];
    private final int[] places = new int[order + 1];
    private final long[] hashes = new long[order + 1];
    private int level;

    Run(ExpansionTable pieces, Pen pen) {
      this.pieces = pieces;
      this.pen = pen;
      strings[0] = program.axiom;
      hashes[0] = new RandomStream(seed, 0).nextLong();
    }

    /** Reads a batch of symbols, and says whether any are left. */
    boolean advance() {
      for (int left = BATCH; left > 0 && level >= 0; ) {
        Token[] string = strings[level];
        long hash = hashes[level];
        int at = places[level];
        while (at < string.length
            && left > 0
            && (level == order || string[at].rule == Token.NO_RULE)) {
          obey(string[at++], hash + at);
          left--;
        }
        places[level] = at;
        if (at == string.length) {
          level--;
        } else if (left-- > 0) {
          places[level]++;
          rewrite(string[at].rule, hash + at + 1);
        }
      }
      return level >= 0;
    }

    private void rewrite(int rule, long place) {
      if (!stepOver(turtle, pieces.get(rule, order - level), pen)) {
        long hash = random ? RandomStream.mix(place) : 0;
        Token[] string = program.choose(rule, hash);
        // A store of a reference costs the collector's barrier, and the string is often there.
        if (strings[++level] != string) {
          strings[level] = string;
        }
        places[level] = 0;
        hashes[level] = hash;
      }
    }

    private void obey(Token token, long place) {
      if (token.draws()) {
        double x = turtle.x;
        double y = turtle.y;
        turtle.draw(token);
        pen.line(x, y, turtle.step, turtle);
      } else {
        turtle.obey(token, noise > 0 ? (RandomStream.mix(~place) >> 32) * noise : 0);
      }
    }
  }

  private static boolean stepOver(Turtle turtle, @Nullable Piece piece, Pen pen) {
    if (piece == null) {
      return false;
    }
    double x = turtle.x;
    double y = turtle.y;

    if (piece.end.segments == 0 || pen.ignores(x, y, turtle.step * piece.radius)) {
      turtle.repeat(piece.end);
      return true;
    } else if (turtle.step * piece.spread < pen.grain()) {
      double length = turtle.step * piece.end.length;
      turtle.repeat(piece.end);
      pen.line(x, y, length, turtle);
      return true;
    }
    return false;
  }
}
