package fractallab.report;

import fractallab.analysis.StudyObject;
import fractallab.analysis.Trait;
import fractallab.core.Version;
import fractallab.measure.Levelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The sentences of a methods paragraph that say how a study's heights were measured. */
final class SurfaceMethods {
  private SurfaceMethods() {}

  /** Takes the objects that were measured, and the two ends of the range with their unit. */
  static String of(List<StudyObject> found, String shortest, String longest) {
    List<Levelling.Removed> all =
        found.stream()
            .map(object -> Objects.requireNonNull(object.removed))
            .collect(Collectors.toList());
    long profiles = all.stream().filter(removed -> removed.axes == 1).count();
    long corrected =
        found.stream()
            .filter(object -> Math.abs(object.get(Trait.D) - object.get(Trait.SLOPE)) > 0)
            .count();
    return String.format(
        Locale.ROOT,
        "%s %s measured with Fractal Lab %s. The tilt was taken off each, a bow off %d and an offset for each row off %d, and tall grains were left out of %d. The Hurst exponent H was fitted to the variogram of second differences (Gneiting, Ševčíková and Percival, 2012), for lags from %s to %s in all of them, and D is %s. For %d the fit was that of a fractional Brownian model with noise or blur, and for any others a weighted line. RMS is the standard deviation of the levelled heights. ",
        Methods.count(all.size(), profiles == all.size() ? "profile" : "height map"),
        all.size() == 1 ? "was" : "were",
        Version.current(),
        all.stream().filter(removed -> removed.bow).count(),
        all.stream().filter(removed -> removed.rows).count(),
        all.stream().filter(removed -> removed.grains > 0).count(),
        shortest,
        longest,
        profiles == 0
            ? "3 − H"
            : profiles == all.size() ? "2 − H" : "3 − H, or 2 − H for a profile",
        corrected);
  }
}
