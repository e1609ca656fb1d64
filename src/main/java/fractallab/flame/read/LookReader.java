package fractallab.flame.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.flame.Attributes;
import fractallab.flame.ColourCurves;
import fractallab.flame.Control;
import fractallab.flame.FilterShape;
import fractallab.flame.Grade;
import fractallab.flame.Look;
import fractallab.flame.draw.ToneCurve;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.FastMath;
import fractallab.flame.variation.Program;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** Reads a flame's {@link Look} from its own tag, in flam3's terms. */
final class LookReader {
  private static final int MAX_CURVE_NUMBERS = 1200;
  private static final String[] CORNERS = {"_ur", "_ll", "_lr", "_cc"};

  /** The radius of a Gaussian that looks like one of JWildfire's sharpening filters of radius 1. */
  private static final double SHARPENED = 0.7;

  private final Tag head;
  private final Dialect dialect;
  private final UnsupportedFeatures omissions;
  private final Job job;

  LookReader(Tag head, Dialect dialect, UnsupportedFeatures omissions, Job job) {
    this.head = head;
    this.dialect = dialect;
    this.omissions = omissions;
    this.job = job;
  }

  /** Whether JWildfire wrote a flame after it had left flam3's tone mapping and colouring. */
  static boolean isLaterJwildfire(Tag flame) {
    return flame.text("version").toLowerCase(Locale.ROOT).startsWith("jwildfire");
  }

  Look read() {
    double[] background = background();
    Look look = Look.STANDARD.withBackground(background[0], background[1], background[2]);
    for (String name : head.attributes.keySet()) {
      for (Control control : Control.values()) {
        if (control.attribute().equals(name.equals("oversample") ? "supersample" : name)) {
          look = look.with(control, withinLimits(control, head.number(name, control.standard)));
        }
      }
    }
    String shape = head.text("filter_shape").toLowerCase(Locale.ROOT);
    if (Names.all(FilterShape.class).contains(shape)) {
      look = look.withShape(Names.constant(FilterShape.class, shape));
    } else if (!shape.isEmpty()) {
      omissions.feature("filter_shape " + head.spelling(shape));
    }
    look = look.withGrading(grades(), curves());
    return isLaterJwildfire(head) ? fromJwildfire(look) : look;
  }

  private Attributes<Grade> grades() {
    Attributes<Grade> grades = Attributes.read(Grade.class, head::number);
    for (Grade divisor : new Grade[] {Grade.CONTRAST, Grade.WHITE_LEVEL}) {
      if (grades.get(divisor) <= 0) {
        omissions.feature(divisor.name().toLowerCase(Locale.ROOT) + " of 0 or less");
        grades = grades.with(divisor, divisor.standard());
      }
    }
    return grades;
  }

  private ColourCurves curves() {
    ColourCurves curves = ColourCurves.read(name -> head.numbers(name, 0, MAX_CURVE_NUMBERS));
    if (dialect.program == Program.FRACTORIUM || ColourCurves.areNamedIn(head::has)) {
      return curves;
    } else if (!curves.changeNothing()) {
      // Apophysis uses the same attribute for Bézier curves.
      omissions.feature("colour curves");
    }
    return ColourCurves.NONE;
  }

  /** JWildfire gives an even background as a gradient whose corners are alike. */
  private double[] background() {
    double[] plain = head.numbers("background", new double[3]);
    String type = head.text("background_type").toLowerCase(Locale.ROOT);
    if (type.equals("single_color") || (type.isEmpty() && head.has("background"))) {
      return plain;
    }
    double[] first = head.numbers("background_ul", plain);
    for (String corner : CORNERS) {
      boolean used = !corner.equals("_cc") || !type.equals("gradient_2x2");
      if (used && !Arrays.equals(first, head.numbers("background" + corner, first))) {
        omissions.feature("a gradient as background");
        return plain;
      }
    }
    return first;
  }

  /**
   * JWildfire has no density estimation, takes twice the common logarithm, and has a dimmer white.
   * Its supersampling divides the density of a cell by the number of cells along a pixel's side.
   */
  private Look fromJwildfire(Look look) {
    double dimming = Grade.dimming(look.get(Control.GAMMA));
    double scale = 2 / StrictMath.log(10) / ToneCurve.GAIN * dimming;
    Attributes<Grade> grades = look.grades();
    double cover = Grade.cover(grades.get(Grade.FG_OPACITY)) / Grade.WHITE;
    boolean sharpens = head.text("filter_type").equalsIgnoreCase("global_sharpening");
    return look.with(Control.BRIGHTNESS, rounded(look.get(Control.BRIGHTNESS) * scale))
        .with(Control.GAMMA_THRESHOLD, rounded(look.get(Control.GAMMA_THRESHOLD) * dimming))
        .with(Control.ESTIMATOR_RADIUS, 0)
        .with(Control.FILTER, rounded(look.get(Control.FILTER) * (sharpens ? SHARPENED : 1)))
        .withGrading(
            grades
                .with(Grade.CONTRAST, grades.get(Grade.CONTRAST) * look.supersample())
                .with(Grade.FG_OPACITY, rounded(Grade.opacityFor(cover))),
            look.curves());
  }

  /** Dialogs show these values, so they keep four digits. */
  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
  }

  private double withinLimits(Control control, double value) {
    double allowed = FastMath.clamp(value, control.min, control.max);
    if (allowed != value) {
      job.warn(
          "The flame's %s of %s is beyond the limit; it is drawn with %s.",
          control.attribute(), Digits.exact(value), Digits.exact(allowed));
    }
    return allowed;
  }
}
