package fractallab.flame;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * All that turns hits into a picture: the controls, the filter's shape, the background, and other
 * programs' colour grading.
 */
public final class Look {
  /** What a file gets for the attributes that it leaves out. */
  public static final Look STANDARD =
      new Look(
          standards(),
          FilterShape.GAUSSIAN,
          new double[3],
          new Attributes<>(Grade.class),
          ColourCurves.NONE);

  private final double[] values;
  private final FilterShape shape;
  private final double[] background;
  private final Attributes<Grade> grades;
  private final ColourCurves curves;

  private Look(
      double[] values,
      FilterShape shape,
      double[] background,
      Attributes<Grade> grades,
      ColourCurves curves) {
    this.grades = grades;
    this.curves = curves;
    this.values = values;
    this.shape = shape;
    this.background = background;
  }

  /** A control's value. */
  public double get(Control control) {
    return values[control.ordinal()];
  }

  /** This look with one control changed, or as it is if there is no value. */
  public Look with(Control control, @Nullable Number value) {
    if (value == null) {
      return this;
    }
    double number = value.doubleValue();
    if (!(number >= control.min && number <= control.max)) {
      throw Refusal.of(
          "%s must be from %s to %s, not %s.",
          control.attribute(),
          Digits.exact(control.min),
          Digits.exact(control.max),
          Digits.exact(number));
    }
    double[] changed = values.clone();
    changed[control.ordinal()] = control == Control.SUPERSAMPLE ? Math.rint(number) : number;
    return new Look(changed, shape, background, grades, curves);
  }

  /** This look on a background of red, green and blue from 0 to 1. */
  public Look withBackground(double red, double green, double blue) {
    return new Look(values, shape, new double[] {red, green, blue}, grades, curves);
  }

  public Look withShape(FilterShape filter) {
    return new Look(values, filter, background, grades, curves);
  }

  public Look withGrading(Attributes<Grade> otherGrades, ColourCurves otherCurves) {
    return new Look(values, shape, background, otherGrades, otherCurves);
  }

  public Attributes<Grade> grades() {
    return grades;
  }

  public ColourCurves curves() {
    return curves;
  }

  public FilterShape shape() {
    return shape;
  }

  /** The background's red, green or blue, for 0, 1 or 2. */
  public double background(int part) {
    return background[part];
  }

  public int supersample() {
    return (int) get(Control.SUPERSAMPLE);
  }

  private static double[] standards() {
    double[] values = new double[Control.values().length];
    for (Control control : Control.values()) {
      values[control.ordinal()] = control.standard;
    }
    return values;
  }
}
