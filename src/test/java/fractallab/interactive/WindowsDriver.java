package fractallab.interactive;

import static fractallab.Swing.onUi;
import static fractallab.interactive.Desktop.await;
import static fractallab.interactive.Desktop.until;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Legibility;
import fractallab.Swing;
import fractallab.geometry.Affine2;
import fractallab.imagej.Workbench;
import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import java.awt.Menu;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;

/** Works the three windows with real mouse events. {@link WindowsIT} starts it. */
final class WindowsDriver {
  private static Desktop desktop;

  private WindowsDriver() {}

  public static void main(String[] arguments) throws Exception {
    desktop = new Desktop();
    try {
      theMenuIsShortAndOpensTheWindows();
      explorerFollowsTheMouse();
      aGasketIsDraggedTogether();
      aFitOpensInTheEditorWhichFitsAgain();
      theGameIsPlayedStepByStep();
      new DialogsByHand(desktop).tryAll();
      System.out.println("done=yes");
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
    }
    desktop.leave();
  }

  private static void theMenuIsShortAndOpensTheWindows() throws Exception {
    Menu plugins = Menus.getImageJMenu("Plugins>Fractals");
    List<String> rows =
        IntStream.range(0, plugins.getItemCount())
            .mapToObj(i -> plugins.getItem(i).getLabel())
            .toList();
    assertTrue(rows.size() <= 12, rows.toString());
    assertTrue(rows.containsAll(List.of("Chaos Game", "Box-Counting Analysis")), rows.toString());
    for (String label : List.of("Fractal Explorer", "IFS Editor", "Chaos Game Step by Step")) {
      IJ.doCommand(label);
      Window window = Desktop.window(label);
      assertTrue(new Rectangle(1366, 768).contains(window.getBounds()), label + window.getBounds());
      assertEquals(List.of(), onUi(() -> Legibility.faults(window)), label);
      close(window);
    }
    assertEquals("", desktop.recorder.getText().trim(), "opening a window is not recorded");
    IJ.run("Source of Generate and Measure");
    ij.plugin.frame.Editor source =
        (ij.plugin.frame.Editor) Desktop.window("1_Generate_and_Measure.ijm");
    assertTrue(source.getText().contains("run(\"Chaos Game\""));
    onUi(
        () -> {
          source.close();
          return null;
        });
  }

  private static void explorerFollowsTheMouse() throws Exception {
    ExplorerWindow explorer = onUi(() -> new ExplorerWindow(Scene.mandelbrot(), ""));
    Window window = Desktop.window("Fractal Explorer");
    PaintedPanel canvas = explorer.canvas;
    // The home view is 3.2 wide about -0.75, so a pixel is 0.004.
    desktop.moveTo(canvas, new Point2D.Double(337, 299));
    until("c = -1 is connected", () -> explorer.julia.verdict().equals("connected"));
    desktop.moveTo(canvas, new Point2D.Double(712, 175));
    until("c = 0.5 + 0.5i is dust", () -> explorer.julia.verdict().equals("dust"));

    desktop.moveTo(canvas, new Point2D.Double(401, 271));
    desktop.wheel(-12);
    Framing zoomed = onUi(() -> explorer.state.place().view);
    assertEquals(3.2 / 64, zoomed.span.doubleValue(), 1e-5);
    assertEquals(-0.744, zoomed.pointAt(401.5, 271.5).re.doubleValue(), 1e-7);
    assertEquals(0.114, zoomed.pointAt(401.5, 271.5).im.doubleValue(), 1e-7);
    desktop.drag(canvas, new Point2D.Double(401, 271), new Point2D.Double(301, 331));
    until("the picture is finished", () -> !explorer.state.isBusy());
    Pass shown = onUi(explorer.state::latest);

    ImagePlus made = makeAndReplay(window, "Make Image", "Mandelbrot Set");
    assertEquals(-0.744, made.getCalibration().getX(301.5), 1e-6);
    assertEquals(0.114, made.getCalibration().getY(331.5, made.getHeight()), 1e-6);
    assertEquals(shown.recipe.value("iterations"), made.getProp("Iterations").replace(".0", ""));

    desktop.click(window, "Back");
    assertSame(zoomed, onUi(() -> explorer.state.place().view));
    desktop.click(window, "Home");
    assertEquals("3.2", onUi(() -> explorer.state.place().view.span.toString()));
    close(window);
  }

