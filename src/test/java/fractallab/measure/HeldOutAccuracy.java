package fractallab.measure;

import fractallab.api.Measure;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the first table of docs/accuracy.md, from the kinds that were kept aside. */
public final class HeldOutAccuracy {
  /** The figures of one group of images. */
  record Figures(
      int images, double line, double error, double held, double margin, double fractal) {
    static Figures of(List<KnownSets.Known> sets) {
      double[] sums = new double[4];
      double[] margins = new double[sets.size()];
      for (int i = 0; i < margins.length; i++) {
        KnownSets.Known set = sets.get(i);
        ImagePlus image = set.image().get();
        BoxCount count = Measure.ofImagePlus(image).threshold(1, 255).boxCount();
        sums[0] +=
            Math.abs(
                Measure.ofImagePlus(image).threshold(1, 255).line().boxCount().dimension()
                    - set.truth());
        sums[1] += Math.abs(count.dimension() - set.truth());
        sums[2] += count.low() <= set.truth() && set.truth() <= count.high() ? 1 : 0;
        sums[3] += count.scaling().startsWith("fractal") ? 1 : 0;
        margins[i] = count.uncertainty();
        if (Boolean.getBoolean("each")) {
          System.err.printf(
              Locale.ROOT,
              "%+.3f ± %.3f %s: %s%n",
              count.dimension() - set.truth(),
              margins[i],
              count.scaling(),
              set.name());
        }
      }
      Arrays.sort(margins);
      int n = margins.length;
      return new Figures(n, sums[0] / n, sums[1] / n, sums[2] / n, margins[n / 2], sums[3] / n);
    }
  }

  private HeldOutAccuracy() {}

  static Map<String, Figures> of(List<KnownSets.Known> sets) {
    Map<String, Figures> figures = new LinkedHashMap<>();
    for (String group : List.of("exact", "random", "degraded", "ordinary")) {
      figures.put(
          group, Figures.of(sets.stream().filter(set -> set.group().equals(group)).toList()));
    }
    return figures;
  }

  /** Prints the rows; {@code -Deach=true} also lists each image. */
  public static void main(String[] arguments) {
    of(KnownSets.keptAside(512, 1024))
        .forEach(
            (group, found) ->
                System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.3f | %.3f | %.0f%% | %.3f | %.0f%% |%n",
                    group,
                    found.images,
                    found.line,
                    found.error,
                    100 * found.held,
                    found.margin,
                    100 * found.fractal));
    System.exit(0);
  }
}
