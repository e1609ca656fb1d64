package fractallab.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The colour table of an 8-bit image. In a palette the stored numbers only point at colours. In a
 * lookup table, such as Fire, the numbers are the data and the colours change smoothly along them.
 */
public final class IndexedColours {
  private static final int SIZE = 256;

  /** The most that a lookup table's colour changes from one entry to the next, on average. */
  private static final int SMOOTH_STEP = 12;

  private final int[] table;
  private final boolean full;
  private final List<byte[]> planes;
  private final int[] used;

  /** Takes the ARGB colours, and the image's planes or a sample of them. */
  public IndexedColours(int[] colours, List<byte[]> planes) {
    this.planes = planes;
    full = colours.length == SIZE;
    table = Arrays.copyOf(colours, SIZE);
    boolean[] seen = new boolean[SIZE];
    for (byte[] plane : planes) {
      for (byte index : plane) {
        seen[index & 0xFF] = true;
      }
    }
    used = IntStream.range(0, SIZE).filter(index -> seen[index]).toArray();
  }

  /** Returns whether the stored numbers mean nothing without their colours. */
  public boolean isPalette() {
    int change = 0;
    for (int i = 0; i < used.length; i++) {
      if (table[used[i]] >>> 24 != 255) {
        return true;
      }
      change += i == 0 ? 0 : step(table[used[i - 1]], table[used[i]]);
    }
    boolean smooth = change <= SMOOTH_STEP * (used[used.length - 1] - used[0]);
    return !full || !smooth || (isGrey() && !isOrdered(1) && !isOrdered(-1));
  }

  /** Returns the colours that are used. */
  public int[] colours() {
    return Arrays.stream(used).map(index -> table[index]).toArray();
  }

  /** Returns the scale that the same picture would get in RGB. */
  public ColourScale scale(int width, Reading reading) {
    List<int[]> pictures = new ArrayList<>();
    if (isGrey() && Arrays.stream(used).allMatch(index -> table[index] >>> 24 == 255)) {
      return ColourScale.of(Collections.singletonList(new int[1]), 1, false, reading);
    }
    for (byte[] plane : planes) {
      int[] argb = new int[plane.length];
      Arrays.setAll(argb, at -> table[plane[at] & 0xFF]);
      pictures.add(argb);
    }
    return ColourScale.of(pictures, width, true, reading);
  }

  /** Returns the value of each of the 256 stored numbers. */
  public float[] values(IntToDoubleFunction scale) {
    float[] values = new float[SIZE];
    for (int index = 0; index < SIZE; index++) {
      values[index] = (float) scale.applyAsDouble(table[index]);
    }
    return values;
  }

  private boolean isGrey() {
    return Arrays.stream(used).allMatch(i -> (table[i] & 0xFFFFFF) == (table[i] & 0xFF) * 0x010101);
  }

  private boolean isOrdered(int sign) {
    return IntStream.range(1, SIZE)
        .allMatch(i -> sign * ((table[i] & 0xFF) - (table[i - 1] & 0xFF)) >= 0);
  }

  private static int step(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((a >> shift & 255) - (b >> shift & 255)));
    }
    return most;
  }
}
