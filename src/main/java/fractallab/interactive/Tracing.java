package fractallab.interactive;

import fractallab.command.FitIfs;
import fractallab.geometry.Affine2;
import fractallab.ifs.fit.IfsFit;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Fits the editor's maps to the underlay, off the event thread. */
final class Tracing {
  private final Worker worker = new Worker(SwingUtilities::invokeLater);
  private final EditHistory draft;
  private final Consumer<String> say;
  private final Consumer<String> complain;

  Tracing(EditHistory draft, Consumer<String> say, Consumer<String> complain) {
    this.draft = draft;
    this.say = say;
    this.complain = complain;
  }

  /** Makes the fit one step for undo. It is dropped if the maps were edited meanwhile. */
  void fit(Underlay underlay) {
    Design start = draft.design();
    say.accept("Fitting...");
    worker.replace(
        request -> {
          IfsFit fit =
              FitIfs.refine(
                  underlay.subject, start.system().maps(), underlay.toPixels(), request.host(0));
          List<Affine2> maps = fit.system(underlay.toPixels()).maps();
          request.publishIfLatest(
              () -> {
                if (draft.design() == start) {
                  Design fitted = start;
                  for (int i = 0; i < maps.size(); i++) {
                    fitted = fitted.withMap(i, maps.get(i));
                  }
                  draft.edit(fitted);
                  report(fit);
                }
              });
        },
        complain);
  }

  void close() {
    worker.close();
  }

  private void report(IfsFit fit) {
    String share = String.format(Locale.ROOT, "%d%%", (int) (100 * fit.match()));
    if (fit.isGood()) {
      say.accept("The attractor matches the image to " + share + ".");
    } else {
      complain.accept(
          "The match is poor, at "
              + share
              + ". Put the frames nearer to their pieces, or let Fit IFS to Image search.");
    }
  }
}
