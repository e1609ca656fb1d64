package fractallab.inversion.star;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.render.LogToneMap;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import org.jspecify.annotations.Nullable;

/** Turns a game of star inversions into the result that was asked for, with its row. */
public final class StarPainter {
  /** The values of the key {@code result}. */
  public enum Result {
    DENSITY,
    PICTURE,
    MASK
  }

  private static final long PREVIEW_POINTS = 2_000_000;

  private final Result result;
  private final double gamma;
  private final @Nullable Palette palette;
  private final boolean preview;

  /** A palette takes the place of the sets' own colours. */
  public StarPainter(Result result, double gamma, @Nullable Palette palette, boolean preview) {
    this.result = result;
    this.gamma = gamma;
    this.palette = palette;
    this.preview = preview;
  }

  public PictureWithRow draw(
      StarGame game, long points, long seed, Viewport view, Blend blend, Job job) {
    long count = preview ? Math.min(points, PREVIEW_POINTS) : points;
    StarGame.Hits hits = game.play(count, seed, view, blend, job);
    if (hits.restarts() > 0) {
      job.warn(
          "Where the sets overlap, some orbits had no legal move and started again; Restarts counts them.");
    }
    Row row = new Row().put("Points", points).put("Restarts", hits.restarts());
    PictureWithRow drawing = new PictureWithRow(picture(hits, view), row, game.theory());
    return result == Result.DENSITY
        ? drawing.showing(Shown.HITS)
        : drawing.showing(Shown.HITS, later -> Picture.ofHits(view, hits.density()));
  }

  private Picture picture(StarGame.Hits hits, Viewport view) {
    switch (result) {
      case MASK:
        return Picture.mask(view, hits.density().clone());
      case PICTURE:
        return Picture.rgb(view, toned(hits));
      default:
        Picture values =
            Picture.ofColouredHits(
                view, hits.density(), hits.colour(0), hits.colour(1), hits.colour(2));
        // A preview shows what ImageJ will: the density through its LUT.
        return preview ? values : values.finishedAs(() -> toned(hits));
    }
  }

  private int[] toned(StarGame.Hits hits) {
    LogToneMap map = new LogToneMap(hits.density(), gamma);
    return palette == null
        ? map.picture(hits.colour(0), hits.colour(1), hits.colour(2))
        : map.picture(palette);
  }
}
