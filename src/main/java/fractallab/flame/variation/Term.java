package fractallab.flame.variation;

/** A variation with its stage, weight and parameters, as one xform uses it. */
public final class Term {
  public final Variation variation;
  public final Stage stage;

  /**
   * Whether its result is added to what is there. If not, which only a pre or post stage allows,
   * the result takes the point's place.
   */
  public final boolean adds;

  public final double weight;
  public final double[] values;

  public Term(Variation variation, Stage stage, boolean adds, double weight, double... values) {
    this.variation = variation;
    this.stage = stage;
    this.adds = adds;
    this.weight = weight;
    this.values = values;
  }

  /** A term of the sum whose variation has no parameters. */
  public Term(Variation variation, double weight) {
    this(variation, Stage.SUM, true, weight);
  }

  public Term with(double otherWeight, double[] otherValues) {
    return new Term(variation, stage, adds, otherWeight, otherValues);
  }
}
