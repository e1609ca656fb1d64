package fractallab.flame.variation;

import fractallab.core.RandomStream;
import fractallab.geometry.Affine2;
import java.util.IdentityHashMap;

/**
 * The points that go through one xform together. A variation reads the points (x, y, z) and adds
 * its share to the sums (u, v, h). What several variations need is worked out once.
 */
public final class Batch extends ArrayMath {
  public final double[] x;
  public final double[] y;
  public final double[] z;
  public final double[] u;
  public final double[] v;
  public final double[] h;

  /** Whether z is followed. If not, z stays 0 and h means nothing. */
  public final boolean hasDepth;

  /** Whether a point is hidden: 1 or 0. An orbit stays so until a later crop lets it through. */
  public final double[] hidden;

  /** Whether all of the flame's affine maps take the y axis to itself. */
  public boolean keepsAxis;

  /** The program whose forms of the variations are wanted. */
  Program program = Program.FLAM3;

  /** The xform's affine map, whose coefficients a few variations take as parameters. */
  Affine2 affine = Affine2.IDENTITY;

  /** Copying these is fast at once; a loop that fills must first be compiled, into each caller. */
  private final double[] zeros;

  private final double[] radius;
  private final double[] angle;
  private final double[] bearing;
  private boolean hasRadius;
  private boolean hasAngle;
  private boolean hasBearing;

  /** The points as they were before the post stage, once that has begun. */
  private final double[][] start;

  private boolean hasStart;
  private double[] colours;
  private int firstColour;
  private double directShare = 1;
  private final IdentityHashMap<double[], double[]> memories = new IdentityHashMap<>();

  public Batch(int capacity, boolean hasDepth, RandomStream random) {
    super(capacity, random);
    this.hasDepth = hasDepth;
    z = new double[capacity];
    h = new double[capacity];
    hidden = new double[capacity];
    start = new double[3][capacity];
    colours = new double[capacity];
    x = new double[capacity];
    y = new double[capacity];
    u = new double[capacity];
    v = new double[capacity];
    zeros = new double[capacity];
    radius = new double[capacity];
    angle = new double[capacity];
    bearing = new double[capacity];
  }

  /** Starts on the first so many points, which have been through an xform's affine map. */
  public void begin(int count, Affine2 map, Program forms) {
    size = count;
    affine = map;
    program = forms;
    hasStart = false;
    forgetPolarForms();
    clearSums();
  }

  /** Says where the points' colours start, and the share of a direct colour that they take. */
  public void useColours(double[] all, int first, double share) {
    colours = all;
    firstColour = first;
    directShare = share;
  }

  /** A point's colour coordinate. */
  double colour(int i) {
    return colours[firstColour + i];
  }

  /** Gives a point a direct colour, as far as its xform allows. */
  void recolour(int i, double colour) {
    if (Double.isFinite(colour)) {
      colours[firstColour + i] += directShare * (colour - colours[firstColour + i]);
    }
  }

  /** Four numbers that the term with these parameters keeps from one batch to the next. */
  double[] memory(double[] parameters) {
    return memories.computeIfAbsent(parameters, key -> new double[4]);
  }

  public void clear(double[] sums) {
    System.arraycopy(zeros, 0, sums, 0, size);
  }

  /** Clears u and v. */
  public void clearPlane() {
    clear(u);
    clear(v);
  }

  public void clearSums() {
    clearPlane();
    if (hasDepth) {
      clear(h);
    }
  }

  public void sumsToPoints() {
    copyPoints(u, v, h, x, y, z);
    forgetPolarForms();
  }

  public void pointsToSums() {
    copyPoints(x, y, z, u, v, h);
  }

  /** Sets the points aside for {@link #start}, unless that is done. */
  public void keepStart() {
    if (!hasStart) {
      copyPoints(x, y, z, start[0], start[1], start[2]);
      hasStart = true;
    }
  }

  /** Undoes what was done to the points since {@link #keepStart}. */
  public void restoreStart() {
    copyPoints(start[0], start[1], start[2], x, y, z);
    forgetPolarForms();
  }

  /** The x, y or z, for an axis of 0, 1 or 2, that the points had before any post stage. */
  double[] start(int axis) {
    return hasStart ? start[axis] : axis == 0 ? x : axis == 1 ? y : z;
  }

  private void copyPoints(
      double[] xs, double[] ys, double[] zs, double[] us, double[] vs, double[] hs) {
    System.arraycopy(xs, 0, us, 0, size);
    System.arraycopy(ys, 0, vs, 0, size);
    if (hasDepth) {
      System.arraycopy(zs, 0, hs, 0, size);
    }
  }

