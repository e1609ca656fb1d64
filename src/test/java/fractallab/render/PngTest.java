package fractallab.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import fractallab.core.Job;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
  /** One pixel; one strip; rows wider than a strip; more strips than are packed at once. */
  @ParameterizedTest
  @CsvSource({"1, 1, 16777216", "300, 200, 3", "90000, 3, 16777216", "1500, 2000, 2"})
  void imageIoReadsBackEveryPixel(int width, int height, int colours) throws IOException {
    int[] pixels =
        new Random(1).ints(width * height, 0, colours).map(rgb -> rgb | 0xFF000000).toArray();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    new Raster(width, pixels).writePng(png, Job.silent(2));
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    assertArrayEquals(pixels, read.getRGB(0, 0, width, height, null, 0, width));
  }
}
