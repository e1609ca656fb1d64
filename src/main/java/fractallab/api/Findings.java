package fractallab.api;

import fractallab.core.Table;
import fractallab.run.Outcome;
import java.util.List;
import java.util.Objects;

/** What a {@link Study} found. docs/columns.md describes the columns of its tables. */
public final class Findings {
  private final Table objects;
  private final Table groups;
  private final List<String> warnings;
  private final String methods;

  Findings(Outcome outcome, String methods) {
    objects = outcome.summary();
    groups = Objects.requireNonNull(outcome.details());
    warnings = outcome.warnings();
    this.methods = methods;
  }

  /**
   * Returns the measures of the objects.
   *
   * @return a row for each object, with lengths in the unit that its column Unit names
   */
  public Table objects() {
    return objects;
  }

  /**
   * Returns the statistics of the groups, which are taken over the means of their subjects.
   *
   * @return a row for each measure and group, those of D first, and then a row for each difference
   */
  public Table groups() {
    return groups;
  }

  /**
   * Returns the reasons to doubt the study.
   *
   * @return whole sentences, which name the images and objects concerned
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns a paragraph for the methods section of a paper.
   *
   * @return plain text that states the settings and the range of box sizes that were used
   */
  public String methods() {
    return methods;
  }
}
