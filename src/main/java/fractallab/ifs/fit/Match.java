package fractallab.ifs.fit;

import fractallab.core.Job;

/** How near the attractor of a collage's maps and the target lie to each other. */
final class Match {
  /** A {@link #distance} that rounding to pixels explains. */
  static final double ROUNDING = 0.1;

  /** A share that leaves nothing to search for but fewer maps. */
  private static final double PERFECT = 0.99;

  /** A speck far from the figure counts as no farther than this. */
  private static final double FAR = 48;

  final Collage collage;

  /**
   * The share of the one's pixels that lie within the tolerance of the other. It is the least of
   * four: either way round, and with or without the pixels that are inside the target's outline.
   */
  final double share;

  /** The mean distance from the one to the other, summed over the same four. */
  final double distance;

  Match(Collage collage) {
    this.collage = collage;
    Target target = collage.target;
    int width = target.pixels.width;
    int height = target.pixels.height;
    PixelSet attractor =
        new PixelSet(
            width, height, Attractor.pixels(collage.maps(), width, height, 1, Job.silent(1)));
    Tally[] tallies = {new Tally(), new Tally(), new Tally(), new Tally()};
    compare(target.pixels, attractor, tallies[0], tallies[1]);
    compare(attractor, target.pixels, tallies[2], tallies[3]);
    double least = 1;
    double sum = 0;
    for (Tally tally : tallies) {
      least = Math.min(least, 1 - (double) tally.far / Math.max(1, tally.count));
      sum += tally.distances / Math.max(1, tally.count);
    }
    share = least;
    distance = sum;
  }

  /**
   * What the search makes small. A distance that rounding explains only breaks a tie, and a part
   * that is missed counts even if it lies near the rest, as a fern's stem does.
   */
  double error() {
    return Math.max(2 * ROUNDING + distance / 10, distance) + 5 * Math.max(0, PERFECT - share);
  }

  boolean isGood() {
    return share >= IfsFit.GOOD;
  }

  boolean isPerfect() {
    return share >= PERFECT;
  }

  private void compare(PixelSet from, PixelSet to, Tally all, Tally outline) {
    for (int y = 0; y < from.height; y++) {
      for (int x = 0; x < from.width; x++) {
        if (from.has(x, y)) {
          double gap = to.distance(x, y);
          all.add(gap, collage.target.tolerance);
          if (!collage.target.pixels.isInside(x, y)) {
            outline.add(gap, collage.target.tolerance);
          }
        }
      }
    }
  }

  private static final class Tally {
    int count;
    int far;
    double distances;

    void add(double gap, double tolerance) {
      count++;
      far += gap > tolerance ? 1 : 0;
      distances += gap > FAR ? FAR : gap > 1 ? gap - 1 : 0;
    }
  }
}
