package fractallab.interactive;

import fractallab.command.DrawnImage;
import fractallab.command.FitIfs;
import fractallab.command.Recipes;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.flame.Flame;
import fractallab.flame.read.IfsFlames;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.Probabilities;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An iterated function system as the editor holds it. It never changes; edits return a copy. */
final class Design {
  /** The most maps that can be told apart and edited by hand. */
  static final int MAX_MAPS = 256;

  /** A flat attractor gets a frame that is at least this share of its length across. */
  private static final double LEAST_SHAPE = 0.2;

  /** The corners, in the frame, of the half-size copies that Add offers in turn. */
  private static final double[][] FREE_PLACES = {
    {0, 0}, {0.5, 0}, {0, 0.5}, {0.5, 0.5}, {0.25, 0.25}
  };

  final String name;

  /** The rectangle that stands for the whole. Each map is shown as its image of this. */
  final Bounds frame;

  /** Whether the probabilities follow the areas of the maps' frames. */
  final boolean byArea;

  private final List<Part> parts;

  Design(String name, Bounds frame, List<Part> parts, boolean byArea) {
    if (parts.size() > MAX_MAPS) {
      throw Refusal.of("The editor holds at most %d maps, not %d.", MAX_MAPS, parts.size());
    } else if (!byArea && parts.stream().allMatch(part -> part.weight == 0)) {
      throw new Refusal("At least one map needs a probability above 0.");
    }
    this.name = name;
    this.frame = frame;
    this.parts = new ArrayList<>(parts);
    this.byArea = byArea;
  }

  /** Returns the start of a new system: one half-size copy of the unit square. */
  static Design blank() {
    Part half = new Part(new Affine2(0.5, 0, 0, 0.5, 0, 0), 1, "");
    return new Design("untitled", new Bounds(0, 1, 0, 1), Collections.singletonList(half), true);
  }

  /** Returns a system framed by the box around its attractor, or refuses one that is 3D. */
  static Design of(String name, Ifs system) {
    List<Affine2> maps = system.requirePlane("This window").maps();
    double[] given = system.probabilities();
    double[] areas = Probabilities.DETERMINANT.applyTo(system).probabilities();
    List<Part> parts = new ArrayList<>();
    boolean byArea = true;
    for (int i = 0; i < given.length; i++) {
      parts.add(new Part(maps.get(i), given[i], ""));
      byArea &= Math.abs(given[i] - areas[i]) < 1e-9;
    }
    return new Design(name, frameOf(system), parts, byArea);
  }

  /**
   * Returns the system that one of our images was drawn from or shows the fit of, or null if there
   * is none.
   */
  static @Nullable Design drawnIn(InputImage image) {
    String fitted = image.property(FitIfs.SYSTEM);
    if (fitted.isEmpty() && !Recipe.isIn(image.info())) {
      return null;
    }
    Job job = Job.silent(1);
    Recipe recipe =
        fitted.isEmpty()
            ? new DrawnImage(image, () -> false, job).recipeOnDisplay(image)
            : Recipes.of("chaos-game", "maps", fitted);
    Ifs system = Recipes.system(recipe, job);
    if (system == null) {
      return null;
    }
    Design design = of(image.label(), system);
    String[] lists =
        Arrays.stream(recipe.value("variations").split("[;\n]", -1))
            .filter(list -> !list.trim().isEmpty())
            .toArray(String[]::new);
    for (int i = 0; i < design.size() && lists.length > 0; i++) {
      design = design.withVariations(i, lists[i % lists.length]);
    }
    return design;
  }

  private static Bounds frameOf(Ifs system) {
    Bounds box;
    try {
      box = Extent.of(system, Job.silent(1)).bounds();
    } catch (Refusal diverges) {
      // Such a system is opened all the same, to be mended.
      box = new Bounds(0, 1, 0, 1);
    }
    double side = Math.max(box.width(), box.height());
    double reach = Math.max(Math.abs(box.xmin), Math.abs(box.ymin));
    double least = side > 1e-9 * reach && side > 1e-100 ? LEAST_SHAPE * side : Math.max(1, reach);
    return box.including(box.xmin + least, box.ymin + least);
  }

  int size() {
    return parts.size();
  }

  Affine2 map(int index) {
    return parts.get(index).map;
  }

  /** Returns a map's variations as Fractal Flame takes them; the empty string if it has none. */
  String variations(int index) {
    return parts.get(index).variations;
  }

  boolean isFlame() {
    return parts.stream().anyMatch(part -> !part.variations.isEmpty());
  }

  /** Returns the map from the unit square to the frame of the whole. */
  Affine2 whole() {
    return new Affine2(frame.width(), 0, 0, frame.height(), frame.xmin, frame.ymin);
  }

  /** Returns the parallelogram that a map makes of the frame, from its first corner. */
  Figure outline(int index) {
    return Figure.rectangle(frame).mapped(map(index));
  }

  Ifs system() {
    List<Affine2> maps = parts.stream().map(part -> part.map).collect(Collectors.toList());
    double[] weights = parts.stream().mapToDouble(part -> byArea ? 1 : part.weight).toArray();
    return (byArea ? Probabilities.DETERMINANT : Probabilities.GIVEN)
        .applyTo(Ifs.of(maps, weights));
  }

