package fractallab.report;

import fractallab.analysis.Decision;
import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.core.Warning;
import fractallab.render.Shown;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few words in which a row or a preview says what was measured. */
final class Phrases {
  private static final String AS_THEY_ARE = "; pixels as they are";

  private Phrases() {}

  /** Returns the column {@code Foreground}. */
  static String foreground(Decision decision) {
    Shown shown = decision.shown();
    if (decision.weight() == Decision.Weight.LABEL) {
      return "labels";
    } else if (shown == null) {
      return decision.threshold()
          + (decision.leftOut().isEmpty()
              ? ""
              : "; " + String.join(" and ", decision.leftOut()) + " left out")
          + trimming(decision);
    }
    return (decision.meaning().isEmpty() ? drawn(shown) : "the points")
        + (Double.isNaN(decision.resolvedFrom())
            ? ""
            : (shown == Shown.HITS ? ", well sampled from " : ", above its parts of ")
                + Digits.rounded(decision.resolvedFrom(), 3)
                + " pixels");
  }

  /** Returns the column {@code Mass}. */
  static String mass(Decision decision) {
    if (decision.weight() == Decision.Weight.VALUE && decision.shown() == null) {
      return "values" + trimming(decision);
    }
    return (decision.weight() == Decision.Weight.MASK ? "mask, " : "values, ")
        + foreground(decision);
  }

  /** Returns the column {@code Values}, or the empty string for the stored numbers. */
  static String values(Decision decision) {
    return decision.shown() == Shown.HEIGHTS && decision.threshold() == null
        ? drawn(Shown.HEIGHTS)
        : decision.meaning();
  }

  /** Returns the column {@code Voxel}. */
  static String voxel(Decision decision) {
    return Arrays.stream(decision.voxel())
        .mapToObj(side -> Digits.rounded(side, 4))
        .collect(Collectors.joining(" x ", "", " " + decision.unit()));
  }

  /** Returns the column {@code Warning}. */
  static String warnings(List<Warning> first, List<Warning> then) {
    return Stream.concat(first.stream(), then.stream())
        .map(Warning::toString)
        .collect(Collectors.joining(" "));
  }

  private static String drawn(Shown shown) {
    return "as drawn: the " + Names.of(shown);
  }

  private static String trimming(Decision decision) {
    return (decision.trimmed().isEmpty()
            ? ""
            : "; " + decision.trimmed() + " trimmed to " + decision.kept())
        + (decision.isDrawingSetAside() ? AS_THEY_ARE : "");
  }
}
