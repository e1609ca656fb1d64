package fractallab.interactive;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.ifs.Constructions;
import fractallab.ifs.Ifs;
import fractallab.ifs.Restriction;
import fractallab.ifs.draw.Game;
import fractallab.recipe.Recipe;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of a chaos game that is played a step at a time. Its picks are those of Chaos Game with
 * the same start and the default seed, so the image that it makes holds the very points on show.
 */
final class SlowGame {
  private Design design;

  /** The polygon whose vertices the point jumps towards; null for a general system. */
  private @Nullable Figure polygon;

  private double fraction;
  private String avoid = "";
  private @Nullable Restriction restriction;
  private Point2D start;
  private int[] choices = new int[0];
  private double[] xs = new double[0];
  private double[] ys = new double[0];
  private int steps;

  /** Creates the game of a system, starting inside its frame. */
  SlowGame(Design design) {
    this.design = design;
    start = ScreenGraphics.apply(design.whole(), 0.45, 0.3);
    trace();
  }

  /** Returns the game that jumps a fraction of the way to a vertex of a regular polygon. */
  static SlowGame inPolygon(int vertices, double fraction) {
    Figure polygon = Constructions.regularPolygon(vertices);
    SlowGame game = new SlowGame(designOf(polygon, fraction));
    game.polygon = polygon;
    game.fraction = fraction;
    return game;
  }

  /** Returns the fraction at which the copies of a regular polygon just touch. */
  static double touchingFraction(int vertices) {
    double sum = 1;
    for (int k = 1; k <= vertices / 4; k++) {
      sum += Math.cos(2 * Math.PI * k / vertices);
    }
    return 1 - 1 / (2 * sum);
  }

  private static Design designOf(Figure polygon, double fraction) {
    Ifs system =
        Constructions.polygonGame(Collections.singletonList(polygon), fraction, new double[0]);
    return Design.of("polygon", system);
  }

  Design design() {
    return design;
  }

  @Nullable Figure polygon() {
    return polygon;
  }

  double fraction() {
    return fraction;
  }

  /** Returns the steps from one pick to the next that are never taken, as they were typed. */
  String avoid() {
    return avoid;
  }

  /** Restricts the picks, or refuses. As many steps as so far are taken again. */
  void setAvoid(String typed) {
    design.system().avoiding(typed, Job.silent(1));
    avoid = typed.trim();
    trace();
  }

  /** Returns the probability with which each map follows so many steps. */
  double[] chancesAfter(int step) {
    Restriction rule = restriction;
    double[] weights =
        rule == null
            ? design.system().probabilities()
            : rule.weightsAfter(step == 0 ? rule.first() : choice(step));
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Returns the shape whose copies the maps make: the polygon, or else the system's frame. */
  Figure outline() {
    return polygon == null ? Figure.rectangle(design.frame) : polygon;
  }

  /** Returns where a map's number is shown: at its vertex, or else in the middle of its frame. */
  Point2D markOf(int map) {
    return polygon == null
        ? ScreenGraphics.apply(design.map(map).after(design.whole()), 0.5, 0.5)
        : new Point2D.Double(polygon.x(map), polygon.y(map));
  }

  int steps() {
    return steps;
  }

  boolean isOver() {
    return steps == choices.length;
  }

  /** Returns the x after so many steps; 0 gives the start's. */
  double x(int step) {
    return xs[step];
  }

  double y(int step) {
    return ys[step];
  }

  /** Returns the index of the map that a step applied; steps are counted from 1. */
  int choice(int step) {
    return choices[step - 1];
  }

  /**
   * Returns the start of the point's address: the indices of the maps applied, the latest first.
   * The point lies in the first map's piece of the whole, within that in the second's, and so on.
   */
  int[] address(int length) {
    return IntStream.range(0, Math.min(length, steps)).map(back -> choice(steps - back)).toArray();
  }

  /** Takes so many steps, or takes them back. */
  void advance(int more) {
    steps = (int) Math.max(0, Math.min(choices.length, (long) steps + more));
  }

  /** Starts again from a point. */
  void startAt(Point2D point) {
    start = point;
    steps = 0;
    trace();
  }

  /** Moves a vertex of the polygon. The steps so far are taken again with the same picks. */
  void moveVertex(int vertex, Point2D to) {
    Figure old = Objects.requireNonNull(polygon);
    double[] newXs = IntStream.range(0, old.size()).mapToDouble(old::x).toArray();
    double[] newYs = IntStream.range(0, old.size()).mapToDouble(old::y).toArray();
    newXs[vertex] = to.getX();
    newYs[vertex] = to.getY();
    reshape(new Figure(Figure.Kind.POLYGON, newXs, newYs), fraction);
  }

  /** Changes how far the point jumps. The steps so far are taken again with the same picks. */
  void setFraction(double share) {
    if (!(share > 0 && share < 2)) {
      throw new Refusal("The jump must be between 0 and 2, or the point never comes nearer.");
    }
    reshape(Objects.requireNonNull(polygon), share);
  }

  /** Returns the recipe of the steps so far, as a stack of stages with this view. */
  Recipe recipe(Viewport view) {
    return Scene.withEdges(design.recipe(), view.bounds())
        .with("width", Integer.toString(view.width()))
        .with("height", Integer.toString(view.height()))
        .with("points", Integer.toString(steps))
        .with("stages", "true")
        .with("startx", Digits.exact(start.getX()))
        .with("starty", Digits.exact(start.getY()))
        .with("skip", "0")
        .with("avoid", avoid);
  }

  private void reshape(Figure vertices, double share) {
    design = designOf(vertices, share);
    polygon = vertices;
    fraction = share;
    trace();
  }

  private void trace() {
    Ifs system = design.system().avoiding(avoid, Job.silent(1));
    restriction = system.restriction();
    choices = new Game(system, 1).textbookChoices();
    if (xs.length == 0) {
      xs = new double[choices.length + 1];
      ys = new double[xs.length];
    }
    xs[0] = start.getX();
    ys[0] = start.getY();
    for (int i = 0; i < choices.length; i++) {
      Affine2 map = design.map(choices[i]);
      xs[i + 1] = map.applyX(xs[i], ys[i]);
      ys[i + 1] = map.applyY(xs[i], ys[i]);
    }
  }
}
