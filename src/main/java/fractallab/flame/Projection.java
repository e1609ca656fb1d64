package fractallab.flame;

import static fractallab.flame.Projection.Lens.BLUR_CURVE;
import static fractallab.flame.Projection.Lens.CAM_DOF;
import static fractallab.flame.Projection.Lens.CAM_PERSP;
import static fractallab.flame.Projection.Lens.CAM_PITCH;
import static fractallab.flame.Projection.Lens.CAM_POS_X;
import static fractallab.flame.Projection.Lens.CAM_POS_Y;
import static fractallab.flame.Projection.Lens.CAM_POS_Z;
import static fractallab.flame.Projection.Lens.CAM_ROLL;
import static fractallab.flame.Projection.Lens.CAM_YAW;
import static fractallab.flame.Projection.Lens.CAM_ZPOS;
import static fractallab.flame.variation.FastMath.TAU;

import fractallab.flame.variation.Batch;
import fractallab.flame.variation.FastMath;
import fractallab.flame.variation.Program;

/**
 * The 3D camera of Apophysis 7X, Fractorium and JWildfire. Space is turned by the yaw about z, the
 * roll about y and the pitch about x. A point is then scattered in a disc that grows with its
 * distance from the focus, and divided by 1 - perspective · z.
 */
public final class Projection {
  static final Projection FLAT = new Projection(new Attributes<>(Lens.class), Program.FLAM3);

  /** The attributes of the camera. Angles are in radians. */
  public enum Lens implements Attributes.Key {
    CAM_PITCH(0),
    CAM_YAW(0),
    CAM_ROLL(0),
    CAM_PERSP(0),
    /** The z of the camera's pivot; in JWildfire, of the plane behind which points blur. */
    CAM_ZPOS(0),
    CAM_DOF(0),
    /** Fractorium's: if it is not 0, the blur also grows with the square of the radius. */
    BLUR_CURVE(0),
    CAM_POS_X(0),
    CAM_POS_Y(0),
    CAM_POS_Z(0),
    /** JWildfire's: if it is 1, the blur grows with the distance from a point of focus. */
    NEW_DOF(0),
    CAM_XFOCUS(0),
    CAM_YFOCUS(0),
    CAM_ZFOCUS(0),
    CAM_DOF_AREA(0.5),
    CAM_DOF_EXPONENT(2),
    CAM_DOF_SCALE(1),
    /** The share of the points that fall inside the disc of blur, and not on its rim. */
    CAM_DOF_FADE(1);

    private final double standard;

    Lens(double standard) {
      this.standard = standard;
    }

    @Override
    public double standard() {
      return standard;
    }
  }

  public final Attributes<Lens> lens;

  /** Whether it leaves x and y as they are. */
  public final boolean isFlat;

  private final boolean jwildfire;

  public Projection(Attributes<Lens> lens, Program program) {
    this.lens = lens;
    jwildfire = program == Program.JWILDFIRE;
    boolean flat = true;
    for (Lens key :
        new Lens[] {
          CAM_PITCH, CAM_YAW, CAM_ROLL, CAM_PERSP, CAM_DOF, CAM_POS_X, CAM_POS_Y, CAM_POS_Z
        }) {
      flat &= !lens.has(key);
    }
    isFlat = flat;
  }

  /** Whether it takes over the camera's rotation: JWildfire's turns about the origin in 3D. */
  boolean rotates() {
    return jwildfire && !isFlat;
  }

  /** Projects the batch's (u, v, h) in place. A point that is not seen gets a u of NaN. */
  public void apply(Batch b, Camera camera) {
    b.release();
    if (!jwildfire && lens.has(CAM_ZPOS)) {
      b.shift(b.h, -lens.get(CAM_ZPOS));
    }
    b.turn(b.u, b.v, -lens.get(CAM_YAW));
    b.turn(b.h, b.u, lens.get(CAM_ROLL));
    b.turn(b.v, b.h, lens.get(CAM_PITCH));
    b.turn(b.u, b.v, rotates() ? camera.rotation * (Math.PI / 180) : 0);
    if (lens.has(CAM_POS_X) || lens.has(CAM_POS_Y) || lens.has(CAM_POS_Z)) {
      b.shift(b.u, lens.get(CAM_POS_X));
      b.shift(b.v, lens.get(CAM_POS_Y));
      b.shift(b.h, lens.get(CAM_POS_Z));
    }
    if (lens.has(CAM_DOF)) {
      blur(b, camera);
    }
    divide(b);
  }

  private void blur(Batch b, Camera camera) {
    double[] defocus =
        !jwildfire ? curvedDepth(b, camera) : lens.has(Lens.NEW_DOF) ? fromFocus(b) : behind(b);
    double[] share = b.uniform();
    double inside = lens.get(Lens.CAM_DOF_FADE);
    for (int i = 0; inside < 1 && i < b.size; i++) {
      share[i] = share[i] < inside ? share[i] / inside : 1;
    }
    double[] length = b.product(defocus, share);
    double[] direction = b.uniform();
    double strength = 0.1 * lens.get(CAM_DOF) * lens.get(Lens.CAM_DOF_SCALE);
    b.addScaled(strength, length, b.cos(TAU, direction), b.sin(TAU, direction));
  }

  private double[] curvedDepth(Batch b, Camera camera) {
    if (!lens.has(BLUR_CURVE)) {
      return b.h;
    }
    double across = 2 * camera.pixelsPerUnit() / camera.width;
    double down = 2 * camera.pixelsPerUnit() / camera.height;
    double factor = 25 / lens.get(BLUR_CURVE);
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      result[i] = factor * b.h[i] * FastMath.square(across * b.u[i], down * b.v[i]);
    }
    return result;
  }

  private double[] behind(Batch b) {
    double plane = lens.get(CAM_ZPOS);
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      result[i] = Math.max(0, plane - b.h[i]);
    }
    return result;
  }

  /** A power of the distance from the focus, which fades to 0 inside the sharp area. */
  private double[] fromFocus(Batch b) {
    double x = lens.get(Lens.CAM_XFOCUS);
    double y = lens.get(Lens.CAM_YFOCUS);
    double z = lens.get(Lens.CAM_ZFOCUS);
    double area = lens.get(Lens.CAM_DOF_AREA);
    double exponent = 1 / lens.get(Lens.CAM_DOF_EXPONENT);
    double[] result = b.scratch();
    for (int i = 0; i < b.size; i++) {
      double distance = FastMath.pow(FastMath.square(b.u[i] - x, b.v[i] - y, b.h[i] - z), exponent);
      double t = distance >= area ? 1 : Math.max(0, 1 + 2.25 * (distance / area - 1));
      result[i] = distance * t * t * t * (10 + t * (6 * t - 15));
    }
    return result;
  }

  /** JWildfire drops what lies behind the eye; the others draw it upside down. */
  private void divide(Batch b) {
    double perspective = lens.get(CAM_PERSP);
    double eye = 1 + lens.get(CAM_POS_Z);
    double nearest = jwildfire ? 1e-8 : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < b.size; i++) {
      double distance = eye - perspective * b.h[i];
      double factor = distance < nearest ? Double.NaN : 1 / distance;
      b.u[i] *= factor;
      b.v[i] *= factor;
    }
  }
}
