package fractallab.interactive;

import fractallab.core.Refusal;
import fractallab.imagej.Workbench;
import fractallab.recipe.Recipe;
import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/**
 * A window of ours among ImageJ's: it is listed in the Window menu, and asked before ImageJ quits.
 */
final class ToolWindow {
  /** The open windows' questions. */
  private static final List<BooleanSupplier> BEFORE_QUITTING = new CopyOnWriteArrayList<>();

  static {
    // ImageJ locks its listeners while one waits for the event thread, so that thread must never
    // add or remove one later.
    Executer.addCommandListener(command -> "Quit".equals(command) && !mayQuit() ? null : command);
  }

  final JFrame frame;

  ToolWindow(String title) {
    frame = new JFrame(title);
  }

  /**
   * Shows the window.
   *
   * @param mayClose asks the user if closing would lose work
   * @param closed stops the window's threads and timers, however the window was closed
   */
  void open(JComponent content, BooleanSupplier mayClose, Runnable closed) {
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            if (mayClose.getAsBoolean()) {
              frame.dispose();
            }
          }

          @Override
          public void windowClosed(WindowEvent event) {
            closed.run();
            BEFORE_QUITTING.remove(mayClose);
            WindowManager.removeWindow(frame);
          }
        });
    frame.setContentPane(content);
    frame.pack();
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    GUI.centerOnImageJScreen(frame);
    BEFORE_QUITTING.add(mayClose);
    WindowManager.addWindow(frame);
    frame.setVisible(true);
  }

  /** Returns the button that opens the manual's section on this window. */
  JButton helpButton() {
    String title = frame.getTitle();
    return Widgets.button("Help", "Explains this window", () -> Workbench.showHelp(frame, title));
  }

  /**
   * Runs the command of a recipe as its menu entry would, so that the Recorder gets a line that
   * draws the same image. A recipe that needs more than its keys goes whole to Regenerate Fractal.
   */
  static void makeImage(Supplier<Recipe> source) {
    Runnable making =
        () -> {
          try {
            int[] before = WindowManager.getIDList();
            Recipe recipe = source.get();
            if (recipe.isPlain()) {
              Workbench.run(recipe.command(), recipe.values());
            } else {
              Workbench.run("regenerate", Collections.singletonMap("recipe", recipe.toText()));
            }
            ImagePlus made = WindowManager.getCurrentImage();
            if (made != null
                && (before == null || Arrays.stream(before).noneMatch(id -> id == made.getID()))) {
              // The last stage is what the window shows.
              made.setZ(made.getNSlices());
            }
          } catch (Refusal refusal) {
            IJ.error("Make Image", Refusal.explain(refusal));
          }
        };
    new Thread(making, "fractal-lab-image").start();
  }

  private static boolean mayQuit() {
    BooleanSupplier question =
        () -> BEFORE_QUITTING.stream().allMatch(BooleanSupplier::getAsBoolean);
    return SwingUtilities.isEventDispatchThread()
        ? question.getAsBoolean()
        : CompletableFuture.supplyAsync(question::getAsBoolean, SwingUtilities::invokeLater).join();
  }
}
