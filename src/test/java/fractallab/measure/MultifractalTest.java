package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.run.Outcome;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generalised dimensions against the closed form for cascades. */
class MultifractalTest {
  private static double[] shares(String weights) {
    double[] values = Arrays.stream(weights.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double total = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> value / total).toArray();
  }

  /** Rényi's entropy of the shares, in the cascade's base. */
  private static double closedForm(double[] shares, double q) {
    double[] p = Arrays.stream(shares).filter(share -> share > 0).toArray();
    double entropy =
        q == 1
            ? Arrays.stream(p).map(share -> -share * Math.log(share)).sum()
            : Math.log(Arrays.stream(p).map(share -> Math.pow(share, q)).sum()) / (1 - q);
    return entropy / Math.log(Math.sqrt(shares.length));
  }

  private static List<Row> spectrum(ImageProcessor image, String... options) {
    return Shapes.run(image, "multifractal", options).summary().rows();
  }

  @ParameterizedTest
  @CsvSource({
    "4 3 2 1, 9, 0, 0",
    "4 3 2 1, 8, 37, 101",
    "1 4 3 2, 9, 211, 5",
    "2 1 1 0, 9, 13, 77",
    "7 1 1 1, 9, 3, 3",
    "1 2 1 2 4 2 1 2 1, 6, 100, 31",
    "1 2 3 4 5 6 7 8 9, 5, 50, 9",
    "4 0 3 0 0 0 2 0 1, 6, 7, 60",
    "3 1 2 1 0 1 2 1 5, 5, 19, 23",
    "3 0 1 0 4 0 1 0 1, 6, 1, 2",
  })
  void cascadesAnywhereOnTheCanvas(String weights, int levels, int left, int top) {
    double[] shares = shares(weights);
    List<Row> rows = spectrum(Shapes.cascade(shares, levels, left, top), "qmin=-2", "qmax=4");
    assertEquals(13, rows.size());
    for (Row row : rows) {
      double q = row.number("q");
      assertEquals(closedForm(shares, q), row.number("Dq"), q < 0 ? 0.15 : 0.05, row::toString);
      assertEquals("", row.text("Warning"));
    }
  }

