package fractallab.lsystem.draw;

import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Token;

/**
 * Counts what a program gives, order by order, without expanding it. The counts are exact below
 * 2^53; for random rules they are the means.
 */
final class SymbolCounts {
  /** The most symbols that a walk may pass, over all orders up to its own. */
  static final double MAX_SYMBOLS = 2e10;

  /** The most tokens that counting may pass, which keeps a refusal within a second. */
  private static final double MAX_EFFORT = 1e8;

  private final CompiledGrammar program;
  private final int size;
  private double[] segmentsOf;
  private double[] symbolsOf;
  private double[] spareSegments;
  private double[] spareSymbols;
  private int order;

  /** The counts at order 0. */
  SymbolCounts(CompiledGrammar program) {
    this.program = program;
    size = program.size();
    segmentsOf = new double[program.choices.length];
    symbolsOf = segmentsOf.clone();
    spareSegments = segmentsOf.clone();
    spareSymbols = segmentsOf.clone();
  }

  /** Goes on to the next order. */
  void advance() {
    double[] segments = spareSegments;
    double[] symbols = spareSymbols;
    for (int rule = 0; rule < segments.length; rule++) {
      segments[rule] = 0;
      symbols[rule] = 0;
      for (int choice = 0; choice < program.choices[rule].length; choice++) {
        double share = program.shares[rule][choice];
        segments[rule] += share * segments(program.choices[rule][choice]);
        symbols[rule] += share * symbols(program.choices[rule][choice]);
      }
    }
    spareSegments = segmentsOf;
    spareSymbols = symbolsOf;
    segmentsOf = segments;
    symbolsOf = symbols;
    order++;
  }

  /** Whether counting one more order is within the limit on effort. */
  boolean canAdvance() {
    return (order + 1.0) * size <= MAX_EFFORT;
  }

  int order() {
    return order;
  }

  double segments() {
    return segments(program.axiom);
  }

  /** The symbols that a walk passes, rewritten or not. It never falls as the order rises. */
  double symbols() {
    return symbols(program.axiom);
  }

  private double segments(Token[] string) {
    double sum = 0;
    for (Token token : string) {
      sum +=
          token.rule != Token.NO_RULE && order > 0 ? segmentsOf[token.rule] : token.draws() ? 1 : 0;
    }
    return sum;
  }

  private double symbols(Token[] string) {
    double sum = string.length;
    for (Token token : string) {
      sum += token.rule == Token.NO_RULE ? 0 : symbolsOf[token.rule];
    }
    return sum;
  }
}
