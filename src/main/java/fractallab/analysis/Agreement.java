package fractallab.analysis;

import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.segment.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The one side, rule and threshold of a study's images, for each channel. Masks agree among
 * themselves, and so do grey images. It follows from all images, whichever of them a run measures.
 */
public final class Agreement {
  /** Exposures plainly differ if the thresholds do by this share of the least contrast. */
  private static final double EXPOSURE = 0.4;

  /** What one image would decide by itself. */
  private static final class Vote {
    final int channel;
    final boolean made;
    final boolean flat;
    final double darkness;

    /** Otsu's thresholds for the bright and the dark side; none for a mask. */
    final List<Threshold> thresholds;

    Vote(int channel, Survey survey) {
      this.channel = channel;
      made = survey.isMade();
      flat = survey.isFlat();
      darkness = survey.darkness();
      thresholds =
          made ? Collections.emptyList() : Arrays.asList(survey.otsu(false), survey.otsu(true));
    }
  }

  private final Pipeline pipeline;
  private final List<BatchImage> images;
  private @Nullable List<Vote> votes;

  /** The images are read when the first of them needs the automatic rule. */
  Agreement(Pipeline pipeline, List<BatchImage> images) {
    this.pipeline = pipeline;
    this.images = images;
  }

  /** Returns how likely the structure is dark, as the median over the images that are like one. */
  double darkness(int channel, Survey own, Job job) {
    double[] all = alike(channel, own, job).stream().mapToDouble(vote -> vote.darkness).toArray();
    return all.length == 0 ? own.darkness() : StatUtils.percentile(all, 50);
  }

  /** Returns an image's threshold: the median of all, unless their exposures plainly differ. */
  Threshold threshold(int channel, Survey survey, boolean dark, Job job) {
    List<Vote> alike = alike(channel, survey, job);
    if (survey.isMade() || alike.stream().allMatch(vote -> vote.flat)) {
      return survey.threshold(dark);
    }
    Threshold own = survey.otsu(dark);
    // An image with nothing in it has no say, since its threshold only reflects its noise.
    List<Threshold> all = under(Threshold.Rule.OTSU, alike, dark);
    all = all.isEmpty() ? under(Threshold.Rule.SMOOTHED, alike, dark) : all;
    if (all.isEmpty()) {
      return own;
    }
    boolean flattened = all.stream().anyMatch(Threshold::isFlattened);
    double[] levels =
        all.stream().mapToDouble(one -> flattened ? contrast(one) : one.level()).toArray();
    double least = all.stream().mapToDouble(one -> Math.abs(contrast(one))).min().orElse(0);
    if (StatUtils.max(levels) - StatUtils.min(levels) > EXPOSURE * least) {
      return at(flattened ? contrast(own) : own.level(), own.rule, own, flattened, own.rise());
    }
    double rise =
        StatUtils.percentile(
            all.stream()
                .mapToDouble(one -> Float.isNaN(one.rise()) ? Float.MAX_VALUE : one.rise())
                .toArray(),
            50);
    float level = (float) StatUtils.percentile(levels, 50);
    return at(level, all.get(0).rule, own, flattened, rise < least ? (float) rise : Float.NaN);
  }

  private static List<Threshold> under(Threshold.Rule rule, List<Vote> votes, boolean dark) {
    return votes.stream()
        .map(vote -> vote.thresholds.get(dark ? 1 : 0))
        .filter(one -> one.rule == rule)
        .collect(Collectors.toList());
  }

  private static Threshold at(
      float level, Threshold.Rule rule, Threshold own, boolean flattened, float rise) {
    return (own.isOfDark() ? Threshold.below(level, rule) : Threshold.above(level, rule))
        .over(own.background(), flattened, rise);
  }

  private static float contrast(Threshold threshold) {
    return threshold.level() - (threshold.isFlattened() ? 0 : threshold.background());
  }

  private List<Vote> alike(int channel, Survey own, Job job) {
    votes = votes == null ? poll(job.part(0, 0)) : votes;
    // A channel that was chosen by its name may lie at another place in each file.
    boolean named = pipeline.options.scope.channel.isMade();
    return votes.stream()
        .filter(vote -> (named || vote.channel == channel) && vote.made == own.isMade())
        .collect(Collectors.toList());
  }

  private List<Vote> poll(Job job) {
    List<Vote> all = new ArrayList<>();
    for (BatchImage image : images) {
      try {
        for (Foregrounds channel : pipeline.foregrounds(image.open(), job)) {
          if (channel.given() == null && !Double.isNaN(channel.survey(job).darkness())) {
            all.add(new Vote(channel.channel, channel.survey(job)));
          }
        }
      } catch (Cancelled stop) {
        throw stop;
      } catch (RuntimeException | OutOfMemoryError again) {
        // The image fails once more when it is measured, and then gets its row.
        continue;
      }
    }
    return all;
  }
}
