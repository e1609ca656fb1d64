package fractallab.image;

import fractallab.core.Row;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import fractallab.text.Numbers;
import java.util.List;

/**
 * The summary as image properties. A column is stored under its name with the last frame's value,
 * and in a series also as {@code Name.n} for frame n, counted from 1.
 */
public final class ImageProperties {
  private static final String PICTURES = "Pictures";

  /** 3 if the slices make up a volume, and not a series of stages. */
  private static final String SPACE = "Space";

  private ImageProperties() {}

  public static void describe(Outcome outcome, Stack stack) {
    List<Row> rows = outcome.summary().rows();
    Row last = rows.get(rows.size() - 1);
    last.cells().keySet().forEach(column -> outcome.setProperty(column, last.text(column)));
    if (stack.pictures().get(0).depth() > 1) {
      outcome.setProperty(SPACE, "3");
    }
    if (stack.pictures().size() > 1) {
      outcome.setProperty(PICTURES, Integer.toString(rows.size()));
      for (int i = 0; i < rows.size(); i++) {
        for (String column : rows.get(i).cells().keySet()) {
          outcome.setProperty(column + "." + (i + 1), rows.get(i).text(column));
        }
      }
    }
  }

  /** A column's text for one plane of an image, or the empty string if that is not known. */
  public static String text(InputImage image, String column, int slice, int frame) {
    double count = Numbers.parse(image.property(PICTURES));
    if (isSection(image)) {
      return "";
    } else if (Double.isNaN(count)) {
      return image.property(column);
    }
    int[] size = image.size();
    if (size[4] == count || size[3] == count) {
      return image.property(column + "." + (1 + (size[4] == count ? frame : slice)));
    }
    // Slices were added or taken away, so which frame this was is lost.
    return "";
  }

  /** Returns how many pictures the image was drawn with. */
  public static int pictures(InputImage image) {
    return Math.max(1, (int) Numbers.parse(image.property(PICTURES)));
  }

  /** Whether the image was drawn as a volume, and still has slices. */
  public static boolean isVolume(InputImage image) {
    return image.property(SPACE).equals("3") && image.size()[3] > 1;
  }

  /** Whether the image is a single slice of what was drawn as a volume. */
  private static boolean isSection(InputImage image) {
    return image.property(SPACE).equals("3") && image.size()[3] == 1;
  }
}
