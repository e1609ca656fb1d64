package fractallab.analysis;

import fractallab.core.Warning;
import fractallab.image.Place;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An estimator's result for one sample, with all that is known about it. It can be serialised if
 * the result can.
 *
 * @param <R> the result
 */
public final class Measured<R> implements Serializable {
  private static final long serialVersionUID = 1L;

  public final Place place;
  public final R result;
  public final Decision decision;

  /** The dimension that the result should have, or NaN; and the kind of that dimension. */
  public final double theory;

  public final String kind;

  /** The warnings that hold for all samples of the image. */
  public final List<Warning> ofImage;

  /** Those, and then the sample's own. */
  public final List<Warning> warnings;

  Measured(Specimen specimen, R result, List<Warning> ofImage) {
    place = specimen.sample.place();
    this.result = result;
    decision = specimen.decision;
    theory = specimen.theory;
    kind = specimen.sample.known("Kind");
    this.ofImage = ofImage;
    List<Warning> all = new ArrayList<>(ofImage);
    all.addAll(specimen.warnings());
    warnings = Collections.unmodifiableList(all);
  }
}
