package fractallab.inversion.star;

import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.inversion.Rounding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The random game's inner loop: many orbits that advance together and list where they land.
 *
 * <p>Its shape is what makes it fast. One step is a long chain of divisions and a square root, on
 * which the processor would wait. So each link is a short loop of its own over all orbits, and the
 * JIT vectorises those that only do arithmetic. The gauge that inverts a point also says whether
 * the set contains it. If so, the orbit stays put and picks again next time, which masks decide,
 * since a branch would be mispredicted. Colours are three 10-bit fields of an int, blended at once.
 */
final class StarOrbits {
  static final int ORBITS = 256;

  /** At each step so many orbits, in turn, are checked for being stuck; the others can wait. */
  private static final int CHECKED = 8;

  /** The game is given up when only one step or start in this many leads to a plotted point. */
  private static final int MAX_WASTE = 50;

  final double[] xs = new double[ORBITS];
  final double[] ys = new double[ORBITS];
  final int[] colours = new int[ORBITS];

  /** Starts with the orbits that the last {@link #advance} moved to a point that is plotted. */
  final int[] listed = new int[ORBITS];

  private final StarSet[] sets;

  /** Both hold a power of two, so that masking an index spares its range check. */
  private final Target[] targets;

  private final Gauge.Sector[] sectors;
  private final boolean onlyCircles;
  private final Bounds outside;
  private final Step step;
  private final int skip;
  private final double @Nullable [] origin;
  private final int[] lastSets = new int[ORBITS];
  private final int[] unplotted = new int[ORBITS];
  private final long[] dice = new long[ORBITS / 2];
  private final int[] picks = new int[ORBITS];
  private final int[] pickedColours = new int[ORBITS];

  /** All bits set where the pick was legal, and none elsewhere. */
  private final int[] legal = new int[ORBITS];

  private final double[] rayX = new double[ORBITS];
  private final double[] rayY = new double[ORBITS];
  private final double[] directions = new double[ORBITS];
  private final double[] gauges = new double[ORBITS];
  private final double[] factors = new double[ORBITS];
  private RandomStream random = new RandomStream(0, 0);
  private int checked;
  private long allowedSteps;
  private long allowedRestarts;
  private long restarts;

  /** What an orbit needs of a set besides its sectors. */
  private static final class Target {
    final double x;
    final double y;
    final int colour;

    Target(double x, double y, int colour) {
      this.x = x;
      this.y = y;
      this.colour = colour;
    }
  }

  /**
   * Colours are in {@link ColourHistogram}'s form. There are at least two sets. {@code origin} is
   * the x and y at which every orbit starts, or null for random points.
   */
  StarOrbits(
      List<StarSet> sets, int[] setColours, Step step, int skip, double @Nullable [] origin) {
    this.origin = origin;
    this.sets = sets.toArray(new StarSet[0]);
    int padded = Integer.highestOneBit(2 * sets.size() - 1);
    targets = new Target[padded];
    sectors = new Gauge.Sector[padded * Gauge.CELLS];
    for (int i = 0; i < padded; i++) {
      StarSet set = sets.get(i % sets.size());
      targets[i] = new Target(set.centreX, set.centreY, setColours[i % sets.size()]);
      System.arraycopy(set.gauge.table, 0, sectors, i * Gauge.CELLS, Gauge.CELLS);
    }
    this.step = step;
    this.skip = skip;
    onlyCircles = sets.stream().allMatch(set -> set.circle() != null);
    Bounds box = StarSet.boundsOf(sets);
    outside = box.grown(Math.max(box.width(), box.height()) / 8);
  }

  /** Starts all orbits afresh, with this stream. */
  void start(RandomStream stream) {
    random = stream;
    checked = 0;
    allowedSteps = (long) MAX_WASTE * ORBITS * (skip + 1);
    allowedRestarts = restarts + (long) MAX_WASTE * ORBITS;
    for (int orbit = 0; orbit < ORBITS; orbit++) {
      startOrbit(orbit);
    }
  }

  /** How often an orbit has had no legal move and started again. */
  long restarts() {
    return restarts;
  }

  /** Lets each orbit try one step, and gives the number that are {@link #listed}. */
  int advance() {
    pickSets();
    if (!onlyCircles) {
      findDirections();
    }
    findSectors();
    findGauges();
    move();
    remember();
    int count = list();
    for (int i = 0; i < CHECKED; i++) {
      checked = (checked + 1) & (ORBITS - 1);
      if (legal[checked] == 0) {
        restartIfStuck(checked);
      }
    }
    requireProgress(count);
    return count;
  }

