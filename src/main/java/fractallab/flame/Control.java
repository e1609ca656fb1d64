package fractallab.flame;

import java.util.Locale;

/** A number that shapes how a flame is exposed and shown. Files name it as here, in lower case. */
public enum Control {
  /** Points plotted per pixel, before the camera's zoom. */
  QUALITY(1, 1e-3, 1e9),
  /** Cells along a pixel's side. */
  SUPERSAMPLE(1, 1, 16),
  /** The radius of the spatial filter, in pixels. */
  FILTER(0.5, 0, 16),
  /** The radius, in pixels, over which a lone hit is spread; 0 turns density estimation off. */
  ESTIMATOR_RADIUS(9, 0, 100),
  /** The radius that the spread never falls below. */
  ESTIMATOR_MINIMUM(0, 0, 100),
  /** The power of the hit count by which the spread shrinks. */
  ESTIMATOR_CURVE(0.4, 0, 100),
  /** The factor on the logarithm of the density. */
  BRIGHTNESS(4, 0, 1e9),
  /** The root that is taken of the level. */
  GAMMA(4, 0.01, 1e9),
  /** The level below which gamma gives way to a straight line. */
  GAMMA_THRESHOLD(0.01, 0, 1e9),
  /** 1 applies gamma to the level and keeps colours strong; 0 applies it to each colour. */
  VIBRANCY(1, -100, 100),
  /** From 0 up, colours that are too bright keep their hue and fade to white; at -1 they clip. */
  HIGHLIGHT_POWER(-1, -1e9, 1e9);

  public final double standard;
  public final double min;
  public final double max;

  Control(double standard, double min, double max) {
    this.standard = standard;
    this.min = min;
    this.max = max;
  }

  public String attribute() {
    return name().toLowerCase(Locale.ROOT);
  }
}
