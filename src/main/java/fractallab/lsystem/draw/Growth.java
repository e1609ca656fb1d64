package fractallab.lsystem.draw;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Grammar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grammar with its chance fixed, from which each order can be counted and grown. */
public final class Growth {
  /** A picture about a thousand pixels wide still shows this many segments one by one. */
  private static final double CLEAR_SEGMENTS = 12_000;

  private static final double QUICK_SYMBOLS = 3e6;
  private static final int HIGHEST_USUAL_ORDER = 40;
  private static final int HIGHEST_STAGED_ORDER = 1000;

  private final Grammar grammar;
  private final CompiledGrammar program;
  private final ExpansionTable pieces;
  private final long seed;
  private final double noise;

  /** Each turn is off by up to {@code noise} degrees, at most 180, evenly either way. */
  public Growth(Grammar grammar, long seed, double noise, Job job) {
    this.grammar = grammar;
    this.seed = seed;
    this.noise = noise;
    program = CompiledGrammar.of(grammar, job);
    pieces = noise > 0 ? ExpansionTable.NONE : ExpansionTable.of(program, false);
  }

  /** The order that the definition names, or else the highest whose segments can be told apart. */
  public int usualOrder() {
    if (grammar.order() >= 0) {
      return grammar.order();
    }
    int best = 0;
    double most = 0;
    SymbolCounts census = new SymbolCounts(program);
    while (census.order() <= HIGHEST_USUAL_ORDER && census.symbols() <= QUICK_SYMBOLS) {
      double segments = census.segments();
      if (segments > most && (segments <= CLEAR_SEGMENTS || best == 0)) {
        best = census.order();
        most = segments;
      }
      census.advance();
    }
    return best;
  }

  /** This order, or if that is too much for a preview, the highest that is not. */
  public int quickOrder(int order) {
    count(order);
    int best = order;
    SymbolCounts census = new SymbolCounts(program);
    while (census.order() <= order && census.symbols() <= QUICK_SYMBOLS) {
      best = census.segments() > 0 ? census.order() : best;
      census.advance();
    }
    return census.order() > order ? order : best;
  }

  /** The orders up to this one that draw something. */
  public List<Integer> ordersThatDraw(int order) {
    count(order);
    if (order > HIGHEST_STAGED_ORDER) {
      throw Refusal.of("stages takes an order of at most %d.", HIGHEST_STAGED_ORDER);
    }
    List<Integer> orders = new ArrayList<>();
    for (SymbolCounts census = new SymbolCounts(program);
        census.order() <= order;
        census.advance()) {
      if (census.segments() > 0) {
        orders.add(census.order());
      }
    }
    return orders;
  }

  /** The figure at an order. An order that is too high, or draws nothing, is refused at once. */
  public Track track(int order, Job job) {
    double segments = count(order);
    if (segments == 0) {
      throw drawsNothing(order);
    }
    Walk walk = new Walk(program, order, grammar.heading(), seed, noise);
    ExpansionTable coloured =
        grammar.hasColours() && noise == 0 ? ExpansionTable.of(program, true) : pieces;
    return new Track(walk, pieces, coloured, grammar.hasColours(), segments, job);
  }

  /** The dimension of the limit, where the grammar's growth gives one. */
  public @Nullable Theory theory() {
    return pieces.theory(program.axiom);
  }

  /** The segments at an order, which is refused if it cannot be walked. */
  double count(int order) {
    SymbolCounts census = new SymbolCounts(program);
    int highest = 0;
    while (census.order() < order && census.canAdvance() && census.symbols() < 1e300) {
      census.advance();
      highest = census.symbols() <= SymbolCounts.MAX_SYMBOLS ? census.order() : highest;
    }
    if (highest == order) {
      return census.segments();
    } else if (census.order() < order || Double.isInfinite(census.symbols())) {
      throw Refusal.of(
          "order %d gives too much to count; the highest order that works is %d.", order, highest);
    }
    throw Refusal.of(
        "order %d gives %s%s segments from %s symbols, over the limit of %s symbols; the highest"
            + " order that works is %d.",
        order,
        program.isRandom() ? "about " : "",
        Digits.rounded(census.segments(), census.segments() < 1e15 ? 15 : 3),
        Digits.rounded(census.symbols(), 3),
        Digits.exact(SymbolCounts.MAX_SYMBOLS),
        highest);
  }

  private Refusal drawsNothing(int order) {
    int nearest = -1;
    SymbolCounts census = new SymbolCounts(program);
    while (nearest <= order
        && census.order() <= order + Grammar.MAX_RULES
        && census.symbols() <= SymbolCounts.MAX_SYMBOLS
        && census.canAdvance()) {
      nearest = census.segments() > 0 ? census.order() : nearest;
      census.advance();
    }
    if (nearest >= 0) {
      return Refusal.of("order %d draws nothing; try order %d.", order, nearest);
    }
    return Refusal.of("The rules draw nothing at any order: they never give %s.", whatDraws());
  }

  private String whatDraws() {
    switch (grammar.dialect()) {
      case FRACTINT:
        return "F or D";
      case GRAFTAL:
        return "a digit";
      default:
        return "a symbol named in draws (" + grammar.subscripts().decode(grammar.drawing()) + ")";
    }
  }
}
