package fractallab.image;

import fractallab.core.Row;
import fractallab.render.Stack;
import fractallab.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The summary as image properties. A column is stored under its name with the last frame's value,
 * and in a series also as {@code Name.n} for frame n, counted from 1.
 */
public final class ImageProperties {
  /** The property that marks an image as a mask, map or plot that an analysis made. */
  public static final String RESULT = "FractalLabResult";

  private static final String PICTURES = "Pictures";

  /** 3 if the slices make up a volume, and not a series of stages. */
  private static final String SPACE = "Space";

  private ImageProperties() {}

  /** Returns the properties of pictures that each have one of these rows. */
  public static Map<String, String> of(List<Row> rows, Stack stack) {
    Map<String, String> properties = new LinkedHashMap<>();
    Row last = rows.get(rows.size() - 1);
    last.cells().keySet().forEach(column -> properties.put(column, last.text(column)));
    if (stack.pictures().get(0).depth() > 1) {
      properties.put(SPACE, "3");
    }
    if (stack.pictures().size() > 1) {
      properties.put(PICTURES, Integer.toString(rows.size()));
      for (int i = 0; i < rows.size(); i++) {
        for (String column : rows.get(i).cells().keySet()) {
          properties.put(column + "." + (i + 1), rows.get(i).text(column));
        }
      }
    }
    return properties;
  }

  /** A column's text for one plane of an image, or the empty string if that is not known. */
  public static String text(InputImage image, String column, int slice, int frame) {
    boolean section = image.property(SPACE).equals("3") && image.size()[3] == 1;
    return section ? "" : text(image, column, pictureAt(image, slice, frame));
  }

  /** A column's text for one of the pictures that were drawn, counted from 0. */
  static String text(InputImage image, String column, int picture) {
    return image.property(pictures(image) == 1 ? column : column + "." + (picture + 1));
  }

  /** Returns which picture a plane is of, or −1 if slices were added or taken away. */
  static int pictureAt(InputImage image, int slice, int frame) {
    int count = pictures(image);
    int[] size = image.size();
    return count == 1 ? 0 : size[4] == count ? frame : size[3] == count ? slice : -1;
  }

  /** Returns how many pictures the image was drawn with. */
  public static int pictures(InputImage image) {
    return Math.max(1, (int) Numbers.parse(image.property(PICTURES)));
  }

  /** Whether the image was drawn as a volume, and still has slices. */
  public static boolean isVolume(InputImage image) {
    return image.property(SPACE).equals("3") && image.size()[3] > 1;
  }
}
