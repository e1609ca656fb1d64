package fractallab.render;

import fractallab.geometry.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/** One or more labelled pictures of the same shape: the image that a command returns. */
public final class Stack {
  private final List<Picture> pictures;
  private final List<String> labels;
  private final boolean timed;

  /** Pictures as time frames if {@code timed} or if they are volumes, and otherwise as slices. */
  public Stack(List<Picture> pictures, List<String> labels, boolean timed) {
    this.pictures = Collections.unmodifiableList(new ArrayList<>(pictures));
    this.labels = Collections.unmodifiableList(new ArrayList<>(labels));
    this.timed = timed || pictures.get(0).depth() > 1;
  }

  /** A lone picture. */
  public static Stack of(Picture picture) {
    return new Stack(Collections.singletonList(picture), Collections.singletonList(""), false);
  }

  /** The pictures, in order. */
  public List<Picture> pictures() {
    return pictures;
  }

  /** A label per picture. */
  public List<String> labels() {
    return labels;
  }

  /** The extent along z. */
  public int slices() {
    return timed ? pictures.get(0).depth() : pictures.size();
  }

  /** The extent in time. */
  public int frames() {
    return timed ? pictures.size() : 1;
  }

  /** Whether all pictures have one view, so that one calibration serves. */
  public boolean hasSteadyView() {
    Viewport first = pictures.get(0).view();
    return pictures.stream()
        .map(Picture::view)
        .allMatch(
            v ->
                v.x(0) == first.x(0) && v.y(0) == first.y(0) && v.pixelSize() == first.pixelSize());
  }

  /** The pictures' overlays in pixel coordinates, each on its picture's first plane. */
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      int channels = picture.kind() == Picture.Kind.RGB ? 1 : picture.channels().size();
      int plane = pictures.size() == 1 ? 0 : 1 + i * channels * picture.depth();
      for (Mark mark : picture.overlay()) {
        marks.add(new Mark(mark.figure().mapped(picture.view().toPixels()), mark.colour(), plane));
      }
    }
    return marks;
  }

  /** The values of each plane, not copied, in the order of an ImageJ stack. */
  public List<float[]> planes() {
    List<float[]> planes = new ArrayList<>();
    for (Picture picture : pictures) {
      for (int z = 0; z < picture.depth(); z++) {
        for (Channel channel : picture.channels()) {
          planes.add(channel.slice(z));
        }
      }
    }
    return planes;
  }

  /** The values, not copied. The axes are x, y, then channel, z and time where longer than 1. */
  public Img<FloatType> toImg() {
    Picture first = pictures.get(0);
    List<FloatArray> planes = planes().stream().map(FloatArray::new).collect(Collectors.toList());
    long[] size = {first.view().width(), first.view().height(), 0, 0, 0};
    int axes = 2;
    for (int extent : new int[] {first.channels().size(), slices(), frames()}) {
      if (extent > 1) {
        size[axes++] = extent;
      }
    }
    if (axes == 2) {
      return ArrayImgs.floats(planes.get(0), size[0], size[1]);
    }
    PlanarImg<FloatType, FloatArray> img =
        new PlanarImg<>(planes, Arrays.copyOf(size, axes), new Fraction());
    img.setLinkedType(new FloatType(img));
    return img;
  }
}
