package fractallab.run;

import fractallab.core.Job;
import fractallab.core.Row;
import java.io.Serializable;
import java.util.List;

/**
 * A long job as numbered pieces, each of which gives the same outcome whichever others are run. The
 * shell can then write them one by one, resume, and spread them over machines.
 */
public interface Piecewise {
  /** The number of pieces. */
  int count();

  /** Runs one piece, counted from 0. */
  Outcome piece(int index, Job job);

  /** What the pieces depend on besides the settings, such as the text of a file. */
  default String inputs() {
    return "";
  }

  /** What one piece depends on besides that. It then does not depend on its number. */
  default String inputs(int index) {
    return Integer.toString(index);
  }

  /** Whether the files that the command's own keys name are written once, by the last piece. */
  default boolean savesWithLastPiece() {
    return count() == 1;
  }

  /** Returns why the pieces that gave these rows fail as a whole, or the empty string. */
  default String shortfall(List<Row> rows) {
    return "";
  }

  /**
   * Returns what follows from the {@link Outcome#findings} of many pieces together, and warns of it
   * in the job.
   */
  default Outcome conclusion(List<Serializable> findings, Job job) {
    return new Outcome();
  }
}
