package fractallab.command;

import fractallab.core.Content;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.subdivision.HeightMap;
import fractallab.subdivision.Patch;
import fractallab.subdivision.Relief;
import fractallab.subdivision.Terrain;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fractal Landscape: a height map by midpoint subdivision of triangles. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Makes terrain by splitting triangles in four and moving each new corner up or down at"
            + " random. A pixel's value is its height, in the units of x and y.")
public final class FractalLandscape extends Generator {
  private static final int SIDE = 1025;

  /** A mesh four pixels to an edge keeps the file to a few megabytes at the usual size. */
  private static final int MESH_LEVELS_FEWER = 2;

  enum Result {
    HEIGHT,
    PICTURE
  }

  @Parameter(
      label = "Roughness H (0 jagged, 1 smooth)",
      description =
          "The Hurst exponent: displacements shrink by 2^-H a level, for a dimension near 3 - H.",
      min = "0",
      max = "1",
      persist = false)
  private double hurst = 0.75;

  @Parameter(
      label = "Amplitude (units)",
      description = "The typical difference in height between points one unit apart.",
      min = "1e-12",
      max = "1e12",
      persist = false)
  private double amplitude = 0.25;

  @Parameter(
      label = "Shape",
      description = "rectangle fills the image. triangle is one patch, with NaN outside it.",
      persist = false)
  @Key(choices = Patch.class)
  private String shape = "rectangle";

  @Parameter(
      label = "Levels",
      description =
          "How many times the triangles are split; by default until they are well below a pixel."
              + " More levels refine the same terrain.",
      min = "0",
      max = "40",
      required = false,
      persist = false)
  private @Nullable Integer levels;

  @Parameter(
      label = "Stack of all levels",
      description = "Draws each level from 0.",
      persist = false)
  private boolean stages;

  @Parameter(
      label = "Result",
      description = "height: 32-bit heights. picture: an RGB relief map, lit from the north-west.",
      persist = false)
  @Key(choices = Result.class)
  private String result = "height";

  @Parameter(
      label = "Sea level (units)",
      description =
          "What lies below is coloured as water; no height changes. By default 30% is flooded.",
      min = "-1e15",
      max = "1e15",
      required = false,
      persist = false)
  private @Nullable Double sea;

  @Parameter(
      label = "Save the mesh as OBJ",
      description =
          "A file for the triangles in the view, with z for height. Unless levels is given, an edge"
              + " is about four pixels long.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.NEW_FILE)
  private @Nullable File obj;

  /** For SciJava. */
  public FractalLandscape() {}

  @Override
  public List<String> exportFormats() {
    return Collections.singletonList("obj");
  }

  @Override
  Plan plan(Job job) {
    Patch patch = Names.constant(Patch.class, shape);
    int[] size = size(SIDE, SIDE);
    boolean showsMesh = levels != null || stages;
    Viewport view =
        view(
            showsMesh ? patch.viewOfCorners(size[0], size[1]) : patch.usualView(size[0], size[1]),
            SIDE,
            SIDE);
    Terrain terrain = new Terrain(patch, hurst, amplitude, seed());
    double seaLevel = sea == null ? terrain.usualSea(job) : sea;
    inputs().pin("sea", Digits.exact(seaLevel));
    int ofPixels = Terrain.levelOfPixels(view);
    int last = levels != null ? levels : stages ? ofPixels : terrain.levelOfLimit(view);
    int first = stages ? 0 : last;
    List<String> labels = new ArrayList<>();
    for (int level = first; level <= last; level++) {
      labels.add(stages ? "level " + level : "landscape");
    }
    // A stack has one display range and LUT, which the last level sets.
    HeightMap finest = stages ? terrain.heights(view, last, job) : null;
    int meshLevel = levels == null ? Math.max(0, ofPixels - MESH_LEVELS_FEWER) : last;
    Content mesh = terrain.mesh(view, meshLevel, job);
    return Plan.series(
            "landscape",
            Plan.Kind.STAGES,
            labels,
            (frame, frameJob) -> draw(terrain, seaLevel, view, first + frame, finest, frameJob))
        .exportEach(
            "obj",
            obj,
            frame -> first + frame < meshLevel ? terrain.mesh(view, first + frame, job) : mesh);
  }

  private PictureWithRow draw(
      Terrain terrain,
      double seaLevel,
      Viewport view,
      int level,
      @Nullable HeightMap finest,
      Job job) {
    boolean shaded = Names.constant(Result.class, result) == Result.PICTURE;
    Limits.requireImage(view.width(), view.height(), shaded ? 24 : 4);
    HeightMap map = terrain.heights(view, level, job.part(0, shaded ? 0.5 : 1));
    Relief relief = new Relief(terrain, seaLevel, finest == null ? map : finest);
    Picture heights = Picture.of(view, relief.channel(map, palette() == null));
    Picture picture =
        shaded ? Picture.rgb(view, relief.shaded(map, palette(), job.part(0.5, 1))) : heights;
    Row row =
        new Row()
            .put("Levels", level)
            .put("H", hurst)
            .put("Lowest", map.lowest())
            .put("Highest", map.highest())
            .put("Sea", seaLevel);
    PictureWithRow drawing = new PictureWithRow(picture, row, terrain.theory());
    return shaded
        ? drawing.showing(Shown.HEIGHTS, later -> heights)
        : drawing.showing(Shown.HEIGHTS);
  }
}
