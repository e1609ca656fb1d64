package fractallab.escape.draw;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.escape.BoundaryDimension;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Point;
import fractallab.escape.Quantity;
import fractallab.escape.orbit.Connectivity;
import fractallab.escape.orbit.OrbitSource;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a view of a Mandelbrot or Julia set into the result that was asked for, with its row. */
public final class EscapePainter {
  /** The values of the key {@code result}. */
  public enum Result {
    VALUES,
    MASK,
    BOUNDARY,
    PICTURE
  }

  private static final double PREVIEW_WORK = 2e9;
  private static final int COARSEST_PREVIEW = 6;

  private final Result result;
  private final List<Quantity> quantities;
  private final int supersample;
  private final Method method;
  private final OrbitSource orbits;
  private final @Nullable Palette palette;

  public EscapePainter(
      Result result,
      @Nullable String channels,
      int supersample,
      Method method,
      OrbitSource orbits,
      @Nullable Palette palette) {
    if (channels != null && result != Result.VALUES) {
      throw Refusal.of("channels needs result=values, not %s.", Names.of(result));
    }
    this.result = result;
    this.quantities =
        Names.someConstants(Quantity.class, "channels", channels == null ? "count" : channels);
    this.supersample = supersample;
    this.method = method;
    this.orbits = orbits;
    this.palette = palette;
  }

  /** A lone image, which says why it is blank or is not calibrated in the plane's own numbers. */
  public PictureWithRow drawAlone(Location place, ExactView view, boolean preview, Job job) {
    PictureWithRow drawing = draw(place, view, preview, job);
    if (drawing.picture().isBlank()) {
      throw new Refusal(whyBlank(drawing.row().number("Inside")));
    } else if (drawing.row().number("Inside") == 1) {
      job.warn(whyBlank(1));
    }
    if (!view.isAbsolute()) {
      job.warn(
          "ImageJ's calibration cannot hold this view's position, so coordinates are offsets from"
              + " the centre along the image's axes, in the unit \"%s\".",
          view.unit());
    }
    return drawing;
  }

  private String whyBlank(double inside) {
    if (inside == 1) {
      return "No point of the view escapes; raise iterations, or change re, im and span.";
    }
    return result == Result.MASK
        ? "No pixel of the view is in the set; result=boundary shows its filaments and dust."
        : "Nothing of the set lies in the view; change re, im and span.";
  }

  /** One frame. */
  public PictureWithRow draw(Location place, ExactView view, boolean preview, Job job) {
    if (preview) {
      return sketch(place, view, job);
    }
    EscapeTime set = new EscapeTime(place, view, method, orbits, job);
    Picture picture = paint(set, supersample, job);
    Row row = set.summary();
    Point constant = place.formula().constant();
    if (constant != null) {
      row.put(
          "Connectivity", Names.of(Connectivity.of(constant, place.iterations(), job.nested())));
    }
    PictureWithRow drawing =
        new PictureWithRow(picture, row, BoundaryDimension.of(place.formula()));
    return result == Result.BOUNDARY
        ? drawing.showing(Shown.BOUNDARY)
        : drawing.showing(Shown.BOUNDARY, set::boundary);
  }

  /** A preview, with coarser pixels where a deep view would take long. */
  private PictureWithRow sketch(Location place, ExactView view, Job job) {
    double work = view.isDeep() ? (double) view.width() * view.height() * place.iterations() : 0;
    int factor = (int) Math.min(COARSEST_PREVIEW, 1 + Math.sqrt(work / PREVIEW_WORK));
    ExactView coarse = view.coarsened(factor);
    EscapeTime set = new EscapeTime(place, coarse, method, orbits, job);
    Picture picture = paint(set, view.isDeep() ? 1 : Math.min(2, supersample), job);
    if (factor > 1) {
      int[] few = picture.displayed();
      int[] pixels = new int[view.width() * view.height()];
      for (int i = 0; i < pixels.length; i++) {
        int row = i / view.width() * coarse.height() / view.height();
        pixels[i] = few[row * coarse.width() + i % view.width() * coarse.width() / view.width()];
      }
      picture = Picture.rgb(view.viewport(), pixels);
    }
    return new PictureWithRow(picture, set.summary(), null);
  }

  private Picture paint(EscapeTime set, int samples, Job job) {
    switch (result) {
      case MASK:
        return set.mask(samples, job);
      case BOUNDARY:
        return set.boundary(job);
      case PICTURE:
        return set.picture(samples, palette, job);
      default:
        return set.values(quantities, samples, palette, job);
    }
  }
}
