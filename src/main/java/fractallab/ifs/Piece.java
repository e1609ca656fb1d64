package fractallab.ifs;

/** The image of the attractor under a composition of maps, with its share of the measure. */
public final class Piece {
  public final Affine3 map;
  public final double mass;

  /** The longest side of the box around it. */
  public final double size;

  /** Passed on to the pieces that it splits into. */
  public final int label;

  public Piece(Affine3 map, double mass, int label, BoundingBox whole) {
    this.map = map;
    this.mass = mass;
    this.label = label;
    this.size = whole.size(map);
  }
}
