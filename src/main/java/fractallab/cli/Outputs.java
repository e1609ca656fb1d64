package fractallab.cli;

import fractallab.command.LabCommand;
import fractallab.command.Outcome;
import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.SafeFiles;
import fractallab.core.Table;
import fractallab.imagej.ImageFiles;
import fractallab.render.Chart;
import fractallab.render.Raster;
import fractallab.render.Stack;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The files that a command line asks for. They are checked before the work and written after. */
final class Outputs {
  private static final List<String> FORMATS = Arrays.asList("tif", "tiff", "png", "tga", "csv");

  private final List<File> files = new ArrayList<>();
  private final String details;
  private final int threads;

  /** {@code details} names the file for the second table, or is empty. */
  Outputs(LabCommand command, Consumer<File> check, List<String> names, String details) {
    this.details = details;
    threads = command.threads();

    List<String> formats = new ArrayList<>(FORMATS);
    formats.addAll(command.exportFormats());
    for (String name : names) {
      File file = new File(name);
      if (!formats.contains(extension(file))) {
        throw new UsageError(
            "output " + name + " must end in ." + String.join(", .", formats) + ".");
      }
      check.accept(file);
      files.add(file);
    }
    if (!details.isEmpty()) {
      check.accept(new File(details));
    }
  }

  /** The check of each output of a command that reads these images. */
  static Consumer<File> check(LabCommand command, List<File> images) {
    List<File> read = command.settings().files();
    read.addAll(images);
    return SafeFiles.checkAgainst(read);
  }

  static String help(LabCommand command) {
    List<String> others = command.exportFormats();
    return "A file to write; may be repeated. .tif holds the values, calibration and recipe; .png"
        + " and .tga the picture or plot as displayed; .csv the summary. With #### in the name, each"
        + " frame or row is a file of its own, and only one is held at a time."
        + (others.isEmpty() ? "" : " Also ." + String.join(", .", others) + ".");
  }

  List<File> files() {
    return new ArrayList<>(files);
  }

  /** Whether any of these outputs holds an image's values, and not just its colours or rows. */
  static boolean holdValues(List<String> names) {
    return names.stream().anyMatch(name -> extension(new File(name)).startsWith("tif"));
  }

  /** The files that an outcome fills: all, or only those for rows if nothing else came of it. */
  List<File> filesFor(Outcome outcome) {
    List<File> filled = files();
    filled.removeIf(file -> hasOnlyRows(outcome) && !extension(file).equals("csv"));
    return filled;
  }

  /** What goes into each file, or a refusal if the outcome has nothing for one. */
  Map<File, Content> contents(Outcome outcome) {
    Map<File, Content> contents = new LinkedHashMap<>();
    filesFor(outcome).forEach(file -> contents.put(file, content(outcome, file)));
    if (!details.isEmpty()) {
      Table table = outcome.details();
      if (table == null) {
        throw new Refusal("details cannot be written: this run has no second table.");
      }
      contents.put(new File(details), Content.of(table.toCsv()));
    }
    return contents;
  }

  private static boolean hasOnlyRows(Outcome outcome) {
    Chart chart = outcome.chart();
    return outcome.lacksImage()
        || (!outcome.shortfall().isEmpty() && chart != null && chart.series().isEmpty());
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
      return encode(ImageFiles.displayed(stack), format);
    } else if (format.matches("png|tga") && chart != null && !chart.series().isEmpty()) {
      return encode(ImageFiles.displayed(chart), format);
    }
    throw Refusal.of("Cannot write %s: this run gives nothing in that format.", file);
  }

  private Content encode(Raster raster, String format) {
    return format.equals("png")
        ? out -> raster.writePng(out, Job.silent(threads))
        : raster::writeTga;
  }

  private static String extension(File file) {
    String name = file.getName();
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
