package fractallab.flame.draw;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.flame.Flame;
import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;

/** Turns a flame into the result that was asked for, with its row. */
public final class FlamePainter {
  /**
   * What is made of an exposure. Each part takes about a tenth of the time, so none is made idly.
   */
  public enum Product {
    /** Just the finished picture. */
    PICTURE,
    /** The channels, with the finished picture to follow if a host asks for it. */
    CHANNELS,
    /** Both at once, so that the frames of a stack need not keep their exposures. */
    BOTH
  }

  private static final double PREVIEW_POINTS = 4e6;

  private final Product product;
  private final long seed;
  private final boolean preview;

  public FlamePainter(Product product, long seed, boolean preview) {
    this.product = product;
    this.seed = seed;
    this.preview = preview;
  }

  /** Draws what the grid covers, with y down. */
  public PictureWithRow draw(Flame flame, Viewport grid, Job job) {
    int width = grid.width();
    Viewport view =
        new Viewport(width, grid.height(), grid.x(0), grid.bounds().ymin, grid.pixelSize(), false);
    double asked = flame.points(width, view.height());
    double points = preview ? Math.min(asked, PREVIEW_POINTS) : asked;
    Exposure exposure = Exposure.of(flame, view, points, seed, job.part(0, 0.85));
    if (exposure.isBlank()) {
      // What was left out of the flame is the likeliest cause, and a refusal shows no warnings.
      throw new Refusal(
          ("No visible point of the flame lies in the view; raise quality, or change xmin, xmax,"
                  + " ymin and ymax. "
                  + String.join(" ", job.warnings()))
              .trim());
    }
    Row row =
        new Row()
            .put("Xforms", flame.xformCount())
            .put("Points", (long) points)
            .put("PixelSize", view.pixelSize());
    Picture picture = picture(exposure, view, job.part(0.85, 1));
    PictureWithRow drawing = new PictureWithRow(picture, row, null);
    return product == Product.PICTURE
        ? drawing.showing(Shown.HITS, later -> Picture.ofHits(view, exposure.channels(later)[0]))
        : drawing.showing(Shown.HITS);
  }

  private Picture picture(Exposure exposure, Viewport view, Job job) {
    if (product == Product.PICTURE) {
      return Picture.rgb(view, exposure.picture(job));
    }
    float[][] planes = exposure.channels(job.part(0, 0.2));
    Picture values = Picture.ofColouredHits(view, planes[0], planes[1], planes[2], planes[3]);
    if (product == Product.CHANNELS) {
      return values.finishedAs(() -> exposure.picture(job.part(0.2, 1)));
    }
    return values.finishedAs(exposure.picture(job.part(0.2, 1))::clone);
  }
}