  private static void aGasketIsDraggedTogether() throws Exception {
    EditorWindow editor = onUi(() -> new EditorWindow(EditorWindow.preset("fern")));
    Window window = Desktop.window("IFS Editor");
    int before = desktop.clicks();
    desktop.click(window, "New");
    desktop.click(window, "Add");
    desktop.click(window, "Add");
    drag(editor, 0.1, 0.9, 0.35, 0.9);
    assertEquals(
        "0.5 0 0 0.5 0 0|0.5 0 0 0.5 0.5 0|0.5 0 0 0.5 0.25 0.5", onUi(() -> coefficients(editor)));
    until(
        "the dimension follows", () -> editor.attractor.dimension().startsWith("Dimension 1.585"));
    ImagePlus made = makeAndReplay(window, "Send to Chaos Game", "Chaos Game");
    assertEquals(Math.log(3) / Math.log(2), made.getNumericProp("Theory"), 1e-4);
    assertEquals(5, desktop.clicks() - before, "with the menu entry, six actions");

    // The top right corner goes halfway to the opposite one, which stays at (0.25, 0.5).
    drag(editor, 0.75, 1, 0.5, 0.75);
    assertTrue(onUi(() -> coefficients(editor)).endsWith("|0.25 0 0 0.25 0.25 0.5"));
    desktop.click(window, "Undo");
    assertTrue(onUi(() -> coefficients(editor)).endsWith("|0.5 0 0 0.5 0.25 0.5"));

    desktop.closeActiveWindow();
    desktop.click(question(), "Cancel");
    until("the editor stays", () -> Desktop.isInFront(window));
    Thread quit = new Thread(new Executer("Quit"));
    quit.start();
    desktop.click(question(), "Cancel");
    quit.join();
    until("ImageJ and the editor stay", () -> Desktop.isInFront(window));
    desktop.closeActiveWindow();
    desktop.click(question(), "Save...");
    Path file = Path.of(System.getProperty("user.home"), "gasket.ifs");
    choose("Save", file);
    awaitClosed(window);

    EditorWindow again = onUi(() -> new EditorWindow(Design.blank()));
    desktop.click(Desktop.window("IFS Editor"), "Open...");
    choose("Open", file);
    until("the gasket is back", () -> coefficients(again).equals(coefficients(editor)));
    desktop.click(Desktop.window("IFS Editor"), "Mirror");
    desktop.closeActiveWindow();
    desktop.click(question(), "Don't Save");
    awaitClosed(again.window.frame);
  }

  private static void aFitOpensInTheEditorWhichFitsAgain() throws Exception {
    IJ.run("Chaos Game", "preset=sierpinski width=300 points=3e5 result=mask");
    IJ.run("Fit IFS to Image", " ");
    Design found = Design.drawnIn(Workbench.subjectOf(WindowManager.getImage(2)));
    assertEquals(3, found.size());
    Design moved = found.withMap(0, Affine2.similitude(0.45, 5, 0.04, 0.02));
    EditorWindow editor = onUi(() -> new EditorWindow(moved));
    Window window = Desktop.window("IFS Editor");
    onUi(
        () -> {
          JComboBox<?> images = (JComboBox<?>) Swing.part(window, "underlay");
          images.firePopupMenuWillBecomeVisible();
          images.setSelectedIndex(1);
          return null;
        });
    desktop.click(window, "Fit to Image");
    until("the map is back", () -> Math.abs(editor.draft.design().map(0).a - 0.5) < 0.005);
    assertEquals(0, onUi(() -> editor.draft.design().map(0).e), 0.005);
    desktop.click(window, "Scales and angles");
    assertEquals(List.of(), onUi(() -> Legibility.faults(window)));
    desktop.click(window, "Undo");
    close(window);
    WindowManager.getImage(2).close();
    WindowManager.getImage(1).close();
    until("the images are closed", () -> WindowManager.getImageCount() == 0);
  }

