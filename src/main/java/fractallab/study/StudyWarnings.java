package fractallab.study;

import fractallab.core.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The warnings of a study as a whole: each kind once, with the objects or images that it concerns.
 */
public final class StudyWarnings {
  private static final int NAMES_SHOWN = 5;

  private StudyWarnings() {}

  /** Returns the sentences, those on calibration first. */
  public static List<String> of(List<Row> rows) {
    List<String> sentences = new ArrayList<>();
    addCalibrations(rows, sentences);
    Map<String, List<Row>> kinds = new LinkedHashMap<>();
    for (Row row : rows) {
      if (!row.text("Warning").isEmpty()) {
        String kind =
            row.text("Warning")
                .replace(row.text("Label"), "")
                .replaceAll("[0-9]+([.e][-0-9]+)*", "");
        kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(row);
      }
    }
    for (List<Row> alike : kinds.values()) {
      String warning = alike.get(0).text("Warning");
      if (alike.size() > 1 && warning.startsWith(Morphometry.TOO_SMALL)) {
        warning =
            Morphometry.TOO_SMALL
                + ", so they have no D and are not in their group's mean of it. A smaller \"Largest box\" (maxsize) takes them in.";
      }
      sentences.add(
          some(alike.stream().map(StudyWarnings::name).collect(Collectors.toList()))
              + ": "
              + warning);
    }
    return sentences;
  }

  /** Returns an object's image, plane and number in a few words. */
  static String name(Row row) {
    StringBuilder name = new StringBuilder(row.text("Label"));
    for (String column : Arrays.asList("Channel", "Slice", "Frame", "ROI", "Object")) {
      if (!row.text(column).isEmpty() && !(column.equals("Object") && !row.text("ROI").isEmpty())) {
        name.append(' ')
            .append(column.equals("Object") ? "#" : column + " ")
            .append(row.text(column));
      }
    }
    return name.toString();
  }

  private static void addCalibrations(List<Row> rows, List<String> sentences) {
    Map<String, List<Row>> kinds = Groups.by(rows, row -> row.text(HiddenColumns.CALIBRATION));
    kinds.remove("");
    if (kinds.size() < 2) {
      return;
    }
    List<String> parts = new ArrayList<>();
    kinds.forEach(
        (size, own) ->
            parts.add(
                size
                    + " ("
                    + some(
                        own.stream()
                            .map(row -> row.text("Label"))
                            .distinct()
                            .collect(Collectors.toList()))
                    + ")"));
    boolean inPixels =
        rows.stream().anyMatch(row -> row.text(HiddenColumns.MAXSIZE).matches("[-+.e0-9]+"));
    sentences.add(
        "The images have different calibrations: "
            + some(parts)
            + (inPixels
                ? ". They were fitted over one range in pixels, which may be different lengths in each; calibrate all of them, and give any sizes with a unit."
                : ". They were fitted over the same lengths, but thin structures still read differently at another resolution."));
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }
}
