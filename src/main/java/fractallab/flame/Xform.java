package fractallab.flame;

import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.SpatialVariation;
import fractallab.flame.variation.Term;
import fractallab.geometry.Affine2;
import java.util.Collections;
import java.util.List;

/** One of a flame's maps, with how often it is picked and what it does to a point's colour. */
public final class Xform {
  /** A hit counts for this power of the opacity, so that an opacity of 0.5 gives a tenth. */
  public static final double OPACITY_POWER = StrictMath.log(10) / StrictMath.log(2);

  public final XformMap map;

  /** How often it is picked, in proportion to the others. */
  public final double weight;

  public final Colouring colouring;

  /** How strongly its points show; for a final xform, the chance that it is applied. */
  public final double opacity;

  private final double[] chaos;

  /** {@code chaos} multiplies the weights for the step after this one; missing values are 1. */
  public Xform(XformMap map, double weight, Colouring colouring, double opacity, double... chaos) {
    this.map = map;
    this.weight = weight;
    this.colouring = colouring;
    this.opacity = opacity;
    this.chaos = chaos;
  }

  /** An affine map of this weight that leaves the colour alone. */
  public static Xform rigid(Affine2 map, double weight, Dialect dialect) {
    List<Term> linear = Collections.singletonList(new Term(SpatialVariation.LINEAR3D, 1));
    return new Xform(
        new XformMap(new SpatialAffine(map), linear, SpatialAffine.IDENTITY, dialect),
        weight,
        new Colouring(0, 0, 1),
        1);
  }

  public Xform withTerms(List<Term> terms) {
    XformMap bent = new XformMap(map.affine, terms, map.post, map.dialect);
    return new Xform(bent, weight, colouring, opacity, chaos);
  }

  public Xform withChaos(double[] factors) {
    return new Xform(map, weight, colouring, opacity, factors);
  }

  /** The factor on another xform's weight when it is to follow this one. */
  public double chaos(int next) {
    return next < chaos.length ? chaos[next] : 1;
  }

  public boolean hasChaos() {
    for (double factor : chaos) {
      if (factor != 1) {
        return true;
      }
    }
    return false;
  }

  /** What a hit counts for. */
  public double visibility() {
    return StrictMath.pow(opacity, OPACITY_POWER);
  }

  /** What an xform does to a point's colour coordinate. */
  public static final class Colouring {
    /** The palette position, from 0 to 1, that it draws the colour towards. */
    public final double colour;

    /** The share of the way that the colour moves. */
    public final double speed;

    /** The share of the way that it then moves to a colour that one of its variations gives. */
    public final double direct;

    public Colouring(double colour, double speed, double direct) {
      this.colour = colour;
      this.speed = speed;
      this.direct = direct;
    }
  }
}
