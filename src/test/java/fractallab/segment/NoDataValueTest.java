package fractallab.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Volume;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoDataValueTest {
  /** Heights from 100 to 900, with the first pixels filled. */
  @ParameterizedTest
  @CsvSource({
    "-9999, 3, , 3, 'Left out as having no data: 3 pixels of -9999'",
    "-3.4028235e38, 500, , 500, Left out",
    "65535, 1, , 1, Left out",
    "-3.4028235e38, 500, -3.40282e38, 500, ''",
    "0, 500, , 0, give nodata=0",
    "0, 500, 0, 500, ''",
    "-5000, 1, , 0, give nodata=-5000",
    "999, 1, , 0, ''",
    "0, 0, -9999, 0, No pixel has the value -9999",
    "0, 0, , 0, ''"
  })
  void aFillIsLeftOutOrNamed(float value, int count, Double given, int missing, String warning) {
    Random random = new Random(1);
    float[] heights = new float[64 * 80];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = 100 + 800 * random.nextFloat();
    }
    Arrays.fill(heights, 0, count, value);
    NoDataValue fill = NoDataValue.of(Volume.of(64, heights), given, Job.silent(2));
    int left = 0;
    for (float height : fill.heights().slice(0).toArray()) {
      left += Float.isNaN(height) ? 1 : 0;
    }
    assertEquals(missing, left);
    String said = String.join(" ", Warning.sentences(fill.warnings()));
    assertTrue(warning.isEmpty() ? said.isEmpty() : said.contains(warning), said);
  }
}
