package fractallab.segment;

import static fractallab.segment.ValueHistogram.LAST;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Threshold.Rule;
import fractallab.image.Volume;

/**
 * Finds the threshold of an image that has no threshold, from its values alone: the LUT and
 * ImageJ's Black Background option play no part.
 *
 * <p>If the image has two values, or a flat background at its lowest or highest value, then
 * everything that differs from the background is foreground, but for JPEG ringing. Otherwise Otsu's
 * method splits the values in two. Unless told, it takes the bright side, and the dark side only
 * when that looks like ink on paper.
 */
final class AutomaticThreshold {
  private static final double FLAT_BORDER = 0.9;

  /** A background leaves this share of all blocks of this side empty; noise leaves none. */
  private static final double OPEN_SHARE = 0.25;

  /** A density seen from close by leaves at least this share. */
  private static final double PATCH_SHARE = 0.02;

  private static final int BLOCK = 16;
  private static final int LEAST_BLOCKS = 16;

  private final Side side;

  AutomaticThreshold(Side side) {
    this.side = side;
  }

  /**
   * The threshold; {@code mayRing} is false for an image that is known never to have been a JPEG.
   */
  Threshold of(Volume volume, boolean mayRing, Job job) {
    // Better to refuse now than after reading a huge virtual stack twice.
    Mask.requireRoom(Mask.words(volume.width), volume.height, volume.depth);
    ValueHistogram histogram = ValueHistogram.of(volume, job.part(0, 0.8));
    Job rest = job.part(0.8, 1);
    if (!(histogram.min < histogram.max)) {
      return uniform(
          histogram.max,
          histogram.numbers() < (double) volume.width * volume.height * volume.depth);
    } else if (ValueHistogram.share(histogram.all, 1, LAST) == 0) {
      Threshold dark = Threshold.below(histogram.max, Rule.BINARY);
      return isInk(dark, LAST, histogram, volume, rest)
          ? dark
          : Threshold.above(histogram.min, Rule.BINARY);
    }
    Threshold sharp = mayRing ? Ringing.threshold(histogram, volume, rest) : null;
    if (sharp != null && (side == Side.OPEN || sharp.isOfDark() == (side == Side.DARK))) {
      return sharp;
    } else if (side != Side.BRIGHT
        && ValueHistogram.share(histogram.border, LAST, LAST + 1) >= FLAT_BORDER) {
      return checked(Threshold.below(histogram.max, Rule.FLAT), histogram, LAST).onPedestal(true);
    }
    Threshold raised = Threshold.above(histogram.min, Rule.FLAT).onPedestal(histogram.min != 0);
    double open = side == Side.DARK ? 0 : openFloor(raised, histogram, volume, rest);
    if (open >= OPEN_SHARE) {
      return checked(raised, histogram, 0);
    }
    Threshold split = split(histogram, volume, rest);
    return open < PATCH_SHARE || split.isOfDark()
        ? split
        : raised.doubting(ForegroundWarning.DIM_BACKGROUND);
  }

  /** One value on a background of NaN is a mask too. */
  private Threshold uniform(float value, boolean gaps) {
    if (gaps && Float.isFinite(value)) {
      return Threshold.between(value, value, Rule.BINARY_ON_NAN);
    }
    return (side == Side.DARK ? value == 0 : value > 0)
        ? Threshold.between(value, value, Rule.UNIFORM).doubting(ForegroundWarning.UNIFORM)
        : Threshold.nothing().doubting(ForegroundWarning.BLANK);
  }

  private Threshold split(ValueHistogram histogram, Volume volume, Job job) {
    Otsu otsu = new Otsu(histogram.all);
    float level = histogram.level(otsu.firstBright);
    Threshold dark = Threshold.below(level, Rule.OTSU);
    Threshold threshold =
        isInk(dark, otsu.firstBright, histogram, volume, job)
            ? dark
            : Threshold.above(level, Rule.OTSU);
    threshold.onPedestal(threshold.isOfDark() || hasFloor(histogram, otsu));
    return otsu.clear || otsu.standsOut(!threshold.isOfDark())
        ? threshold
        : threshold.doubting(ForegroundWarning.UNCLEAR);
  }

  /** Whether the dark class is a level with noise on it, and not the faint tail of a density. */
  private static boolean hasFloor(ValueHistogram histogram, Otsu otsu) {
    double zeros = histogram.min == 0 ? ValueHistogram.share(histogram.all, 0, 1) : 0;
    double[] dark = otsu.spread(true);
    double mean = histogram.level((int) dark[0]);
    double deviation = dark[1] * (histogram.max - histogram.min) / LAST;
    return zeros < 0.75 * ValueHistogram.share(histogram.all, 0, otsu.firstBright)
        && (otsu.clear || mean > 1.5 * deviation);
  }

  /** Whether the border is bright, or else most of the image is and has wide empty stretches. */
  private boolean isInk(
      Threshold dark, int firstBright, ValueHistogram histogram, Volume volume, Job job) {
    if (side != Side.OPEN) {
      return side == Side.DARK;
    }
    double border = ValueHistogram.share(histogram.border, firstBright, LAST + 1);
    double all = ValueHistogram.share(histogram.all, firstBright, LAST + 1);
    return (border > 0.98 && 1 - border < (1 - all) / 2)
        || (border > 0.5 && all > 0.75 && open(dark, volume, job) >= OPEN_SHARE);
  }

  /** How much of the image is a background at the lowest value; 1 if the border says so. */
  private static double openFloor(
      Threshold raised, ValueHistogram histogram, Volume volume, Job job) {
    if (ValueHistogram.share(histogram.border, 0, 1) >= FLAT_BORDER) {
      return 1;
    }
    return ValueHistogram.share(histogram.all, 0, 1) < PATCH_SHARE ? 0 : open(raised, volume, job);
  }

  /** The share of blocks that hold no foreground; 0 in an image too small to tell. */
  private static double open(Threshold foreground, Volume volume, Job job) {
    double blocks =
        Math.ceil((double) volume.width / BLOCK) * Math.ceil((double) volume.height / BLOCK);
    long taken = Grid.count(Mask.of(volume, foreground, job), BLOCK);
    return blocks < LEAST_BLOCKS ? 0 : 1 - taken / (blocks * volume.depth);
  }

  /** The flat part may be mere padding around a noisy background, which is a class of its own. */
  private static Threshold checked(
      Threshold threshold, ValueHistogram histogram, int backgroundBin) {
    long[] rest = histogram.all.clone();
    rest[backgroundBin] = 0;
    Otsu otsu = new Otsu(rest);
    double darker = ValueHistogram.share(rest, 0, otsu.firstBright);
    boolean faintMajority = (backgroundBin == 0 ? darker : 1 - darker) > 0.6;
    return otsu.clear && faintMajority
        ? threshold.doubting(ForegroundWarning.SECOND_BACKGROUND)
        : threshold;
  }
}
