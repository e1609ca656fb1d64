package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.ifs.Dimension;
import fractallab.ifs.Ifs;
import fractallab.render.Channel;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns what was computed of a system into a picture with its summary row. */
public final class IfsPainter {
  public static final String POINTS_HELP =
      "How many points are plotted, in the view or outside it.";
  public static final String RESULT_HELP =
      "density: hits per pixel. mask: 8-bit, 255 where a point fell. per-map: a density channel for"
          + " each map, by the map applied last.";

  private static final long PREVIEW_POINTS = 5_000_000;

  /** What a chaos game gives. */
  public enum GameResult {
    DENSITY,
    MASK,
    PER_MAP
  }

  /** What a method that does not tell the maps apart gives. */
  public enum PlainResult {
    DENSITY,
    MASK
  }

  private final Ifs system;
  private final Canvas canvas;
  private final NamedPalette colours;

  public IfsPainter(Ifs system, Canvas canvas, NamedPalette colours) {
    this.system = system;
    this.canvas = canvas;
    this.colours = colours;
  }

  /** The points to plot: fewer in a preview. */
  public static long affordable(long points, boolean preview) {
    return preview ? Math.min(points, PREVIEW_POINTS) : points;
  }

  public static float greatest(float[] values) {
    float greatest = 0;
    for (float value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  /** Plays a game of the system; {@code result} names a {@link GameResult}. */
  public PictureWithRow play(Game game, long points, String result, Job job) {
    GameResult kind = Names.constant(GameResult.class, result);
    float[][] hits = game.play(points, canvas, kind == GameResult.PER_MAP, job);
    Row row = new Row().put("Points", points);
    if (kind == GameResult.PER_MAP) {
      return drawing(perMap(hits), row, true, job).showing(Shown.HITS).inAllChannels();
    }
    return hits(hits, kind == GameResult.MASK, row, true, job);
  }

  /** Counts of random points, or the mask of them. */
  public PictureWithRow hits(float[][] counts, boolean mask, Row own, boolean isMeasure, Job job) {
    if (!mask) {
      return drawing(picture("density", counts, false), own, isMeasure, job).showing(Shown.HITS);
    }
    Limits.requireImage(canvas.view().width(), canvas.view().height(), 4.0 * counts.length);
    float[][] copy = Arrays.stream(counts).map(float[]::clone).toArray(float[][]::new);
    return drawing(picture("density", copy, true), own, isMeasure, job)
        .showing(Shown.HITS, later -> picture("density", counts, false));
  }

  /** Hits or mass as a channel, or as a mask. */
  public Picture picture(String name, float[][] slices, boolean mask) {
    return mask
        ? Picture.mask(canvas.view(), slices).startingAtZ(canvas.zmin())
        : picture(Arrays.asList(density(name, slices)));
  }

  /** The measure under the channel of its notes, which is the one shown. */
  public Picture noted(InvariantMeasure measure, Channel notes) {
    return picture(Arrays.asList(density("measure", measure.masses()).hidden(), notes));
  }

  /** The invariant measure; with {@code depth}, under the surface that the viewer sees. */
  public PictureWithRow measure(int subpixels, boolean depth, boolean mask, Job job) {
    InvariantMeasure measure =
        depth
            ? InvariantMeasure.withDepth(system, canvas, subpixels, job)
            : InvariantMeasure.of(system, canvas, subpixels, job);
    Picture picture =
        depth ? noted(measure, depth(measure.notes())) : picture("measure", measure.masses(), mask);
    return drawing(picture, new Row().put("Pieces", measure.grains()), true, job);
  }

  /** The copies after so many rounds, whose values these are. */
  public PictureWithRow stage(Channel values, boolean mask, Copies copies, int round, Job job) {
    Viewport view = canvas.view();
    Picture picture = mask ? Picture.mask(view, values.slice(0)) : Picture.of(view, values);
    Row row = new Row().put("Iterations", round).put("Copies", copies.count(round));
    return drawing(picture, row, false, job)
        .madeOf("Copies", copies.largest(round) / view.pixelSize(), "iterations");
  }

  /** Depths from dark at the back to bright at the front. */
  private Channel depth(float[][] slices) {
    return Channel.linear("depth", 0, greatest(slices[0]), slices).withPalette(colours.palette());
  }

  private Picture picture(List<Channel> channels) {
    return Picture.of(canvas.view(), channels).startingAtZ(canvas.zmin());
  }

  private Channel density(String name, float[][] slices) {
    return Channel.density(name, slices).withPalette(colours.palette());
  }

  /**
   * A picture with the columns {@code Maps}, the command's own, and the theory's.
   *
   * @param isMeasure whether the values follow the invariant measure, whose spectrum is then known
   */
  public PictureWithRow drawing(Picture picture, Row own, boolean isMeasure, Job job) {
    Dimension dimension = Dimension.of(system, job);
    Row row = new Row().put("Maps", system.size()).putAll(own);
    if (system.dimensions() == 3 && !canvas.isVolume()) {
      return new PictureWithRow(picture, row, dimension.ofProjection());
    }
    PictureWithRow drawing = new PictureWithRow(picture, row, dimension.theory());
    if (isMeasure && picture.kind() != Picture.Kind.MASK) {
      row.putAll(dimension.spectrumColumns());
    }
    return drawing;
  }

  private Picture perMap(float[][] hits) {
    List<Channel> channels = new ArrayList<>();
    for (int map = 0; map < system.size(); map++) {
      float[][] slices = Arrays.copyOfRange(hits, map * canvas.depth(), (map + 1) * canvas.depth());
      Palette hue = Palette.through(0, Palette.distinctColour(map));
      channels.add(Channel.density("map " + (map + 1), slices).withPalette(hue));
    }
    return picture(channels);
  }
}
