package fractallab.paint;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.measure.BoxCount;
import fractallab.render.Picture;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One picture with its summary row. */
public final class PictureWithRow {
  /** Box counting starts at boxes of this many pixels. */
  private static final double SMALLEST_BOX = 3;

  private final Picture picture;
  private final Row row;
  private Function<Job, Row> measurement;
  private String doubt = "";

  /** The row holds the family's own columns, such as {@code Points}. */
  public PictureWithRow(Picture picture, Row row, @Nullable Theory theory) {
    this.picture = picture;
    this.row = theory == null ? row : row.putAll(theory.toRow());
    this.measurement = job -> PictureMeasurement.boxCount(picture, job);
  }

  /** Sets how {@code measure} finds {@code D}, where that is not from the main channel above 0. */
  public PictureWithRow measuredBy(Function<Job, Row> columns) {
    measurement = columns;
    return this;
  }

  /**
   * Says that this is a stage of a construction, whose smallest parts are so many pixels large. If
   * boxes can see their shape, {@code measure} warns of it.
   *
   * @param key the key that gives more stages
   */
  public PictureWithRow madeOf(String parts, double pixels, String key) {
    if (pixels > SMALLEST_BOX) {
      doubt =
          String.format(
              Locale.ROOT,
              "%s are %.1f pixels long, so small boxes see their shape and D is not that of the limit; raise %s.",
              parts,
              pixels,
              key);
    }
    return this;
  }

  public Picture picture() {
    return picture;
  }

  public Row row() {
    return row;
  }

  /** Adds {@code D}, and {@code Error} if there is a theory. */
  public void measure(Job job) {
    Row measured = measurement.apply(job);
    row.put("D", measured.number("D"));
    if (!Double.isNaN(row.number("Theory"))) {
      row.put("Error", measured.number("D") - row.number("Theory"));
    }
    row.putAll(measured);
    int space = picture.depth() > 1 ? 3 : 2;
    String shortfall = BoxCount.shortfall(measured.number("D"), row.number("Theory"), space);
    String warning =
        Stream.of(doubt, measured.text("Warning"), shortfall)
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));
    row.put("Warning", warning);
    if (!warning.isEmpty()) {
      job.warn(warning);
    }
  }
}
