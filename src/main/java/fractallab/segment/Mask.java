package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.image.Threshold;
import fractallab.image.Volume;

/**
 * The foreground of a plane or volume, which is what box counting counts. It is stored at one bit
 * for each voxel and cropped to its bounding box, and it remembers the {@link Volume} that it came
 * from for the voxel size and the image's edges.
 *
 * <pre>{@code
 * Mask edge = Mask.of(volume, threshold, job).withoutSpecks(job).outline(job);
 * }</pre>
 *
 * <p>A mask does not change once it is made, so threads may share it. An empty one has width 0. A
 * method that makes a mask throws a {@link Refusal} if that would not fit in memory.
 */
public final class Mask {
  /** A thread takes so many rows at a time. */
  private static final int STRIP = 32;

  /** A test of a voxel, counted from the bounding box's corner. */
  @FunctionalInterface
  private interface Test {
    boolean passes(int x, int y, int z);
  }

  /** What the mask was found in. */
  public final Volume source;

  /** Where the bounding box lies in the image. */
  public final int left;

  public final int top;
  public final int front;
  public final int width;
  public final int height;
  public final int depth;

  /** The words in a row. */
  public final int stride;

  /** Voxel x of row y is bit x % 64 of word y · stride + x / 64 of its slice. */
  public final long[][] slices;

  private Mask(Volume source, int[] corner, int width, int height, int depth) {
    this.source = source;
    this.left = corner[0];
    this.top = corner[1];
    this.front = corner[2];
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.stride = words(width);
    this.slices = allocate(stride, height, depth);
  }

  /** Returns the voxels whose values are within a threshold, both limits included. NaN never is. */
  public static Mask of(Volume volume, Threshold threshold, Job job) {
    Mask all = blank(volume);
    volume.scan(job, () -> threshold, (range, row, y, z) -> all.setRow(row, range, y, z));
    return all.cropped(job);
  }

  /** Returns an empty mask over a whole volume, to be filled. */
  public static Mask blank(Volume volume) {
    int[] corner = {volume.left(), volume.top(), 0};
    return new Mask(volume, corner, volume.width, volume.height, volume.depth);
  }

  /**
   * Sets a row of a mask that is still being made to the values that are within a threshold. They
   * are compared as integers, with no branch that an edge would mispredict.
   */
  public void setRow(float[] row, Threshold threshold, int y, int z) {
    // Both zeros are equal, but have ranks of their own.
    int low = rank(threshold.low == 0 ? -0f : threshold.low);
    long ranks = threshold.low <= threshold.high ? 1L + rank(threshold.high + 0f) - low : 0;
    for (int from = 0; from < row.length; from += 64) {
      long word = 0;
      for (int x = Math.min(row.length, from + 64) - 1; x >= from; x--) {
        word = 2 * word + (((rank(row[x]) - low) & 0xFFFFFFFFL) - ranks >>> 63);
      }
      slices[z][y * stride + (from >> 6)] = word;
    }
  }

  /** An integer that rises with the value. That of NaN lies beyond those of the infinities. */
  private static int rank(float value) {
    int bits = Float.floatToRawIntBits(value);
    return bits ^ bits >> 31 >>> 1;
  }

  public static int words(int bits) {
    return (bits + 63) >>> 6;
  }

  /** Returns empty slices of bits, or throws a {@link Refusal} if they do not fit. */
  public static long[][] allocate(int stride, int height, int depth) {
    requireRoom(stride, height, depth);
    return new long[depth][stride * height];
  }

  public static void requireRoom(int stride, int height, int depth) {
    Limits.requireMemory(
        8.0 * stride * height * depth, "A mask of this image, at one bit a pixel,");
    if ((long) stride * height > Limits.MAX_ARRAY) {
      throw new Refusal("This image is too long and thin to be measured; select a part of it.");
    }
  }

  /** Returns the number of foreground voxels, which are counted at each call. */
  public long pixels() {
    long count = 0;
    for (long[] slice : slices) {
      for (long word : slice) {
        count += Long.bitCount(word);
      }
    }
    return count;
  }

  /** Returns the longest side of the bounding box, in units of a voxel's shortest side. */
  public double extent() {
    return source.voxel.longest(width, height, depth);
  }

