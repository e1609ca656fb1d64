package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for copies that lie in the target and cover much of what is still uncovered. Thousands of
 * starts are aligned on a few points each, and ever fewer of them on ever more points.
 */
final class CopySearch {
  private static final int PARTS = 64;
  private static final int SLOW_MAPS = 24;
  private static final int TURNS = 12;
  private static final int FINALISTS = 12;

  /** The spill that rounding to pixels gives a true copy. */
  private static final double ROUNDING = 0.05;

  private final Target target;
  private final boolean similar;
  private final double trusted;
  private final PointSample uncovered;

  /** A copy whose map's factor is above {@code trusted} is worth ever less as that nears 1. */
  CopySearch(Target target, boolean similar, PointSample uncovered, double trusted) {
    this.trusted = trusted;
    this.target = target;
    this.similar = similar;
    this.uncovered = uncovered.first(512);
  }

  /** The best copies that were found from guesses at parts and from hints, the best first. */
  List<Copy> find(List<Copy> given, RandomStream random, Job job) {
    List<PointSample> guesses = Clusters.of(uncovered, PARTS, random);
    List<Copy> hints = new ArrayList<>(given);
    if (trusted > 0.8) {
      hints.addAll(slowMaps(random));
    }
    double phase = random.nextDouble();
    Copy[] found = new Copy[guesses.size() + hints.size()];
    job.forEach(
        found.length,
        chunk -> {
          int i = (int) chunk;
          found[i] =
              i < guesses.size()
                  ? from(guesses.get(i), (phase + 0.618 * i) % 1)
                  : settled(hints.get(i - guesses.size()), 128, 10);
        });
    List<Copy> finalists = Copy.best(Arrays.asList(found), FINALISTS, copy -> -worth(copy, 256));
    job.forEach(finalists.size(), i -> found[(int) i] = settled(finalists.get((int) i), 512, 12));
    return ranked(Arrays.asList(found).subList(0, finalists.size()), FINALISTS);
  }

  /**
   * Maps that shrink the whole only a little, towards one of its tips. Such a map makes the frond
   * of a fern, and its piece is too large to show as a part.
   */
  private List<Copy> slowMaps(RandomStream random) {
    PointSample some = uncovered.first(256);
    List<Copy> copies = new ArrayList<>();
    for (int i = 0; i < 16 * SLOW_MAPS; i++) {
      int tip = some.farthest(random.nextGaussian(), random.nextGaussian());
      double x = some.xs[tip];
      double y = some.ys[tip];
      double ratio = 0.7 + 0.24 * random.nextDouble();
      Affine2 map = Affine2.similitude(ratio, 30 * (1 - ratio) * random.nextGaussian(), x, y);
      copies.add(new Copy(target, map.after(new Affine2(1, 0, 0, 1, -x, -y))));
    }
    return Copy.best(copies, SLOW_MAPS, copy -> -worth(copy, 64));
  }

  /** The best so many that contract and cover anything, the best first. */
  List<Copy> ranked(List<Copy> copies, int count) {
    List<Copy> ranked = Copy.best(copies, count, copy -> -worth(copy, 1024));
    ranked.removeIf(copy -> worth(copy, 512) == 0);
    return ranked;
  }

  /** What a copy covers for what it spills. Either alone would favour a huge or a tiny copy. */
  private double worth(Copy copy, int points) {
    double trust = Math.min(1, (1 - copy.map.largestStretch()) / (1 - trusted));
    return copy.contracts()
        ? trust * trust * copy.covered(uncovered.first(points)) / (ROUNDING + copy.spill(points))
        : 0;
  }

  /** The best copy that starts from all of the uncovered points. */
  Copy last(RandomStream random) {
    return from(uncovered, random.nextDouble());
  }

  /** A collage of about so many copies, each on one cluster of the points. */
  Collage tiling(int count, RandomStream random) {
    List<Copy> copies = new ArrayList<>();
    for (PointSample part : Clusters.clusters(uncovered, count, random)) {
      List<Copy> aligned = alignedOn(part, random.nextDouble());
      aligned.stream().filter(Copy::contracts).limit(1).forEach(copies::add);
    }
    // Half-sized copies at two of the points always exist, whatever the figure.
    for (int i = 0; copies.size() < 2; i++) {
      copies.add(
          new Copy(target, new Affine2(0.5, 0, 0, 0.5, uncovered.xs[i] / 2, uncovered.ys[i] / 2)));
    }
    return new Collage(target, copies);
  }

  /**
   * The copies that have a given {@link PointSample#frame}, in so many turns, each also mirrored.
   */
  static List<Copy> starts(Target target, Affine2 frame, boolean similar, int turns, double phase) {
    Affine2 from = (similar ? round(target.frame) : target.frame).inverse();
    Affine2 to = similar ? round(frame) : frame;
    List<Copy> copies = new ArrayList<>();
    for (int i = 0; i < 2 * turns; i++) {
      Affine2 turn =
          Affine2.similitude(1, 360 * (i + phase) / turns, 0, 0)
              .after(new Affine2(1, 0, 0, i < turns ? 1 : -1, 0, 0));
      copies.add(new Copy(target, to.after(turn).after(from)));
    }
    return copies;
  }

  /** The few copies that best fit a part, the best first. */
  private List<Copy> alignedOn(PointSample part, double phase) {
    PointSample few = part.first(24);
    List<Copy> copies = starts(target, part.frame(), similar, TURNS, phase);
    copies.replaceAll(copy -> aligned(copy, few, 3));
    PointSample more = part.first(48);
    copies = Copy.best(copies, 6, copy -> misfit(copy, more));
    copies.replaceAll(copy -> aligned(copy, more, 3));
    return Copy.best(copies, 3, copy -> misfit(copy, more));
  }

  /** The best copy that starts from a part, which may be only roughly its piece. */
  private Copy from(PointSample part, double phase) {
    List<Copy> copies = alignedOn(part, phase);
    copies.replaceAll(copy -> settled(copy, 96, 8));
    return Copy.best(copies, 1, copy -> -worth(copy, 128)).get(0);
  }

  /** The round frame of the same size. */
  private static Affine2 round(Affine2 frame) {
    double radius = Math.sqrt((frame.a * frame.a + 2 * frame.b * frame.c + frame.d * frame.d) / 2);
    return new Affine2(radius, 0, 0, radius, frame.e, frame.f);
  }

  private static double misfit(Copy copy, PointSample part) {
    return new IcpStep(copy, 1).intoTarget(48, 1).over(part, 1).meanGap();
  }

  /** Moves a copy into the target and over a part, all of which it should cover. */
  private Copy aligned(Copy start, PointSample part, int steps) {
    Copy copy = start;
    for (int step = 0; step < steps; step++) {
      copy =
          new IcpStep(copy, 100)
              .intoTarget(Math.max(24, part.size()), 1)
              .over(part, 0.5)
              .moved(similar);
    }
    return copy;
  }

  /** Moves a copy into the target. Uncovered points close by pull too, or it would shrink away. */
  private Copy settled(Copy start, int points, int steps) {
    PointSample near = uncovered.first(points);
    Copy copy = start;
    for (int step = 0; step < steps; step++) {
      double spill = copy.spill(points / 2);
      copy =
          new IcpStep(copy, 2 + 8 * spill)
              .intoTarget(points, 1)
              .reaching(1 + 2 * spill)
              .over(near, 1)
              .moved(similar);
    }
    return copy;
  }
}
