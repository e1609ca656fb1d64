package fractallab.render;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Theory;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One picture with its summary row, and with what it shows. Unless it is told otherwise, it shows a
 * {@link Shown#SET} in its first channel, or in all that is not black.
 */
public final class PictureWithRow {
  private final Picture picture;
  private final Row row;
  private Shown shown = Shown.SET;
  private boolean inAllChannels;
  private @Nullable Function<Job, Picture> behind;
  private String parts = "";

  /** The row holds the family's own columns, such as {@code Points}. */
  public PictureWithRow(Picture picture, Row row, @Nullable Theory theory) {
    this.picture = picture;
    this.row = theory == null ? row : row.putAll(theory.toRow());
  }

  /** Says what the first channel shows. */
  public PictureWithRow showing(Shown what) {
    shown = what;
    return this;
  }

  /**
   * Says what the picture shows, where its pixels do not hold that.
   *
   * @param values gives a picture of the same view that holds it in its first channel
   */
  public PictureWithRow showing(Shown what, Function<Job, Picture> values) {
    behind = values;
    return showing(what);
  }

  /** Says that what is shown is the sum of all channels. */
  public PictureWithRow inAllChannels() {
    inAllChannels = true;
    return this;
  }

  /**
   * Says that this is a stage of a construction, whose smallest parts are so many pixels large.
   *
   * @param name one word for the parts, such as "Segments"
   * @param key the key that gives more stages
   */
  public PictureWithRow madeOf(String name, double pixels, String key) {
    parts = name + " " + Digits.rounded(pixels, 3) + " " + key;
    return this;
  }

  public Picture picture() {
    return picture;
  }

  public Row row() {
    return row;
  }

  public Shown shown() {
    return shown;
  }

  public boolean isInAllChannels() {
    return inAllChannels;
  }

  /** Returns the maker of the picture that holds what is shown, or null if this one holds it. */
  public @Nullable Function<Job, Picture> behind() {
    return behind;
  }

  /** Returns the three arguments of {@link #madeOf} with blanks between, or the empty string. */
  public String parts() {
    return parts;
  }
}
