package fractallab.interactive;

import fractallab.command.DrawnImage;
import fractallab.command.Recipes;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import fractallab.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A fractal that can be explored: its recipe, its home view, and its recipe for any other view. */
final class Scene {
  private static final String ITERATIONS = "iterations";
  private static final int MAX_ITERATIONS = 1_000_000_000;
  private static final BigDecimal LEAST_EXACT_SPAN = new BigDecimal("1e-9990");
  private static final BigDecimal GREATEST_EXACT_SPAN = BigDecimal.valueOf(100);

  /** Keys that count random points, of which a magnified view needs more. */
  private static final List<String> POINT_KEYS = Arrays.asList("points", "quality");

  /** Keys that count the rounds of a construction. */
  private static final List<String> ROUND_KEYS = Arrays.asList("order", ITERATIONS, "levels");

  /** The most that magnification alone multiplies the points by. */
  private static final double MAX_POINT_GROWTH = 16;

  final String name;
  final Framing home;
  private final Recipe recipe;

  /** The key that More Detail raises, or the empty string. */
  private final String detailKey;

  /** Whether the plane is that of the constant c. A file may give either command either set. */
  private final boolean mandelbrot;

  private Scene(String name, Recipe recipe, Framing home, boolean mandelbrot) {
    this.mandelbrot = mandelbrot;
    this.name = name;
    this.recipe = recipe;
    this.home = home;
    // In a series, such a key also fixes which frames there are.
    detailKey =
        isEscapeTime()
            ? ITERATIONS
            : Stream.concat(POINT_KEYS.stream(), ROUND_KEYS.stream())
                .filter(key -> recipe.frame() == 0 && Numbers.isNumber(recipe.value(key)))
                .filter(key -> Recipes.heeds(recipe, key))
                .findFirst()
                .orElse("");
  }

  /** Returns the whole Mandelbrot set. */
  static Scene mandelbrot() {
    Point centre = new Point(new BigDecimal("-0.75"), BigDecimal.ZERO);
    return new Scene(
        "Mandelbrot set",
        Recipes.of("mandelbrot", "result", "picture", ITERATIONS, "1000"),
        new Framing(centre, new BigDecimal("3.2"), 800, 600, Framing.Y_UP),
        true);
  }

  /** Returns the whole Julia set of a constant. */
  static Scene julia(Point constant, int iterations) {
    Recipe recipe =
        Recipes.of("julia", "result", "picture", ITERATIONS, Integer.toString(iterations))
            .with("cre", Digits.exact(constant.re))
            .with("cim", Digits.exact(constant.im));
    Point origin = new Point(BigDecimal.ZERO, BigDecimal.ZERO);
    return new Scene(
        "Julia set",
        recipe,
        new Framing(origin, BigDecimal.valueOf(4), 800, 600, Framing.Y_UP),
        false);
  }

