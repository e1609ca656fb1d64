package fractallab.phantom;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.RandomStream;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.Picture;
import java.util.Arrays;

/** What a camera and a threshold do to a phantom: blur, slices, noise, and for a set the cut. */
public final class Imaging {
  private final int size;
  private final double blur;
  private final double noise;
  private final double threshold;
  private final int slice;

  /**
   * Imaging into a square or cube.
   *
   * @param size its side in pixels
   * @param blur the Gaussian's σ in pixels
   * @param noise the σ of Gaussian noise, as a share of a blurred set's peak, or of a surface's
   *     root mean square step from one pixel to the next
   * @param threshold the share of that peak above which a pixel is foreground
   * @param slice how many of a volume's slices are averaged into one
   */
  public Imaging(int size, double blur, double noise, double threshold, int slice) {
    this.size = size;
    this.blur = blur;
    this.noise = noise;
    this.threshold = threshold;
    this.slice = slice;
  }

  /** The same size, with nothing that spoils the image. */
  public Imaging sharp() {
    return new Imaging(size, 0, 0, 0.5, 1);
  }

  /** Whether nothing spoils the image. */
  public boolean isSharp() {
    return blur == 0 && noise == 0 && threshold < 1 && slice == 1;
  }

  /** Refuses a size at which this phantom would not fit in memory. */
  public void requireRoom(Model phantom) {
    double pixels = Math.pow(size, phantom.isVolume() ? 3 : phantom.isProfile() ? 1 : 2);
    double bytes = phantom.isOnPixels() ? 200 : blur > 0 ? 9 : 5;
    Limits.requireMemory(bytes * pixels, "A phantom of size " + size);
  }

  /** The pixels that an image lays over a model. */
  public Viewport view(Model phantom, long seed) {
    Bounds region = phantom.isOnPixels() ? phantom.bounds() : jittered(phantom.bounds(), seed);
    return Viewport.covering(region, size, size);
  }

  /** A mask or a height map. Each seed places the phantom a little differently on the pixels. */
  public Picture take(Model model, long seed, Job job) {
    Model phantom = model.seeded(seed);
    if (phantom.isProfile()) {
      return profile(phantom, seed, job);
    }
    boolean set = phantom.isSet();
    float[][] slices = phantom.draw(view(phantom, seed), job.part(0, 0.6));
    for (int axis = 0; axis < (phantom.isVolume() ? 3 : 2) && blur > 0; axis++) {
      slices = blurred(slices, axis, job.part(0.6 + 0.1 * axis, 0.7 + 0.1 * axis));
    }
    slices = slice > 1 ? thickened(slices) : slices;
    double unit = set ? peak(slices) : StrictMath.pow(size, phantom.dimension() - 3);
    spoil(slices, noise * unit, set ? threshold * unit : Double.NaN, seed, job.part(0.9, 1));
    Viewport pixels = Viewport.ofPixels(size, size);
    return (set
            ? Picture.mask(pixels, slices)
            : Picture.of(pixels, Channel.linear("height", -2, 2, slices)))
        .stretched(1, slice)
        .inUnit("pixel");
  }

  /** Each new slice is the mean of those that it spans. Nothing lies beyond the last. */
  private float[][] thickened(float[][] slices) {
    float[][] thick = new float[(slices.length + slice - 1) / slice][size * size];
    for (int z = 0; z < slices.length; z++) {
      float[] sum = thick[z / slice];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += slices[z][i] / slice;
      }
    }
    return thick;
  }

  private Picture profile(Model phantom, long seed, Job job) {
    Viewport row = Viewport.ofPixels(size, 1);
    float[] sharp = phantom.draw(row, job)[0];
    float[] kernel = blur > 0 ? kernel() : new float[] {1};
    double deviation = noise * StrictMath.pow(size, phantom.dimension() - 2);
    RandomStream random = new RandomStream(seed, -3);
    float[] heights = new float[size];
    for (int x = 0; x < size; x++) {
      heights[x] = (float) (deviation * random.nextGaussian());
      for (int k = 0; k < kernel.length; k++) {
        heights[x] += kernel[k] * sharp[clamped(x + k - kernel.length / 2)];
      }
    }
    return Picture.of(row, Channel.linear("height", -2, 2, heights)).inUnit("pixel");
  }

  private static Bounds jittered(Bounds bounds, long seed) {
    RandomStream random = new RandomStream(seed, -2);
    double side = Math.max(bounds.width(), bounds.height());
    double dx = side * 0.02 * (random.nextDouble() - 0.5);
    double dy = side * 0.02 * (random.nextDouble() - 0.5);
    return new Bounds(bounds.xmin + dx, bounds.xmax + dx, bounds.ymin + dy, bounds.ymax + dy)
        .grown(side * (0.02 + 0.04 * random.nextDouble()));
  }

  /** Adds noise and, unless the level is NaN, leaves 1 above it and 0 elsewhere. */
  private void spoil(float[][] slices, double deviation, double level, long seed, Job job) {
    job.forEach(
        (long) slices.length * size,
        row -> {
          RandomStream random = new RandomStream(seed, -3 - row);
          float[] slice = slices[(int) (row / size)];
          for (int i = (int) (row % size) * size, end = i + size; i < end; i++) {
            double value = slice[i] + (deviation > 0 ? deviation * random.nextGaussian() : 0);
            slice[i] = Double.isNaN(level) ? (float) value : value > level ? 1 : 0;
          }
        });
  }

  /** The edge pixels stand in for those beyond them. */
  private float[][] blurred(float[][] slices, int axis, Job job) {
    float[] kernel = kernel();
    int radius = kernel.length / 2;
    float[][] result = new float[slices.length][size * size];
    job.forEach(
        (long) slices.length * size,
        row -> {
          int z = (int) (row / size);
          int y = (int) (row % size);
          for (int k = -radius; k <= radius; k++) {
            float[] source =
                slices[axis == 2 ? Math.max(0, Math.min(slices.length - 1, z + k)) : z];
            int from = (axis == 1 ? clamped(y + k) : y) * size;
            int shift = axis == 0 ? k : 0;
            for (int x = 0; x < size; x++) {
              result[z][y * size + x] += kernel[k + radius] * source[from + clamped(x + shift)];
            }
          }
        });
    return result;
  }

  private int clamped(int index) {
    return Math.max(0, Math.min(size - 1, index));
  }

  private float[] kernel() {
    int radius = (int) Math.ceil(3.5 * blur);
    double[] bell = new double[2 * radius + 1];
    Arrays.setAll(bell, i -> StrictMath.exp(-0.5 * ((i - radius) / blur) * ((i - radius) / blur)));
    double total = Arrays.stream(bell).sum();
    float[] kernel = new float[bell.length];
    for (int i = 0; i < bell.length; i++) {
      kernel[i] = (float) (bell[i] / total);
    }
    return kernel;
  }

  private static float peak(float[][] slices) {
    float peak = 0;
    for (float[] slice : slices) {
      for (float value : slice) {
        peak = value > peak ? value : peak;
      }
    }
    return peak;
  }
}
