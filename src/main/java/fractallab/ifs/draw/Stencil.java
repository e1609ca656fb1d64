package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.ifs.Affine3;
import fractallab.ifs.BoundingBox;
import fractallab.ifs.Ifs;
import fractallab.ifs.Moments;
import fractallab.ifs.Piece;
import fractallab.ifs.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The attractor cut into small parts, each reduced to a grain: a box of even density with the
 * part's mass, centre of mass and, as far as fits inside the part's bounds, its variance.
 *
 * <p>Every piece of the attractor is an affine image of the whole, so one stencil serves for the
 * last levels of splitting of them all, in a flat loop with no recursion and no composed maps.
 */
final class Stencil {
  /** A grain's numbers: its centre, the squares of its half sides, and its mass. */
  static final int STRIDE = 7;

  private static final int MAX_GRAINS = 8192;

  /** Each stencil's grains are at most this much of the size, and mass, of the one's before. */
  private static final double STEP = 0.7;

  final double[] grains;

  /** The size of the largest part as a share of the whole's. */
  final double coarseness;

  /** The mass of the heaviest part. */
  final double heaviest;

  /** The box around the grains' centres. */
  final BoundingBox box;

  private Stencil(List<Piece> parts, BoundingBox whole, double[] centre, Affine3 covariance) {
    grains = new double[STRIDE * parts.size()];
    List<double[]> centres = new ArrayList<>();
    for (Piece part : parts) {
      int at = STRIDE * centres.size();
      double[] middle = part.map.apply(centre);
      Affine3 spread = Moments.carried(covariance, part.map);
      for (int axis = 0; axis < 3; axis++) {
        double room =
            Math.min(
                middle[axis] - whole.low(axis, part.map),
                whole.high(axis, part.map) - middle[axis]);
        grains[at + axis] = middle[axis];
        grains[at + 3 + axis] = Math.max(0, Math.min(3 * spread.get(axis, axis), room * room));
      }
      grains[at + 6] = part.mass;
      centres.add(middle);
    }
    box = BoundingBox.around(centres);
    double largest = Splitter.greatest(parts, part -> part.size);
    coarseness = largest == 0 ? 0 : largest / whole.size();
    heaviest = Splitter.greatest(parts, part -> part.mass);
  }

  /** Ever finer stencils, from one grain to a few thousand. */
  static List<Stencil> series(Ifs system, BoundingBox whole, Job job) {
    boolean contracts = system.contracts();
    double[] centre = contracts ? Moments.centre(system) : system.anchor();
    Affine3 covariance = contracts ? Moments.covariance(system) : Affine3.scaling(0, 0, 0, 0);
    Splitter splitter = new Splitter(system, whole, part -> part.size < 1e150, job);
    List<Piece> parts = Collections.singletonList(new Piece(Affine3.IDENTITY, 1, 0, whole));
    List<Stencil> series = new ArrayList<>();
    while (true) {
      Stencil last = new Stencil(parts, whole, centre, covariance);
      series.add(last);
      if (contracts && whole.size() == 0) {
        return series;
      }
      List<Piece> finer = parts;
      if (contracts) {
        double size = STEP * last.coarseness * whole.size();
        finer = splitter.split(finer, part -> part.size, size, MAX_GRAINS);
      }
      double mass = Math.min(STEP * last.heaviest, 8.0 / Math.max(1, finer.size()));
      finer = splitter.split(finer, part -> part.mass, mass, 2 * MAX_GRAINS);
      // A level that is left half done costs more grains and is no finer.
      boolean tooMany = finer.size() >= MAX_GRAINS && parts.size() >= MAX_GRAINS / 32;
      if (tooMany || finer.size() <= parts.size()) {
        return series;
      }
      parts = finer;
    }
  }

  int size() {
    return grains.length / STRIDE;
  }
}
