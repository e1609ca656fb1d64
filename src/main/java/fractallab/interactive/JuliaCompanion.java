package fractallab.interactive;

import fractallab.command.Recipes;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.escape.Point;
import fractallab.escape.orbit.Connectivity;
import fractallab.escape.orbit.OrbitOfZero;
import fractallab.geometry.Figure;
import fractallab.imagej.Workbench;
import fractallab.run.Host;
import fractallab.run.Outcome;
import java.awt.image.BufferedImage;
import java.math.RoundingMode;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The state of the small Julia set beside the Mandelbrot set, which follows the cursor. */
final class JuliaCompanion {
  /** The picture's width and height in pixels. */
  static final int SIDE = 240;

  /** Enough iterations for a picture so small. Whether the set is connected takes many more. */
  private static final int PICTURE_ITERATIONS = 300;

  private static final int GRACE_MILLISECONDS = 60;

  /** More steps of an orbit would hide the picture. */
  private static final int ORBIT_STEPS = 200;

  private final Worker worker;
  private final Runnable changed;
  private @Nullable Point constant;
  private @Nullable Point held;
  private @Nullable BufferedImage image;
  private @Nullable Figure orbit;
  private @Nullable Framing view;
  private @Nullable Connectivity connectivity;

  /** All methods, and {@code changed}, run on {@code owner}. */
  JuliaCompanion(Executor owner, Runnable changed) {
    this.changed = changed;
    worker = new Worker(owner);
  }

  /** Returns the constant of the set on show, if there is one yet. */
  @Nullable Point constant() {
    return constant;
  }

  /** Returns the point that was clicked, to which the picture returns when the cursor leaves. */
  @Nullable Point held() {
    return held;
  }

  @Nullable BufferedImage image() {
    return image;
  }

  /** Returns the first points of the orbit of 0 that belongs to the picture. */
  @Nullable Figure orbit() {
    return orbit;
  }

  /** Returns the part of the plane that the picture shows. */
  @Nullable Framing view() {
    return view;
  }

  /** Returns whether the set is in one piece, in words; empty while that is being worked out. */
  String verdict() {
    return connectivity == null
        ? ""
        : connectivity == Connectivity.UNDECIDED
            ? "too near the edge to tell"
            : Names.of(connectivity);
  }

  void hold(Point point) {
    held = point;
    changed.run();
  }

  /** Shows the set of a constant, and follows the orbit of 0 for at most so many steps. */
  void show(Point point, int iterations) {
    constant = point;
    connectivity = null;
    worker.replace(request -> draw(point, iterations, request), sentence -> image = null);
    changed.run();
  }

  void close() {
    worker.close();
  }

  private void draw(Point point, int iterations, Worker.Request request) {
    // The whole set looks the same for all constants that share a double's digits.
    Point rough =
        new Point(
            point.re.setScale(17, RoundingMode.HALF_EVEN),
            point.im.setScale(17, RoundingMode.HALF_EVEN));
    Scene scene = Scene.julia(rough, PICTURE_ITERATIONS);
    Framing whole = scene.home.fittedTo(SIDE, SIDE);
    Host host = request.host(GRACE_MILLISECONDS);
    Outcome outcome = Recipes.draw(scene.recipe(whole, 0), host);
    Figure path = new OrbitOfZero(rough, ORBIT_STEPS, new Job(1, host)).path();
    BufferedImage drawn = Workbench.imageOf(ExplorerView.picture(outcome));
    request.publish(
        () -> {
          image = drawn;
          orbit = path;
          view = whole;
          changed.run();
        });
    Connectivity found = Connectivity.of(point, iterations, new Job(1, request.host(0)));
    request.publishIfLatest(
        () -> {
          connectivity = found;
          changed.run();
        });
  }
}
