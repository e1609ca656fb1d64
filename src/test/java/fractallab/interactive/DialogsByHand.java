package fractallab.interactive;

import static fractallab.Swing.onUi;
import static fractallab.Swing.part;
import static fractallab.interactive.Desktop.await;
import static fractallab.interactive.Desktop.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Swing;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.geom.Point2D;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The dialogs that follow the user's hand: presets to edit, sliders, points and dragged ROIs. */
final class DialogsByHand {
  private final Desktop desktop;

  DialogsByHand(Desktop desktop) {
    this.desktop = desktop;
  }

  void tryAll() throws Exception {
    aPresetIsEditedAndOpensUnshrunk();
    aVolumeKeepsItsOwnWidth();
    juliaFollowsThePointThatOkWillUse();
    aCollageFollowsADraggedRoi();
    toneMapPreviewsAsItsSliderMoves();
  }

  private void aPresetIsEditedAndOpensUnshrunk() throws Exception {
    Window dialog = open("L-System");
    until("the preset's rules", () -> text(dialog, "rules").startsWith("F -> FF-[-F+F+F]"));
    assertEquals("tree3", onUi(() -> ((JComboBox<?>) part(dialog, "preset")).getSelectedItem()));
    type(dialog, "rules", onUi(() -> text(dialog, "rules")).replace("order 4", "order 2"));
    ImagePlus tree = accept(dialog);
    assertEquals(64, tree.getNumericProp("Segments"));
    assertEquals(1, tree.getCanvas().getMagnification());
    tree.close();
  }

  private void aVolumeKeepsItsOwnWidth() throws Exception {
    Window dialog = open("L-System");
    press(dialog, "Defaults");
    onUi(
        () -> {
          ((JComboBox<?>) part(dialog, "preset")).setSelectedItem("root");
          ((JCheckBox) part(dialog, "volume")).doClick();
          return null;
        });
    ImagePlus root = accept(dialog);
    assertEquals(256, root.getWidth());
    root.close();
  }

  private void juliaFollowsThePointThatOkWillUse() throws Exception {
    ImagePlus plane = draw("Mandelbrot Set", "re=0 im=0 span=4 width=100 height=100");
    Window dialog = open("Julia Set");
    until("the preset's constant", () -> text(dialog, "cre").equals("-0.8"));
    plane.setRoi(new PointRoi(24, 49));
    until("the point's constant", () -> text(dialog, "cre").equals("-1.02"));
    ImagePlus other = draw("Chaos Game", "width=64 points=100");
    until("the preset's again, as the point is behind", () -> text(dialog, "cre").equals("-0.8"));
    other.close();
    until("the point's again", () -> text(dialog, "cre").equals("-1.02"));
    type(dialog, "cre", "-1");
    type(dialog, "width", "64");
    ImagePlus julia = accept(dialog);
    assertEquals("-1 0.02", julia.getProp("ConstantRe") + " " + julia.getProp("ConstantIm"));
    julia.close();
    plane.close();
  }

  private void aCollageFollowsADraggedRoi() throws Exception {
    ImagePlus photo = IJ.createImage("photo", "8-bit", 300, 300, 1);
    photo.show();
    RoiManager manager = RoiManager.getRoiManager();
    for (int[] box : new int[][] {{0, 200, 200}, {0, 200, 100}, {100, 200, 100}}) {
      int[] xs = {box[0], box[0] + box[2], box[0]};
      int[] ys = {box[1], box[1], box[1] - box[2]};
      manager.addRoi(new PolygonRoi(xs, ys, 3, Roi.POLYGON));
    }
    Window dialog = open("IFS from ROIs");
    Icon before = await("a preview", () -> preview(dialog));
    manager.select(photo, 2);
    onUi(
        () -> {
          photo.getWindow().setLocation(0, 0);
          return null;
        });
    until(
        "the photo is in front",
        () -> Desktop.isInFront(photo.getWindow()) && photo.getWindow().getX() < 50);
    desktop.drag(photo.getCanvas(), new Point2D.Double(130, 170), new Point2D.Double(160, 120));
    until(
        "the manager follows",
        () -> manager.getRoi(2).getBounds().getLocation().equals(new java.awt.Point(130, 50)));
    until("the preview follows", () -> preview(dialog) != before);
    press(dialog, "Cancel");
    assertEquals(new Rectangle(100, 100, 100, 100), manager.getRoi(2).getBounds());
    manager.close();
    photo.close();
  }

  private void toneMapPreviewsAsItsSliderMoves() throws Exception {
    ImagePlus fern = draw("Chaos Game", "width=400 points=1e5");
    Window dialog = open("Tone Map Fractal");
    Icon before = await("a preview", () -> preview(dialog));
    JSlider gamma = (JSlider) part(dialog, "gamma slider");
    // The slider runs from 0.5 to 6, and its knob starts at the image's own 2.2.
    double knob = 7 + (gamma.getWidth() - 14) * (2.2 - 0.5) / 5.5;
    desktop.drag(
        gamma,
        new Point2D.Double(knob, gamma.getHeight() / 2.0),
        new Point2D.Double(gamma.getWidth() - 1, gamma.getHeight() / 2.0));
    assertEquals("6", onUi(() -> text(dialog, "gamma")));
    until("the preview follows", () -> preview(dialog) != before);
    press(dialog, "Cancel");
    fern.close();
  }

  private static ImagePlus draw(String label, String options) throws Exception {
    IJ.run(label, options);
    ImagePlus image = WindowManager.getImage(WindowManager.getImageCount());
    until("the image is in front", () -> Desktop.isInFront(image.getWindow()));
    return image;
  }

  private static Window open(String label) throws Exception {
    IJ.doCommand(label);
    return Desktop.window(label);
  }

  private static ImagePlus accept(Window dialog) throws Exception {
    int before = WindowManager.getImageCount();
    press(dialog, "OK");
    until("a new image", () -> WindowManager.getImageCount() > before);
    ImagePlus image = WindowManager.getImage(before + 1);
    until("its window", () -> image.getWindow() != null && Desktop.isInFront(image.getWindow()));
    return image;
  }

  /** Presses a button that an image's window may be covering. */
  private static void press(Window dialog, String text) throws Exception {
    SwingUtilities.invokeAndWait(
        () ->
            Swing.parts(dialog)
                .filter(part -> part instanceof JButton button && text.equals(button.getText()))
                .forEach(button -> ((JButton) button).doClick(0)));
  }

  private static Icon preview(Window dialog) {
    return ((JLabel) part(dialog, "preview")).getIcon();
  }

  private static String text(Window dialog, String key) {
    return ((JTextComponent) part(dialog, key)).getText();
  }

  private static void type(Window dialog, String key, String text) throws Exception {
    SwingUtilities.invokeAndWait(() -> ((JTextComponent) part(dialog, key)).setText(text));
  }
}
