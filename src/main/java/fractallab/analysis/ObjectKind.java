package fractallab.analysis;

/** What the objects of a study are. */
public enum ObjectKind {
  /** All of an image's foreground is one object. */
  WHOLE,
  /** Each connected piece that does not touch the edge. */
  PARTICLES,
  /** Each number of a label image. */
  LABELS,
  /** The foreground in each ROI of the ROI Manager. */
  MANAGER,
  /** Each image is a height map or a profile. */
  SURFACE
}
