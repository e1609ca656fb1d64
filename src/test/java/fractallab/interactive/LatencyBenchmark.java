package fractallab.interactive;

import static fractallab.Swing.onUi;
import static fractallab.interactive.Desktop.until;

import fractallab.Lab;
import fractallab.run.Outcome;
import java.awt.Toolkit;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/**
 * Times the windows from a real mouse event to the frame on the screen, at 800 × 600. The Explorer
 * first shows the old picture rescaled; the new frame holds a picture computed for it. Each input
 * comes while the one before is still being refined. There is no warm-up.
 */
final class LatencyBenchmark {
  private static final int INPUTS = 200;
  private static final int GAP_MILLISECONDS = 15;

  private static Desktop desktop;
  private static volatile Runnable afterPaint = () -> {};

  private LatencyBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    desktop = new Desktop();
    RepaintManager.setCurrentManager(
        new RepaintManager() {
          @Override
          public void paintDirtyRegions() {
            super.paintDirtyRegions();
            Toolkit.getDefaultToolkit().sync();
            afterPaint.run();
          }
        });
    try {
      dragFern();
      zoom("zooming, spans 3 to 1e-4", "-0.7436438870", "0.1318259042", "3.2", INPUTS);
      zoom("zooming near 1e-100", "0", "1", "1e-100", INPUTS / 5);
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
    }
    desktop.leave();
  }

  private static void dragFern() throws Exception {
    EditorWindow editor = onUi(() -> new EditorWindow(EditorWindow.preset("fern")));
    Desktop.window("IFS Editor");
    until("the first picture", () -> editor.attractor.shown() != null);
    PaintedPanel canvas = editor.canvas.surface;
    desktop.moveTo(canvas, onUi(() -> Handle.MOVE.position(editor.canvas.onScreen(1))));
    java.awt.Point at = java.awt.MouseInfo.getPointerInfo().getLocation();
    desktop.press();
    time(
        "dragging the fern",
        canvas,
        INPUTS,
        i -> desktop.robot.mouseMove(at.x + 10 + 2 * Math.abs(i % 40 - 20), at.y + i % 2 * 6),
        editor.draft::design,
        () -> editor.attractor.shown().design);
    desktop.release();
    SwingUtilities.invokeAndWait(editor.window.frame::dispose);
  }

  /** Turns the wheel 30 notches in and as many out, again and again. */
  private static void zoom(String name, String re, String im, String span, int inputs)
      throws Exception {
    Outcome start =
        Lab.run("mandelbrot", "re=" + re, "im=" + im, "span=" + span, "width=80", "result=picture");
    Scene scene =
        Scene.of(
            fractallab.imagej.TestImages.subject(fractallab.imagej.TestImages.reopened(start)));
    ExplorerWindow explorer = onUi(() -> new ExplorerWindow(scene, ""));
    Desktop.window("Fractal Explorer");
    // Pixel centres lie half a pixel off the middle, so the view is moved to match.
    SwingUtilities.invokeAndWait(() -> explorer.state.pan(0.5, 0.5));
    desktop.moveTo(explorer.canvas, new Point2D.Double(400, 300));
    until("the first picture", () -> !explorer.state.isBusy());
    time(
        name,
        explorer.canvas,
        inputs,
        i -> desktop.robot.mouseWheel(i / 30 % 2 == 0 ? -1 : 1),
        explorer.state::place,
        () -> explorer.state.latest().place);
    long before = System.nanoTime();
    desktop.wheel(-1);
    until("the last picture", () -> !explorer.state.isBusy());
    System.out.printf(
        Locale.ROOT, "  fully refined after %.0f ms%n", (System.nanoTime() - before) / 1e6);
    SwingUtilities.invokeAndWait(explorer.window.frame::dispose);
  }

  /**
   * {@code wanted} gives the window's state, and {@code drawn} the state that its picture is of.
   */
  private static void time(
      String name,
      PaintedPanel canvas,
      int inputs,
      IntConsumer input,
      Supplier<Object> wanted,
      Supplier<Object> drawn)
      throws Exception {
    double[] first = new double[inputs];
    double[] fresh = new double[inputs];
    double processorBefore = processorMilliseconds();
    for (int i = 0; i < inputs; i++) {
      Object old = onUi(wanted::get);
      CompletableFuture<Long> moved = new CompletableFuture<>();
      CompletableFuture<Long> redrawn = new CompletableFuture<>();
      afterPaint =
          () -> {
            if (wanted.get() != old) {
              moved.complete(System.nanoTime());
              if (drawn.get() == wanted.get()) {
                redrawn.complete(System.nanoTime());
              }
            }
          };
      long start = System.nanoTime();
      input.accept(i);
      first[i] = (moved.get(1, TimeUnit.MINUTES) - start) / 1e6;
      fresh[i] = (redrawn.get(1, TimeUnit.MINUTES) - start) / 1e6;
      Thread.sleep(GAP_MILLISECONDS);
    }
    afterPaint = () -> {};
    long processor = Math.round((processorMilliseconds() - processorBefore) / inputs);
    System.out.printf(
        "%s (%d x %d, %d inputs)%n", name, canvas.getWidth(), canvas.getHeight(), inputs);
    if (name.startsWith("zooming")) {
      System.out.println("  rescaled frame: " + spread(first));
    }
    System.out.printf(
        "  new frame: %s%n  processor time: %d ms an input%n", spread(fresh), processor);
  }

  private static String spread(double[] times) {
    Arrays.sort(times);
    return String.format(
        Locale.ROOT,
        "median %.0f ms, 95th percentile %.0f ms",
        times[times.length / 2],
        times[(int) Math.ceil(0.95 * times.length) - 1]);
  }

  private static double processorMilliseconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
