package fractallab.inversion.circle;

import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arrangement whose mirrors bound a chamber that tiles: their discs lie apart, touch, or cross
 * at 180°/n, and no start circle lies inside one. One mirror may enclose all others if none cross;
 * its disc is then its outside. Circles are numbered as in {@link Chamber}.
 */
public final class Tiling {
  final int mirrors;
  final int circles;
  final double tolerance;

  /** For each mirror, the cosine of every circle with it. Discs that lie apart have at most −1. */
  final double[][] cosines;

  /** For each mirror, the circles that cannot be inverted in it to give something new. */
  final boolean[][] skips;

  /** For each start circle, whether its disc avoids every mirror's that it is not orthogonal to. */
  final boolean[] avoidsMirrors;

  private final List<Circle> all = new ArrayList<>();
  private final double[] signs;
  private boolean crossing;

  private Tiling(Arrangement arrangement, double[] mirrorSigns) {
    all.addAll(arrangement.mirrors());
    all.addAll(arrangement.starts());
    mirrors = mirrorSigns.length;
    circles = all.size();
    tolerance = arrangement.tolerance();
    signs = Arrays.copyOf(mirrorSigns, circles);
    cosines = new double[mirrors][circles];
    skips = new boolean[mirrors][circles];
    avoidsMirrors = new boolean[circles];
  }

  /** The arrangement as a tiling, if it is one. */
  static @Nullable Tiling of(Arrangement arrangement) {
    double[] signs = orientations(arrangement.mirrors(), arrangement.tolerance());
    if (signs == null) {
      return null;
    }
    Tiling tiling = new Tiling(arrangement, signs);
    boolean tiles = tiling.relateMirrors(arrangement);
    for (int start = tiling.mirrors; tiles && start < tiling.circles; start++) {
      tiles = tiling.relateStart(start, arrangement);
    }
    return tiles ? tiling : null;
  }

  /** -1 for a mirror that encloses all others and 1 for the rest; null if discs still overlap. */
  public static double @Nullable [] orientations(List<Circle> mirrors, double tolerance) {
    double[] signs = new double[mirrors.size()];
    for (int i = 0; i < signs.length; i++) {
      Circle mirror = mirrors.get(i);
      signs[i] = mirrors.stream().anyMatch(other -> encloses(mirror, other, tolerance)) ? -1 : 1;
      for (int j = 0; j < i; j++) {
        if (signs[i] * signs[j] * mirror.cosine(mirrors.get(j)) > tolerance) {
          return null;
        }
      }
    }
    return signs;
  }

  /** Whether any two mirrors cross. */
  boolean hasCrossings() {
    return crossing;
  }

  /** Whether one mirror encloses the others, so that images can grow without end. */
  boolean isEnclosed() {
    return Arrays.stream(signs, 0, mirrors).anyMatch(sign -> sign < 0);
  }

  /** The arrangement itself. */
  Chamber firstChamber() {
    Chamber chamber = new Chamber(all.get(0), circles);
    for (int i = 0; i < circles; i++) {
      chamber.set(i, all.get(i), signs[i]);
    }
    return chamber;
  }

  /** A start circle as it was given. */
  Circle start(int index) {
    return all.get(index);
  }

  private boolean relateMirrors(Arrangement arrangement) {
    for (int m = 0; m < mirrors; m++) {
      for (int i = 0; i < mirrors; i++) {
        double cosine = i == m ? 1 : signs[i] * signs[m] * all.get(i).cosine(all.get(m));
        cosines[m][i] = cosine;
        if (i != m && arrangement.crosses(all.get(i), all.get(m))) {
          // Only with the exact angle do the chambers around the crossing close up.
          crossing = true;
          cosines[m][i] = -StrictMath.cos(Math.PI / Math.rint(Math.PI / StrictMath.acos(-cosine)));
          if (Math.abs(cosines[m][i] - cosine) > tolerance) {
            return false;
          }
        }
      }
    }
    return !(crossing && isEnclosed());
  }

  private boolean relateStart(int index, Arrangement arrangement) {
    Circle start = all.get(index);
    double least = 0;
    double most = 0;
    for (int m = 0; m < mirrors; m++) {
      Circle mirror = all.get(m);
      skips[m][index] = !arrangement.invertsStart(start, mirror);
      boolean inDisc = encloses(mirror, start, tolerance) == signs[m] > 0;
      if ((crossing && arrangement.crossesAskew(start, mirror)) || (inDisc && !skips[m][index])) {
        return false;
      }
      cosines[m][index] =
          crossing && arrangement.isOrthogonal(start, mirror) ? 0 : signs[m] * start.cosine(mirror);
      least = Math.min(least, cosines[m][index]);
      most = Math.max(most, cosines[m][index]);
    }
    avoidsMirrors[index] = most <= tolerance || least >= -tolerance;
    signs[index] = most <= tolerance ? 1 : -1;
    for (int m = 0; m < mirrors; m++) {
      cosines[m][index] *= signs[index];
    }
    return true;
  }

  private static boolean encloses(Circle outer, Circle inner, double tolerance) {
    return outer.radius > inner.radius && outer.cosine(inner) >= 1 - tolerance;
  }
}
