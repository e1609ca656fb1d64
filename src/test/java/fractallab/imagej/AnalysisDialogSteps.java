package fractallab.imagej;

import static fractallab.Swing.part;
import static fractallab.imagej.Dialogs.await;
import static fractallab.imagej.Dialogs.open;
import static fractallab.imagej.Dialogs.press;
import static fractallab.imagej.Dialogs.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.util.Locale;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** What {@link DialogDriver} asks of the dialog of an analysis. */
final class AnalysisDialogSteps {
  private AnalysisDialogSteps() {}

  static void theSliderSetsWhatIsCountedAndAPlotIsNeverTheInput() throws Exception {
    ImagePlus ramp = IJ.createImage("<html>ramp", "8-bit ramp", 256, 256, 1);
    ramp.show();
    Prefs.set("fractallab.box-count.folder", "remembered by an older release");
    JDialog dialog = open("Box-Counting Analysis");
    label(dialog, "input", "Input: <html>ramp");
    assertEquals("", text(dialog, "folder"));
    JCheckBox dark = (JCheckBox) part(dialog, "dark side");
    label(dialog, "rule", "Counted, in red: ");
    for (int i = 0; i < 2; i++) {
      SwingUtilities.invokeAndWait(dark::doClick);
      label(dialog, "rule", "Counted, in red: Otsu: " + (dark.isSelected() ? "<" : ">"));
      assertEquals("", text(dialog, "lower") + text(dialog, "upper"));
    }
    SwingUtilities.invokeAndWait(() -> ((JSlider) part(dialog, "threshold slider")).setValue(800));
    label(dialog, "rule", "Counted, in red: given: >= 204");
    String result = label(dialog, "result", "D = ");
    press(dialog, "OK");
    ImagePlus plot = await(() -> WindowManager.getImage("Box-Counting Plot"));
    ResultsTable rows = ResultsTable.getResultsTable();
    assertEquals(52 * 256, rows.getValue("Pixels", rows.size() - 1));
    assertTrue(
        result.startsWith(
            String.format(Locale.ROOT, "D = %.3f", rows.getValue("D", rows.size() - 1))),
        result);

    IJ.selectWindow(plot.getID());
    JDialog study = open("Fractal Study");
    label(study, "input", "Input: <html>ramp");
    press(study, "Cancel");
    IJ.runMacro("selectImage(" + plot.getID() + "); run('Surface Dimension', ' ');");
    assertEquals("<html>ramp", rows.getLabel(rows.size() - 1));

    ramp.close();
    IJ.selectWindow(plot.getID());
    JDialog alone = open("Box-Counting Analysis");
    await(
        () -> ((JTextArea) part(alone, "message")).getText().contains("is the plot") ? true : null);
    press(alone, "Cancel");
    plot.close();
  }

  private static String label(JDialog dialog, String name, String start) throws Exception {
    return await(
        () -> {
          Object label = part(dialog, name);
          String text =
              label instanceof JTextArea lines ? lines.getText() : ((JLabel) label).getText();
          return text.startsWith(start) ? text : null;
        });
  }
}
