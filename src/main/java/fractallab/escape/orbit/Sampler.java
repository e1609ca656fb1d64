package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Quantity;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the right kernel over a view on all cores. Reference orbits are kept from pass to pass. */
public final class Sampler {
  /** Lanes run dry at the end of a chunk, so chunks are long; but each core needs several. */
  private static final int CHUNKS_PER_THREAD = 8;

  private static final int MAX_DIRECT_CHUNK = 1 << 16;
  private static final int MIN_DEEP_CHUNK = 64;
  private static final double INTERIOR_SHARE = 0.05;
  private static final double REFERENCE_SHARE = 0.2;

  private final Location location;
  private final ExactView view;
  private final Method method;
  private final OrbitSource source;
  private @Nullable ViewReferences references;

  public Sampler(Location location, ExactView view, Method asked, OrbitSource source, Job job) {
    this.source = source;
    this.location = location;
    this.view = view;
    boolean deep = view.isDeep();
    method = asked != Method.AUTO ? asked : deep ? Method.BILINEAR : Method.DIRECT;
    if (deep && method == Method.DIRECT) {
      job.warn("The view is too deep for method=direct, whose rounding errors show in the pixels.");
    }
  }

  public String methodName() {
    return Names.of(method);
  }

  /** Samples each pixel at one place in it, given from 0 to 1. */
  public Samples sample(Set<Quantity> wanted, double across, double down, Job job) {
    Samples samples = new Samples(view, location, wanted, across, down);
    if (method == Method.DIRECT) {
      sampleDirectly(samples, job);
      return samples;
    }
    double start = references == null ? REFERENCE_SHARE : 0;
    if (references == null) {
      boolean skipping = method == Method.BILINEAR;
      references =
          new ViewReferences(location.formula(), samples, skipping, source, job.part(0, start));
    }
    ViewReferences shared = references;
    run(
        samples,
        chunk(samples, MIN_DEEP_CHUNK, PerturbationKernel.BATCH, job),
        () -> new PerturbationKernel(shared, samples, job),
        job.part(start, 1));
    return samples;
  }

  private void sampleDirectly(Samples samples, Job job) {
    InitialPoints starts = new InitialPoints(location, view);
    job.part(0, INTERIOR_SHARE)
        .forEach(
            (view.height() + Interior.SIDE - 1) / Interior.SIDE,
            () -> new Interior(starts, samples, job),
            (interior, band) -> interior.markBand((int) band * Interior.SIDE));
    run(
        samples,
        chunk(samples, DirectLanes.CAPACITY, MAX_DIRECT_CHUNK, job),
        () -> new DirectKernel(starts, samples, location.formula().isMandelbrot(), job),
        job.part(INTERIOR_SHARE, 1));
  }

  private static int chunk(Samples samples, int least, int most, Job job) {
    int even = samples.count.length / CHUNKS_PER_THREAD / job.threads();
    return Math.max(least, Math.min(most, even));
  }

  private static void run(Samples samples, long chunk, Supplier<EscapeKernel> kernels, Job job) {
    int pixels = samples.count.length;
    job.forEach(
        (pixels + chunk - 1) / chunk,
        kernels,
        (kernel, i) -> {
          int from = (int) (i * chunk);
          int to = (int) Math.min(pixels, from + chunk);
          kernel.compute(from, to);
          samples.tally(from, to);
        });
  }
}
