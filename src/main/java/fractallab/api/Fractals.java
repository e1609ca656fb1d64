package fractallab.api;

import fractallab.escape.MandelbrotPreset;
import fractallab.flame.FlamePreset;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.read.PlainMaps;
import fractallab.inversion.CirclePreset;
import fractallab.inversion.StarPreset;
import fractallab.lsystem.GrammarPreset;
import fractallab.phantom.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Starts a drawing of each kind of fractal. A method returns a builder, on which further settings
 * can be made before {@link Drawing#draw} draws the image.
 *
 * <pre>{@code
 * Fractal gasket = Fractals.chaosGame(IfsPreset.SIERPINSKI).points(5e6).size(512, 512).draw();
 * Img<FloatType> hits = gasket.image();
 * }</pre>
 *
 * <p>Arguments are checked, and files are read, by {@code draw}, which throws a {@link
 * fractallab.core.Refusal} if one of them is wrong. Coordinates are the fractal's own, with y
 * pointing up; flames keep their file format's camera, in which it points down.
 */
public final class Fractals {
  private Fractals() {}

  /**
   * Starts the chaos game of an iterated function system (IFS). A point is moved again and again by
   * one of the system's maps, chosen at random, and each pixel counts how often the point lands in
   * it.
   *
   * @param preset a classic system
   * @return a builder
   */
  public static GameDrawing chaosGame(IfsPreset preset) {
    return new GameDrawing("chaos-game").set("preset", preset);
  }

  /**
   * Starts the chaos game of your own affine maps. These three give a Sierpinski triangle:
   *
   * <pre>{@code
   * Fractals.chaosGame(
   *     new double[] {0.5, 0, 0, 0.5, 0, 0},
   *     new double[] {0.5, 0, 0, 0.5, 0.5, 0},
   *     new double[] {0.5, 0, 0, 0.5, 0, 0.5}).draw();
   * }</pre>
   *
   * @param maps a row a b c d e f for each map x' = ax + by + e, y' = cx + dy + f, optionally
   *     followed by its probability or weight
   * @return a builder
   */
  public static GameDrawing chaosGame(double[]... maps) {
    return new GameDrawing("chaos-game").set("maps", PlainMaps.of(maps));
  }

  /**
   * Starts the chaos game of a system in a file.
   *
   * @param file a Fractint library, a table of coefficients, or another format that docs/ifs.md
   *     lists
   * @param entry the name of one of its systems, its number counted from 1, or {@code *} for a
   *     stack of them all
   * @return a builder
   */
  public static GameDrawing chaosGame(Path file, String entry) {
    return new GameDrawing("chaos-game").set("file", file).set("entry", entry);
  }

  /**
   * Starts the chaos game in a regular polygon of side 1, in which the point jumps towards a vertex
   * that is chosen at random. Three vertices and a fraction of 0.5 give a Sierpinski triangle.
   *
   * @param vertices the number of vertices, from 2 to 4096
   * @param fraction the share of the way to the vertex that each jump covers, from 0 to 2
   * @return a builder
   */
  public static GameDrawing polygonGame(int vertices, double fraction) {
    return new GameDrawing("polygon-game").set("vertices", vertices).set("fraction", fraction);
  }

  /**
   * Starts a cloud of points that are scattered over the unit square and then each moved by maps
   * that are chosen at random. Each pixel counts the points that end in it.
   *
   * @param preset a classic system
   * @param iterations how many maps each point takes; 0 leaves the points where they were scattered
   * @return a builder
   */
  public static GameDrawing pointCloud(IfsPreset preset, int iterations) {
    return new GameDrawing("point-cloud").set("preset", preset).set("iterations", iterations);
  }

  /**
   * Starts a time series of chaos games in which one system changes into another.
   *
   * @param from the system of the first frame
   * @param to the system of the last frame
   * @param frames the number of frames, at least 2
   * @return a builder
   */
  public static GameDrawing morph(IfsPreset from, IfsPreset to, int frames) {
    return new GameDrawing("ifs-morph")
        .set("preset", from)
        .set("topreset", to)
        .set("frames", frames);
  }

  /**
   * Starts the chaos game of the affine maps that take one triangle onto each of several others,
   * corner by corner.
   *
   * @param triangles each as x0 y0 x1 y1 x2 y2; the first stands for the whole, and each other for
   *     a copy of it
   * @return a builder
   */
  public static GameDrawing fromTriangles(double[]... triangles) {
    String figures =
        Arrays.stream(triangles)
            .map(corners -> "polygon " + Request.text(corners))
            .collect(Collectors.joining("\n"));
    return new GameDrawing("ifs-from-rois").set("rois", figures);
  }

  /**
   * Starts the deterministic drawing of an iterated function system, which replaces a shape by its
   * images under all maps, again and again.
   *
   * @param preset a classic system
   * @return a builder
   */
  public static IfsDrawing deterministic(IfsPreset preset) {
    return new IfsDrawing("deterministic-ifs").set("preset", preset);
  }

  /**
   * Starts the deterministic drawing of your own affine maps.
   *
   * @param maps a row a b c d e f for each map x' = ax + by + e, y' = cx + dy + f, optionally
   *     followed by its probability or weight
   * @return a builder
   */
  public static IfsDrawing deterministic(double[]... maps) {
    return new IfsDrawing("deterministic-ifs").set("maps", PlainMaps.of(maps));
  }

  /**
   * Draws the addresses of an attractor, with a row of facts for the system and for each map.
   *
   * @param preset a classic system
   * @return the image with its rows
   */
  public static Fractal report(IfsPreset preset) {
    return new IfsDrawing("ifs-report").set("preset", preset).draw();
  }

  /**
   * Starts a fractal flame: a chaos game whose maps are bent by nonlinear functions and carry
   * colours.
   *
   * @param preset one of the flames that come with Fractal Lab
   * @return a builder
   */
  public static FlameDrawing flame(FlamePreset preset) {
    return new FlameDrawing("flame").set("preset", preset);
  }

  /**
   * Starts a flame that flam3, Apophysis, Fractorium or JWildfire saved. What cannot be drawn of it
   * is listed in {@link Fractal#warnings}.
   *
   * @param file the flame file
   * @param entry the name of one of its flames, or its number counted from 1
   * @return a builder
   */
  public static FlameDrawing flame(Path file, String entry) {
    return new FlameDrawing("flame").set("file", file).set("entry", entry);
  }

  /**
   * Starts a drawing of the circles that arise when some circles are inverted in others, again and
   * again.
   *
   * @param preset a classic arrangement of circles
   * @return a builder
   */
  public static CircleDrawing circleInversion(CirclePreset preset) {
    return new CircleDrawing("circle-inversion").set("preset", preset);
  }

  /**
   * Starts a chaos game whose maps are inversions in circles and star-shaped polygons.
   *
   * @param preset a ready-made arrangement of such sets
   * @return a builder
   */
  public static GameDrawing starInversion(StarPreset preset) {
    return new GameDrawing("star-inversion").set("preset", preset);
  }

  /**
   * Starts an L-system, which rewrites a string of symbols by rules and draws the result with a
   * turtle.
   *
   * @param preset a classic system
   * @return a builder
   */
  public static LineDrawing lSystem(GrammarPreset preset) {
    return new LineDrawing("lsystem").set("preset", preset);
  }

  /**
   * Starts an L-system of your own. {@code F} draws a step, {@code +} and {@code -} turn, and
   * square brackets enclose a branch. This is Koch's snowflake:
   *
   * <pre>{@code
   * Fractals.lSystem("F++F++F", "F=F-F++F-F", 60).order(5).draw();
   * }</pre>
   *
   * @param axiom the string before any rewriting
   * @param rules the rules, separated by semicolons or line ends
   * @param angle the angle of a turn, in degrees
   * @return a builder
   */
  public static LineDrawing lSystem(String axiom, String rules, double angle) {
    return new LineDrawing("lsystem").set("axiom", axiom).set("rules", rules).set("angle", angle);
  }

  /**
   * Starts a graftal: a plant that is grown by rewriting digits, which are pieces of stem, and
   * brackets, which enclose branches.
   *
   * @param rules the rules, separated by semicolons or line ends, such as {@code 0=1[0]1[0]0; 1=11}
   * @return a builder
   */
  public static LineDrawing graftal(String rules) {
    return new LineDrawing("graftal").set("rules", rules);
  }

  /**
   * Starts a curve in which every segment is replaced, again and again, by a scaled and turned copy
   * of one polyline.
   *
   * @param generator the corners of that polyline, as x0 y0 x1 y1 and so on
   * @return a builder
   */
  public static LineDrawing curve(double... generator) {
    return new LineDrawing("curve").set("rois", "polyline " + Request.text(generator));
  }

  /**
   * Starts a height map that is made by random midpoint displacement.
   *
   * @param hurst the Hurst exponent H, from 0 (jagged) to 1 (smooth); the surface's dimension is
   *     near 3 − H
   * @return a builder
   */
  public static LandscapeDrawing landscape(double hurst) {
    return new LandscapeDrawing("landscape").set("hurst", hurst);
  }

  /**
   * Starts a view of the Mandelbrot set.
   *
   * @param preset a well-known place
   * @return a builder
   */
  public static EscapeDrawing mandelbrot(MandelbrotPreset preset) {
    return new EscapeDrawing("mandelbrot").set("preset", preset);
  }

  /**
   * Starts the view of the Mandelbrot set that another program saved.
   *
   * @param location a location file, such as one of Fractint or Kalles Fraktaler;
   *     docs/mandelbrot.md lists the formats
   * @return a builder
   */
  public static EscapeDrawing mandelbrot(Path location) {
    return new EscapeDrawing("mandelbrot").set("file", location);
  }

  /**
   * Starts a view of the Julia set of z ← z² + c.
   *
   * @param re the real part of the constant c
   * @param im the imaginary part of c
   * @return a builder
   */
  public static EscapeDrawing julia(double re, double im) {
    return new EscapeDrawing("julia").set("cre", re).set("cim", im);
  }

  /**
   * Starts a phantom: a test image of known dimension, against which a measurement can be checked.
   *
   * @param shape the kind of phantom
   * @return a builder
   */
  public static PhantomDrawing phantom(Shape shape) {
    return new PhantomDrawing("phantom").set("shape", shape);
  }
}
