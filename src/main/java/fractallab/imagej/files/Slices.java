package fractallab.imagej.files;

import fractallab.core.Refusal;
import fractallab.image.Folders;
import fractallab.image.ImageWarning;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one volume of files that each hold a plane, in the order of the number in their names. */
final class Slices {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private final List<FileImage> files;
  private final OpenedImage first;
  private final FileFacts facts = new FileFacts();

  private Slices(File folder, List<FileImage> given) {
    files = new ArrayList<>(given);
    sort(folder);
    first = files.get(0).read();
  }

  /** Returns a file's name with # for each number. The slices of a volume have it in common. */
  static String pattern(File file) {
    return NUMBER.matcher(file.getName().toLowerCase(Locale.ROOT)).replaceAll("#");
  }

  static OpenedImage read(File folder, List<FileImage> files) {
    return new Slices(folder, files).image();
  }

  private OpenedImage image() {
    ImagePlus model = first.image;
    facts.takeValues(first.facts());
    facts.palette = greys(first) == null ? facts.palette : null;
    facts.voxel = first.voxel().withoutUsualDepth();
    PlaneStack stack =
        new PlaneStack(
            model.getWidth(), model.getHeight(), files.size(), planes(first), this::page);
    OpenedImage opened = new OpenedImage(stack, model.getNChannels(), files.size(), facts);
    Calibration values = model.getLocalCalibration();
    if (values.calibrated()) {
      opened
          .image
          .getLocalCalibration()
          .setFunction(values.getFunction(), values.getCoefficients(), values.getValueUnit());
    }
    return opened;
  }

  private List<PlaneStack.Stored> page(int index) {
    OpenedImage slice = files.get(index).read();
    if (!kind(slice).equals(kind(first))) {
      throw Refusal.of(
          "%s differs from %s in its size, type or colours, so they are no slices of one volume. Choose the slices with match.",
          files.get(index).path, files.get(0).name());
    }
    return planes(slice);
  }

  private static List<Object> kind(OpenedImage slice) {
    ImagePlus image = slice.image;
    return Arrays.asList(
        Arrays.toString(image.getDimensions()),
        image.getBitDepth(),
        slice.facts().black,
        Arrays.toString(greys(slice) == null ? slice.facts().palette : null),
        Arrays.toString(image.getLocalCalibration().getCoefficients()));
  }

  private List<PlaneStack.Stored> planes(OpenedImage slice) {
    facts.takeWarnings(slice.facts());
    byte[] greys = greys(slice);
    List<PlaneStack.Stored> planes = new ArrayList<>();
    for (int channel = 1; channel <= slice.image.getNChannels(); channel++) {
      Object pixels = slice.image.getStack().getPixels(channel);
      if (greys != null) {
        byte[] indices = ((byte[]) pixels).clone();
        for (int i = 0; i < indices.length; i++) {
          indices[i] = greys[indices[i] & 0xFF];
        }
        pixels = indices;
      }
      planes.add(new PlaneStack.Stored(pixels, slice.exact(channel)));
    }
    return planes;
  }

  /**
   * Returns the level of each index if the palette is grey. Writers choose one anew for each slice.
   */
  private static byte @Nullable [] greys(OpenedImage slice) {
    int[] palette = slice.facts().palette;
    if (palette == null
        || slice.image.getBitDepth() != 8
        || Arrays.stream(palette)
            .anyMatch(colour -> colour != (0xFF000000 | (colour & 0xFF) * 0x010101))) {
      return null;
    }
    byte[] levels = new byte[256];
    for (int i = 0; i < Math.min(levels.length, palette.length); i++) {
      levels[i] = (byte) palette[i];
    }
    return levels;
  }

  /** Names that differ in more than their numbers stay in natural order. */
  private void sort(File folder) {
    files.sort(Comparator.comparing(FileImage::name, Folders.NATURAL_ORDER));
    if (files.stream().map(file -> pattern(file.path)).distinct().count() > 1) {
      return;
    }
    int field =
        IntStream.range(0, numbers(files.get(0)).length)
            .filter(
                i ->
                    files.stream().map(file -> numbers(file)[i]).distinct().count() == files.size())
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.of(
                        "No one number tells the files of %s apart, from %s to %s, so they are several channels, times or scans. Choose the slices of one with match.",
                        folder, files.get(0).name(), files.get(files.size() - 1).name()));
    files.sort(Comparator.comparingDouble(file -> numbers(file)[field]));
    double[] at = files.stream().mapToDouble(file -> numbers(file)[field]).toArray();
    double least =
        IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).min().orElse(1);
    for (int i = 1; i < at.length; i++) {
      if (at[i] - at[i - 1] > 1.9 * least) {
        facts.warn(ImageWarning.SKIPPED_SLICES, files.get(i - 1).name(), files.get(i).name());
      }
    }
  }

  private static double[] numbers(FileImage file) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Matcher next = NUMBER.matcher(file.path.getName()); next.find(); ) {
      numbers.add(Double.parseDouble(next.group()));
    }
    return numbers.build().toArray();
  }
}
