package fractallab.analysis;

import fractallab.image.Threshold;
import fractallab.render.Shown;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was measured of a sample, as the preview, the row and the methods paragraph all show it. */
public final class Decision implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a pixel counts for. */
  public enum Weight {
    /** 1 in the foreground. */
    MASK,
    /** Its value. */
    VALUE,
    /** Its value, or 0 outside the threshold. */
    VALUE_IN_LIMITS,
    /** Its value names its object. */
    LABEL
  }

  Weight weight = Weight.VALUE;
  @Nullable Threshold threshold;
  @Nullable Shown shown;
  boolean setAside;
  boolean automatic;
  boolean minIsWhite;
  List<String> leftOut = Collections.emptyList();
  String trimmed = "";
  String kept = "";
  double resolvedFrom = Double.NaN;
  String meaning = "";
  String reading = "";
  double[] voxel = {};
  String unit = "";

  Decision() {}

  public Weight weight() {
    return weight;
  }

  /** Returns the range of values that was foreground, or null if none was needed. */
  public @Nullable Threshold threshold() {
    return threshold;
  }

  /** Returns what was measured of one of our pictures, or null if the pixels were. */
  public @Nullable Shown shown() {
    return shown;
  }

  /** Returns whether we drew the image, and its pixels were measured nonetheless. */
  public boolean isDrawingSetAside() {
    return setAside;
  }

  /** Returns whether the side that was counted looks dark. */
  public boolean isDark() {
    return threshold != null && threshold.isOfDark() != minIsWhite;
  }

  /** Returns whether the automatic rule chose the side. */
  public boolean isAutomatic() {
    return automatic;
  }

  /** Returns the names of what was left out of the foreground, such as "scale bar". */
  public List<String> leftOut() {
    return Collections.unmodifiableList(leftOut);
  }

  /** Returns what was left out around the figure, such as "frame"; or the empty string. */
  public String trimmed() {
    return trimmed;
  }

  /** Returns the bounds of what lay inside that. */
  public String kept() {
    return kept;
  }

  /** Returns the box side in pixels below which a drawing was not true to its set, or NaN. */
  public double resolvedFrom() {
    return resolvedFrom;
  }

  /** Returns what the values were in a few words, or the empty string for the stored numbers. */
  public String meaning() {
    return meaning;
  }

  /** Returns the choice of the key {@code values} that the threshold is in. */
  public String reading() {
    return reading;
  }

  /** Returns the sides of a volume's voxel, or none for a plane. */
  public double[] voxel() {
    return voxel.clone();
  }

  /** Returns the unit of those. */
  public String unit() {
    return unit;
  }
}
