package fractallab.flame.read;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.flame.Camera;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.Look;
import fractallab.flame.SpatialAffine;
import fractallab.flame.Xform;
import fractallab.flame.variation.BlurVariation;
import fractallab.flame.variation.ComplexVariation;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.OriginalVariation;
import fractallab.flame.variation.Program;
import fractallab.flame.variation.SpatialVariation;
import fractallab.flame.variation.Stage;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variation;
import fractallab.flame.variation.Variations;
import fractallab.geometry.Affine2;
import fractallab.render.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a flame in flam3's form, with 256 colours. What flam3 lacks goes in attributes and
 * elements that it skips, under other programs' names where those are XML. For a recipe the form is
 * exact instead: no term is joined or dropped, and the colours are listed as they were read.
 */
final class FlameWriter {
  /** The element of each final xform after the first, as flam3 refuses a second finalxform. */
  static final String LATER_FINAL = "laterfinalxform";

  /** The attribute that asks for the palette to be placed as the flame's dialect places it. */
  static final String PLACED = "palette_placed";

  private final StringBuilder xml = new StringBuilder();
  private final boolean hasDepth;
  private final boolean exact;

  private FlameWriter(boolean hasDepth, boolean exact) {
    this.exact = exact;
    this.hasDepth = hasDepth;
  }

  static String write(String name, Flame flame, boolean exact) {
    FlameWriter writer = new FlameWriter(flame.hasDepth, exact);
    writer.head(name, flame);
    for (Xform xform : flame.xforms) {
      writer.xml.append("  <xform");
      writer.put("weight", xform.weight);
      if (xform.hasChaos()) {
        double[] chaos = new double[flame.xforms.size()];
        Arrays.setAll(chaos, xform::chaos);
        writer.put("chaos", chaos);
      }
      writer.rest(xform);
    }
    for (int i = 0; i < flame.finalXforms.size(); i++) {
      writer.xml.append("  <").append(i == 0 ? "finalxform" : LATER_FINAL);
      writer.rest(flame.finalXforms.get(i));
    }
    double[][] sampled = new double[Palette.SIZE][];
    Arrays.setAll(sampled, i -> flame.gradient.at((double) i / Palette.SIZE));
    writer.palette(exact ? flame.gradient.listed : sampled);
    return writer.xml.append("</flame>\n").toString();
  }

  /** Hex digits keep a recipe short, but hold only whole levels. */
  private void palette(double[][] colours) {
    if (exact && Arrays.stream(colours).allMatch(FlameWriter::isWhole)) {
      xml.append("  <palette>");
      for (double[] rgb : colours) {
        int packed = (int) rgb[0] << 16 | (int) rgb[1] << 8 | (int) rgb[2];
        xml.append(Integer.toHexString(1 << 24 | packed), 1, 7);
      }
      xml.append("</palette>\n");
      return;
    }
    for (int i = 0; i < colours.length; i++) {
      xml.append("  <color");
      put("index", i);
      put("rgb", colours[i]);
      xml.append("/>\n");
    }
  }

  private static boolean isWhole(double[] rgb) {
    return rgb[0] % 1 == 0 && rgb[1] % 1 == 0 && rgb[2] % 1 == 0;
  }

  private void head(String name, Flame flame) {
    String escaped = name.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    xml.append("<flame name=\"").append(escaped.replaceAll("\\p{Cntrl}", " ")).append('"');
    Camera camera = flame.camera();
    put("size", camera.width, camera.height);
    put("center", camera.centreX, camera.centreY);
    put("scale", camera.scale);
    put("zoom", camera.zoom);
    put("rotate", camera.rotation);
    Look look = flame.look();
    for (Control control : Control.values()) {
      put(control.attribute(), look.get(control));
    }
    put("background", look.background(0), look.background(1), look.background(2));
    look.grades().written().forEach(this::put);
    look.curves().written().forEach(this::put);
    if (!camera.projection.isFlat) {
      camera.projection.lens.written().forEach(this::put);
    }
    dialect(flame);
    if (exact && flame.gradient.isPlaced()) {
      put(PLACED, 1);
    }
    xml.append(" filter_shape=\"").append(Names.of(look.shape()));
    xml.append("\" palette_mode=\"").append(flame.gradient.blends() ? "linear" : "step");
    xml.append("\">\n");
  }

  private void dialect(Flame flame) {
    Dialect dialect = flame.dialect();
    if (dialect.program != Program.FLAM3) {
      xml.append(' ').append(Dialect.ATTRIBUTE).append("=\"");
      xml.append(Names.of(dialect.program)).append('"');
    }
    if (dialect.startsAsJwildfire) {
      xml.append(' ').append(Dialect.START).append("=\"jwildfire\"");
    }
    if (dialect.carriesDepth && (hasDepth || exact)) {
      put("new_linear", 1);
    }
  }

