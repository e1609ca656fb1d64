package fractallab.escape.draw;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Point;
import fractallab.escape.Quantity;
import fractallab.escape.orbit.OrbitSource;
import fractallab.escape.orbit.Sampler;
import fractallab.escape.orbit.Samples;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws one view of a Mandelbrot or Julia set. A pixel is sampled at its centre, or at the centres
 * of n × n equal parts. A point counts as in the set when its count reaches the iteration limit.
 */
public final class EscapeTime {
  /** Half a pixel's diagonal: the set may touch a pixel whose centre is this near. */
  private static final float TOUCHING = 0.7071f;

  private static final double MAX_WORK = 1e17;

  private final Location location;
  private final ExactView view;
  private final Sampler sampler;
  private final int pixels;

  /** The share of the last picture's samples that are in the set. */
  private double inside = Double.NaN;

  /** Prepares a view of a location, to be drawn exactly; nothing is computed yet. */
  public EscapeTime(Location location, ExactView view, Method method, Job job) {
    this(location, view, method, new OrbitSource(Accuracy.EXACT, null), job);
  }

  /** Prepares a view that takes its accuracy and its reference orbits from a source. */
  public EscapeTime(Location location, ExactView view, Method method, OrbitSource source, Job job) {
    this.location = location;
    this.view = view;
    sampler = new Sampler(location, view, method, source, job);
    pixels = view.width() * view.height();
  }

  /** A channel per quantity, as the mean of n × n samples. Distances are in the image's unit. */
  public Picture values(List<Quantity> quantities, int n, @Nullable Palette palette, Job job) {
    requireRoom(n == 1 ? quantities.size() + 1 : 4 * quantities.size() + 1, n);
    float[][] planes = means(quantities, n, job);
    double pixelSize = view.viewport().pixelSize();
    Colouring colouring = new Colouring(location, palette);
    List<Channel> channels = new ArrayList<>();
    for (int c = 0; c < planes.length; c++) {
      if (quantities.get(c) == Quantity.DISTANCE) {
        for (int i = 0; i < pixels; i++) {
          planes[c][i] = (float) (planes[c][i] * pixelSize);
        }
      }
      Channel channel = colouring.channel(quantities.get(c), planes[c], pixelSize);
      channels.add(c == 0 ? channel : channel.hidden());
    }
    return Picture.of(view.viewport(), channels).inUnit(view.unit());
  }

  private float[][] means(List<Quantity> quantities, int n, Job job) {
    float[][] planes = new float[quantities.size()][];
    double[][] sums = new double[planes.length][n == 1 ? 0 : pixels];
    forEachPass(
        EnumSet.copyOf(quantities),
        n,
        job,
        samples -> {
          for (int c = 0; c < planes.length; c++) {
            planes[c] = samples.values(quantities.get(c));
            for (int i = 0; i < sums[c].length; i++) {
              sums[c][i] += planes[c][i];
            }
          }
        });
    for (int c = 0; c < planes.length; c++) {
      for (int i = 0; i < sums[c].length; i++) {
        planes[c][i] = (float) (sums[c][i] / (n * n));
      }
    }
    return planes;
  }

  /** The mask of the pixels with at least half of their n × n samples in the set. */
  public Picture mask(int n, Job job) {
    requireRoom(2, n);
    float[] votes = new float[pixels];
    forEachPass(
        EnumSet.of(Quantity.COUNT),
        n,
        job,
        samples -> {
          for (int i = 0; i < pixels; i++) {
            votes[i] += samples.isInside(i) ? 1 : -1;
          }
        });
    for (int i = 0; i < pixels; i++) {
      votes[i] = votes[i] >= 0 ? 1 : 0;
    }
    return Picture.mask(view.viewport(), votes).inUnit(view.unit());
  }

  /**
   * The mask of the set's boundary. It goes by the distance, so it holds the filaments and the dust
   * that no pixel's centre falls on.
   */
  public Picture boundary(Job job) {
    requireRoom(3, 1);
    float[] mask = new float[pixels];
    forEachPass(
        EnumSet.of(Quantity.DISTANCE),
        1,
        job,
        samples -> {
          for (int i = 0; i < pixels; i++) {
            mask[i] = isOnBoundary(samples, i) ? 1 : 0;
          }
        });
    return Picture.mask(view.viewport(), mask).inUnit(view.unit());
  }

  /** A pixel of the set closes the outline where its neighbour is too far out to be part of it. */
  private boolean isOnBoundary(Samples samples, int i) {
    float[] distance = samples.distance;
    if (!samples.isInside(i)) {
      return distance[i] <= TOUCHING;
    }
    int width = view.width();
    return (i % width > 0 && distance[i - 1] > TOUCHING)
        || (i % width < width - 1 && distance[i + 1] > TOUCHING)
        || (i >= width && distance[i - width] > TOUCHING)
        || (i < pixels - width && distance[i + width] > TOUCHING);
  }

  /** A finished picture in repeating colours, each pixel the mean colour of n × n samples. */
  public Picture picture(int n, @Nullable Palette palette, Job job) {
    requireRoom(8, n);
    Colouring colouring = new Colouring(location, palette);
    // Red, green and blue are summed side by side, in 16 bits each.
    long[] sums = new long[pixels];
    forEachPass(
        EnumSet.of(colouring.needsSmooth() ? Quantity.SMOOTH : Quantity.COUNT),
        n,
        job,
        samples -> {
          for (int i = 0; i < pixels; i++) {
            long colour = colouring.colour(samples, i);
            sums[i] += (colour & 0xFF0000) << 16 | (colour & 0xFF00) << 8 | (colour & 0xFF);
          }
        });
    int[] colours = new int[pixels];
    for (int i = 0; i < pixels; i++) {
      for (int shift = 32; shift >= 0; shift -= 16) {
        int sum = (int) (sums[i] >> shift) & 0xFFFF;
        colours[i] = colours[i] << 8 | (sum + n * n / 2) / (n * n);
      }
    }
    return Picture.rgb(view.viewport(), colours).inUnit(view.unit());
  }

  /** The columns that describe the view and the last picture of it. */
  public Row summary() {
    Row row = new Row();
    Point constant = location.formula().constant();
    if (constant != null) {
      row.put("ConstantRe", Digits.exact(constant.re)).put("ConstantIm", Digits.exact(constant.im));
    }
    double pixelSize = view.viewport().pixelSize();
    return row.put("Re", Digits.exact(view.centre().re))
        .put("Im", Digits.exact(view.centre().im))
        .put("Span", Digits.exact(view.span()))
        .put("Iterations", location.iterations())
        .put("Method", sampler.methodName())
        .put("Unit", view.unit())
        .put("Inside", inside)
        .put("Area", inside * pixels * pixelSize * pixelSize);
  }

  private void forEachPass(Set<Quantity> wanted, int n, Job job, Consumer<Samples> action) {
    double passes = n * n;
    long total = 0;
    for (int pass = 0; pass < n * n; pass++) {
      int row = pass / n;
      Job part = job.part(pass / passes, (pass + 1) / passes);
      Samples samples = sampler.sample(wanted, (pass % n + 0.5) / n, (row + 0.5) / n, part);
      total += samples.inside();
      action.accept(samples);
    }
    inside = total / passes / pixels;
  }

  private void requireRoom(int floatsPerPixel, int n) {
    Limits.requireImage(view.width(), view.height(), 4.0 * floatsPerPixel);
    if ((double) pixels * n * n * location.iterations() > MAX_WORK) {
      throw new Refusal(
          "width × height × supersample² × iterations is above 1e17, which could take months.");
    }
  }
}
