package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import fractallab.validation.BiasChart;
import fractallab.validation.Condition;
import fractallab.validation.Trial;
import java.util.ArrayList;
import java.util.List;

/** Runs the conditions of a validation, each on the same seeds, and gives a row for each. */
final class Validation implements Piecewise {
  private final List<Condition> conditions;
  private final long firstSeed;
  private final int seeds;
  private final Trial trial;
  private boolean plot;
  private boolean table;

  Validation(List<Condition> conditions, long firstSeed, int seeds, Trial trial) {
    this.conditions = conditions;
    this.firstSeed = firstSeed;
    this.seeds = seeds;
    this.trial = trial;
  }

  /** Says whether ImageJ is to show the plot, and the table with a row per image. */
  Validation showing(boolean showPlot, boolean showTable) {
    plot = showPlot;
    table = showTable;
    return this;
  }

  @Override
  public int count() {
    return conditions.size();
  }

  @Override
  public Outcome piece(int index, Job job) {
    return run(index, index + 1, job);
  }

  @Override
  public String inputs() {
    return trial.macroText();
  }

  /** The conditions from one index up to another. */
  Outcome run(int from, int to, Job job) {
    Outcome outcome = new Outcome();
    Table images = new Table("Validation Images");
    double total = (double) (to - from) * seeds;
    long done = 0;
    for (Condition condition : conditions.subList(from, to)) {
      List<Row> trials = new ArrayList<>();
      for (int i = 0; i < seeds; i++, done++) {
        trials.add(trial.run(condition, firstSeed + i, job.part(done / total, (done + 1) / total)));
        images.add(condition.describe().putAll(trials.get(i)));
      }
      outcome.summary().add(condition.summarise(trials));
    }
    outcome.setDetails(() -> images, table);
    outcome.setChart(BiasChart.of(outcome.summary().rows()), plot);
    return outcome;
  }
}
