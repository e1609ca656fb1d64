package fractallab.interactive;

import fractallab.command.Recipes;
import fractallab.recipe.Recipe;
import fractallab.render.Picture;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.text.Numbers;
import java.util.Objects;

/** Where the Explorer is: a fractal, a view of it, and the detail that the user asked for. */
final class ExplorerView {
  private static final String ITERATIONS = "iterations";
  private static final int PROBE_WIDTH = 48;
  private static final int MAX_DOUBLINGS = 5;

  /** A view that is black at so many times the usual limit is taken to lie inside the set. */
  private static final int MAX_BLIND_DOUBLINGS = 2;

  /** The limit is too low while this share of the points escapes in its upper half. */
  private static final double LATE_SHARE = 0.01;

  final Scene scene;
  final Framing view;

  /** How many steps of detail were added; below 0, taken away. */
  final int detail;

  ExplorerView(Scene scene, Framing view, int detail) {
    this.scene = scene;
    this.view = view;
    this.detail = detail;
  }

  ExplorerView with(Framing other) {
    return new ExplorerView(scene, other, detail);
  }

  /**
   * Returns the recipe that draws this place. Depth alone does not tell how many iterations a view
   * needs, so below the home view a coarse probe doubles the limit until few points escape late.
   */
  Recipe recipe(Host host) {
    if (!scene.isEscapeTime() || scene.magnification(view).doubleValue() <= 1) {
      return scene.recipe(view, detail);
    }
    Framing coarse = view.coarsened(Math.max(1, view.width / PROBE_WIDTH));
    int doublings = 0;
    while (doublings < MAX_DOUBLINGS
        && isTooLow(scene.recipe(coarse, doublings), doublings, host)) {
      doublings++;
    }
    return scene.recipe(view, detail + doublings);
  }

  /** Returns a recipe for the screen, where a few pixels may differ from the exact image's. */
  Recipe hastened(Recipe recipe) {
    return scene.isEscapeTime() ? recipe.with("accuracy", "fast") : recipe;
  }

  /** Returns the first picture that a command has drawn. */
  static Picture picture(Outcome outcome) {
    return Objects.requireNonNull(outcome.stack()).pictures().get(0);
  }

  private boolean isTooLow(Recipe coarse, int doublings, Host host) {
    Recipe probe =
        hastened(coarse)
            .with("result", "values")
            .with("channels", "count")
            .with("supersample", "1");
    float limit = (float) Numbers.parse(probe.value(ITERATIONS));
    float[] counts = picture(Recipes.draw(probe, host)).channels().get(0).slice(0);
    int inside = 0;
    int late = 0;
    for (float count : counts) {
      inside += count >= limit ? 1 : 0;
      late += count < limit && count > limit / 2 ? 1 : 0;
    }
    return inside == counts.length
        ? doublings < MAX_BLIND_DOUBLINGS
        : inside > 0 && late > LATE_SHARE * counts.length;
  }
}
