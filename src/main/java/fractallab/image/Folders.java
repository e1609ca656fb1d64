package fractallab.image;

import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of a batch. */
public final class Folders {
  /** The endings of the metadata that GIS and MRI programs put beside an image. */
  private static final Pattern COMPANION =
      Pattern.compile("(?i)[.](aux[.]xml|xml|ovr|prj|tfw|pgw|jgw|wld|json|bval|bvec)$");

  private static final int MAX_DEPTH = 16;
  private static final Pattern NO_IMAGE =
      Pattern.compile(
          "(?i)\\.(csv|tsv|txt|md|html?|xlsx?|docx?|pdf|json|xml|log|ijm|py|r|sh|roi)$|^RoiSet.*\\.zip$");

  private Folders() {}

  /**
   * The files whose names fit a pattern, in any case, in order of name. Subfolders are left out,
   * and so are the files that systems hide and those that only accompany an image.
   */
  public static List<File> files(File folder, String pattern) {
    List<File> files = new ArrayList<>();
    collect(folder, pattern, 0, files);
    return required(files, folder, pattern);
  }

  /**
   * The same for a study: the folder's own files, then those of each subfolder at any depth.
   * Tables, notes and reports that lie among the images are left out.
   */
  public static List<File> images(File folder, String pattern) {
    List<File> files = new ArrayList<>();
    collect(folder, pattern, MAX_DEPTH, files);
    files.removeIf(file -> NO_IMAGE.matcher(file.getName()).find());
    return required(files, folder, pattern);
  }

  /** The name of the study's subfolder that holds a file, or else of the file's own folder. */
  public static String group(File file, @Nullable File study) {
    Path path = file.getAbsoluteFile().toPath().normalize();
    Path root = study == null ? path.getParent() : study.getAbsoluteFile().toPath().normalize();
    if (root != null && path.startsWith(root) && root.relativize(path).getNameCount() > 1) {
      return root.relativize(path).getName(0).toString();
    }
    return path.getNameCount() < 2 ? "all" : path.getName(path.getNameCount() - 2).toString();
  }

  private static void collect(File folder, String pattern, int depth, List<File> files) {
    File[] entries = folder.listFiles();
    if (entries == null) {
      throw Refusal.of(
          "folder %s %s.", folder, folder.exists() ? "is not a readable folder" : "does not exist");
    }
    Arrays.sort(entries, Comparator.comparing(File::getName));
    List<File> subfolders = new ArrayList<>();
    for (File file : entries) {
      String name = file.getName().toLowerCase(Locale.ROOT);
      if (name.startsWith(".") || name.matches("thumbs\\.db|desktop\\.ini|__macosx")) {
        continue;
      } else if (file.isDirectory()) {
        subfolders.add(file);
      } else if (fits(name, pattern.toLowerCase(Locale.ROOT))) {
        files.add(file);
      }
    }
    for (int i = 0; depth > 0 && i < subfolders.size(); i++) {
      if (!leadsBack(subfolders.get(i), folder)) {
        collect(subfolders.get(i), pattern, depth - 1, files);
      }
    }
  }

  /** A link to a folder above would give every image again. */
  private static boolean leadsBack(File subfolder, File folder) {
    try {
      return folder.toPath().toRealPath().startsWith(subfolder.toPath().toRealPath());
    } catch (IOException e) {
      throw Refusal.of("folder %s is not a readable folder.", subfolder);
    }
  }

  private static List<File> required(List<File> files, File folder, String pattern) {
    dropCompanions(files);

    if (files.isEmpty()) {
      throw Refusal.of("folder %s has no file named like %s.", folder, Refusal.quote(pattern));
    }
    return files;
  }

  /** Drops a file such as a.tfw or a.tif.aux.xml if a.tif is there, and a.img beside a.hdr. */
  private static void dropCompanions(List<File> files) {
    Set<String> images = new HashSet<>();
    for (File file : files) {
      String name = file.getName();
      if (!COMPANION.matcher(name).find()) {
        images.add(name);
        images.add(name.replaceFirst("(?i)[.][^.]+([.]gz)?$", ""));
      }
    }
    files.removeIf(
        file -> {
          String name = file.getName();
          String image = COMPANION.matcher(name).replaceFirst("");
          return name.endsWith(".img")
              ? images.contains(name.substring(0, name.length() - 3) + "hdr")
              : !image.equals(name) && images.contains(image);
        });
  }

  private static boolean fits(String name, String pattern) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !name.startsWith(parts[0])) {
      return name.equals(pattern);
    }
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1; i++) {
      at = name.indexOf(parts[i], at);
      if (at < 0) {
        return false;
      }
      at += parts[i].length();
    }
    return name.substring(at).endsWith(parts[parts.length - 1]);
  }
}
