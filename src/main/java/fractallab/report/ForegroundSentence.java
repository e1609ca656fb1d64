package fractallab.report;

import fractallab.analysis.Decision;
import fractallab.analysis.Measured;
import fractallab.image.Threshold;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The sentence of a methods paragraph that says what the foreground was. */
final class ForegroundSentence {
  private ForegroundSentence() {}

  static String of(List<? extends Measured<?>> samples) {
    Set<Object> channels = new HashSet<>();
    Set<String> thresholds = new HashSet<>();
    boolean trimmed = false;
    for (Measured<?> sample : samples) {
      Threshold threshold = Objects.requireNonNull(sample.decision.threshold());
      if (threshold.rule.isOfGrey()) {
        channels.add(sample.place.position(0));
        thresholds.add(sample.place.position(0) + " " + threshold.range());
      }
      trimmed |= !sample.decision.trimmed().isEmpty() || !sample.decision.leftOut().isEmpty();
    }
    boolean shared = thresholds.size() == channels.size();
    boolean alone = samples.stream().map(sample -> sample.place.label).distinct().count() == 1;
    String how =
        samples.stream()
            .map(sample -> rule(sample.decision, shared, alone))
            .distinct()
            .collect(Collectors.joining(", or else "));
    boolean branches =
        samples.stream()
            .map(sample -> sample.decision.threshold())
            .anyMatch(one -> one != null && !Float.isNaN(one.rise()));
    return "The foreground was "
        + how
        + ". "
        + (branches
            ? "Fainter ridges that joined it were added where they stood clear of the background's noise. "
            : "")
        + (trimmed ? "Frames, margins and bars were removed. " : "");
  }

  private static String rule(Decision decision, boolean shared, boolean alone) {
    Threshold threshold = Objects.requireNonNull(decision.threshold());
    if (decision.shown() != null) {
      return "the set that Fractal Lab had drawn";
    }
    String side = decision.isDark() ? "dark" : "bright";
    switch (threshold.rule) {
      case GIVEN:
        return "the pixels with values " + threshold.range();
      case SET:
        return "set by a threshold chosen for each image";
      case FLAT:
      case LABELS:
        return "all that differed from a flat background";
      case NOISE:
        return "the " + side + " pixels over five standard deviations from the background";
      case OTSU:
      case SMOOTHED:
        return "the "
            + side
            + " side of "
            + (!shared
                ? "each image's own Otsu's threshold, since the images differed in exposure"
                : (alone
                        ? "Otsu's threshold"
                        : "one threshold for all images, the median of their Otsu's thresholds")
                    + " ("
                    + threshold.range()
                    + ")")
            + (threshold.rule == Threshold.Rule.SMOOTHED ? ", in the means of 5 x 5 pixels" : "")
            + (threshold.isFlattened()
                ? ", after the background was subtracted, as a cubic surface where it was uneven"
                : "");
      default:
        return "taken from binary masks, as their " + side + " pixels";
    }
  }
}