  /** Returns whether a voxel, counted from the bounding box's corner, is foreground. */
  public boolean get(int x, int y, int z) {
    boolean inside = (x | y | z) >= 0 && x < width && y < height && z < depth;
    return inside && (slices[z][y * stride + (x >> 6)] >>> x & 1) != 0;
  }

  /** Returns word {@code i} of a row, or 0 outside the bounding box. */
  public long word(int i, int y, int z) {
    boolean inside = (i | y | z) >= 0 && i < stride && y < height && z < depth;
    return inside ? slices[z][y * stride + i] : 0;
  }

  /** Returns the first column from {@code x} on whose bit equals {@code set}, or else the width. */
  public int next(boolean set, int x, int y, int z) {
    for (int i = x >> 6; i < stride; i++) {
      long word = set ? slices[z][y * stride + i] : ~slices[z][y * stride + i];
      word &= i == x >> 6 ? -1L << x : -1L;
      if (word != 0) {
        return Math.min(width, 64 * i + Long.numberOfTrailingZeros(word));
      }
    }
    return width;
  }

  /** Sets or clears a voxel. This is only for a mask that is still being made. */
  public void set(int x, int y, int z, boolean value) {
    int at = y * stride + (x >> 6);
    slices[z][at] = value ? slices[z][at] | 1L << x : slices[z][at] & ~(1L << x);
  }

  /** Sets the columns from {@code from} to {@code to - 1} of a mask that is still being made. */
  void fill(int from, int to, int y, int z) {
    for (int i = from >> 6; i <= (to - 1) >> 6; i++) {
      long after = i == from >> 6 ? -1L << from : -1L;
      long before = i == (to - 1) >> 6 ? -1L >>> -to : -1L;
      slices[z][y * stride + i] |= after & before;
    }
  }

  /** Returns an empty mask over a box of a volume, to be filled. */
  static Mask blank(Volume source, VoxelBounds box) {
    int[] corner = {box.start(0), box.start(1), box.start(2)};
    return new Mask(source, corner, box.size(0), box.size(1), box.size(2));
  }

  /** Returns an empty mask over this one's box, to be filled. */
  Mask blank() {
    return new Mask(source, new int[] {left, top, front}, width, height, depth);
  }

  public Mask copy() {
    Mask copy = blank();
    for (int z = 0; z < depth; z++) {
      System.arraycopy(slices[z], 0, copy.slices[z], 0, slices[z].length);
    }
    return copy;
  }

  /** Returns a copy with an empty word before each row, an empty row above and two below. */
  Mask withMargin() {
    int[] corner = {left - 64, top - 1, front};
    Mask wider = new Mask(source, corner, width + 64, height + 3, depth);
    for (int z = 0; z < depth; z++) {
      for (int y = 0; y < height; y++) {
        System.arraycopy(
            slices[z], y * stride, wider.slices[z], (y + 1) * wider.stride + 1, stride);
      }
    }
    return wider;
  }

  /** Returns this mask thinned to lines one voxel wide, with its pieces and holes kept. */
  public Mask skeleton(Job job) {
    return Thinning.of(this, job);
  }

  /**
   * Returns this mask without its specks, which are groups of one or two voxels that touch no
   * other, not even at a corner.
   */
  public Mask withoutSpecks(Job job) {
    return filtered(true, (x, y, z) -> !isSpeck(x, y, z), job);
  }

  /**
   * Returns the voxels that share a face with the background. Where the image or the region cuts
   * the shape there is no outline, since that straight edge is not the shape's own.
   */
  public Mask outline(Job job) {
    return filtered(
        false,
        (x, y, z) ->
            isBackground(x - 1, y, z)
                || isBackground(x + 1, y, z)
                || isBackground(x, y - 1, z)
                || isBackground(x, y + 1, z)
                || isBackground(x, y, z - 1)
                || isBackground(x, y, z + 1),
        job);
  }

  private boolean isBackground(int x, int y, int z) {
    return !get(x, y, z) && source.contains(left + x, top + y, front + z);
  }

  private boolean isSpeck(int x, int y, int z) {
    int around = neighbours(x, y, z);
    if (Integer.bitCount(around) != 1) {
      return around == 0;
    }
    int at = Integer.numberOfTrailingZeros(around);
    return Integer.bitCount(neighbours(x + at % 3 - 1, y + at / 3 % 3 - 1, z + at / 9 - 1)) == 1;
  }

