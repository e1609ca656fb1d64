package fractallab.imagej;

import fractallab.core.Content;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.imagej.files.ImageFormats;
import fractallab.imagej.files.OpenedImage;
import fractallab.render.Chart;
import fractallab.render.Raster;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import ij.process.ImageProcessor;
import java.io.File;
import java.util.Arrays;

/** Opens image files, and writes them with ImageJ's own TIFF writer. None of it needs a screen. */
public final class ImageFiles {
  private ImageFiles() {}

  /** The image in a file, or a refusal. */
  public static InputImage open(File file) {
    OpenedImage opened = ImageFormats.read(file);
    opened.image.setTitle(file.getName());
    return new ImagePlusInput(opened, Reading.MEANT);
  }

  /** The TIFF that File › Save would write: values, calibration, LUTs, recipe and properties. */
  public static Content tiff(Outcome outcome, Stack stack) {
    return out -> {
      ImagePlus image = Images.of(outcome, stack);
      FileSaver saver = new FileSaver(image);
      FileInfo tiff = image.getFileInfo();
      tiff.description = saver.getDescriptionString();
      tiff.info = image.getInfoProperty();
      tiff.properties = image.getPropertiesAsArray();
      tiff.sliceLabels = image.getStack().getSliceLabels();
      tiff.roi = RoiEncoder.saveAsByteArray(image.getRoi());
      if (image.getOverlay() != null) {
        tiff.overlay =
            Arrays.stream(image.getOverlay().toArray())
                .map(RoiEncoder::saveAsByteArray)
                .toArray(byte[][]::new);
      }
      if (image.isComposite()) {
        saver.saveDisplayRangesAndLuts(image, tiff);
      }
      new TiffEncoder(tiff).write(out);
    };
  }

  /** The pictures as displayed, with their overlays; several are laid out as a contact sheet. */
  public static Raster displayed(Stack stack) {
    return Raster.sheet(stack.pictures().size(), i -> Overlays.flatten(stack.pictures().get(i)));
  }

  /** A chart as ImageJ draws it. */
  public static Raster displayed(Chart chart) {
    ImageProcessor drawn = Plots.of(chart).getProcessor().convertToRGB();
    return new Raster(drawn.getWidth(), (int[]) drawn.getPixels());
  }
}
