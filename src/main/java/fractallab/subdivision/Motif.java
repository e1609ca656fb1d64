package fractallab.subdivision;

import fractallab.core.Refusal;
import fractallab.core.Roots;
import fractallab.core.Theory;
import fractallab.geometry.Figure;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replaces each segment by a turned and scaled copy of one line: Mandelbrot's generator. */
final class Motif implements Splitting {
  private static final int MAX_PARTS = 10_000;

  private final double[] xs;
  private final double[] ys;
  private final double[] ratios;
  private final boolean alternate;
  private final double reach;

  /**
   * The line runs from (0, 0) to (1, 0). With {@code alternate}, every other segment along the
   * curve gets its mirror image.
   */
  Motif(double[] xs, double[] ys, boolean alternate) {
    this.xs = xs;
    this.ys = ys;
    this.alternate = alternate;
    ratios = new double[xs.length - 1];
    double most = 0;
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = StrictMath.hypot(xs[i + 1] - xs[i], ys[i + 1] - ys[i]);
      if (!(ratios[i] < 1 - 1e-9)) {
        throw Refusal.of(
            "Segment %d of rois must be shorter than the distance between the line's ends, or the"
                + " curve has no limit.",
            i + 1);
      }
      // A circle of radius R about the middle holds each part's own if offset + ratio R <= R.
      double offset = StrictMath.hypot((xs[i] + xs[i + 1] - 1) / 2, (ys[i] + ys[i + 1]) / 2);
      most = Math.max(most, offset / (1 - ratios[i]));
    }
    reach = most;
  }

  /** The motif of a line that the user drew, wherever it lies. Repeated points count once. */
  static Motif of(Figure line, boolean alternate) {
    int[] kept =
        IntStream.range(0, line.size())
            .filter(i -> i == 0 || line.x(i) != line.x(i - 1) || line.y(i) != line.y(i - 1))
            .toArray();
    if (line.kind() == Figure.Kind.POLYGON || line.kind() == Figure.Kind.OVAL || kept.length < 3) {
      throw new Refusal("rois must be a segmented line (polyline) of at least 3 points.");
    } else if (kept.length > MAX_PARTS + 1) {
      throw Refusal.of("rois may have at most %d segments, not %d.", MAX_PARTS, kept.length - 1);
    }
    double dx = line.x(line.size() - 1) - line.x(0);
    double dy = line.y(line.size() - 1) - line.y(0);
    double squared = dx * dx + dy * dy;
    if (!(squared > 0 && Double.isFinite(squared))) {
      throw new Refusal("The line in rois must end apart from where it starts.");
    }
    double[] xs = new double[kept.length];
    double[] ys = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      double x = line.x(kept[i]) - line.x(0);
      double y = line.y(kept[i]) - line.y(0);
      xs[i] = (x * dx + y * dy) / squared;
      ys[i] = (y * dx - x * dy) / squared;
    }
    return new Motif(xs, ys, alternate);
  }

  @Override
  public int parts() {
    return ratios.length;
  }

  @Override
  public double jointX(int i, double dx, double dy, int side) {
    return xs[i] * dx - side * ys[i] * dy;
  }

  @Override
  public double jointY(int i, double dx, double dy, int side) {
    return xs[i] * dy + side * ys[i] * dx;
  }

  @Override
  public int side(int i, int side) {
    if (!alternate) {
      return side;
    }
    int first = parts() % 2 == 0 ? 1 : side;
    return i % 2 == 0 ? first : -first;
  }

  @Override
  public double reach(double dx, double dy) {
    return reach * Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public double length(int order) {
    return StrictMath.pow(Arrays.stream(ratios).sum(), order);
  }

  @Override
  public double area(int order, int side) {
    double own = 0;
    for (int i = 0; i < parts(); i++) {
      own += (xs[i + 1] - xs[i]) * (ys[i] + ys[i + 1]) / 2;
    }
    double left = 0;
    double right = 0;
    for (int round = 0; round < order; round++) {
      double nextLeft = own + areaOfParts(1, left, right);
      right = -own + areaOfParts(-1, left, right);
      left = nextLeft;
    }
    return side > 0 ? left : right;
  }

  /** Above 2 the parts must overlap. */
  @Override
  public @Nullable Theory theory() {
    double dimension = Roots.moran(ratios);
    return dimension > 2 + 1e-9
        ? null
        : new Theory(
            Math.max(1, Math.min(2, dimension)),
            "similarity",
            "the order is infinite and the pieces do not overlap");
  }

  private double areaOfParts(int side, double left, double right) {
    double sum = 0;
    for (int i = 0; i < parts(); i++) {
      sum += ratios[i] * ratios[i] * (side(i, side) > 0 ? left : right);
    }
    return sum;
  }
}
