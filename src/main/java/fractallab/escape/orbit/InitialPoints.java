package fractallab.escape.orbit;

import fractallab.escape.ExactView;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Orientation;
import fractallab.escape.Point;

/** Where the orbits of a shallow view start, in doubles. Offsets are in pixels from the centre. */
final class InitialPoints {
  final double pixelSize;
  final int firstStep;

  /** How far c moves from pixel to pixel. */
  final double slopeOfC;

  private final Orientation axes;
  private final boolean julia;
  private final double centreX;
  private final double centreY;
  private final double shiftX;
  private final double shiftY;
  private final double constantX;
  private final double constantY;

  InitialPoints(Location location, ExactView view) {
    Formula formula = location.formula();
    Point constant = formula.constant();
    axes = location.orientation();
    julia = constant != null;
    pixelSize = view.span().doubleValue() / view.width();
    firstStep = formula.firstStep();
    slopeOfC = julia ? 0 : pixelSize;
    centreX = view.centre().re.doubleValue();
    centreY = view.centre().im.doubleValue();
    shiftX = formula.shift().re.doubleValue();
    shiftY = formula.shift().im.doubleValue();
    constantX = constant == null ? 0 : constant.re.doubleValue();
    constantY = constant == null ? 0 : constant.im.doubleValue();
  }

  /** Sets a lane's z, slope and c for the point at an offset. */
  void place(double[] state, int lane, double right, double up) {
    double x = centreX + axes.re(right, up) * pixelSize;
    double y = centreY + axes.im(right, up) * pixelSize;
    state[DirectLanes.X + lane] = x + shiftX;
    state[DirectLanes.Y + lane] = y + shiftY;
    state[DirectLanes.SLOPE_X + lane] = pixelSize;
    state[DirectLanes.SLOPE_Y + lane] = 0;
    state[DirectLanes.C_X + lane] = julia ? constantX : x;
    state[DirectLanes.C_Y + lane] = julia ? constantY : y;
  }

  /** The distance in pixels from the middle of a square of pixels to its farthest corner. */
  double radiusOfSquare(int side) {
    return axes.radius(side, side);
  }
}
