package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds collages copy by copy, each time adding the best copy for what is still uncovered. Later
 * attempts start from some copies of the best collage so far, and all share the copies that were
 * found. Each also tries to tile the target with clusters, which suits a solid figure.
 */
final class CollageSearch {
  /**
   * The greatest factor that each attempt trusts. In a dense figure a map near the identity spills
   * little although it is false, but a fern does have such a map. So cautious and bold attempts
   * take turns.
   */
  private static final double[] TRUSTED = {0.75, 0.95, 0.4, 0.75, 0.9, 0.6, 0.3, 0.85, 0.75, 0.9};

  /** A good match that so many attempts have not bettered is kept. */
  private static final int PATIENCE = 3;

  /** The most maps if their number is not given. */
  private static final int MAX_FOUND = 10;

  /** How many of each search's copies are kept, and how many quotients are tried. */
  private static final int KEPT = 4;

  private static final int HINTS = 24;

  /** A copy is needless if it alone covers less than this share of what it covers. */
  private static final double NEEDLESS = 0.03;

  private final Target target;
  private final int wanted;
  private final boolean similar;
  private final RandomStream random;
  private final CopySearch whole;
  private final List<Copy> known = new ArrayList<>();
  private Match best;
  private double leastError = Double.POSITIVE_INFINITY;

  /** With {@code wanted} 0 each map must pay for itself; otherwise that many are free. */
  CollageSearch(Target target, int wanted, boolean similar, long seed) {
    this.target = target;
    this.wanted = wanted;
    this.similar = similar;
    random = new RandomStream(seed, 0);
    whole = new CopySearch(target, similar, target.sample, TRUSTED[0]);
    best = new Match(whole.tiling(2, random));
  }

  /** The best collage found, which has at least 2 copies and at most as many as are wanted. */
  Match run(Job job) {
    int idle = 0;
    for (int attempt = 0; attempt < TRUSTED.length && !isDone(idle); attempt++) {
      Match before = best;
      // Most searches end early, so each attempt fills half of what is left of the progress bar.
      Job part = job.part(1 - 1.0 / (1 << attempt), 1 - 0.5 / (1 << attempt));
      grow(
          attempt < 3 ? new Collage(target, Collections.emptyList()) : someOfBest(),
          TRUSTED[attempt],
          part);
      if (!best.isPerfect()) {
        consider(tiling(wanted > 0 ? wanted : 2 + attempt));
      }
      merge(job);
      idle = cost(best) < 0.95 * cost(before) ? 0 : idle + 1;
    }
    return best;
  }

  private boolean isDone(int idle) {
    return best.isPerfect()
        ? idle > 0 || wanted > 0 || best.collage.size() == 2
        : best.isGood() && idle >= PATIENCE;
  }

  /**
   * Tries one copy in the place of one or more of the best collage's, for as long as that helps.
   */
  private void merge(Job job) {
    PointSample sample = target.sample.first(1024);
    for (Match before = null; best != before && (best.collage.size() > 2 || !best.isPerfect()); ) {
      job.checkCancelled();
      before = best;
      List<Collage> trials = new ArrayList<>();
      for (Collage kept : parts(best.collage)) {
        PointSample rest = kept.uncovered(sample);
        if (rest.size() > 0) {
          trials.add(kept.with(new CopySearch(target, similar, rest, TRUSTED[1]).last(random)));
        }
      }
      trials.removeIf(trial -> !trial.copies.get(trial.size() - 1).contracts());
      Copy.best(trials, 2, trial -> cost(trial.error(), trial)).forEach(this::consider);
    }
  }

  /** All but the worst copy, each alone, the largest few, and all but a random two. */
  private List<Collage> parts(Collage collage) {
    List<Copy> largest =
        Copy.best(collage.copies, collage.size(), c -> -c.covered(target.sample.first(256)));
    List<Collage> parts = new ArrayList<>();
    Copy worst = Copy.best(largest, 1, copy -> -copy.spill(1024)).get(0);
    parts.add(collage.without(collage.copies.indexOf(worst)));
    for (int k = 0; k < largest.size(); k++) {
      parts.add(new Collage(target, largest.subList(k, k + 1)));
      if (k >= 2 && k < largest.size() - 1) {
        parts.add(new Collage(target, largest.subList(0, k)));
      }
      if (largest.size() > 3) {
        parts.add(collage.without(k).without(random.nextInt(largest.size() - 1)));
      }
    }
    return parts;
  }