  /** Returns a map's row of the table: a, b, c, d, e, f and p. */
  List<double[]> rows() {
    return system().rows();
  }

  /** Returns a row of numbers as text that loses no digit. */
  static String text(double[] row) {
    return Arrays.stream(row).mapToObj(Digits::exact).collect(Collectors.joining(" "));
  }

  /** Returns the recipe that draws this: Chaos Game's or, with variations, Fractal Flame's. */
  Recipe recipe() {
    String maps = rows().stream().map(Design::text).collect(Collectors.joining("; "));
    if (!isFlame()) {
      return Recipes.of("chaos-game", "maps", maps, "title", name);
    }
    return Recipes.of(
        "flame", "maps", maps, "variations", allVariations(), "result", "picture", "title", name);
  }

  /** Returns the flame of these maps and variations, or refuses a variation that is unknown. */
  Flame flame(Job job) {
    return IfsFlames.of(system().maps(), system().probabilities(), allVariations(), job);
  }

  private String allVariations() {
    return parts.stream()
        .map(part -> part.variations.isEmpty() ? "linear" : part.variations)
        .collect(Collectors.joining("; "));
  }

  Design withMap(int index, Affine2 map) {
    if (!Arrays.stream(map.coefficients()).allMatch(value -> Math.abs(value) <= 1e100)) {
      throw new Refusal("A map's numbers must be within ±1e100.");
    }
    Part old = parts.get(index);
    return with(index, new Part(map, old.weight, old.variations));
  }

  Design withVariations(int index, String typed) {
    String list = typed.trim();
    if (list.matches("(?s).*[;\\p{Cntrl}].*")) {
      throw new Refusal("A map takes one list of variations, such as linear=0.7 swirl=0.3.");
    }
    Part old = parts.get(index);
    return with(index, new Part(old.map, old.weight, list.matches("linear(=1)?") ? "" : list));
  }

  /** Returns this with one probability set. The others share the rest as they did before. */
  Design withProbability(int index, double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new Refusal("A probability must be from 0 to 1.");
    }
    double[] old = system().probabilities();
    double rest = IntStream.range(0, size()).filter(i -> i != index).mapToDouble(i -> old[i]).sum();
    List<Part> weighed = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      double share = rest > 0 ? old[i] / rest : 1.0 / (size() - 1);
      weighed.add(
          new Part(map(i), i == index ? probability : (1 - probability) * share, variations(i)));
    }
    return new Design(name, frame, weighed, false);
  }

  /** Returns this with probabilities that follow the areas, or that stay as they are now. */
  Design withProbabilitiesByArea(boolean follow) {
    return follow
        ? new Design(name, frame, parts, true)
        : withProbability(0, system().probabilities()[0]);
  }

  /** Returns this with a half-size copy of the frame added, in a place that no other has. */
  Design withNewMap() {
    Affine2 map = Affine2.IDENTITY;
    for (double[] corner : FREE_PLACES) {
      double e = frame.xmin / 2 + corner[0] * frame.width();
      double f = frame.ymin / 2 + corner[1] * frame.height();
      Affine2 half = new Affine2(0.5, 0, 0, 0.5, e, f);
      map = half;
      if (parts.stream().noneMatch(part -> coversMiddle(part.map, half))) {
        break;
      }
    }
    return plus(new Part(map, meanWeight(), ""));
  }

  /** Returns this with a copy of a map added, shifted a little so that both can be seen. */
  Design withCopyOf(int index) {
    Part old = parts.get(index);
    Affine2 shift = new Affine2(1, 0, 0, 1, frame.width() / 12, frame.height() / 12);
    return plus(new Part(shift.after(old.map), old.weight, old.variations));
  }

  Design without(int index) {
    if (size() == 1) {
      throw new Refusal("A system needs at least one map.");
    }
    List<Part> rest = new ArrayList<>(parts);
    rest.remove(index);
    return new Design(name, frame, rest, byArea);
  }

  /** Returns this with a map mirrored left to right within its own frame. */
  Design withMirrored(int index) {
    return withMap(index, map(index).after(new Affine2(-1, 0, 0, 1, frame.xmin + frame.xmax, 0)));
  }

  Design withFrame(Bounds other) {
    return new Design(name, other, parts, byArea);
  }

  private boolean coversMiddle(Affine2 map, Affine2 other) {
    Point2D middle = ScreenGraphics.apply(other.after(whole()), 0.5, 0.5);
    Point2D within =
        ScreenGraphics.apply(map.after(whole()).inverse(), middle.getX(), middle.getY());
    return Math.abs(within.getX() - 0.5) < 0.49 && Math.abs(within.getY() - 0.5) < 0.49;
  }

  private double meanWeight() {
    return parts.stream().mapToDouble(part -> part.weight).average().orElse(1);
  }

  private Design plus(Part part) {
    List<Part> more = new ArrayList<>(parts);
    more.add(part);
    return new Design(name, frame, more, byArea);
  }

  private Design with(int index, Part part) {
    List<Part> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Design(name, frame, changed, byArea);
  }

  /** One map with its weight and its variations. */
  static final class Part {
    final Affine2 map;
    final double weight;
    final String variations;

    Part(Affine2 map, double weight, String variations) {
      this.map = map;
      this.weight = weight;
      this.variations = variations;
    }
  }
}
