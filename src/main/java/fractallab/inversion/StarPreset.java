package fractallab.inversion;

import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.inversion.circle.Arrangement;
import fractallab.inversion.star.StarSet;
import java.util.ArrayList;
import java.util.List;

/** Sets that make good pictures, or whose fractal is known. */
public enum StarPreset {
  /** Nine squares that tile a square. */
  SQUARES,
  /** Six circles with centres of inversion turned aside, around a six-pointed star. */
  FLOWER,
  /** Eight concave stars around a circle. */
  STARS,
  /** Seven hexagons of a honeycomb. */
  HONEYCOMB,
  /** The inversion circles of {@link CirclePreset#FIVE_CIRCLES}. */
  FIVE_CIRCLES,
  /** The four large ones of those, whose points converge on the circle (400, 400, 200). */
  FOUR_CIRCLES,
  /** Four circles that all touch, whose points converge on an Apollonian gasket. */
  APOLLONIAN;

  private static final double ROOT_3 = Math.sqrt(3);

  /** The sets. */
  public List<StarSet> sets() {
    switch (this) {
      case FLOWER:
        return flower();
      case STARS:
        return stars();
      case SQUARES:
        return squares();
      case HONEYCOMB:
        return honeycomb();
      case FIVE_CIRCLES:
        return centred(CirclePreset.FIVE_CIRCLES);
      case FOUR_CIRCLES:
        return centred(CirclePreset.FIVE_CIRCLES).subList(0, 4);
      default:
        return centred(CirclePreset.APOLLONIAN);
    }
  }

  private static List<StarSet> flower() {
    List<StarSet> sets = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Affine2 turn = Affine2.similitude(1, 60 * i, 0, 0);
      Circle petal = new Circle(turn.applyX(2, 0), turn.applyY(2, 0), 1);
      sets.add(StarSet.of(turn.applyX(2.1, 0.25), turn.applyY(2.1, 0.25), petal));
    }
    sets.add(star(0, 0, 6, ROOT_3, 1, 30));
    return sets;
  }

  private static List<StarSet> stars() {
    List<StarSet> sets = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Affine2 turn = Affine2.similitude(1, 45 * i, 0, 0);
      sets.add(star(turn.applyX(2.4, 0), turn.applyY(2.4, 0), 8, 1.1, 0.85, 0));
    }
    sets.add(StarSet.of(0, 0, new Circle(0, 0, 1.4)));
    return sets;
  }

  private static List<StarSet> squares() {
    List<StarSet> sets = new ArrayList<>();
    for (int y = -2; y <= 2; y += 2) {
      for (int x = -2; x <= 2; x += 2) {
        sets.add(polygon(x, y, x - 1, y - 1, x + 1, y - 1, x + 1, y + 1, x - 1, y + 1));
      }
    }
    return sets;
  }

  private static List<StarSet> honeycomb() {
    List<StarSet> sets = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      Affine2 turn = Affine2.similitude(i < 6 ? ROOT_3 : 0, 60 * i, 0, 0);
      sets.add(star(turn.applyX(1, 0), turn.applyY(1, 0), 3, 1, 1, 30));
    }
    return sets;
  }

  private static List<StarSet> centred(CirclePreset preset) {
    List<StarSet> sets = new ArrayList<>();
    for (Circle circle : preset.arrangement(0, Arrangement.TOLERANCE).mirrors()) {
      sets.add(StarSet.of(circle.x, circle.y, circle));
    }
    return sets;
  }

  /** A regular star about its middle, with its first tip at this angle in degrees. */
  private static StarSet star(
      double x, double y, int tips, double outer, double inner, double angle) {
    double[] corners = new double[4 * tips];
    for (int i = 0; i < 2 * tips; i++) {
      Affine2 turn = Affine2.similitude(i % 2 == 0 ? outer : inner, angle + 180.0 * i / tips, x, y);
      corners[2 * i] = turn.applyX(1, 0);
      corners[2 * i + 1] = turn.applyY(1, 0);
    }
    return polygon(x, y, corners);
  }

  private static StarSet polygon(double x, double y, double... corners) {
    double[] xs = new double[corners.length / 2];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = corners[2 * i];
      ys[i] = corners[2 * i + 1];
    }
    return StarSet.of(x, y, new Figure(Figure.Kind.POLYGON, xs, ys));
  }
}
