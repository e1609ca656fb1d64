package fractallab.imagej;

import fractallab.command.Analysis;
import fractallab.command.Catalog;
import fractallab.command.Generator;
import fractallab.command.LabCommand;
import fractallab.command.ToneMap;
import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import fractallab.render.Picture;
import fractallab.render.Raster;
import fractallab.report.AnalysisPreview;
import fractallab.run.Setting;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/**
 * The dialog's live picture. Files are read and the picture is drawn on a thread of its own, and
 * each request cancels the one before, so the dialog never waits.
 */
final class Preview {
  private static final int SIDE = 340;

  final JLabel view = new JLabel("", SwingConstants.CENTER);
  final InputView input;
  private final Catalog entry;
  private final Form form;
  private final Consumer<String> warn;
  private final Consumer<String> complain;
  private final AtomicInteger latest = new AtomicInteger();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "fractal-lab-preview");
            thread.setDaemon(true);
            return thread;
          });

  /** The two consumers take a warning and a refusal, on the event thread. */
  Preview(Catalog entry, Form form, Consumer<String> warn, Consumer<String> complain) {
    this.warn = warn;
    this.entry = entry;
    this.form = form;
    this.complain = complain;
    view.setName("preview");
    view.setOpaque(true);
    view.setBackground(Color.DARK_GRAY);
    view.setPreferredSize(new Dimension(SIDE, SIDE));
    input = new InputView(view, form);
  }

  void request(Map<String, String> values) {
    int mine = latest.incrementAndGet();
    worker.execute(() -> draw(values, () -> latest.get() != mine));
  }

  /** Drops what is being drawn, and greys the picture to show that it is out of date. */
  void cancel() {
    latest.incrementAndGet();
    view.setEnabled(false);
    input.clear();
  }

  void close() {
    latest.incrementAndGet();
    worker.shutdown();
  }

  private void draw(Map<String, String> values, BooleanSupplier outdated) {
    try {
      LabCommand command = entry.create();
      command.settings().apply(values);
      ImageJHost host = ImageJHost.forPreview(outdated);
      Map<String, List<String>> suggestions = new HashMap<>();
      for (Setting setting : command.settings()) {
        suggestions.put(setting.key(), command.suggestionsIn(host, setting.key()));
      }
      publish(outdated, () -> form.suggest(suggestions));
      if (command instanceof Generator) {
        Generator generator = (Generator) command;
        Picture picture = generator.preview(host, SIDE);
        Raster drawn = Overlays.flatten(picture);
        publish(
            outdated,
            () -> {
              show(drawn);
              form.hint(generator::workedOut);
              generator.previewWarnings().stream().findFirst().ifPresent(warn);
            });
      } else if (command instanceof ToneMap) {
        Map<String, String> workedOut = new HashMap<>();
        Raster drawn = reduced(((ToneMap) command).preview(host, workedOut::put));
        publish(
            outdated,
            () -> {
              show(drawn);
              form.hint(key -> workedOut.getOrDefault(key, ""));
            });
      } else if (command instanceof Analysis) {
        AnalysisPreview preview = ((Analysis) command).preview(host, SIDE);
        publish(
            outdated,
            () -> {
              show(preview.picture());
              input.show(preview);
              if (!preview.warning().isEmpty()) {
                warn.accept(preview.warning());
              }
            });
      }
    } catch (Cancelled e) {
      // A newer request has taken over.
    } catch (RuntimeException | OutOfMemoryError e) {
      Faults.report(e);
      publish(outdated, () -> complain.accept(Refusal.explain(e)));
    }
  }

  /** Returns a picture as displayed, averaged down if it is larger than the preview. */
  private static Raster reduced(Picture picture) {
    int width = picture.view().width();
    int height = picture.view().height();
    double shrink = Math.min(1, (double) SIDE / Math.max(width, height));
    ImageProcessor small =
        new ColorProcessor(width, height, picture.displayed())
            .resize((int) Math.max(1, shrink * width), (int) Math.max(1, shrink * height), true);
    return new Raster(small.getWidth(), (int[]) small.getPixels());
  }

  private void show(Raster drawn) {
    view.setIcon(new ImageIcon(Overlays.toImage(drawn)));
    view.setEnabled(true);
  }

  private static void publish(BooleanSupplier outdated, Runnable change) {
    SwingUtilities.invokeLater(
        () -> {
          if (!outdated.getAsBoolean()) {
            change.run();
          }
        });
  }
}
