package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the reference orbits of one run at one accuracy. It holds the latest for the run's next
 * frame, however long they are, and shares them with later runs through the {@link OrbitCache}.
 */
public final class OrbitSource {
  final Accuracy accuracy;

  private final @Nullable BigDecimal leastSpan;
  private final OrbitCache cache;
  private final AtomicReference<@Nullable ReferenceOrbit> lastCritical = new AtomicReference<>();
  private final AtomicReference<@Nullable ReferenceOrbit> lastCentre = new AtomicReference<>();

  /**
   * A source for single views, or for a zoom sequence about one centre.
   *
   * @param leastSpan the span of a sequence's deepest frame, whose orbit serves all frames with
   *     {@link Accuracy#FAST}
   */
  public OrbitSource(Accuracy accuracy, @Nullable BigDecimal leastSpan) {
    this(accuracy, leastSpan, OrbitCache.SHARED);
  }

  public OrbitSource(Accuracy accuracy, @Nullable BigDecimal leastSpan, OrbitCache cache) {
    this.accuracy = accuracy;
    this.leastSpan = leastSpan;
    this.cache = cache;
  }

  /** The span of the deepest view that should share this view's orbit. */
  BigDecimal deepestSpan(ExactView view) {
    return leastSpan == null ? view.span() : leastSpan.min(view.span());
  }

  /** An orbit of 0. */
  ReferenceOrbit critical(OrbitDefinition definition, int steps, Job job) {
    return supply(lastCritical, definition, steps, job);
  }

  /** An orbit that starts elsewhere. */
  ReferenceOrbit centre(OrbitDefinition definition, int steps, Job job) {
    return supply(lastCentre, definition, steps, job);
  }

  private ReferenceOrbit supply(
      AtomicReference<@Nullable ReferenceOrbit> last,
      OrbitDefinition definition,
      int steps,
      Job job) {
    ReferenceOrbit orbit =
        last.updateAndGet(o -> o != null && o.serves(definition, steps) ? o : null);
    if (orbit == null) {
      orbit = cache.get(definition, steps, job);
      last.set(orbit);
    }
    return orbit.upTo(steps);
  }
}
