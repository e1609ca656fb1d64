package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import fractallab.escape.FloatExp;
import fractallab.escape.Formula;
import fractallab.escape.Point;
import fractallab.escape.PowersOfTwo;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * What all pixels of a deep view share: the reference orbits with their tables.
 *
 * <p>With {@link Accuracy#EXACT} the reference is the view's centre. With {@link Accuracy#FAST} it
 * is the nearest point of a grid whose cells are one to four views wide. Nearby views of any size
 * in pixels then ask for the very same orbit, so it can be reused, and yet a picture never depends
 * on what was drawn before it.
 */
final class ViewReferences {
  /** Bits beyond those that tell pixels apart; an orbit's rounding errors add up in them. */
  private static final int GUARD_BITS = 96;

  /** The orbit on which every pixel starts. */
  final PreparedOrbit centre;

  /** The orbit of 0, to which pixels are rebased. For the Mandelbrot set it is the same. */
  final PreparedOrbit critical;

  /** The offset of the view's centre from the reference's point, in pixels. */
  final double centreRe;

  final double centreIm;

  final Formula formula;
  final Accuracy accuracy;
  final FloatExp pixelSize;

  /** How far c moves from pixel to pixel. */
  final FloatExp slopeOfC = new FloatExp();

  /** The bits after the point. */
  final int bits;

  private final boolean skipping;
  private final double logDeltaC;

  ViewReferences(Formula formula, Samples model, boolean skipping, OrbitSource source, Job job) {
    this.formula = formula;
    this.skipping = skipping;
    accuracy = source.accuracy;
    ExactView view = model.view;
    pixelSize = FloatExp.of(view.pixelSize());
    boolean fast = accuracy == Accuracy.FAST;
    int logCell = logCell(source.deepestSpan(view));
    Point point = fast ? nearestOnGrid(view.centre(), logCell) : view.centre();
    centreRe = inPixels(view.centre().re.subtract(point.re), view);
    centreIm = inPixels(view.centre().im.subtract(point.im), view);

    Point constant = formula.constant();
    int depth = Math.max(0, fast ? -logCell : -pixelSize.exponent);
    // Near 0 a Julia set's pixels are squared, and c's last digit can matter at any depth.
    bits = GUARD_BITS + (constant == null ? depth : 2 * depth + constant.bits());
    if (constant == null) {
      slopeOfC.set(pixelSize);
    }
    double radius = view.radius() + Math.sqrt(centreRe * centreRe + centreIm * centreIm);
    logDeltaC =
        constant == null ? pixelSize.log() + PowersOfTwo.log(radius) : Double.NEGATIVE_INFINITY;

    Point c = constant == null ? point : constant;
    boolean shared = formula.isMandelbrot();
    int logRadius = fast && shared ? logCell : OrbitDefinition.NO_PERIOD;
    ReferenceOrbit ofZero =
        source.critical(
            new OrbitDefinition(
                Point.ZERO, c, Point.ZERO, bits, model.threshold, model.far, logRadius),
            model.iterations,
            shared ? job : job.part(0, 0.5));
    if (fast && shared && logCell(view.span()) > logCell) {
      ofZero = ofZero.upToPeriod(logCell(view.span()), job);
    }
    critical = prepare(ofZero, job);
    if (shared) {
      centre = critical;
    } else {
      Point start = constant == null ? Point.ZERO : point;
      OrbitDefinition definition =
          new OrbitDefinition(
              start, c, formula.shift(), bits, model.threshold, model.far, logRadius);
      centre = prepare(source.centre(definition, model.iterations, job.part(0.5, 1)), job);
    }
  }

  private PreparedOrbit prepare(ReferenceOrbit orbit, Job job) {
    boolean grazing = orbit.hasCloseCall() && formula.escapesForGood(orbit.definition.threshold);
    BlaTable table =
        skipping ? BlaTable.of(orbit, logDeltaC, accuracy, grazing, job) : BlaTable.EMPTY;
    return new PreparedOrbit(orbit, table, logDeltaC, accuracy, job);
  }

  /** The logarithm of the grid's spacing: the least power of 4 above the span, but at most 1. */
  private static int logCell(BigDecimal span) {
    return Math.min(0, (FloatExp.of(span).exponent + 2) & ~1);
  }

  private static Point nearestOnGrid(Point point, int logCell) {
    BigDecimal cell = new BigDecimal(BigInteger.valueOf(5).pow(-logCell), -logCell);
    return new Point(
        cell.multiply(new BigDecimal(Point.toFixed(point.re, -logCell))),
        cell.multiply(new BigDecimal(Point.toFixed(point.im, -logCell))));
  }

  private static double inPixels(BigDecimal length, ExactView view) {
    return length.divide(view.pixelSize(), MathContext.DECIMAL128).doubleValue();
  }
}
