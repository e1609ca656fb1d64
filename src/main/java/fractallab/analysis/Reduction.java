package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.segment.Mask;

/** What is done to an object before it is counted. */
public final class Reduction {
  /** The object is counted as it is. */
  public static final Reduction NONE = new Reduction(false, false, false);

  public final boolean despeckle;
  public final boolean outline;
  public final boolean skeleton;

  /** Refuses an outline together with a skeleton. */
  public Reduction(boolean despeckle, boolean outline, boolean skeleton) {
    if (outline && skeleton) {
      throw new Refusal("skeleton and outline exclude each other; choose one.");
    }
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
