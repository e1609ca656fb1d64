package fractallab.study;

import fractallab.core.Row;
import fractallab.core.Version;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the methods paragraph of a paper from a study's settings and from what its rows say. */
public final class Methods {
  private Methods() {}

  /**
   * Returns the paragraph.
   *
   * @param objects the value of the key objects
   * @param leastArea the least size of a particle, as it was given
   */
  public static String of(List<Row> rows, ObjectKind objects, String leastArea, Protocol protocol) {
    List<Row> found =
        rows.stream().filter(row -> row.number("Pixels") > 0).collect(Collectors.toList());
    long fitted = Groups.values(rows, "D").length;
    if (fitted == 0) {
      return "No object could be measured.";
    }
    Row first = found.get(0);
    Map<String, List<Row>> images = Groups.by(found, row -> row.text(HiddenColumns.IMAGE));
    long onEdge =
        (long)
            Groups.by(rows, row -> row.text(HiddenColumns.IMAGE)).values().stream()
                .flatMap(
                    own ->
                        Groups.by(
                            own,
                            row ->
                                row.text("Channel")
                                    + " "
                                    + row.text("Slice")
                                    + " "
                                    + row.text("Frame"))
                            .values()
                            .stream())
                .mapToDouble(own -> own.get(0).number(HiddenColumns.ON_EDGE))
                .filter(Double::isFinite)
                .sum();
    boolean volumes = !first.text("Volume").isEmpty();
    StringBuilder text = new StringBuilder();
    text.append(
        format(
            "%s in %s %s measured with Fractal Lab %s%s. ",
            count(found.size(), "object"),
            count(images.size(), "image"),
            found.size() == 1 ? "was" : "were",
            Version.current(),
            volumes ? ", in three dimensions" : ""));
    text.append(objects == ObjectKind.LABELS ? "" : foreground(found));
    text.append(objects(objects, leastArea, onEdge));
    text.append(protocol.despeckle ? "Groups of one or two pixels were removed. " : "");
    text.append(
        protocol.outline
            ? "Each object was reduced to its outline, the pixels that share a side with the background. "
            : "");
    text.append(
        protocol.skeleton
            ? "Each object was thinned to a skeleton one pixel wide (Lee, Kashyap and Chu, 1994). "
            : "");
    text.append(
        format(
            "The box-counting dimension D is the negative slope of a least-squares line through log count against log box size, with every octave weighted equally, for box sizes from %s to %s in all objects. Each count is the mean over all positions of the grid. ",
            size(first.text(HiddenColumns.MINSIZE)), size(first.text(HiddenColumns.MAXSIZE))));
    if (fitted < found.size()) {
      text.append(
          format(
              "No D was fitted for %s too small for this range. ",
              count(found.size() - fitted, "object")));
    }
    text.append(
        "Lacunarity is the squared coefficient of variation of the foreground pixels in the occupied boxes, averaged over shifted grids and the same sizes, as defined in FracLac. The mass-radius dimension was fitted about the centre of mass, up to the radius of gyration. ");
    text.append(
        volumes ? "" : "Hull measures are those of the convex hull of the pixels' corners. ");
    return text.append(
            "Values were averaged within each image. Groups are given as the mean and standard deviation of these image means, with 95% confidence intervals from Student's t distribution.")
        .toString();
  }

  private static String foreground(List<Row> rows) {
    List<String> rules =
        rows.stream()
            .map(row -> row.text("Foreground").split(";", -1)[0])
            .distinct()
            .collect(Collectors.toList());
    String how =
        rules.stream().map(Methods::rule).distinct().collect(Collectors.joining(", or else "));
    boolean trimmed = rows.stream().anyMatch(row -> row.text("Foreground").contains("trimmed"));
    return "The foreground was " + how + (trimmed ? "; frames and margins were removed. " : ". ");
  }

  private static String rule(String rule) {
    if (rule.startsWith("given")) {
      return "the pixels with values " + rule.substring(rule.indexOf(':') + 2);
    } else if (rule.startsWith("Otsu")) {
      return "found in each image by Otsu's threshold";
    } else if (rule.startsWith("threshold")) {
      return "set by a threshold chosen for each image";
    }
    return rule.startsWith("flat")
        ? "all that differed from a flat background"
        : "taken from binary masks";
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

  private static String size(String typed) {
    return typed.contains(" ") ? typed : typed + " pixels";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
