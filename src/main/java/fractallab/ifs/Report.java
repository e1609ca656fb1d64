package fractallab.ifs;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.geometry.Figure;
import java.util.ArrayList;
import java.util.List;

/**
 * Facts about a system and its pieces, as rows. Numbers are in the system's own coordinates;
 * figures are in those of the picture, which for a system in space is seen from a direction.
 */
public final class Report {
  private static final String[] AXES = {"X", "Y", "Z"};

  /** Above this many maps, finding every piece's bounds exactly would take minutes. */
  private static final int MAX_MAPS_WITH_BOUNDS = 256;

  private final Ifs system;
  private final Extent extent;
  private final Affine3 turn;
  private final Job job;

  /** A row of the report, with what shows it in the picture. */
  public static final class Item {
    private final Row row;
    private final List<Figure> figures = new ArrayList<>();

    private Item(Row row) {
      this.row = row;
    }

    /** The columns. */
    public Row row() {
      return row;
    }

    /** An outline, a point or both. */
    public List<Figure> figures() {
      return figures;
    }
  }

  /** A report whose figures suit a picture of {@link Ifs#seenFrom} this direction. */
  public Report(Ifs system, double azimuth, double elevation, Job job) {
    this.system = system;
    this.extent = Extent.of(system, job);
    this.turn = system.dimensions() == 2 ? Affine3.IDENTITY : Ifs.turn(azimuth, elevation);
    this.job = job;
  }

  /** The system's factor, bounds, centre of mass and dimension. */
  public Row whole() {
    Row row = new Row().put("Maps", system.size());
    putFactor(row, system.factor());
    putPlace(row, Affine3.IDENTITY);
    Theory theory = Dimension.of(system, job).similarityOrAffinity();
    return theory == null ? row : row.putAll(theory.toRow());
  }

  /** One map, counted from 0, and its piece. */
  public Item map(int index) {
    Item item = piece("map " + (index + 1), new Address(system, new int[] {index}));
    putShape(item.row, system.map(index));
    putPoint(item, "Fixed", system.map(index).fixedPoint());
    return item;
  }

  /** The piece and point of an address such as {@code 213}, or the point of {@code 2(13)}. */
  public Item address(String text) {
    Address address = Address.parse(system, text);
    String label = "address " + address;
    Item item =
        address.isEndless()
            ? new Item(new Row().put("Label", label).put("Address", address.toString()))
            : piece(label, address);
    putPoint(item, "Point", address.point());
    return item;
  }

  /**
   * The address, to so many symbols, of the attractor's point that is nearest to a given one.
   *
   * @param point x and y in the picture, or x, y and z in a system in space
   */
  public Item locate(double[] point, int symbols) {
    if (!system.contracts()) {
      throw new Refusal("A point has no address here, because not every map contracts.");
    } else if (point.length < 2 || point.length > system.dimensions()) {
      throw Refusal.of(
          "point must be x y%s, not %d numbers.",
          system.dimensions() == 3 ? " or x y z" : "", point.length);
    }
    double[] target = {point[0], point[1], point.length == 3 ? point[2] : 0};
    if (!(Affine3.dot(target, target) < 1e200)) {
      throw new Refusal("point is beyond 1e100.");
    }
    Affine3 view =
        point.length == 3
            ? Affine3.IDENTITY
            : new Affine3(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0).after(turn);
    NearestPoint nearest = new NearestPoint(system, extent.box(), view, target);
    Item item = piece("point", nearest.address(symbols));
    for (int axis = 0; axis < point.length; axis++) {
      item.row.put("Point" + AXES[axis], point[axis]);
    }
    item.row.put("Distance", nearest.distance());
    item.figures.add(dot(point.length == 3 ? turn.apply(target) : target));
    return item;
  }

  private Item piece(String label, Address address) {
    job.checkCancelled();
    Item item = new Item(new Row().put("Label", label).put("Address", address.toString()));
    item.row.put("Probability", address.probability());
    putFactor(item.row, system.factor(address.map()));
    if (system.size() <= MAX_MAPS_WITH_BOUNDS || !label.startsWith("map")) {
      putPlace(item.row, address.map());
    }
    item.figures.add(extent.outlineOf(turn.after(address.map())));
    return item;
  }

  private static void putFactor(Row row, double factor) {
    row.put("Factor", factor).put("Contracts", Ifs.contracts(factor) ? "yes" : "no");
  }

  /** A piece's bounds and centre of mass. Without an attractor the bounds are an orbit's. */
  private void putPlace(Row row, Affine3 piece) {
    BoundingBox box = extent.boxOf(piece, system);
    double[] centre = piece.apply(Moments.centre(system));
    for (int axis = 0; axis < system.dimensions(); axis++) {
      row.put(AXES[axis] + "Min", box.low(axis)).put(AXES[axis] + "Max", box.high(axis));
    }
    for (int axis = 0; axis < system.dimensions(); axis++) {
      row.put("Centre" + AXES[axis], system.contracts() ? centre[axis] : Double.NaN);
    }
  }

  private void putPoint(Item item, String name, double[] point) {
    boolean exists = Double.isFinite(Affine3.dot(point, point));
    for (int axis = 0; axis < system.dimensions(); axis++) {
      item.row.put(name + AXES[axis], exists ? point[axis] : Double.NaN);
    }
    if (exists) {
      item.figures.add(dot(turn.apply(point)));
    }
  }

  private void putShape(Row row, Affine3 map) {
    MapDecomposition shape = new MapDecomposition(map, system.dimensions());
    for (int axis = 0; axis < system.dimensions(); axis++) {
      row.put("Scale" + AXES[axis], shape.scale(axis));
    }
    row.put("Rotation", shape.rotation()).put("Shear", shape.shear());
    row.put("Determinant", map.determinant(system.dimensions()));
  }

  private static Figure dot(double[] point) {
    return Figure.point(point[0], point[1]);
  }
}
