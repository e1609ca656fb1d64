package fractallab.interactive;

import fractallab.command.Recipes;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Dimension;
import fractallab.imagej.Workbench;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The picture and the dimension of a design, which follow it from threads of their own. */
final class LiveAttractor {
  private static final int FIRST_POINTS = 150_000;
  private static final int BATCH_POINTS = 200_000;
  private static final int BATCHES = 25;
  private static final int GRACE_MILLISECONDS = 100;
  private static final int REST_MILLISECONDS = 200;

  private final Worker painter;
  private final Worker measurer;
  private final Runnable drawn;
  private final Runnable told;
  private @Nullable Shown shown;
  private @Nullable Design measured;
  private String dimension = "";
  private String failure = "";

  /** All methods, and the listeners for a new picture and a new dimension, run on {@code owner}. */
  LiveAttractor(Executor owner, Runnable drawn, Runnable told) {
    this.drawn = drawn;
    this.told = told;
    painter = new Worker(owner);
    measurer = new Worker(owner);
  }

  /** Returns the newest picture, which may be of an earlier design or view. */
  @Nullable Shown shown() {
    return shown;
  }

  /** Returns what is known of the dimension, in words. */
  String dimension() {
    return dimension;
  }

  /** Returns why there is no picture, or the empty string. */
  String failure() {
    return failure;
  }

  void follow(Design design, Viewport view) {
    painter.replace(
        request -> {
          if (design.isFlame()) {
            drawFlame(design, view, request);
          } else {
            drawAttractor(design, view, request);
          }
        },
        sentence -> show(null, sentence));
    if (design != measured) {
      measured = design;
      measurer.replace(request -> measure(design, request), this::tell);
    }
  }

  void close() {
    painter.close();
    measurer.close();
  }

  /** Returns a dimension in words, with its kind and what it assumes. A flame has none. */
  static String describe(@Nullable Dimension known, Job job) {
    if (known == null) {
      return "Dimension unknown\nNo formula gives it for a flame. Make an image and measure that.";
    }
    Theory theory = known.similarityOrAffinity();
    if (theory == null) {
      return "Dimension unknown\nNot every map contracts, so there may be no attractor.";
    }
    Row row = theory.toRow();
    String kind = row.text("Kind");
    return String.format(
        Locale.ROOT,
        "Dimension %s%.3f\nThis is the %s dimension: %s.",
        kind.contains("upper bound") ? "at most " : "",
        theory.dimension(),
        kind.startsWith("affinity") ? "affinity" : "similarity",
        row.text("Assumptions"));
  }

  /**
   * The affinity dimension takes a tenth of a second, so a drag gets an estimate until it rests.
   */
  private void measure(Design design, Worker.Request request) {
    Job job = new Job(1, request.host(GRACE_MILLISECONDS));
    Dimension known = design.isFlame() ? null : Dimension.of(design.system(), job);
    double rough = known == null || known.similarity() != null ? Double.NaN : known.roughAffinity();
    if (!Double.isNaN(rough)) {
      String estimate =
          String.format(
              Locale.ROOT,
              "Dimension about %.2f\nThis is an estimate of the affinity dimension.",
              rough);
      request.publish(() -> tell(estimate));
      request.pause(REST_MILLISECONDS);
    }
    String words = describe(known, job);
    request.publish(() -> tell(words));
  }

  private void drawAttractor(Design design, Viewport view, Worker.Request request) {
    Sketch sketch = new Sketch(design.system(), view);
    sketch.play(FIRST_POINTS);
    offer(new Shown(design, view, sketch.image()), request);
    request.pause(REST_MILLISECONDS / 4);
    for (int batch = 0; batch < BATCHES; batch++) {
      if (request.isOutdated()) {
        return;
      }
      sketch.play(BATCH_POINTS);
    }
    offer(new Shown(design, view, sketch.image()), request);
  }

  /** Fractal Flame turns a system upright by negating y, as a flame's y points down. */
  private void drawFlame(Design design, Viewport view, Worker.Request request) {
    Bounds box = view.bounds();
    Recipe recipe =
        Scene.withEdges(design.recipe(), new Bounds(box.xmin, box.xmax, -box.ymax, -box.ymin))
            .with("supersample", "1");
    for (int factor : new int[] {3, 1}) {
      boolean first = factor > 1;
      Recipe pass =
          recipe
              .with("width", Integer.toString(Math.max(1, view.width() / factor)))
              .with("height", Integer.toString(Math.max(1, view.height() / factor)))
              .with("quality", first ? "4" : "15")
              .with("estimator", first ? "0" : "");
      Outcome outcome = Recipes.draw(pass, request.host(first ? GRACE_MILLISECONDS : 0));
      offer(new Shown(design, view, Workbench.imageOf(ExplorerView.picture(outcome))), request);
    }
  }

  private void offer(Shown picture, Worker.Request request) {
    request.publish(() -> show(picture, ""));
  }

  private void show(@Nullable Shown picture, String sentence) {
    shown = picture;
    failure = sentence.replaceFirst("; raise quality.*", "; press Fit.");
    drawn.run();
  }

  private void tell(String words) {
    dimension = words;
    told.run();
  }

  /** A picture of a design that covers a view, perhaps with fewer pixels. */
  static final class Shown {
    final Design design;
    final Viewport view;
    final BufferedImage image;

    Shown(Design design, Viewport view, BufferedImage image) {
      this.design = design;
      this.view = view;
      this.image = image;
    }
  }
}
