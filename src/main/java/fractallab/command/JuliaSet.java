package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.escape.Formula;
import fractallab.escape.JuliaPreset;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.geometry.Bounds;
import fractallab.image.InputImage;
import fractallab.run.Figures;
import fractallab.run.Key;
import fractallab.run.Setting;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Julia Set: escape counts of z ← z² + c for one c, from z the pixel. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws the Julia set of a constant c, and says whether it is connected or dust. To pick c"
            + " with a live preview, drag a point on a Mandelbrot image while the dialog is open.")
public final class JuliaSet extends EscapeGenerator {
  private static final String IF_ANY = "auto";

  @Parameter(
      label = "Preset",
      description = "A well-known constant.",
      required = false,
      persist = false)
  @Key(source = true, choices = JuliaPreset.class)
  private @Nullable String preset = "dragon";

  @Parameter(
      label = "or c, real part",
      description = "The constant, a decimal of any length; 0 if only cim is given.",
      required = false,
      persist = false)
  private @Nullable BigDecimal cre;

  @Parameter(
      label = "and imaginary part",
      description = "The constant's imaginary part; 0 if only cre is given.",
      required = false,
      persist = false)
  private @Nullable BigDecimal cim;

  @Parameter(
      label = "or c from a point",
      description =
          "selection: the constant is the point, or the middle of the ROI, on the active Mandelbrot"
              + " image. auto: the same if there is such a point and no file, cre or cim is given.",
      required = false,
      persist = false)
  @Key(kind = Setting.Kind.FIGURES, dialog = IF_ANY)
  private @Nullable String point;

  private boolean ownConstant;

  /** For SciJava. */
  public JuliaSet() {}

  @Override
  Location choose(@Nullable Location fromFile, Job job) {
    Point given = givenConstant(fromFile == null, job);
    inputs().pin("point", "");
    if (given == null && fromFile == null) {
      return Location.ofJulia(
          Names.constant(JuliaPreset.class, Objects.requireNonNull(preset)).constant());
    } else if (given == null) {
      if (Objects.requireNonNull(fromFile).formula().constant() == null) {
        job.warn("The entry is a Mandelbrot set, and is drawn as one.");
      }
      return fromFile;
    }
    ownConstant = true;
    inputs().pin("cre", Digits.exact(given.re));
    inputs().pin("cim", Digits.exact(given.im));
    return fromFile == null ? Location.ofJulia(given) : fromFile.withFormula(Formula.julia(given));
  }

  private @Nullable Point givenConstant(boolean mayLook, Job job) {
    boolean optional = point == null || point.trim().equalsIgnoreCase(IF_ANY);
    if (cre != null || cim != null) {
      if (!optional) {
        throw new Refusal("Give the constant as cre and cim or as point, not both.");
      }
      return new Point(
          cre == null ? BigDecimal.ZERO : Point.coordinate("cre", cre),
          cim == null ? BigDecimal.ZERO : Point.coordinate("cim", cim));
    } else if (point == null) {
      return null;
    } else if (!optional) {
      return picked(point, job);
    }
    return mayLook && hasPointOnMandelbrotImage() ? picked("selection", job) : null;
  }

  private boolean hasPointOnMandelbrotImage() {
    InputImage image = host().currentImage();
    return image != null
        && DrawnImage.isOf("mandelbrot", image)
        && image.regions(false).isEmpty()
        && !host().figures(false).isEmpty();
  }

  /** The last of several points, which is the one just placed, or the middle of another figure. */
  private Point picked(String figures, Job job) {
    Bounds place = DrawnImage.target(Figures.resolve("point", figures, host()));
    double x = (place.xmin + place.xmax) / 2;
    double y = (place.ymin + place.ymax) / 2;
    InputImage image = host().currentImage();
    if (image != null && DrawnImage.isOf("mandelbrot", image)) {
      return new DrawnImage(image, host(), job).pointAt(x, y);
    } else if (figures.trim().matches("(?i)selection|manager")) {
      throw new Refusal("point needs a Mandelbrot image as the active image.");
    }
    return new Point(
        Point.coordinate("point", BigDecimal.valueOf(x)),
        Point.coordinate("point", BigDecimal.valueOf(y)));
  }

  @Override
  String name() {
    return preset == null || ownConstant ? "julia" : preset;
  }
}
