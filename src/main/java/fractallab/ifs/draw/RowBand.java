package fractallab.ifs.draw;

import fractallab.ifs.Affine3;
import fractallab.ifs.Piece;

/**
 * Some rows of every slice of a canvas, in which grains are summed. A cell receives its terms in
 * the order of the pieces however the rows are divided, so the sums do not depend on the threads.
 */
final class RowBand {
  /** What a cell keeps beside its mass. */
  enum Note {
    NOTHING,
    /** The label of its heaviest grain. */
    LABEL,
    /** The greatest z of its grains, which must be above 0. */
    DEPTH
  }

  /** A grain gives up this much of a cell on each side, so that rounding spills nothing over. */
  private static final double INSET = 0x1p-9;

  private static final double LEAST_HALF_SIDE = 0x1p-40;

  private final Canvas canvas;
  private final int width;
  private final int top;
  private final int rows;
  private final double[] sums;
  private final Note note;
  private final double[] ranks;
  private final float[] notes;
  private double rank;
  private float value;

  RowBand(Canvas canvas, int top, int rows, Note note) {
    this.note = note;
    this.canvas = canvas;
    this.width = canvas.side(0);
    this.top = top;
    this.rows = rows;
    sums = new double[width * rows * canvas.depth()];
    ranks = new double[note == Note.NOTHING ? 0 : sums.length];
    notes = new float[ranks.length];
  }

  /** Shares each grain of a piece, whose map leads to the grid, among the cells that it covers. */
  void deposit(Piece piece, Stencil stencil) {
    if (stencil.box.high(1, piece.map) < top - 2
        || stencil.box.low(1, piece.map) > top + rows + 1) {
      return;
    }
    Axis x = new Axis(piece.map, 0);
    Axis y = new Axis(piece.map, 1);
    Axis z = new Axis(piece.map, 2);
    double[] grains = stencil.grains;
    for (int at = 0; at < grains.length; at += Stencil.STRIDE) {
      if (y.place(grains, at, top, top + rows) && x.place(grains, at, 0, width)) {
        double mass = piece.mass * grains[at + 6];
        if (note != Note.NOTHING) {
          rank = note == Note.LABEL ? mass : z.middle(grains, at);
          value = note == Note.LABEL ? piece.label : (float) rank;
        }
        if (!canvas.isVolume()) {
          spread(x, y, 0, mass);
        } else if (z.place(grains, at, 0, canvas.depth())) {
          spread(x, y, z.cell, mass * (1 - z.spill));
          spread(x, y, z.cell + 1, mass * z.spill);
        }
      }
    }
  }

  /** Writes the sums into their rows of the slices. Mass too small for a float stays above 0. */
  void copySums(float[][] slices) {
    for (int z = 0, cell = 0; z < slices.length; z++) {
      for (int i = top * width; i < (top + rows) * width; i++, cell++) {
        slices[z][i] = sums[cell] > 0 ? Math.max(Float.MIN_VALUE, (float) sums[cell]) : 0;
      }
    }
  }

  /** Writes the notes into their rows of the slices. */
  void copyNotes(float[][] slices) {
    for (int z = 0, cell = 0; z < slices.length; z++) {
      for (int i = top * width; i < (top + rows) * width; i++, cell++) {
        slices[z][i] = notes[cell];
      }
    }
  }

  private void spread(Axis x, Axis y, int slice, double mass) {
    if (mass > 0 && slice >= 0 && slice < canvas.depth()) {
      int row = y.cell - top;
      double upper = mass * (1 - y.spill);
      double lower = mass * y.spill;
      add(x.cell, row, slice, upper * (1 - x.spill));
      add(x.cell + 1, row, slice, upper * x.spill);
      add(x.cell, row + 1, slice, lower * (1 - x.spill));
      add(x.cell + 1, row + 1, slice, lower * x.spill);
    }
  }

  private void add(int column, int row, int slice, double mass) {
    if ((column | row | (width - 1 - column) | (rows - 1 - row)) >= 0) {
      int cell = (slice * rows + row) * width + column;
      sums[cell] += mass;
      if (note != Note.NOTHING && mass > 0 && rank > ranks[cell]) {
        ranks[cell] = rank;
        notes[cell] = value;
      }
    }
  }

  /** Where grains fall along one axis of the grid. */
  private static final class Axis {
    private final double a;
    private final double b;
    private final double c;
    private final double shift;

    /** The first cell that the grain covers. */
    int cell;

    /** The share of the grain that lies in the cell after it. */
    double spill;

    Axis(Affine3 map, int axis) {
      a = map.get(axis, 0);
      b = map.get(axis, 1);
      c = map.get(axis, 2);
      shift = map.get(axis, Affine3.SHIFT);
    }

    double middle(double[] g, int at) {
      return a * g[at] + b * g[at + 1] + c * g[at + 2] + shift;
    }

    /** Places a grain, unless it is well outside the cells from {@code from} up to {@code to}. */
    boolean place(double[] g, int at, int from, int to) {
      double middle = middle(g, at) + 0.5;
      if (!(middle > from - 1 && middle < to + 1)) {
        return false;
      }
      double half = Math.sqrt(a * a * g[at + 3] + b * b * g[at + 4] + c * c * g[at + 5]) - INSET;
      half = half > 0.5 ? 0.5 : half > LEAST_HALF_SIDE ? half : LEAST_HALF_SIDE;
      double first = Math.floor(middle - half);
      double over = middle + half - first - 1;
      cell = (int) first;
      // The larger of 0 and the overhang, without a branch that would be mispredicted.
      spill = (over + Math.abs(over)) / (4 * half);
      return true;
    }
  }
}
