package fractallab.cli;

import fractallab.command.Analysis;
import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.core.Refusal;
import fractallab.core.Table;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Runs one of the catalog's commands from a command line. */
final class ShellCommand {
  private final Catalog entry;

  ShellCommand(Catalog entry) {
    this.entry = entry;
  }

  int run(String[] arguments, PrintWriter out, PrintWriter err) {
    Preloader.parser();
    LabCommand command = entry.create();
    Preloader.imageClasses(command, arguments);
    ParseResult parsed = new Flags(entry, command).parse(arguments);
    if (parsed.isUsageHelpRequested()) {
      Flags.printHelp(entry, command, out);
      return 0;
    }
    UsageError.guard(() -> configure(command, parsed));
    List<File> images = images(command, parsed);
    if (!parsed.hasMatchedOption("--macro")) {
      System.setProperty("java.awt.headless", "true");
      return execute(command, parsed, images, out, err);
    }
    List<String> line = new ArrayList<>(Arrays.asList(arguments));
    line.add(0, entry.name());
    return HostCommands.insideImageJ(line, err, () -> execute(command, parsed, images, out, err));
  }

  private int execute(
      LabCommand command, ParseResult parsed, List<File> images, PrintWriter out, PrintWriter err) {
    List<String> names = parsed.matchedOptionValue(Flags.OUTPUT, new ArrayList<>());
    String details = parsed.matchedOptionValue(Flags.DETAILS, "");
    String part = parsed.matchedOptionValue(Flags.PART, "");
    boolean resume = parsed.hasMatchedOption(Flags.RESUME);
    try (ProgressBar bar = new ProgressBar(entry.name(), err)) {
      boolean inPieces = resume || !part.isEmpty() || names.stream().anyMatch(LongJob::isNumbered);
      // The run that concludes a job may want a report, whatever its parts were told.
      boolean wantsReport =
          inPieces || names.stream().anyMatch(name -> name.matches("(?is).*\\.html"));
      ShellHost host = new ShellHost(images, Outputs.holdValues(names), wantsReport, bar);
      Table rows;
      String shortfall;
      if (inPieces) {
        LongJob job = new LongJob(command, host, names, details, part, resume);
        rows = job.run(bar::warn);
        shortfall = job.shortfall();
      } else {
        Outcome outcome =
            command.execute(host, new Outputs(command, host, names, details)::contents);
        outcome.warnings().forEach(bar::warn);
        rows = outcome.summary();
        shortfall = outcome.shortfall();
      }
      bar.clear();
      out.print(rows.toCsv());
      if (!shortfall.isEmpty()) {
        throw new Refusal(shortfall);
      }
      return 0;
    } finally {
      out.flush();
    }
  }

  private static LabCommand configure(LabCommand command, ParseResult parsed) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : command.settings()) {
      OptionSpec option = parsed.matchedOption("--" + setting.key());
      if (option != null) {
        Object value = option.getValue();
        values.put(setting.key(), String.valueOf(value));
      }
    }
    command.settings().apply(values);
    return command;
  }

  private List<File> images(LabCommand command, ParseResult parsed) {
    List<File> images = new ArrayList<>();
    if (!parsed.matchedPositionals().isEmpty()) {
      PositionalParamSpec names = parsed.matchedPositionals().get(0);
      names.stringValues().forEach(name -> images.add(new File(name)));
    }
    boolean hasFolder = parsed.hasMatchedOption("--folder");
    if (command instanceof Analysis
        && !hasFolder
        && images.size() == 1
        && images.get(0).isDirectory()) {
      command.settings().apply(Collections.singletonMap("folder", images.remove(0).getPath()));
      hasFolder = true;
    }
    if (command.readsImages() && !(command instanceof Analysis) && images.size() != 1) {
      throw new UsageError(entry.name() + " takes one image file.");
    } else if (command.readsImages() && images.isEmpty() && !hasFolder) {
      throw new UsageError(entry.name() + " needs at least one image file.");
    }
    return images;
  }
}
