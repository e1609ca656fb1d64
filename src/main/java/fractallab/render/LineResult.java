package fractallab.render;

/** The values of {@code result} for a drawing of lines. */
public enum LineResult {
  COVERAGE(12),
  MASK(12),
  PICTURE(28);

  private final int bytesPerPixel;

  LineResult(int bytesPerPixel) {
    this.bytesPerPixel = bytesPerPixel;
  }

  /** The memory that drawing takes at its peak. */
  public int bytesPerPixel() {
    return bytesPerPixel;
  }
}
