package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.render.Histogram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The chaos game: pick a map by its probability, move the point, plot it. Time is in proportion to
 * the points and memory to the pixels. A run with fewer points is the start of one with more.
 */
public final class Game {
  private static final int CHUNK = 1 << 18;
  private static final int MAX_WARM_UP = 100_000;

  /** For maps whose factors do not show how fast an orbit forgets. */
  private static final int STANDARD_WARM_UP = 2000;

  private final Ifs system;
  private final long seed;
  private double @Nullable [] start;
  private int skip;

  /** A game whose orbits start on the attractor, and so leave no stray dots. */
  public Game(Ifs system, long seed) {
    this.system = system;
    this.seed = seed;
  }

  /** The textbook game: one orbit from this point, of which the first steps are not plotted. */
  public Game startingAt(double x, double y, double z, int stepsLeftOut) {
    start = new double[] {x, y, z};
    skip = stepsLeftOut;
    return this;
  }

  /**
   * The hits per cell, slice by slice. With {@code byMap} the slices are repeated for each map, and
   * a point counts for the map that was applied last.
   */
  public float[][] play(long points, Canvas canvas, boolean byMap, Job job) {
    int channels = byMap ? system.size() : 1;
    if ((long) channels * canvas.cells() > Limits.MAX_ARRAY) {
      throw Refusal.of("%d channels at this width and height pass 2^31 pixels in all.", channels);
    }
    canvas.requireMemory(8.0 * channels);
    int planes = channels * canvas.depth();
    int pixels = canvas.pixels();
    long chunks = (points + CHUNK - 1) / CHUNK;
    Histogram histogram = new Histogram(planes * pixels, (int) Math.min(job.threads(), chunks));
    double[] anchor = system.anchor();
    int warmUp = warmUp();
    job.forEach(
        chunks,
        () -> new Worker(walker(canvas, byMap), histogram.counter()),
        (worker, chunk) -> {
          int count = (int) Math.min(CHUNK, points - chunk * CHUNK);
          RandomStream random = new RandomStream(seed, chunk);
          // After the first chunk the textbook orbit is on the attractor like any other.
          if (chunk == 0 && start != null) {
            worker.run(start, skip, count, true, random);
          } else {
            worker.run(anchor, 4 * warmUp, count, false, random);
          }
        });
    float[][] hits = new float[planes][];
    Arrays.setAll(hits, plane -> histogram.toFloats(plane * pixels, pixels));
    return hits;
  }

  /**
   * Returns the index of the map that each step of the textbook game picks when no step is left
   * out, for as long as that game follows a single orbit.
   */
  public int[] textbookChoices() {
    Picks picks = new Picks(system);
    RandomStream random = new RandomStream(seed, 0);
    int[] choices = new int[CHUNK];
    Arrays.setAll(choices, step -> picks.next((int) random.nextLong(), random));
    return choices;
  }

  private OrbitKernel walker(Canvas canvas, boolean byMap) {
    return system.dimensions() == 2 && !canvas.isVolume() && system.restriction() == null
        ? new Orbits(system, canvas, byMap)
        : new SpaceOrbit(system, canvas, byMap);
  }

  /** Steps after which an orbit has, on average, forgotten its start to one part in 1e15. */
  private int warmUp() {
    double[] probabilities = system.probabilities();
    double shrink = 0;
    for (int i = 0; i < probabilities.length; i++) {
      shrink -= probabilities[i] * StrictMath.log(Math.max(0.1, system.factor(system.map(i))));
    }
    return shrink > 0 ? (int) Math.min(MAX_WARM_UP, 20 + 35 / shrink) : STANDARD_WARM_UP;
  }

  private static final class Worker {
    private final OrbitKernel orbits;
    private final Histogram.Counter counter;
    private final int[] hits = new int[OrbitKernel.BATCH];

    Worker(OrbitKernel orbits, Histogram.Counter counter) {
      this.orbits = orbits;
      this.counter = counter;
    }

    void run(double[] from, int unplotted, int plotted, boolean single, RandomStream random) {
      orbits.moveTo(from);
      for (int left = unplotted; left > 0; left -= OrbitKernel.BATCH) {
        advance(left, single, random);
      }
      for (int left = plotted; left > 0; left -= OrbitKernel.BATCH) {
        counter.add(hits, advance(left, single, random));
      }
    }

    private int advance(int left, boolean single, RandomStream random) {
      int points = Math.min(left, OrbitKernel.BATCH);
      return single
          ? orbits.advanceOne(points, random, hits)
          : orbits.advance(points, random, hits);
    }
  }
}
