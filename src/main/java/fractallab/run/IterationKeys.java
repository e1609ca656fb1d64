package fractallab.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The keys {@code iterations} and {@code stages} of a construction that goes round by round. */
public final class IterationKeys {
  private IterationKeys() {}

  /** The last round alone, or every round from 0. The painter's frame is the round. */
  public static Plan plan(String name, int last, boolean all, Plan.Painter painter) {
    if (!all) {
      return Plan.single(name, job -> painter.draw(last, job));
    }
    List<String> labels =
        IntStream.rangeClosed(0, last).mapToObj(n -> "iteration " + n).collect(Collectors.toList());
    return Plan.series(name, Plan.Kind.STAGES, labels, painter);
  }
}
