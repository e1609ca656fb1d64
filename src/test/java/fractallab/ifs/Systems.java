package fractallab.ifs;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.read.IfsFile;
import fractallab.text.Source;

/** Systems, views and right values that the tests share. */
public final class Systems {
  public static final Job JOB = Job.silent(1);
  public static final Ifs WEIGHTED_GASKET =
      of(".5 0 0 .5 0 0 .5; .5 0 0 .5 .5 0 .3; .5 0 0 .5 0 .5 .2");

  private Systems() {}

  public static Ifs of(String maps) {
    return read(new Source("maps", maps), Job.silent(1));
  }

  public static Ifs read(Source source, Job job) {
    return new IfsFile(source).read(0, job);
  }

  public static Canvas fitted(Ifs system, int side) {
    Bounds bounds = Extent.of(system, Job.silent(1)).bounds();
    double margin = 0.025 * Math.max(bounds.width(), bounds.height());
    return Canvas.flat(Viewport.covering(bounds.grown(margin), side, side));
  }

  public static Canvas canvas(double xmin, double xmax, double ymin, double ymax, int side) {
    return Canvas.flat(Viewport.covering(new Bounds(xmin, xmax, ymin, ymax), side, side));
  }

  /** The measure of {@link #WEIGHTED_GASKET} on the unit square: a factor per binary digit. */
  public static float[] productMeasure(int side) {
    float[] measure = new float[side * side];
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double mass = 1;
        for (int bit = 1; bit < side; bit *= 2) {
          mass *= (x & bit) == 0 ? ((y & bit) == 0 ? 0.5 : 0.2) : ((y & bit) == 0 ? 0.3 : 0);
        }
        measure[(side - 1 - y) * side + x] = (float) mass;
      }
    }
    return measure;
  }

  /** The L1 distance from {@code values / total} to a measure. */
  public static double distance(float[] values, double total, float[] measure) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += Math.abs(values[i] / total - measure[i]);
    }
    return sum;
  }

  public static float[] shares(float[] hits, double points) {
    float[] shares = new float[hits.length];
    for (int i = 0; i < hits.length; i++) {
      shares[i] = (float) (hits[i] / points);
    }
    return shares;
  }

  public static int covered(float[] values) {
    int count = 0;
    for (float value : values) {
      count += value > 0 ? 1 : 0;
    }
    return count;
  }
}
