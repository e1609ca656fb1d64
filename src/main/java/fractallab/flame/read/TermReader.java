package fractallab.flame.read;

import fractallab.flame.variation.BlurVariation;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Program;
import fractallab.flame.variation.Stage;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variation;
import fractallab.flame.variation.Variations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the variations among a tag's attributes, each with its stage and parameters. */
final class TermReader {
  static final int MAX_TERMS = 200;

  /** The ending of the attribute by which JWildfire moves a variation to another stage. */
  static final String PRIORITY = "_fx_priority";

  private final Tag tag;
  private final Dialect dialect;
  private final Set<String> unread;
  private final List<String> unsupported = new ArrayList<>();

  /** The attributes that it understands are taken out of {@code unread}. */
  TermReader(Tag tag, Dialect dialect, Set<String> unread) {
    this.tag = tag;
    this.dialect = dialect;
    this.unread = unread;
  }

  /** The terms that do something. In JWildfire, one of weight 0 still gives its colour. */
  List<Term> read() {
    List<Term> terms = new ArrayList<>();
    for (String attribute : tag.attributes.keySet()) {
      String name = withoutRepeat(attribute);
      Variation variation = Variations.find(name);
      if (variation == null) {
        continue;
      } else if (name.equals("pre_blur") && dialect.isWrittenBy(Program.FRACTORIUM)) {
        variation = BlurVariation.BLUR;
      }
      unread.remove(attribute);
      double[] values = parameters(attribute, variation);
      boolean colours = variation.colours() && dialect.program == Program.JWILDFIRE;
      if ((tag.number(attribute, 0) != 0 || colours) && !isIdle(attribute)) {
        // Fractorium flattens the sum before any post variation sees it.
        boolean first = name.equals("flatten") && dialect.program == Program.FRACTORIUM;
        terms.add(first ? 0 : terms.size(), term(attribute, variation, values));
      }
      unread.remove(attribute + PRIORITY);
    }
    if (terms.size() > MAX_TERMS) {
      throw tag.refuse("the xform has more than %d variations.", MAX_TERMS);
    }
    return terms;
  }

  /** The attributes of the terms read whose values ask for a form that is not built. */
  List<String> unsupported() {
    return unsupported;
  }

  /** A variation's second use is log#1# in JWildfire's files, and log.1 in ours. */
  private static String withoutRepeat(String attribute) {
    int dot = attribute.indexOf('.');
    if (attribute.endsWith("#")) {
      return attribute.substring(0, attribute.indexOf('#'));
    }
    return dot > 0 && attribute.indexOf('_', dot) < 0 ? attribute.substring(0, dot) : attribute;
  }

  /** JWildfire lets a pre variation that was moved to a later stage work on a discarded copy. */
  private boolean isIdle(String attribute) {
    return Stage.of(attribute) == Stage.PRE && tag.number(attribute + PRIORITY, -1) >= 0;
  }

  private Term term(String attribute, Variation variation, double[] values) {
    String missing = variation.unsupported(values);
    if (!missing.isEmpty()) {
      unsupported.add(attribute + "_" + missing);
    }
    Stage stage =
        Stage.of(attribute) == Stage.SUM ? dialect.naturalStage(variation) : Stage.of(attribute);
    boolean adds = stage == Stage.SUM || dialect.adds(variation);
    double priority = tag.number(attribute + PRIORITY, stage.priority);
    if (Math.abs(priority) > 1) {
      unsupported.add(attribute + PRIORITY);
    } else if (priority != stage.priority) {
      stage = priority < 0 ? Stage.PRE : priority > 0 ? Stage.POST : Stage.MIDWAY;
    }
    return new Term(variation, stage, adds, tag.number(attribute, 0), values);
  }

  private double[] parameters(String attribute, Variation variation) {
    Map<String, Double> defaults = Variations.defaults(variation);
    double[] values = new double[defaults.size()];
    int i = 0;
    for (Map.Entry<String, Double> parameter : defaults.entrySet()) {
      String name = attribute + parameter.getKey().toLowerCase(Locale.ROOT);
      String alias = alias(name);
      values[i++] = tag.number(name, tag.number(alias, standard(name, parameter.getValue())));
      unread.remove(name);
      unread.remove(alias);
    }
    return values;
  }

  /** Unlike curl, post_curl and post_curl3D do nothing until they are given parameters. */
  private static double standard(String parameter, double usual) {
    return parameter.startsWith("post_curl") ? 0 : usual;
  }

  /** What Apophysis or Fractorium calls a parameter. */
  private static String alias(String parameter) {
    int wave = parameter.indexOf("vibration2_") + "vibration2_".length();
    if (parameter.contains("vibration2_") && parameter.startsWith("2m", wave + 1)) {
      return parameter.substring(0, wave + 1) + parameter.substring(wave + 2) + "2";
    }
    return parameter
        .replace("oscilloscope_", "oscope_")
        .replace("smartcrop_", "scrop_")
        .replace("smartshape_", "sshape_")
        .substring(parameter.startsWith("mobius_") ? "mobius_".length() : 0);
  }
}
