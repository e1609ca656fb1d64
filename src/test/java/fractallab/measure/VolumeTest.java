package fractallab.measure;

import static fractallab.measure.Shapes.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Box counting in three dimensions. */
class VolumeTest {
  private static final String VOLUME = "stack=volume";
  private static final double SPONGE = Math.log(20) / Math.log(3);

  private static ImagePlus ball(int squash) {
    return Shapes.stack(
        256,
        256,
        256 / squash,
        (x, y, z) ->
            square(x - 127.7) + square(y - 128.2) + square(squash * z - 127.0) < 120 * 120);
  }

  private static double square(double value) {
    return value * value;
  }

  private static void assertDimension(double expected, Row row) {
    assertEquals(expected, row.number("D"), expected == SPONGE ? 0.07 : 0.05, row::toString);
    assertEquals(expected == 3, row.text("Warning").startsWith("The shape is solid"));
    assertEquals(expected != 3, row.text("Warning").isEmpty());
  }

  @Test
  void mengersSponge() {
    int[] middles = new int[243];
    for (int i = 1; i < middles.length; i++) {
      middles[i] = middles[i / 3] << 1 | (i % 3 == 1 ? 1 : 0);
    }
    Shapes.Solid sponge =
        (x, y, z) ->
            (middles[x] & middles[y] | middles[y] & middles[z] | middles[x] & middles[z]) == 0;
    Row row = count(Shapes.stack(243, 243, 243, sponge), VOLUME);
    assertDimension(SPONGE, row);
    assertEquals(Math.pow(20, 5), row.number("Pixels"));
  }

  @Test
  void sierpinskisTetrahedron() {
    ImagePlus image = Shapes.stack(256, 256, 256, (x, y, z) -> (x ^ y ^ z) == 0);
    assertDimension(2, count(image, VOLUME));
    assertEquals(4096, count(image, VOLUME, "method=classic").number("C4"));
  }

  @Test
  void aBallAndItsSurface() {
    ImagePlus image = ball(1);
    assertDimension(3, count(image, VOLUME));
    assertDimension(2, count(image, VOLUME, "outline"));
  }

  @Test
  void unequalVoxelsGiveTheCountsOfEqualOnes() {
    List<Row> equal = Shapes.run(ball(1), "box-count", VOLUME).details().rows();
    ImagePlus squashed = ball(4);
    squashed.getCalibration().pixelWidth = 0.25;
    squashed.getCalibration().pixelHeight = 0.25;
    Outcome outcome = Shapes.run(squashed, "box-count", VOLUME);
    assertDimension(3, Lab.row(outcome));
    for (double size : new double[] {4, 8, 16, 32}) {
      assertEquals(1, countAt(outcome.details().rows(), size) / countAt(equal, size), 0.04);
    }
    squashed.getCalibration().pixelDepth = 500;
    assertTrue(count(squashed, VOLUME).text("Warning").startsWith("Too few scales"));
  }

  private static double countAt(List<Row> rows, double size) {
    return rows.stream().filter(row -> row.number("Size") == size).findAny().get().number("Count");
  }

  @Test
  void eachChannelAndFrameIsAVolume() {
    // In the order channel, slice, frame: a line, a sheet, a block and nothing.
    ImagePlus image =
        Shapes.stack(
            64,
            64,
            4 * 64,
            (x, y, i) -> i < 128 ? x == 9 && (i % 2 == 1 || y == 9) : i % 2 == 0 && x > 1);
    image.setDimensions(2, 64, 2);
    List<Row> rows = Shapes.run(image, "box-count", VOLUME, "lower=1").summary().rows();
    assertEquals(4, rows.size());
    for (int i = 0; i < 3; i++) {
      assertEquals(i + 1, rows.get(i).number("D"), 0.05);
      assertEquals(1 + i % 2, rows.get(i).number("Channel"));
      assertEquals(1 + i / 2, rows.get(i).number("Frame"));
    }
    assertTrue(Double.isNaN(rows.get(3).number("D")));
    assertTrue(rows.get(3).text("Warning").contains("empty"));
  }

  @Test
  void aThinStackIsWarnedAbout() {
    Row row = count(Shapes.stack(300, 300, 8, (x, y, z) -> x > 4), VOLUME, "lower=1");
    assertTrue(row.text("Warning").contains("thinner"));
  }

  @Test
  void theTheoryOfAVolumeIsNotThatOfItsSlices() {
    Outcome made = Lab.run("phantom", "shape=sponge", "width=60", "measure");
    Row whole = Lab.row(Lab.runOn(made, "box-count"));
    assertEquals(SPONGE, whole.number("Theory"), 1e-12);
    assertEquals(Lab.row(made).number("D"), whole.number("D"));
    Outcome slices = Lab.runOn(made, "box-count", "stack=slices");
    assertEquals(60, slices.summary().rows().size());
    assertFalse(slices.summary().columns().contains("Theory"));
  }

  @Test
  void aVirtualStackBeyondMemoryIsRefusedBeforeItIsRead() {
    int[] reads = {0};
    ImageProcessor slice = new ByteProcessor(4096, 4096);
    VirtualStack endless =
        new VirtualStack(4096, 4096, 1_000_000) {
          @Override
          public ImageProcessor getProcessor(int n) {
            reads[0]++;
            return slice;
          }
        };
    ImagePlus image = new ImagePlus("huge", endless);
    for (String command : List.of("box-count", "lacunarity", "multifractal")) {
      Refusal refusal = assertThrows(Refusal.class, () -> Shapes.run(image, command, VOLUME));
      assertTrue(refusal.getMessage().contains("memory"), refusal.getMessage());
    }
    assertTrue(reads[0] < 9);
  }
}
