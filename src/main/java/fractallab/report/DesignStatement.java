package fractallab.report;

import fractallab.analysis.GroupValues;
import fractallab.analysis.Groups;
import fractallab.analysis.StudyImage;
import fractallab.analysis.StudyObject;
import fractallab.analysis.Trait;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The sentences of a methods paragraph that state a study's design and its statistics. */
final class DesignStatement {
  private DesignStatement() {}

  /** Takes the groups and the trait whose values are counted. */
  static String of(Groups groups, Trait main) {
    List<StudyImage> images =
        groups.names().stream()
            .flatMap(group -> groups.images(group).keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    boolean nested = images.stream().anyMatch(image -> !image.membership.subject.isEmpty());
    long cut =
        images.stream()
            .flatMap(image -> image.samples.stream())
            .flatMap(sample -> sample.result.objects.stream())
            .filter(StudyObject::isCut)
            .count();
    StringBuilder text = new StringBuilder();
    if (cut > 0) {
      text.append(Methods.count(cut, "object"))
          .append(" that the edge of the image cut ")
          .append(cut == 1 ? "was" : "were")
          .append(" left out of the means. ");
    }
    text.append(
        nested
            ? "Values were averaged within each image, and the images' means within each subject. The subject was the unit of analysis"
            : "Values were averaged within each image. The image was the unit of analysis");
    text.append(
        groups.names().stream()
            .map(group -> size(group, groups.values(group, main)))
            .collect(Collectors.joining("; ", " (", "). ")));
    text.append("Groups are given as the mean and standard deviation of the ")
        .append(nested ? "subjects'" : "images'")
        .append(" means, with 95% confidence intervals from Student's t distribution.");
    Set<String> references = new LinkedHashSet<>(groups.comparisons().values());
    if (!references.isEmpty()) {
      text.append(" Differences from the group ")
          .append(String.join(" or ", references))
          .append(
              " are given with Welch's 95% confidence intervals for independent groups, with no adjustment for multiple comparisons.");
    }
    return text.toString();
  }

  private static String size(String group, GroupValues values) {
    return group
        + ": n = "
        + values.subjects.length
        + ", with "
        + Methods.count(values.objects.length, "object");
  }
}
