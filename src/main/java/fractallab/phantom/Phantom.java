package fractallab.phantom;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A set, density or surface of known dimension. It lies in the unit square or cube, and turns about
 * the centre of that.
 */
public final class Phantom implements Model {
  private static final int BOUNDING_CELLS = 200;

  private final Shape shape;
  private final int space;
  private final double dimension;

  /** None for round shapes, networks and surfaces. */
  private final @Nullable Construction rule;

  private final Pose pose;
  private final long seed;

  private Phantom(
      Shape shape, int space, double dimension, @Nullable Construction rule, Pose pose, long seed) {
    this.shape = shape;
    this.space = space;
    this.dimension = dimension;
    this.rule = rule;
    this.pose = pose;
    this.seed = seed;
  }

  /**
   * Any shape but a cascade. A dust above dimension 2 is a volume even if not asked to be.
   *
   * @param dimension counts only for a tunable shape, and NaN then gives a typical one
   * @param volume counts only for a shape that has both forms
   */
  public static Phantom of(Shape shape, double dimension, boolean volume) {
    boolean solid = shape.hasSolidForm() ? volume || dimension > 2 : shape.isSolid();
    int space = solid ? 3 : 2;
    double chosen = shape.isTunable() ? checked(shape, dimension, space) : Double.NaN;
    Construction rule = rule(shape, chosen, space);
    if (shape.isRound()) {
      chosen = shape == Shape.DISC || shape == Shape.BALL ? space : space - 1;
    } else if (shape.isNetwork()) {
      chosen = Network.theory(shape).dimension();
    } else if (rule != null && !shape.isTunable()) {
      chosen = rule.dimension();
    }
    return new Phantom(shape, space, chosen, rule, new Pose(0, 0), 1);
  }

  /** A cascade with 4, 9, 16 or 25 weights; with 8 or 27 it is a volume. */
  public static Phantom cascade(double[] weights) {
    int space = weights.length == 8 || weights.length == 27 ? 3 : 2;
    int base = (int) Math.round(Math.pow(weights.length, 1.0 / space));
    if (base < 2 || base > 5 || Math.pow(base, space) != weights.length) {
      throw new Refusal("weights must be 4, 9, 16 or 25 numbers, or for a volume 8 or 27.");
    } else if (!Arrays.stream(weights).allMatch(weight -> weight >= 0 && weight < 1e100)
        || Arrays.stream(weights).sum() == 0) {
      throw new Refusal("weights must be from 0 to 1e100, and not all 0.");
    }
    Construction rule = Construction.cascade(weights, base, space);
    return new Phantom(Shape.CASCADE, space, rule.dimension(), rule, new Pose(0, 0), 1);
  }

  @Override
  public Phantom turned(double angle, double tilt) {
    return new Phantom(shape, space, dimension, rule, new Pose(angle, space == 3 ? tilt : 0), seed);
  }

  @Override
  public Phantom seeded(long newSeed) {
    return new Phantom(shape, space, dimension, rule, pose, newSeed);
  }

  /** The kind of phantom. */
  public Shape shape() {
    return shape;
  }

  @Override
  public String name() {
    return Names.of(shape);
  }

  @Override
  public double dimension() {
    return theory().dimension();
  }

  @Override
  public boolean isSet() {
    return shape.isSet();
  }

  @Override
  public boolean isVolume() {
    return space == 3;
  }

  /** The dimension of the set, of a cascade's support, or of a surface's graph. */
  public Theory theory() {
    if (shape.isHeights()) {
      return new Theory(dimension, Names.of(shape), "the heights are fractional Brownian");
    } else if (shape.isNetwork()) {
      return Network.theory(shape);
    } else if (shape == Shape.FRACTAL_PERCOLATION || shape == Shape.LEVEL_SET) {
      return new Theory(
          dimension, "statistical", "almost surely, in the limit; one draw scatters about it");
    }
    return rule == null
        ? new Theory(dimension, "topological", "none")
        : new Theory(dimension, "similarity", "the pieces do not overlap");
  }

  /**
   * For a cascade, the columns {@code Ratios} and {@code Weights} that fix its spectrum. For a
   * mesh, the column {@code Crossover}.
   */
  public Row spectrum() {
    Construction cascade = rule;
    if (shape == Shape.MESH) {
      return new Row().put("Crossover", Honeycomb.crossover(seed));
    } else if (shape != Shape.CASCADE || cascade == null) {
      return new Row();
    }
    List<String> weights =
        Arrays.stream(cascade.pieces(0))
            .map(piece -> Digits.exact(piece.weight))
            .collect(Collectors.toList());
    List<String> ratios =
        Collections.nCopies(weights.size(), Digits.exact(cascade.pieces(0)[0].ratio));
    return new Row()
        .put("Ratios", String.join(" ", ratios))
        .put("Weights", String.join(" ", weights));
  }

