package fractallab.imagej;

import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import fractallab.run.Outcome;
import fractallab.text.MacroOptions;
import ij.IJ;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Every menu entry, in Fiji and in plain ImageJ. It runs on the macro's own thread, so the new
 * image is the active one and an error stops the macro. With any options, even a blank, it opens no
 * dialog and takes fixed defaults for the rest.
 */
public final class Bridge implements PlugIn {
  /** For ImageJ. */
  public Bridge() {}

  /** Runs the command with this shell name. */
  @Override
  public void run(String name) {
    Catalog entry = Catalog.named(name);
    String options = Macro.getOptions();
    boolean inMacro = Thread.currentThread().getName().endsWith("Macro$") || options != null;
    boolean record = !inMacro || Recorder.getCommand() != null;
    Recorder.disableCommandRecording();
    run(
        entry,
        () ->
            options != null
                ? MacroOptions.parse(options, Bridge::macroVariable)
                : GraphicsEnvironment.isHeadless()
                    ? Collections.emptyMap()
                    : SettingsDialog.ask(entry),
        inMacro,
        record);
  }

  /** Runs a command with the values that {@code source} gives, which are none after Cancel. */
  static void run(
      Catalog entry,
      Supplier<@Nullable Map<String, String>> source,
      boolean inMacro,
      boolean record) {
    try {
      Map<String, String> values = source.get();
      if (values == null) {
        stopMacro(inMacro);
        return;
      }
      LabCommand command = entry.create();
      command.settings().apply(values);
      execute(entry, command, record && Recorder.record);
      if (!inMacro) {
        FirstView.brighten(entry, WindowManager.getCurrentImage());
      }
    } catch (Cancelled e) {
      IJ.showStatus(entry.label() + " was cancelled.");
      stopMacro(inMacro);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      IJ.showStatus("");
      Faults.report(e);
      // ImageJ would swallow an exception and let the macro go on.
      String sentence = Refusal.explain(e);
      IJ.error(
          entry.label(),
          inMacro ? sentence : wrapped(Wording.sentence(sentence, entry.create().settings())));
    }
  }

  private static void execute(Catalog entry, LabCommand command, boolean record) {
    IJ.resetEscape();
    IJ.showStatus(entry.label() + "... (Esc stops it)");
    long start = System.nanoTime();
    try {
      ImageJHost host = ImageJHost.forRun();
      Outcome outcome = command.execute(host);
      if (record && !outcome.lacksImage()) {
        Recording.showAndRecord(entry.label(), command, outcome, host);
      } else {
        Display.show(entry.label(), outcome, outcome.title(), host.image());
      }
      if (outcome.lacksImage()) {
        // A macro must not go on with some other image.
        throw new Refusal(outcome.shortfall());
      }
    } finally {
      IJ.showProgress(1.0);
    }
    IJ.showStatus(entry.label() + ": " + IJ.d2s((System.nanoTime() - start) / 1e9, 2) + " s");
  }

  /** ImageJ's error box makes itself as wide as the longest line, even beyond the screen. */
  private static String wrapped(String sentence) {
    return sentence.replaceAll("(.{80,}?) ", "$1\n");
  }

  private static String macroVariable(String name) {
    Interpreter macro = Interpreter.getInstance();
    String text = macro == null ? null : macro.getStringVariable(name);
    double number = macro == null ? Double.NaN : macro.getVariable2(name);
    if (text == null && Double.isNaN(number)) {
      throw Refusal.of("The macro has no variable %s.", name);
    }
    return text != null ? text : Double.toString(number).replaceFirst("\\.0$", "");
  }

  /** Macro.abort alone lets the macro go on; this ends it without an error dialog. */
  private static void stopMacro(boolean inMacro) {
    Interpreter macro = Interpreter.getInstance();
    if (inMacro && macro != null) {
      macro.setIgnoreErrors(true);
      macro.abort("Cancelled.");
    }
  }
}
