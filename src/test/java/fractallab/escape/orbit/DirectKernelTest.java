package fractallab.escape.orbit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.escape.ExactView;
import fractallab.escape.JuliaPreset;
import fractallab.escape.Location;
import fractallab.escape.MandelbrotPreset;
import fractallab.escape.Method;
import fractallab.escape.Places;
import fractallab.escape.PowersOfTwo;
import fractallab.escape.Quantity;
import fractallab.escape.draw.EscapeTime;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No shortcut of the tuned kernel changes a count. */
class DirectKernelTest {
  private static void assertPlain(Location place, int width, int height) {
    ExactView view = place.view(width, height);
    float[] expected = PlainLoop.counts(place, view);
    assertArrayEquals(expected, Places.draw(place, view, Method.DIRECT, Quantity.COUNT));
    // With a distance the lanes take other loops.
    assertArrayEquals(
        expected,
        new EscapeTime(place, view, Method.DIRECT, Places.JOB)
            .values(List.of(Quantity.COUNT, Quantity.DISTANCE), 1, null, Places.JOB)
            .channels()
            .get(0)
            .slice(0));
  }

  @ParameterizedTest
  @CsvSource({
    "-0.5, -0.013, 4, 1000",
    "-0.5, -0.013, 0.9, 150",
    "-0.743643887037151, 0.131825904205330, 1e-5, 5000",
    "0.25, 0, 1e-4, 3000",
    "-0.75, 0, 1e-2, 2000",
    "-1.25, 0, 1e-3, 1000",
    "-2, 0, 1e-7, 100",
    "0, 0, 50, 20"
  })
  void equalsThePlainLoop(String re, String im, String span, int iterations) {
    assertPlain(Places.mandelbrot(re, im, span, iterations), 301, 227);
  }

  @ParameterizedTest
  @EnumSource
  void equalsThePlainLoopOnJuliaSets(JuliaPreset preset) {
    assertPlain(Location.ofJulia(preset.constant()), 101, 75);
  }

  @Property(seed = "1", tries = 150)
  void equalsThePlainLoopAnywhere(
      @ForAll boolean julia,
      @ForAll @DoubleRange(min = -3, max = 3) double re,
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double im,
      @ForAll @DoubleRange(min = 2, max = 9) double bailout,
      @ForAll @IntRange(min = 1, max = 300) int iterations,
      @ForAll @IntRange(min = 1, max = 70) int width) {
    Location place =
        julia
            ? Places.at(Places.julia("" + re, "" + im), "0", "0", "5", iterations)
            : Places.mandelbrot("" + re / 2, "" + im, "3", iterations);
    assertPlain(place.withBailout(bailout), width, 23);
  }

  @Test
  void anOrbitThatComesBackCountsAtItsFirstExit() {
    // With c = -6, z = 1.9 goes to -2.39 and then to -0.29.
    Location place = Places.at(Places.julia("-6", "0"), "1.9", "0", "0.5", 50).withBailout(2);
    assertPlain(place, 41, 41);
  }

  @Test
  void squaresAreProvedInsideACopyOfTheSet() {
    Location place = MandelbrotPreset.MINIBROT.location();
    ExactView view = place.view(256, 192);
    Samples samples = new Samples(view, place, EnumSet.of(Quantity.COUNT), 0.5, 0.5);
    Interior interior = new Interior(new InitialPoints(place, view), samples, Places.JOB);
    for (int top = 0; top < view.height(); top += Interior.SIDE) {
      interior.markBand(top);
    }
    samples.tally(0, samples.count.length);
    assertTrue(samples.inside() >= 500, "only " + samples.inside());
    assertPlain(place, 256, 192);
  }

  @Test
  void theBenchmarkCountsItsIterations() {
    float[] counts =
        Places.draw(
            DirectKernelBenchmark.PLACE, DirectKernelBenchmark.VIEW, Method.DIRECT, Quantity.COUNT);
    for (float count : counts) {
      assertTrue(count < DirectKernelBenchmark.PLACE.iterations());
    }
    assertEquals(DirectKernelBenchmark.ITERATIONS, Lab.sum(counts));
  }

  @Test
  void cyclesAreLeftLongBeforeTheLimit() {
    Location bulb = Places.mandelbrot("-0.1226", "0.7449", "0.05", 1_000_000_000);
    float[] counts =
        assertTimeoutPreemptively(
            Duration.ofMinutes(1),
            () -> Places.draw(bulb, bulb.view(20, 20), Method.DIRECT, Quantity.COUNT));
    for (float count : counts) {
      assertEquals(1e9f, count);
    }
  }

  @Property(seed = "1")
  void theLogarithmIsTheLibrarys(@ForAll @DoubleRange(min = -1000, max = 1000) double power) {
    assertEquals(power, PowersOfTwo.log(Math.pow(2, power)), 1e-10);
  }
}
