package fractallab.flame.draw;

import fractallab.core.RandomStream;
import fractallab.flame.Flame;
import fractallab.flame.Xform;
import fractallab.flame.variation.Batch;
import fractallab.flame.variation.Kernel;

/**
 * Many orbits of one flame that step together.
 *
 * <p>One orbit alone is slow: each step waits for the last, and which code runs next is random. So
 * a step assigns the points to the xforms, and each xform takes all of its points through plain
 * loops. No point keeps its place, and none needs to.
 */
public final class FlameIterator {
  /** The steps from a random start that are not plotted. */
  private static final int SETTLING_STEPS = 15;

  /** The same in JWildfire, where they follow a step with the first xform. */
  private static final int JWILDFIRE_STEPS = 43;

  /** A point beyond this, or not a number, has gone bad. */
  private static final double FAR = 1e10;

  private static final int ATTEMPTS = 5;

  private final Flame flame;
  private final RandomStream random;
  private final XformSelector selector;
  private final Batch batch;
  private final int count;
  private final double[] finalColour;
  private final int[] failed;
  private final boolean plotsOwnPoints;
  private final Kernel boundsCheck = new BoundsCheck();
  private final double[] verdict = new double[1];
  private int failures;
  private Points now;
  private Points next;

  /** So many orbits from random starts, with the flame's {@link XformSelector#probabilities}. */
  public FlameIterator(Flame flame, double[][] probabilities, int count, RandomStream random) {
    this.flame = flame;
    this.random = random;
    this.count = count;
    selector = new XformSelector(probabilities, random);
    batch = new Batch(count, flame.hasDepth, random);
    batch.keepsAxis = flame.keepsAxis();
    plotsOwnPoints =
        flame.finalXforms.isEmpty() && flame.camera().projection.isFlat && !flame.hides;
    finalColour = new double[count];
    failed = new int[count];
    now = new Points(count);
    next = new Points(count);
    now.addRun(flame.xforms.size(), count);
    for (int i = 0; i < count; i++) {
      now.x[i] = anywhere();
      now.y[i] = anywhere();
      now.colour[i] = random.nextDouble();
    }
    boolean jwildfire = flame.dialect().startsAsJwildfire;
    if (jwildfire) {
      selector.selection(0).add(0, count, 0, 1, count);
      move();
    }
    for (int i = 0; i < (jwildfire ? JWILDFIRE_STEPS : SETTLING_STEPS); i++) {
      step();
    }
  }

  /** The orbits' own points. */
  Points points() {
    return now;
  }

  /** The x of each point as it is plotted, after the final xforms and the projection. */
  public double[] plotX() {
    return plotsOwnPoints ? now.x : batch.u;
  }

  public double[] plotY() {
    return plotsOwnPoints ? now.y : batch.v;
  }

  double[] plotColour() {
    return flame.finalXforms.isEmpty() ? now.colour : finalColour;
  }

  /** Moves every orbit on. One that goes bad starts the step again from a random point. */
  public void step() {
    assignAll();
    move();
  }

  private void move() {
    next.clear();
    for (int attempt = 1; next.size() < count; attempt++) {
      failures = 0;
      for (int xform = 0; xform < flame.xforms.size(); xform++) {
        applyXform(xform, selector.selection(xform), attempt == ATTEMPTS);
      }
      for (int i = 0; i < failures; i++) {
        selector.assign(now.xformAt(failed[i]), failed[i], 1);
      }
    }
    Points old = now;
    now = next;
    next = old;
    if (!plotsOwnPoints) {
      finish();
    }
  }

  private void assignAll() {
    for (int first = 0, run = 1; first < now.runs(); run++) {
      if (run == now.runs() || !selector.alike(now.xform(first), now.xform(run))) {
        selector.assign(now.xform(first), now.start(first), now.start(run) - now.start(first));
        first = run;
      }
    }
  }

  private void applyXform(int index, Selection selection, boolean lastAttempt) {
    int size = selection.size();
    if (size == 0) {
      return;
    }
    Xform xform = flame.xforms.get(index);
    int start = next.size();
    selection.gather(now, batch, xform, next);
    if (flame.hasDepth) {
      selection.gather(now.z, batch.z);
    }
    if (flame.hides) {
      selection.gather(now.hidden, batch.hidden);
    }
    batch.useColours(next.colour, start, xform.colouring.direct);
    xform.map.apply(batch, size);
    int good = allGood(size) ? size : removeBad(selection.places(), start, lastAttempt);
    selection.clear();
    System.arraycopy(batch.u, 0, next.x, start, good);
    System.arraycopy(batch.v, 0, next.y, start, good);
    copyExtras(batch.h, batch.hidden, next.z, next.hidden, start, good);
    next.addRun(index, good);
  }

