package fractallab.command;

import fractallab.analysis.ForegroundChoice;
import fractallab.analysis.Options;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.image.Sample;
import fractallab.measure.Foreground;
import fractallab.report.ResultStack;
import fractallab.report.SideTaken;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Mask;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** An analysis that must tell foreground from background, with the keys for that. */
abstract class ForegroundAnalysis extends Analysis {

  @Parameter(
      label = "Foreground",
      description =
          "auto: the image's threshold if it has one; otherwise a mask's bright value, unless it is ink"
              + " on paper, or the smaller side of a grey image. bright or dark: that side of the"
              + " automatic threshold, with no frame or scale bar left out.",
      persist = false)
  @Key(group = INPUT, choices = Foreground.class)
  private String foreground = "auto";

  @Parameter(
      label = "Lowest foreground value",
      description = "A threshold of your own, in calibrated values, which replaces any other rule.",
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
              + " raw numbers. auto: meant, unless only the stored numbers can be a mass.",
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
  void conclude(List<Serializable> findings, Outcome outcome, Job job) {
    String remark = SideTaken.review(only(SideTaken.class, findings));
    if (!remark.isEmpty()) {
      job.conclude(remark);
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
