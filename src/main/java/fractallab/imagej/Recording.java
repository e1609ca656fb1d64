package fractallab.imagej;

import fractallab.command.LabCommand;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import fractallab.text.MacroOptions;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.StreamSupport;

/**
 * Writes a run into ImageJ's Recorder, so that all of the Recorder's text replays in a fresh
 * ImageJ. ImageJ's own quoting does not survive a replay.
 */
final class Recording {
  private static final String ACTIVE = "imp = IJ.getImage();\n";

  /**
   * The Recorder's Create button puts {@link #ACTIVE} at the top of any script that uses imp and
   * does not name one of ImageJ's ways to make an image. That would fail where no image is open.
   */
  private static final String OWN_IMAGE = " imp is a fresh image, as after IJ.createImage\n";

  /** The image that our latest line left in the variable imp. */
  private static volatile int imageInScript;

  private Recording() {}

  /**
   * Records a run and shows its outcome. ImageJ records a selectImage whenever a window gets the
   * focus, so the line must come first, and the title must be one that no other image has.
   */
  static void showAndRecord(String label, LabCommand command, Outcome outcome, ImageJHost host) {
    ImagePlus input = host.image();
    boolean draws = outcome.stack() != null;
    String title = outcome.title();
    if (draws && WindowManager.getImage(title) != null && hasKey(command, "title")) {
      title = WindowManager.makeUniqueName(title);
      command.settings().apply(Collections.singletonMap("title", title));
    }
    Language language = Language.current();
    String text = Recorder.getInstance() == null ? "" : Recorder.getInstance().getText();
    boolean takesImp = language != Language.MACRO && host.usedImage();
    // While it has a command's name, the Recorder writes no selectImage. ImageJ does not quote
    // those.
    Recorder.setCommand(label);
    try {
      if (takesImp && input != null) {
        Recorder.recordString(toImp(input, text, language));
      } else if (draws && language != Language.MACRO && holdsImageOfImageJ(text)) {
        Recorder.recordString("imp.show();\n");
      }
      Recorder.recordString(line(label, command, language, takesImp));
      ImagePlus opened = Display.show(label, outcome, title, input);
      if (opened != null && draws && language != Language.MACRO) {
        Recorder.recordString(
            (text.contains(OWN_IMAGE) ? "" : language.comment + OWN_IMAGE) + ACTIVE);
        imageInScript = opened.getID();
      }
      if (opened != null && opened.getWindow() != null && !EventQueue.isDispatchThread()) {
        opened.waitTillActivated();
      }
    } finally {
      // With no name left, saving writes nothing and only lets go of the image.
      Recorder.disableCommandRecording();
      Recorder.saveCommand();
    }
  }

  /** Returns the lines that make imp the image that was read, if it is not that already. */
  private static String toImp(ImagePlus input, String text, Language language) {
    if (holdsImageOfImageJ(text) || (text.contains(ACTIVE) && imageInScript == input.getID())) {
      return "";
    }
    imageInScript = input.getID();
    return text.contains(ACTIVE)
        ? "IJ.selectWindow(" + language.literal(input.getTitle()) + ");\n" + ACTIVE
        : ACTIVE;
  }

  /** Whether imp was last set by one of ImageJ's own lines, which do not show their image. */
  private static boolean holdsImageOfImageJ(String text) {
    int last = ("\n" + text).lastIndexOf("\nimp = ");
    return last >= 0 && !text.startsWith(ACTIVE, last);
  }

  private static boolean hasKey(LabCommand command, String key) {
    return StreamSupport.stream(command.settings().spliterator(), false)
        .anyMatch(setting -> setting.key().equals(key));
  }

  /** Returns a call that repeats this run; with {@code onImp}, on a script's image imp. */
  static String line(String label, LabCommand command, Language language, boolean onImp) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : command.settings()) {
      String text = setting.text();
      boolean idle =
          setting.kind() == Setting.Kind.FLAG
              || setting.key().equals("threads")
              || !command.applies(setting.key());
      if (!text.isEmpty() && !(idle && text.equals(setting.defaultText()))) {
        values.put(setting.key(), text);
      }
    }
    return (language == Language.MACRO ? "run(" : onImp ? "IJ.run(imp, " : "IJ.run(")
        + language.literal(label)
        + ", "
        + language.literal(MacroOptions.format(values))
        + ");\n";
  }
}
