package fractallab.segment;

import fractallab.image.Threshold;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Divides the values of a grey image by Otsu's method, after taking off any uneven light. */
final class GreySplit {
  /** The side is in doubt if the odds for it are under two to one. */
  static final double DOUBTFUL = 1.0 / 3;

  /** A side with less than this share of the image is the structure, whatever it looks like. */
  private static final double RARE = 0.2;

  /** From this share on the two sides are nearly equal, and either may be. */
  private static final double EVEN = 0.4;

  /** A ridge rises so many standard deviations of the background. */
  private static final double CLEAR = 4;

  /** A structure too sparse for Otsu's method rises so many, and its ridges half as far. */
  private static final double SPARSE = 5;

  /** The means of the halves of a bell lie 1.6 of its standard deviations apart. */
  private static final double BELL = 1.7;

  /** A faint branch rises at least this share of the way from the background to the threshold. */
  private static final double FAINTEST = 0.251;

  /**
   * The means of 25 pixels keep more than this share of the spread of a structure, but not of
   * noise.
   */
  private static final double KEPT = 0.4;

  final Background background;
  private final Levels values;

  private final double level;
  private final double separation;
  private final Threshold.Rule rule;

  private final List<Probe> probes;
  private final float padding;
  private double darkness = Double.NaN;

  /** Leaves out the pixels that have the value of a padding, unless that is NaN. */
  GreySplit(List<Probe> probes, float padding) {
    this(probes, padding, Threshold.Rule.OTSU);
  }

  private GreySplit(List<Probe> probes, float padding, Threshold.Rule wanted) {
    this.probes = probes;
    this.padding = padding;
    background = Float.isNaN(padding) ? Background.of(probes) : Background.EVEN;
    values = pooled(background::residual);
    separation = values.separation();
    double otsu = values.otsu();
    level = Double.isNaN(otsu) ? values.median() : otsu;
    double apart = values.beyond(level, false).mean() - values.beyond(level, true).mean();
    boolean splitsNoise =
        wanted == Threshold.Rule.OTSU
            && apart < BELL * values.deviation()
            && apart
                < SPARSE
                    * Levels.PER_QUARTILE
                    * pooled((probe, i) -> probe.bends[i]).median()
                    / Math.sqrt(6);
    rule = splitsNoise ? Threshold.Rule.NOISE : wanted;
  }

  /** Returns whether nothing stands out from the noise, not even one pixel in a thousand. */
  boolean isAllNoise() {
    double reach = SPARSE * Levels.PER_QUARTILE * values.spread() / 2;
    return rule == Threshold.Rule.NOISE
        && values.share(value -> Math.abs(value - values.median()) > reach) < 0.001;
  }

  /** Returns whether the two classes lie no farther apart than the halves of a bell do. */
  boolean isUnclear() {
    return separation < 2 / Math.PI;
  }

  /** Returns the split of the smoothed image if that shows a structure, and otherwise this. */
  GreySplit orOf(List<Probe> smoothed) {
    GreySplit other = new GreySplit(smoothed, Float.NaN, Threshold.Rule.SMOOTHED);
    return other.values.spread() > KEPT * values.spread() ? other : this;
  }

  /**
   * Returns how likely the structure is dark, from 0 to 1. A side that fills the border is the
   * background. Otherwise a background is large and uniform, so the odds for the smaller side are
   * the ratio of the two areas times that of the spreads of their values.
   */
  double darkness() {
    darkness = Double.isNaN(darkness) ? weighed() : darkness;
    return darkness;
  }

  private double weighed() {
    if (rule == Threshold.Rule.NOISE) {
      return values.quantile(0.001) + values.quantile(0.999) < 2 * values.median() ? 1 : 0;
    }
    double bright = values.share(value -> value > level);
    Levels border = border();
    // A field of view that the user gave has next to no border.
    boolean bordered = border.count() > 1.5 * Probe.BORDER * values.count();
    double around = bordered ? border.share(value -> value > level) : 0.5;
    if (Math.abs(around - 0.5) > 0.45) {
      return around;
    }
    double smaller = Math.min(bright, 1 - bright);
    boolean dark = bright > 0.5;
    double own = (1 - smaller) * values.beyond(level, dark).spread();
    double other = smaller * values.beyond(level, !dark).spread();
    double chance = smaller > RARE && own + other > 0 ? own / (own + other) : 1 - smaller;
    // Packed grains, the air around a sample and a clear sky all leave the background smaller.
    boolean surrounds = dark ? around < 0.5 : around > 0.5;
    boolean clear = smaller > RARE && 2 * grain(!dark) < grain(dark);
    if (smaller < EVEN && (chance <= 0.5 || surrounds || clear)) {
      chance = 0.55;
    }
    return dark ? chance : 1 - chance;
  }

  /** Returns the threshold of one side. */
  Threshold threshold(boolean dark) {
    boolean splitsNoise = rule == Threshold.Rule.NOISE;
    Levels rest = splitsNoise ? values : values.beyond(level, !dark);
    double ground = Double.isNaN(rest.median()) ? level : rest.median();
    // The quartile that lies away from the structure holds none of its faint parts.
    double noise = Levels.PER_QUARTILE * Math.abs(rest.quantile(dark ? 0.75 : 0.25) - ground);
    double contrast = splitsNoise ? SPARSE * noise : Math.abs(level - ground);
    double rise = splitsNoise ? contrast / 2 : Math.max(CLEAR * noise, FAINTEST * contrast);
    boolean flattened = background != Background.EVEN;
    float at = (float) ((flattened ? 0 : ground) + (dark ? -contrast : contrast));

    return (dark ? Threshold.below(at, rule) : Threshold.above(at, rule))
        .over((float) ground, flattened, rise < contrast ? (float) rise : Float.NaN);
  }

  /** Returns whether the dark side is a level with noise on it, and not the tail of a density. */
  boolean hasFloor() {
    Levels floor = values.beyond(level, true);
    double deviation = Levels.PER_QUARTILE * floor.spread() / 2;
    return background != Background.EVEN || Math.abs(floor.median()) > 2 * deviation;
  }

  /** Returns the values along the image's edge, or along the padding. */
  private Levels border() {
    int tiles = (int) (1 / Probe.BORDER);
    BitSet padded = new BitSet();
    for (Probe probe : probes) {
      IntStream.range(0, probe.values.length)
          .filter(i -> probe.values[i] == padding)
          .forEach(i -> padded.set(probe.tile(i, tiles)));
    }
    return pooled(
        (probe, i) ->
            probe.isOnBorder(i) || padded.get(probe.tile(i, tiles))
                ? background.residual(probe, i)
                : Double.NaN);
  }

  /** Returns the median second difference on one side. */
  private double grain(boolean bright) {
    return pooled(
            (probe, i) ->
                background.residual(probe, i) > level == bright ? probe.bends[i] : Double.NaN)
        .median();
  }

  private Levels pooled(Quantity quantity) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (Probe probe : probes) {
      for (int i = 0; i < probe.values.length; i++) {
        double value = probe.values[i] == padding ? Double.NaN : quantity.of(probe, i);
        if (!Double.isNaN(value)) {
          all.add(value);
        }
      }
    }
    return new Levels(all.build());
  }

  /** A number for each sample. */
  private interface Quantity {
    double of(Probe probe, int sample);
  }
}