  private void rest(Xform xform) {
    put("color", xform.colouring.colour);
    put("color_speed", xform.colouring.speed);
    if (xform.colouring.direct != 1 && (exact || colours(xform))) {
      put("var_color", xform.colouring.direct);
    }
    put("opacity", xform.opacity);
    Map<String, Integer> uses = new HashMap<>();
    for (Term term : exact ? xform.map.terms : simplified(xform.map.terms)) {
      term(term, xform.map.dialect, uses);
    }
    put("coefs", xform.map.affine.xy);
    putUnlessIdentity("post", xform.map.post.xy);
    putUnlessIdentity("yzCoefs", xform.map.affine.yz);
    putUnlessIdentity("zxCoefs", xform.map.affine.xz);
    putUnlessIdentity("yzPost", xform.map.post.yz);
    putUnlessIdentity("zxPost", xform.map.post.xz);
    xml.append("/>\n");
  }

  /** The terms without a z that does not show, and with repeats joined where that is exact. */
  private List<Term> simplified(List<Term> terms) {
    List<Term> simple = new ArrayList<>();
    for (Term given : terms) {
      Term term = given;
      if (!hasDepth && term.variation == SpatialVariation.LINEAR3D) {
        term = new Term(OriginalVariation.LINEAR, term.stage, term.adds, term.weight);
      }
      int same = 0;
      while (same < simple.size() && !canJoin(simple.get(same), term)) {
        same++;
      }
      if (same < simple.size()) {
        simple.set(same, term.with(term.weight + simple.get(same).weight, term.values));
      } else if (hasDepth || term.variation.depth() != Variation.Depth.ONLY) {
        simple.add(term);
      }
    }
    return simple;
  }

  /** Whether two terms are multiples of one function with no chance in it. */
  private static boolean canJoin(Term first, Term second) {
    Variation variation = first.variation;
    return variation == second.variation
        && first.stage == Stage.SUM
        && second.stage == Stage.SUM
        && Arrays.equals(first.values, second.values)
        && (variation instanceof ComplexVariation
            || (variation instanceof OriginalVariation && variation != OriginalVariation.JULIA));
  }

  private void term(Term term, Dialect dialect, Map<String, Integer> uses) {
    Variation variation = term.variation;
    // A name with a prefix says whether the term adds; a priority moves it and leaves that alone.
    Stage named = term.stage == Stage.MIDWAY ? Stage.POST : term.stage;
    Stage natural = dialect.naturalStage(variation);
    if (natural != Stage.SUM || (term.adds && !dialect.adds(variation))) {
      named = natural;
    }
    String name = (named == natural ? "" : named.prefix) + Variations.nameOf(variation);
    if (name.equals("pre_blur") || name.equals("pre_gaussian_blur")) {
      name = variation == BlurVariation.BLUR ? "pre_uniform_blur" : "pre_blur";
    }
    int before = uses.merge(name, 1, Integer::sum) - 1;
    name += before == 0 ? "" : "." + before;
    put(name, term.weight);
    if (named != term.stage) {
      put(name + TermReader.PRIORITY, term.stage.priority);
    }
    int i = 0;
    for (Map.Entry<String, Double> parameter : Variations.defaults(variation).entrySet()) {
      double value = term.values[i++];
      if (value != parameter.getValue() || !Variations.isAddition(variation, parameter.getKey())) {
        put(name + parameter.getKey(), value);
      }
    }
  }

  /** Whether any of an xform's variations can give a direct colour. */
  private static boolean colours(Xform xform) {
    return xform.map.terms.stream().anyMatch(term -> term.variation.colours());
  }

  private void putUnlessIdentity(String attribute, Affine2 map) {
    if (!SpatialAffine.isIdentity(map)) {
      put(attribute, map);
    }
  }

  private void put(String attribute, Affine2 map) {
    put(attribute, map.a, map.c, map.b, map.d, map.e, map.f);
  }

  private void put(String attribute, double... values) {
    xml.append(' ').append(attribute).append("=\"");
    for (int i = 0; i < values.length; i++) {
      // The sign of a zero decides on which side of an angle's cut a point lies.
      boolean signed = exact && Double.compare(values[i], -0.0) == 0;
      xml.append(i == 0 ? "" : " ").append(signed ? "-0" : Digits.exact(values[i]));
    }
    xml.append('"');
  }
}
