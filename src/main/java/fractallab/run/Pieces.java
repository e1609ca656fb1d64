package fractallab.run;

import fractallab.core.Content;
import fractallab.core.Destinations;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Version;
import java.io.File;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** A host's handle on a run that is split into frames or rows. */
public final class Pieces {
  private final Piecewise work;
  private final Job job;
  private final String identity;
  private final Destinations guard;

  /** {@code concludes} says whether the files that the settings name are made from all pieces. */
  public Pieces(Piecewise work, Settings settings, boolean concludes, Destinations guard, Job job) {
    this.guard = guard;
    this.work = work;
    this.job = job;
    StringBuilder text = new StringBuilder(Version.current()).append('\n').append(work.inputs());
    for (Setting setting : settings) {
      // Machines differ in these, and the results do not.
      boolean forConclusion =
          concludes && (setting.kind() == Setting.Kind.NEW_FILE || setting.key().equals("against"));
      if (!forConclusion
          && !setting.key().equals("threads")
          && setting.kind() != Setting.Kind.FILE) {
        text.append('\n').append(setting.key()).append('=').append(setting.text());
      }
    }
    identity = UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** The number of pieces. */
  public int count() {
    return work.count();
  }

  /**
   * Text that is equal for two pieces, of any runs, only if they give the same. They count from 0.
   */
  public String identity(int index) {
    return identity + '\n' + work.inputs(index);
  }

  /**
   * Runs a piece, counted from 0, whose progress fills the given stretch of the whole, and writes
   * the files that the host makes of it.
   */
  public Outcome run(
      int index, double from, double to, Function<Outcome, Map<File, Content>> outputs) {
    Job part = job.part(from, to).withOwnWarnings();
    Outcome outcome = work.piece(index, part);
    outcome.finish(
        outputs,
        guard,
        () -> {
          List<String> warnings = job.warnings();
          warnings.addAll(part.warnings());
          return warnings;
        });
    return outcome;
  }

  /** Returns why the pieces that gave these rows fail as a whole, or the empty string. */
  public String shortfall(List<Row> rows) {
    return work.shortfall(rows);
  }

  /**
   * Returns what follows from the findings of many pieces together, and writes the files that the
   * host makes of it.
   */
  public Outcome conclude(
      List<Serializable> findings, Function<Outcome, Map<File, Content>> outputs) {
    Job last = job.part(1, 1).withOwnWarnings();
    Outcome outcome = work.conclusion(findings, last);
    outcome.finish(outputs, guard, last::warnings);
    return outcome;
  }
}