  /** A bit for each of the first two neighbours that are set, by place in the 3 × 3 × 3 block. */
  private int neighbours(int x, int y, int z) {
    int around = 0;
    int end = depth == 1 ? 18 : 27;
    for (int at = 27 - end; at < end && Integer.bitCount(around) < 2; at++) {
      around |= at != 13 && get(x + at % 3 - 1, y + at / 3 % 3 - 1, z + at / 9 - 1) ? 1 << at : 0;
    }
    return around;
  }

  /** Of a word's voxels, those with two or more of their four neighbours in the slice set. */
  private long crowded(long[] slice, int at) {
    long word = slice[at];
    long west = word << 1;
    long east = word >>> 1;
    long north = at >= stride ? slice[at - stride] : 0;
    long south = at + stride < slice.length ? slice[at + stride] : 0;
    return word & (west & east | north & south | (west | east) & (north | south));
  }

  /** With {@code keepCrowded}, most voxels of most masks pass 64 at a time, untested. */
  private Mask filtered(boolean keepCrowded, Test test, Job job) {
    Mask kept = blank();
    int strips = (height + STRIP - 1) / STRIP;
    job.forEach(
        (long) strips * depth,
        strip -> {
          int first = (int) (strip % strips) * STRIP;
          for (int y = first; y < Math.min(height, first + STRIP); y++) {
            filterRow(y, (int) (strip / strips), keepCrowded, test, kept);
          }
        });
    return kept.cropped(job);
  }

  private void filterRow(int y, int z, boolean keepCrowded, Test test, Mask kept) {
    for (int i = 0, at = y * stride; i < stride; i++, at++) {
      long passed = keepCrowded ? crowded(slices[z], at) : 0;
      for (long word = slices[z][at] & ~passed; word != 0; word &= word - 1) {
        int x = 64 * i + Long.numberOfTrailingZeros(word);
        passed |= test.passes(x, y, z) ? 1L << x : 0;
      }
      kept.slices[z][at] = passed;
    }
  }

  /** Returns this mask cut to the bounding box of its foreground. */
  public Mask cropped(Job job) {
    VoxelBounds span = span(job);
    if (span.size(0) == width && span.size(1) == height && span.size(2) == depth) {
      return this;
    }
    int x0 = span.start(0);
    int[] corner = {left + x0, top + span.start(1), front + span.start(2)};
    Mask kept = new Mask(source, corner, span.size(0), span.size(1), span.size(2));
    for (int z = 0; z < kept.depth; z++) {
      job.checkCancelled();
      long[] slice = slices[span.start(2) + z];
      for (int y = 0; y < kept.height; y++) {
        int row = (span.start(1) + y) * stride;
        for (int i = 0, from = x0 >> 6; i < kept.stride; i++, from++) {
          long next = from + 1 < stride ? slice[row + from + 1] : 0;
          kept.slices[z][y * kept.stride + i] = slice[row + from] >>> x0 | next << 1 << ~x0;
        }
      }
    }
    return kept;
  }

  private VoxelBounds span(Job job) {
    VoxelBounds span = new VoxelBounds();
    for (int z = 0; z < depth; z++) {
      job.checkCancelled();
      for (int y = 0; y < height; y++) {
        int first = 0;
        int last = stride - 1;
        int row = y * stride;
        while (first <= last && slices[z][row + first] == 0) {
          first++;
        }
        while (last > first && slices[z][row + last] == 0) {
          last--;
        }
        if (first <= last) {
          span.include(64 * first + Long.numberOfTrailingZeros(slices[z][row + first]), y, z);
          span.include(64 * last + 63 - Long.numberOfLeadingZeros(slices[z][row + last]), y, z);
        }
      }
    }
    return span;
  }

  /** Returns whether a row of the first slice holds a run of at least this length. */
  public boolean hasRun(int y, int length) {
    int run = 0;
    for (int i = 0; i < stride; i++) {
      long word = slices[0][y * stride + i];
      long starts = length < 64 ? word : 0;
      for (int k = 1; k < length && starts != 0; k++) {
        starts &= starts >>> 1;
      }
      run += Long.numberOfTrailingZeros(~word);
      if (run >= length || starts != 0) {
        return true;
      }
      run = word == -1L ? run : Long.numberOfLeadingZeros(~word);
    }
    return false;
  }
}
