package fractallab.report;

import fractallab.analysis.Decision;
import fractallab.analysis.Measured;
import fractallab.core.Names;
import fractallab.image.Place;
import fractallab.image.Threshold;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The side that the automatic rule took in a file of a batch, to tell whether all took the same.
 */
public final class SideTaken implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final int channel;
  private final boolean dark;

  private SideTaken(Place place, boolean dark) {
    label = place.label;
    channel = place.position(0);
    this.dark = dark;
  }

  /** Returns the side of a sample, or null if the rule took none. */
  static @Nullable SideTaken of(Measured<?> measured) {
    Decision decision = measured.decision;
    Threshold threshold = decision.threshold();
    boolean taken = decision.isAutomatic() && decision.weight() == Decision.Weight.MASK;
    return taken && threshold != null && threshold.rule != Threshold.Rule.UNIFORM
        ? new SideTaken(measured.place, decision.isDark())
        : null;
  }

  /** Returns a warning if a channel was dark in some files and bright in others, or else "". */
  public static String review(List<SideTaken> all) {
    for (List<SideTaken> channel :
        all.stream().collect(Collectors.groupingBy(one -> one.channel)).values()) {
      Map<Boolean, Set<String>> files =
          channel.stream()
              .collect(
                  Collectors.groupingBy(
                      one -> one.dark,
                      Collectors.mapping(
                          one -> one.label, Collectors.toCollection(LinkedHashSet::new))));
      if (files.size() > 1) {
        return "The sides differ: the dark side was counted in "
            + Names.some(Objects.requireNonNull(files.get(true)))
            + ", and the bright side in "
            + Names.some(Objects.requireNonNull(files.get(false)))
            + ". If the images are of one kind, give foreground=dark or foreground=bright.";
      }
    }
    return "";
  }
}