  /** Copies so many values of z and of the hiding, if the flame needs them, to a place. */
  private void copyExtras(
      double[] z, double[] hidden, double[] toZ, double[] toHidden, int place, int size) {
    if (flame.hasDepth) {
      System.arraycopy(z, 0, toZ, place, size);
    }
    if (flame.hides) {
      System.arraycopy(hidden, 0, toHidden, place, size);
    }
  }

  /** Takes the bad points out of the batch for another attempt, and gives how many are left. */
  private int removeBad(int[] places, int start, boolean lastAttempt) {
    int good = 0;
    for (int i = 0; i < places.length; i++) {
      boolean bad = !isGood(i);
      if (bad && !lastAttempt) {
        int place = places[i];
        now.x[place] = anywhere();
        now.y[place] = anywhere();
        now.z[place] = 0;
        now.colour[place] = next.colour[start + i];
        failed[failures++] = place;
      } else {
        batch.u[good] = bad ? anywhere() : batch.u[i];
        batch.v[good] = bad ? anywhere() : batch.v[i];
        batch.h[good] = bad ? 0 : batch.h[i];
        batch.hidden[good] = batch.hidden[i];
        next.colour[start + good++] = next.colour[start + i];
      }
    }
    return good;
  }

  /** Leaves the points as they are plotted in the batch's sums. */
  private void finish() {
    batch.size = count;
    boolean direct = flame.finalXforms.isEmpty();
    System.arraycopy(now.x, 0, direct ? batch.u : batch.x, 0, count);
    System.arraycopy(now.y, 0, direct ? batch.v : batch.y, 0, count);
    copyExtras(now.z, now.hidden, direct ? batch.h : batch.z, batch.hidden, 0, count);
    for (int i = 0; i < flame.finalXforms.size(); i++) {
      Xform xform = flame.finalXforms.get(i);
      Xform.Colouring colouring = xform.colouring;
      tint(i == 0 ? now.colour : finalColour, colouring.speed, colouring.colour);
      if (i > 0) {
        batch.sumsToPoints();
      }
      batch.useColours(finalColour, 0, colouring.direct);
      xform.map.apply(batch, count);
      if (xform.opacity < 1 || !allGood(count)) {
        mendFinal(xform.opacity);
      }
    }
    if (!flame.camera().projection.isFlat) {
      flame.camera().projection.apply(batch, flame.camera());
    }
    if (flame.hides) {
      dropHidden();
    }
  }

  private void tint(double[] colours, double speed, double target) {
    double kept = 1 - speed;
    double added = speed * target;
    for (int i = 0; i < count; i++) {
      finalColour[i] = kept * colours[i] + added;
    }
  }

  private void dropHidden() {
    for (int i = 0; i < count; i++) {
      batch.u[i] = batch.hidden[i] == 0 ? batch.u[i] : Double.NaN;
    }
  }

  /** Undoes the final xforms so far where chance leaves this one out, and replaces bad points. */
  private void mendFinal(double chance) {
    for (int i = 0; i < count; i++) {
      if (chance < 1 && random.nextDouble() >= chance) {
        batch.u[i] = now.x[i];
        batch.v[i] = now.y[i];
        batch.h[i] = now.z[i];
        batch.hidden[i] = now.hidden[i];
        finalColour[i] = now.colour[i];
      } else if (!isGood(i)) {
        batch.u[i] = anywhere();
        batch.v[i] = anywhere();
      }
    }
  }

  /** A quicker test than {@link #isGood} for each, which errs only towards no. */
  private boolean allGood(int size) {
    Kernel.call(boundsCheck, batch.u, batch.v, verdict, size);
    return verdict[0] == 1;
  }

  private boolean isGood(int i) {
    return Math.abs(batch.u[i]) <= FAR && Math.abs(batch.v[i]) <= FAR;
  }

  private double anywhere() {
    return 2 * random.nextDouble() - 1;
  }

  /** Sets the third array's one element to 1 if all points are well within bounds, or else 0. */
  private static final class BoundsCheck implements Kernel {
    @Override
    public void run(double[] xs, double[] ys, double[] verdict, int count) {
      verdict[0] = 0;
      for (int i = 0; i < count; i++) {
        if (!(Math.abs(xs[i]) + Math.abs(ys[i]) <= FAR)) {
          return;
        }
      }
      verdict[0] = 1;
    }
  }
}
