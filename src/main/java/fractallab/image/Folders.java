package fractallab.image;

import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a batch. */
public final class Folders {
  /** The endings of the metadata that GIS and MRI programs put beside an image. */
  private static final Pattern COMPANION =
      Pattern.compile("(?i)[.](aux[.]xml|xml|ovr|prj|tfw|pgw|jgw|wld|json|bval|bvec)$");

  private static final int MAX_DEPTH = 16;
  private static final Pattern NO_IMAGE =
      Pattern.compile(
          "(?i)\\.(csv|tsv|txt|md|html?|xlsx?|docx?|pdf|json|xml|log|ijm|py|r|sh|roi)$|^RoiSet.*\\.zip$");

  /** Names in any case, with numbers by their value, so that s2 comes before s10. */
  public static final Comparator<String> NATURAL_ORDER =
      (one, other) -> {
        int order = padded(one).compareTo(padded(other));
        return order != 0 ? order : one.compareTo(other);
      };

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  private Folders() {}

  /**
   * The files whose names fit a pattern, in any case, in natural order. Subfolders are left out,
   * and so are the files that systems hide and those that only accompany an image.
   */
  public static List<File> files(File folder, String pattern) {
    List<File> files = new ArrayList<>();
    collect(folder, pattern, 0, files);
    return required(files, folder, pattern);
  }

  /**
   * The same without the tables, notes and reports that lie among the images. If {@code deep}, the
   * folder's own files are followed by those of each subfolder at any depth.
   */
  public static List<File> images(File folder, String pattern, boolean deep) {
    List<File> files = new ArrayList<>();
    collect(folder, pattern, deep ? MAX_DEPTH : 0, files);
    files.removeIf(file -> NO_IMAGE.matcher(file.getName()).find());
    return required(files, folder, pattern);
  }

  /** Returns a file's full path without . and .., also if the locale cannot spell its name. */
  public static File absolute(File file) {
    return new File(file.getAbsoluteFile().toURI().normalize().getSchemeSpecificPart());
  }

  /** The same for a study of heights, which takes the tables if there is no other image. */
  public static List<File> heights(File folder, String pattern) {
    List<File> files = new ArrayList<>();
    collect(folder, pattern, MAX_DEPTH, files);
    Predicate<File> other = file -> NO_IMAGE.matcher(file.getName()).find();
    files.removeIf(
        files.stream().allMatch(other)
            ? file -> !file.getName().matches("(?i).*[.](csv|tsv|txt)")
            : other);
    return required(files, folder, pattern);
  }

  /** Returns a name in which each number starts with its count of digits. */
  private static String padded(String name) {
    StringBuffer text = new StringBuffer();
    Matcher number = DIGITS.matcher(name.toLowerCase(Locale.ROOT));
    while (number.find()) {
      number.appendReplacement(text, "0" + (char) ('a' + number.group(1).length()) + "$1");
    }
    return number.appendTail(text).toString();
  }

  private static void collect(File folder, String pattern, int depth, List<File> files) {
    File[] entries = folder.listFiles();
    if (entries == null) {
      throw Refusal.of(
          "folder %s %s.", folder, folder.exists() ? "is not a readable folder" : "does not exist");
    }
    Arrays.sort(entries, Comparator.comparing(File::getName, NATURAL_ORDER));
    List<File> subfolders = new ArrayList<>();
    for (File file : entries) {
      String name = file.getName().toLowerCase(Locale.ROOT);
      if (name.startsWith(".") || name.matches("thumbs\\.db|desktop\\.ini|dicomdir|__macosx")) {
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

  /**
   * Drops a file such as a.tfw or a.tif.aux.xml if a.tif is there, and data beside their header.
   */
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
          String header = name.replaceFirst("[.]img$", ".hdr").replaceFirst("[.]ids$", ".ics");
          return Stream.of(image, header)
              .anyMatch(other -> !other.equals(name) && images.contains(other));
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
