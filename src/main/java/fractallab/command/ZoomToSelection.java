package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.image.InputImage;
import fractallab.image.Region;
import fractallab.recipe.Recipe;
import fractallab.run.Figures;
import fractallab.run.Key;
import fractallab.run.Setting;
import fractallab.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Zoom Fractal to Selection: draws part of an image again, or more than it, from its recipe. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws the selected part of one of Fractal Lab's images again in full detail, as"
            + " a new image.")
public final class ZoomToSelection extends Redrawing {
  @Parameter(
      label = "Zoom out",
      description =
          "Goes the other way: the whole image shrinks into the selected area, or by the factor.",
      persist = false)
  private boolean out;

  @Parameter(
      label = "Factor (without an area)",
      description = "The magnification about a selected point, or else about the middle.",
      min = "1e-100",
      max = "1e100",
      persist = false)
  private double factor = 2;

  @Parameter(
      label = "Part",
      description =
          "By default the image's ROI. Or manager, or a figure in the image's coordinates such as"
              + " \"polyline x1 y1 x2 y2\" (two corners) or \"points x y\".",
      required = false,
      persist = false)
  @Key(kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Iterations",
      description =
          "A new value for the generator's iterations. A Mandelbrot or Julia set's default"
              + " follows the depth.",
      min = "0",
      required = false,
      persist = false)
  private @Nullable Integer iterations;

  /** For SciJava. */
  public ZoomToSelection() {}

  @Override
  Generator generator(Job job) {
    InputImage image = subject();
    DrawnImage drawn = new DrawnImage(image, host(), job);
    Part part = part(image);
    Recipe recipe = adjusted(drawn.recipe());
    ExactView exact = drawn.exactView();
    recipe =
        exact == null ? withEdges(recipe, drawn, part) : withCentre(recipe, drawn, exact, part);
    recipe = iterations == null ? recipe : recipe.with("iterations", iterations.toString());
    Generator generator = Generator.of(recipe);
    if (!generator.applies("xmin")) {
      throw Refusal.of("%s has no view that could be zoomed.", image.label());
    }
    return generator;
  }

  private Part part(InputImage image) {
    Part whole = new Part(image.view().bounds());
    Part chosen = new Part(selection(image));
    double share = Math.max(chosen.width / whole.width, chosen.height / whole.height);
    if (share == 0) {
      return whole.scaledAt(chosen.x, chosen.y, out ? factor : 1 / factor);
    } else if (!out) {
      return chosen;
    }
    // The inverse of zooming in, so that the same selection leads back to the same view.
    return whole.scaledAt(
        whole.x + (whole.x - chosen.x) / share, whole.y + (whole.y - chosen.y) / share, 1 / share);
  }

  /** The box around the selection; with none, the image's middle. */
  private Bounds selection(InputImage image) {
    if (rois != null) {
      return DrawnImage.target(Figures.resolve("rois", rois, host()));
    }
    Viewport view = image.view();
    List<Region> areas = image.regions(false);
    if (!areas.isEmpty()) {
      Region area = areas.get(0);
      return Bounds.EMPTY
          .including(view.x(area.x), view.y(area.y))
          .including(view.x((double) area.x + area.width), view.y((double) area.y + area.height));
    } else if (!host().figures(false).isEmpty()) {
      return DrawnImage.target(Figures.resolve("rois", "selection", host()));
    }
    return Bounds.EMPTY.including(view.x(view.width() / 2.0), view.y(view.height() / 2.0));
  }

  private static Recipe withEdges(Recipe recipe, DrawnImage drawn, Part part) {
    Bounds edges = drawn.asDrawn(part.bounds());
    return recipe
        .with("xmin", Digits.exact(edges.xmin))
        .with("xmax", Digits.exact(edges.xmax))
        .with("ymin", Digits.exact(edges.ymin))
        .with("ymax", Digits.exact(edges.ymax));
  }

  /** Mandelbrot and Julia sets go deeper than edges in doubles could say. */
  private static Recipe withCentre(Recipe recipe, DrawnImage drawn, ExactView old, Part part) {
    double shape =
        Numbers.real("width", recipe.value("width"))
            / Numbers.real("height", recipe.value("height"));
    Point centre = drawn.pointAt(part.x, part.y);
    BigDecimal span = drawn.spanOf(Math.max(part.width, part.height * shape));
    Recipe zoomed =
        recipe
            .with("re", Digits.exact(centre.re))
            .with("im", Digits.exact(centre.im))
            .with("span", Digits.exact(Location.requireSpan("The new span", span)));
    for (String edge : EscapeGenerator.EDGES) {
      zoomed = zoomed.with(edge, "");
    }
    if (recipe.value("iterations").equals(Integer.toString(Location.usualIterations(old.span())))) {
      zoomed = zoomed.with("iterations", Integer.toString(Location.usualIterations(span)));
    }
    return recipe.value("frames").equals("1") ? zoomed : zoomed.with("frames", "1").ofFrame(0);
  }

  /** A rectangle in the image's coordinates, by its middle and sides so that it may be tiny. */
  private static final class Part {
    final double x;
    final double y;
    final double width;
    final double height;

    Part(double x, double y, double width, double height) {
      this.x = x;
      this.y = y;
      this.width = width;
      this.height = height;
    }

    Part(Bounds box) {
      this((box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2, box.width(), box.height());
    }

    Part scaledAt(double newX, double newY, double scale) {
      return new Part(newX, newY, scale * width, scale * height);
    }

    Bounds bounds() {
      return new Bounds(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
    }
  }
}
