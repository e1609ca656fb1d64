package fractallab.cli;

import fractallab.command.Analysis;
import fractallab.command.LabCommand;
import fractallab.core.Content;
import fractallab.core.Destinations;
import fractallab.core.Refusal;
import fractallab.core.Table;
import fractallab.imagej.ImageFiles;
import fractallab.render.Chart;
import fractallab.render.Stack;
import fractallab.run.Host;
import fractallab.run.Outcome;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The files that a command line asks for. They are checked before the work and written after. */
final class Outputs {
  private static final List<String> FORMATS = Arrays.asList("tif", "tiff", "png", "tga", "csv");

  private final List<File> files = new ArrayList<>();
  private final String details;
  private final int threads;
  private final List<String> exportFormats;
  private boolean early;

  /** {@code details} names the file for the second table, or is empty. */
  Outputs(LabCommand command, Host host, List<String> names, String details) {
    this.details = details;
    threads = command.threads();
    exportFormats = command.exportFormats();

    List<String> formats = new ArrayList<>(FORMATS);
    formats.addAll(command.exportFormats());
    for (String name : names) {
      File file = new File(name);
      if (!formats.contains(extension(file))) {
        throw new UsageError(
            "output " + name + " must end in ." + String.join(", .", formats) + ".");
      }

      files.add(file);
    }

    claim(command, host);
  }

  /** A key and an output may name one file only if both mean the same format. */
  private void claim(LabCommand command, Host host) {
    Destinations destinations = command.destinations(host);
    for (File file : files) {
      destinations.claim("output", file);
      // A slip such as "--output in/*.tif" would put a mask or plot in the first image's place.
      if (command instanceof Analysis
          && Destinations.isBinary(file)
          && !extension(file).equals("tga")
          && !host.isOurResult(file)) {
        throw Refusal.of(
            "Cannot write %s: it is an image that no analysis made; delete it, or choose another name.",
            file);
      }
    }
    if (!details.isEmpty()) {
      destinations.claimForText("details", new File(details));
    }
    List<String> savedFormats = new ArrayList<>(exportFormats);
    command.settings().forEach(setting -> savedFormats.remove(setting.key()));
    for (Map.Entry<String, File> saved : command.filesToSave().entrySet()) {
      String key = saved.getKey();
      String format = extension(saved.getValue());
      boolean same = key.equals(format) || (key.equals("save") && savedFormats.contains(format));
      destinations.claim(same ? "output" : key, saved.getValue());
    }
  }

  /** Marks these as a piece's that is not the last, and so lacks what belongs to the whole run. */
  Outputs beforeLastPiece() {
    early = true;
    return this;
  }

  static String help(LabCommand command) {
    List<String> others = command.exportFormats();
    return "A file to write; may be repeated. .tif holds the values, calibration and recipe; .png"
        + " and .tga the picture or plot as displayed; .csv the summary. With #### in the name, each"
        + " frame or row is a file of its own, and only one is held at a time."
        + (others.isEmpty() ? "" : " Also ." + String.join(", .", others) + ".");
  }

  List<File> files() {
    List<File> all = new ArrayList<>(files);
    if (!details.isEmpty()) {
      all.add(new File(details));
    }
    return all;
  }

  /** Whether any of these outputs holds an image's values, and not just its colours or rows. */
  static boolean holdValues(List<String> names) {
    return names.stream().anyMatch(name -> extension(new File(name)).startsWith("tif"));
  }

  /** Whether an outcome fills a file. One that has only rows fills only those for rows. */
  private boolean fills(Outcome outcome, File file) {
    String format = extension(file);
    if (early && exportFormats.contains(format)) {
      return outcome.exports().containsKey(format);
    }
    return !hasOnlyRows(outcome) || format.equals("csv");
  }

  /** What goes into each file, or a refusal if the outcome has nothing for one. */
  Map<File, Content> contents(Outcome outcome) {
    Map<File, Content> contents = new LinkedHashMap<>();
    files.stream()
        .filter(file -> fills(outcome, file))
        .forEach(file -> contents.put(file, content(outcome, file)));
    if (!details.isEmpty()) {
      Table table = outcome.details();
      if (table != null) {
        contents.put(new File(details), Content.of(table.toCsv()));
      } else if (!early) {
        throw new Refusal("details cannot be written: this run has no second table.");
      }
    }
    return contents;
  }

  private static boolean hasOnlyRows(Outcome outcome) {
    Chart chart = outcome.chart();
    return outcome.lacksImage()
        || (!outcome.shortfall().isEmpty()
            && (chart == null ? outcome.stack() == null : chart.series().isEmpty()));
  }

  private Content content(Outcome outcome, File file) {
    String format = extension(file);
    Content export = outcome.exports().get(format);
    Stack stack = outcome.stack();
    Chart chart = outcome.chart();
    if (export != null) {
      return export;
    } else if (format.equals("csv")) {
      return Content.of(outcome.summary().toCsv());
    } else if (format.startsWith("tif") && stack != null) {
      return ImageFiles.tiff(outcome, stack);
    } else if (format.matches("png|tga") && stack != null) {
      return format.equals("png")
          ? ImageFiles.png(outcome, stack, threads)
          : ImageFiles.displayed(stack)::writeTga;
    } else if (format.matches("png|tga") && chart != null && !chart.series().isEmpty()) {
      return format.equals("png")
          ? ImageFiles.png(chart, threads)
          : ImageFiles.displayed(chart)::writeTga;
    }
    throw Refusal.of("Cannot write %s: this run gives nothing in that format.", file);
  }

  private static String extension(File file) {
    String name = file.getName();
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
