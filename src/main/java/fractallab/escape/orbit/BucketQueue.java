package fractallab.escape.orbit;

/** Small numbers, the slots, each waiting at one of many places. Nothing is allocated in use. */
final class BucketQueue {
  /** What {@link #poll} returns for a place at which nothing waits. */
  static final int EMPTY = -1;

  /** Each place's first slot and each slot's successor, plus 1. */
  private final char[] heads;

  private final char[] successors;

  /** A bit for each place at which a slot waits. */
  private final long[] occupied;

  /** No later word of {@link #occupied} has a bit set, so a long orbit is not searched in vain. */
  private int lastWord;

  private int size;

  BucketQueue(int places, int slots) {
    heads = new char[places];
    successors = new char[slots];
    occupied = new long[places / Long.SIZE + 1];
  }

  int size() {
    return size;
  }

  void add(int place, int slot) {
    successors[slot] = heads[place];
    heads[place] = (char) (slot + 1);
    occupied[place >>> 6] |= 1L << place;
    lastWord = Math.max(lastWord, place >>> 6);
    size++;
  }

  /** Removes a slot that waits at the place, and returns it. */
  int poll(int place) {
    int slot = heads[place] - 1;
    if (slot == EMPTY) {
      occupied[place >>> 6] &= ~(1L << place);
    } else {
      heads[place] = successors[slot];
      size--;
    }
    return slot;
  }

  /**
   * The next place from this one, going round at the end, that has not been polled empty since a
   * slot was added there. The queue must not be empty.
   */
  int nextOccupied(int from) {
    int word = from >>> 6;
    long bits = occupied[word] & (-1L << from);
    while (bits == 0) {
      if (++word > lastWord) {
        lastWord = Math.min(lastWord, from >>> 6);
        word = 0;
      }
      bits = occupied[word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }
}
