package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.Volume;
import fractallab.measure.Exponents;
import fractallab.measure.Multifractal;
import fractallab.render.Shown;
import fractallab.segment.Mask;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures the multifractal spectrum of a sample's mass, beside the exact one where it is known.
 */
public final class MultifractalSpectrum extends MassEstimator<MultifractalSpectrum.Result> {
  private static final int MAX_ORDERS = 1001;

  /** A spectrum, with its points at the orders that were asked for. */
  public static final class Result {
    public final Multifractal spectrum;
    public final List<Exponents> points = new ArrayList<>();

    /** The exact point for each of those, or none. */
    public final List<Exponents> exact = new ArrayList<>();

    private Result(Multifractal spectrum) {
      this.spectrum = spectrum;
    }
  }

  private final double[] orders;

  /** Refuses orders that do not rise, or are too many. */
  public MultifractalSpectrum(Source source, double qmin, double qmax, double qstep) {
    super(source);
    if (qmin > qmax) {
      throw new Refusal("qmin must not be greater than qmax.");
    } else if ((qmax - qmin) / qstep >= MAX_ORDERS) {
      throw Refusal.of("qstep gives more than %d values of q; use a larger step.", MAX_ORDERS);
    }
    // Rounded, so that steps of 0.1 meet 0 and 1 exactly.
    orders =
        IntStream.rangeClosed(0, (int) ((qmax - qmin) / qstep + 1e-9))
            .mapToDouble(i -> Math.rint((qmin + i * qstep) * 1e9) / 1e9 + 0.0)
            .toArray();
  }

  @Override
  public Result measure(Specimen specimen, Job job) {
    Volume mass = mass(specimen, job.part(0, 0.05));
    boolean hits = specimen.decision.shown == Shown.HITS;
    double smallest = specimen.smallest();
    double largest = specimen.largest();
    Job rest = job.part(0.05, 1);
    Result result =
        new Result(
            specimen.decision.weight == Decision.Weight.MASK
                ? Multifractal.of(
                    mask(specimen, job.part(0.05, 0.05)), hits, smallest, largest, orders[0], rest)
                : Multifractal.of(mass, hits, smallest, largest, orders[0], rest));
    specimen.warn(result.spectrum.doubts());
    double[] ratios = numbers(specimen, "Ratios");
    double[] weights = numbers(specimen, "Weights");
    boolean known =
        specimen.decision.weight != Decision.Weight.MASK
            && ratios.length == weights.length
            && Arrays.stream(ratios).allMatch(ratio -> ratio > 0 && ratio < 1)
            && Arrays.stream(weights).allMatch(weight -> weight >= 0);
    int[] used =
        IntStream.range(0, known ? ratios.length : 0).filter(i -> weights[i] > 0).toArray();
    for (double q : orders) {
      job.checkCancelled();
      result.points.add(result.spectrum.at(q));
      if (used.length > 0) {
        result.exact.add(Exponents.exact(q, pick(ratios, used), pick(weights, used)));
      }
    }
    return result;
  }

  private static Mask mask(Specimen specimen, Job job) {
    return specimen.foreground(job).mask(specimen.sample.region, job);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  private static double[] numbers(Specimen specimen, String column) {
    return Arrays.stream(specimen.sample.known(column).trim().split("\\s+"))
        .mapToDouble(Numbers::parse)
        .toArray();
  }
}
