package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Volume;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The gliding-box lacunarity at one box size (Allain and Cloitre, Phys. Rev. A 44, 1991). It is Λ =
 * ⟨M²⟩ / ⟨M⟩², where M is the mass in a box, and says how unevenly the mass is spread: Λ is 1 if
 * every box holds the same, and grows with the gaps.
 *
 * <pre>{@code
 * for (Lacunarity point : Measure.lacunarity(image)) {
 *   System.out.println(point.size() + " " + point.value());
 * }
 * }</pre>
 *
 * <p>The means are over every position at which the box lies wholly in the image and holds no NaN,
 * so empty margins count as gaps. A result is immutable.
 */
public final class Lacunarity {
  private final double size;
  private final double value;
  private final double meanMass;
  private final long boxes;
  private final String warning;

  Lacunarity(double size, double value, double meanMass, long boxes, String warning) {
    this.size = size;
    this.value = value;
    this.meanMass = meanMass;
    this.boxes = boxes;
    this.warning = warning;
  }

  /**
   * Measures the lacunarity at several box sizes.
   *
   * @param volume the masses; if one is negative or none is positive, every result is NaN
   * @param sizes the box sides in pixels, or an empty array for two to the octave, up to half the
   *     shortest side of the image
   * @param job the threads, progress and cancel flag
   * @return a result for each size
   * @throws fractallab.core.Refusal if the working memory does not fit
   */
  public static List<Lacunarity> curve(Volume volume, int[] sizes, Job job) {
    return GlidingBox.curve(volume, sizes, job);
  }

  /**
   * Measures the lacunarity at several box sizes, and gives the results as rows.
   *
   * @param volume the masses; if one is negative or none is positive, every result is NaN
   * @param sizes the box sides in pixels, or an empty array for two to the octave, up to half the
   *     shortest side of the image
   * @param job the threads, progress and cancel flag
   * @return a row for each size, with {@code Size}, {@code Lacunarity}, {@code Mean}, {@code Boxes}
   *     and {@code Warning}
   * @throws fractallab.core.Refusal if the working memory does not fit
   */
  public static List<Row> of(Volume volume, int[] sizes, Job job) {
    return curve(volume, sizes, job).stream().map(Lacunarity::row).collect(Collectors.toList());
  }

  /** {@return the side of the box in pixels, whatever the image's calibration} */
  public double size() {
    return size;
  }

  /** {@return Λ, which is 1 or more, or NaN with the reason in {@link #warning}} */
  public double value() {
    return value;
  }

  /** {@return the mean mass ⟨M⟩ in a box, which for a mask is a number of pixels} */
  public double meanMass() {
    return meanMass;
  }

  /** {@return the number of positions of the box over which the means were taken} */
  public long boxes() {
    return boxes;
  }

  /** {@return why there is no value or why to doubt it, or the empty string} */
  public String warning() {
    return warning;
  }

  /**
   * Returns a copy with a further warning.
   *
   * @param first the warning, which is put before this result's own
   * @return the copy
   */
  public Lacunarity withWarning(String first) {
    return new Lacunarity(size, value, meanMass, boxes, (first + " " + warning).trim());
  }

  /** {@return a new row with the columns that {@link #of} gives} */
  public Row row() {
    return Tabulation.row(this);
  }
}