  private Collage tiling(int count) {
    return Stream.generate(() -> whole.tiling(count, random).aligned(similar, 256, 16))
        .limit(3)
        .min(Comparator.comparingDouble(collage -> cost(collage.error(), collage)))
        .get();
  }

  private Collage someOfBest() {
    Collage some = best.collage;
    for (int keep = random.nextInt(some.size() / 2 + 1); some.size() > keep; ) {
      some = some.without(random.nextInt(some.size()));
    }
    return some;
  }

  /** How many copies could still make a collage that is better than the best. */
  private int mostCopies() {
    if (wanted > 0) {
      return wanted;
    }
    int size = best.collage.size();
    return best.isGood() ? Math.min(MAX_FOUND, best.isPerfect() ? size - 1 : size + 1) : MAX_FOUND;
  }

  private void grow(Collage start, double trusted, Job job) {
    int most = mostCopies();
    Collage collage = start;
    Match before = best;
    for (int round = start.size(); round < most + 2 && collage.size() < most; round++) {
      PointSample uncovered = collage.uncovered(target.sample);
      if (uncovered.size() == 0 || best != before && best.isPerfect()) {
        return;
      }
      CopySearch search = new CopySearch(target, similar, uncovered, trusted);
      Job part = job.part(round / (most + 2.0), (round + 1) / (most + 2.0));
      search.find(quotients(collage), random, part).stream().limit(KEPT).forEach(known::add);
      List<Copy> next = search.ranked(known, 1);
      if (next.isEmpty() || (round == 0 && best.isPerfect() && !isLargest(next.get(0)))) {
        return;
      }
      collage = pruned(collage.with(next.get(0)));
      if (collage.isPiled()) {
        return;
      }
      if (collage.size() >= 2) {
        consider(collage);
      }
    }
  }

  /** Whether a copy covers more than any of the best collage's, and so might do for several. */
  private boolean isLargest(Copy copy) {
    PointSample sample = target.sample.first(1024);
    int covered = copy.covered(sample);
    return best.collage.copies.stream().allMatch(other -> 1.05 * other.covered(sample) < covered);
  }

  private Collage pruned(Collage collage) {
    PointSample sample = target.sample.first(2048);
    Collage kept = collage;
    for (int k = kept.size() - 2; k >= 0; k--) {
      Copy copy = kept.copies.get(k);
      if (copy.covered(kept.without(k).uncovered(sample)) < NEEDLESS * copy.covered(sample)) {
        kept = kept.without(k);
      }
    }
    return kept;
  }

  /** If u is a copy of a copy, u v⁻¹ or v⁻¹ u may be the larger copy that it came from. */
  private List<Copy> quotients(Collage collage) {
    List<Copy> some = new ArrayList<>(collage.copies);
    some.addAll(whole.ranked(known, KEPT));
    some.addAll(known.subList(Math.max(0, known.size() - KEPT), known.size()));
    List<Copy> quotients = new ArrayList<>();
    for (Copy v : some) {
      Affine2 inverse = v.map.inverse();
      some.forEach(u -> quotients.add(new Copy(target, u.map.after(inverse))));
      some.forEach(u -> quotients.add(new Copy(target, inverse.after(u.map))));
    }
    quotients.removeIf(copy -> !copy.contracts());
    return Copy.best(quotients, HINTS, copy -> copy.spill(32));
  }

  /** Aligns a collage, and compares its attractor too unless a far better collage is known. */
  private void consider(Collage collage) {
    Collage aligned = collage.aligned(similar, 512, 8);
    double error = cost(aligned.error(), aligned);
    if (error < 1.5 * leastError && !aligned.isPiled()) {
      leastError = Math.min(error, leastError);
      Match match = new Match(aligned.aligned(similar, 2048, 8));
      best = cost(match) < cost(best) ? match : best;
    }
  }

  private double cost(Match match) {
    return cost(match.error(), match.collage);
  }

  /**
   * Four times the maps, or twice the target's area in copies, must halve the error to be worth it.
   */
  private double cost(double error, Collage collage) {
    return (error + Match.ROUNDING)
        * Math.sqrt(Math.max(wanted, collage.size()))
        * Math.max(1, collage.area());
  }
}