  /** Returns what one of our images shows, or refuses an image that has no recipe or no view. */
  static Scene of(InputImage image) {
    DrawnImage drawn = new DrawnImage(image, () -> false, Job.silent(0));
    Viewport shown = image.view();
    ExactView exact = drawn.exactView();
    Recipe recipe = drawn.recipeOnDisplay(image);
    if (exact != null) {
      Bounds box = shown.bounds();
      Point centre = drawn.pointAt((box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2);
      Framing home =
          new Framing(
              centre, drawn.spanOf(box.width()), shown.width(), shown.height(), axes(exact));
      boolean sequence = !recipe.value("frames").equals("1");
      if (sequence) {
        recipe = recipe.with("frames", "1").ofFrame(0);
      }
      if (recipe.value(ITERATIONS).isEmpty() || sequence) {
        recipe = recipe.with(ITERATIONS, Integer.toString(Location.usualIterations(home.span)));
      }
      return new Scene(image.label(), recipe, home, image.property("ConstantRe").isEmpty());
    } else if (!Recipes.heeds(recipe, "xmin")) {
      throw Refusal.of("%s has no view that could be explored.", image.label());
    } else if (recipe.value("volume").equals("true")) {
      // A volume is seen along z, in the coordinates of its slices.
      recipe = recipe.with("volume", "false").with("azimuth", "0").with("elevation", "0");
      recipe = recipe.with("zmin", "").with("zmax", "");
    }
    Bounds box = drawn.asDrawn(shown.bounds());
    Point centre =
        new Point(
            BigDecimal.valueOf((box.xmin + box.xmax) / 2),
            BigDecimal.valueOf((box.ymin + box.ymax) / 2));
    Affine2 axes = drawn.isUpright(image) ? Framing.Y_UP : Affine2.IDENTITY;
    return new Scene(
        image.label(),
        recipe,
        new Framing(centre, BigDecimal.valueOf(box.width()), shown.width(), shown.height(), axes),
        false);
  }

  /** Reads a view's rotation, skew and mirroring off two long steps from its centre. */
  private static Affine2 axes(ExactView view) {
    double steps = 1e6;
    BigDecimal length = view.spanOf(steps);
    Point right = view.pointAt(view.width() / 2.0 + steps, view.height() / 2.0);
    Point down = view.pointAt(view.width() / 2.0, view.height() / 2.0 + steps);
    Point centre = view.centre();
    return new Affine2(
        ratio(right.re.subtract(centre.re), length),
        ratio(down.re.subtract(centre.re), length),
        ratio(right.im.subtract(centre.im), length),
        ratio(down.im.subtract(centre.im), length),
        0,
        0);
  }

  private static double ratio(BigDecimal above, BigDecimal below) {
    return above.divide(below, MathContext.DECIMAL64).doubleValue();
  }

  /** Returns the command's key {@code result}. */
  String result() {
    return recipe.value("result");
  }

  /** Returns this Mandelbrot or Julia set with another {@code result}. */
  Scene withResult(String result) {
    return new Scene(name, recipe.with("result", result).with("channels", ""), home, mandelbrot);
  }

  boolean isMandelbrot() {
    return mandelbrot;
  }

  /** Returns whether this is a Mandelbrot or Julia set, whose views may be of any depth. */
  boolean isEscapeTime() {
    return recipe.command().equals("mandelbrot") || recipe.command().equals("julia");
  }

  /** Returns whether a quick picture can be asked of the command's preview. */
  boolean hasPreview() {
    return !isEscapeTime() && recipe.frame() == 0;
  }

  /** Returns the key that sets how much detail is drawn, or the empty string if none does. */
  String detailKey() {
    return detailKey;
  }

  /** Returns whether the command's arithmetic can tell the pixels of a view apart. */
  boolean canShow(Framing view) {
    if (isEscapeTime()) {
      return view.span.compareTo(LEAST_EXACT_SPAN.min(home.span)) >= 0
          && view.span.compareTo(GREATEST_EXACT_SPAN.max(home.span)) <= 0;
    }
    double reach = Math.max(view.centre.re.abs().doubleValue(), view.centre.im.abs().doubleValue());
    return view.span.doubleValue() / view.width > Math.max(1e-140, 64 * Math.ulp(reach))
        && ratio(view.span, home.span) < 1000;
  }

  /** Returns how many times a view is magnified against the home view, as a decimal of any size. */
  BigDecimal magnification(Framing view) {
    return home.fittedTo(view.width, view.height).span.divide(view.span, new MathContext(3));
  }

  /**
   * Returns the recipe of a view.
   *
   * @param detail how many steps of detail the user has added; below 0, taken away
   */
  Recipe recipe(Framing view, int detail) {
    Recipe framed = framed(recipe, view);
    if (detailKey.isEmpty()) {
      return framed;
    }
    double atHome = Numbers.parse(recipe.value(detailKey));
    double value;
    if (isEscapeTime()) {
      double growth =
          (double) Location.usualIterations(view.span) / Location.usualIterations(home.span);
      value = Math.min(MAX_ITERATIONS, Math.ceil(Math.scalb(atHome * growth, detail)));
    } else if (POINT_KEYS.contains(detailKey)) {
      double growth = Math.max(1, Math.min(MAX_POINT_GROWTH, magnification(view).doubleValue()));
      value = Math.scalb(atHome * Math.floor(growth), 2 * detail);
      value = detailKey.equals("points") ? Math.ceil(value) : value;
    } else {
      value = Math.max(0, atHome + detail);
    }
    return framed.with(detailKey, Digits.exact(value));
  }

  /** Returns a recipe with the size and view of a framing. */
  Recipe framed(Recipe plain, Framing view) {
    Recipe sized =
        plain
            .with("width", Integer.toString(view.width))
            .with("height", Integer.toString(view.height));
    return isEscapeTime()
        ? withEdges(sized, "", "", "", "")
            .with("re", Digits.exact(view.centre.re))
            .with("im", Digits.exact(view.centre.im))
            .with("span", Digits.exact(view.span))
        : withEdges(sized, view.bounds());
  }

  /** Returns a recipe that draws a rectangle of the plane. */
  static Recipe withEdges(Recipe recipe, Bounds box) {
    return withEdges(
        recipe,
        Digits.exact(box.xmin),
        Digits.exact(box.xmax),
        Digits.exact(box.ymin),
        Digits.exact(box.ymax));
  }

  private static Recipe withEdges(
      Recipe recipe, String xmin, String xmax, String ymin, String ymax) {
    return recipe.with("xmin", xmin).with("xmax", xmax).with("ymin", ymin).with("ymax", ymax);
  }
}
