package fractallab.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The groups of a study. The objects of one image are not independent, so every statistic is taken
 * over the images' means. The channels of an image are different things, and are kept apart.
 */
public final class Groups {
  private static final double CONFIDENCE = 0.95;

  /** One trait of one group. */
  public static final class Statistics {
    /** The mean of each image that has any value. */
    public final double[] means;

    public final long objects;
    public final double mean;
    public final double deviation;

    /** Half the width of the mean's 95% confidence interval. */
    public final double margin;

    private Statistics(double[] means, long objects) {
      this.means = means;
      this.objects = objects;
      int n = means.length;
      mean = StatUtils.mean(means);
      deviation = n < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(means));
      margin = n < 2 ? Double.NaN : critical(n - 1) * deviation / Math.sqrt(n);
    }
  }

  /** For each group's name, the samples of each of its images. */
  private final Map<String, Map<StudyImage, List<Measured<Population>>>> groups =
      new LinkedHashMap<>();

  private final Set<String> units = new HashSet<>();

  /** Sorts what was found in a study's images. */
  public Groups(List<StudyImage> images) {
    for (StudyImage image : images) {
      for (Measured<Population> sample : image.samples) {
        int channel = sample.place.position(0);
        samples(image.group + (channel == 0 ? "" : ", channel " + channel), image).add(sample);
        sample.result.objects.forEach(object -> units.add(object.range.unit()));
      }
      if (image.samples.isEmpty()) {
        samples(image.group, image);
      }
    }
  }

  public List<String> names() {
    return new ArrayList<>(groups.keySet());
  }

  /** Returns the samples of each image of a group. */
  public Map<StudyImage, List<Measured<Population>>> images(String group) {
    return groups.getOrDefault(group, Collections.emptyMap());
  }

  /** Returns the traits that the groups can be compared in, D first. Sizes need a single unit. */
  public List<Trait> traits() {
    List<Trait> traits = new ArrayList<>(Trait.RATIOS);
    traits.addAll(units.size() < 2 ? Trait.SIZES : Collections.emptyList());
    traits.removeIf(
        trait ->
            trait != Trait.D
                && names().stream().allMatch(name -> statistics(name, trait).objects == 0));
    return traits;
  }

  public Statistics statistics(String group, Trait trait) {
    DoubleStream.Builder means = DoubleStream.builder();
    long objects = 0;
    for (List<Measured<Population>> samples : images(group).values()) {
      DoubleSummaryStatistics values =
          samples.stream()
              .flatMap(sample -> sample.result.objects.stream())
              .mapToDouble(object -> object.get(trait))
              .filter(Double::isFinite)
              .summaryStatistics();
      objects += values.getCount();
      if (values.getCount() > 0) {
        means.add(values.getAverage());
      }
    }
    return new Statistics(means.build().toArray(), objects);
  }

  /** Returns Student's t for the confidence interval. */
  private static double critical(double freedom) {
    return new TDistribution(null, freedom, 1e-12)
        .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
  }

  private List<Measured<Population>> samples(String group, StudyImage image) {
    return groups
        .computeIfAbsent(group, any -> new LinkedHashMap<>())
        .computeIfAbsent(image, any -> new ArrayList<>());
  }
}
