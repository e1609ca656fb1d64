package fractallab.validation;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.render.Picture;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.io.File;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Takes one image of a validation, and measures it. */
public final class Trial {
  private final boolean despeckle;
  private final @Nullable File macro;
  private final BiFunction<File, Picture, String> macroRunner;
  private final String macroText;

  /** Refuses a macro that cannot be read. */
  public Trial(
      boolean despeckle, @Nullable File macro, BiFunction<File, Picture, String> macroRunner) {
    this.despeckle = despeckle;
    this.macro = macro;
    this.macroRunner = macroRunner;
    macroText = macro == null ? "" : Source.readVerbatim(macro);
  }

  /** The user's macro, or the empty string. */
  public String macroText() {
    return macroText;
  }

  /** The columns {@code Seed}, {@code D}, {@code Error} and {@code Warning}. */
  public Row run(Condition condition, long seed, Job job) {
    Picture picture = condition.imaging.take(condition.phantom, seed, job.part(0, 0.7));
    Row found =
        condition.estimator == Estimator.MACRO && macro != null
            ? runMacro(macro, picture)
            : condition.estimator.measure(picture, despeckle, job.part(0.7, 1));
    return new Row()
        .put("Seed", seed)
        .put("D", found.number("D"))
        .put("Error", found.number("D") - condition.phantom.theory().dimension())
        .put("Warning", found.text("Warning"));
  }

  private Row runMacro(File file, Picture picture) {
    String answer = macroRunner.apply(file, picture).trim();
    if (!Numbers.isNumber(answer) && !answer.matches("NaN|-?Infinity")) {
      throw Refusal.of(
          "macro %s must end by returning the dimension, as in return toString(d, 6); it gave %s.",
          file.getName(), Refusal.quote(answer));
    }
    return new Row().put("D", Numbers.parse(answer));
  }
}
