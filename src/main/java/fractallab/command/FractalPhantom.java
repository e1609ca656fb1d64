package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.phantom.Phantom;
import fractallab.phantom.Shape;
import fractallab.render.Channel;
import fractallab.render.NamedPalette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Fractal Phantom: a test image of any chosen dimension. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws a test image or volume whose dimension is known exactly: a set of any chosen"
            + " dimension, a multifractal cascade, or a fractional Brownian surface or profile.")
public final class FractalPhantom extends Generator {
  private static final int VOLUME_SIDE = 256;
  private static final int SURFACE_SIDE = 512;
  private static final int PROFILE_LENGTH = 4096;

  @Parameter(
      label = "Shape",
      description =
          "Dusts, curves, profile, surface, fractal-percolation and level-set take a"
              + " dimension, and the cascade takes weights. Mesh, spokes, lines and coil only"
              + " pass for fractals.",
      persist = false)
  @Key(choices = Shape.class)
  private String shape = "random-dust";

  @Parameter(
      label = "Dimension",
      description =
          "For a dust 0 to 3, for a surface between 2 and 3, and otherwise 1 to 2. If not given, 1.5,"
              + " or 2.5 for a volume or surface.",
      min = "0",
      max = "3",
      required = false,
      persist = false)
  private @Nullable Double dimension;

  @Parameter(
      label = "Draw a volume",
      description = "Makes a dust or cascade 3D. A dust above dimension 2 always is.",
      persist = false)
  private boolean volume;

  @Parameter(
      label = "Weights of a cascade",
      description =
          "The shares of mass in a 2 x 2 to 5 x 5 grid, row by row from the top; 8 or 27 for a"
              + " volume. If not given, 4 3 2 1, or 8 down to 1.",
      required = false,
      persist = false)
  private @Nullable String weights;

  @Parameter(
      label = "Rotation (degrees)",
      description = "Turns the shape anticlockwise about its centre.",
      persist = false)
  private double rotation;

  @Parameter(
      label = "Tilt of a volume (degrees)",
      description = "Then turns a volume about the x axis.",
      persist = false)
  private double tilt;

  /** For SciJava. */
  public FractalPhantom() {}

  @Override
  public boolean applies(String key) {
    Shape kind = kind();
    switch (key) {
      case "dimension":
        return kind.isTunable();
      case "volume":
        return kind.hasSolidForm();
      case "weights":
        return kind == Shape.CASCADE;
      case "xmin":
      case "xmax":
      case "ymin":
      case "ymax":
        return kind != Shape.PROFILE;
      case "rotation":
        return !kind.isIsotropic();
      case "tilt":
        return !kind.isIsotropic() && (kind.isSolid() || kind.hasSolidForm());
      default:
        return true;
    }
  }

  @Override
  Plan plan(Job job) {
    Phantom phantom = phantom().turned(rotation, tilt).seeded(seed());
    Viewport view = kind() == Shape.PROFILE ? row() : view(phantom);
    if (phantom.isVolume()) {
      Limits.requireImage(view.width(), view.height(), 4.0 * Math.max(view.width(), view.height()));
    }

    return Plan.single(shape, frameJob -> draw(phantom, view, frameJob));
  }

  private Phantom phantom() {
    if (kind() != Shape.CASCADE) {
      return Phantom.of(kind(), dimension == null ? Double.NaN : dimension, volume);
    }
    String usual = volume ? "8 7 6 5 4 3 2 1" : "4 3 2 1";
    Phantom cascade = Phantom.cascade(Numbers.list("weights", weights == null ? usual : weights));
    if (volume && !cascade.isVolume()) {
      throw new Refusal("weights must be 8 or 27 numbers for a volume.");
    }
    return cascade;
  }

  private Viewport view(Phantom phantom) {
    if (phantom.isOnPixels()) {
      int[] size = size(SURFACE_SIDE, SURFACE_SIDE);
      double side = Math.max(size[0], size[1]);
      return view(new Bounds(0, size[0] / side, 0, size[1] / side), SURFACE_SIDE, SURFACE_SIDE);
    }
    int side = phantom.isVolume() ? VOLUME_SIDE : DEFAULT_SIDE;
    return view(withMargin(phantom.bounds()), side, side);
  }

  /** A profile is one row over the unit interval, whatever the height. */
  private Viewport row() {
    int length = size(PROFILE_LENGTH, 1)[0];
    return new Viewport(length, 1, 0, 1.0 / length, 1.0 / length, true);
  }

  private PictureWithRow draw(Phantom phantom, Viewport view, Job job) {
    float[][] slices = phantom.draw(view, job);
    Picture picture;
    if (phantom.shape().isSet()) {
      picture = Picture.mask(view, slices);
    } else {
      picture =
          Picture.of(
              view, kind() == Shape.CASCADE ? Channel.density("mass", slices) : heights(slices[0]));
    }
    picture.startingAtZ(phantom.isVolume() ? 0.5 - slices.length * view.pixelSize() / 2 : 0);
    PictureWithRow drawing = new PictureWithRow(picture, phantom.spectrum(), phantom.theory());
    return drawing.showing(kind().isHeights() ? Shown.HEIGHTS : Shown.SET);
  }

  private static Channel heights(float[] pixels) {
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    for (float height : pixels) {
      min = Math.min(min, height);
      max = Math.max(max, height);
    }
    return Channel.linear("height", min, max, pixels).withPalette(NamedPalette.TERRAIN.palette());
  }

  private Shape kind() {
    return Names.constant(Shape.class, shape);
  }
}
