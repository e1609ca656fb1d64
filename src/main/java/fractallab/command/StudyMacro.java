package fractallab.command;

import fractallab.analysis.BatchImage;
import fractallab.analysis.StudyImage;
import fractallab.run.Setting;
import fractallab.text.MacroOptions;
import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the macro that repeats a study, with the range that was chosen for it. */
final class StudyMacro {
  /** These change no number, and a report that is there must not be overwritten unasked. */
  private static final List<String> LEFT_OUT =
      Arrays.asList("report", "threads", "mask", "plot", "table");

  private StudyMacro() {}

  static String of(FractalStudy study, List<BatchImage> inputs, List<StudyImage> found) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : study.settings()) {
      boolean idle =
          setting.kind() == Setting.Kind.FLAG && setting.text().equals(setting.defaultText());
      if (!idle
          && !setting.text().isEmpty()
          && study.applies(setting.key())
          && !LEFT_OUT.contains(setting.key())) {
        Object value = setting.value();
        values.put(
            setting.key(),
            value instanceof File ? ((File) value).getAbsolutePath() : setting.text());
      }
    }
    found.stream()
        .flatMap(image -> image.samples.stream())
        .findFirst()
        .ifPresent(
            sample -> {
              values.put("minsize", sample.result.range.minsize());
              values.put("maxsize", sample.result.range.maxsize());
            });
    StringBuilder macro = new StringBuilder();
    if (study.folder() == null && inputs.stream().allMatch(StudyMacro::isOneFile)) {
      macro.append("// Start with no other image open.\n");
      for (BatchImage input : inputs) {
        if (input.file != null) {
          macro
              .append("open(")
              .append(MacroOptions.literal(input.file.getAbsolutePath()))
              .append(");\n");
        }
      }
      values.put("images", "all");
    } else if (study.folder() == null) {
      macro.append("// Open the same images first, with any thresholds and ROIs that they had.\n");
    }
    return macro
        + "run(\"Fractal Study\", "
        + MacroOptions.literal(MacroOptions.format(values) + " plot table")
        + ");\n";
  }

  /** ImageJ's open() gives neither a series of a file nor a set of files. */
  private static boolean isOneFile(BatchImage image) {
    return image.file != null
        && image.files().size() == 1
        && image.name.equals(image.file.getName());
  }
}
