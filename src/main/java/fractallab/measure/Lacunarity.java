package fractallab.measure;

import fractallab.core.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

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
  private final List<Warning> warnings;

  Lacunarity(double size, double value, double meanMass, long boxes, List<Warning> warnings) {
    this.size = size;
    this.value = value;
    this.meanMass = meanMass;
    this.boxes = boxes;
    this.warnings = warnings;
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
    return String.join(" ", Warning.sentences(warnings));
  }

  /** {@return the same warnings as values} */
  public List<Warning> doubts() {
    return Collections.unmodifiableList(warnings);
  }

  /**
   * Returns a copy with further warnings.
   *
   * @param first the warnings that are put before this result's own
   * @return the copy
   */
  public Lacunarity after(List<Warning> first) {
    List<Warning> all = new ArrayList<>(first);
    all.addAll(warnings);
    return new Lacunarity(size, value, meanMass, boxes, all);
  }
}
