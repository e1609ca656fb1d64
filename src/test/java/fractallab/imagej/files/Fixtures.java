package fractallab.imagej.files;

import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The files that other programs saved, and the formulas of what they hold; see make.py there. */
final class Fixtures {
  private static final File FOLDER = new File("src/test/resources/images");

  private Fixtures() {}

  static File file(String name) {
    return new File(FOLDER, name);
  }

  static InputImage open(String name) {
    return ImageFiles.open(file(name));
  }

  static List<String> named(String pattern) {
    return Arrays.stream(FOLDER.list()).filter(name -> name.matches(pattern)).sorted().toList();
  }

  static boolean mask(int x, int y) {
    return x >= 4 && x < 36 && y >= 6 && y < 38 && ((x - 4) & (y - 6)) == 0;
  }

  static float height(int x, int y) {
    return 100 + (7 * x * x + 13 * y * y + 5 * x * y) % 151;
  }

  static boolean hole(int x, int y) {
    return x > 12 && y < 5;
  }

  /** Every plane, in the order of an ImageJ stack. */
  static float[][] planes(InputImage image) {
    int[] size = image.size();
    return IntStream.range(0, size[2] * size[3] * size[4])
        .mapToObj(i -> image.plane(i % size[2], i / size[2] % size[3], i / size[2] / size[3]))
        .map(plane -> plane.toArray())
        .toArray(float[][]::new);
  }
}
