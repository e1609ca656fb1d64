package fractallab.flame.draw;

import static fractallab.flame.draw.HitGrid.PARTS;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.Look;
import fractallab.geometry.Affine2;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import java.util.List;

/**
 * Hits with their colours, from which come both the raw channels and the finished picture. Memory
 * is 16 bytes a cell, about 36 a pixel and at most 32 MB a thread, whatever the number of points.
 */
public final class Exposure {
  /** The most points in one exposure: about a day's work. */
  private static final double MAX_POINTS = 1e13;

  /**
   * An orbit plots this many points before it starts afresh, as in flam3, whose dust depends on it.
   */
  private static final int ORBIT_LENGTH = 10_000;

  private static final int MIN_ORBITS = 128;
  private static final int MAX_ORBITS = 1280;
  private static final int CHUNKS_TOGETHER = 8;
  private static final int BYTES_PER_PIXEL = 36;

  private final HitGrid cells;
  private final Look look;
  private final FilterKernels footprints;
  private final int margin;
  private final double densityPerHit;

  private Exposure(
      HitGrid cells, Look look, FilterKernels footprints, int margin, double perPixelHit) {
    this.cells = cells;
    this.look = look;
    this.footprints = footprints;
    this.margin = margin;
    this.densityPerHit = perPixelHit * look.supersample() * look.supersample();
  }

  /** Plots so many points of a flame, in a view in its camera's coordinates. */
  public static Exposure of(Flame flame, Viewport view, double points, long seed, Job job) {
    Look look = flame.look();
    FilterKernels footprints = new FilterKernels(look);
    int side = look.supersample();
    // Points just outside the view still light the pixels at its edge.
    int margin = footprints.reach();
    requireRoom(view, look, footprints, FlameHistogram.BYTES_PER_CELL, job);
    if (!(points <= MAX_POINTS)) {
      throw Refusal.of(
          "quality, zoom, width and height ask for %.1e points; the limit is 1e13.", points);
    }
    FlameHistogram histogram =
        new FlameHistogram(
            (view.width() + 2 * margin) * side, (view.height() + 2 * margin) * side, flame);
    Affine2 toCells =
        new Affine2(side, 0, 0, side, side * margin, side * margin)
            .after(view.toPixels())
            .after(flame.camera().turn());
    plot(flame, histogram, toCells, (long) points, seed, job);
    double perPixelHit = 1 / (points * view.pixelSize() * view.pixelSize());
    return new Exposure(histogram, look, footprints, margin, perPixelHit);
  }

  /**
   * Hits that were counted before.
   *
   * @param channels as from {@link #channels}
   * @param densityPerHit one hit in a pixel, as a share of all points per unit of area
   */
  public static Exposure ofChannels(
      float[][] channels, Viewport view, double densityPerHit, Look look, Job job) {
    Look byPixel = look.with(Control.SUPERSAMPLE, 1);
    FilterKernels footprints = new FilterKernels(byPixel);
    requireRoom(view, byPixel, footprints, 0, job);
    HitGrid cells =
        new HitGrid() {
          @Override
          public int width() {
            return view.width();
          }

          @Override
          public int height() {
            return view.height();
          }

          @Override
          public void read(int row, float[] values) {
            for (int i = 0, pixel = row * view.width(); i < values.length; i += PARTS, pixel++) {
              values[i] = Float.isFinite(channels[0][pixel]) ? channels[0][pixel] : 0;
              for (int part = 1; part < PARTS; part++) {
                values[i + part] = values[i] * channels[part][pixel];
              }
            }
          }
        };
    return new Exposure(cells, byPixel, footprints, 0, densityPerHit);
  }

