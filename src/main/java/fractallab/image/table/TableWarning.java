package fractallab.image.table;

import fractallab.core.Warning;

/** The doubts about what a table holds. */
enum TableWarning implements Warning.Kind {
  NUMBERED_POINTS(
      "The first column counts the rows, and the others were taken for profiles. If they "
          + "are the coordinates of points, head them x, y and z."),
  UNEVEN_PROFILE(
      "The table was taken for points. Its first column keeps its order, so it could also "
          + "be a profile at uneven steps."),
  NARROW_MATRIX(
      "Each column was taken for a profile. If the table is a narrow height map, save it as"
          + " a TIFF."),
  LONG_MATRIX(
      "The table was taken for a matrix. If each column is a signal, head each with a name "
          + "of its own."),
  PASSED_OVER(
      "Line %s was taken for a title or a note, and left out. If it is a row, mend its numbers."),
  INCOMPLETE_POINTS("Left out for a missing coordinate: %s of the rows.");

  private final String pattern;

  TableWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
