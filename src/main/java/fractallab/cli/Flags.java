package fractallab.cli;

import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.run.Setting;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command's flags, derived from its parameters. Values stay text until the settings read them.
 */
final class Flags {
  static final String OUTPUT = "--output";
  static final String DETAILS = "--details";
  static final String PART = "--part";
  static final String RESUME = "--resume";

  private static final int HELP_WIDTH = 100;

  static {
    // All values are text, so picocli need not load its converters for dates and databases.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Its search for Groovy would read the whole index of the jar.
    System.setProperty("picocli.disable.closures", "true");
  }

  private final CommandLine parser;

  Flags(Catalog entry, LabCommand command) {
    this(entry, command, false);
  }

  /** Only the help needs the descriptions, and reading them would slow every start. */
  private Flags(Catalog entry, LabCommand command, boolean described) {
    CommandSpec spec =
        CommandSpec.create().name("fractals " + entry.name()).interpolateVariables(false);
    spec.usageMessage()
        .description(described ? command.description().replace("%", "%%") : "", "")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(26);
    // Rules and axioms may start with @ or -.
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    if (command.readsImages()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("IMAGE")
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity("0..*")
              .description("Image files in any format that ImageJ reads.")
              .build());
    }
    for (Setting setting : command.settings()) {
      boolean flag = setting.kind() == Setting.Kind.FLAG;
      spec.addOption(
          OptionSpec.builder("--" + setting.key())
              .type(flag ? boolean.class : String.class)
              .arity(flag ? "0..1" : "1")
              .fallbackValue(flag ? "true" : "")
              .paramLabel(
                  flag
                      ? "BOOL"
                      : setting.kind().name().toUpperCase(Locale.ROOT).replace("NEW_", ""))
              .description(described ? setting.help() : "")
              .build());
    }
    spec.addOption(
        OptionSpec.builder(OUTPUT)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("FILE")
            .description(Outputs.help(command))
            .build());
    spec.addOption(
        OptionSpec.builder(DETAILS)
            .type(String.class)
            .paramLabel("FILE")
            .description("Writes the command's second table, where it has one, as CSV.")
            .build());
    spec.addOption(
        OptionSpec.builder(PART)
            .type(String.class)
            .paramLabel("I/N")
            .description("Runs every Nth frame, row or image, starting with the Ith.")
            .build());
    spec.addOption(
        OptionSpec.builder(RESUME)
            .type(boolean.class)
            .description("Keeps the numbered files that a run with the same settings finished.")
            .build());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    parser = new CommandLine(spec);
  }

  /** Runs a small parser once, so that the real one finds picocli's classes loaded. */
  static void loadParser() {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.addOption(OptionSpec.builder(PART).type(String.class).build());
    new CommandLine(spec).parseArgs(PART, "1/1");
  }

  ParseResult parse(String[] arguments) {
    try {
      return parser.parseArgs(arguments);
    } catch (CommandLine.UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0).split("=", -1)[0];
      List<String> names = new ArrayList<>(parser.getCommandSpec().optionsMap().keySet());
      throw new UsageError(
          word.startsWith("-")
              ? "There is no option " + Refusal.quote(word) + "; " + Names.hint(word, names)
              : "Unexpected " + Refusal.quote(word) + "; values are given as --key value.");
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(e.getMessage() + ".");
    }
  }

  static void printHelp(Catalog entry, LabCommand command, PrintWriter out) {
    new Flags(entry, command, true).parser.usage(out, CommandLine.Help.Ansi.OFF);
  }
}
