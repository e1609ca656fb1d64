package fractallab.ifs;

import fractallab.core.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Falconer's affinity dimension: the s at which the sum of the singular value function φˢ over ever
 * finer cuts of the attractor neither grows nor dies away. Setting a coarse and a fine cut equal
 * removes the constant factor that makes the root of a single sum converge slowly.
 */
final class Affinity {
  private static final int COARSE = 1 << 10;
  private static final int FINE = 1 << 15;
  private static final int BISECTIONS = 22;

  private Affinity() {}

  /** A composition of maps with the logarithms of its singular values. */
  private static final class Word {
    final Affine3 map;
    final double[] logs;

    Word(Affine3 map, int dimensions) {
      this.map = map;
      logs = Arrays.stream(map.stretches(dimensions)).map(StrictMath::log).toArray();
    }

    /** The logarithm of φˢ = σ₁ ⋯ σₖ σₖ₊₁^(s − k), where k is the whole part of s. */
    double logPhi(double s) {
      double sum = 0;
      for (int k = 0; k < logs.length && k < s; k++) {
        sum += logs[k] * (k + 1 == logs.length ? s - k : Math.min(1, s - k));
      }
      return sum;
    }
  }

  /** The dimension to about 0.005, for maps that all contract and can all be chosen. */
  static double dimension(Ifs system) {
    return system.dimensions() == 2
        ? Math.rint(1000 * PlaneAffinity.dimension(system.maps())) / 1000
        : dimension(system, COARSE, FINE);
  }

  /**
   * The same, in space from cuts a sixteenth as large, which is that much quicker and less
   * accurate.
   */
  static double estimate(Ifs system) {
    return system.dimensions() == 2 ? dimension(system) : dimension(system, COARSE / 16, FINE / 16);
  }

  static double dimension(Ifs system, int coarseSize, int fineSize) {
    List<Word> first = new ArrayList<>();
    system.spaceMaps().forEach(map -> first.add(new Word(map, system.dimensions())));
    double bound = Roots.bisect(s -> sum(first, s) > 1, 0, 64, BISECTIONS);
    if (bound == 0) {
      return 0;
    }
    PriorityQueue<Word> cut =
        new PriorityQueue<>(Comparator.comparingDouble(word -> -word.logPhi(bound)));
    cut.addAll(first);
    List<Word> coarse = refined(cut, coarseSize, system);
    List<Word> fine = refined(cut, fineSize, system);
    double root = Roots.bisect(s -> s < bound && sum(fine, s) > sum(coarse, s), 0, 64, BISECTIONS);
    return Math.rint(root * 1000) / 1000;
  }

  private static List<Word> refined(PriorityQueue<Word> cut, int size, Ifs system) {
    while (cut.size() < size) {
      Affine3 largest = cut.remove().map;
      system.spaceMaps().forEach(map -> cut.add(new Word(largest.after(map), system.dimensions())));
    }
    return new ArrayList<>(cut);
  }

  private static double sum(Collection<Word> words, double s) {
    return words.stream().mapToDouble(word -> Math.exp(word.logPhi(s))).sum();
  }
}
