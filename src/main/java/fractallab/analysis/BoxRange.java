package fractallab.analysis;

import fractallab.core.Refusal;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.text.Length;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The least and the greatest box side or lag, each in pixels or with a unit, or left open. */
public final class BoxRange {
  /** Both ends are left to the estimator. */
  public static final BoxRange OPEN = new BoxRange(null, null);

  private final @Nullable Length least;
  private final @Nullable Length most;

  /** Refuses sizes that cannot be read or are not in order. */
  public BoxRange(@Nullable String minsize, @Nullable String maxsize) {
    least = minsize == null ? null : Length.parse("minsize", minsize);
    most = maxsize == null ? null : Length.parse("maxsize", maxsize);
    if (least != null && most != null && least.isAtLeast(most)) {
      throw new Refusal("minsize must be less than maxsize.");
    }
  }

  /**
   * Takes the keys min… and max… of this name, in pixels, and refuses them if not in that order.
   */
  public static BoxRange inPixels(String name, @Nullable Integer least, @Nullable Integer most) {
    if (least != null && most != null && least >= most) {
      throw Refusal.of("min%s must be less than max%s.", name, name);
    }
    return new BoxRange(Objects.toString(least, null), Objects.toString(most, null));
  }

  public boolean isGiven() {
    return least != null || most != null;
  }

  /** Returns the least size in an image's pixels, or NaN if it is not given. */
  public double smallest(Volume image, String label) {
    return inPixels(least, image, label);
  }

  /** Returns the greatest size likewise. */
  public double largest(Volume image, String label) {
    return inPixels(most, image, label);
  }

  private static double inPixels(@Nullable Length size, Volume image, String label) {
    return size == null ? Double.NaN : size.inPixels(image.pixelLength(), image.unit(), label);
  }

  /** Returns whether a size is given, and all that are given are in pixels. */
  public boolean isInPixels() {
    return isGiven()
        && (least == null || least.isInPixels())
        && (most == null || most.isInPixels());
  }

  /** Returns the unit of the first size that has one, or "pixel". */
  public String unit() {
    return Stream.of(least, most)
        .filter(size -> size != null && !size.isInPixels())
        .map(size -> Objects.requireNonNull(size).unit())
        .findFirst()
        .orElse(Voxel.PIXEL);
  }

  /** Returns the least size in a unit, or NaN if it is not given; refuses another kind of unit. */
  public double smallestIn(String unit) {
    return least == null ? Double.NaN : least.in(unit);
  }

  /** Returns the greatest size likewise. */
  public double largestIn(String unit) {
    return most == null ? Double.NaN : most.in(unit);
  }
}
