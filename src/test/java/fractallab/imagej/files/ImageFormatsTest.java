package fractallab.imagej.files;

import static fractallab.imagej.files.Fixtures.open;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.imagej.ImageFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However another program saved an image, it gives the clean result or a refusal with the cause.
 */
class ImageFormatsTest {
  static List<String> masks() {
    return Fixtures.named("mask.*");
  }

  static List<String> heights() {
    return Fixtures.named("(height|holed).*");
  }

  static List<String> refused() {
    return Fixtures.named("refused.*");
  }

  static List<String> volumes() {
    return Fixtures.named("volume.*|axes-named.*");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("masks")
  void aMaskKeepsEveryPixelAndItsDimension(String name) {
    InputImage image = open(name);
    assertEquals(43, image.size()[0]);
    for (float[] plane : Fixtures.planes(image)) {
      assertEquals(43 * 45, plane.length);
      float figure = plane[6 * 43 + 4];
      float slack = Float.isNaN(plane[0]) ? 0 : Math.abs(figure - plane[0]) / 2;
      for (int i = 0; i < plane.length; i++) {
        assertEquals(Fixtures.mask(i % 43, i / 43), Math.abs(plane[i] - figure) <= slack, "" + i);
      }
    }
    Row clean = Lab.row(Lab.runOn(open("mask.png"), "box-count"));
    for (Row row : Lab.runOn(image, "box-count").summary().rows()) {
      assertEquals(243, row.number("Pixels"), row.toString());
      assertEquals(clean.number("D"), row.number("D"), 1e-12);
      assertEquals(clean.text("Warning"), row.text("Warning"));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("heights")
  void aHeightMapKeepsEveryValue(String name) {
    float[] expected = new float[19 * 21];
    for (int i = 0; i < expected.length; i++) {
      boolean missing = name.startsWith("holed") && Fixtures.hole(i % 19, i / 19);
      expected[i] = missing ? Float.NaN : Fixtures.height(i % 19, i / 19);
    }
    for (float[] plane : Fixtures.planes(open(name).as(Reading.HEIGHTS))) {
      assertArrayEquals(expected, plane, 1e-4f);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refused")
  void aSoundFileThatIsNotReadIsRefusedByItsKind(String name) {
    String said = assertThrows(Refusal.class, () -> open(name)).getMessage();
    String cause = said.substring(said.indexOf(name) + name.length());
    assertTrue(cause.contains(name.split("[-.]")[1]), said);
    assertFalse(cause.contains("damaged"), said);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("volumes")
  void aVolumeKeepsItsAxesAndVoxel(String name) {
    InputImage image = open(name);
    assertArrayEquals(new int[] {5, 6, 2, 4, 2}, image.size());
    float[][] planes = Fixtures.planes(image);
    for (int p = 0; p < planes.length; p++) {
      for (int i = 0; i < 30; i++) {
        assertEquals(1 + i + 30 * (p / 2 % 4) + 120 * (p % 2) + 240 * (p / 8), planes[p][i]);
      }
    }
    if (name.startsWith("volume")) {
      Row row = Lab.row(Lab.runOn(image, "lacunarity", "stack=volume"));
      assertEquals("0.2 x 0.3 x 0.5 µm", row.text("Voxel").replace("um", "µm"));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "slices-300-dpi.tif, 4, 1 x 1 x 1 pixel, ''",
    "slices-no-depth.tif, 4, 0.2 x 0.2 x 0.2 µm, distance between slices is not known",
    "slices.dcm, 4, 0.2 x 0.3 x 0.5 mm, ''",
    "slices-and-preview.tif, 4, 1 x 1 x 1 pixel, only the 4 of the largest size",
    "axes-unnamed.tif, 16, 1 x 1 x 1 pixel, several axes"
  })
  void aVolumesRowSaysWhatWasAssumed(String name, int slices, String voxel, String warning) {
    InputImage image = open(name);
    Row row = Lab.row(Lab.runOn(image, "box-count", "stack=volume"));
    assertEquals(slices, image.size()[3]);
    assertEquals(voxel, row.text("Voxel"));
    assertEquals(warning.isEmpty(), image.warnings(true).isEmpty());
    assertTrue(row.text("Warning").contains(warning), row.toString());
  }

  /** The voxels of the first channel and frame hold 1 to 120. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("volumes")
  void aVolumesVoxelsAreCounted(String name) {
    Row row =
        Lab.row(
            Lab.runOn(
                open(name),
                "box-count",
                "stack=volume",
                "lower=21",
                "upper=110",
                "method=classic",
                "sizes=1,2"));
    assertEquals(90, row.number("Pixels"));
  }

  /** The counts are those of tifffile and nibabel. */
  @Test
  void aRealOmeTiffAndNiftiAreRead() {
    InputImage blob = ImageFiles.open(Lab.shared("real/blob.ome.tif").toFile());
    assertEquals(129573, Lab.row(Lab.runOn(blob, "box-count")).number("Pixels"));
    InputImage mask = ImageFiles.open(Lab.shared("real/mask.nii").toFile());
    assertEquals(274432, Lab.row(Lab.runOn(mask, "box-count", "stack=volume")).number("Pixels"));
  }
}
