package fractallab.imagej.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that is cut off or corrupt is never measured in part, and never breaks a reader. */
class BrokenFilesTest {
  /** {@code -Dmutations=1000} fuzzes for longer. */
  private static final int MUTATIONS = Integer.getInteger("mutations", 8);

  @TempDir private Path folder;

  static List<String> files() {
    return Fixtures.named("(mask|height|holed|volume|slices).*(?<!hdr|img)");
  }

  /** What follows the last pixel, such as padding, may be lost without harm. */
  @ParameterizedTest
  @MethodSource("files")
  void aCutFileIsRefusedOrStillWhole(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.file(name).toPath());
    float[][] expected = Fixtures.planes(Fixtures.open(name));
    int length = whole.length;
    for (int kept :
        new int[] {20, length / 3, length / 2, length * 9 / 10, length - 9, length - 2}) {
      InputImage image;
      try {
        image = open(name, Arrays.copyOf(whole, kept));
      } catch (Refusal refusal) {
        String said = refusal.getMessage();
        assertTrue(said.contains("cut off") || (kept == 20 && name.endsWith("dcm")), said);
        continue;
      }
      assertArrayEquals(expected, Fixtures.planes(image), kept + " of " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void changedBytesGiveAnImageOrARefusalThatNamesTheFile(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Fixtures.file(name).toPath());
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < MUTATIONS; trial++) {
      byte[] bytes = whole.clone();
      for (int change = random.nextInt(3); change >= 0; change--) {
        // Headers are at the start, or in a TIFF also at the end.
        int near = random.nextInt(Math.min(bytes.length, trial % 3 == 0 ? bytes.length : 300));
        bytes[trial % 3 == 1 ? bytes.length - 1 - near : near] = (byte) random.nextInt(256);
      }
      try {
        InputImage image = open(name, bytes);
        assertTrue(image.plane(0, 0, 0).width() > 0 && image.voxelSize()[2] > 0);
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().contains(name), refusal.getMessage());
        assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"mask.png, 30", "mask-nibabel.nii.gz, 6", "height-tifffile-f8.tif, 2"})
  void aChecksumIsChecked(String name, int fromEnd) throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.file(name).toPath());
    bytes[bytes.length - fromEnd] ^= 1;
    assertTrue(
        assertThrows(Refusal.class, () -> open(name, bytes)).getMessage().contains("damaged"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.czi, ZISRAWFILE, Bio-Formats",
    "a.nd2, anything, Nikon",
    "a.png, <!DOCTYPE html>, web page",
    "a.tif, version https://git-lfs.example/spec/v1, git lfs pull",
    "a.png, '', empty",
    "a.docx, PK, no image of a known format"
  })
  void anotherKindOfFileIsNamed(String name, String content, String cause) {
    String said = assertThrows(Refusal.class, () -> open(name, content.getBytes())).getMessage();
    assertTrue(said.contains(cause), said);
  }

  private InputImage open(String name, byte[] bytes) throws IOException {
    return ImageFiles.open(Files.write(folder.resolve(name), bytes).toFile());
  }
}
