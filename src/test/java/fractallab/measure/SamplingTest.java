package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Job;
import fractallab.image.Volume;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  /** Points fall evenly on a square, so that a box of side s is missed with chance exp(−λs²). */
  private static double leastSize(double perPixel) {
    float[] hits = new float[512 * 512];
    Random random = new Random(1);
    for (int i = 0; i < perPixel * hits.length; i++) {
      hits[random.nextInt(hits.length)]++;
    }
    return Sampling.leastSize(Volume.of(512, hits), Job.silent(1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.1, 0.03, 0.01})
  void theLeastSizeIsAboutWhereOneBoxInFiftyIsMissed(double perPixel) {
    double exact = Math.sqrt(Math.log(50) / perPixel);
    assertEquals(exact, leastSize(perPixel), 0.35 * exact);
  }

  @Test
  void enoughPointsSampleEverySizeAndOneSamplesNone() {
    assertEquals(Double.NaN, leastSize(2));
    assertEquals(Double.POSITIVE_INFINITY, leastSize(1e-6));
  }
}