  /** Each pixel's hits, weighted by opacity, and their mean red, green and blue from 0 to 1. */
  public float[][] channels(Job job) {
    int side = look.supersample();
    int width = cells.width() / side - 2 * margin;
    int height = cells.height() / side - 2 * margin;
    float[][] channels = new float[PARTS][width * height];
    job.forEach(
        height,
        () -> new float[2][PARTS * cells.width()],
        (rows, y) -> {
          Arrays.fill(rows[1], 0);
          for (int j = 0; j < side; j++) {
            cells.read(((int) y + margin) * side + j, rows[0]);
            addTo(rows[1], rows[0]);
          }
          for (int i = 0; i < width; i++) {
            gather(rows[1], PARTS * side * (margin + i), channels, (int) y * width + i);
          }
        });
    return channels;
  }

  /** Whether no visible point fell in the view. */
  public boolean isBlank() {
    int edge = margin * look.supersample();
    float[] values = new float[PARTS * cells.width()];
    for (int row = edge; row < cells.height() - edge; row++) {
      cells.read(row, values);
      for (int column = edge; column < cells.width() - edge; column++) {
        if (values[PARTS * column] > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The finished picture, in 0xRRGGBB. */
  public int[] picture(Job job) {
    return new DensityEstimator(cells, look, footprints, densityPerHit).picture(margin, job);
  }

  private static void addTo(float[] sums, float[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }

  private void gather(float[] row, int first, float[][] channels, int pixel) {
    int end = first + PARTS * look.supersample();
    for (int part = 0; part < PARTS; part++) {
      float sum = 0;
      for (int at = first + part; at < end; at += PARTS) {
        sum += row[at];
      }
      channels[part][pixel] = part == 0 || sum == 0 ? sum : Math.min(1, sum / channels[0][pixel]);
    }
  }

  private static void requireRoom(
      Viewport view, Look look, FilterKernels footprints, int bytesPerCell, Job job) {
    int side = look.supersample();
    double columns = view.width() + 4.0 * footprints.reach();
    double pixels = columns * (view.height() + 4.0 * footprints.reach());
    String what =
        "A flame of width "
            + view.width()
            + ", height "
            + view.height()
            + " and supersample "
            + side;
    if ((columns * side + 2) * (pixels / columns * side + 2) > FlameHistogram.MAX_CELLS) {
      throw new Refusal(what + " has more than the 1e9 cells that can be held.");
    }

    double perThread = 5e5 + 16 * columns * side * (side + 2);
    Limits.requireMemory(
        pixels * (bytesPerCell * side * side + BYTES_PER_PIXEL)
            + footprints.bytes()
            + job.threads() * perThread,
        what);
  }

  /** Chunks are cut by the number of points alone, so the threads' count changes nothing. */
  private static void plot(
      Flame flame, FlameHistogram histogram, Affine2 toCells, long points, long seed, Job job) {
    long orbits = (points + ORBIT_LENGTH - 1) / ORBIT_LENGTH;
    long chunks =
        orbits < CHUNKS_TOGETHER * MIN_ORBITS
            ? Long.highestOneBit(Math.max(1, orbits / MIN_ORBITS))
            : CHUNKS_TOGETHER * (1 + (orbits - 1) / (CHUNKS_TOGETHER * MAX_ORBITS));
    int orbitsAtOnce = (int) ((orbits + chunks - 1) / chunks);
    double[][] probabilities = XformSelector.probabilities(flame);
    long room = Limits.freeMemory() / 4 / Math.min(job.threads(), chunks);
    List<HitBuffer> buffers =
        job.part(0, 0.99)
            .forEach(
                chunks,
                () -> new HitBuffer(histogram, toCells, orbitsAtOnce, room),
                (buffer, chunk) -> {
                  FlameIterator batch =
                      new FlameIterator(
                          flame, probabilities, orbitsAtOnce, new RandomStream(seed, chunk));
                  for (long left = (points + chunk) / chunks; left > 0; left -= orbitsAtOnce) {
                    job.checkCancelled();
                    batch.step();
                    buffer.plot(batch, (int) Math.min(orbitsAtOnce, left));
                  }
                });
    job.part(0.99, 1).forEach(buffers.size(), i -> buffers.get((int) i).flush());
  }
}
