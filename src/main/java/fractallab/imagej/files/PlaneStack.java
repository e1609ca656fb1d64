package fractallab.imagej.files;

import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The planes of an image file. They are read a page at a time, where a page is what a format
 * decodes at once: a plane, or one for each of its bands. A small image is read to its end at once
 * and held. Of a large one only the latest pages are.
 */
final class PlaneStack extends VirtualStack {
  /** An image is held if it takes at most this share of the heap. */
  private static final double HELD_SHARE = 1.0 / 8;

  private static final int LATEST_PAGES = 4;

  /** A plane in the array that ImageJ keeps its kind of pixel in. */
  static final class Stored {
    final Object pixels;

    /** The whole numbers that the pixels stand for, if floats had to round them. */
    final double @Nullable [] exact;

    Stored(Object pixels, double @Nullable [] exact) {
      this.pixels = pixels;
      this.exact = exact;
    }

    private double bytes() {
      int each = pixels instanceof byte[] ? 1 : pixels instanceof short[] ? 2 : 4;
      return (each + (exact == null ? 0.0 : 8.0)) * Array.getLength(pixels);
    }
  }

  private final int pages;
  private final int planesPerPage;
  private final double pageBytes;
  private final IntFunction<List<Stored>> reader;
  private final Map<Integer, List<Stored>> kept = new LinkedHashMap<>();
  private int mostKept;

  /**
   * Takes the first page, which is read already, and the means to read any by its number from 0.
   */
  PlaneStack(
      int width, int height, int pages, List<Stored> first, IntFunction<List<Stored>> reader) {
    super(width, height);
    this.pages = pages;
    this.reader = reader;
    planesPerPage = first.size();
    pageBytes = first.stream().mapToDouble(Stored::bytes).sum();
    mostKept = fits(LATEST_PAGES * pageBytes) ? LATEST_PAGES : 1;
    kept.put(0, first);
    if (fits(pages * pageBytes)) {
      hold();
    }
  }

  /** Returns whether so many bytes of pixels may be held. */
  static boolean fits(double bytes) {
    return bytes <= HELD_SHARE * Runtime.getRuntime().maxMemory();
  }

  /** Reads all pages now, so that the file is not needed again. */
  synchronized void hold() {
    mostKept = pages;
    for (int page = 0; page < pages; page++) {
      plane(page * planesPerPage + 1);
    }
  }

  synchronized boolean isHeld() {
    return kept.size() == pages;
  }

  double bytes() {
    return pages * pageBytes;
  }

  /** Returns a plane by its number from 1. */
  synchronized Stored plane(int number) {
    int page = (number - 1) / planesPerPage;
    List<Stored> planes = kept.get(page);
    if (planes == null) {
      if (kept.size() >= mostKept) {
        kept.remove(kept.keySet().iterator().next());
      }
      planes = reader.apply(page);
      kept.put(page, planes);
    }
    return planes.get((number - 1) % planesPerPage);
  }

  @Override
  public int getSize() {
    return pages * planesPerPage;
  }

  @Override
  public int size() {
    return getSize();
  }

  @Override
  public Object getPixels(int number) {
    return plane(number).pixels;
  }

  @Override
  public ImageProcessor getProcessor(int number) {
    ImageStack lone = new ImageStack(getWidth(), getHeight());
    lone.addSlice(null, getPixels(number));
    return lone.getProcessor(1);
  }

  @Override
  public @Nullable String getSliceLabel(int number) {
    return null;
  }
}
