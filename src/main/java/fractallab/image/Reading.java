package fractallab.image;

/** The ways in which an image's pixels can be taken as numbers. */
public enum Reading {
  /** Calibrated values, a palette's colours, a figure on its transparency, and NaN for no data. */
  MEANT,

  /** The same, but transparent pixels are missing data and a colour is always its brightness. */
  HEIGHTS,

  /** The numbers that ImageJ stores: no calibration, a palette's indices, and RGB's brightness. */
  STORED,

  /** As stored, but a flat colour is the number 0xRRGGBB, and the background's colour is 0. */
  LABELS;

  /** Returns whether numbers are taken as they are stored. */
  public boolean isStored() {
    return this == STORED || this == LABELS;
  }
}
