package fractallab.api;

/**
 * The settings of a fractal of lines: an L-system, a graftal or a subdivided curve. By default a
 * value is the share of its pixel that the lines cover, from 0 to 1. For box counting, {@link
 * #mask} gives lines one pixel wide.
 */
public final class LineDrawing extends Drawing<LineDrawing> {
  LineDrawing(String command) {
    super(command);
  }

  /**
   * Sets how many times the symbols are rewritten, or the segments replaced. By default it is the
   * definition's own order, or one that gives up to about 10,000 segments.
   *
   * @param order the number of times; 0 draws the axiom or the first segment
   * @return this builder
   */
  public LineDrawing order(int order) {
    return set("order", order);
  }

  /**
   * Sets the width of the lines.
   *
   * @param pixels the width in pixels, from 0.05 to 200; by default 1
   * @return this builder
   */
  public LineDrawing thickness(double pixels) {
    return set("thickness", pixels);
  }

  /**
   * Asks for a stack with a slice for every order that draws something.
   *
   * @return this builder
   */
  public LineDrawing stages() {
    return set("stages", true);
  }

  /**
   * Asks for an L-system as tubes in a stack of cubic voxels, by default 256 wide. A voxel is 1 in
   * a tube and 0 outside. Graftals and subdivided curves refuse this.
   *
   * @return this builder
   */
  public LineDrawing volume() {
    return set("volume", true);
  }
}
