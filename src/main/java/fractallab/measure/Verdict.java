package fractallab.measure;

/** Says in a few words what the model's probability and interval mean. */
final class Verdict {
  /** One power law is taken as shown from this probability on, and as refuted below a half. */
  private static final double SHOWN = 0.75;

  /** By custom, a power law over a smaller ratio of sizes is not called a fractal. */
  private static final double DECADE = 10;

  private static final String[] SHAPES = {"point-like", "line-like", "surface-like"};

  private Verdict() {}

  static String of(
      CountModel model, double jackknife, LocalSlopes slopes, SizeRange range, int space) {
    double variance = model.deviation * model.deviation;
    int whole = (int) Math.max(0, Math.min(space, Math.round(model.dimension)));
    double distance = model.dimension > space ? 0 : Math.abs(model.dimension - whole);
    if (model.probability < 0.5) {
      return "no single power law: the slope " + slopes.trend() + " with size";
    } else if (distance <= Estimate.margin(variance, jackknife)) {
      return (whole == space ? "space-filling" : SHAPES[whole]) + " from " + range;
    }
    boolean fractal = model.probability >= SHOWN && range.max() >= DECADE * range.min();
    return (fractal ? "fractal from " : "a power law only from ") + range;
  }
}