  private void forgetPolarForms() {
    hasRadius = false;
    hasAngle = false;
    hasBearing = false;
  }

  /** Puts the images of the first so many of (xs, ys) in (us, vs), which may be the same arrays. */
  static void transform(
      Affine2 map, double[] xs, double[] ys, double[] us, double[] vs, int count) {
    for (int i = 0; i < count; i++) {
      double px = xs[i];
      double py = ys[i];
      us[i] = map.applyX(px, py);
      vs[i] = map.applyY(px, py);
    }
  }

  /** Turns pairs of coordinates in place, the first towards the second. */
  public void turn(double[] first, double[] second, double angle) {
    if (angle != 0) {
      double sin = FastMath.sin(angle);
      double cos = FastMath.cos(angle);
      transform(new Affine2(cos, -sin, sin, cos, 0, 0), first, second, first, second, size);
    }
  }

  /** Adds w (du, dv). */
  void add(double w, double[] du, double[] dv) {
    addTo(u, w, du);
    addTo(v, w, dv);
  }

  /** Adds k (du, dv) for one point. */
  void add(int i, double k, double du, double dv) {
    u[i] += k * du;
    v[i] += k * dv;
  }

  /** Adds k (du, dv, dh) for one point. */
  void add(int i, double k, double du, double dv, double dh) {
    add(i, k, du, dv);
    h[i] += k * dh;
  }

  /** Adds these polar coordinates for one point. */
  void addPolar(int i, double length, double direction) {
    add(i, length, FastMath.cos(direction), FastMath.sin(direction));
  }

  /** Adds k (du, dv), turned by an angle, for one point. */
  void addTurned(int i, double k, double du, double dv, double turn) {
    double sin = FastMath.sin(turn);
    double cos = FastMath.cos(turn);
    add(i, k, cos * du - sin * dv, sin * du + cos * dv);
  }

  /** Adds k a to the sums. */
  public void addTo(double[] sums, double k, double[] a) {
    run(ArrayLoop.SUM, k, sums, a, sums);
  }

  /** Adds k a b to the sums. */
  void addTo(double[] sums, double k, double[] a, double[] b) {
    run(ArrayLoop.ADD_PRODUCT, k, a, b, sums);
  }

  /** Adds w factor (du, dv). */
  public void addScaled(double w, double[] factor, double[] du, double[] dv) {
    addTo(u, w, factor, du);
    addTo(v, w, factor, dv);
  }

  /** Adds w factor (x, y). */
  void addScaled(double w, double[] factor) {
    addScaled(w, factor, x, y);
  }

  /** Adds w times the points with these polar coordinates. */
  void addPolar(double w, double[] length, double[] direction) {
    addScaled(w, length, cos(1, direction), sin(1, direction));
  }

  /** Adds w times the complex product (x + iy)(re + i im), which turns and stretches the points. */
  void addTurned(double w, double[] re, double[] im) {
    addScaled(w, re);
    addTo(u, -w, im, y);
    addTo(v, w, im, x);
  }

  /** Adds w times the complex quotient (a + ib) / (c + id). */
  void addQuotient(double w, double[] a, double[] b, double[] c, double[] d) {
    for (int i = 0; i < size; i++) {
      u[i] += w * (a[i] * c[i] + b[i] * d[i]) / (c[i] * c[i] + d[i] * d[i]);
    }
    for (int i = 0; i < size; i++) {
      v[i] += w * (b[i] * c[i] - a[i] * d[i]) / (c[i] * c[i] + d[i] * d[i]);
    }
  }

  /** r², in a scratch array. */
  double[] square() {
    return run(ArrayLoop.SQUARE, 0, x, y, scratch());
  }

  /** r, the distances from the origin. */
  double[] radius() {
    if (!hasRadius) {
      run(ArrayLoop.RADIUS, 0, x, y, radius);
      hasRadius = true;
    }
    return radius;
  }

  /** φ = atan2(y, x). */
  double[] angle() {
    if (!hasAngle) {
      run(ArrayLoop.ATAN2, 0, y, x, angle);
      hasAngle = true;
    }
    return angle;
  }

  /** θ = atan2(x, y), the angle from the y axis, which the older variations use. */
  double[] bearing() {
    if (!hasBearing) {
      run(ArrayLoop.ATAN2, 0, x, y, bearing);
      hasBearing = true;
    }
    return bearing;
  }
}
