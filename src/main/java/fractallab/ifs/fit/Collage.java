package fractallab.ifs.fit;

import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Copies that together should cover the target. */
final class Collage {
  final Target target;
  final List<Copy> copies;

  Collage(Target target, List<Copy> copies) {
    this.target = target;
    this.copies = copies;
  }

  int size() {
    return copies.size();
  }

  List<Affine2> maps() {
    return copies.stream().map(copy -> copy.map).collect(Collectors.toList());
  }

  /** The copies' area in all, as a multiple of the target's. */
  double area() {
    return copies.stream().mapToDouble(copy -> Math.abs(copy.map.determinant())).sum();
  }

  /**
   * Whether N copies hold more than 1 + 3 / N² of the target's area. Many copies that lie over each
   * other can cover any solid shape, and so say nothing about it.
   */
  boolean isPiled() {
    return area() > 1 + 3.0 / (size() * size());
  }

  Collage with(Copy copy) {
    List<Copy> more = new ArrayList<>(copies);
    more.add(copy);
    return new Collage(target, more);
  }

  Collage without(int index) {
    List<Copy> fewer = new ArrayList<>(copies);
    fewer.remove(index);
    return new Collage(target, fewer);
  }

  /** Those of these points that no copy covers. */
  PointSample uncovered(PointSample points) {
    PointSample left = points;
    for (Copy copy : copies) {
      PointSample before = left;
      left = before.where(i -> !copy.covers(before.xs[i], before.ys[i]));
    }
    return left;
  }

  /** How many of the target's points each copy is the nearest to. */
  double[] shares() {
    double[] shares = new double[size()];
    PointSample sample = target.sample;
    for (int i = 0; i < sample.size(); i++) {
      shares[nearest(sample.xs[i], sample.ys[i])]++;
    }
    return shares;
  }

  /** The mean distance from the target to the collage, plus the copies' mean spill. */
  double error() {
    PointSample sample = target.sample.first(1024);
    double sum = 0;
    double[] spills = copies.stream().mapToDouble(copy -> copy.spill(256)).toArray();
    for (int i = 0; i < sample.size(); i++) {
      double x = sample.xs[i];
      double y = sample.ys[i];
      int k = nearest(x, y);
      double gap = Math.sqrt(copies.get(k).squaredGap(copies.get(k).closestSource(x, y), x, y));
      sum += Math.max(0, gap - Copy.HALF_PIXEL) + spills[k];
    }
    return sum / sample.size();
  }

  /**
   * Moves all copies at once: each into the target, and over the points to which it is the nearest.
   * The reach shrinks with the error, so that specks let go at the end.
   */
  Collage aligned(boolean similar, int points, int steps) {
    PointSample sample = target.sample.first(points);
    Collage collage = this;
    double reach = 2 + 8 * error();
    for (int step = 0; step < steps; step++) {
      List<IcpStep> pulls = new ArrayList<>();
      for (Copy copy : collage.copies) {
        pulls.add(new IcpStep(copy, reach).intoTarget(points / 2, 1.0 / size()));
      }
      for (int i = 0; i < points; i++) {
        double x = sample.xs[i];
        double y = sample.ys[i];
        int k = collage.nearest(x, y);
        pulls.get(k).pull(collage.copies.get(k).closestSource(x, y), x, y, 1.0 / points);
      }
      List<Copy> moved = new ArrayList<>();
      for (int k = 0; k < size(); k++) {
        Copy copy = pulls.get(k).moved(similar, 4.0 / points);
        moved.add(copy.contracts() ? copy : collage.copies.get(k));
      }
      collage = new Collage(target, moved);
      reach = 2 + 16 * pulls.stream().mapToDouble(IcpStep::meanGap).sum() / size();
    }
    return collage;
  }

  /** The index of the copy that is nearest to a point. */
  private int nearest(double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size(); k++) {
      Copy copy = copies.get(k);
      double gap = copy.squaredGap(copy.closestSource(x, y), x, y);
      if (gap < least) {
        least = gap;
        nearest = k;
      }
    }
    return nearest;
  }
}
