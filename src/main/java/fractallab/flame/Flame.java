package fractallab.flame;

import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variations;
import fractallab.geometry.Affine2;
import fractallab.render.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A whole still flame: its xforms, colours, camera and look. Immutable. */
public final class Flame {
  /** The most xforms in a flame, those of its symmetry included. */
  public static final int MAX_XFORMS = 1000;

  public final List<Xform> xforms;

  /** They change what is plotted, one after another, but not the orbit. */
  public final List<Xform> finalXforms;

  /** Whether the picture can depend on z. If not, z is not followed and costs nothing. */
  public final boolean hasDepth;

  /** Whether any xform can hide points. */
  public final boolean hides;

  public final Gradient gradient;

  private final Camera camera;
  private final Look look;

  public Flame(
      List<Xform> xforms, List<Xform> finalXforms, Gradient gradient, Camera camera, Look look) {
    this.xforms = Collections.unmodifiableList(new ArrayList<>(xforms));
    this.finalXforms = Collections.unmodifiableList(new ArrayList<>(finalXforms));
    this.gradient = gradient;
    this.camera = camera;
    this.look = look;
    boolean mixes = !camera.projection.isFlat;
    boolean crops = false;
    for (Xform xform : allXforms()) {
      mixes |= xform.map.mixesDepth();
      crops |= xform.map.hides();
    }
    hasDepth = mixes;
    hides = crops;
  }

  /** Whether the affine maps of all its xforms take the y axis to itself. */
  public boolean keepsAxis() {
    boolean keeps = true;
    for (Xform xform : xforms) {
      Affine2 first = xform.map.affine.xy;
      Affine2 second = xform.map.post.xy;
      keeps &= first.b == 0 && first.e == 0 && second.b == 0 && second.e == 0;
    }
    return keeps;
  }

  /** The xforms, and then the final ones. */
  private List<Xform> allXforms() {
    List<Xform> all = new ArrayList<>(xforms);
    all.addAll(finalXforms);
    return all;
  }

  /** The names of all variations. Each may also follow {@code pre_} or {@code post_}. */
  public static List<String> variationNames() {
    return Variations.names();
  }

  /** This flame in other colours. */
  public Flame withPalette(Palette palette) {
    Gradient colours = new Gradient(Gradient.coloursOf(palette), gradient.blends());
    return new Flame(xforms, finalXforms, colours, camera, look);
  }

  /** This flame with another look. */
  public Flame withLook(Look other) {
    return new Flame(xforms, finalXforms, gradient, camera, other);
  }

  /** Whether flam3 has all of its variations, stages and final xforms, and needs no z or curves. */
  public boolean fitsFlam3() {
    boolean fits = !hasDepth && finalXforms.size() <= 1 && look.curves().changeNothing();
    for (Xform xform : allXforms()) {
      for (Term term : xform.map.terms) {
        fits &= Variations.isFlam3s(term);
      }
    }
    return fits;
  }

  /** The ways of the program that wrote it, which all its xforms share. */
  public Dialect dialect() {
    return xforms.get(0).map.dialect;
  }

  /** The framing. */
  public Camera camera() {
    return camera;
  }

  /** How it is exposed and shown. */
  public Look look() {
    return look;
  }

  /** The number of xforms, without the final ones. */
  public int xformCount() {
    return xforms.size();
  }

  /** The number of points that its quality asks for in an image of this size. */
  public double points(int width, int height) {
    double perPixel = look.get(Control.QUALITY) * StrictMath.pow(4, camera.zoom);
    return Math.max(1, Math.rint(perPixel * width * height));
  }
}
