package fractallab.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a plane that is measured: a rectangle of pixels, less what its mask leaves out. */
public final class Region {
  public final String name;
  public final int x;
  public final int y;
  public final int width;
  public final int height;

  /** The slice and the time frame that the region belongs to, from 1; 0 for all. */
  public final int slice;

  public final int frame;
  private final int channel;
  private final byte @Nullable [] mask;

  /** For a region whose shape changes from slice to slice, its parts; otherwise empty. */
  private final List<Region> parts;

  /** The box that the mask covers, which clipping does not change. */
  private final int[] masked;

  /**
   * A region that may reach beyond the plane.
   *
   * @param box {x, y, width, height}
   * @param mask a byte per pixel of the box, 0 outside; none for the whole box
   */
  public Region(String name, int[] box, byte @Nullable [] mask, int slice, int frame) {
    this(name, box, mask, box.clone(), new int[] {0, slice, frame}, Collections.emptyList());
  }

  private Region(
      String name,
      int[] box,
      byte @Nullable [] mask,
      int[] masked,
      int[] position,
      List<Region> parts) {
    this.name = name;
    this.x = box[0];
    this.y = box[1];
    this.width = box[2];
    this.height = box[3];
    this.mask = mask;
    this.masked = masked;
    this.channel = position[0];
    this.slice = position[1];
    this.frame = position[2];
    this.parts = parts;
  }

  /** This region in one channel, counted from 1; 0 for all. */
  public Region inChannel(int number) {
    return new Region(name, box(), mask, masked, new int[] {number, slice, frame}, parts);
  }

  /** Whether the region belongs to a plane, counted from 0. A slice below 0 stands for all. */
  public boolean isAt(int c, int z, int t) {
    return (channel == 0 || channel == c + 1)
        && (slice == 0 || z < 0 || slice == z + 1)
        && (frame == 0 || frame == t + 1);
  }

  /** All of these as one region. In a volume, each counts only on its own slice if it has one. */
  public static Region union(List<Region> regions, boolean volume) {
    int left = regions.stream().mapToInt(part -> part.x).min().orElse(0);
    int top = regions.stream().mapToInt(part -> part.y).min().orElse(0);
    int right = regions.stream().mapToInt(part -> part.x + part.width).max().orElse(0);
    int bottom = regions.stream().mapToInt(part -> part.y + part.height).max().orElse(0);
    List<Region> parts = new ArrayList<>();
    for (Region part : regions) {
      int[] position = {0, volume ? part.slice : 0, 0};
      parts.add(new Region("", part.box(), part.mask, part.masked, position, part.parts));
    }
    int[] box = {left, top, right - left, bottom - top};
    return new Region("combined", box, null, box, new int[3], parts);
  }

  /** A whole plane; it has no name. */
  public static Region whole(int width, int height) {
    return new Region("", new int[] {0, 0, width, height}, null, 0, 0);
  }

  /** Whether the region is its whole box. */
  boolean isRectangle() {
    return mask == null && parts.isEmpty();
  }

  /** Whether a voxel, in the image's coordinates, is in the region. */
  public boolean holds(int column, int row, int z) {
    for (Region part : parts) {
      if (part.isAt(0, z, 0) && part.holds(column, row)) {
        return holds(column, row);
      }
    }
    return parts.isEmpty() && holds(column, row);
  }

  /** Puts NaN where one of the region's rows, counted from its top, is outside it. */
  void blankOutside(float[] values, int line, int z) {
    boolean[] inside = new boolean[width];
    for (Region part : parts.isEmpty() ? Collections.singletonList(this) : parts) {
      boolean crosses = y + line >= part.y && y + line - part.y < part.height;
      int end =
          crosses && (parts.isEmpty() || part.isAt(0, z, 0))
              ? Math.min(width, part.x + part.width - x)
              : 0;
      for (int i = Math.max(0, part.x - x); i < end; i++) {
        inside[i] |= part.holds(x + i, y + line);
      }
    }
    for (int i = 0; i < width; i++) {
      values[i] = inside[i] ? values[i] : Float.NaN;
    }
  }

  /** The size and place of its box, in words. */
  public String bounds() {
    return width + " x " + height + " at x=" + x + " y=" + y;
  }

  private int[] box() {
    return new int[] {x, y, width, height};
  }

  private boolean holds(int column, int row) {
    boolean inBox = column >= x && column - x < width && row >= y && row - y < height;
    return inBox && (mask == null || mask[(row - masked[1]) * masked[2] + column - masked[0]] != 0);
  }

  /** The part that lies in a plane of this size; it may be empty. */
  public Region clipped(int planeWidth, int planeHeight) {
    return clipped(whole(planeWidth, planeHeight));
  }

  /** Whether the region holds all of a plane of this size. */
  public boolean covers(int planeWidth, int planeHeight) {
    return isRectangle() && whole(planeWidth, planeHeight).liesIn(this);
  }

  /** Whether all of its box lies in another's. */
  public boolean liesIn(Region other) {
    Region part = clipped(other);
    return part.width == width && part.height == height;
  }

  /** The part that lies in another's box; it may be empty. */
  public Region clipped(Region other) {
    int left = Math.max(other.x, x);
    int top = Math.max(other.y, y);
    int across = (int) Math.min((long) other.x + other.width, (long) x + width) - left;
    int down = (int) Math.min((long) other.y + other.height, (long) y + height) - top;
    int[] box = across > 0 && down > 0 ? new int[] {left, top, across, down} : new int[4];
    return new Region(name, box, mask, masked, new int[] {channel, slice, frame}, parts);
  }
}
