package fractallab.interactive;

import static fractallab.Swing.onUi;
import static fractallab.Swing.part;
import static fractallab.Swing.parts;
import static fractallab.interactive.Desktop.await;
import static fractallab.interactive.Desktop.until;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.Menus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.awt.Component;
import java.awt.Menu;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.geom.Point2D;
import java.io.File;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * Takes the steps of the tutorials, and prints the figures that each page must state. It knows none
 * of the product's classes, which ImageJ loads from its own folders.
 */
final class TutorialDriver {
  private static Desktop desktop;
  private static File pictures;

  private TutorialDriver() {}

  public static void main(String[] arguments) throws Exception {
    desktop = new Desktop();
    pictures = new File(arguments[0]);
    try {
      measureOneCell();
      compareTheGroups();
      playTheGame();
      buildAndMeasureAGasket();
      System.out.println("done=yes");
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
      System.out.println(IJ.getLog());
    }
    desktop.leave();
  }

  private static void measureOneCell() throws Exception {
    IJ.openImage("cells/control/c0.tif").show();
    Window dialog = choose("Box-Counting Analysis");
    reads(dialog, "Otsu");
    shoot(dialog, "threshold");
    tick(dialog, "skeleton");
    accept(dialog);
    shoot(Desktop.window("Box-Counting Plot"), "plot");
    ResultsTable rows = ResultsTable.getResultsTable();
    states("measuring", "`D` is %.2f", rows.getValue("D", 0));
    states(
        "measuring",
        "from %.2f to %.2f",
        rows.getValue("LocalMin", 0),
        rows.getValue("LocalMax", 0));
    states("measuring", "%s", rows.getStringValue("Scaling", 0));
    IJ.runMacro("close('*'); run('Clear Results');");
  }

  private static void compareTheGroups() throws Exception {
    Window dialog = choose("Fractal Study");
    type(dialog, "folder", "cells");
    type(dialog, "report", "report.html");
    SwingUtilities.invokeAndWait(
        () -> ((JComboBox<?>) part(dialog, "objects")).setSelectedIndex(1));
    tick(dialog, "skeleton");
    reads(dialog, "the first of 8 images");
    shoot(dialog, "study");
    accept(dialog);
    Desktop.window("Study Plot");
    states("measuring", "cell reads %.2f", ResultsTable.getResultsTable().getValue("D", 0));
    ResultsTable groups = ResultsTable.getResultsTable("Groups");
    for (int row = 0; row < 2; row++) {
      states(
          "measuring",
          "%.2f (%.2f to %.2f)",
          groups.getValue("Mean", row),
          groups.getValue("CILow", row),
          groups.getValue("CIHigh", row));
    }
    IJ.runMacro("close('*'); run('Clear Results');");
  }

  private static void playTheGame() throws Exception {
    Window game = choose("Chaos Game Step by Step");
    for (int step = 0; step < 3; step++) {
      desktop.click(game, "Step");
    }
    shoot(game, "steps");
    desktop.closeActiveWindow();
    until("the game is closed", () -> !game.isDisplayable());
  }

  private static void buildAndMeasureAGasket() throws Exception {
    Window editor = choose("IFS Editor");
    desktop.click(editor, "New");
    desktop.click(editor, "Add");
    desktop.click(editor, "Add");
    Component canvas = part(editor, "canvas");
    double side = Math.min(canvas.getWidth(), canvas.getHeight());
    Point2D from =
        new Point2D.Double(
            canvas.getWidth() / 2.0 - 0.3 * side, canvas.getHeight() / 2.0 - 0.3 * side);
    desktop.drag(canvas, from, new Point2D.Double(from.getX() + 0.212 * side, from.getY()));
    reads(editor, "Dimension 1.585");
    shoot(editor, "editor");
    desktop.click(editor, "Send to Chaos Game");
    await("the image", WindowManager::getCurrentImage).waitTillActivated();
    Window dialog = choose("Box-Counting Analysis");
    desktop.click(dialog, "Defaults");
    reads(dialog, "D = 1.5");
    accept(dialog);
    shoot(Desktop.window("Box-Counting Plot"), "gasket");
    states("ifs", "`D` is %.2f", ResultsTable.getResultsTable().getValue("D", 0));
  }

  /** Chooses an entry that stands directly under Plugins › Fractals. */
  private static Window choose(String label) throws Exception {
    Menu menu = Menus.getImageJMenu("Plugins>Fractals");
    assertTrue(
        IntStream.range(0, menu.getItemCount())
            .anyMatch(i -> menu.getItem(i).getLabel().equals(label)),
        label);
    IJ.doCommand(label);
    return Desktop.window(label);
  }

  /** Presses OK and waits for the run, whose thread ImageJ names after the command. */
  private static void accept(Window dialog) throws Exception {
    String label = ((JDialog) dialog).getTitle();
    desktop.click(dialog, "OK");
    until(
        label + " has ended",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals(label)));
  }

  private static Component reveal(Window dialog, String key) throws Exception {
    return onUi(
        () -> {
          Component field = part(dialog, key);
          JTabbedPane tabs =
              (JTabbedPane) SwingUtilities.getAncestorOfClass(JTabbedPane.class, field);
          IntStream.range(0, tabs.getTabCount())
              .filter(i -> SwingUtilities.isDescendingFrom(field, tabs.getComponentAt(i)))
              .forEach(tabs::setSelectedIndex);
          dialog.validate();
          return field;
        });
  }

  private static void type(Window dialog, String key, String text) throws Exception {
    JTextComponent field = (JTextComponent) reveal(dialog, key);
    SwingUtilities.invokeAndWait(() -> field.setText(text));
  }

  private static void tick(Window dialog, String key) throws Exception {
    desktop.click(reveal(dialog, key), new Point(10, 10));
  }

  private static void reads(Window window, String words) throws Exception {
    until(
        "the words " + words,
        () ->
            parts(window)
                .map(
                    part ->
                        part instanceof JLabel label
                            ? label.getText()
                            : part instanceof JTextComponent note ? note.getText() : null)
                .anyMatch(text -> text != null && text.contains(words)));
  }

  private static void states(String page, String pattern, Object... values) {
    System.out.println("tutorial-" + page + "=" + String.format(Locale.ROOT, pattern, values));
  }

  /** Only the picture depends on this pause, in which the window finishes drawing. */
  private static void shoot(Window window, String name) throws Exception {
    SwingUtilities.invokeAndWait(() -> window.setLocation(30, 30));
    Thread.sleep(700);
    until("the window is in front", () -> Desktop.isInFront(window));
    Rectangle bounds = onUi(window::getBounds);
    ImageIO.write(
        desktop.robot.createScreenCapture(bounds),
        "png",
        new File(pictures, "tutorial-" + name + ".png"));
  }
}
