package fractallab.imagej;

import fractallab.geometry.Figure;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.Arrays;
import java.util.List;

/** Turns our pictures into ImageJ's images. Float values are shared, not copied. */
final class Images {
  /** ImageJ blends at most this many channels. */
  private static final int MAX_COMPOSITE = 7;

  private Images() {}

  /** The outcome's image, with its recipe and properties. */
  static ImagePlus of(Outcome outcome, Stack stack) {
    ImagePlus image = of(outcome.title(), stack);
    image.setProperty("Info", outcome.info());
    outcome.properties().forEach(image::setProp);
    return image;
  }

  /** A calibrated image with its LUTs, overlay and ROI. */
  static ImagePlus of(String title, Stack stack) {
    List<Picture> pictures = stack.pictures();
    Picture first = pictures.get(0);
    int channels = first.kind() == Picture.Kind.RGB ? 1 : first.channels().size();
    ImagePlus image = new ImagePlus(title, planes(stack, channels));
    image.setDimensions(channels, stack.slices(), stack.frames());
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    if (channels > 1) {
      image = composite(image, stack);
    } else if (first.kind() != Picture.Kind.RGB) {
      LUT lut = lut(stack, 0);
      image.getStack().setColorModel(lut);
      image.getProcessor().setLut(lut);
    }
    if (first.kind() == Picture.Kind.MASK) {
      // As after Convert to Mask: the set is the foreground whatever Black Background says.
      image.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    }
    if (stack.hasSteadyView()) {
      Calibrations.apply(first, image);
    }
    addFigures(stack, image);
    return image;
  }

  private static ImageStack planes(Stack stack, int channels) {
    Picture first = stack.pictures().get(0);
    ImageStack planes = new ImageStack(first.view().width(), first.view().height());
    for (int i = 0; i < stack.pictures().size(); i++) {
      Picture picture = stack.pictures().get(i);
      String label = stack.pictures().size() > 1 ? stack.labels().get(i) : "";
      for (int z = 0; z < picture.depth(); z++) {
        for (Channel channel : picture.channels().subList(0, channels)) {
          boolean named =
              picture.kind() == Picture.Kind.VALUES && (channels > 1 || label.isEmpty());
          String name =
              !named ? label : label.isEmpty() ? channel.name() : label + ": " + channel.name();
          planes.addSlice(name.isEmpty() ? null : name, pixels(picture, channel.slice(z)));
        }
      }
    }
    return planes;
  }

  private static Object pixels(Picture picture, float[] values) {
    if (picture.kind() == Picture.Kind.RGB) {
      // Opaque, as ImageJ's own RGB pixels are.
      int[] colours = picture.displayed();
      Arrays.setAll(colours, i -> colours[i] | 0xFF000000);
      return colours;
    } else if (picture.kind() == Picture.Kind.VALUES) {
      return values;
    }
    byte[] mask = new byte[values.length];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = (byte) (int) values[i];
    }
    return mask;
  }

  private static ImagePlus composite(ImagePlus image, Stack stack) {
    List<Channel> channels = stack.pictures().get(0).channels();
    boolean blend =
        channels.stream().filter(Channel::shown).count() > 1 && channels.size() <= MAX_COMPOSITE;
    CompositeImage composite = new CompositeImage(image, blend ? IJ.COMPOSITE : IJ.COLOR);
    LUT[] luts = new LUT[channels.size()];
    for (int c = 0; c < luts.length; c++) {
      luts[c] = lut(stack, c);
      if (blend) {
        composite.getActiveChannels()[c] = channels.get(c).shown();
      }
    }
    composite.setLuts(luts);
    return composite;
  }

  /** ImageJ has one display range for a whole stack, so it is the median of the pictures' own. */
  private static LUT lut(Stack stack, int channel) {
    Palette colours = stack.pictures().get(0).channels().get(channel).lut();
    byte[][] rgb = new byte[3][Palette.SIZE];
    for (int i = 0; i < Palette.SIZE; i++) {
      for (int part = 0; part < 3; part++) {
        rgb[part][i] = (byte) (colours.colour(i) >> 16 - 8 * part);
      }
    }
    LUT lut = new LUT(rgb[0], rgb[1], rgb[2]);
    int middle = stack.pictures().size() / 2;
    lut.min =
        stack.pictures().stream()
            .mapToDouble(p -> p.channels().get(channel).min())
            .sorted()
            .toArray()[middle];
    lut.max =
        stack.pictures().stream()
            .mapToDouble(p -> p.channels().get(channel).max())
            .sorted()
            .toArray()[middle];
    return lut;
  }

  private static void addFigures(Stack stack, ImagePlus image) {
    Overlay overlay = new Overlay();
    stack.marks().forEach(mark -> overlay.add(Rois.toRoi(mark, image)));
    if (overlay.size() > 0) {
      image.setOverlay(overlay);
    }
    Picture last = stack.pictures().get(stack.pictures().size() - 1);
    Figure selection = last.selection();
    if (selection != null) {
      image.setRoi(Rois.toRoi(selection.mapped(last.view().toPixels())));
    }
  }
}
