package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.draw.Canvas;
import fractallab.run.Key;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that also draws 3D systems, as a projection or as a volume. */
abstract class SpatialIfsGenerator extends IfsGenerator {
  static final String SPACE = "3D";
  static final int VOLUME_SIDE = 256;

  /** Where the viewer of anything in space stands by default, in degrees. */
  static final double AZIMUTH = 25;

  static final double ELEVATION = 15;

  @Parameter(
      label = "Azimuth (degrees)",
      description =
          "A figure in space is seen with y up, from this far round the y axis from z"
              + " towards x.",
      min = "-360",
      max = "360",
      persist = false)
  @Key(group = SPACE)
  private double azimuth = AZIMUTH;

  @Parameter(
      label = "Elevation (degrees)",
      description = "How far the viewer then rises towards the y axis.",
      min = "-90",
      max = "90",
      persist = false)
  @Key(group = SPACE)
  private double elevation = ELEVATION;

  @Parameter(
      label = "Volume instead of a projection",
      description =
          "Draws a 3D system as a stack of cubic voxels in its own x, y and z, by default 256 wide.",
      persist = false)
  @Key(group = SPACE)
  private boolean volume;

  @Parameter(
      label = "First slice (z)",
      description = "The volume's least z; by default it holds the whole set.",
      min = "-1e150",
      max = "1e150",
      required = false,
      persist = false)
  @Key(group = SPACE)
  private @Nullable Double zmin;

  @Parameter(
      label = "Last slice (z)",
      description = "The volume's greatest z.",
      min = "-1e150",
      max = "1e150",
      required = false,
      persist = false)
  @Key(group = SPACE)
  private @Nullable Double zmax;

  SpatialIfsGenerator(IfsPreset standard) {
    super(standard);
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "azimuth":
      case "elevation":
        return allows3d() && !isVolume();
      case "volume":
        return allows3d() && !drawsLibrary();
      case "zmin":
      case "zmax":
        return isVolume();
      default:
        return super.applies(key);
    }
  }

  /** Whether the other values leave room for a 3D system. */
  boolean allows3d() {
    return mayBe3d();
  }

  @Override
  int defaultSide() {
    return isVolume() ? VOLUME_SIDE : DEFAULT_SIDE;
  }

  final boolean isVolume() {
    return volume && applies("volume");
  }

  final double azimuth() {
    return isVolume() ? 0 : azimuth;
  }

  final double elevation() {
    return isVolume() ? 0 : elevation;
  }

  /** A system in the image's coordinates: turned to face the viewer, if it is projected. */
  final Ifs facing(Ifs system) {
    return isVolume() ? system : system.seenFrom(azimuth, elevation);
  }

  /** The user's view, or one that holds the extent with a margin. */
  final Canvas canvas(Extent extent) {
    Bounds framed = withMargin(extent.bounds());
    Viewport view = viewOr(framed);
    if (!isVolume()) {
      return Canvas.flat(view);
    }
    double margin = framed.xmax - extent.bounds().xmax;
    double near = zmin == null ? extent.zmin() - margin : zmin;
    double far = zmax == null ? extent.zmax() + margin : zmax;
    if (!(near < far)) {
      throw Refusal.of(
          "zmin (%s) must be less than zmax (%s).",
          Digits.rounded(near, 15), Digits.rounded(far, 15));
    }
    inputs().pin("zmin", Digits.exact(near));
    inputs().pin("zmax", Digits.exact(far));
    return Canvas.volume(view, near, far);
  }
}
