package fractallab.flame.variation;

import fractallab.core.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** How the program that wrote a flame treats its stages and its z coordinate. */
public final class Dialect {
  public static final Dialect PLAIN = new Dialect(Program.FLAM3, false, false, false);

  /** The attribute by which a flame that we saved remembers its program. */
  public static final String ATTRIBUTE = "dialect";

  /** The attribute that names the program whose way of starting an orbit holds. */
  public static final String START = "orbit_start";

  /** The variations of the plane that add their weight times z in Apophysis 7X and Fractorium. */
  private static final Set<String> CARRIERS =
      names(
          "AUGER BARYCENTROID BIPOLAR BLUR BLUR_CIRCLE BLUR_ZOOM BWRAPS BWRAPS2 BWRAPS7 CHECKS"
              + " CIRCLECROP CROP CROSS DC_LINEAR DISC ESCHER EYEFISH FAN2 FLUX FOCI GAUSSIAN_BLUR"
              + " HORSESHOE HYPERBOLIC JULIAN JULIASCOPE LAZYSUSAN LINEAR LOG LOONIE MOBIUS NGON"
              + " NOISE PDJ POLAR POLAR2 RADIAL_BLUR RECTANGLES RINGS2 SEPARATION SHREDLIN"
              + " SINUSOIDAL SPHERICAL SPIRAL SPLITS SQUARE SWIRL WAVES2 WEDGE");

  /** The variations that ignore the point, so that in a pre or post stage they are added to it. */
  private static final Set<String> SOURCES =
      names(
          "ARCH BLUR BLUR3D BLUR_CIRCLE CIRCLEBLUR FARBLUR GAUSSIAN_BLUR PIE SINEBLUR SPHEREBLUR"
              + " SPIROGRAPH SQUARE STARBLUR WAFFLE ZBLUR ZTRANSLATE");

  public final Program program;

  /** Whether variations of the plane hand z on. */
  public final boolean carriesDepth;

  /** Whether an orbit takes the first xform first and settles for longer, as in JWildfire. */
  public final boolean startsAsJwildfire;

  /**
   * Whether the program itself wrote the file. What we save has flam3's names, opacities and tone,
   * whichever program it came from.
   */
  private final boolean original;

  private Dialect(
      Program program, boolean carriesDepth, boolean startsAsJwildfire, boolean original) {
    this.startsAsJwildfire = startsAsJwildfire;
    this.program = program;
    this.carriesDepth = carriesDepth;
    this.original = original;
  }

  /** The dialect that a flame's own attributes show. */
  public static Dialect of(UnaryOperator<String> attribute) {
    String saved = attribute.apply(ATTRIBUTE).toLowerCase(Locale.ROOT);
    boolean original = !Names.all(Program.class).contains(saved);
    Program program = original ? writer(attribute) : Names.constant(Program.class, saved);
    boolean carries =
        program == Program.FRACTORIUM
            || attribute.apply("new_linear").equals("1")
            || attribute.apply("preserve_z").equals("1");
    String start = attribute.apply(START);
    boolean jwildfire =
        start.isEmpty() ? original && program == Program.JWILDFIRE : start.equals("jwildfire");
    return new Dialect(program, carries, jwildfire, original);
  }

  /** Whether this program itself wrote the file. */
  public boolean isWrittenBy(Program writer) {
    return original && program == writer;
  }

  /** The stage of a variation whose name has no prefix. */
  public Stage naturalStage(Variation variation) {
    boolean late =
        variation == DepthVariation.FLATTEN
            || (variation == ScatterVariation.FARBLUR && program.followsJwildfire());
    return late ? Stage.POST : Stage.SUM;
  }

  /** Whether a variation in a pre or post stage is added to the point, and does not replace it. */
  public boolean adds(Variation variation) {
    return SOURCES.contains(variation.name())
        || (program == Program.JWILDFIRE && variation == FalloffVariation.FALLOFF2)
        || (program != Program.FRACTORIUM
            && (variation == ScatterVariation.GAUSSIAN || variation == DepthVariation.DEPTH));
  }

  /** The multiple of z that goes with a term's result, besides any z of the variation's own. */
  public double carriedDepth(Term term) {
    Variation variation = term.variation;
    if (variation.depth() != Variation.Depth.NONE
        || (variation == WaveVariation.CYLINDER && !program.followsJwildfire())) {
      return 0;
    } else if (program == Program.JWILDFIRE && variation == CellVariation.TILE_LOG) {
      return term.weight;
    } else if (variation == CropVariation.CIRCLECROP && !term.adds) {
      return 1;
    }
    boolean carrier =
        program == Program.JWILDFIRE
            ? term.adds
                && variation != VoronoiVariation.HEXES
                && !(term.stage == Stage.PRE && variation == BlurVariation.GAUSSIAN_BLUR)
            : CARRIERS.contains(variation.name())
                && (program == Program.FRACTORIUM || term.stage == Stage.SUM || !term.adds);
    return carriesDepth && carrier ? term.weight : term.adds ? 0 : 1;
  }

  /**
   * The term that gives this program's result. Outside Fractorium, the weight of post_curl and
   * post_curl3D scales their parameters and not their result, and post_curl3D shifts y the other
   * way.
   */
  public Term meaning(Term term) {
    boolean curls =
        term.variation == ProjectiveVariation.CURL || term.variation == SpatialVariation.CURL3D;
    if (!curls || !term.stage.actsOnSum() || term.adds || program == Program.FRACTORIUM) {
      return term;
    }
    double[] p = term.values;
    double w = term.weight;
    double[] scaled =
        p.length == 2
            ? new double[] {w * p[0], w * p[1]}
            : new double[] {w * p[0], w * p[1], w * p[2], w * p[1]};
    return term.with(1, scaled);
  }

  private static Program writer(UnaryOperator<String> attribute) {
    String version = attribute.apply("version").toLowerCase(Locale.ROOT);
    if (version.contains("ember")) {
      return Program.FRACTORIUM;
    } else if (version.startsWith("apophysis") || version.startsWith("flam3h")) {
      return Program.APOPHYSIS;
    }
    // Early JWildfire gave only its number and date.
    return version.startsWith("jwildfire") || version.matches("[\\d.]+ \\([\\d.]+\\)")
        ? Program.JWILDFIRE
        : Program.FLAM3;
  }

  private static Set<String> names(String list) {
    return new HashSet<>(Arrays.asList(list.split(" ", -1)));
  }
}
