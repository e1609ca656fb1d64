package fractallab.flame;

import fractallab.flame.variation.Kernel;
import fractallab.geometry.Affine2;
import java.util.Arrays;

/**
 * An affine map of space in JWildfire's form: the linear parts of maps of (x, y), (y, z) and (x, z)
 * act in turn, and then all their shifts. In most flames only the first is more than the identity.
 */
public final class SpatialAffine {
  static final SpatialAffine IDENTITY = new SpatialAffine(Affine2.IDENTITY);

  public final Affine2 xy;
  public final Affine2 yz;
  public final Affine2 xz;

  /** Whether it is just the map of (x, y). */
  public final boolean isPlane;

  public final boolean isIdentity;

  private final Kernel first;
  private final Kernel second;
  private final Kernel third;

  public SpatialAffine(Affine2 xy, Affine2 yz, Affine2 xz) {
    this.xy = xy;
    this.yz = yz;
    this.xz = xz;
    isPlane = isIdentity(yz) && isIdentity(xz);
    isIdentity = isPlane && isIdentity(xy);
    first = isPlane ? new InPlace(xy, xy.e, xy.f) : new InPlace(xy, 0, 0);
    second = new InPlace(yz, xy.f + yz.e, 0);
    third = new InPlace(xz, xy.e + xz.e, yz.f + xz.f);
  }

  SpatialAffine(Affine2 xy) {
    this(xy, Affine2.IDENTITY, Affine2.IDENTITY);
  }

  public static boolean isIdentity(Affine2 map) {
    return Arrays.equals(map.coefficients(), Affine2.IDENTITY.coefficients());
  }

  /** Maps the first so many points in place. */
  public void apply(double[] xs, double[] ys, double[] zs, int count) {
    Kernel.call(first, xs, ys, zs, count);
    if (!isPlane) {
      Kernel.call(second, ys, zs, xs, count);
      Kernel.call(third, xs, zs, ys, count);
    }
  }

  /** The linear part of a map with another shift, on two of the coordinates. */
  private static final class InPlace implements Kernel {
    private final Affine2 map;

    InPlace(Affine2 linear, double e, double f) {
      map = new Affine2(linear.a, linear.b, linear.c, linear.d, e, f);
    }

    @Override
    public void run(double[] xs, double[] ys, double[] other, int count) {
      Affine2 local = map;
      for (int i = 0; i < count; i++) {
        double x = xs[i];
        double y = ys[i];
        xs[i] = local.applyX(x, y);
        ys[i] = local.applyY(x, y);
      }
    }
  }
}
