package fractallab.command;

import fractallab.analysis.ForegroundChoice;
import fractallab.analysis.Options;
import fractallab.core.Names;
import fractallab.image.Sample;
import fractallab.measure.Foreground;
import fractallab.report.ResultStack;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Mask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** An analysis that must tell foreground from background, with the keys for that. */
abstract class ForegroundAnalysis extends Analysis {

  @Parameter(
      label = "Foreground",
      description =
          "auto: the image's threshold if it has one, and otherwise the bright side, unless the"
              + " image looks like ink on paper; frames and margins are left out. bright or dark: that"
              + " side, whatever the threshold, with nothing left out.",
      persist = false)
  @Key(group = INPUT, choices = Foreground.class)
  private String foreground = "auto";

  @Parameter(
      label = "Lowest foreground value",
      description = "A threshold of your own, which replaces any other rule.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double lower;

  @Parameter(
      label = "Highest foreground value",
      description = "The upper end of that threshold.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double upper;

  @Parameter(
      label = "Pixel values",
      description =
          "meant: calibrated values, such as Hounsfield units, and a palette's colours. stored: the"
              + " raw numbers. auto: meant, unless lower and upper fit the stored numbers.",
      persist = false)
  @Key(group = INPUT, choices = ForegroundChoice.Values.class)
  private String values = "auto";

  @Parameter(
      label = "Show the mask that was counted",
      description = "Opens the counted pixels as an 8-bit mask. In the shell, --output saves it.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean mask;

  private ResultStack masks = ResultStack.ofMasks();

  ForegroundAnalysis() {}

  @Override
  public boolean applies(String key) {
    return key.equals("foreground") ? lower == null && upper == null : super.applies(key);
  }

  @Override
  public Options options() {
    return super.options()
        .with(
            new ForegroundChoice(
                Names.constant(Foreground.class, foreground),
                lower,
                upper,
                Names.constant(ForegroundChoice.Values.class, values)));
  }

  @Override
  void counted(Sample sample, Supplier<Mask> pixels, Outcome outcome) {
    if (mask) {
      masks.paint(sample, pixels.get());
    }
  }

  @Override
  @Nullable ResultStack takeImage() {
    ResultStack made = masks;
    masks = ResultStack.ofMasks();
    return made;
  }

  final boolean showsMask() {
    return mask;
  }
}
