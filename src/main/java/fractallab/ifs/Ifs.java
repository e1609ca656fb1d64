package fractallab.ifs;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An iterated function system in the plane or in space: affine maps, each with a probability. */
public final class Ifs {
  /** The most maps in a system. */
  public static final int MAX_MAPS = 4096;

  /** No coefficient is larger, so that products of a few stay finite. */
  public static final double MAX_COEFFICIENT = 1e100;

  /** The least probability by determinant, in a system of up to ten maps. */
  private static final double FLOOR = 0.01;

  private final int dimensions;
  private final List<Affine3> maps;
  private final double[] probabilities;
  private final @Nullable Restriction restriction;

  /** A system in the plane. The weights are normalised; none is negative, and not all are 0. */
  Ifs(List<Affine2> maps, double[] weights) {
    this(2, maps.stream().map(Affine3::of).collect(Collectors.toList()), weights);
  }

  public Ifs(int dimensions, List<Affine3> maps, double[] weights) {
    this(dimensions, maps, weights, Arrays.stream(weights).sum(), null);
  }

  private Ifs(
      int dimensions,
      List<Affine3> maps,
      double[] weights,
      double sum,
      @Nullable Restriction restriction) {
    this.restriction = restriction;
    this.dimensions = dimensions;
    this.maps = Collections.unmodifiableList(new ArrayList<>(maps));
    this.probabilities = Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Returns a system in the plane. The weights are normalised; none is negative, nor are all 0. */
  public static Ifs of(List<Affine2> maps, double[] weights) {
    return new Ifs(maps, weights);
  }

  /** Maps of the plane with equal probabilities. */
  static Ifs uniform(List<Affine2> maps) {
    return new Ifs(maps, ones(maps.size()));
  }

  public static Ifs uniform(int dimensions, List<Affine3> maps) {
    return new Ifs(dimensions, maps, ones(maps.size()));
  }

  /** 2 or 3. */
  public int dimensions() {
    return dimensions;
  }

  /** The number of maps. */
  public int size() {
    return maps.size();
  }

  /** The maps of a system in the plane, in order. */
  public List<Affine2> maps() {
    return maps.stream().map(Affine3::flat).collect(Collectors.toList());
  }

  /** Returns a table's row for each map: its coefficients, and then its probability. */
  public List<double[]> rows() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      double[] coefficients = map(i).toRow(dimensions);
      rows.add(Arrays.copyOf(coefficients, coefficients.length + 1));
      rows.get(i)[coefficients.length] = probabilities[i];
    }
    return rows;
  }

  /** A probability per map; they sum to 1. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /**
   * Returns this system with the restriction that the key {@code avoid} gives, if it gives one. New
   * weights drop it, so it is applied after them.
   */
  public Ifs avoiding(@Nullable String avoid, Job job) {
    return avoid == null || avoid.trim().isEmpty()
        ? this
        : new Ifs(dimensions, maps, probabilities, 1, Restriction.of(avoid, probabilities, job));
  }

  /** Returns which picks may follow which in the chaos game, or null if any may. */
  public @Nullable Restriction restriction() {
    return restriction;
  }

  /** This system, or a refusal if it is in space; {@code user} is the subject of that sentence. */
  public Ifs requirePlane(String user) {
    if (dimensions != 2) {
      throw Refusal.of("%s needs a 2D system, and this preset, file or maps is 3D.", user);
    }
    return this;
  }

  /**
   * This system as seen from a direction: x points right, y up and z at the viewer, who starts on
   * the z axis, walks {@code azimuth} degrees towards x and rises {@code elevation} towards y.
   */
  public Ifs seenFrom(double azimuth, double elevation) {
    return dimensions == 2 ? this : moved(turn(azimuth, elevation));
  }

  /** The rotation into the coordinates of {@link #seenFrom}. */
  static Affine3 turn(double azimuth, double elevation) {
    Affine2 walk = Affine2.similitude(1, azimuth, 0, 0);
    Affine2 rise = Affine2.similitude(1, elevation, 0, 0);
    Affine3 aboutY = new Affine3(walk.a, 0, walk.b, 0, 0, 1, 0, 0, walk.c, 0, walk.d, 0);
    Affine3 aboutX = new Affine3(1, 0, 0, 0, 0, rise.a, rise.b, 0, 0, rise.c, rise.d, 0);
    return aboutX.after(aboutY);
  }

  /** The system whose attractor is this one's image under an invertible map. */
  public Ifs moved(Affine3 change) {
    Affine3 back = change.inverse();
    List<Affine3> moved = new ArrayList<>(maps);
    moved.replaceAll(map -> change.after(map).after(back));
    return new Ifs(
        dimensions, moved, probabilities, Arrays.stream(probabilities).sum(), restriction);
  }

  List<Affine3> spaceMaps() {
    return maps;
  }

  public Affine3 map(int index) {
    return maps.get(index);
  }

  public double probability(int index) {
    return probabilities[index];
  }

  public Ifs withWeights(double[] weights) {
    return new Ifs(dimensions, maps, weights);
  }

  /** These maps with probabilities that are kept to the last bit if they already sum to 1. */
  public Ifs withProbabilities(double[] given) {
    double sum = Arrays.stream(given).sum();
    return new Ifs(dimensions, maps, given, Math.abs(sum - 1) < 1e-12 ? 1 : sum, null);
  }

  /** These maps with probabilities in proportion to |det|, but enough that a flat map draws. */
  public Ifs byDeterminant() {
    return withFloor(
        maps.stream().mapToDouble(map -> Math.abs(map.determinant(dimensions))).toArray());
  }

  /** These maps with these weights, of which the smallest are raised so that every map draws. */
  public Ifs withFloor(double[] weights) {
    double total = Arrays.stream(weights).sum();
    double floor = total * FLOOR * Math.min(1, 10.0 / size());
    return total > 0 && Double.isFinite(total)
        ? withWeights(Arrays.stream(weights).map(weight -> Math.max(weight, floor)).toArray())
        : uniform(dimensions, maps);
  }

  /** The maps that can be chosen, which are those that shape the picture. */
  public List<Affine3> activeMaps() {
    List<Affine3> active = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      if (probabilities[i] > 0) {
        active.add(maps.get(i));
      }
    }
    return active;
  }

  /** The most that a map stretches any distance. */
  public double factor(Affine3 map) {
    return map.stretches(dimensions)[0];
  }

  /** The largest factor of a map that can be chosen. */
  public double factor() {
    return activeMaps().stream().mapToDouble(this::factor).max().orElse(0);
  }

  /** Whether a factor is below 1 by more than the rounding in a rotation's coefficients. */
  static boolean contracts(double factor) {
    return factor < 1 - 1e-12;
  }

  /** Whether every map that can be chosen contracts, so that there is an attractor. */
  public boolean contracts() {
    return contracts(factor());
  }

  /** The index of the first map that can be chosen and contracts, or -1. */
  int anchorMap() {
    for (int i = 0; i < size(); i++) {
      if (probabilities[i] > 0 && contracts(factor(maps.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  /** A point of the attractor: the fixed point of {@link #anchorMap}, or else the origin. */
  public double[] anchor() {
    int index = anchorMap();
    return index < 0 ? new double[3] : maps.get(index).fixedPoint();
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
