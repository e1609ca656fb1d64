package fractallab.imagej;

import static fractallab.Swing.onUi;
import static fractallab.Swing.part;
import static fractallab.imagej.Dialogs.PATIENCE_MILLISECONDS;
import static fractallab.imagej.Dialogs.await;
import static fractallab.imagej.Dialogs.open;
import static fractallab.imagej.Dialogs.press;
import static fractallab.imagej.Dialogs.showing;
import static fractallab.imagej.Dialogs.text;
import static fractallab.imagej.Dialogs.type;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Legibility;
import fractallab.command.Analysis;
import fractallab.command.Catalog;
import fractallab.command.Generator;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;

/** Works the dialogs of a real ImageJ. {@link DialogIT} starts it on a virtual screen. */
final class DialogDriver {

  private static Recorder recorder;

  private DialogDriver() {}

  public static void main(String[] arguments) {
    try {
      new ImageJ(null, ImageJ.NO_SHOW);
      recorder = new Recorder();
      Recorder.record = true;
      typedTextIsCheckedRecordedAndRemembered();
      cancelAndEscapeStopAMacro();
      for (Catalog entry : Catalog.all()) {
        fitsPreviewsAndReplays(entry);
      }
      AnalysisDialogSteps.theSliderSetsWhatIsCountedAndAPlotIsNeverTheInput();
      System.out.println("done=yes");
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void typedTextIsCheckedRecordedAndRemembered() throws Exception {
    JDialog dialog = open("Chaos Game");
    type(dialog, "points", "lots");
    press(dialog, "OK");
    assertTrue(dialog.isShowing(), "bad input keeps the dialog open");
    assertTrue(text(dialog, "message").startsWith("“Points” must be"));
    type(dialog, "points", "1e5");
    type(
        dialog,
        "maps",
        "# [unbalanced, 'quoted' \"é\" \\\n.5 0 0 .5 0 0\n.5 0 0 .5 .5 0\n.5 0 0 .5 0 .5");
    type(dialog, "xmin", "-0.12345678901234567");
    type(dialog, "title", "[a] b=c");
    assertEquals(" ", onUi(() -> ((JComboBox<?>) part(dialog, "preset")).getSelectedItem()));
    assertEquals("[a] b=c", acceptAndReplay(dialog));

    JDialog again = open("Chaos Game");
    assertEquals("1e5", text(again, "points"));
    press(again, "Defaults");
    assertFalse(text(again, "maps").contains("unbalanced"));
    press(again, "Cancel");
    IJ.runMacro("run('Chaos Game', 'width=32');");
    assertEquals("fern", WindowManager.getCurrentImage().getTitle(), "macros remember nothing");
    closeImages();
  }

  private static void cancelAndEscapeStopAMacro() throws Exception {
    Thread macro = startMacro("run('Chaos Game'); print('went on');");
    press(await(() -> showing("Chaos Game")), "Cancel");
    macro.join(PATIENCE_MILLISECONDS);
    Thread endless = startMacro("run('Chaos Game', 'points=1e14'); print('went on');");
    await(
        () -> {
          IJ.setKeyDown(KeyEvent.VK_ESCAPE);
          return endless.isAlive() ? null : endless;
        });
    assertNull(IJ.getLog());
    assertEquals(0, WindowManager.getImageCount());
  }

  private static void fitsPreviewsAndReplays(Catalog entry) throws Exception {
    boolean draws = entry.create() instanceof Generator;
    if (!draws) {
      IJ.run("Chaos Game", "width=64 points=1e4");
    }
    JDialog dialog = open(entry.label());
    if (draws) {
      press(dialog, "Defaults");
      type(dialog, "width", "64");
      await(() -> ((JLabel) part(dialog, "preview")).getIcon());
      assertEquals(List.of(), onUi(() -> Legibility.faults(dialog)), entry.label());
      acceptAndReplay(dialog);
    } else {
      if (entry.create() instanceof Analysis) {
        await(() -> ((JLabel) part(dialog, "preview")).getIcon());
      }
      assertEquals(List.of(), onUi(() -> Legibility.faults(dialog)), entry.label());
      press(dialog, "Cancel");
      closeImages();
    }
  }

  /** Presses OK, replays what was recorded, compares the two images, and gives their title. */
  private static String acceptAndReplay(JDialog dialog) throws Exception {
    int before = recorder.getText().length();
    press(dialog, "OK");
    String call = "run(\"" + dialog.getTitle() + "\", ";
    String recorded =
        await(
            () ->
                recorder
                    .getText()
                    .substring(before)
                    .lines()
                    .filter(line -> line.startsWith(call))
                    .findFirst()
                    .orElse(null));
    ImagePlus first = WindowManager.getImage(await(WindowManager::getIDList)[0]);
    await(() -> Recorder.getCommand() == null ? first : null);
    IJ.runMacro(recorded);
    ImagePlus second = WindowManager.getImage(WindowManager.getIDList()[1]);
    assertEquals(first.getInfoProperty(), second.getInfoProperty(), recorded);
    assertArrayEquals(
        first.getStack().getImageArray(), second.getStack().getImageArray(), recorded);
    assertFalse(recorder.getText().contains("run(\"" + dialog.getTitle() + "\");"));
    String title = second.getTitle();
    closeImages();
    return title;
  }

  private static void closeImages() {
    for (int id : WindowManager.getIDList()) {
      WindowManager.getImage(id).close();
    }
  }

  private static Thread startMacro(String code) {
    Thread thread = new Thread(() -> IJ.runMacro(code), "Macro$");
    thread.start();
    return thread;
  }
}
