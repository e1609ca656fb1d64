package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.Point;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import fractallab.run.Host;
import fractallab.run.Plan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of our images, and where in its fractal each of its places lies. The image may have been
 * cropped or scaled since. A stack whose frames differ in view has no calibration; of such a stack
 * this is the frame on display.
 */
public final class DrawnImage {
  private final Recipe recipe;
  private final @Nullable ExactView exact;

  /**
   * From the coordinates of {@link InputImage#view} to the calibration that the frame was drawn in.
   */
  private final Affine2 toDrawn;

  /** Reads the recipe of an image, or refuses one that has none. */
  public DrawnImage(InputImage image, Host host, Job job) {
    Recipe stored = Recipe.of(image.info(), image.label());
    Job quiet = job.withOwnWarnings();
    Generator generator = Generator.of(stored);
    generator.start(host);
    Viewport shown = image.view();
    int[] size = image.size();
    boolean calibrated = shown.pixelSize() != 1 || shown.x(0) != 0 || shown.y(0) != size[1];
    Plan plan = calibrated ? null : generator.plan(quiet);
    recipe =
        plan == null ? stored : stored.ofFrame(frameOnDisplay(image, plan, stored.frame()) + 1);
    int frame = Math.max(0, recipe.frame() - 1);
    exact =
        generator instanceof EscapeGenerator
            ? ((EscapeGenerator) generator).viewOf(frame, quiet)
            : null;
    if (plan == null) {
      toDrawn = Affine2.IDENTITY;
      return;
    }
    Viewport drawn = exact != null ? exact.viewport() : plan.draw(frame, quiet).picture().view();
    if (drawn.width() != size[0] || drawn.height() != size[1]) {
      throw Refusal.of("%s was cropped or scaled and has no calibration.", image.label());
    }
    toDrawn = drawn.toPixels().inverse().after(shown.toPixels());
  }

  private static int frameOnDisplay(InputImage image, Plan plan, int piece) {
    int count = plan.labels().size();
    int[] size = image.size();
    if (count == 1 || piece > 0) {
      return Math.max(0, piece - 1);
    } else if (size[4] != count && size[3] != count) {
      throw Refusal.of(
          "Frames of %s were added or removed, so their views are lost.", image.label());
    }
    return image.position()[size[4] == count ? 2 : 1];
  }

  /** Whether the command with this shell name drew an image. */
  static boolean isOf(String command, InputImage image) {
    return Recipe.isIn(image.info())
        && Recipe.of(image.info(), image.label()).command().equals(command);
  }

  /** The box around figures; of a set of points, just the last. */
  static Bounds target(List<Figure> figures) {
    Bounds box = Bounds.EMPTY;
    for (Figure figure : figures) {
      int last = figure.size() - 1;
      box =
          figure.kind() == Figure.Kind.POINTS
              ? Bounds.EMPTY.including(figure.x(last), figure.y(last))
              : box.union(figure.bounds());
    }
    return box;
  }

  /** The recipe of the image, or of the frame on display. */
  Recipe recipe() {
    return recipe;
  }

  /** Returns the recipe of just the frame on display, also if all frames share one view. */
  public Recipe recipeOnDisplay(InputImage image) {
    int count = ImageProperties.pictures(image);
    int[] size = image.size();
    if (recipe.frame() > 0 || count == 1) {
      return recipe;
    } else if (size[4] != count && size[3] != count) {
      return recipe.ofFrame(count);
    }
    return recipe.ofFrame(1 + image.position()[size[4] == count ? 2 : 1]);
  }

  /** Returns whether the generator's y grows towards the top of the image. */
  public boolean isUpright(InputImage image) {
    return image.view().yUp() == toDrawn.d > 0;
  }

  /** The view of a Mandelbrot or Julia set; none for other fractals. */
  public @Nullable ExactView exactView() {
    return exact;
  }

  /** A box of the image, in the coordinates that the generator takes and gives. */
  public Bounds asDrawn(Bounds box) {
    return Figure.rectangle(box).mapped(toDrawn).bounds();
  }

  /** The point of a Mandelbrot or Julia set at a place in the image, with all its digits. */
  public Point pointAt(double x, double y) {
    ExactView view = Objects.requireNonNull(exact);
    Viewport grid = view.viewport();
    return view.pointAt(grid.column(toDrawn.applyX(x, y)), grid.row(toDrawn.applyY(x, y)));
  }

  /** The span of a Mandelbrot or Julia set that a length in the image stands for. */
  public BigDecimal spanOf(double length) {
    ExactView view = Objects.requireNonNull(exact);
    return view.spanOf(length * toDrawn.a / view.viewport().pixelSize());
  }
}
