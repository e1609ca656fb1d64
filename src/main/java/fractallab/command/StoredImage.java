package fractallab.command;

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
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input image as a recipe holds it: Base64 of the deflated width, height and floats. One with a
 * side over 1024 is reduced by block means, and values that are not above 0 become 0.
 */
final class StoredImage {
  private static final int MAX_SIDE = 1024;

  final int width;
  final float[] pixels;

  private StoredImage(int width, float[] pixels) {
    this.width = width;
    this.pixels = pixels;
  }

  /** The image that the key {@code original} names, or else the active one, kept in the recipe. */
  static StoredImage of(@Nullable String original, Inputs inputs, Host host, Job job) {
    StoredImage image = decode(inputs.keep("original", () -> encode(find(original, host), job)));
    inputs.pin("original", "");
    if (!(IfsPainter.greatest(image.pixels) > 0)) {
      throw new Refusal("original, the image to copy, has no value above 0.");
    }
    return image;
  }

  private static Subject find(@Nullable String original, Host host) {
    Subject image = original == null ? host.currentImage() : host.open(original);
    if (image == null) {
      throw new Refusal("mode=copier needs an image: open one, or name it with original.");
    }
    return image;
  }

  /** The text of the plane on display. */
  private static String encode(Subject image, Job job) {
    int[] at = image.position();
    StoredImage small = reduced(image.plane(at[0], at[1], at[2]), job);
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

  static StoredImage decode(String text) {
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
