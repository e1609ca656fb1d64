package fractallab.analysis;

import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The groups and subjects of a study's images. A sheet says what they are; where it does not, the
 * folders do, in the form group/subject/image.
 */
public final class StudyDesign {
  private static final String ONE_GROUP = "all";

  /** The images that take part, each with its membership. */
  public final List<BatchImage> images = new ArrayList<>();

  /** The files that are in the sheet or among the images, and not in both. */
  public final List<Warning> warnings = new ArrayList<>();

  /** Takes the study's folder and its sheet, where there are such. */
  public StudyDesign(List<BatchImage> all, @Nullable File folder, @Nullable File sheetFile) {
    Map<BatchImage, String> paths = paths(all, folder);
    SampleSheet sheet = sheetFile == null ? null : new SampleSheet(sheetFile);
    Map<BatchImage, SampleSheet.Line> lines =
        sheet == null ? Collections.emptyMap() : sheet.match(paths);
    Map<String, Long> uses =
        all.stream().collect(Collectors.groupingBy(image -> image.name, Collectors.counting()));
    List<String> unlisted = new ArrayList<>();
    paths.forEach(
        (image, path) -> {
          SampleSheet.Line line = lines.get(image);
          List<String> folders = foldersOf(image, folder);
          String group = line != null && !line.group.isEmpty() ? line.group : folders.get(0);
          String subject =
              line != null && !line.subject.isEmpty()
                  ? line.subject
                  : folders.size() > 1 ? folders.get(1) : "";
          if (sheet == null || line != null) {
            images.add(
                image.in(
                    new Membership(
                        group,
                        subject,
                        path,
                        uses.getOrDefault(image.name, 0L) > 1 ? path : image.name)));
          } else {
            unlisted.add(path);
          }
        });
    if (sheet != null) {
      follow(sheet, unlisted);
    }
  }

  /**
   * Returns the name of the group that the others are compared with.
   *
   * @param asked the key against, or null for the first group
   */
  public String reference(@Nullable String asked) {
    List<String> groups =
        images.stream()
            .map(image -> image.membership.group)
            .distinct()
            .collect(Collectors.toList());
    if (asked == null || groups.contains(asked)) {
      return asked == null ? groups.get(0) : asked;
    }
    return groups.stream()
        .filter(group -> SampleSheet.plain(group).equals(SampleSheet.plain(asked)))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "against is %s, but the groups are %s.",
                    Refusal.quote(asked), Names.some(groups)));
  }

  /** Puts the groups in the sheet's order, and names what is missing from either side. */
  private void follow(SampleSheet sheet, List<String> unlisted) {
    if (images.isEmpty()) {
      throw Refusal.of(
          "%s names none of the images. It has %s, and they are %s.",
          sheet.name(), Refusal.quote(sheet.lines.get(0).file), Names.some(unlisted));
    }
    List<String> order =
        sheet.lines.stream().map(line -> line.group).distinct().collect(Collectors.toList());
    images.sort(Comparator.comparingInt(image -> order.indexOf(image.membership.group)));
    String absent =
        sheet.lines.stream()
            .filter(line -> !line.used)
            .map(line -> line.file)
            .collect(Collectors.joining(", "));
    if (!unlisted.isEmpty()) {
      warnings.add(AnalysisWarning.NOT_IN_SHEET.with(sheet.name(), String.join(", ", unlisted)));
    }
    if (!absent.isEmpty()) {
      warnings.add(AnalysisWarning.ONLY_IN_SHEET.with(sheet.name(), absent));
    }
  }

  /** Returns the folders between the study's and an image, or else the image's own folder. */
  private static List<String> foldersOf(BatchImage image, @Nullable File study) {
    Path own = folderOf(image);
    Path root = study == null ? null : absolute(study);
    List<String> names = new ArrayList<>();
    if (own != null && root != null && own.startsWith(root) && !own.equals(root)) {
      root.relativize(own).forEach(name -> names.add(name.toString()));
    } else {
      names.add(
          own == null || own.getFileName() == null ? ONE_GROUP : own.getFileName().toString());
    }
    return names;
  }

  /** Returns each image's path from the deepest folder that holds all of them and the study's. */
  private static Map<BatchImage, String> paths(List<BatchImage> images, @Nullable File study) {
    List<Path> folders =
        images.stream()
            .map(StudyDesign::folderOf)
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    Path root = study != null ? absolute(study) : folders.isEmpty() ? null : folders.get(0);
    for (Path folder : folders) {
      while (root != null && !folder.startsWith(root)) {
        root = root.getParent();
      }
    }
    Map<BatchImage, String> paths = new LinkedHashMap<>();
    for (BatchImage image : images) {
      Path folder = folderOf(image);
      String within =
          folder == null ? "" : (root == null ? folder : root.relativize(folder)).toString();
      paths.put(
          image,
          (within.isEmpty() ? "" : within.replace(File.separatorChar, '/') + "/") + image.name);
    }
    return paths;
  }

  private static @Nullable Path folderOf(BatchImage image) {
    File origin = image.origin();
    File folder = origin == null ? null : Folders.absolute(origin).getParentFile();
    return folder == null ? null : folder.toPath();
  }

  private static Path absolute(File file) {
    return Folders.absolute(file).toPath();
  }
}
