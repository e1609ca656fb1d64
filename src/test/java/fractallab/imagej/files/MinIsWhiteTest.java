package fractallab.imagej.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.ImageJServices;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Values that mean something keep that meaning when their file says that the low ones are white.
 */
class MinIsWhiteTest {
  @TempDir Path folder;

  /** Returns a copy of a fixture that says MONOCHROME1 or WhiteIsZero. */
  private File tagged(String name) throws IOException {
    String plain = Files.readString(Fixtures.file(name).toPath(), StandardCharsets.ISO_8859_1);
    String littleEndian = "\6\1\3\0\1\0\0\0";
    String bigEndian = "\1\6\0\3\0\0\0\1\0";
    String tagged =
        plain
            .replace("MONOCHROME2", "MONOCHROME1")
            .replace(littleEndian + "\1", littleEndian + "\0")
            .replace(bigEndian + "\1", bigEndian + "\0");
    assertFalse(plain.equals(tagged));
    return Files.writeString(folder.resolve(name), tagged, StandardCharsets.ISO_8859_1).toFile();
  }

  private static String counted(InputImage image, String... options) {
    Row row = Lab.row(Lab.runOn(image, "box-count", options));
    return row.text("Pixels") + " " + row.text("Foreground");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mask-pydicom-ct.dcm",
        "height-pydicom-slope.dcm",
        "height.tif",
        "height-gdal-scaled.tif"
      })
  void theSidesChangePlacesAndTheValuesDoNot(String name) throws IOException {
    InputImage plain = Fixtures.open(name);
    InputImage image = ImageFiles.open(tagged(name));
    assertArrayEquals(Fixtures.planes(plain), Fixtures.planes(image));
    assertNotEquals(counted(plain, "foreground=dark"), counted(plain, "foreground=bright"));
    assertEquals(counted(plain, "foreground=bright"), counted(image, "foreground=dark"));
    assertEquals(counted(plain, "foreground=dark"), counted(image, "foreground=bright", "voxel=1"));
    assertEquals(counted(plain, "lower=20"), counted(image, "lower=20"));
    assertEquals(counted(plain), counted(image));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mask-pydicom-ct.dcm", "height.tif"})
  void anImageThatImageJOpenedGivesTheSame(String name) throws IOException {
    File file = tagged(name);
    assertEquals(
        counted(ImageFiles.open(file), "foreground=dark"),
        counted(TestImages.subject(IJ.openImage(file.getPath())), "foreground=dark"));
  }

  @Test
  void aBatchNamesTheSidesAsTheyLook() throws IOException {
    String name = "mask-pydicom-ct.dcm";
    tagged(name);
    Files.copy(Fixtures.file(name).toPath(), folder.resolve("plain.dcm"));
    Outcome outcome =
        Lab.command("box-count", "folder=" + folder)
            .execute(
                new ImageJServices() {
                  @Override
                  public boolean cancelled() {
                    return false;
                  }
                });
    assertTrue(
        outcome.warnings().toString().contains("the dark side was counted in " + name),
        outcome.warnings()::toString);
  }
}
