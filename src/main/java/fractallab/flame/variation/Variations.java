package fractallab.flame.variation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the variations by their names in files, and gives their parameters. */
public final class Variations {
  /** The names that other programs write with capitals, apart from that of "3D". */
  private static final String[] SPELLINGS = {
    "bTransform", "eJulia", "eScale", "linearT", "linearT3D", "glynnSim1", "glynnSim2", "sphericalN"
  };

  private static final Map<String, Variation> BY_NAME = index();

  private Variations() {}

  /** The variation that a name in lower case stands for, with or without a stage's prefix. */
  public static @Nullable Variation find(String name) {
    String bare = name.substring(Stage.of(name).prefix.length());
    switch (bare) {
      case "spin_z":
        return DepthVariation.ROTATE_Z;
      case "zscale_wf":
        return DepthVariation.ZSCALE;
      case "ztranslate_wf":
        return DepthVariation.ZTRANSLATE;
      case "scrop":
        return CropVariation.SMARTCROP;
      case "sshape":
        return CropVariation.SMARTSHAPE;
      case "uniform_blur":
        return BlurVariation.BLUR;
      case "blur":
        return name.equals("pre_blur") ? BlurVariation.GAUSSIAN_BLUR : BlurVariation.BLUR;
      default:
        return BY_NAME.get(bare);
    }
  }

  /** The names of all variations, and flam3's pre_blur. Any other may take a prefix too. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Variation variation : BY_NAME.values()) {
      names.add(nameOf(variation));
      if (variation == BlurVariation.GAUSSIAN_BLUR) {
        names.add("pre_blur");
      }
    }
    return names;
  }

  /** A variation's name as files spell it. */
  public static String nameOf(Variation variation) {
    for (String spelling : SPELLINGS) {
      if (spelling.equalsIgnoreCase(variation.name())) {
        return spelling;
      }
    }
    return variation.name().toLowerCase(Locale.ROOT).replace("3d", "3D");
  }

  /** A variation's parameters with their defaults, by the ending that follows its name in files. */
  public static Map<String, Double> defaults(Variation variation) {
    Map<String, Double> defaults = new LinkedHashMap<>();
    for (String parameter : variation.parameters().split(" ", -1)) {
      String[] parts = parameter.split("=", -1);
      if (!parameter.isEmpty() && !parameter.equals("|")) {
        defaults.put("_" + parts[0], parts.length == 1 ? 0 : Double.parseDouble(parts[1]));
      }
    }
    return defaults;
  }

  /** Whether a parameter's ending is one that other programs have added to flam3's variation. */
  public static boolean isAddition(Variation variation, String ending) {
    String parameters = variation.parameters();
    int bar = parameters.indexOf('|');
    return bar >= 0 && parameters.indexOf(" " + ending.substring(1), bar) >= 0;
  }

  /** Whether flam3 draws a term of a plane flame, if need be under another name. */
  public static boolean isFlam3s(Term term) {
    Variation variation = term.variation;
    if (term.stage != Stage.SUM) {
      return variation == DepthVariation.FLATTEN
          || (term.stage == Stage.PRE && variation == BlurVariation.GAUSSIAN_BLUR);
    }
    return variation == SpatialVariation.LINEAR3D
        || Arrays.stream(ofFlam3()).anyMatch(group -> Arrays.asList(group).contains(variation));
  }

  private static Variation[][] ofFlam3() {
    return new Variation[][] {
      OriginalVariation.values(),
      RadialVariation.values(),
      AngularVariation.values(),
      WaveVariation.values(),
      PiecewiseVariation.values(),
      BlurVariation.values(),
      ProjectiveVariation.values(),
      ComplexVariation.values()
    };
  }

  private static Map<String, Variation> index() {
    Variation[][] others = {
      ClassicVariation.values(),
      DepthVariation.values(),
      SpatialVariation.values(),
      SurfaceVariation.values(),
      HyperbolicVariation.values(),
      RootVariation.values(),
      CellVariation.values(),
      VoronoiVariation.values(),
      CropVariation.values(),
      ScatterVariation.values(),
      FalloffVariation.values(),
      RippleVariation.values(),
      CurveVariation.values(),
      FoldVariation.values(),
      SymmetryVariation.values(),
      SynthVariation.values()
    };
    Map<String, Variation> index = new LinkedHashMap<>();
    List<Variation[]> groups = new ArrayList<>(Arrays.asList(ofFlam3()));
    groups.addAll(Arrays.asList(others));
    for (Variation[] group : groups) {
      for (Variation variation : group) {
        index.put(variation.name().toLowerCase(Locale.ROOT), variation);
      }
    }
    return Collections.unmodifiableMap(index);
  }
}
