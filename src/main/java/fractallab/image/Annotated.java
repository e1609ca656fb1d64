package fractallab.image;

import fractallab.core.Table;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.imglib2.display.ColorTable8;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/** Makes ImageJ2's images and tables of ours, where its classes are present. */
public final class Annotated {
  static final String IMG_PLUS = "net.imagej.ImgPlus";

  /** The property of an ImgPlus that holds the recipe, named as in ImageJ. */
  static final String INFO = "Info";

  private static final String TABLE = "org.scijava.table.DefaultGenericTable";

  private Annotated() {}

  /**
   * Returns the values of a stack as an ImgPlus with its name, axes, calibration, colour tables,
   * recipe and properties; without ImageJ2, the values themselves.
   */
  @SuppressWarnings("unchecked") // An ImgPlus<T> is an Img<T>, and the properties are such a map.
  public static Img<FloatType> image(
      Img<FloatType> values, Stack stack, String title, String info, Map<String, String> known) {
    if (ImageJ2.type(IMG_PLUS) == null) {
      return values;
    }
    Object image = ImageJ2.create(IMG_PLUS, values, title);
    List<Object> axes = axes(stack);
    for (int i = 0; i < axes.size(); i++) {
      ImageJ2.call(IMG_PLUS, image, "setAxis", axes.get(i), i);
    }
    List<Channel> channels = stack.pictures().get(0).channels();
    int planes = channels.size() * stack.slices() * stack.frames();
    ImageJ2.call(IMG_PLUS, image, "initializeColorTables", planes);
    for (int c = 0; c < channels.size(); c++) {
      ColorTable8 colours = colours(channels.get(c).lut());
      for (int plane = c; plane < planes; plane += channels.size()) {
        ImageJ2.call(IMG_PLUS, image, "setColorTable", colours, plane);
      }
      ImageJ2.call(IMG_PLUS, image, "setChannelMinimum", c, channels.get(c).min());
      ImageJ2.call(IMG_PLUS, image, "setChannelMaximum", c, channels.get(c).max());
    }
    Map<String, Object> properties =
        (Map<String, Object>) ImageJ2.get(IMG_PLUS, image, "getProperties");
    properties.putAll(known);
    properties.put(INFO, info);
    return (Img<FloatType>) image;
  }

  /** Returns a SciJava table, or none if that library is absent or there are no rows. */
  public static @Nullable Object table(Table table) {
    if (ImageJ2.type(TABLE) == null || table.rows().isEmpty()) {
      return null;
    }
    List<String> columns = table.columns();
    Object result = ImageJ2.create(TABLE, columns.size(), table.rows().size());
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      ImageJ2.call(TABLE, result, "setColumnHeader", column, name);
      for (int row = 0; row < table.rows().size(); row++) {
        ImageJ2.call(
            TABLE,
            result,
            "set",
            column,
            row,
            table.rows().get(row).cells().getOrDefault(name, ""));
      }
    }
    return result;
  }

  /**
   * In the order of {@link Stack#toImg}. ImageJ takes a negative scale for a negative pixel height,
   * so the y axis runs down the rows, and gives −y where the fractal's y points up.
   */
  private static List<Object> axes(Stack stack) {
    Picture first = stack.pictures().get(0);
    Viewport view = stack.hasSteadyView() ? first.view() : Viewport.ofPixels(1, 1);
    String unit = stack.hasSteadyView() ? first.unit() : "pixel";
    double pixel = view.pixelSize();
    List<Object> axes = new ArrayList<>();
    axes.add(axis("X", unit, pixel, view.x(0)));
    axes.add(axis("Y", unit, pixel * first.stretch()[0], view.yUp() ? -view.y(0) : view.y(0)));
    if (first.channels().size() > 1) {
      axes.add(axis("Channel", "", 1, 0));
    }
    if (stack.slices() > 1) {
      axes.add(
          first.depth() > 1
              ? axis("Z", unit, pixel * first.stretch()[1], first.zmin())
              : axis("Z", "", 1, 0));
    }
    if (stack.frames() > 1) {
      axes.add(axis("Time", "", 1, 0));
    }
    return axes;
  }

  private static Object axis(String label, String unit, double scale, double origin) {
    Object type = ImageJ2.get("net.imagej.axis.Axes", null, "get", label);
    String linear = "net.imagej.axis.DefaultLinearAxis";
    return unit.isEmpty()
        ? ImageJ2.create(linear, type, scale, origin)
        : ImageJ2.create(linear, type, unit, scale, origin);
  }

  private static ColorTable8 colours(Palette palette) {
    byte[][] rgb = new byte[3][Palette.SIZE];
    for (int i = 0; i < Palette.SIZE; i++) {
      for (int part = 0; part < 3; part++) {
        rgb[part][i] = (byte) (palette.colour(i) >> 16 - 8 * part);
      }
    }
    return new ColorTable8(rgb);
  }
}
