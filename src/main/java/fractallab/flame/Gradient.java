package fractallab.flame;

import fractallab.flame.variation.Program;
import fractallab.render.Palette;

/** A flame's colours: any number of them, each red, green and blue from 0 to 255, not rounded. */
public final class Gradient {
  /** How finely a gradient is sampled for drawing. */
  public static final int SHADES = 2048;

  /** The colours as the flame lists them, before {@link #placedAs}. */
  public final double[][] listed;

  private final double[][] colours;
  private final boolean blends;

  /** With {@code blends}, a position between two entries gets a colour between theirs. */
  public Gradient(double[][] colours, boolean blends) {
    this(colours, colours, blends);
  }

  private Gradient(double[][] listed, double[][] colours, boolean blends) {
    this.listed = listed;
    this.colours = colours;
    this.blends = blends;
  }

  public static double[][] coloursOf(Palette palette) {
    double[][] colours = new double[Palette.SIZE][];
    for (int i = 0; i < colours.length; i++) {
      int colour = palette.colour(i);
      colours[i] = new double[] {colour >> 16 & 255, colour >> 8 & 255, colour & 255};
    }
    return colours;
  }

  public static double[] blend(double[] from, double[] to, double share) {
    double[] colour = new double[3];
    for (int part = 0; part < 3; part++) {
      colour[part] = from[part] + share * (to[part] - from[part]);
    }
    return colour;
  }

  /** The colour at a position in [0, 1). */
  public double[] at(double position) {
    double place = position * colours.length;
    int entry = (int) place;
    return blends && entry + 1 < colours.length
        ? blend(colours[entry], colours[entry + 1], place - entry)
        : colours[entry];
  }

  /**
   * The colours as Fractorium or JWildfire places them. Their positions from 0 to 1 cover one or
   * two entries fewer than all, and JWildfire's start half an entry in.
   */
  public Gradient placedAs(Program writer) {
    int fewer = writer == Program.FRACTORIUM ? 1 : 2;
    double offset = (fewer - 1) / 2.0;
    double[][] moved = new double[SHADES][];
    for (int i = 0; i < moved.length; i++) {
      moved[i] =
          at(((i + 0.5) / moved.length * (colours.length - fewer) + offset) / colours.length);
    }
    return new Gradient(listed, moved, blends);
  }

  public boolean isPlaced() {
    return listed != colours;
  }

  public boolean blends() {
    return blends;
  }
}