  @Test
  void saltThatTheBoxCountLeavesOutIsLeftOutOfEveryOrder() {
    ImageProcessor noisy = Shapes.gasket(512, 0);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      noisy.set(random.nextInt(512), random.nextInt(512), 255);
    }
    for (Row row : spectrum(noisy, "qmin=0", "qmax=4", "qstep=1")) {
      assertEquals(Shapes.GASKET, row.number("Dq"), 0.05, row::toString);
      assertTrue(row.text("Warning").contains("specks"), row::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 3 2 1", "5 0 2 3", "1 2 1 2 5 2 1 0 3"})
  void turnedCascadesCarryTheirExactSpectrum(String weights) {
    Outcome made =
        Lab.run("phantom", "shape=cascade", "weights=" + weights, "rotation=25", "width=600");
    Outcome outcome = Lab.runOn(made, "multifractal", "qmin=0", "qmax=4", "curve=spectrum");
    for (Row row : outcome.summary().rows()) {
      assertEquals(closedForm(shares(weights), row.number("q")), row.number("Theory"), 1e-9);
      assertEquals(0, row.number("Error"), 0.05, row::toString);
      assertEquals(row.number("TheoryAlpha"), row.number("Alpha"), 0.06, row::toString);
      assertEquals(row.number("TheoryF"), row.number("F"), 0.1, row::toString);
    }
    assertEquals("exact", outcome.chart().series().get(1).label);
  }

  @Test
  void aCascadeInAVolume() {
    Outcome made = Lab.run("phantom", "shape=cascade", "volume", "width=100");
    for (Row row : Lab.runOn(made, "multifractal", "stack=volume", "qmin=0").summary().rows()) {
      assertEquals(0, row.number("Error"), 0.1, row::toString);
    }
  }

  @Test
  void theExactSpectrumOfUnequalRatios() {
    // With ratios 1/2 and 1/4, x = 2^-τ solves p₁^q·x + p₂^q·x² = 1.
    double[] ratios = {0.5, 0.25};
    for (double q : new double[] {-50, -3, 0, 0.5, 2, 50}) {
      double a = Math.pow(0.3, q);
      double b = Math.pow(0.7, q);
      double tau = -Math.log(2 / (a + Math.sqrt(a * a + 4 * b))) / Math.log(2);
      assertEquals(tau, Exponents.exact(q, ratios, new double[] {3, 7}).tau, 1e-9);
    }
    double information = (0.3 * Math.log(0.3) + 0.7 * Math.log(0.7)) / (-1.7 * Math.log(2));
    assertEquals(information, Exponents.exact(1, ratios, new double[] {3, 7}).dimension(), 1e-9);
  }

  /** By Chhabra and Jensen, f is the entropy of the shares pᵢ^q / Σ pⱼ^q, and α their cost in p. */
  @ParameterizedTest
  @ValueSource(doubles = {-3, 0, 0.5, 1, 4})
  void theSpectrumOfABinomialMeasure(double q) {
    double share = Math.pow(0.3, q) / (Math.pow(0.3, q) + Math.pow(0.7, q));
    double alpha = -(share * Math.log(0.3) + (1 - share) * Math.log(0.7)) / Math.log(2);
    double f = -(share * Math.log(share) + (1 - share) * Math.log(1 - share)) / Math.log(2);
    Exponents exact = Exponents.exact(q, new double[] {0.5, 0.5}, new double[] {3, 7});
    assertEquals(alpha, exact.alpha, 1e-9);
    assertEquals(f, exact.f(), 1e-9);
    // The product with a line of dimension 1 adds 1 to all three.
    Exponents product = exact.raised(1);
    assertEquals(alpha + 1, product.alpha, 1e-9);
    assertEquals(f + 1, product.f(), 1e-9);
    assertEquals(exact.dimension() + 1, product.dimension(), 1e-9);
  }

  @Test
  void theDoubtsAboutNegativeQDependOnQAndOnTheImagesSize() {
    double[] shares = shares("4 3 2 1");
    List<Row> large = spectrum(Shapes.cascade(shares, 7, 0, 0), "qmin=-3", "qmax=0", "qstep=1");
    assertTrue(large.get(0).text("Warning").startsWith("Below q = -2"), large::toString);
    assertEquals("", large.get(1).text("Warning"));
    List<Row> small = spectrum(Shapes.cascade(shares, 5, 0, 0), "qmin=-1", "qmax=0", "qstep=1");
    assertTrue(small.get(0).text("Warning").contains("Too few scales for negative q"));
    assertFalse(small.get(1).text("Warning").contains("negative q"));
  }

  @Test
  void aMaskIsMonofractalAndTheDimensionsAreNamed() {
    List<Row> rows = spectrum(Shapes.gasket(512, 9), "qmin=-1", "qmax=2", "qstep=0.1");
    rows.forEach(row -> assertEquals(Shapes.GASKET, row.number("Dq"), 0.04, row::toString));
    assertEquals("capacity dimension", rows.get(10).text("Name"));
    assertEquals("information dimension", rows.get(20).text("Name"));
    assertEquals("correlation dimension", rows.get(30).text("Name"));
    assertEquals("mask, binary: > 0", rows.get(0).text("Mass"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e5", "1e7"})
  void sampledDataAreRightUnlessTheyAreTooFewForNegativeOrders(String points) {
    String maps = "maps=.5 0 0 .5 0 0 .5; .5 0 0 .5 .5 0 .3; .5 0 0 .5 .25 .433 .2";
    Outcome game = Lab.run("chaos-game", maps, "points=" + points);
    for (Row row : Lab.runOn(game, "multifractal", "qmax=4").summary().rows()) {
      double q = row.number("q");
      boolean sparse = q < 0 && points.equals("1e5");
      assertEquals(sparse, row.text("Warning").contains("Negative q"), row::toString);
      if (!sparse) {
        assertEquals(closedForm(shares("5 3 2 0"), q), row.number("Dq"), 0.05, row::toString);
      }
    }
  }

  /** Boxes of side s on a filled square of side 200 are (199 + s)² / s² to a grid. */
  @Test
  void countedDataStartWhereABoxHoldsTenHits() {
    ImageProcessor hits = Shapes.bytes(200, 200, (x, y) -> (x + y) % 7 == 0 ? 2 : 1);
    Volume volume = Volume.of(200, (float[]) hits.convertToFloat().getPixels());
    // With 8/7 hits to a pixel, a box of side 3 holds 10.1 on average and one of side 2 holds 4.5.
    Row first =
        Multifractal.of(volume, false, Double.NaN, Double.NaN, 1, Job.silent(1)).moments(1).get(0);
    assertEquals(3, first.number("Size"));
    Multifractal asked = Multifractal.of(volume, false, 2, Double.NaN, 1, Job.silent(1));
    assertEquals(2, asked.moments(1).get(0).number("Size"));
  }

  @Test
  void patchesOfWholeNumbersAreTakenForLabelsAndOthersAreNot() {
    ImageProcessor patches =
        Shapes.bytes(128, 128, (x, y) -> x % 32 < 20 && y % 32 < 20 ? 1 + x / 32 + y / 32 * 4 : 0)
            .convertToFloat();
    String[] options = {"qmin=2", "qmax=2", "mass=values"};
    assertTrue(spectrum(patches, options).get(0).text("Warning").contains("labels"));
    patches.multiply(0.37);
    assertFalse(spectrum(patches, options).get(0).text("Warning").contains("labels"));
  }

  @Test
  void whatIsNoMassGivesNaNOrAWarning() {
    FloatProcessor signed = Shapes.cascade(shares("2 1 1 0"), 8, 9, 9);
    signed.setf(0, 0, -1);
    assertTrue(spectrum(signed).get(0).text("Warning").contains("negative"));
    assertEquals(
        Shapes.GASKET,
        spectrum(signed, "qmin=0", "mass=values", "lower=0").get(0).number("Dq"),
        0.05);
    for (ImageProcessor image : List.of(signed, new FloatProcessor(99, 99), Shapes.gasket(8, 1))) {
      for (Row row : spectrum(image)) {
        assertTrue(Double.isNaN(row.number("Dq")) && Double.isNaN(row.number("Tau")));
        assertFalse(row.text("Warning").isEmpty());
      }
    }
    ImageProcessor raised = Shapes.cascade(shares("2 1 1 0"), 8, 9, 9);
    raised.add(1e-4);
    assertTrue(spectrum(raised).get(9).text("Warning").contains("background is not 0"));
    assertTrue(Lab.refusal("multifractal", "qmin=3", "qmax=2").startsWith("qmin"));
    assertTrue(Lab.refusal("multifractal", "qstep=0.001").startsWith("qstep"));
  }

  /** The bins are 1% wide, which moves a sum of fourth powers by under 2e-4. */
  @Property(seed = "1", tries = 30)
  void binnedMomentsEqualThePlainSums(@ForAll long seed) {
    Random random = new Random(seed);
    int side = 2 + random.nextInt(12);
    int size = 1 + random.nextInt(side);
    float[] values = new float[side * side];
    for (int i = 0; i < values.length; i++) {
      values[i] = i > 0 && random.nextBoolean() ? 0 : (float) Math.exp(3 * random.nextGaussian());
    }
    Job job = Job.silent(1);
    Volume volume = Volume.of(side, values);
    MassSurvey survey = MassSurvey.of(volume, job);
    Masses masses = new Masses(survey, survey.span);
    double[] boxes = new double[(side + size) * (side + size)];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < size * size; k++) {
        boxes[(i / side + k / size) * (side + size) + i % side + k % size] += values[i];
      }
    }
    for (double q : new double[] {0, 0.5, 1, 4}) {
      double sum =
          Arrays.stream(boxes).filter(m -> m > 0).map(m -> Math.pow(m / survey.total(), q)).sum();
      PartitionFunction moments =
          new DensityBoxes(masses).gliding(List.of(new Box(size, size, 1, size)), job).get(0);
      assertEquals(Math.log(sum / size / size), moments.at(q)[0], 2e-4);
    }
  }

  @Test
  void theFittedSumsFollowTheMeasuredOnesByAboutTheResidual() {
    Outcome outcome =
        Shapes.run(Shapes.cascade(shares("4 3 2 1"), 8, 9, 5), "multifractal", "qmin=2", "qmax=3");
    List<Row> sums = outcome.details().rows().stream().filter(row -> row.number("q") == 2).toList();
    double misfit =
        Math.sqrt(
            sums.stream()
                .mapToDouble(row -> Math.pow(row.number("LogZ") - row.number("Fit"), 2))
                .average()
                .orElseThrow());
    assertTrue(misfit > 0 && misfit < 0.05, () -> "misfit " + misfit);
    assertEquals(1, Lab.row(outcome).number("Residual") / misfit, 0.4);
  }

  @Test
  void aMassOfFewBoxesIsWarnedOf() {
    ImageProcessor mass = Shapes.cascade(shares("1 2 1 2 4 2 1 2 1"), 3, 0, 0);
    Row row = spectrum(mass, "qmin=2", "qmax=3").get(0);
    assertTrue(row.text("Warning").contains("spans too few boxes"), row::toString);
  }
}
