package fractallab.interactive;

import fractallab.core.Digits;
import fractallab.geometry.Affine2;

/**
 * A map as textbooks give it, by r, s, θ, φ, e and f: a = r cos θ, b = −s sin φ, c = r sin θ and d
 * = s cos φ, with the angles in degrees.
 */
final class ScalesAndAngles {
  private ScalesAndAngles() {}

  /** Returns the six numbers. A mirror makes that scale negative which leaves the lesser turn. */
  static double[] of(Affine2 map) {
    boolean mirrors = map.determinant() < 0;
    double r = Math.hypot(map.a, map.c);
    double s = Math.hypot(map.b, map.d);
    double signX = mirrors && map.a * s < map.d * r ? -1 : 1;
    double signY = mirrors ? -signX : 1;
    return new double[] {
      tidy(signX * r),
      tidy(signY * s),
      r == 0 ? 0 : degrees(signX * map.c, signX * map.a),
      s == 0 ? 0 : degrees(-signY * map.b, signY * map.d),
      map.e,
      map.f
    };
  }

  static Affine2 toMap(double[] v) {
    return new Affine2(
        v[0] * sin(90 - v[2]) + 0.0,
        -v[1] * sin(v[3]) + 0.0,
        v[0] * sin(v[2]) + 0.0,
        v[1] * sin(90 - v[3]) + 0.0,
        v[4],
        v[5]);
  }

  /** Exactly 0 at multiples of 180°. */
  private static double sin(double degrees) {
    return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
  }

  private static double degrees(double y, double x) {
    return Math.rint(1e11 * Math.toDegrees(Math.atan2(y + 0.0, x))) / 1e11 + 0.0;
  }

  private static double tidy(double scale) {
    return Double.parseDouble(Digits.rounded(scale, 15));
  }
}
