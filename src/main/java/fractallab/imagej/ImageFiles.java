package fractallab.imagej;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.image.DrawingNote;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.image.UnreadImage;
import fractallab.imagej.files.FileImages;
import fractallab.imagej.files.ImageFormats;
import fractallab.imagej.files.OpenedImage;
import fractallab.imagej.files.OurFiles;
import fractallab.render.Chart;
import fractallab.render.Picture;
import fractallab.render.Raster;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.Prefs;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import ij.process.ImageProcessor;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Opens image files, and writes them with ImageJ's own TIFF writer. None of it needs a screen. */
public final class ImageFiles {
  private ImageFiles() {}

  /** The first image in a file, or a refusal. */
  public static InputImage open(File file) {
    return input(ImageFormats.read(file), file, file.getName());
  }

  /** The images that files hold, as {@link fractallab.run.Host#images} describes them. */
  static List<UnreadImage> in(List<File> files, boolean volumes) {
    return FileImages.in(files, volumes).stream()
        .map(
            image ->
                new UnreadImage(
                    image.name(),
                    image.path,
                    image.files(),
                    () -> input(image.read(), image.path, image.name())))
        .collect(Collectors.toList());
  }

  private static InputImage input(OpenedImage opened, File file, String title) {
    opened.file = file;
    opened.image.setTitle(title);
    InputImage table = opened.table();
    return table != null ? table : new ImagePlusInput(opened, Reading.MEANT);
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
      bigEndian(tiff).write(out);
    };
  }

  /** ImageJ misreads Cyrillic and other scripts in the text of a little-endian TIFF. */
  private static synchronized TiffEncoder bigEndian(FileInfo tiff) {
    boolean preferred = Prefs.intelByteOrder;
    Prefs.intelByteOrder = false;
    try {
      return new TiffEncoder(tiff);
    } finally {
      Prefs.intelByteOrder = preferred;
    }
  }

  /**
   * The PNG of {@link #displayed}. That of a lone plane holds its recipe, so that an analysis can
   * measure what it shows.
   */
  public static Content png(Outcome outcome, Stack stack, int threads) {
    Raster raster = displayed(stack);
    Map<String, String> properties = new LinkedHashMap<>(outcome.properties());
    String note = properties.get(DrawingNote.PROPERTY);
    Picture first = stack.pictures().get(0);
    if (note != null && stack.pictures().size() == 1 && first.depth() == 1) {
      properties.put(
          DrawingNote.PROPERTY, DrawingNote.ofColours(note, raster, Job.silent(threads)));
      properties.put(OurFiles.INFO, outcome.info());
    } else {
      properties.keySet().retainAll(Collections.singleton(ImageProperties.RESULT));
    }
    return OurFiles.withProperties(out -> raster.writePng(out, Job.silent(threads)), properties);
  }

  /** The PNG of a chart, marked as one of our results. */
  public static Content png(Chart chart, int threads) {
    Raster raster = displayed(chart);
    return OurFiles.withProperties(
        out -> raster.writePng(out, Job.silent(threads)),
        Collections.singletonMap(ImageProperties.RESULT, "plot"));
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
