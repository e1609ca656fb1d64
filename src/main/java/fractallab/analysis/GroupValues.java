package fractallab.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The values of one measure in one group. Objects of one image are not independent, and nor are
 * images of one subject. So values are averaged within each image, those means within each subject,
 * and every statistic is taken over the subjects.
 */
public final class GroupValues {
  /** The value of each object. */
  public final double[] objects;

  /** The mean of each subject that has any value. */
  public final double[] subjects;

  public final MeanEstimate mean;

  /** Takes the values of each image of each subject. Those that are not finite are left out. */
  GroupValues(Collection<List<double[]>> values) {
    objects =
        values.stream()
            .flatMap(List::stream)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .toArray();
    subjects =
        values.stream()
            .mapToDouble(
                images ->
                    average(images.stream().mapToDouble(image -> average(Arrays.stream(image)))))
            .filter(Double::isFinite)
            .toArray();
    mean = MeanEstimate.mean(subjects);
  }

  /** Returns the standard deviation of the subjects' means. */
  public double deviation() {
    return mean.error * Math.sqrt(subjects.length);
  }

  /** Returns how far this group's mean lies above another's. */
  public MeanEstimate minus(GroupValues other) {
    return mean.minus(other.mean);
  }

  private static double average(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
