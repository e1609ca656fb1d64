package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.analysis.MultifractalSpectrum;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.measure.Exponents;
import fractallab.render.Chart;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A row for each order q of each sample, with the moments behind it. */
public final class SpectrumReport extends Report<MultifractalSpectrum.Result> {
  private static final String[] NAMES = {"capacity", "information", "correlation"};

  /** The values of the key {@code curve}. */
  public enum Curve {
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

  private final Curve curve;

  /** Starts with no row. */
  public SpectrumReport(Curve curve) {
    super("Dq", "Moments", new Chart("Multifractal Plot", curve.xLabel, curve.yLabel, false));
    this.curve = curve;
  }

  @Override
  public void add(Measured<MultifractalSpectrum.Result> measured) {
    MultifractalSpectrum.Result result = measured.result;
    for (int i = 0; i < result.points.size(); i++) {
      Exponents point = result.points.get(i);
      double q = point.q;
      Row row = identity(measured).put("q", q).put("Dq", point.dimension());
      row.put("DLow", point.low()).put("DHigh", point.high());
      row.put("Tau", point.tau).put("Alpha", point.alpha).put("F", point.f());
      if (!result.exact.isEmpty()) {
        Exponents exact = result.exact.get(i);
        row.put("Theory", exact.dimension()).put("Error", point.dimension() - exact.dimension());
        row.put("TheoryTau", exact.tau).put("TheoryAlpha", exact.alpha).put("TheoryF", exact.f());
      }
      row.put("Name", q == 0 || q == 1 || q == 2 ? NAMES[(int) q] + " dimension" : "");
      row.put("Residual", result.spectrum.residual(q)).put("Scaling", result.spectrum.verdict(q));
      row.put("Mass", Phrases.mass(measured.decision));
      finish(row, measured, result.spectrum.doubts(q));
      for (Row moment : result.spectrum.moments(q)) {
        Objects.requireNonNull(details).add(identity(measured).put("q", q).putAll(moment));
      }
    }
    double[] margins =
        result.points.stream()
            .filter(point -> curve == Curve.DQ)
            .mapToDouble(point -> point.high() - point.dimension())
            .toArray();
    Objects.requireNonNull(chart)
        .dots(measured.place.name(), curve.xs(result.points), curve.ys(result.points), margins)
        .line("exact", curve.xs(result.exact), curve.ys(result.exact));
  }

  @Override
  DoubleStream mainValues(MultifractalSpectrum.Result result) {
    return result.points.stream().mapToDouble(Exponents::dimension);
  }

  @Override
  List<Warning> firstDoubts(MultifractalSpectrum.Result result) {
    return result.spectrum.doubts(result.points.get(0).q);
  }
}
