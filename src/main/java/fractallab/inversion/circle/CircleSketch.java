package fractallab.inversion.circle;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.render.Svg;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link Packing}. A pixel keeps the greatest share that one circle covers of it. Bands of
 * rows are drawn in parallel, each finding only its own circles, so threads need no memory.
 */
public final class CircleSketch {
  /** The colour that courses give the inversion circles. */
  public static final int BLUE = 0x3D7BFF;

  /** The colour that courses give the start circles. */
  public static final int GREEN = 0x22C83C;

  /** The colour that courses give the circles that are made. */
  public static final int RED = 0xFF3226;

  private static final int BAND = 64;
  private static final long MAX_SVG_CIRCLES = 5_000_000;

  private final Packing packing;
  private final Viewport view;
  private final double thickness;

  /** Strokes are so many pixels wide. */
  public CircleSketch(Packing packing, double thickness) {
    this.packing = packing;
    this.view = packing.view();
    this.thickness = thickness;
  }

  /** The coverage, from 0 to 1, of the circles up to and with a round. */
  public float[] coverage(int lastRound, Job job) {
    return draw(packing.images(), 0, lastRound, null, job);
  }

  /** 1 where a circle covers enough of a pixel for its outline to be unbroken, and 0 elsewhere. */
  public float[] outlines(int lastRound, Job job) {
    float[] cover = coverage(lastRound, job);
    for (int i = 0; i < cover.length; i++) {
      cover[i] = cover[i] >= enough() ? 1 : 0;
    }
    return cover;
  }

  /** The coverage of the inversion circles. */
  public float[] inversionCircles(Job job) {
    List<Circle> mirrors = packing.arrangement().mirrors();
    return draw(
        (last, window, same, visitor) -> mirrors.forEach(m -> visitor.accept(m, 0)),
        0,
        0,
        null,
        job);
  }

  /** On the outlines, the round of the circle that covers most of the pixel; elsewhere 0. */
  public float[] generations(int lastRound, Job job) {
    float[] rounds = plane();
    float[] cover = draw(packing.images(), 0, lastRound, rounds, job);
    for (int i = 0; i < cover.length; i++) {
      rounds[i] = cover[i] >= enough() ? rounds[i] : 0;
    }
    return rounds;
  }

  /** The picture in 0xRRGGBB: inversion circles blue, made circles red, start circles green. */
  public int[] picture(int lastRound, Job job) {
    Limits.requireImage(view.width(), view.height(), 4 * Float.BYTES);
    int[] pixels = new int[view.width() * view.height()];
    paint(pixels, inversionCircles(job.part(0, 0.05)), BLUE);
    paint(pixels, draw(packing.images(), 1, lastRound, null, job.part(0.05, 0.95)), RED);
    paint(pixels, coverage(0, job.part(0.95, 1)), GREEN);
    return pixels;
  }

  /** Refuses an SVG file that no viewer could open. */
  public void requireRoomForSvg() {
    long circles = packing.circles(packing.lastRound());
    if (circles > MAX_SVG_CIRCLES) {
      throw Refusal.of(
          "An svg of %d circles is over the limit of %d; give fewer iterations, or raise minradius.",
          circles, MAX_SVG_CIRCLES);
    }
  }

  /** All rounds as SVG, in the same colours on no background. */
  public Content svg(String title, boolean withInversionCircles, Job job) {
    return svg(title, withInversionCircles, packing.lastRound(), job);
  }

  /** The same with the circles up to a round. */
  public Content svg(String title, boolean withInversionCircles, int lastRound, Job job) {
    return Svg.of(
        view,
        title,
        svg -> {
          requireRoomForSvg();
          if (withInversionCircles) {
            svg.stroke(BLUE, thickness);
            packing.arrangement().mirrors().forEach(mirror -> add(mirror, svg));
          }
          packing
              .images()
              .visit(
                  lastRound,
                  window(0, view.height()),
                  job,
                  (circle, round) -> {
                    svg.stroke(round == 0 ? GREEN : RED, thickness);
                    add(circle, svg);
                  });
        });
  }

  /**
   * A stroke along the border of two pixels gives each half of its width; this is a little less.
   */
  private double enough() {
    return 0.4 * Math.min(1, thickness);
  }

  private void add(Circle circle, Svg svg) {
    if (!circle.isLine()) {
      svg.circle(circle.x, circle.y, circle.radius);
      return;
    }
    double x = view.x(view.width() / 2.0);
    double y = view.y(view.height() / 2.0);
    double height = circle.heightOf(x, y);
    x -= height * circle.normalX;
    y -= height * circle.normalY;
    double reach = (view.width() + view.height() + thickness) * view.pixelSize();
    double dx = reach * circle.normalY;
    double dy = -reach * circle.normalX;
    svg.line(x - dx, y - dy, x + dx, y + dy);
  }

  private float[] draw(
      CircleOrbit images, int firstRound, int lastRound, float @Nullable [] rounds, Job job) {
    float[] cover = plane();
    job.forEach(
        (view.height() + BAND - 1) / BAND,
        band -> {
          int from = (int) band * BAND;
          int to = Math.min(view.height(), from + BAND);
          Pen pen = new Pen(cover, rounds);
          CircleStrokes rings = new CircleStrokes(view, from, to, thickness, pen);
          images.visit(
              lastRound,
              window(from, to),
              job,
              (circle, round) -> {
                if (round >= firstRound) {
                  pen.round = round;
                  rings.stroke(circle);
                }
              });
        });
    return cover;
  }

  /** Where a circle must pass for its stroke to touch these rows. */
  private Bounds window(int firstRow, int endRow) {
    return Bounds.EMPTY
        .including(view.x(0), view.y(firstRow))
        .including(view.x(view.width()), view.y(endRow))
        .grown((thickness / 2 + 0.5) * view.pixelSize());
  }

  private float[] plane() {
    Limits.requireImage(view.width(), view.height(), Float.BYTES);
    return new float[view.width() * view.height()];
  }

  private static void paint(int[] pixels, float[] cover, int colour) {
    for (int i = 0; i < pixels.length; i++) {
      for (int shift = 0; cover[i] > 0 && shift <= 16; shift += 8) {
        int below = pixels[i] >> shift & 255;
        pixels[i] += Math.round(cover[i] * ((colour >> shift & 255) - below)) << shift;
      }
    }
  }

  private static final class Pen implements CircleStrokes.Ink {
    private final float[] cover;
    private final float @Nullable [] rounds;
    int round;

    Pen(float[] cover, float @Nullable [] rounds) {
      this.cover = cover;
      this.rounds = rounds;
    }

    @Override
    public void cover(int pixel, float share) {
      if (share > cover[pixel]) {
        cover[pixel] = share;
        if (rounds != null) {
          rounds[pixel] = round;
        }
      }
    }
  }
}
