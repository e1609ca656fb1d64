package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.keys.BoxSizes;
import fractallab.measure.Exponents;
import fractallab.measure.Multifractal;
import fractallab.measure.Sampling;
import fractallab.render.Chart;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Multifractal Analysis: the generalised dimensions of a density or a mask. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the generalised dimensions Dq of a density or a mask, with tau(q) and f(alpha), a"
            + " row per q. The exact values stand beside them for a weighted self-similar image.")
public final class MultifractalAnalysis extends MassAnalysis {
  private static final int MAX_ORDERS = 1001;
  private static final String[] NAMES = {"capacity", "information", "correlation"};

  enum Curve {
    DQ("q", "Dq", point -> point.q, Exponents::dimension),
    TAU("q", "tau(q)", point -> point.q, point -> point.tau),
    SPECTRUM("alpha", "f(alpha)", point -> point.alpha, Exponents::f);

    private final String xLabel;
    private final String yLabel;
    private final ToDoubleFunction<Exponents> x;
    private final ToDoubleFunction<Exponents> y;

    Curve(
        String xLabel,
        String yLabel,
        ToDoubleFunction<Exponents> x,
        ToDoubleFunction<Exponents> y) {
      this.xLabel = xLabel;
      this.yLabel = yLabel;
      this.x = x;
      this.y = y;
    }

    double[] xs(List<Exponents> points) {
      return points.stream().mapToDouble(x).toArray();
    }

    double[] ys(List<Exponents> points) {
      return points.stream().mapToDouble(y).toArray();
    }
  }

  @Parameter(
      label = "Lowest q",
      description = "Negative q weighs the faintest parts, and is the least certain.",
      min = "-50",
      max = "50",
      persist = false)
  private double qmin = -2;

  @Parameter(
      label = "Highest q",
      description = "High q weighs the densest parts.",
      min = "-50",
      max = "50",
      persist = false)
  private double qmax = 5;

  @Parameter(
      label = "Step in q",
      description = "The distance from one row's q to the next.",
      min = "0.001",
      max = "100",
      persist = false)
  private double qstep = 0.5;

  @Parameter(
      label = "Smallest box (pixels)",
      description =
          "If not given, 1, or for counts the first size whose boxes hold ten on average. Raise it"
              + " for a blurred or enlarged image.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer minbox;

  @Parameter(
      label = "Largest box (pixels)",
      description = "If not given, a quarter of the extent of the mass.",
      min = "2",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer maxbox;

  @Parameter(
      label = "Show the plot",
      description = "Opens a plot of the curve, with the exact one where it is known.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Curve to plot",
      description = "dq: Dq against q. tau: tau against q. spectrum: f against alpha.",
      persist = false)
  @Key(group = OUTPUT, choices = Curve.class)
  private String curve = "dq";

  @Parameter(
      label = "Show the table of moments",
      description = "Opens a table with a row per q and box size.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  /** For SciJava. */
  public MultifractalAnalysis() {}

  @Override
  String mainColumn() {
    return "Dq";
  }

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    BoxSizes.requireOrder("box", minbox, maxbox);
    if (qmin > qmax) {
      throw new Refusal("qmin must not be greater than qmax.");
    } else if ((qmax - qmin) / qstep >= MAX_ORDERS) {
      throw Refusal.of("qstep gives more than %d values of q; use a larger step.", MAX_ORDERS);
    }
    Table moments = new Table("Moments");
    outcome.setDetails(() -> moments, table);
    outcome.setChart(new Chart("Multifractal Plot", curve().xLabel, curve().yLabel, false), plot);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    Mass mass = mass(sample, job.part(0, 0.05));

    Multifractal spectrum = Multifractal.of(mass.volume, minbox, maxbox, qmin, job.part(0.05, 1));
    List<String> general = new ArrayList<>();
    general.add(mass.warning);
    general.add(sample.known("Points").isEmpty() ? "" : Sampling.warning(sample.volume(), job));
    general.addAll(spectrum.warnings());
    outcome.addResult(spectrum.withWarnings(general));

    List<Exponents> exact = mass.isMask ? new ArrayList<>() : exact(sample, job);
    List<Exponents> measured = new ArrayList<>();
    for (double q : orders()) {
      job.checkCancelled();
      Exponents point = spectrum.at(q);
      Row row = sample.identity().put("q", q).putAll(point.toRow());
      if (!exact.isEmpty()) {
        compare(point, exact.get(measured.size()), row);
      }
      measured.add(point);
      List<String> warnings = new ArrayList<>(general);
      warnings.addAll(spectrum.warnings(q));
      row.put("Name", q == 0 || q == 1 || q == 2 ? NAMES[(int) q] + " dimension" : "");
      row.put("Residual", spectrum.residual(q)).put("Mass", mass.rule);
      outcome.summary().add(row.put("Warning", sample.report(warnings, job)));
      spectrum
          .moments(q)
          .forEach(at -> outcome.detailsSoFar().add(sample.identity().put("q", q).putAll(at)));
    }
    outcome
        .chartSoFar()
        .dots(sample.name(), curve().xs(measured), curve().ys(measured))
        .line("exact", curve().xs(exact), curve().ys(exact));
  }

  private static void compare(Exponents measured, Exponents exact, Row row) {
    row.put("Theory", exact.dimension()).put("Error", measured.dimension() - exact.dimension());
    row.put("TheoryTau", exact.tau).put("TheoryAlpha", exact.alpha).put("TheoryF", exact.f());
  }

  /** The spectrum of the weighted system that the image was drawn from, if it names one. */
  private List<Exponents> exact(Sample sample, Job job) {
    double[] ratios = numbers(sample, "Ratios");
    double[] weights = numbers(sample, "Weights");
    List<Exponents> exact = new ArrayList<>();
    if (ratios.length != weights.length
        || !Arrays.stream(ratios).allMatch(ratio -> ratio > 0 && ratio < 1)
        || !Arrays.stream(weights).allMatch(weight -> weight >= 0)) {
      return exact;
    }
    int[] used = IntStream.range(0, ratios.length).filter(i -> weights[i] > 0).toArray();
    double[] usedRatios = Arrays.stream(used).mapToDouble(i -> ratios[i]).toArray();
    double[] usedWeights = Arrays.stream(used).mapToDouble(i -> weights[i]).toArray();
    for (double q : used.length == 0 ? new double[0] : orders()) {
      job.checkCancelled();
      exact.add(Exponents.exact(q, usedRatios, usedWeights));
    }
    return exact;
  }

  private static double[] numbers(Sample sample, String property) {
    return Arrays.stream(sample.known(property).trim().split("\\s+"))
        .mapToDouble(Numbers::parse)
        .toArray();
  }

  /** Rounded, so that steps of 0.1 meet 0 and 1 exactly. */
  private double[] orders() {
    return IntStream.rangeClosed(0, (int) ((qmax - qmin) / qstep + 1e-9))
        .mapToDouble(i -> Math.rint((qmin + i * qstep) * 1e9) / 1e9 + 0.0)
        .toArray();
  }

  private Curve curve() {
    return Names.constant(Curve.class, curve);
  }
}
