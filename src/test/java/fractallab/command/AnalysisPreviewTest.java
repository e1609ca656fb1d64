package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.render.Raster;
import fractallab.report.AnalysisPreview;
import fractallab.run.Host;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.PointRoi;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The preview of an analysis shows what its run measures. */
class AnalysisPreviewTest {
  private static final int SIDE = 160;

  @TempDir Path folder;

  /** Returns the preview, once its result has been compared with the run's. */
  private static AnalysisPreview preview(InputImage image, String command) {
    Host host =
        new Host() {
          @Override
          public boolean cancelled() {
            return false;
          }

          @Override
          public InputImage currentImage() {
            return image;
          }
        };
    AnalysisPreview preview = ((Analysis) Lab.command(command)).preview(host, SIDE);
    double run = Lab.row(Lab.runOn(image, command)).number("D");
    assertTrue(
        preview.result().startsWith(String.format(Locale.ROOT, "D = %.3f", run)), preview::result);
    return preview;
  }

  private static double redShare(AnalysisPreview preview) {
    return Arrays.stream(preview.picture().pixels())
        .mapToDouble(rgb -> (rgb >> 16 & 255) == (rgb & 255) ? 0 : 1)
        .average()
        .orElseThrow();
  }

  @Test
  void selectedPointsAreShownWithoutTheImageUnderThem() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(SIDE, SIDE));
    image.getProcessor().setValue(200);
    image.getProcessor().fillRect(0, 0, SIDE / 2, SIDE);
    PointRoi points = new PointRoi();
    IntStream.range(0, SIDE).forEach(i -> points.addPoint(i, i));
    image.setRoi(points);
    AnalysisPreview preview = preview(TestImages.subject(image), "box-count");
    assertEquals(1.0 / SIDE, redShare(preview), 1e-9);
    assertEquals(SIDE, Arrays.stream(preview.picture().pixels()).filter(rgb -> rgb != 0).count());
  }

  @Test
  void pointsInSpaceAreAllShown() throws IOException {
    Random random = new Random(1);
    String rows =
        Stream.generate(
                () -> random.nextFloat() + " " + random.nextFloat() + " " + random.nextFloat())
            .limit(12_000)
            .collect(Collectors.joining("\n"));
    InputImage image = ImageFiles.open(Files.writeString(folder.resolve("p.txt"), rows).toFile());
    // Each of the 128 x 128 columns is hit with the chance 1 - exp(-12000 / 128²).
    assertEquals(0.52, redShare(preview(image, "box-count")), 0.03);
  }

  @Test
  void aDrawnVolumeIsMeasuredWholeAndShownInTheSliceOnDisplay() {
    ImagePlus sponge = TestImages.reopened(Lab.run("phantom", "shape=sponge", "width=64"));
    sponge.setSlice(32);
    double share = 1 - sponge.getProcessor().convertToByte(true).getHistogram()[0] / (64.0 * 64);
    assertTrue(share > 0.1);
    assertEquals(share, redShare(preview(TestImages.subject(sponge), "box-count")), 0.03);
  }

  @Test
  void theProfileUnderALineIsShownAsABand() {
    ImagePlus map = TestImages.reopened(Lab.run("phantom", "shape=surface", "width=256"));
    map.setRoi(new Line(0, 100, 255, 100));
    Raster band = preview(TestImages.subject(map), "surface-dimension").picture();
    assertEquals(List.of(SIDE, SIDE / 8), List.of(band.width, band.height));
  }
}
