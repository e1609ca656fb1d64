package fractallab.analysis;

import java.util.Arrays;
import java.util.List;

/** A number that a study measures of each object. docs/study.md defines them. */
public enum Trait {
  D("D"),
  D_LOW("DLow"),
  D_HIGH("DHigh"),
  SLOPE("Slope"),
  R2("R2"),
  LOCAL_MIN("LocalMin"),
  LOCAL_MAX("LocalMax"),
  LACUNARITY("Lacunarity"),
  MASS_RADIUS("MassRadius"),
  RMS("RMS"),
  AREA("Area"),
  VOLUME("Volume"),
  HULL_AREA("HullArea"),
  HULL_PERIMETER("HullPerimeter"),
  HULL_CIRCULARITY("HullCircularity"),
  DENSITY("Density"),
  MAX_SPAN("MaxSpan"),
  SPAN_RATIO("SpanRatio"),
  MEAN_RADIUS("MeanRadius"),
  MAX_RADIUS("MaxRadius"),
  RADIUS_CV("RadiusCV"),
  CIRCLE_DIAMETER("CircleDiameter");

  /** The traits of a group that do not depend on the unit, D first. */
  static final List<Trait> RATIOS =
      Arrays.asList(
          D, SLOPE, RMS, LACUNARITY, MASS_RADIUS, HULL_CIRCULARITY, DENSITY, SPAN_RATIO, RADIUS_CV);

  /** Those that do. */
  static final List<Trait> SIZES =
      Arrays.asList(
          AREA,
          VOLUME,
          HULL_AREA,
          HULL_PERIMETER,
          MAX_SPAN,
          MEAN_RADIUS,
          MAX_RADIUS,
          CIRCLE_DIAMETER);

  /** The name under which tables show it. */
  public final String title;

  Trait(String title) {
    this.title = title;
  }
}
