package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.core.WeightedChoice;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Ifs;
import fractallab.render.Histogram;

/**
 * The point cloud of MIT's course 6.837: each point starts at random in the unit square, takes a
 * number of random maps, and is drawn where it ends.
 */
public final class PointCloud {
  /** The view in which the unit square fills the central 90%. */
  public static final Bounds FRAME = new Bounds(0, 1, 0, 1).grown(1.0 / 18);

  private static final int CHUNK = 1 << 12;
  private static final double MAX_STEPS = 1e13;

  private final Affine2[] maps;
  private final WeightedChoice choice;
  private final Viewport view;

  /** A cloud of a system in the plane, drawn on a view. */
  public PointCloud(Ifs system, Viewport view) {
    this.maps = system.maps().toArray(new Affine2[0]);
    this.choice = new WeightedChoice(system.probabilities());
    this.view = view;
  }

  /** The hits per pixel. A point has the same start and first steps whatever the iterations. */
  public float[] draw(long points, int iterations, long seed, Job job) {
    if ((double) points * iterations > MAX_STEPS) {
      throw Refusal.of("points times iterations must be at most %.0e.", MAX_STEPS);
    }
    Canvas canvas = Canvas.flat(view);
    canvas.requireMemory(8);
    Affine2 toGrid = canvas.toGrid().flat();
    long chunks = (points + CHUNK - 1) / CHUNK;
    Histogram histogram = new Histogram(canvas.pixels(), (int) Math.min(job.threads(), chunks));
    job.forEach(
        chunks,
        histogram::counter,
        (counter, chunk) -> {
          RandomStream random = new RandomStream(seed, chunk);
          double[] cloud = new double[2 * (int) Math.min(CHUNK, points - chunk * CHUNK)];
          for (int i = 0; i < cloud.length; i++) {
            cloud[i] = random.nextDouble();
          }
          for (int step = 0; step < iterations; step++) {
            job.checkCancelled();
            move(cloud, random);
          }
          plot(cloud, toGrid, counter);
        });
    return histogram.toFloats(0, canvas.pixels());
  }

  private void move(double[] cloud, RandomStream random) {
    for (int i = 0; i < cloud.length; i += 2) {
      Affine2 map = maps[choice.next(random)];
      double x = map.applyX(cloud[i], cloud[i + 1]);
      cloud[i + 1] = map.applyY(cloud[i], cloud[i + 1]);
      cloud[i] = x;
    }
  }

  private void plot(double[] cloud, Affine2 toGrid, Histogram.Counter counter) {
    int[] hits = new int[cloud.length / 2];
    int kept = 0;
    for (int i = 0; i < cloud.length; i += 2) {
      double column = toGrid.applyX(cloud[i], cloud[i + 1]) + 0.5;
      double row = toGrid.applyY(cloud[i], cloud[i + 1]) + 0.5;
      if (column >= 0 && column < view.width() && row >= 0 && row < view.height()) {
        hits[kept++] = (int) row * view.width() + (int) column;
      }
    }
    counter.add(hits, kept);
  }
}
