package fractallab.measure;

import fractallab.Lab;
import fractallab.core.Row;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Prints the errors that docs/surfaces.md sums up. It takes the first seed and the number of seeds.
 */
public final class SurfaceAccuracy {
  private static final double[] HURSTS = {0.2, 0.35, 0.5, 0.65, 0.8};

  private SurfaceAccuracy() {}

  /** Measures surfaces of 256² and profiles of 4,096 heights. */
  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    int seeds = Integer.parseInt(arguments[1]);
    System.out.println(
        "| Heights | Fault | Mean error | At the worst H | Interval holds | Half-width | Warned |");
    for (int axes = 2; axes >= 1; axes--) {
      Map<Fault, List<double[]>> results = new EnumMap<>(Fault.class);
      for (double hurst : HURSTS) {
        for (long seed = first; seed < first + seeds; seed++) {
          FloatProcessor clean =
              Fault.brownian(axes, axes == 2 ? 256 : 4096, hurst, seed + (long) (1e4 * hurst));
          for (Fault fault : Fault.values()) {
            Row row = Lab.row(Shapes.run(fault.on(clean, seed), "surface-dimension", "threads=1"));
            results
                .computeIfAbsent(fault, key -> new ArrayList<>())
                .add(score(row, axes + 1 - hurst));
          }
        }
      }
      for (Fault fault : Fault.values()) {
        List<double[]> all = results.get(fault);
        int worst =
            IntStream.range(0, HURSTS.length)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        i -> mean(all.subList(i * seeds, (i + 1) * seeds), 0)))
                .orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.3f | %.3f (%s) | %.0f%% | %.3f | %.0f%% |%n",
            axes == 2 ? "surface" : "profile",
            fault.words,
            mean(all, 0),
            mean(all.subList(worst * seeds, (worst + 1) * seeds), 0),
            HURSTS[worst],
            100 * mean(all, 1),
            mean(all, 2),
            100 * mean(all, 3));
      }
    }
  }

  private static double[] score(Row row, double truth) {
    return new double[] {
      Math.abs(row.number("D") - truth),
      row.number("DLow") <= truth && truth <= row.number("DHigh") ? 1 : 0,
      (row.number("DHigh") - row.number("DLow")) / 2,
      row.text("Warning").isEmpty() ? 0 : 1
    };
  }

  private static double mean(List<double[]> scores, int part) {
    return scores.stream().mapToDouble(score -> score[part]).average().orElseThrow();
  }
}
