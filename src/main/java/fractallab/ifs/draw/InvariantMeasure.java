package fractallab.ifs.draw;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.ifs.Affine3;
import fractallab.ifs.BoundingBox;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.Piece;
import fractallab.ifs.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The share of a system's invariant measure in each cell, with no random numbers. Pieces are split
 * until they are a fraction of a cell, and those outside the view are dropped, so the cost depends
 * on the cells covered and hardly on the zoom.
 */
public final class InvariantMeasure {
  /** A float holds every whole number of so many digits. */
  private static final int LABEL_DIGITS = 7;

  private static final int MAX_LABELS = 1 << 16;
  private static final int MIN_PIECES = 1 << 11;
  private static final int MAX_PIECES = 1 << 21;
  private static final int BYTES_PER_PIECE = 250;
  private static final int MAX_BAND_CELLS = 1 << 22;

  /** Where pieces overlap, their number outgrows the cells; this many grains per subpixel do. */
  private static final int GRAINS_PER_SUBPIXEL = 12;

  private final Ifs system;
  private final Canvas canvas;
  private final int subpixels;
  private final int addressLength;
  private final BoundingBox whole;
  private final List<Stencil> stencils;
  private final Stencil finest;
  private final Splitter splitter;
  private final float[][] masses;
  private final RowBand.Note note;
  private final float[][] notes;
  private double heaviestGrain;
  private long grains;

  private InvariantMeasure(
      Ifs system, Canvas canvas, int subpixels, RowBand.Note note, int addressLength, Job job) {
    this.note = note;
    this.system = system;
    this.canvas = canvas;
    this.subpixels = subpixels;
    this.addressLength = addressLength;
    double inBands = Math.min(1, (double) MAX_BAND_CELLS * job.threads() / canvas.cells());
    canvas.requireMemory(note == RowBand.Note.NOTHING ? 4 + 8 * inBands : 8 + 20 * inBands);
    whole = Extent.of(system, job).box();
    stencils = Stencil.series(system, whole, job);
    finest = stencils.get(stencils.size() - 1);
    splitter = new Splitter(system, whole, this::isInView, job);
    masses = new float[canvas.depth()][canvas.pixels()];
    notes = new float[note == RowBand.Note.NOTHING ? 0 : canvas.depth()][canvas.pixels()];
  }

  /** The measure, from grains no larger than a cell's side over {@code subpixels}. */
  public static InvariantMeasure of(Ifs system, Canvas canvas, int subpixels, Job job) {
    return new InvariantMeasure(system, canvas, subpixels, RowBand.Note.NOTHING, 0, job)
        .compute(job);
  }

  /**
   * The measure's projection, noted with the surface that the viewer sees: how many pixels the
   * nearest grain lies in front of a plane just behind the attractor.
   */
  public static InvariantMeasure withDepth(Ifs system, Canvas flat, int subpixels, Job job) {
    return new InvariantMeasure(system, flat, subpixels, RowBand.Note.DEPTH, 0, job).compute(job);
  }

  /**
   * The measure, noted with the address of each cell's heaviest grain: the number that its first
   * symbols spell, each in as many digits as the last map's number has.
   */
  public static InvariantMeasure labelled(
      Ifs system, Canvas canvas, int subpixels, int addressLength, Job job) {
    if (addressLength > longestLabel(system)) {
      throw Refusal.of(
          "depth can be at most %d for %d maps, not %d.",
          longestLabel(system), system.size(), addressLength);
    }
    return new InvariantMeasure(system, canvas, subpixels, RowBand.Note.LABEL, addressLength, job)
        .compute(job);
  }

  private static int longestLabel(Ifs system) {
    int length = LABEL_DIGITS / Integer.toString(system.size()).length();
    while (StrictMath.pow(system.size(), length) > MAX_LABELS) {
      length--;
    }
    return length;
  }

  /** The mass per cell, slice by slice. It sums to 1 if the view holds the attractor. */
  public float[][] masses() {
    return masses;
  }

  /** The address or depth per cell, if one was asked for; 0 where there is no mass. */
  public float[][] notes() {
    return notes;
  }

  /** The label of the piece that the last map makes when it is applied again and again. */
  public int largestLabel() {
    int label = 0;
    for (int level = 0; level < addressLength; level++) {
      label = label * labelBase() + system.size();
    }
    return label;
  }

  /** How many grains were deposited. */
  public long grains() {
    return grains;
  }

  private InvariantMeasure compute(Job job) {
    deposit(pieces(job), job);
    return this;
  }

  /** The whole attractor on the grid. A flat canvas drops z unless the depth is wanted. */
  private Piece root() {
    Affine3 toGrid = canvas.toGrid();
    if (note == RowBand.Note.DEPTH) {
      Affine3 depth =
          new Affine3(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, canvas.view().pixelSize() - whole.low(2));
      toGrid = toGrid.blend(1, depth, 1 / canvas.view().pixelSize());
    }
    return new Piece(toGrid, 1, 0, whole);
  }

