package fractallab.ifs.fit;

import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Of the many systems that have one attractor, finds that which a textbook would give. */
final class CanonicalForm {
  private static final int TURNS = 24;

  /** A simpler system is taken unless it lies this many times as far from the target. */
  private static final double ALLOWANCE = 1.5;

  private CanonicalForm() {}

  /** The same attractor from maps that turn least, and from similarities if they do as well. */
  static Match tidied(Match match, boolean similar) {
    Match upright = ifAsGood(upright(match.collage, similar), similar, match);
    List<Copy> copies = new ArrayList<>(upright.collage.copies);
    copies.replaceAll(copy -> new Copy(copy.target, nearestSimilarity(copy)));
    // Any poor collage has an equally poor one of similarities, which would explain nothing.
    return similar || !upright.isGood()
        ? upright
        : ifAsGood(new Collage(match.collage.target, copies), true, upright);
  }

  /**
   * The same attractor from more maps. The largest piece is split into its own pieces as long as
   * there is room for them.
   */
  static Collage padded(Collage collage, int count) {
    Collage more = collage;
    while (more.size() + collage.size() - 1 <= count) {
      Copy largest =
          Collections.max(more.copies, Comparator.comparingDouble(c -> c.map.largestStretch()));
      more = more.without(more.copies.indexOf(largest));
      for (Copy copy : collage.copies) {
        more = more.with(new Copy(collage.target, largest.map.after(copy.map)));
      }
    }
    return more;
  }

  private static Match ifAsGood(Collage simpler, boolean similar, Match match) {
    Match other = new Match(simpler.aligned(similar, 4096, 10));
    return other.distance < ALLOWANCE * match.distance + Match.ROUNDING
            && (other.isGood() || !match.isGood())
        ? other
        : match;
  }

  private static Collage upright(Collage collage, boolean similar) {
    Target target = collage.target;
    List<Affine2> symmetries = symmetries(target, similar);
    List<Copy> copies = new ArrayList<>();
    for (Copy copy : collage.copies) {
      Affine2 best = copy.map;
      for (Affine2 symmetry : symmetries) {
        Affine2 other = copy.map.after(symmetry);
        boolean plainer = plainness(other) > plainness(best) + 0.05;
        best = plainer && new Copy(target, other).contracts() ? other : best;
      }
      copies.add(new Copy(target, best));
    }
    return new Collage(target, copies);
  }

  /** Greatest for a map that neither turns nor mirrors. */
  private static double plainness(Affine2 map) {
    return (map.a + map.d) / (map.largestStretch() + 1e-9) + (map.determinant() < 0 ? -0.2 : 0);
  }

  /** The maps that take the target onto itself. */
  private static List<Affine2> symmetries(Target target, boolean similar) {
    List<Affine2> symmetries = new ArrayList<>();
    for (Copy start : CopySearch.starts(target, target.frame, similar, TURNS, 0)) {
      Copy rough = ontoTarget(start, 128, similar);
      Copy copy = rough.spill(128) < target.tolerance ? ontoTarget(rough, 1024, similar) : rough;
      if (copy.spill(512) < target.tolerance / 4 && copy.covered(target.sample.first(500)) > 475) {
        symmetries.add(copy.map);
      }
    }
    return symmetries;
  }

  private static Copy ontoTarget(Copy start, int points, boolean similar) {
    PointSample sample = start.target.sample.first(points);
    Copy copy = start;
    for (int step = 0; step < 10; step++) {
      copy =
          new IcpStep(copy, 32).intoTarget(points, 1).over(sample, 1).moved(similar, 1.0 / points);
    }
    return copy;
  }

  /** The similarity that is nearest to a copy's map and takes the centre to the same place. */
  private static Affine2 nearestSimilarity(Copy copy) {
    Affine2 m = copy.map;
    double mirror = m.determinant() < 0 ? -1 : 1;
    double a = (m.a + mirror * m.d) / 2;
    double c = (m.c - mirror * m.b) / 2;
    double x = copy.target.frame.e;
    double y = copy.target.frame.f;
    return new Affine2(a, -mirror * c, c, mirror * a, m.applyX(x, y), m.applyY(x, y))
        .after(new Affine2(1, 0, 0, 1, -x, -y));
  }
}
