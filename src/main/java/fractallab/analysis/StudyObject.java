package fractallab.analysis;

import fractallab.core.Warning;
import fractallab.measure.BoxCount;
import fractallab.measure.Levelling;
import fractallab.measure.ScalingCurve;
import fractallab.measure.SizeRange;
import fractallab.measure.Variogram;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a study measured of one object. */
public final class StudyObject implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Its label, or its place among the image's particles or ROIs. */
  public final long number;

  /** The pixels that were counted. */
  public final long pixels;

  public final SizeRange range;
  public final String scaling;
  public final List<Warning> warnings = new ArrayList<>();

  /** The counts, if the study is illustrated. */
  public final @Nullable ScalingCurve curve;

  /** A small PNG of it, if the study is illustrated; and otherwise no bytes. */
  public final byte[] thumbnail;

  /** What was taken off a surface; null for any other object. */
  public final Levelling.@Nullable Removed removed;

  final EnumMap<Trait, Double> traits = new EnumMap<>(Trait.class);

  boolean cut;

  StudyObject(long number, BoxCount count, byte[] thumbnail) {
    this.number = number;
    this.thumbnail = thumbnail;
    pixels = count.pixels();
    range = count.range();
    scaling = count.scaling();
    curve = thumbnail.length == 0 ? null : count.curve();
    removed = null;
  }

  StudyObject(long number, Variogram surface, byte[] thumbnail) {
    this.number = number;
    this.thumbnail = thumbnail;
    pixels = surface.lags() == 0 ? 0 : (long) surface.samples()[0];
    range = surface.range();
    scaling = surface.scaling();
    curve = thumbnail.length == 0 || Double.isNaN(surface.dimension()) ? null : surface.curve();
    removed = surface.removed();
  }

  /** Returns whether the image's edge cuts it, which keeps it out of the means. */
  public boolean isCut() {
    return cut;
  }

  /** Returns the traits that such an object has, in their order. */
  public Map<Trait, Double> traits() {
    return Collections.unmodifiableMap(traits);
  }

  /** Returns a trait, or NaN. */
  public double get(Trait trait) {
    return traits.getOrDefault(trait, Double.NaN);
  }
}