  /** The pieces in view, small and light enough for a stencil to finish them. */
  private List<Piece> pieces(Job job) {
    double fine = (double) subpixels * subpixels;
    double budget = canvas.cells() * fine * (canvas.isVolume() ? subpixels : GRAINS_PER_SUBPIXEL);
    int most = (int) Math.max(MIN_PIECES, Math.min(MAX_PIECES, budget / finest.size()));
    Limits.requireMemory(
        BYTES_PER_PIECE * (2.0 * most + MAX_LABELS),
        "The list of pieces at this size and subpixels");
    List<Piece> pieces = addressedPieces();
    if (system.contracts()) {
      pieces = splitter.split(pieces, piece -> piece.size * finest.coarseness, grainSize(), most);
    }
    // Splitting by mass drops more that is out of view, and so lowers its own limit.
    ToDoubleFunction<Piece> weight = piece -> isInOneCell(piece) ? 0 : piece.mass * finest.heaviest;
    for (int round = 0; round < 3; round++) {
      double inView = 0;
      for (Piece piece : pieces) {
        inView += piece.mass;
      }
      heaviestGrain =
          inView / (system.contracts() ? canvas.pixels() * fine : (double) most * finest.size());
      pieces = splitter.split(pieces, weight, heaviestGrain, 2 * most);
    }
    warnIfCoarse(pieces, job);
    return pieces;
  }

  private void warnIfCoarse(List<Piece> pieces, Job job) {
    double largest = Splitter.greatest(pieces, piece -> piece.size) * finest.coarseness;
    if (!system.contracts()) {
      job.warn("Pieces that do not shrink are split by their mass, so faint parts are dotted.");
    } else if (largest > 2) {
      job.warn(
          "The pieces overlap too much to be split below %s pixels, so fine detail is approximate;"
              + " more subpixels improve it.",
          Digits.rounded(largest, 2));
    }
  }

  /** The pieces in view that have an address of {@link #addressLength} symbols. */
  private List<Piece> addressedPieces() {

    List<Piece> pieces = Collections.singletonList(root());
    for (int level = 0; level < addressLength; level++) {
      List<Piece> parts = new ArrayList<>();
      for (Piece piece : pieces) {
        for (int map = 0; map < system.size(); map++) {
          parts.add(splitter.part(piece, map, piece.label * labelBase() + map + 1));
        }
      }
      parts.removeIf(part -> !splitter.keeps(part));
      pieces = parts;
    }
    return pieces;
  }

  private void deposit(List<Piece> pieces, Job job) {
    Stencil[] chosen = pieces.stream().map(this::stencilFor).toArray(Stencil[]::new);
    for (Stencil stencil : chosen) {
      grains += stencil.size();
    }
    int height = canvas.side(1);
    int bands =
        Math.max(job.threads() == 1 ? 1 : 3 * job.threads(), canvas.cells() / MAX_BAND_CELLS);
    int rows = Math.max(1, (height + bands - 1) / bands);
    job.forEach(
        (height + rows - 1) / rows,
        index -> {
          int top = (int) index * rows;
          RowBand band = new RowBand(canvas, top, Math.min(rows, height - top), note);
          for (int i = 0; i < chosen.length; i++) {
            job.checkCancelled();
            band.deposit(pieces.get(i), chosen[i]);
          }
          band.copySums(masses);
          band.copyNotes(notes);
        });
  }

  /** The coarsest stencil whose grains are small and light enough in this piece. */
  private Stencil stencilFor(Piece piece) {
    boolean inOneCell = isInOneCell(piece);
    for (Stencil stencil : stencils) {
      if (inOneCell
          || (piece.size * stencil.coarseness <= grainSize()
              && piece.mass * stencil.heaviest <= heaviestGrain)) {
        return stencil;
      }
    }
    return finest;
  }

  private int labelBase() {
    return (int) StrictMath.pow(10, Integer.toString(system.size()).length());
  }

  private double grainSize() {
    return 1.0 / subpixels;
  }

  private boolean isInView(Piece piece) {
    boolean inside = true;
    for (int axis = 0; axis < canvas.axes(); axis++) {
      inside &= whole.high(axis, piece.map) > -1 && whole.low(axis, piece.map) < canvas.side(axis);
    }
    return inside;
  }

  private boolean isInOneCell(Piece piece) {
    boolean within = piece.size < 1;
    for (int axis = 0; within && axis < canvas.axes(); axis++) {
      double touch = 1e-6 * piece.size;
      within =
          Math.rint(whole.low(axis, piece.map) + touch)
              == Math.rint(whole.high(axis, piece.map) - touch);
    }
    return within;
  }
}
