package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.flame.Camera;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.Gradient;
import fractallab.flame.Look;
import fractallab.flame.Xform;
import fractallab.flame.draw.FlameIterator;
import fractallab.flame.draw.XformSelector;
import fractallab.flame.variation.Dialect;
import fractallab.geometry.Affine2;
import fractallab.render.NamedPalette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Makes flames with no XML: from affine maps and typed variations, with a camera that fits. */
public final class IfsFlames {
  private static final int SIDE = 800;
  private static final int TRIAL_ORBITS = 256;
  private static final int TRIAL_STEPS = 200;

  /** The share of the points at each side that may be cut off, if they lie far out. */
  private static final double TAIL = 0.02;

  private static final int GRID = 64;

  /** The level, before gamma, of the median point's surroundings. */
  private static final double MEDIAN_LEVEL = 0.7;

  private IfsFlames() {}

  /**
   * The flame of an iterated function system, upright although a flame's y points down, with a
   * camera and brightness that suit it.
   *
   * @param variations as for {@link TypedVariations}
   */
  public static Flame of(List<Affine2> maps, double[] weights, String variations, Job job) {
    if (maps.size() > Flame.MAX_XFORMS) {
      throw Refusal.of("A flame has at most %d maps, not %d.", Flame.MAX_XFORMS, maps.size());
    }
    List<Xform> xforms = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      double colour = i / Math.max(1.0, maps.size() - 1);
      // A map that is taken most of the time must tint gently, or all points get its colour.
      double speed = 0.5 * Math.min(1, 1.5 * (1 - weights[i] / Arrays.stream(weights).sum()));
      Xform.Colouring colouring = new Xform.Colouring(colour, speed, 1);
      xforms.add(
          new Xform(Xform.rigid(maps.get(i), 1, Dialect.PLAIN).map, weights[i], colouring, 1));
    }
    Gradient colours = new Gradient(Gradient.coloursOf(NamedPalette.SPECTRUM.palette()), true);
    List<Xform> upright =
        Collections.singletonList(Xform.rigid(new Affine2(1, 0, 0, -1, 0, 0), 0, Dialect.PLAIN));
    Camera provisional = new Camera(new int[] {SIDE, SIDE}, new double[2], 1);
    Look look =
        Look.STANDARD
            .with(Control.QUALITY, 40)
            .with(Control.SUPERSAMPLE, 2)
            .with(Control.ESTIMATOR_RADIUS, 4)
            .with(Control.GAMMA, 3)
            .with(Control.HIGHLIGHT_POWER, 0.5);
    return fitted(
        new Flame(TypedVariations.bend(xforms, variations), upright, colours, provisional, look),
        job);
  }

  /** The flame with the camera and brightness that a short trial run suggests. */
  private static Flame fitted(Flame flame, Job job) {
    FlameIterator orbits =
        new FlameIterator(
            flame, XformSelector.probabilities(flame), TRIAL_ORBITS, new RandomStream(0, 0));
    double[] xs = new double[TRIAL_ORBITS * TRIAL_STEPS];
    double[] ys = new double[xs.length];
    for (int step = -TRIAL_STEPS; step < TRIAL_STEPS; step++) {
      job.checkCancelled();
      orbits.step();
      System.arraycopy(orbits.plotX(), 0, xs, Math.max(0, step) * TRIAL_ORBITS, TRIAL_ORBITS);
      System.arraycopy(orbits.plotY(), 0, ys, Math.max(0, step) * TRIAL_ORBITS, TRIAL_ORBITS);
    }
    double[] across = extent(xs);
    double[] down = extent(ys);
    double span = 1.08 * Math.max(across[1] - across[0], down[1] - down[0]);
    span = span > 1e-6 ? span : 2;
    double[] centre = {(across[0] + across[1]) / 2, (down[0] + down[1]) / 2};
    double level = StrictMath.log1p(medianDensity(xs, ys, centre, span));
    Camera camera = new Camera(new int[] {SIDE, SIDE}, centre, SIDE / span);
    Look look = flame.look().with(Control.BRIGHTNESS, Math.min(1e9, MEDIAN_LEVEL / level));
    return new Flame(flame.xforms, flame.finalXforms, flame.gradient, camera, look);
  }

  /** The least and greatest value, unless they lie far beyond most of the others. */
  private static double[] extent(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int tail = (int) (TAIL * sorted.length);
    double low = sorted[tail];
    double high = sorted[sorted.length - 1 - tail];
    double whole = sorted[sorted.length - 1] - sorted[0];
    return whole <= 2 * (high - low)
        ? new double[] {sorted[0], sorted[sorted.length - 1]}
        : new double[] {low, high};
  }

  /** The share of all points per unit of area, on a coarse grid, around the median point. */
  private static double medianDensity(double[] xs, double[] ys, double[] centre, double span) {
    int[] counts = new int[GRID * GRID];
    int inside = 0;
    for (int i = 0; i < xs.length; i++) {
      double column = GRID * ((xs[i] - centre[0]) / span + 0.5);
      double row = GRID * ((ys[i] - centre[1]) / span + 0.5);
      if (column >= 0 && column < GRID && row >= 0 && row < GRID) {
        counts[(int) row * GRID + (int) column]++;
        inside++;
      }
    }
    Arrays.sort(counts);
    int cell = 0;
    for (int below = counts[0]; 2 * below < inside; below += counts[cell]) {
      cell++;
    }
    return (double) counts[cell] / xs.length * GRID * GRID / (span * span);
  }
}
