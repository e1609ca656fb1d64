package fractallab.imagej.files;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One sample of each pixel of a plane, in the array that ImageJ keeps such numbers in. */
final class Band {
  /** ImageJ stores signed 16-bit values with this added. */
  private static final int SIGNED_ZERO = 32768;

  final SampleType type;
  final int width;
  final int height;

  /** A byte[], short[] or float[]. */
  final Object pixels;

  /** All values, once a whole number has been met that a float cannot hold. */
  double @Nullable [] exact;

  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double worstRounding;

  Band(SampleType type, int width, int height) {
    this.type = type;
    this.width = width;
    this.height = height;
    int kept = type.keptBytes();
    int count = width * height;
    pixels = kept == 1 ? new byte[count] : kept == 2 ? new short[count] : new float[count];
  }

  /** Returns the empty bands of a plane. */
  static Band[] of(int count, SampleType type, int width, int height) {
    Band[] bands = new Band[count];
    Arrays.setAll(bands, i -> new Band(type, width, height));
    return bands;
  }

  /** Fills bands from a stream that holds them pixel by pixel, or else one after the other. */
  static void readAll(DataInputStream in, ByteOrder order, boolean interleaved, Band[] bands)
      throws IOException {
    for (int b = 0; b < (interleaved ? 1 : bands.length); b++) {
      readAll(in, order, interleaved ? bands : new Band[] {bands[b]});
    }
  }

  /** Fills bands from a stream that holds their samples pixel by pixel, uncompressed. */
  static void readAll(DataInputStream in, ByteOrder order, Band... bands) throws IOException {
    Band first = bands[0];
    ByteBuffer row = ByteBuffer.allocate(first.width * bands.length * first.type.bytes);
    row.order(order);
    for (int y = 0; y < first.height; y++) {
      in.readFully(row.array());
      for (int b = 0; b < bands.length; b++) {
        bands[b].copy(row, b, bands.length, y * first.width, first.width);
      }
    }
  }

  /**
   * Takes every {@code step}th sample of a row, from {@code first} on, as pixels from {@code at}.
   */
  void copy(ByteBuffer row, int first, int step, int at, int count) {
    if (type == SampleType.UINT8 && step == 1) {
      System.arraycopy(row.array(), first, pixels, at, count);
      return;
    }
    for (int x = 0; x < count; x++) {
      set(at + x, type.read(row, (first + x * step) * type.bytes));
    }
  }

  void set(int at, double value) {
    if (pixels instanceof byte[]) {
      ((byte[]) pixels)[at] = (byte) (int) value;
    } else if (pixels instanceof short[]) {
      ((short[]) pixels)[at] = (short) ((int) value + zero());
    } else {
      float kept = (float) value;
      ((float[]) pixels)[at] = kept;
      if (exact == null
          && kept != value
          && Math.abs(value) > 1 << 24
          && value == Math.rint(value)) {
        exact = new double[width * height];
        Arrays.setAll(exact, this::get);
      }
      if (exact != null) {
        exact[at] = value;
      }
      if (type != SampleType.FLOAT32 && Float.isFinite(kept)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        worstRounding = Math.max(worstRounding, Math.abs(value - kept));
      }
    }
  }

  float get(int at) {
    return pixels instanceof byte[]
        ? ((byte[]) pixels)[at] & 0xFF
        : pixels instanceof short[]
            ? (((short[]) pixels)[at] & 0xFFFF) - zero()
            : ((float[]) pixels)[at];
  }

  /**
   * Returns a new band of the values on a straight line through these, with NaN in place of one.
   */
  Band scaled(double slope, double intercept, double noData) {
    Band band = new Band(SampleType.FLOAT32, width, height);
    for (int i = 0; i < width * height; i++) {
      double value = exact == null ? get(i) : exact[i];
      band.set(i, get(i) == (float) noData ? Double.NaN : intercept + slope * value);
    }
    return band;
  }

  /** Keeps the lowest bits of each whole number, of which the last is the sign if there is one. */
  void keepBits(int bits, boolean signed) {
    int spare = 32 - bits;
    for (int i = 0; i < width * height; i++) {
      int high = (int) (long) (exact == null ? get(i) : exact[i]) << spare;
      set(i, signed ? high >> spare : high >>> spare);
    }
  }

  /** Returns whether 32-bit floats are too coarse for the differences between the values. */
  boolean isCoarsened() {
    return most > least && worstRounding > 1e-4 * (most - least);
  }

  private int zero() {
    return type == SampleType.INT16 ? SIGNED_ZERO : 0;
  }
}
