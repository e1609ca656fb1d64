package fractallab.analysis;

import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.image.Folders;
import fractallab.text.Source;
import fractallab.text.Spreadsheet;
import java.io.File;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A table that gives files their groups and subjects, in the columns File, Group and Subject. */
final class SampleSheet {
  /** One row. A cell of a column that the sheet lacks is empty. */
  static final class Line {
    final int number;
    final String file;
    final String group;
    final String subject;

    /** Whether it has been matched to an image. */
    boolean used;

    /** Takes the first spelling of each name, so that Control and control are one group. */
    private Line(
        int number, List<String> cells, List<String> headings, Map<String, String> spellings) {
      this.number = number;
      file = cell(cells, headings.indexOf("file"));
      group = spelt("group ", cell(cells, headings.indexOf("group")), spellings);
      subject = spelt("subject ", cell(cells, headings.indexOf("subject")), spellings);
    }

    private static String spelt(String column, String name, Map<String, String> spellings) {
      return spellings.computeIfAbsent(column + plain(name), any -> name);
    }

    private static String cell(List<String> cells, int column) {
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
  }

  final List<Line> lines = new ArrayList<>();
  private final Source source;
  private List<String> headings = Collections.emptyList();

  SampleSheet(File file) {
    if (file.getName().matches("(?is).*[.](xls[xm]?|ods|numbers)")) {
      throw Refusal.of(
          "sheet %s is a workbook; save it as CSV or as text with tabs.", file.getName());
    }
    source = Source.read(file);
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<Integer, List<String>> row : Spreadsheet.rows(source).entrySet()) {
      if (headings.contains("file")) {
        lines.add(new Line(row.getKey(), row.getValue(), headings, spellings));
      } else {
        headings = row.getValue().stream().map(SampleSheet::plain).collect(Collectors.toList());
      }
    }
    // A row of units or notes fills only other columns.
    lines.removeIf(line -> (line.file + line.group + line.subject).isEmpty());
    if (lines.isEmpty() || !(headings.contains("group") || headings.contains("subject"))) {
      throw source.refuse(
          "a sheet needs a row with the headings File, Group and Subject, and below it a row for each file.");
    }
  }

  /** An empty cell under a merged one would silently make another group or subject. */
  private void requireFilled(Line line) {
    String empty =
        line.file.isEmpty()
            ? "File"
            : line.group.isEmpty() && headings.contains("group")
                ? "Group"
                : line.subject.isEmpty() && headings.contains("subject") ? "Subject" : "";
    if (!empty.isEmpty()) {
      throw source.refuse(line.number, "its %s is empty; fill in every row.", empty);
    }
  }

  String name() {
    return source.name();
  }

  /**
   * Returns the line of each image that has one. A line names an image's file or folder, with as
   * much of its path as tells it from the others.
   *
   * @param paths the path of each image within the study
   */
  Map<BatchImage, Line> match(Map<BatchImage, String> paths) {
    Map<String, List<BatchImage>> exact = new HashMap<>();
    Map<String, List<BatchImage>> ending = new HashMap<>();
    paths.forEach(
        (image, path) -> {
          exact.computeIfAbsent(plain(path), any -> new ArrayList<>()).add(image);
          names(image)
              .forEach(name -> ending.computeIfAbsent(name, any -> new ArrayList<>()).add(image));
        });
    Map<BatchImage, Line> matched = new HashMap<>();
    for (Line line : lines) {
      String name = plain(line.file).replaceAll("^(\\./|/)+|/+$", "");
      List<BatchImage> named =
          exact.getOrDefault(name, ending.getOrDefault(name, Collections.emptyList()));
      if (named.stream().map(image -> image.file == null ? image : image.file).distinct().count()
          > 1) {
        throw source.refuse(
            line.number,
            "%s may mean %s; give its path within the folder.",
            Refusal.quote(line.file),
            Names.some(named.stream().map(paths::get).collect(Collectors.toList())));
      }
      line.used = !named.isEmpty();
      if (line.used || line.file.isEmpty()) {
        requireFilled(line);
      }
      for (BatchImage image : named) {
        Line earlier = matched.put(image, line);
        if (earlier != null
            && !(earlier.group.equals(line.group) && earlier.subject.equals(line.subject))) {
          throw source.refuse(
              line.number,
              "%s has another group or subject in line %d.",
              image.name,
              earlier.number);
        }
      }
    }
    return matched;
  }

  /** Returns every ending of the paths of an image's files, with and without the extension. */
  private static Set<String> names(BatchImage image) {
    List<String> paths = new ArrayList<>();
    File origin = image.origin();
    File own = origin == null ? null : Folders.absolute(origin);
    paths.add(own == null ? image.name : own.getParent() + "/" + image.name);
    paths.add(own == null ? image.name : own.toString());
    image.files().forEach(file -> paths.add(Folders.absolute(file).getPath()));
    Set<String> names = new HashSet<>();
    for (String given : paths) {
      String path = plain(given);
      for (int slash = path.length(); slash >= 0; ) {
        slash = path.lastIndexOf('/', slash - 1);
        String end = path.substring(slash + 1);
        names.add(end);
        names.add(end.replaceFirst("([.]ome)?[.]\\w{1,5}([.]gz)?$", ""));
      }
    }
    return names;
  }

  /** Returns a name as it is compared: in one case, with one kind of slash, dash and accent. */
  static String plain(String name) {
    String tidy = new Source("", name).text().trim().replace('\\', '/');
    return Normalizer.normalize(tidy, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
