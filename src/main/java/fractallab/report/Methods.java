package fractallab.report;

import fractallab.analysis.CommonRange;
import fractallab.analysis.Groups;
import fractallab.analysis.Measured;
import fractallab.analysis.ObjectKind;
import fractallab.analysis.Population;
import fractallab.analysis.Reduction;
import fractallab.analysis.StudyImage;
import fractallab.analysis.StudyObject;
import fractallab.analysis.Trait;
import fractallab.core.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes the methods paragraph of a paper from a study's settings and from what it found. */
public final class Methods {
  private Methods() {}

  /**
   * Returns the paragraph.
   *
   * @param objects the value of the key objects
   * @param leastArea the least size of a particle, as it was given
   */
  public static String of(
      List<StudyImage> all,
      Groups groups,
      ObjectKind objects,
      String leastArea,
      Reduction reduction) {
    List<Measured<Population>> samples = new ArrayList<>();
    List<StudyObject> found = new ArrayList<>();
    int images = 0;
    long onEdge = 0;
    for (StudyImage image : all) {
      int before = found.size();
      for (Measured<Population> sample : image.samples) {
        onEdge += sample.result.onEdge;
        if (found.addAll(counted(sample.result))) {
          samples.add(sample);
        }
      }
      images += found.size() > before ? 1 : 0;
    }
    long fitted = found.stream().filter(object -> !Double.isNaN(object.get(Trait.D))).count();
    if (fitted == 0) {
      return "No object could be measured.";
    }
    CommonRange range = samples.get(0).result.range;
    boolean volumes = found.get(0).traits().containsKey(Trait.VOLUME);
    String unit = range.isInPixels() ? " pixels" : "";
    if (objects == ObjectKind.SURFACE) {
      return SurfaceMethods.of(found, range.minsize() + unit, range.maxsize() + unit)
          + DesignStatement.of(groups, Trait.D);
    }
    StringBuilder text = new StringBuilder();
    text.append(
        format(
            "%s in %s %s measured with Fractal Lab %s%s. ",
            count(found.size(), "object"),
            count(images, "image"),
            found.size() == 1 ? "was" : "were",
            Version.current(),
            volumes ? ", in three dimensions" : ""));
    text.append(objects == ObjectKind.LABELS ? "" : ForegroundSentence.of(samples));
    text.append(objects(objects, leastArea, onEdge));
    text.append(reduction.despeckle ? "Groups of one or two pixels were removed. " : "");
    text.append(
        reduction.outline
            ? "Each object was reduced to its outline, the pixels that share a side with the background. "
            : "");
    text.append(
        reduction.skeleton
            ? "Each object was thinned to a skeleton one pixel wide (Lee, Kashyap and Chu, 1994). "
            : "");
    text.append(
        reduction.skeleton && volumes
            ? "Unlike in their method, each voxel's topology was tested in full again before it was removed, and a voxel that a pass had just left at the end of a line or ribbon was kept for that pass. "
            : "");
    text.append(
        format(
            "The box-counting dimension D is the negative slope of a least-squares line through log count against log box size, with every octave weighted equally, for box sizes from %s to %s in all objects. Each count is the mean over all positions of the grid, corrected for the diagonal steps between pixels and for the object's finite size. ",
            range.minsize() + unit, range.maxsize() + unit));
    long small =
        found.stream()
            .filter(object -> !object.isCut() && Double.isNaN(object.get(Trait.D)))
            .count();
    if (small > 0) {
      text.append(
          format("No D was fitted for %s too small for this range. ", count(small, "object")));
    }
    text.append(
        "Lacunarity is the squared coefficient of variation of the foreground pixels in the occupied boxes, averaged over shifted grids and the same sizes, as defined in FracLac. The mass-radius dimension was fitted about the centre of mass, up to the radius of gyration. ");
    text.append(
        volumes ? "" : "Hull measures are those of the convex hull of the pixels' corners. ");
    return text.append(DesignStatement.of(groups, Trait.D)).toString();
  }

  private static List<StudyObject> counted(Population population) {
    return population.objects.stream()
        .filter(object -> object.pixels > 0)
        .collect(Collectors.toList());
  }

  private static String objects(ObjectKind kind, String leastArea, long onEdge) {
    switch (kind) {
      case PARTICLES:
        return format(
            "Objects were its connected components of at least %s; %s that touched the edge of the image %s excluded. ",
            leastArea.matches(".*[0-9]") && !leastArea.matches(".*[^-+.0-9eE].*")
                ? leastArea + " pixels"
                : leastArea,
            onEdge == 0 ? "any" : onEdge,
            onEdge == 1 ? "was" : "were");
      case LABELS:
        return "Objects were the labels of label images. ";
      case MANAGER:
        return "Objects were the foreground within regions of interest. ";
      default:
        return "All of an image's foreground was taken as one object. ";
    }
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
