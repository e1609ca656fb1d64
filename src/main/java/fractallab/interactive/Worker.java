package fractallab.interactive;

import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.run.Host;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A thread that works on the latest request alone: each one outdates those before it. */
final class Worker {
  private final Executor owner;
  private final AtomicLong latest = new AtomicLong();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread made = new Thread(task, "fractal-lab-window");
            made.setDaemon(true);
            return made;
          });

  /**
   * Creates a worker whose results are handed to {@code owner}, the thread that holds the state.
   */
  Worker(Executor owner) {
    this.owner = owner;
  }

  /** Starts a task as soon as the one before has stopped. A failure goes to {@code complain}. */
  void replace(Consumer<Request> task, Consumer<String> complain) {
    if (thread.isShutdown()) {
      return;
    }
    Request request = new Request(latest.incrementAndGet());
    thread.execute(
        () -> {
          try {
            if (!request.isOutdated()) {
              task.accept(request);
            }
          } catch (Cancelled e) {
            // A newer request has taken over.
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            request.publishIfLatest(() -> complain.accept(Refusal.explain(e)));
          }
        });
  }

  /** Stops the work and lets the thread end. */
  void close() {
    latest.incrementAndGet();
    thread.shutdown();
  }

  /** What a task knows of its request. */
  final class Request {
    private final long number;

    private Request(long number) {
      this.number = number;
    }

    boolean isOutdated() {
      return latest.get() != number;
    }

    /**
     * Returns a host that cancels outdated work, but not within the next so many milliseconds.
     * Without such grace a steady drag would outdate every frame before it was finished.
     */
    Host host(int graceMilliseconds) {
      long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(graceMilliseconds);
      return () -> isOutdated() && System.nanoTime() - end >= 0;
    }

    /** Waits for the mouse to rest, and cancels the task at once if a newer request comes. */
    void pause(int milliseconds) {
      long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
      while (!isOutdated() && System.nanoTime() - end < 0) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
      new Job(1, this::isOutdated).checkCancelled();
    }

    /** Hands over a result that is of use even if it is slightly out of date. */
    void publish(Runnable change) {
      owner.execute(change);
    }

    /** Hands over a result, unless a newer request has come by then. */
    void publishIfLatest(Runnable change) {
      owner.execute(
          () -> {
            if (!isOutdated()) {
              change.run();
            }
          });
    }
  }
}
