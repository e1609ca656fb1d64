package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.ifs.Ifs;
import java.util.Arrays;

/**
 * Finds probabilities under which a chaos game covers the most cells. Trials are short games on a
 * coarser canvas, with as many points per cell as the real one. They try weights by the maps'
 * singular values, and then change one map's at a time.
 */
public final class ProbabilitySearch {
  private static final int TRIAL_POINTS = 1 << 20;
  private static final int MAX_TRIALS = 48;
  private static final double MAX_TRIAL_PIXELS = 1 << 21;
  private static final double MIN_TRIAL_SIDE = 128;
  private static final double[] STEPS = {1.6, 1.25};

  private final Canvas canvas;
  private final long points;
  private final Job job;
  private Ifs best;
  private double toBeat;
  private int trials;

  private ProbabilitySearch(Ifs start, Canvas canvas, long points, Job job) {
    this.best = start;
    this.canvas = canvas;
    this.points = points;
    this.job = job;
  }

  /** Gives {@code start} unless other probabilities beat it by more than the trials' noise. */
  public static Ifs best(Ifs start, Canvas canvas, long points, Job job) {
    double side = Math.sqrt(canvas.pixels());
    double byPoints = Math.min(Math.sqrt((double) points / TRIAL_POINTS), side / MIN_TRIAL_SIDE);
    double bySize = StrictMath.pow(canvas.cells() / MAX_TRIAL_PIXELS, 1.0 / canvas.axes());
    double shrink = Math.max(1, Math.max(byPoints, bySize));
    long trialPoints = (long) Math.min(TRIAL_POINTS, Math.ceil(points / (shrink * shrink)));
    ProbabilitySearch tuning =
        new ProbabilitySearch(start, canvas.coarser(shrink), trialPoints, job);
    tuning.consider(start);
    for (double s = 1; s < start.dimensions(); s += 0.25) {
      tuning.consider(bySingularValues(start, s));
    }
    for (double step : STEPS) {
      for (int map = 0; map < start.size(); map++) {
        if (!tuning.climb(map, step)) {
          tuning.climb(map, 1 / step);
        }
      }
    }
    return tuning.best;
  }

  /** Weights by how many cells each piece covers if the attractor has dimension s. */
  private static Ifs bySingularValues(Ifs system, double s) {
    double[] weights = new double[system.size()];
    Arrays.fill(weights, 1);
    for (int i = 0; i < weights.length; i++) {
      double[] stretches = system.map(i).stretches(system.dimensions());
      for (int k = 0; k < s; k++) {
        weights[i] *= StrictMath.pow(stretches[k], Math.min(1, s - k));
      }
    }
    double[] floored = system.withFloor(weights).probabilities();
    // A map that is never chosen must stay so, or the attractor would change.
    Arrays.setAll(floored, i -> system.probability(i) > 0 ? floored[i] : 0);
    return system.withWeights(floored);
  }

  /** Multiplies one weight by a factor for as long as that helps, and says whether it did. */
  private boolean climb(int map, double factor) {
    Ifs before = best;
    double[] weights;
    do {
      weights = best.probabilities();
      weights[map] *= factor;
    } while (trials < MAX_TRIALS && consider(best.withWeights(weights)));
    return best != before;
  }

  private boolean consider(Ifs candidate) {
    Job trial = job.part((double) trials / MAX_TRIALS, (trials + 1.0) / MAX_TRIALS);
    trials++;
    long covered = 0;
    long once = 0;
    for (float[] slice : new Game(candidate, 0).play(points, canvas, false, trial)) {
      for (float hits : slice) {
        covered += hits > 0 ? 1 : 0;
        once += hits == 1 ? 1 : 0;
      }
    }
    if (covered <= toBeat) {
      return false;
    }
    best = candidate;
    // The cells hit once bound the variance of the number covered.
    toBeat = covered + 2 * Math.sqrt((double) once);
    return true;
  }
}
