package fractallab.flame.read;

import fractallab.flame.Flame;
import fractallab.flame.SpatialAffine;
import fractallab.flame.Xform;
import fractallab.flame.XformMap;
import fractallab.flame.variation.DepthVariation;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.OriginalVariation;
import fractallab.flame.variation.Program;
import fractallab.flame.variation.SpatialVariation;
import fractallab.flame.variation.Stage;
import fractallab.flame.variation.Term;
import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an xform's tag. Whatever attribute is not one of a few is a variation or its parameter. */
final class XformReader {
  private static final double[] IDENTITY = {1, 0, 0, 1, 0, 0};
  private static final double MAX_OPACITY = 1000;
  private static final int MAX_ATTRIBUTES = 500;

  /** Attributes that are read here, or that change no still picture. */
  private static final List<String> PLAIN =
      Arrays.asList(
          ("weight color color_speed symmetry opacity plotmode coefs post chaos enabled var var1"
                  + " yzcoefs zxcoefs yzpost zxpost name animate animate_origin var_order var_color"
                  + " color_type material material_speed motion_frequency motion_function"
                  + " motion_offset")
              .split(" ", -1));

  private final Tag flame;
  private final Dialect dialect;
  private final UnsupportedFeatures omissions;

  /** A reader for the xforms of the flame that has this tag. */
  XformReader(Tag flame, Dialect dialect, UnsupportedFeatures omissions) {
    this.flame = flame;
    this.dialect = dialect;
    this.omissions = omissions;
  }

  /** Reads an xform, or a final xform, that comes after so many others. */
  Xform read(Tag tag, int index) {
    if (tag.attributes.size() > MAX_ATTRIBUTES) {
      throw tag.refuse("the xform has more than %d attributes.", MAX_ATTRIBUTES);
    }
    double weight = isFinal(tag) ? 0 : tag.number("weight", 0);
    double[] chaos = tag.numbers("chaos", 0, 2 * Flame.MAX_XFORMS);
    if (weight < 0 || Arrays.stream(chaos).anyMatch(factor -> factor < 0)) {
      throw tag.refuse("%s cannot be negative.", weight < 0 ? "weight" : "chaos");
    }
    double opacity = opacity(tag, index);
    List<Term> terms = terms(tag);
    return new Xform(
        new XformMap(affine(tag, "coefs"), terms, affine(tag, "post"), dialect),
        weight,
        new Xform.Colouring(
            tag.has("color") ? tag.numbers("color", 1, 2)[0] : index % 2,
            keepsColour(tag) ? 0 : colourSpeed(tag),
            keepsColour(tag) && isFinal(tag) ? 0 : tag.number("var_color", 1)),
        opacity,
        chaos);
  }

  private static boolean isFinal(Tag tag) {
    return !tag.name.equals("xform");
  }

  /** In Fractorium and JWildfire a hit counts for the opacity itself, and not for its power. */
  private double opacity(Tag tag, int index) {
    double opacity = tag.number("opacity", 1);
    if (opacity < 0 || opacity > MAX_OPACITY) {
      throw tag.refuse("opacity must be from 0 to 1000.");
    }
    double solo = flame.number("soloxform", -1);
    boolean jwildfire = dialect.isWrittenBy(Program.JWILDFIRE);
    if (tag.text("plotmode").equalsIgnoreCase("off")) {
      return 0;
    } else if (isFinal(tag)) {
      return jwildfire ? 1 : opacity;
    } else if (solo >= 0 && solo != index) {
      return 0;
    }
    return jwildfire || dialect.isWrittenBy(Program.FRACTORIUM)
        ? StrictMath.pow(jwildfire ? Math.min(1, opacity) : opacity, 1 / Xform.OPACITY_POWER)
        : opacity;
  }

  private List<Term> terms(Tag tag) {
    Set<String> unread = new HashSet<>(tag.attributes.keySet());
    TermReader reader = new TermReader(tag, dialect, unread);
    List<Term> terms = reader.read();
    if (tag.has("var") || tag.has("var1")) {
      terms.addAll(numberedTerms(tag));
    }
    for (String attribute : reader.unsupported()) {
      omissions.feature(tag.spelling(attribute) + "=" + tag.spelling(tag.text(attribute)));
    }
    for (String attribute : PLAIN) {
      unread.remove(attribute);
    }
    omissions.checkXform(tag, unread);
    omissions.checkTerms(terms);
    if (dialect.isWrittenBy(Program.FRACTORIUM) && hasOnlyStages(terms)) {
      terms.add(new Term(SpatialVariation.LINEAR3D, 1));
    }
    return terms;
  }

  /** Where there are pre variations and no sum, Fractorium hands their point on. */
  private static boolean hasOnlyStages(List<Term> terms) {
    boolean pre = false;
    for (Term term : terms) {
      if (term.stage == Stage.SUM || term.variation == DepthVariation.FLATTEN) {
        return false;
      }
      pre |= term.stage == Stage.PRE;
    }
    return pre;
  }

  /** The oldest files give one variation by its number, or the weights of all as a list. */
  private List<Term> numberedTerms(Tag tag) {
    OriginalVariation[] numbered = OriginalVariation.values();
    double[] weights = tag.numbers("var", 0, TermReader.MAX_TERMS);
    double only = tag.number("var1", -1);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < TermReader.MAX_TERMS; i++) {
      double weight = i == only ? 1 : i < weights.length ? weights[i] : 0;
      if (weight != 0 && i < numbered.length) {
        terms.add(new Term(numbered[i], weight));
      } else if (weight != 0) {
        omissions.feature("variation number " + i);
      }
    }
    return terms;
  }

  private static SpatialAffine affine(Tag tag, String attribute) {
    return new SpatialAffine(
        plane(tag, attribute), plane(tag, "yz" + attribute), plane(tag, "zx" + attribute));
  }

  private static Affine2 plane(Tag tag, String attribute) {
    double[] byColumn = tag.numbers(attribute, IDENTITY);
    return new Affine2(
        byColumn[0], byColumn[2], byColumn[1], byColumn[3], byColumn[4], byColumn[5]);
  }

  /** Of color_speed and the older symmetry, the later one counts. */
  private static double colourSpeed(Tag tag) {
    double speed = 0.5;
    for (String attribute : tag.attributes.keySet()) {
      if (attribute.equals("color_speed")) {
        speed = tag.number(attribute, speed);
      } else if (attribute.equals("symmetry")) {
        speed = (1 - tag.number(attribute, 0)) / 2;
      }
    }
    return speed;
  }

  /** JWildfire's final xforms leave the colour alone unless they say otherwise. */
  private boolean keepsColour(Tag tag) {
    return tag.has("color_type")
        ? tag.text("color_type").equalsIgnoreCase("none")
        : isFinal(tag) && LookReader.isLaterJwildfire(flame);
  }
}
