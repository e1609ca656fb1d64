package fractallab.image;

import fractallab.render.Plane;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The colours of an image that has few enough to be labels. */
public final class FlatColours {
  /** The {@link InputImage#meaning} of their numbers. */
  public static final String MEANING = "colours as 0xRRGGBB";

  /** The number of black where it is not the background. */
  private static final int BLACK = 1 << 24;

  private FlatColours() {}

  /** Returns how many colours some planes have; or 0 if that is over so many, or all are grey. */
  public static int count(List<int[]> planes, int most) {
    Set<Integer> seen = new HashSet<>();
    for (int[] plane : planes) {
      for (int at = 0; at < plane.length; at++) {
        if ((at == 0 || plane[at] != plane[at - 1])
            && seen.add(plane[at] & 0xFFFFFF)
            && seen.size() > most) {
          return 0;
        }
      }
    }
    return seen.stream().allMatch(rgb -> rgb == (rgb & 0xFF) * 0x010101) ? 0 : seen.size();
  }

  /**
   * Returns a plane as labels. Its background is white if that is commoner than black, or else
   * black.
   */
  public static Plane labels(int[] argb, int width) {
    long lead =
        Arrays.stream(argb)
            .map(pixel -> pixel & 0xFFFFFF)
            .mapToLong(rgb -> rgb == 0xFFFFFF ? 1 : rgb == 0 ? -1 : 0)
            .sum();
    int background = lead > 0 ? 0xFFFFFF : 0;
    return new Plane(
        width,
        argb.length / width,
        (y, row) -> {
          for (int x = 0; x < width; x++) {
            int rgb = argb[y * width + x] & 0xFFFFFF;
            row[x] = rgb == background ? 0 : rgb == 0 ? BLACK : rgb;
          }
        });
  }

  /** Returns the colour of a label, as in #ff0000. */
  public static String name(long label) {
    return String.format(Locale.ROOT, "#%06x", label % BLACK);
  }
}
