package fractallab.recipe;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.render.Plane;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * An input image as a recipe holds it: Base64 of the deflated width, height and floats. One with a
 * side over 1024 is reduced by block means, and values that are not above 0 become 0.
 */
public final class StoredImage {
  private static final int MAX_SIDE = 1024;

  public final int width;
  public final float[] pixels;

  private StoredImage(int width, float[] pixels) {
    this.width = width;
    this.pixels = pixels;
  }

  /** The image that the key {@code original} names, or else the active one, kept in the recipe. */
  public static StoredImage of(Supplier<Plane> original, Inputs inputs, Job job) {
    StoredImage image = decode(inputs.keep("original", () -> encode(original.get(), job)));
    inputs.pin("original", "");
    if (IntStream.range(0, image.pixels.length).noneMatch(i -> image.pixels[i] > 0)) {
      throw new Refusal("original, the image to copy, has no value above 0.");
    }
    return image;
  }

  private static String encode(Plane plane, Job job) {
    StoredImage small = reduced(plane, job);
    ByteBuffer bytes = ByteBuffer.allocate(2 * Integer.BYTES + Float.BYTES * small.pixels.length);
    bytes.putInt(small.width).putInt(small.pixels.length / small.width);
    bytes.asFloatBuffer().put(small.pixels);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  public static StoredImage decode(String text) {
    try (DataInputStream in =
        new DataInputStream(
            new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text))))) {
      int width = in.readInt();
      int height = in.readInt();
      if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
        throw new IOException("impossible size");
      }
      byte[] bytes = new byte[Float.BYTES * width * height];
      in.readFully(bytes);
      float[] pixels = new float[width * height];
      ByteBuffer.wrap(bytes).asFloatBuffer().get(pixels);
      return new StoredImage(width, pixels);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal("The recipe is damaged: its stored image cannot be read.");
    }
  }

  private static StoredImage reduced(Plane plane, Job job) {
    int block = (Math.max(plane.width(), plane.height()) + MAX_SIDE - 1) / MAX_SIDE;
    int width = (plane.width() + block - 1) / block;
    double[] sums = new double[width * ((plane.height() + block - 1) / block)];
    int[] counts = new int[sums.length];
    float[] row = new float[plane.width()];
    for (int y = 0; y < plane.height(); y++) {
      job.checkCancelled();
      plane.read(y, row);
      for (int x = 0; x < row.length; x++) {
        int cell = y / block * width + x / block;
        sums[cell] += row[x] > 0 && Float.isFinite(row[x]) ? row[x] : 0;
        counts[cell]++;
      }
    }
    float[] means = new float[sums.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) (sums[i] / counts[i]);
    }
    return new StoredImage(width, means);
  }
}
