package fractallab.escape.orbit;

import fractallab.core.Job;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The reference orbits that were used last. An orbit is handed out only for the definition that it
 * was computed from, so the cache saves time and cannot change a pixel. It is bounded in bytes, and
 * empties itself when nothing has asked it for a while.
 */
public final class OrbitCache {
  /** The cache of this process: 256 MB or a sixteenth of the heap, for two minutes. */
  static final OrbitCache SHARED =
      new OrbitCache(
          Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16), TimeUnit.MINUTES.toNanos(2));

  private static final int MAX_ORBITS = 16;

  private final long maxBytes;
  private final long idleNanos;

  /** The latest first. */
  private final Deque<ReferenceOrbit> orbits = new ArrayDeque<>();

  private long lastUse;
  private boolean watched;
  private int misses;

  public OrbitCache(long maxBytes, long idleNanos) {
    this.maxBytes = maxBytes;
    this.idleNanos = idleNanos;
  }

  /** An orbit that {@linkplain ReferenceOrbit#serves serves}, computed if none is kept. */
  ReferenceOrbit get(OrbitDefinition definition, int steps, Job job) {
    ReferenceOrbit orbit = find(definition, steps);
    if (orbit == null) {
      orbit = ReferenceOrbit.compute(definition, steps, job);
    }
    keep(orbit);
    return orbit;
  }

  /** How many orbits had to be computed. */
  synchronized int misses() {
    return misses;
  }

  /** The memory that is held. */
  synchronized long bytes() {
    long bytes = 0;
    for (ReferenceOrbit orbit : orbits) {
      bytes += orbit.bytes();
    }
    return bytes;
  }

  private synchronized @Nullable ReferenceOrbit find(OrbitDefinition definition, int steps) {
    for (ReferenceOrbit orbit : orbits) {
      if (orbit.serves(definition, steps)) {
        return orbit;
      }
    }
    misses++;
    return null;
  }

  private synchronized void keep(ReferenceOrbit orbit) {
    if (orbit.bytes() > maxBytes) {
      return;
    }
    orbits.removeIf(other -> other.definition.equals(orbit.definition));
    orbits.addFirst(orbit);
    while (orbits.size() > MAX_ORBITS || bytes() > maxBytes) {
      orbits.removeLast();
    }
    lastUse = System.nanoTime();
    if (!watched) {
      Thread watcher = new Thread(this::emptyWhenIdle, "fractal-lab-orbit-cache");
      watcher.setDaemon(true);
      watcher.start();
      watched = true;
    }
  }

  private synchronized void emptyWhenIdle() {
    try {
      for (long left; (left = lastUse + idleNanos - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      orbits.clear();
      watched = false;
    }
  }
}
