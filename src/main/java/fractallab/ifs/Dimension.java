package fractallab.ifs;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Roots;
import fractallab.core.Row;
import fractallab.core.Theory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dimension of an attractor, where mathematics gives one. */
public final class Dimension {
  private static final String UPPER_BOUND = "upper bound";

  /** Coefficients rounded to three decimals move the singular values apart by up to this. */
  private static final double ROUNDING = 0.002;

  private final Ifs system;
  private final double[] ratios;
  private final @Nullable Theory similarity;
  private final boolean exact;
  private final boolean restricted;

  /** {@code solve} gives the dimension from the similitudes' ratios if no pieces overlap. */
  private Dimension(Ifs system, ToDoubleFunction<double[]> solve, boolean restricted, Job job) {
    this.restricted = restricted;
    this.system = system;
    ratios = system.spaceMaps().stream().mapToDouble(this::ratio).toArray();
    if (!system.contracts() || Arrays.stream(ratios).anyMatch(Double::isNaN)) {
      exact = false;
      similarity = null;
      return;
    }
    double moran = Math.rint(solve.applyAsDouble(ratios) * 1e12) / 1e12;
    int space = span();
    exact = moran <= space + 0.01 && Overlap.isAbsent(system, Extent.of(system, job), ratios, job);
    similarity =
        exact
            ? new Theory(Math.min(moran, space), "similarity", "the pieces do not overlap")
            : new Theory(
                Math.min(moran, space),
                UPPER_BOUND,
                moran > space + 0.01 ? "the pieces overlap" : "the pieces may overlap");
  }

  /** What is known of a system. Maps that are never chosen do not count, and equal ones are one. */
  public static Dimension of(Ifs system, Job job) {
    Restriction rule = system.restriction();
    if (rule != null) {
      // The restricted pieces lie within the free ones, and so do not overlap unless those do.
      return new Dimension(system, rule::dimension, true, job);
    }
    List<Affine3> maps = new ArrayList<>();
    double[] weights = new double[system.size()];
    for (int i = 0; i < system.size(); i++) {
      Affine3 map = system.map(i);
      int same = 0;
      while (same < maps.size() && maps.get(same).distance(map) > 0) {
        same++;
      }
      if (same == maps.size() && system.probability(i) > 0) {
        maps.add(map);
      }
      weights[same] += system.probability(i);
    }
    Ifs distinct = new Ifs(system.dimensions(), maps, Arrays.copyOf(weights, maps.size()));
    return new Dimension(distinct, Roots::moran, false, job);
  }

  /**
   * If every map is a contracting similitude, the D that solves Σ sᵢᴰ = 1. It is an upper bound
   * unless the pieces were found not to overlap.
   */
  public @Nullable Theory similarity() {
    return similarity;
  }

  /**
   * {@link #similarity}, or else the affinity dimension as an upper bound; null if neither is
   * known.
   */
  public @Nullable Theory theory() {
    Theory known = similarityOrAffinity();
    return known == null || similarity != null
        ? known
        : new Theory(known.dimension(), UPPER_BOUND, "Falconer's affinity dimension");
  }

  /** The same for the attractor's shadow on a plane, by Marstrand's projection theorem. */
  public @Nullable Theory ofProjection() {
    return similarity == null
        ? null
        : new Theory(
            Math.min(2, similarity.dimension()),
            UPPER_BOUND,
            exact
                ? "a projection, which reaches it from almost every direction"
                : "a projection of pieces that may overlap");
  }

  /** {@link #similarity}, or else Falconer's affinity dimension if every map contracts. */
  public @Nullable Theory similarityOrAffinity() {
    return similarity != null || !system.contracts()
        ? similarity
        : new Theory(
            Math.min(span(), Affinity.dimension(system)),
            "affinity (upper bound)",
            "it is the dimension for almost all shifts if every factor is below 1/2");
  }

  /** Returns a quick estimate of the affinity dimension, or NaN if some map does not contract. */
  public double roughAffinity() {
    return system.contracts()
        ? Math.min(system.dimensions(), Affinity.estimate(system))
        : Double.NaN;
  }

  /**
   * The columns {@code Ratios} and {@code Weights}, which fix the multifractal spectrum. They are
   * left out unless the maps are similitudes whose pieces do not overlap, picked freely.
   */
  public Row spectrumColumns() {
    return exact && !restricted
        ? new Row().put("Ratios", list(ratios)).put("Weights", list(system.probabilities()))
        : new Row();
  }

  /** A similitude's ratio, or NaN. */
  private double ratio(Affine3 map) {
    double[] stretches = map.stretches(system.dimensions());
    double least = stretches[stretches.length - 1];
    return stretches[0] - least > ROUNDING ? Double.NaN : (stretches[0] + least) / 2;
  }

  /** The dimension of the smallest point, line, plane or space that the maps keep to itself. */
  private int span() {
    double[] origin = system.anchor();
    double size = 0;
    for (Affine3 map : system.spaceMaps()) {
      double[] image = map.apply(origin);
      for (int axis = 0; axis < 3; axis++) {
        size = Math.max(size, Math.abs(image[axis] - origin[axis]));
      }
    }
    double tolerance = 1e-9 * size + 1e-14 * Math.sqrt(Affine3.dot(origin, origin));
    List<double[]> basis = new ArrayList<>();
    for (int from = -1; from < basis.size(); from++) {
      double[] point = origin.clone();
      for (int axis = 0; from >= 0 && axis < 3; axis++) {
        point[axis] += size * basis.get(from)[axis];
      }
      for (Affine3 map : system.spaceMaps()) {
        double[] offset = map.apply(point);
        Arrays.setAll(offset, axis -> offset[axis] - origin[axis]);
        for (double[] known : basis) {
          double along = Affine3.dot(known, offset);
          Arrays.setAll(offset, axis -> offset[axis] - along * known[axis]);
        }
        double length = Math.sqrt(Affine3.dot(offset, offset));
        if (length > tolerance && basis.size() < system.dimensions()) {
          basis.add(Arrays.stream(offset).map(value -> value / length).toArray());
        }
      }
    }
    return basis.size();
  }

  private static String list(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> Digits.rounded(value, 12))
        .collect(Collectors.joining(" "));
  }
}
