package fractallab.lsystem.draw;

import org.jspecify.annotations.Nullable;

/** How a figure is shown: from where if it leaves the plane, and how thick its tubes are. */
public final class Staging {
  /** For a figure that stays in the plane and has no tubes. */
  public static final Staging FLAT = new Staging(0, 0, false, null);

  final double azimuth;
  final double elevation;
  final boolean volume;
  final @Nullable Double diameter;

  /**
   * The angles are in degrees, and a volume has no use for them.
   *
   * @param diameter that of the thickest tube in steps, or null for the usual one
   */
  public Staging(double azimuth, double elevation, boolean volume, @Nullable Double diameter) {
    this.azimuth = azimuth;
    this.elevation = elevation;
    this.volume = volume;
    this.diameter = diameter;
  }

  public boolean isVolume() {
    return volume;
  }
}
