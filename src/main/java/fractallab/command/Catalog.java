package fractallab.command;

import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Version;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The commands, in menu order. Classes are named as text so that a run loads only its own. Names
 * and labels never change, because users' macros hold them.
 */
public final class Catalog {
  private static final Catalog[] ALL = {
    new Catalog("chaos-game", "Chaos Game", "ChaosGame"),
    new Catalog("polygon-game", "Polygon Chaos Game", "PolygonChaosGame"),
    new Catalog("deterministic-ifs", "Deterministic IFS", "DeterministicIfs"),
    new Catalog("point-cloud", "IFS Point Cloud", "IfsPointCloud"),
    new Catalog("ifs-morph", "IFS Morph", "IfsMorph"),
    new Catalog("ifs-report", "IFS Report", "IfsReport"),
    new Catalog("ifs-from-rois", "IFS from ROIs", "IfsFromRois"),
    new Catalog("fit-ifs", "Fit IFS to Image", "FitIfs"),
    new Catalog("flame", "Fractal Flame", "FractalFlame"),
    new Catalog("circle-inversion", "Circle Inversion", "CircleInversion"),
    new Catalog("star-inversion", "Star Inversion", "StarInversion"),
    new Catalog("lsystem", "L-System", "LSystem"),
    new Catalog("graftal", "Graftal", "Graftal"),
    new Catalog("curve", "Fractal Curve", "FractalCurve"),
    new Catalog("landscape", "Fractal Landscape", "FractalLandscape"),
    new Catalog("mandelbrot", "Mandelbrot Set", "MandelbrotSet"),
    new Catalog("julia", "Julia Set", "JuliaSet"),
    new Catalog("phantom", "Fractal Phantom", "FractalPhantom"),
    new Catalog("box-count", "Box-Counting Analysis", "BoxCountingAnalysis"),
    new Catalog("study", "Fractal Study", "FractalStudy"),
    new Catalog("multifractal", "Multifractal Analysis", "MultifractalAnalysis"),
    new Catalog("lacunarity", "Lacunarity Analysis", "LacunarityAnalysis"),
    new Catalog("local-dimension", "Local Dimension Map", "LocalDimensionMap"),
    new Catalog("surface-dimension", "Surface Dimension", "SurfaceDimension"),
    new Catalog("validate", "Validate Measurement", "ValidateMeasurement"),
    new Catalog("regenerate", "Regenerate Fractal", "Regenerate"),
    new Catalog("zoom", "Zoom Fractal to Selection", "ZoomToSelection"),
    new Catalog("tone-map", "Tone Map Fractal", "ToneMap"),
  };

  private final String name;
  private final String label;
  private final String className;

  private Catalog(String name, String label, String simpleName) {
    this.name = name;
    this.label = label;
    this.className = "fractallab.command." + simpleName;
  }

  /** Every command. */
  public static List<Catalog> all() {
    return Collections.unmodifiableList(Arrays.asList(ALL));
  }

  /** The command with this shell name, or a refusal. */
  public static Catalog named(String name) {
    for (Catalog entry : ALL) {
      if (entry.name.equals(name)) {
        return entry;
      }
    }
    List<String> names = all().stream().map(Catalog::name).collect(Collectors.toList());
    throw Refusal.of("There is no command %s; %s", Refusal.quote(name), Names.hint(name, names));
  }

  /** Fractal Lab's version. */
  public static String version() {
    return Version.current();
  }

  static Catalog of(LabCommand command) {
    for (Catalog entry : ALL) {
      if (entry.className.equals(command.getClass().getName())) {
        return entry;
      }
    }
    throw new IllegalStateException(command.getClass() + " is not in the catalog");
  }

  /** The name in the shell and in recipes. */
  public String name() {
    return name;
  }

  /** The menu label. */
  public String label() {
    return label;
  }

  /** A command object with its defaults. */
  public LabCommand create() {
    try {
      LabCommand command =
          Class.forName(className).asSubclass(LabCommand.class).getConstructor().newInstance();
      // Settings note the defaults when they are first made, which must be now.
      command.settings();
      return command;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
