package fractallab.flame.draw;

import fractallab.flame.Xform;
import fractallab.flame.variation.Batch;
import java.util.Arrays;

/**
 * The points that a {@link XformSelector} gave to one xform, as shares of runs. A share starts
 * anywhere in its run and goes round it by a stride.
 */
final class Selection {
  /** A share's numbers: its run's start and length, its first place, its stride and its size. */
  private static final int SHARE = 5;

  private int[] shares = new int[SHARE];
  private int used;
  private int size;

  /** How many points it holds. */
  int size() {
    return size;
  }

  void clear() {
    used = 0;
    size = 0;
  }

  /** Takes a share of so many points, and gives the place in the run that comes after them. */
  int add(int start, int length, int first, int stride, int count) {
    if (used == shares.length) {
      shares = Arrays.copyOf(shares, 2 * used);
    }
    shares[used++] = start;
    shares[used++] = length;
    shares[used++] = first;
    shares[used++] = stride;
    shares[used++] = count;
    size += count;
    return Math.floorMod(first - count * stride, length);
  }

  /** Where each of its points is among all. */
  int[] places() {
    int[] places = new int[size];
    for (int at = 0, done = 0; at < used; at += SHARE) {
      for (int i = 0; i < shares[at + 4]; i++) {
        places[done++] =
            shares[at] + Math.floorMod(shares[at + 2] - i * shares[at + 3], shares[at + 1]);
      }
    }
    return places;
  }

  /** Puts its points in a batch, and the colours that an xform gives them at the end of others. */
  void gather(Points from, Batch batch, Xform xform, Points to) {
    double kept = 1 - xform.colouring.speed;
    double added = xform.colouring.speed * xform.colouring.colour;
    int offset = to.size();
    for (int at = 0, done = 0; at < used; done += shares[at + 4], at += SHARE) {
      int start = shares[at];
      int length = shares[at + 1];
      int stride = shares[at + 3];
      for (int i = done, end = done + shares[at + 4], place = shares[at + 2]; i < end; i++) {
        batch.x[i] = from.x[start + place];
        batch.y[i] = from.y[start + place];
        to.colour[offset + i] = kept * from.colour[start + place] + added;
        place -= stride;
        place += length & (place >> 31);
      }
    }
  }

  /** Puts one more of its points' values in an array. */
  void gather(double[] from, double[] to) {
    for (int at = 0, done = 0; at < used; done += shares[at + 4], at += SHARE) {
      int start = shares[at];
      int length = shares[at + 1];
      int stride = shares[at + 3];
      for (int i = done, end = done + shares[at + 4], place = shares[at + 2]; i < end; i++) {
        to[i] = from[start + place];
        place -= stride;
        place += length & (place >> 31);
      }
    }
  }
}
