package fractallab.escape.orbit;

import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import fractallab.escape.FloatExp;
import fractallab.escape.PowersOfTwo;
import fractallab.escape.orbit.PixelOrbit.State;

/**
 * The moves of a pixel by perturbation. A pixel's z is Z + δ for a reference orbit Z, and δ ← (2Z +
 * δ)δ + δc needs only a double's digits. When z comes nearer to 0 than δ is long, the pixel is
 * rebased: δ becomes z and the reference starts again from 0, which is all that it takes to avoid
 * glitches.
 *
 * <p>The moves here are in {@link FloatExp} numbers and cover every case. {@link PixelOrbit} makes
 * the same ones faster while doubles are enough.
 */
final class Perturbation {
  private final ViewReferences references;
  private final Samples samples;
  private final boolean withSlope;

  private final FloatExp z = new FloatExp();
  private final FloatExp factor = new FloatExp();

  Perturbation(ViewReferences references, Samples samples) {
    this.references = references;
    this.samples = samples;
    withSlope = samples.wantsDistance();
  }

  /** Makes an orbit that of a pixel. */
  State start(PixelOrbit orbit, int pixel) {
    ExactView view = samples.view;
    int row = pixel / view.width();
    double across = pixel % view.width() + samples.across;
    double down = row + samples.down;
    double re = view.re(across, down) + references.centreRe;
    double im = view.im(across, down) + references.centreIm;
    orbit.start(pixel, z.set(re, im, 0).multiply(references.pixelSize));
    orbit.aimAt(samples.threshold, samples.iterations);
    orbit.escaped = false;
    return orbit.firstMove();
  }

  /** Takes one skip or one step, or records the pixel's result. */
  State move(PixelOrbit orbit) {
    if (orbit.n >= orbit.limit || isBeyondThreshold(orbit, orbit.index, orbit.delta)) {
      return record(orbit);
    }
    if (!skip(orbit)) {
      step(orbit);
    }
    return orbit.delta.exponent >= PixelOrbit.LEAST_EXPONENT ? orbit.toDoubles() : State.FLOAT_EXP;
  }

  private boolean isBeyondThreshold(PixelOrbit orbit, int index, FloatExp delta) {
    ReferenceOrbit reference = orbit.reference.orbit;
    return orbit.threshold == samples.threshold && reference.isCloseCall(index)
        ? reference.isBeyond(index, delta)
        : norm(reference, index, delta) > orbit.threshold;
  }

  private State record(PixelOrbit orbit) {
    if (orbit.escaped) {
      double sx = orbit.slope.realPart();
      double sy = orbit.slope.imaginaryPart();
      double norm = norm(orbit.reference.orbit, orbit.index, orbit.delta);
      samples.setFar(orbit.pixel, orbit.n, norm, sx * sx + sy * sy);
    } else if (orbit.n >= orbit.limit) {
      samples.setInside(orbit.pixel);
    } else {
      samples.count[orbit.pixel] = (float) orbit.n;
      if (samples.wantsFar()) {
        orbit.escaped = true;
        // An orbit that only just escaped gains at least a bit at each step.
        orbit.aimAt(samples.far, orbit.n + 2 * references.bits);
        return State.FLOAT_EXP;
      }
    }
    return State.FINISHED;
  }

  private static double norm(ReferenceOrbit reference, int index, FloatExp delta) {
    double x = reference.x[index] + delta.realPart();
    double y = reference.y[index] + delta.imaginaryPart();
    return x * x + y * y;
  }

  private boolean skip(PixelOrbit orbit) {
    BlaTable table = orbit.reference.table;
    int run = BlaTable.startsBlock(orbit.index) ? longestRun(orbit) : BlaTable.NONE;
    if (run == BlaTable.NONE) {
      return false;
    }
    table.apply(run, orbit.delta, orbit.deltaC);
    if (withSlope) {
      table.apply(run, orbit.slope, references.slopeOfC);
    }
    orbit.index += table.steps[run];
    orbit.n += table.steps[run];
    return true;
  }

  /** The longest run that the pixel may take and in which it does not escape. */
  private int longestRun(PixelOrbit orbit) {
    BlaTable table = orbit.reference.table;
    int run = table.longest(orbit.index, orbit.delta.exponent, orbit.limit - orbit.n);
    while (table.grazing && run != BlaTable.NONE) {
      table.apply(run, z.set(orbit.delta), orbit.deltaC);
      if (!isBeyondThreshold(orbit, orbit.index + table.steps[run], z)) {
        break;
      }
      run = table.longest(orbit.index, orbit.delta.exponent, table.steps[run] / 2);
    }
    return run;
  }

  private void step(PixelOrbit orbit) {
    ReferenceOrbit reference = orbit.reference.orbit;
    FloatExp delta = orbit.delta;
    z.set(reference.get(orbit.index, factor)).add(delta);
    double norm = (z.re * z.re + z.im * z.im) * PowersOfTwo.power(2 * z.exponent);
    int lead = norm < references.accuracy.earlyRebaseNorm ? Accuracy.EARLY_REBASE_BITS : 0;
    if (orbit.index == reference.last || z.isSmallerThan(delta, lead)) {
      delta.set(z);
      factor.set(z);
      orbit.noteRebase(z.re, z.im, z.exponent);
    } else {
      factor.twice().add(delta);
      orbit.index++;
      orbit.n++;
    }
    if (withSlope) {
      orbit.slope.multiply(z).twice().add(references.slopeOfC);
    }
    delta.multiply(factor).add(orbit.deltaC);
  }
}
