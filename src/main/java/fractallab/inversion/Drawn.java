package fractallab.inversion;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.inversion.circle.Arrangement;
import fractallab.inversion.star.Polygon;
import fractallab.inversion.star.StarSet;
import java.util.ArrayList;
import java.util.List;

/** Turns figures that a user drew into circles and sets. Refusals count the figures from 1. */
public final class Drawn {
  /** An oval whose sides differ by less than this share of their sum was meant as a circle. */
  private static final double ROUND = 0.025;

  private static final int ELLIPSE_VERTICES = 256;

  private Drawn() {}

  /**
   * The arrangement whose inversion circles are the first ovals, and whose start circles the rest.
   *
   * @param key what refusals call the figures
   * @param tolerance as in {@link Arrangement}
   */
  public static Arrangement arrangement(
      String key, List<Figure> ovals, int inversions, double tolerance) {
    List<Circle> circles = new ArrayList<>();
    for (Figure oval : ovals) {
      try {
        circles.add(circle(oval));
      } catch (Refusal reason) {
        throw placed(key, circles.size(), reason);
      }
    }
    return new Arrangement(
        circles.subList(0, inversions), circles.subList(inversions, circles.size()), tolerance);
  }

  /**
   * A set for each oval and polygon; an ellipse becomes a polygon. A point moves the centre of
   * inversion of the set that it lies deepest in, which is otherwise the middle of the kernel.
   *
   * @param key what refusals call the figures
   */
  public static List<StarSet> sets(String key, List<Figure> figures) {
    List<StarSet> sets = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      try {
        if (figures.get(i).kind() != Figure.Kind.POINTS) {
          sets.add(set(figures.get(i)));
        }
        if (sets.size() > StarSet.MAX_SETS) {
          throw Refusal.of("there are more than %d sets.", StarSet.MAX_SETS);
        }
      } catch (Refusal reason) {
        throw placed(key, i, reason);
      }
    }
    List<StarSet> moved = new ArrayList<>(sets);
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      try {
        for (int p = 0; figure.kind() == Figure.Kind.POINTS && p < figure.size(); p++) {
          moveCentre(sets, moved, figure.x(p), figure.y(p));
        }
      } catch (Refusal reason) {
        throw placed(key, i, reason);
      }
    }
    return moved;
  }

  private static void moveCentre(List<StarSet> sets, List<StarSet> moved, double x, double y) {
    int owner = -1;
    double least = 1;
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i).gaugeAt(x, y) < least) {
        least = sets.get(i).gaugeAt(x, y);
        owner = i;
      }
    }
    if (owner < 0) {
      throw Refusal.of("the centre of inversion %s lies in no set.", Lengths.point(x, y));
    }
    StarSet set = sets.get(owner);
    if (!moved.get(owner).equals(set)) {
      throw Refusal.of(
          "the point %s is a second centre for set %d.", Lengths.point(x, y), owner + 1);
    }
    Circle circle = set.circle();
    moved.set(owner, circle == null ? StarSet.of(x, y, set.outline()) : StarSet.of(x, y, circle));
  }

  private static StarSet set(Figure figure) {
    if (figure.kind() == Figure.Kind.POLYLINE) {
      throw new Refusal("a line encloses nothing; draw an oval, a rectangle or a polygon.");
    } else if (figure.kind() == Figure.Kind.POLYGON) {
      double[] middle = new Polygon(figure).middleOfKernel();
      return StarSet.of(middle[0], middle[1], figure);
    } else if (isRound(figure.bounds())) {
      Circle circle = circle(figure);
      return StarSet.of(circle.x, circle.y, circle);
    }
    return ellipse(figure.bounds());
  }

  private static StarSet ellipse(Bounds box) {
    double x = (box.xmin + box.xmax) / 2;
    double y = (box.ymin + box.ymax) / 2;
    double[] xs = new double[ELLIPSE_VERTICES];
    double[] ys = new double[ELLIPSE_VERTICES];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = x + box.width() / 2 * StrictMath.cos(2 * Math.PI * i / xs.length);
      ys[i] = y + box.height() / 2 * StrictMath.sin(2 * Math.PI * i / xs.length);
    }
    return StarSet.of(x, y, new Figure(Figure.Kind.POLYGON, xs, ys));
  }

  private static Circle circle(Figure figure) {
    Bounds box = figure.bounds();
    if (figure.kind() != Figure.Kind.OVAL) {
      throw new Refusal("only ovals can be circles.");
    } else if (!isRound(box)) {
      throw Refusal.of(
          "the oval is %s wide and %s high; hold Shift to draw a circle.",
          Digits.rounded(box.width(), 4), Digits.rounded(box.height(), 4));
    }
    return Circle.checked(
        (box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2, (box.width() + box.height()) / 4);
  }

  private static boolean isRound(Bounds box) {
    return Math.abs(box.width() - box.height()) <= ROUND * (box.width() + box.height());
  }

  private static Refusal placed(String key, int index, Refusal reason) {
    return Refusal.of("%s, figure %d: %s", key, index + 1, Refusal.explain(reason));
  }
}