  /** What the phantom covers. For a volume it is a square about the centre, as wide as deep. */
  @Override
  public Bounds bounds() {
    if (shape.isNetwork()) {
      return Network.bounds(shape, pose);
    } else if (rule == null) {
      return new Bounds(0, 1, 0, 1);
    }
    Bounds bounds = Bounds.EMPTY;
    double farthest = 0;
    for (Cell cell : cells(rule)) {
      double[] low = new double[3];
      double[] high = new double[3];
      for (int axis = 0; axis < space; axis++) {
        low[axis] = pose.along(axis, cell) - cell.size * pose.reach(axis, rule, space);
        high[axis] = 2 * pose.along(axis, cell) - low[axis];
        farthest = Math.max(farthest, Math.max(-low[axis], high[axis]));
      }
      bounds = bounds.union(new Bounds(0.5 + low[0], 0.5 + high[0], 0.5 + low[1], 0.5 + high[1]));
    }
    return space == 2 ? bounds : new Bounds(0.5, 0.5, 0.5, 0.5).grown(farthest);
  }

  /**
   * The slices: 1 in each voxel that a set touches, a cascade's mass, or a surface's heights. A
   * volume has as many as the view's longer side has pixels, with its centre in the middle.
   */
  @Override
  public float[][] draw(Viewport view, Job job) {
    int side = Math.max(view.width(), view.height());
    int depth = space == 3 ? side : 1;
    Limits.requireImage(view.width(), view.height(), 4.0 * depth);
    if (shape == Shape.PROFILE) {
      return new float[][] {
        BrownianProfile.draw(view.width() * view.height(), 2 - dimension, seed)
      };
    }
    if (shape == Shape.SURFACE) {
      return new float[][] {
        BrownianSurface.sample(BrownianSurface.draw(side, 3 - dimension, seed, job), view)
      };
    } else if (shape == Shape.LEVEL_SET) {
      float[][] heights = BrownianSurface.draw(side, 2 - dimension, seed, job);
      return new float[][] {BrownianSurface.sample(LevelSet.of(heights), view)};
    } else if (shape.isNetwork()) {
      return new float[][] {Network.draw(shape, pose, seed, view, job)};
    }
    float[][] slices = new float[depth][];
    for (int z = 0; z < depth; z++) {
      job.checkCancelled();
      slices[z] = new float[view.width() * view.height()];
    }
    if (rule != null) {
      ConstructionPainter.paint(this, rule, view, slices, job);
    } else {
      job.forEach(
          view.height(), row -> Ball.paint(view, (int) row, space, dimension < space, slices));
    }
    return slices;
  }

  @Override
  public boolean isOnPixels() {
    return shape == Shape.SURFACE || shape == Shape.LEVEL_SET;
  }

  @Override
  public boolean isProfile() {
    return shape == Shape.PROFILE;
  }

  Pose pose() {
    return pose;
  }

  Cell root() {
    Cell root = new Cell();
    root.key = new RandomStream(seed, 0).nextLong();
    return root;
  }

  private static double checked(Shape shape, double dimension, int space) {
    int least = shape == Shape.SURFACE ? 2 : shape.hasSolidForm() ? 0 : 1;
    int most = shape == Shape.SURFACE || shape.hasSolidForm() ? 3 : 2;
    boolean open = shape.isHeights() || shape == Shape.LEVEL_SET;
    if (Double.isNaN(dimension)) {
      return least == 2 || space == 3 ? 2.5 : 1.5;
    } else if (open
        ? dimension <= least || dimension >= most
        : dimension < least || dimension > most) {
      throw Refusal.of(
          open
              ? "dimension must be above %d and below %d for the shape %s, not %s."
              : "dimension must be from %d to %d for the shape %s, not %s.",
          least,
          most,
          Names.of(shape),
          Digits.exact(dimension));
    }
    return dimension + 0.0;
  }

  private static @Nullable Construction rule(Shape shape, double dimension, int space) {
    switch (shape) {
      case DUST:
        return Construction.dust(dimension, space);
      case RANDOM_DUST:
        return Construction.randomDust(dimension, space);
      case CURVE:
      case RANDOM_CURVE:
        return Construction.curve(dimension, shape == Shape.RANDOM_CURVE);
      case FRACTAL_PERCOLATION:
        return Construction.percolation(dimension);
      case GASKET:
        return Construction.gasket();
      case CARPET:
      case SPONGE:
        return Construction.sieve(space);
      case TETRAHEDRON:
        return Construction.dust(2, 3);
      case CASCADE:
        throw new IllegalArgumentException("A cascade needs weights.");
      default:
        return null;
    }
  }

  /** The cells of a level that is fine enough to bound the whole closely. */
  private List<Cell> cells(Construction construction) {
    List<Cell> cells = Collections.singletonList(root());
    while (cells.size() < BOUNDING_CELLS && construction.pieces(0).length > 1) {
      List<Cell> next = new ArrayList<>();
      for (Cell cell : cells) {
        for (int i = 0; i < construction.pieces(cell.key).length; i++) {
          next.add(new Cell().set(construction, cell, i));
        }
      }
      cells = next;
    }
    return cells;
  }
}