  private static void theGameIsPlayedStepByStep() throws Exception {
    SlowGameWindow slow = onUi(() -> new SlowGameWindow(null, ""));
    Window window = Desktop.window("Chaos Game Step by Step");
    desktop.click(slow.canvas, new Point2D.Double(400, 300));
    desktop.click(window, "Step");
    desktop.click(window, "Step");
    assertEquals(2, onUi(() -> slow.game().steps()));
    assertEquals(onUi(() -> slow.view().x(400)), onUi(() -> slow.game().x(0)));
    onUi(
        () -> {
          ((JSlider) Swing.part(window, "speed")).setValue(25);
          return null;
        });
    desktop.click(window, "Play");
    until("it plays", () -> slow.game().steps() > 100);
    desktop.click(window, "Pause");
    int steps = onUi(() -> slow.game().steps());
    ImagePlus made = makeAndReplay(window, "Make Image", "Chaos Game");
    assertEquals(steps, made.getNumericProp("Points"));
    desktop.click(window, "Play");
    close(window);
  }

  private static String coefficients(EditorWindow editor) {
    Design design = editor.draft.design();
    return IntStream.range(0, design.size())
        .mapToObj(i -> Design.text(design.map(i).coefficients()))
        .collect(Collectors.joining("|"));
  }

  /** Drags between two points of the plane. */
  private static void drag(EditorWindow editor, double x, double y, double toX, double toY)
      throws Exception {
    Affine2 toPixels = onUi(() -> editor.canvas.view().toPixels());
    desktop.drag(
        editor.canvas.surface,
        ScreenGraphics.apply(toPixels, x, y),
        ScreenGraphics.apply(toPixels, toX, toY));
  }

  private static void choose(String title, Path file) throws Exception {
    Window dialog = Desktop.window(title);
    JFileChooser chooser =
        (JFileChooser)
            Swing.parts(dialog).filter(JFileChooser.class::isInstance).findFirst().orElseThrow();
    SwingUtilities.invokeAndWait(() -> chooser.setSelectedFile(file.toFile()));
    desktop.click(dialog, title);
  }

  private static Window question() throws Exception {
    return await(
        "a question",
        () ->
            Arrays.stream(Window.getWindows())
                .filter(
                    window -> window instanceof JDialog && window.isShowing() && window.isActive())
                .findFirst()
                .orElse(null));
  }

  /** Presses a button, and checks that one line was recorded and that it draws the same image. */
  private static ImagePlus makeAndReplay(Window window, String button, String command)
      throws Exception {
    int before = desktop.recorder.getText().length();
    desktop.click(window, button);
    Callable<List<String>> runs =
        () ->
            desktop
                .recorder
                .getText()
                .substring(before)
                .lines()
                .filter(line -> line.startsWith("run("))
                .toList();
    until(
        "an image and its line",
        () -> WindowManager.getImageCount() == 1 && !runs.call().isEmpty());
    until("the image is shown", () -> !isRunning("fractal-lab-image"));
    List<String> lines = onUi(runs);
    assertEquals(1, lines.size(), lines.toString());
    assertTrue(lines.get(0).startsWith("run(\"" + command + "\", "), lines.get(0));
    ImagePlus made = WindowManager.getImage(1);
    assertEquals(made.getNSlices(), made.getZ(), "a stack opens on its last stage");
    IJ.runMacro(lines.get(0));
    ImagePlus replayed = WindowManager.getImage(2);
    assertEquals(made.getInfoProperty(), replayed.getInfoProperty());
    assertArrayEquals(made.getStack().getImageArray(), replayed.getStack().getImageArray());
    ImagePlus kept = made.duplicate();
    kept.setProperties(made.getPropertiesAsArray());
    replayed.close();
    made.close();
    until("the images are closed", () -> WindowManager.getImageCount() == 0);
    until("the window is in front again", () -> Desktop.isInFront(window));
    return kept;
  }

  private static void close(Window window) throws Exception {
    desktop.closeActiveWindow();
    awaitClosed(window);
  }

  private static void awaitClosed(Window window) throws Exception {
    until("the window closes", () -> !window.isDisplayable());
    until("no thread is left", () -> !isRunning("fractal-lab"));
  }

  private static boolean isRunning(String prefix) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith(prefix));
  }
}
