package fractallab.segment;

import fractallab.image.Volume;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Uneven light: a cubic surface through the background's level in each of 12 × 12 tiles. It is too
 * stiff to follow the structure, and so does not hollow out large objects as a rolling ball does.
 */
final class Background {
  /** No surface. */
  static final Background EVEN = new Background(new double[10]);

  private static final int TILES = 12;

  /** Under uneven light most tiles lie this near the surface, as a share of its own spread. */
  private static final double SMOOTH = 0.2;

  /** Light alone cannot separate two classes so well: a ramp reaches 0.75. */
  private static final double CLEAR = 0.8;

  private final double[] coefficients;

  /** How far the surface varies over most of the image, and whether the tiles keep to it. */
  private double spread;

  private boolean smooth;

  private Background(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** Returns the surface of some planes, or {@link #EVEN} if they have none that matters. */
  static Background of(List<Probe> probes) {
    if (probes.stream().anyMatch(probe -> Math.min(probe.width, probe.height) < 4 * TILES)) {
      return EVEN;
    }
    // The first surface takes in the structure too, and serves to tell it from the background.
    Background rough = EVEN.refitted(probes, value -> true);
    Levels rest = new Levels(probes.stream().flatMapToDouble(rough::residuals));
    double level = rest.otsu();
    boolean dark = rest.median() > level;
    Background found = rough.refitted(probes, value -> dark ? value > level : value < level);
    if (!found.smooth || 4 * found.spread <= Math.abs(level - rest.median())) {
      return EVEN;
    }
    // A surface also follows one large object, and then spoils a split that was clear.
    double before = EVEN.separation(probes);
    return before > CLEAR && found.separation(probes) < before ? EVEN : found;
  }

  /** Returns a sample's height above the surface. */
  double residual(Probe probe, int i) {
    return this == EVEN
        ? probe.values[i]
        : probe.values[i] - at((probe.x(i) + 0.5) / probe.width, (probe.y(i) + 0.5) / probe.height);
  }

  DoubleStream residuals(Probe probe) {
    return IntStream.range(0, probe.values.length).mapToDouble(i -> residual(probe, i));
  }

  /** Returns a view of a picture with the surface, and then a constant, taken off. */
  Volume takenFrom(Volume picture, double constant) {
    return picture.mapped(
        (row, y, z) -> {
          for (int x = 0; x < picture.width; x++) {
            double surface = at((x + 0.5) / picture.width, (y + 0.5) / picture.height);
            row[x] = (float) (row[x] - surface - constant);
          }
        });
  }

  private double separation(List<Probe> probes) {
    return new Levels(probes.stream().flatMapToDouble(this::residuals)).separation();
  }

  /** Fits the medians of those samples whose height above this surface passes a test. */
  private Background refitted(List<Probe> probes, DoublePredicate isBackground) {
    DoubleStream.Builder[] tiles = new DoubleStream.Builder[TILES * TILES];
    Arrays.setAll(tiles, tile -> DoubleStream.builder());
    for (Probe probe : probes) {
      for (int i = 0; i < probe.values.length; i++) {
        if (isBackground.test(residual(probe, i))) {
          tiles[probe.tile(i, TILES)].add(probe.values[i]);
        }
      }
    }
    double[] levels =
        Arrays.stream(tiles).mapToDouble(t -> new Levels(t.build()).median()).toArray();
    int[] known = IntStream.range(0, levels.length).filter(t -> !Double.isNaN(levels[t])).toArray();
    if (2 * known.length < levels.length) {
      return EVEN;
    }
    RealMatrix terms = new Array2DRowRealMatrix(known.length, coefficients.length);
    for (int term = 0; term < coefficients.length; term++) {
      Background unit = new Background(new double[coefficients.length]);
      unit.coefficients[term] = 1;
      terms.setColumn(term, Arrays.stream(known).mapToDouble(unit::atTile).toArray());
    }
    RealVector target =
        new ArrayRealVector(Arrays.stream(known).mapToDouble(t -> levels[t]).toArray());
    Background fit =
        new Background(new SingularValueDecomposition(terms).getSolver().solve(target).toArray());
    Levels heights = new Levels(Arrays.stream(known).mapToDouble(fit::atTile));
    Levels misses =
        new Levels(Arrays.stream(known).mapToDouble(t -> Math.abs(levels[t] - fit.atTile(t))));
    fit.spread = heights.quantile(0.95) - heights.quantile(0.05);
    fit.smooth = misses.median() < SMOOTH * heights.spread();
    return fit;
  }

  private double atTile(int tile) {
    return at((tile % TILES + 0.5) / TILES, (Math.floorDiv(tile, TILES) + 0.5) / TILES);
  }

  /** Takes the shares of the picture's width and height. */
  private double at(double u, double v) {
    double[] c = coefficients;
    return c[0]
        + v * (c[1] + v * (c[2] + v * c[3]))
        + u * (c[4] + v * (c[5] + v * c[6]) + u * (c[7] + v * c[8] + u * c[9]));
  }
}
