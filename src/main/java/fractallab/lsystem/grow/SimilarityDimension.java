package fractallab.lsystem.grow;

import fractallab.core.Roots;
import fractallab.lsystem.Token;
import fractallab.lsystem.Token.Action;
import fractallab.lsystem.grow.Productions.Production;
import fractallab.lsystem.grow.Productions.Successor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The dimension of a grammar whose figure is made of scaled copies of itself. That is so if each
 * kind of module has at most one rule, its angles are fixed, and its lengths are in proportion to
 * its first parameter. A condition is taken to end the growth and no more.
 *
 * <p>Let a rule for kind i give copies of kind j at the ratios r, and let the whole figure grow by
 * the factor g from order to order. The dimension is the D at which the matrix of the sums of
 * (r/g)^D has spectral radius 1, as for any graph-directed system.
 */
final class SimilarityDimension {
  private static final int MAX_RULES = 50;
  private static final int MAX_MODULES = 2000;
  private static final int DEPTH = 240;

  /** Growth is measured over this many orders, which most periodic grammars' periods divide. */
  private static final int PERIOD = 12;

  /** Values for the variables, far enough apart to show what a formula depends on. */
  private static final double[] PROBES = {1, 0.00137, 977.3};

  /** What a kind becomes in some number of rewritings, if its first parameter is 1. */
  private static final class Piece {
    final SpaceTurtle end = new SpaceTurtle(0);
    double radius;
    boolean draws;
  }

  private final Productions productions;

  /** The kinds that are rewritten and can be reached from the axiom. */
  private final List<Character> rewritten = new ArrayList<>();

  /** The axiom, and then the successor of each of those kinds. */
  private final List<Successor> strings = new ArrayList<>();

  /** For each module of those strings, its scale or its angle. */
  private final List<double[]> amounts = new ArrayList<>();

  /** Whether some lines stay as they are, so that the dimension is at least 1. */
  private boolean keepsLines;

  private SimilarityDimension(Productions productions) {
    this.productions = productions;
  }

  /** The dimension, or NaN if the rules fix none between 0 and 3. */
  static double dimension(Productions productions) {
    SimilarityDimension similarity = new SimilarityDimension(productions);
    return !productions.random && !productions.contexts && similarity.readRules()
        ? similarity.solve()
        : Double.NaN;
  }

  private boolean readRules() {
    strings.add(productions.axiom);
    for (int i = 0, modules = 0; i < strings.size(); i++) {
      modules += strings.get(i).kinds.length;
      boolean scaled = i > 0 && productions.kinds[rewritten.get(i - 1)].arity > 0;
      if (i > MAX_RULES || modules > MAX_MODULES || !read(strings.get(i), scaled)) {
        return false;
      }
    }
    return true;
  }

  /** Notes a string's amounts, and says whether they are the same at every scale. */
  private boolean read(Successor string, boolean scaled) {
    double[] found = new double[string.kinds.length];
    amounts.add(found);
    for (int i = 0, at = 0; i < found.length; at += productions.kinds[string.kinds[i++]].arity) {
      Token token = productions.kinds[string.kinds[i]];
      Production[] rules = productions.byKind[string.kinds[i]];
      boolean line = token.action == Action.DRAW || token.action == Action.MOVE;
      boolean inert = token.action == Action.NOTHING || token.action == Action.WIDTH;
      if (token.action == Action.LEVEL
          || token.action == Action.BRANCH
          || rules.length > (line || token.action == Action.NOTHING ? 1 : 0)) {
        return false;
      } else if (rules.length == 1 && !rewritten.contains(string.kinds[i])) {
        rewritten.add(string.kinds[i]);
        strings.add(rules[0].successors.get(0));
      }
      keepsLines |= token.draws() && rules.length == 0;
      boolean length = line || rules.length == 1;
      for (double probe : length || !inert ? PROBES : new double[0]) {
        double[] variables = new double[productions.variables];
        Arrays.setAll(variables, k -> k == 0 ? probe : k + 1.618 * probe * probe);
        double value = token.arity == 0 ? 1 : string.values[at].at(variables);
        value /= length && scaled ? probe : 1;
        found[i] = probe == PROBES[0] ? value : found[i];
        if (!(Math.abs(value - found[i]) <= 1e-12 * Math.abs(value))) {
          return false;
        }
      }
    }
    return true;
  }

