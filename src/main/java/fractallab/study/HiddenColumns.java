package fractallab.study;

import fractallab.core.Row;

/**
 * The cells that a study's rows carry for its conclusion, and that no table shows. With them a
 * study that was run in parts can be concluded from its rows alone.
 */
public final class HiddenColumns {
  /** The number of the image, since two may have one name. */
  public static final String IMAGE = Row.HIDDEN + "image";

  /** The image's own pixel size, with its unit. */
  public static final String CALIBRATION = Row.HIDDEN + "calibration";

  /** The number of the image's particles that were left out for touching its edge. */
  public static final String ON_EDGE = Row.HIDDEN + "edge";

  /** The range, as the two keys take it. */
  public static final String MINSIZE = Row.HIDDEN + "minsize";

  /** See {@link #MINSIZE}. */
  public static final String MAXSIZE = Row.HIDDEN + "maxsize";

  /** The HTML of the object's thumbnail and plot. */
  static final String PICTURES = Row.HIDDEN + "pictures";

  private HiddenColumns() {}
}
