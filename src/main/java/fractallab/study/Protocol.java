package fractallab.study;

import fractallab.core.Job;
import fractallab.segment.Mask;

/** What is done to an object before it is counted. */
public final class Protocol {
  final boolean despeckle;
  final boolean outline;
  final boolean skeleton;

  /** At most one of {@code outline} and {@code skeleton} is true. */
  public Protocol(boolean despeckle, boolean outline, boolean skeleton) {
    this.despeckle = despeckle;
    this.outline = outline;
    this.skeleton = skeleton;
  }

  /** Returns whether an object is counted as it is, and not as its outline or skeleton. */
  public boolean keepsShape() {
    return !outline && !skeleton;
  }

  /** Returns the object without its specks, if those are dropped. */
  public Mask cleaned(Mask object, Job job) {
    return despeckle ? object.withoutSpecks(job) : object;
  }

  /** Returns the pixels of a cleaned object that are counted. */
  public Mask counted(Mask cleaned, Job job) {
    return outline ? cleaned.outline(job) : skeleton ? cleaned.skeleton(job) : cleaned;
  }
}