  private double solve() {
    List<Piece[]> byDepth = new ArrayList<>();
    byDepth.add(unwritten());
    List<Double> sizes = new ArrayList<>();
    for (double size = 1; byDepth.size() <= DEPTH && size > 1e-100 && size < 1e100; ) {
      Piece[] last = byDepth.get(byDepth.size() - 1);
      size = walk(0, last).radius;
      sizes.add(size);
      size = size == 0 && sizes.size() <= MAX_RULES ? 1 : size;
      byDepth.add(next(byDepth));
    }
    int n = sizes.size() - 1;
    if (n < 2 * PERIOD) {
      return Double.NaN;
    }
    double growth = StrictMath.pow(sizes.get(n) / sizes.get(n - PERIOD), 1.0 / PERIOD);
    double earlier =
        StrictMath.pow(sizes.get(n - PERIOD) / sizes.get(n - 2 * PERIOD), 1.0 / PERIOD);
    boolean[] draws = new boolean[rewritten.size()];
    for (int i = 0; i < draws.length; i++) {
      for (Piece[] pieces : byDepth.subList(n - PERIOD, n)) {
        draws[i] |= pieces[i].draws;
      }
    }
    double root = Roots.mauldinWilliams(d -> copies(d, growth, draws), 4);
    if (!(Math.abs(growth / earlier - 1) < 1e-7 && root > 0.01 && root < 3 + 1e-6)) {
      return Double.NaN;
    }
    double dimension = Math.rint(root * 1e6) / 1e6;
    return keepsLines && growth < 1 + 1e-6 ? Math.max(1, dimension) : dimension;
  }

  private Piece[] unwritten() {
    Piece[] pieces = new Piece[rewritten.size()];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = new Piece();
      obey(pieces[i], productions.kinds[rewritten.get(i)], 1);
    }
    return pieces;
  }

  private Piece[] next(List<Piece[]> byDepth) {
    Piece[] pieces = new Piece[rewritten.size()];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = walk(i + 1, byDepth.get(byDepth.size() - 1));
      // Errors in a piece's turn would multiply from order to order, as its copies do.
      int depth = Math.max(0, byDepth.size() - PERIOD);
      while (depth < byDepth.size() && !pieces[i].end.alignWith(byDepth.get(depth)[i].end)) {
        depth++;
      }
    }
    return pieces;
  }

  private Piece walk(int string, Piece[] parts) {
    Piece piece = new Piece();
    char[] kinds = strings.get(string).kinds;
    for (int i = 0; i < kinds.length; i++) {
      double amount = amounts.get(string)[i];
      int index = rewritten.indexOf(kinds[i]);
      if (index < 0) {
        obey(piece, productions.kinds[kinds[i]], amount);
      } else {
        Piece part = parts[index];
        piece.radius = Math.max(piece.radius, piece.end.reach() + Math.abs(amount) * part.radius);
        piece.end.repeat(part.end, amount);
        piece.draws |= part.draws;
      }
    }
    return piece;
  }

  private static void obey(Piece piece, Token token, double amount) {
    piece.end.obey(token, amount, 0);
    piece.radius = Math.max(piece.radius, piece.end.reach());
    piece.draws |= token.draws();
  }

  /** The sums of (r/g)^D over the copies of each kind that draws, in each rule. */
  private double[][] copies(double dimension, double growth, boolean[] draws) {
    double[][] matrix = new double[draws.length][draws.length];
    for (int i = 0; i < draws.length; i++) {
      char[] kinds = strings.get(i + 1).kinds;
      for (int k = 0; k < kinds.length; k++) {
        int j = rewritten.indexOf(kinds[k]);
        if (j >= 0 && draws[j]) {
          matrix[i][j] += StrictMath.pow(Math.abs(amounts.get(i + 1)[k]) / growth, dimension);
        }
      }
    }
    return matrix;
  }
}
