package fractallab.lsystem;

/**
 * Directions as a long, of which 2^64 make a circle. Turns then add exactly and wrap by themselves,
 * so a billion of them leave no drift. The sine is a table entry turned by a short series: as exact
 * as a double, the same on every machine, and several times as fast as the library's.
 */
public final class Headings {
  public static final long HALF_TURN = Long.MIN_VALUE;

  private static final int BITS = 12;
  private static final int QUARTER = 1 << (BITS - 2);
  private static final double RADIANS = 2 * Math.PI * 0x1p-64;
  private static final double[] SINES = sines();

  private Headings() {}

  /** The heading so many degrees anticlockwise from the x axis. */
  public static long of(double degrees) {
    return (long) (Math.IEEEremainder(degrees, 360) / 360 * 0x1p63) << 1;
  }

  public static double cos(long heading) {
    return sin(heading, QUARTER);
  }

  public static double sin(long heading) {
    return sin(heading, 0);
  }

  /** With the shift outside the series, the compiler shares it between a sine and a cosine. */
  private static double sin(long heading, int shift) {
    long rest = heading << BITS >> BITS;
    int index = (int) ((heading - rest) >>> (Long.SIZE - BITS)) + shift;
    double angle = rest * RADIANS;
    double square = angle * angle;
    return SINES[index] * (1 - square * (0.5 - square * (1.0 / 24)))
        + SINES[index + QUARTER] * (angle * (1 - square * (1.0 / 6)));
  }

  /** A circle and a half, made from one quarter so that the axes are exact. */
  private static double[] sines() {
    double[] sines = new double[6 * QUARTER + 1];
    for (int i = 0; i <= QUARTER; i++) {
      double sine = StrictMath.sin(Math.PI / 2 * i / QUARTER);
      sines[2 * QUARTER + i] = -sine;
      sines[4 * QUARTER - i] = -sine;
      sines[i] = sine;
      sines[2 * QUARTER - i] = sine;
      sines[4 * QUARTER + i] = sine;
      sines[6 * QUARTER - i] = sine;
    }
    return sines;
  }
}