  private void pickSets() {
    random.fill(dice);
    for (int i = 0; i < ORBITS / 2; i++) {
      picks[i] = (int) dice[i];
      picks[i + ORBITS / 2] = (int) (dice[i] >> 32);
    }
    int others = sets.length - 1;
    for (int i = 0; i < ORBITS; i++) {
      int pick = (picks[i] >>> 8) * others >>> 24;
      picks[i] = pick + ((lastSets[i] - 1 - pick) >>> 31);
    }
    for (int i = 0; i < ORBITS; i++) {
      Target target = targets[picks[i] & (targets.length - 1)];
      rayX[i] = xs[i] - target.x;
      rayY[i] = ys[i] - target.y;
      pickedColours[i] = target.colour;
    }
  }

  private void findDirections() {
    for (int i = 0; i < ORBITS; i++) {
      directions[i] = Gauge.direction(rayX[i], rayY[i]);
    }
  }

  /** Leaves n·u in the gauges and q in the factors. */
  private void findSectors() {
    Gauge.Sector[] all = sectors;
    for (int i = 0; i < ORBITS; i++) {
      int at = picks[i] * Gauge.CELLS + Gauge.cell(directions[i]);
      Gauge.Sector sector = all[at & (all.length - 1)].holding(directions[i]);
      gauges[i] = sector.nx * rayX[i] + sector.ny * rayY[i];
      factors[i] = sector.q;
    }
  }

  private void findGauges() {
    for (int i = 0; i < ORBITS; i++) {
      factors[i] *= rayX[i] * rayX[i] + rayY[i] * rayY[i];
    }
    for (int i = 0; i < ORBITS; i++) {
      gauges[i] = Gauge.of(gauges[i], factors[i]);
    }
  }

  /** A point inside its set is treated as one on the outline, which no scheme moves. */
  private void move() {
    for (int i = 0; i < ORBITS; i++) {
      factors[i] = 1 / Math.max(1, gauges[i] * gauges[i]);
    }
    step.toFactors(factors);
    for (int i = 0; i < ORBITS; i++) {
      xs[i] += (factors[i] - 1) * rayX[i];
    }
    for (int i = 0; i < ORBITS; i++) {
      ys[i] += (factors[i] - 1) * rayY[i];
    }
  }

  /** Gives each orbit that moved its set and its new colour. */
  private void remember() {
    for (int i = 0; i < ORBITS; i++) {
      legal[i] = ~Rounding.negative(gauges[i] - 1);
    }
    for (int i = 0; i < ORBITS; i++) {
      colours[i] ^= (colours[i] ^ ColourHistogram.halfway(colours[i], pickedColours[i])) & legal[i];
    }
    for (int i = 0; i < ORBITS; i++) {
      lastSets[i] ^= (lastSets[i] ^ picks[i]) & legal[i];
    }
  }

  private int list() {
    for (int i = 0; i < ORBITS; i++) {
      unplotted[i] = (unplotted[i] & ~(unplotted[i] >> 31)) + legal[i];
    }
    int count = 0;
    for (int i = 0; i < ORBITS; i++) {
      listed[count & (ORBITS - 1)] = i;
      count += unplotted[i] >>> 31;
    }
    return count;
  }

  private void restartIfStuck(int orbit) {
    for (int set = 0; set < sets.length; set++) {
      if (set != lastSets[orbit] && sets[set].gaugeAt(xs[orbit], ys[orbit]) >= 1) {
        return;
      }
    }
    restarts++;
    startOrbit(orbit);
  }

  /**
   * Puts an orbit at the origin, or on a frame around all sets. Barring a random set keeps its
   * first pick even.
   */
  private void startOrbit(int orbit) {
    double along = random.nextDouble();
    int side = random.nextInt(4);
    xs[orbit] = outside.xmin + outside.width() * (side < 2 ? along : side - 2);
    ys[orbit] = outside.ymin + outside.height() * (side < 2 ? side : along);
    colours[orbit] = ColourHistogram.fromRgb(random.nextInt(1 << 24));
    lastSets[orbit] = random.nextInt(sets.length);
    unplotted[orbit] = skip;
    if (origin != null) {
      xs[orbit] = origin[0];
      ys[orbit] = origin[1];
      // Barring a set that holds the point takes no move away.
      for (int set = 0; set < sets.length; set++) {
        lastSets[orbit] = sets[set].gaugeAt(origin[0], origin[1]) < 1 ? set : lastSets[orbit];
      }
    }
  }

  private void requireProgress(int plotted) {
    allowedSteps += (long) MAX_WASTE * plotted - ORBITS;
    allowedRestarts += plotted;
    if (allowedSteps < 0 || restarts > allowedRestarts) {
      throw Refusal.of(
          "The sets leave no legal move: within %d steps nearly every orbit lies in all sets but"
              + " the one used last; make them overlap less, or add a set.",
          skip + 1);
    }
  }
}
