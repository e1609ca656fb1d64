package fractallab.analysis;

import java.io.Serializable;
import java.util.List;

/** The objects that a study measured in one sample. */
public final class Population implements Serializable {
  private static final long serialVersionUID = 1L;

  public final List<StudyObject> objects;

  /** The number of particles that were left out for touching the edge. */
  public final long onEdge;

  /** The image's own pixel size with its unit, or "none". */
  public final String calibration;

  public final CommonRange range;

  Population(List<StudyObject> objects, long onEdge, String calibration, CommonRange range) {
    this.objects = objects;
    this.onEdge = onEdge;
    this.calibration = calibration;
    this.range = range;
  }
}
