package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.ifs.Affine3;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.draw.StartShape;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes a system in the plane as an entry of a Fractint library. */
final class IfsWriter {
  /** What Fractint shows. It does not fit the view to the attractor. */
  private static final Bounds WINDOW = new Bounds(-8, 8, -1, 11);

  private static final int FRACTINT_MAPS = 63;
  private static final int FRACTINT_NAME = 18;
  private static final int DECIMALS = 15;

  private IfsWriter() {}

  /**
   * The entry's text. An attractor that lies outside Fractint's window, as one traced in a photo's
   * pixels does, is scaled and shifted into it.
   */
  static String fractint(Ifs system, String name, Job job) {
    if (system.size() > FRACTINT_MAPS) {
      job.warn("The saved system has %d maps; Fractint reads %d.", system.size(), FRACTINT_MAPS);
    }
    String safe = name.replaceAll("[^A-Za-z0-9_-]", "_").replaceFirst("(?i)^(comment|)$", "ifs");
    StringBuilder text =
        new StringBuilder(safe.substring(0, Math.min(FRACTINT_NAME, safe.length())));
    text.append(" { ; a b c d e f p\n");
    Bounds bounds = Extent.of(system, job).bounds();
    Ifs written = system;
    if (WINDOW.union(bounds).width() > WINDOW.width()
        || WINDOW.union(bounds).height() > WINDOW.height()) {
      Affine2 fit = StartShape.into(bounds, WINDOW.grown(-0.5));
      written = system.moved(Affine3.scaling(fit.a, fit.e, fit.f, 0));
      text.append("  ; To fit Fractint's window, the picture was scaled by ").append(plain(fit.a));
      text.append("\n  ; and then shifted by ").append(plain(fit.e)).append(' ');
      text.append(plain(fit.f)).append('\n');
    }
    for (int i = 0; i < written.size(); i++) {
      text.append(' ');
      for (double coefficient : written.map(i).toRow(2)) {
        text.append(' ').append(plain(coefficient));
      }
      text.append(' ').append(plain(written.probability(i))).append('\n');
    }
    return text.append("  }\n").toString();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
