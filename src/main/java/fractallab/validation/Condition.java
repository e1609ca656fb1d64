package fractallab.validation;

import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.phantom.Imaging;
import fractallab.phantom.Phantom;
import java.util.Arrays;
import java.util.List;

/** One row of a validation: a phantom, how it is imaged, and how it is measured. */
public final class Condition {
  /** The columns of the numbers that can be swept, in the order of {@code values}. */
  static final List<String> SWEPT = Arrays.asList("Size", "Rotation", "Blur", "Noise", "Threshold");

  public final Phantom phantom;
  public final Imaging imaging;
  final Estimator estimator;
  private final double[] values;

  public Condition(Phantom upright, double[] values, Estimator estimator) {
    this.phantom = upright.turned(values[1], values[1]);
    this.imaging = new Imaging((int) values[0], values[2], values[3], values[4]);
    this.estimator = estimator;
    this.values = values;
  }

  /** The columns that say what the condition is. */
  public Row describe() {
    Row row = new Row().put("Shape", Names.of(phantom.shape()));
    row.put("Space", phantom.isVolume() ? 3 : 2).put("Theory", phantom.theory().dimension());
    for (int i = 0; i < values.length; i++) {
      row.put(SWEPT.get(i), values[i]);
    }
    return row.put("Method", Names.of(estimator));
  }

  /** Those, and the statistics of a row of {@code D} and {@code Warning} per seed. */
  public Row summarise(List<Row> trials) {
    double theory = phantom.theory().dimension();
    double[] errors =
        trials.stream()
            .mapToDouble(trial -> trial.number("D") - theory)
            .filter(Double::isFinite)
            .toArray();
    double bias = Arrays.stream(errors).average().orElse(Double.NaN);
    double scatter = Arrays.stream(errors).map(error -> (error - bias) * (error - bias)).sum();
    return describe()
        .put("D", theory + bias)
        .put("Bias", bias)
        .put("Spread", errors.length < 2 ? Double.NaN : Math.sqrt(scatter / (errors.length - 1)))
        .put("RMSE", Math.sqrt(bias * bias + scatter / errors.length))
        .put("Worst", Arrays.stream(errors).map(Math::abs).max().orElse(Double.NaN))
        .put("Seeds", trials.size())
        .put("Warned", trials.stream().filter(trial -> !trial.text("Warning").isEmpty()).count())
        .put("Failed", trials.size() - errors.length);
  }
}
