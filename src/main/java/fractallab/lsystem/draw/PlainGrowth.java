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

/** The growth of a plain grammar, which is counted from its rules and walked without a string. */
public final class PlainGrowth extends Growth {
  private static final double QUICK_SYMBOLS = 3e6;

  private final CompiledGrammar program;
  private final ExpansionTable pieces;
  private final long seed;
  private final double noise;

  /** Each turn is off by up to {@code noise} degrees, at most 180, evenly either way. */
  public PlainGrowth(Grammar grammar, long seed, double noise, Job job) {
    super(grammar);
    this.seed = seed;
    this.noise = noise;
    program = CompiledGrammar.of(grammar, job);
    pieces = noise > 0 ? ExpansionTable.NONE : ExpansionTable.of(program, false);
  }

  @Override
  public int quickOrder(int order) {
    count(order);
    return super.quickOrder(order);
  }

  @Override
  List<Double> counts(int order, double symbols) {
    List<Double> counts = new ArrayList<>();
    for (SymbolCounts census = new SymbolCounts(program);
        census.order() <= order && census.symbols() <= symbols;
        census.advance()) {
      counts.add(census.segments());
    }
    return counts;
  }

  @Override
  List<Double> quickCounts(int order) {
    return counts(order, QUICK_SYMBOLS);
  }

  @Override
  public Track track(int order, Job job) {
    double segments = count(order);
    if (segments == 0) {
      throw drawsNothing(order, nearestThatDraws(order));
    }
    Walk walk = new Walk(program, order, grammar.heading(), seed, noise);
    ExpansionTable coloured =
        grammar.hasColours() && noise == 0 ? ExpansionTable.of(program, true) : pieces;
    return Track.of(walk, pieces, coloured, grammar.hasColours(), segments, job);
  }

  @Override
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

  private int nearestThatDraws(int order) {
    int nearest = -1;
    SymbolCounts census = new SymbolCounts(program);
    while (nearest <= order
        && census.order() <= order + Grammar.MAX_RULES
        && census.symbols() <= SymbolCounts.MAX_SYMBOLS
        && census.canAdvance()) {
      nearest = census.segments() > 0 ? census.order() : nearest;
      census.advance();
    }
    return nearest;
  }
}
