package fractallab.render;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Finished 0xRRGGBB pixels, row by row from the top. */
public final class Raster {
  private static final int GAP = 2;
  private static final int GAP_COLOUR = 0x606060;
  private static final int MAX_TGA_SIDE = 0xFFFF;

  public final int width;
  public final int height;
  private final int[] pixels;

  /** A raster over this array. */
  public Raster(int width, int[] pixels) {
    this.width = width;
    this.height = pixels.length / width;
    this.pixels = pixels;
  }

  /** Rasters of one size in rows, nearly as wide as high; up to five stand in one row. */
  public static Raster sheet(int count, IntFunction<Raster> cells) {
    Raster first = cells.apply(0);
    if (count == 1) {
      return first;
    }
    int columns = count <= 5 ? count : (int) Math.ceil(Math.sqrt(count));
    int width = columns * (first.width + GAP) - GAP;
    int height = (count + columns - 1) / columns * (first.height + GAP) - GAP;
    Limits.requireImage(width, height, 4);
    int[] sheet = new int[width * height];
    Arrays.fill(sheet, GAP_COLOUR);
    for (int i = 0; i < count; i++) {
      Raster cell = i == 0 ? first : cells.apply(i);
      int corner = i / columns * (cell.height + GAP) * width + i % columns * (cell.width + GAP);
      for (int y = 0; y < cell.height; y++) {
        System.arraycopy(cell.pixels, y * cell.width, sheet, corner + y * width, cell.width);
      }
    }
    return new Raster(width, sheet);
  }

  /** The array itself. */
  public int[] pixels() {
    return pixels;
  }

  /** Writes a 24-bit PNG. */
  public void writePng(OutputStream out, Job job) throws IOException {
    Png.write(this, out, job);
  }

  /** Writes an uncompressed 24-bit TGA, top row first. */
  public void writeTga(OutputStream out) throws IOException {
    if (Math.max(width, height) > MAX_TGA_SIDE) {
      throw Refusal.of("A TGA's width and height are at most %d.", MAX_TGA_SIDE);
    }
    byte[] header = new byte[18];
    header[2] = 2;
    header[12] = (byte) width;
    header[13] = (byte) (width >> 8);
    header[14] = (byte) height;
    header[15] = (byte) (height >> 8);
    header[16] = 24;
    header[17] = 0x20;
    out.write(header);
    byte[] row = new byte[3 * width];
    for (int y = 0; y < height; y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (byte) (pixels[y * width + i / 3] >> 8 * (i % 3));
      }
      out.write(row);
    }
  }
}
