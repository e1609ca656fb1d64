package fractallab.interactive;

import fractallab.command.Recipes;
import fractallab.core.Refusal;
import fractallab.recipe.Recipe;
import fractallab.run.Host;
import fractallab.run.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The state of Fractal Explorer: the place, the way back, and the pictures that there are of it.
 * Moving never waits. The old pictures serve, rescaled, while a worker draws ever finer ones.
 */
final class Exploration {
  private static final int MAX_HISTORY = 500;
  private static final int MAX_DETAIL = 12;

  /**
   * How long the first pass may go on after a newer input, and the next waits for one, in
   * milliseconds.
   */
  private static final int GRACE = 30;

  /** A pass is skipped if the full picture should take no longer than this, in nanoseconds. */
  private static final long SOON = 40_000_000;

  /** A picture whose pixels would be shown larger or smaller than by this factor is of no use. */
  private static final double MAX_RESCALING = 256;

  private final Worker worker;
  private final Runnable changed;
  private final Deque<ExplorerView> history = new ArrayDeque<>();
  private ExplorerView place;
  private @Nullable Pass lastFinished;
  private @Nullable Pass latest;
  private String note = "";
  private boolean busy;

  /**
   * Creates the state at a scene's home. All methods, and {@code changed}, run on {@code owner}.
   */
  Exploration(Scene scene, int width, int height, Executor owner, Runnable changed) {
    this.changed = changed;
    worker = new Worker(owner);
    place = new ExplorerView(scene, scene.home.fittedTo(width, height), 0);
  }

  ExplorerView place() {
    return place;
  }

  /** Returns whether the picture of this place is still being refined. */
  boolean isBusy() {
    return busy;
  }

  /** Returns the newest picture, which may be of an earlier place. */
  @Nullable Pass latest() {
    return latest;
  }

  /** Returns what the user should know about this place, or the empty string. */
  String note() {
    return note;
  }

  /** Returns the pictures to paint, the one with the finest pixels last. */
  List<Pass> layers() {
    List<Pass> layers = new ArrayList<>();
    for (Pass pass : Arrays.asList(lastFinished, latest)) {
      if (pass != null && pass.place.scene == place.scene && !layers.contains(pass)) {
        double scale = pass.into(place.view).a;
        if (scale < MAX_RESCALING && scale > 1 / MAX_RESCALING) {
          layers.add(pass);
        }
      }
    }
    layers.sort(Comparator.comparingDouble(pass -> -pass.into(place.view).a));
    return layers;
  }

  /** Draws the first picture. */
  void start() {
    goTo(place);
  }

  /**
   * Notes this place as one that {@link #back} returns to. A gesture calls it once, at its start.
   */
  void remember() {
    if (history.peekLast() != place) {
      history.addLast(place);
    }
    if (history.size() > MAX_HISTORY) {
      history.removeFirst();
    }
  }

  boolean canGoBack() {
    return !history.isEmpty();
  }

  void back() {
    ExplorerView before = history.pollLast();
    if (before != null) {
      boolean sameSize =
          before.view.width == place.view.width && before.view.height == place.view.height;
      goTo(
          sameSize
              ? before
              : before.with(before.view.resized(place.view.width, place.view.height)));
    }
  }

  void home() {
    visit(place.scene);
  }

  /** Goes to the home view of a scene. */
  void visit(Scene scene) {
    remember();
    goTo(new ExplorerView(scene, scene.home.fittedTo(place.view.width, place.view.height), 0));
  }

  /** Magnifies about a pixel coordinate, unless the command could not draw the new view. */
  void zoom(double column, double row, double factor) {
    Framing view = place.view.zoomed(column, row, factor);
    if (place.scene.canShow(view)) {
      goTo(place.with(view));
    } else {
      note = factor > 1 ? "This fractal can be magnified no further." : "This is the widest view.";
      changed.run();
    }
  }

  /** Moves the picture so many pixels to the right and down. */
  void pan(double columns, double rows) {
    goTo(place.with(place.view.panned(columns, rows)));
  }

  void resize(int width, int height) {
    if (width > 0 && height > 0 && (width != place.view.width || height != place.view.height)) {
      goTo(place.with(place.view.resized(width, height)));
    }
  }

  /** Adds so many steps of detail; below 0, takes them away. */
  void addDetail(int steps) {
    if (Math.abs(place.detail + steps) <= MAX_DETAIL) {
      remember();
      goTo(new ExplorerView(place.scene, place.view, place.detail + steps));
    }
  }

  /** Shows this view of a Mandelbrot or Julia set with another {@code result}. */
  void show(String result) {
    if (place.scene.isEscapeTime() && !result.equals(place.scene.result())) {
      remember();
      goTo(new ExplorerView(place.scene.withResult(result), place.view, place.detail));
    }
  }

  void close() {
    worker.close();
  }

  private void goTo(ExplorerView next) {
    place = next;
    note = "";
    busy = true;
    worker.replace(request -> refine(next, request), this::fail);
    changed.run();
  }

  /** Runs on the worker's thread. */
  private void refine(ExplorerView target, Worker.Request request) {
    Scene scene = target.scene;
    Framing view = target.view;
    Host lenient = request.host(GRACE);
    Recipe recipe = target.recipe(lenient);
    Recipe shown = target.hastened(recipe);
    if (scene.isEscapeTime()) {
      // A deep view costs far more for each pixel, and so starts coarser.
      int first = view.span.doubleValue() < 1e-9 ? 8 : 4;
      for (int factor = first; factor > 1; factor /= 2) {
        long start = System.nanoTime();
        Framing grid = view.coarsened(factor);
        Recipe coarse = scene.framed(shown, grid).with("supersample", "1");
        Outcome outcome = Recipes.draw(coarse, factor == first ? lenient : request.host(0));
        offer(new Pass(target, recipe, grid, ExplorerView.picture(outcome)), request);
        long expected = (System.nanoTime() - start) * factor * factor;
        request.pause(factor == first ? GRACE : 0);
        if (expected < SOON) {
          break;
        }
      }
    } else if (scene.hasPreview()) {
      preview(target, recipe, lenient, request);
    }
    Outcome outcome = Recipes.draw(shown, request.host(0));
    Pass full = new Pass(target, recipe, view, ExplorerView.picture(outcome));
    // The warnings of an escape-time set are about its calibration, which the window has none of.
    String warning = scene.isEscapeTime() ? "" : String.join(" ", outcome.warnings());
    request.publishIfLatest(() -> finish(full, warning));
  }

  private void preview(ExplorerView target, Recipe recipe, Host host, Worker.Request request) {
    try {
      int side = Math.max(1, Math.max(target.view.width, target.view.height) / 2);
      offer(new Pass(target, recipe, target.view, Recipes.preview(recipe, host, side)), request);
    } catch (Refusal refusal) {
      // A preview's few points may all miss the view. The full picture has the last word.
    }
  }

  private void offer(Pass pass, Worker.Request request) {
    request.publish(
        () -> {
          latest = pass;
          changed.run();
        });
  }

  private void finish(@Nullable Pass full, String sentence) {
    lastFinished = full;
    latest = full;
    note = sentence;
    busy = false;
    changed.run();
  }

  /** The advice to change the view's keys is cut off, as the mouse does that here. */
  private void fail(String sentence) {
    finish(null, sentence.replaceFirst("; (raise quality, or )?change (xmin|re),.*", "."));
  }
}
