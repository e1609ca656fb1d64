package fractallab.flame.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.Flames;
import fractallab.flame.Look;
import fractallab.flame.variation.Variations;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest {
  private static final Viewport VIEW = new Viewport(32, 32, -1, -1, 1 / 16.0, false);
  private static final String THREE =
      """
      <flame rotate="20" supersample="2">
      <xform weight="1" color="0" linear="1" coefs="0.6 0 0 0.6 -0.4 -0.3" %s/>
      <xform weight="0.02" color="0.5" julia="0.7" coefs="0.6 0 0 0.6 0.4 -0.3"/>
      <xform weight="3" color="1" linear="1" coefs="0.7 0.4 -0.4 0.7 0 0.3"/>
      <palette>FF0000 0000FF</palette></flame>""";

  private static float[][] channels(String xml, double points, int threads) {
    Job job = Job.silent(threads);
    return Exposure.of(Flames.read(xml), VIEW, points, 1, job).channels(job);
  }

  /** Pixel by pixel the two differ as two Poisson counts do, so dealing adds no bias or noise. */
  @ParameterizedTest
  @ValueSource(strings = {"", "chaos='0 20 1'", "opacity='0.7' chaos='2 1 0.5'"})
  void theTunedKernelAgreesWithItsPlainTwin(String attributes) {
    String xml = THREE.formatted(attributes);
    double[][] plain = PlainGame.play(Flames.read(xml), VIEW, 1_000_000);
    float[][] tuned = channels(xml, 1_000_000, 2);
    double chiSquare = 0;
    int pixels = 0;
    for (int i = 0; i < plain[0].length; i++) {
      if (plain[0][i] > 500) {
        chiSquare += Math.pow(plain[0][i] - tuned[0][i], 2) / (plain[0][i] + tuned[0][i]);
        pixels++;
        assertEquals(plain[1][i] / plain[0][i], tuned[1][i], 0.04);
      }
    }
    assertTrue(pixels > 100 && chiSquare / pixels < 1.3, chiSquare + " in " + pixels);
  }

  @Test
  void theThreadsChangeNoPixel() {
    Flame flame = Flames.read(THREE.formatted("opacity='0.1'"));
    Viewport view = new Viewport(40, 200, -0.2, -1, 0.01, false);
    Exposure one = Exposure.of(flame, view, 6e6, 1, Job.silent(1));
    Exposure five = Exposure.of(flame, view, 6e6, 1, Job.silent(5));
    assertArrayEquals(one.channels(Job.silent(1)), five.channels(Job.silent(5)));
    assertArrayEquals(one.picture(Job.silent(1)), five.picture(Job.silent(5)));
  }

  /** Past 2^24, and many times past what a cell's 32-bit sums hold. */
  @Test
  void noCountSaturates() {
    String dot = "<flame><xform weight='1' linear='1' coefs='0 0 0 0 0 0'/>%s</flame>";
    float[][] channels = channels(dot.formatted("<palette>FF8000</palette>"), 2e7, 2);
    assertEquals(2e7, channels[0][16 * 32 + 16], 4);
    assertEquals(2e7, Lab.sum(channels[0]), 4);
    assertEquals(128 / 255.0, channels[2][16 * 32 + 16], 1e-6);
  }

  /** Xform i sends all to pixel i. So many opacities leave a hit fewer bits for its cell. */
  @ParameterizedTest
  @ValueSource(ints = {3, 1000})
  void eachOpacityCountsForItsOwnWeightInEveryTile(int xforms) {
    StringBuilder xml = new StringBuilder("<flame supersample='8' estimator_radius='0'>");
    double[] weights = new double[xforms];
    for (int i = 0; i < xforms; i++) {
      weights[i] = 0.02 + 0.98 * i / xforms;
      double opacity = Math.pow(weights[i], Math.log10(2));
      xml.append(
          "<xform weight='1' linear='1' opacity='%s' coefs='0 0 0 0 %s %s'/>"
              .formatted(opacity, VIEW.x(i % 32 + 0.51), VIEW.y(i / 32 + 0.51)));
    }
    float[] hits = channels(xml + Flames.WHITE + "</flame>", 2000.0 * xforms, 2)[0];
    for (int i = 0; i < hits.length; i++) {
      assertEquals(i < xforms ? weights[i] : 0, hits[i] / 2000, i < xforms ? 0.08 * weights[i] : 0);
    }
  }

  @Test
  void aFlameThatAlwaysGoesBadPlotsItsRandomPoints() {
    float[] hits = channels("<flame><xform weight='1' linear='1e30'/></flame>", 102_400, 1)[0];
    assertEquals(102_400, Lab.sum(hits), 0.1);
    for (float count : hits) {
      assertEquals(100, count, 50);
    }
  }

  @Property(seed = "1", tries = 200)
  void everyPointIsAssignedOnceAndNeverToAnXformOfWeightZero(
      @ForAll @IntRange(min = 1, max = 300) int count, @ForAll long seed) {
    double[][] probabilities = new double[5][];
    Arrays.fill(probabilities, new double[] {0, 0.3, 0.3, 1});
    XformSelector selector = new XformSelector(probabilities, new RandomStream(seed, 0));
    selector.assign(4, 0, count);
    int[] assigned = new int[count];
    for (int xform = 0; xform < 4; xform++) {
      int size = selector.selection(xform).size();
      assertEquals(count * new double[] {0, 0.3, 0, 0.7}[xform], size, xform % 2);
      Arrays.stream(selector.selection(xform).places()).forEach(place -> assigned[place]++);
    }
    assertTrue(Arrays.stream(assigned).allMatch(times -> times == 1));
  }

  @Test
  void everyVariationSurvivesAwkwardNumbers() {
    Random random = new Random(1);
    double[] awkward = {0, 1, -1, 1e-300, 1e100, -1e100, 0.5};
    for (String name : Flame.variationNames()) {
      StringBuilder xform = new StringBuilder(name + "=" + awkward[1 + random.nextInt(6)]);
      for (String ending :
          Variations.defaults(Variations.find(name.toLowerCase(Locale.ROOT))).keySet()) {
        xform
            .append(' ')
            .append(name)
            .append(ending)
            .append('=')
            .append(awkward[random.nextInt(7)]);
      }
      String xml = "<flame estimator_radius=0><xform weight=1 %s /><finalxform %s /></flame>";
      for (float[] channel : channels(xml.formatted(xform, xform), 50, 1)) {
        assertTrue(Double.isFinite(Lab.sum(channel)), xform.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mitchell", "catrom", "lanczos3", "hanning", "box", "gaussian"})
  void aFilterKeepsAnEvenGreyEven(String shape) {
    Look look =
        Flames.read(
                THREE
                    .formatted("")
                    .replace("rotate", "filter_shape='" + shape + "' filter='1.5' rotate"))
            .look();
    float[][] channels = new float[4][32 * 32];
    Arrays.stream(channels).forEach(channel -> Arrays.fill(channel, 1));
    Job job = Job.silent(1);
    look =
        look.with(Control.ESTIMATOR_RADIUS, 3).with(Control.GAMMA, 2).with(Control.BRIGHTNESS, 1);
    int grey = Exposure.ofChannels(channels, VIEW, 0.5, look, job).picture(job)[16 * 32 + 16];
    assertEquals(256 * Math.sqrt(268 / 256.0 * Math.log(1.5)), grey & 255, 1.5);
  }
}
