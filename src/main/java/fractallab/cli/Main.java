package fractallab.cli;

import fractallab.command.Catalog;
import fractallab.core.Refusal;
import fractallab.core.Version;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** The shell's entry. Results go to standard output; warnings and progress to standard error. */
public final class Main {
  static final int FAILED = 1;
  static final int USAGE = 2;

  private Main() {}

  /** Runs a command and exits with 0, 1 (failed) or 2 (usage). */
  public static void main(String[] arguments) {
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    // ImageJ prints its complaints to System.out, where they would spoil the CSV.
    System.setOut(
        arguments.length > 0 && arguments[0].matches("gui|macro") ? System.err : nowhere());
    int status = run(arguments, out, err);
    err.flush();
    System.exit(status);
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      requireDecoded(arguments);
      int status = dispatch(arguments, out, err);
      if (out.checkError()) {
        throw new Refusal(
            "Cannot write to standard output: the disk is full, or the pipe is closed.");
      }
      return status;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      err.println("fractals: " + Refusal.explain(e));
      if (Refusal.isFault(e)) {
        e.printStackTrace(err);
      }
      return e instanceof UsageError ? USAGE : FAILED;
    }
  }

  /** Java replaces bytes that are not text in the locale, and a file's name is then another. */
  private static void requireDecoded(String[] arguments) {
    for (String argument : arguments) {
      if (argument.indexOf('\uFFFD') >= 0) {
        throw Refusal.of(
            "%s is not text in this locale's encoding, %s; set LC_ALL to the locale that it is"
                + " written in, such as C.UTF-8.",
            Refusal.quote(argument), System.getProperty("sun.jnu.encoding", "ASCII"));
      }
    }
  }

  private static int dispatch(String[] arguments, PrintWriter out, PrintWriter err) {
    if (arguments.length == 0) {
      printHelp(err);
      return USAGE;
    }
    String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
    switch (arguments[0]) {
      case "help":
      case "--help":
      case "-h":
        if (rest.length > 0) {
          return dispatch(new String[] {rest[0], "--help"}, out, err);
        }
        printHelp(out);
        return 0;
      case "--version":
        out.println("Fractal Lab " + Catalog.version());
        out.println("Please cite: " + Version.citation());
        return 0;
      case "gui":
      case "macro":
      case "install":
        return HostCommands.run(arguments[0], rest, out);
      default:
        return new ShellCommand(UsageError.guard(() -> Catalog.named(arguments[0])))
            .run(rest, out, err);
    }
  }

  private static void printHelp(PrintWriter out) {
    out.println("Usage: fractals COMMAND [--key value]...");
    out.println("Draws fractals of known dimension, and measures images.");
    out.println();
    for (Catalog entry : Catalog.all()) {
      out.printf(Locale.ROOT, "  %-20s%s%n", entry.name(), entry.label());
    }
    out.println();
    out.println(HostCommands.HELP);
    out.println("`fractals COMMAND --help` lists a command's keys. For example:");
    out.println("  fractals chaos-game --preset sierpinski --measure --output gasket.png");
  }

  private static PrintStream nowhere() {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int ignored) {}
        });
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }
}
