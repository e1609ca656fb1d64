package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.flame.variation.Stage;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variation;
import fractallab.flame.variation.Variations;
import fractallab.flame.variation.VoronoiVariation;
import fractallab.text.Numbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what a flame uses and we do not draw, so that none of it is dropped silently. */
final class UnsupportedFeatures {
  private static final int MAX_NAMED = 60;

  /** Other programs' attributes of a flame, each with the value at which it does nothing. */
  private static final String NEUTRAL =
      "logscale_k2=0 cam_zdimish=0 post_blur_radius=0 post_symmetry_type=none mixer_mode=off"
          + " background_image=0 gradient_map=0 sld_render_enabled=0 shading_shading=flat";

  /** What Fractorium works out from other parameters, and writes all the same. */
  private static final String DERIVED = "auger_half_scale";

  private final Set<String> variations = new LinkedHashSet<>();
  private final Set<String> features = new LinkedHashSet<>();
  private boolean otherNoise;

  void feature(String name) {
    note(features, name);
  }

  /** Notes the attributes of a flame's own tag that would change its picture. */
  void checkFlame(Tag flame) {
    checkGroups(flame, new LinkedHashSet<>());
    for (String pair : NEUTRAL.split(" ", -1)) {
      String[] parts = pair.split("=", -1);
      if (!isAll(flame.text(parts[0]), parts[1])) {
        feature(flame.spelling(parts[0]));
      }
    }
    if (flame.number("cam_dof", 0) != 0 && !isAll(flame.text("cam_dof_shape"), "bubble")) {
      feature("cam_dof_shape " + flame.spelling(flame.text("cam_dof_shape")));
    }
  }

  /** Notes the terms that are drawn, but not point for point as in the program that wrote them. */
  void checkTerms(List<Term> terms) {
    for (Term term : terms) {
      otherNoise |= VoronoiVariation.usesNoise(term);
    }
  }

  /** Notes those of an xform's unread attributes that would change the picture. */
  void checkXform(Tag xform, Set<String> unread) {
    checkGroups(xform, unread);
    for (String attribute : xform.attributes.keySet()) {
      if (!unread.contains(attribute)
          || isAll(xform.text(attribute), "0")
          || isIdleParameter(attribute)
          || attribute.endsWith(DERIVED)) {
        continue;
      }
      String owner = owner(attribute, xform.attributes.keySet());
      if (attribute.startsWith("mod_") || (!owner.isEmpty() && !unread.contains(owner))) {
        // JWildfire's colour modifiers, and more on a variation that we have.
        feature(xform.spelling(attribute));
      } else if (owner.isEmpty()) {
        note(variations, xform.spelling(attribute));
      }
    }
    String colouring = xform.text("color_type");
    if (!isAll(colouring, "diffusion") && !isAll(colouring, "none")) {
      feature("color_type " + xform.spelling(colouring));
    }
  }

  /** JWildfire writes a dozen attributes for each motion curve and for a weighting field. */
  private void checkGroups(Tag tag, Set<String> unread) {
    for (String attribute : tag.attributes.keySet()) {
      if (attribute.endsWith("_point_count") || attribute.equals("wfield_type")) {
        boolean field = attribute.equals("wfield_type");
        String prefix = field ? "wfield_" : attribute.replace("point_count", "");
        unread.removeIf(other -> other.startsWith(prefix));
        if (field && !isAll(tag.text(attribute), "none")) {
          feature("weighting fields");
        } else if (!field && !isAll(tag.text(prefix + "enabled"), "false")) {
          feature("motion curves");
        }
      }
    }
  }

  void report(Job job) {
    if (otherNoise) {
      job.warn(
          "The cells of crackle are distorted by our own noise, so they lie elsewhere than in the"
              + " program that wrote the flame.");
    }
    if (!variations.isEmpty()) {
      job.warn("These unknown variations are left out: %s.", String.join(", ", variations));
    }
    if (!features.isEmpty()) {
      job.warn("These unsupported features are left out: %s.", String.join(", ", features));
    }
  }

  /**
   * The attribute that this one is a parameter of, or the empty string. blur_zoom beside blur is a
   * variation of its own: blur has no parameters, and blur_zoom has.
   */
  private static String owner(String attribute, Set<String> all) {
    String owner = "";
    for (int end = attribute.indexOf('_'); end > 0; end = attribute.indexOf('_', end + 1)) {
      owner =
          end < 100
                  && end >= Stage.of(attribute).prefix.length()
                  && all.contains(attribute.substring(0, end))
              ? attribute.substring(0, end)
              : owner;
    }
    if (Variations.find(owner) != null) {
      String prefix = attribute + "_";
      return all.stream().anyMatch(other -> other.startsWith(prefix)) ? "" : owner;
    }
    return owner;
  }

  /** Editors keep the parameters of variations that are no longer in use. */
  private static boolean isIdleParameter(String attribute) {
    for (int end = attribute.indexOf('_');
        end > 0 && end < 100;
        end = attribute.indexOf('_', end + 1)) {
      Variation variation = Variations.find(attribute.substring(0, end));
      if (variation != null && isParameter(variation, attribute.substring(end))) {
        return true;
      }
    }
    return attribute.matches("(re|im)_[a-d]|oscope_.*");
  }

  private static boolean isParameter(Variation variation, String ending) {
    return Variations.defaults(variation).keySet().stream().anyMatch(ending::equalsIgnoreCase);
  }

  /** Whether every word of a value is this word or number. */
  private static boolean isAll(String value, String neutral) {
    for (String word : value.split("\\s+", 10)) {
      if (!word.isEmpty()
          && !word.equalsIgnoreCase(neutral)
          && !(Math.abs(Numbers.parse(word) - Numbers.parse(neutral)) < 1e-12)) {
        return false;
      }
    }
    return true;
  }

  private static void note(Set<String> names, String name) {
    names.add(names.size() < MAX_NAMED || names.contains(name) ? name : "and more");
  }
}
