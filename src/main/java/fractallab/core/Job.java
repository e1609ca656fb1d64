package fractallab.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context in which a computation runs: how many threads it may use, where its progress and
 * warnings go, and whether the user has cancelled it. Any thread may call its methods.
 *
 * <pre>{@code
 * Job job = Job.silent(0);
 * job.part(0, 0.9).forEach(height, y -> drawRow((int) y));
 * job.part(0.9, 1).forEach(height, y -> smoothRow((int) y));
 * }</pre>
 *
 * <p>Parallel work is cut into numbered chunks whose size does not depend on the thread count. A
 * result is then the same at any thread count, provided that each chunk takes its own {@link
 * RandomStream} and that chunks either write to separate places or add integers. Cancellation is
 * noticed between chunks, so keep a chunk under about 50 ms, or call {@link #checkCancelled} inside
 * it.
 */
public final class Job {
  private static final int MAX_WARNINGS = 100;

  private final int threads;
  private final Monitor monitor;
  private final Set<String> warnings;
  private final double from;
  private final double to;

  /**
   * Makes a job that reports to a monitor.
   *
   * @param threads the most threads that run at once, or 0 for one per core
   */
  public Job(int threads, Monitor monitor) {
    this(
        threads > 0 ? threads : Runtime.getRuntime().availableProcessors(),
        monitor,
        new LinkedHashSet<>(),
        0,
        1);
  }

  private Job(int threads, Monitor monitor, Set<String> warnings, double from, double to) {
    this.threads = threads;
    this.monitor = monitor;
    this.warnings = warnings;
    this.from = from;
    this.to = to;
  }

  /**
   * Returns a job that shows no progress and cannot be cancelled. It still collects warnings.
   *
   * @param threads the most threads that run at once, or 0 for one per core
   */
  public static Job silent(int threads) {
    return new Job(threads, Monitor.SILENT);
  }

  /** Returns the most threads that this job runs at once, which is at least 1. */
  public int threads() {
    return threads;
  }

  /**
   * Returns a job for one step of this one. It shares the threads, warnings and cancel flag.
   *
   * @param start the share of this job, from 0 to 1, that is done when the step begins
   * @param end the share that is done when it ends
   */
  public Job part(double start, double end) {
    return new Job(threads, monitor, warnings, scale(start), scale(end));
  }

  /** Returns a job like this one whose warnings are kept apart, in a list that starts empty. */
  public Job withOwnWarnings() {
    return new Job(threads, monitor, new LinkedHashSet<>(), from, to);
  }

  /**
   * Returns a job for work inside a chunk. It has one thread and shows no progress, but shares the
   * warnings and the cancel flag.
   */
  public Job nested() {
    return new Job(1, monitor::cancelled, warnings, 0, 1);
  }

  /**
   * Reports the share of this job that is done, from 0 to 1.
   *
   * @throws Cancelled if the user has asked to stop
   */
  public void progress(double done) {
    checkCancelled();
    monitor.progress(scale(done));
  }

  /** Throws {@link Cancelled} if the user asked to stop. */
  public void checkCancelled() {
    if (monitor.cancelled()) {
      throw new Cancelled();
    }
  }

  /**
   * Adds a warning for the user. A repeated one is kept once, and those after the first hundred are
   * replaced by one note.
   *
   * @param format a pattern for {@link String#format} or, with no arguments, the sentence itself
   */
  public void warn(String format, Object... arguments) {
    String sentence =
        arguments.length == 0 ? format : String.format(Locale.ROOT, format, arguments);
    synchronized (warnings) {
      warnings.add(warnings.size() < MAX_WARNINGS ? sentence : "Further warnings are left out.");
    }
  }

  /** Adds a warning about the run as a whole, which is kept however many others there are. */
  public void conclude(String sentence) {
    synchronized (warnings) {
      warnings.add(sentence);
    }
  }

  /** Returns a copy of the warnings so far, oldest first. */
  public List<String> warnings() {
    synchronized (warnings) {
      return new ArrayList<>(warnings);
    }
  }

  /**
   * Runs a task for each of the chunks 0 to {@code chunks - 1}, in parallel and in no fixed order,
   * and reports progress after each. The calling thread takes part, and returns when all are done.
   * If a task throws, no further chunk is started, and the first exception is rethrown here.
   *
   * @throws Cancelled if the user has asked to stop
   */
  public void forEach(long chunks, LongConsumer task) {
    forEach(chunks, () -> task, LongConsumer::accept);
  }

  /**
   * Runs chunks as {@link #forEach(long, LongConsumer)} does, and gives each thread a state of its
   * own, such as a buffer or a partial sum.
   *
   * @param newState makes a state; it is called once on each thread
   * @param task takes the thread's state and the number of a chunk
   * @return the states in no particular order; which chunks each has seen differs from run to run
   * @throws Cancelled if the user has asked to stop
   */
  public <S> List<S> forEach(long chunks, Supplier<S> newState, ObjLongConsumer<S> task) {
    List<S> states = Collections.synchronizedList(new ArrayList<>());
    AtomicLong next = new AtomicLong();
    AtomicLong done = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            checkCancelled();
            S state = newState.get();
            states.add(state);
            long chunk;
            while (failure.get() == null && (chunk = next.getAndIncrement()) < chunks) {
              task.accept(state, chunk);
              progress((double) done.incrementAndGet() / chunks);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, chunks); i++) {
      Thread helper = new Thread(worker, "fractal-lab-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          failure.compareAndSet(null, new Cancelled());
        }
      }
    }
    Throwable first = failure.get();
    if (first instanceof Error) {
      throw (Error) first;
    } else if (first != null) {
      throw (RuntimeException) first;
    }
    return states;
  }

  private double scale(double share) {
    return from + (to - from) * share;
  }
}
