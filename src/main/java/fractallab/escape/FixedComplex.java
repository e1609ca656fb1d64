package fractallab.escape;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A complex number in fixed point of any length, on which z ← z² + c is done in place. Each part of
 * z² is rounded down, to the same last bit as with {@link BigInteger}.
 *
 * <p>The parts are limbs of about 50 bits in two's complement, the lowest first. Java 8 has no
 * 128-bit product, so each column of the square is summed twice: in longs, which wrap and so give
 * its low bits, and in doubles, which give its high bits. Symmetry halves the products. The columns
 * that rounding discards, another half, are summed only when their carry could matter.
 */
public final class FixedComplex {
  private static final int MAX_WIDTH = 52;
  private static final int GUARD_COLUMNS = 2;

  private final int bits;

  /** The bits in a limb. */
  private final int width;

  private final long mask;

  /** The limbs after the point, and the bits of the lowest that are not in use. */
  private final int fraction;

  private final int padding;

  /** The index of the highest limb, which alone has a sign. */
  private final int top;

  private final long[] cx;
  private final long[] cy;
  private final double[] roughX;
  private final double[] roughY;
  private long[] x;
  private long[] y;
  private long[] nextX;
  private long[] nextY;

  /** All limbs below this one are 0. */
  private int lowest;

  private boolean real;

  /** Zero, with room for so many bits before and after the point, and with the constant c. */
  public FixedComplex(int wholeBits, int bits, BigInteger cre, BigInteger cim) {
    this.bits = bits;
    // The rounding errors of a column's sum in doubles must stay below 2^62.
    int mostPairs = (wholeBits + bits) / 80 + 3;
    width = Math.min(MAX_WIDTH, 56 - (Integer.SIZE - Integer.numberOfLeadingZeros(mostPairs)));
    mask = (1L << width) - 1;
    fraction = (bits + width - 1) / width;
    padding = fraction * width - bits;
    top = fraction + wholeBits / width;
    cx = limbs(cre);
    cy = limbs(cim);
    roughX = new double[top + 1];
    roughY = new double[top + 1];
    x = new long[top + 1];
    y = new long[top + 1];
    nextX = new long[top + 1];
    nextY = new long[top + 1];
    refresh();
  }

  /** Becomes (re + i im) / 2^bits. */
  public void set(BigInteger re, BigInteger im) {
    x = limbs(re);
    y = limbs(im);
    refresh();
  }

  /** The real part times 2^bits. */
  public BigInteger re() {
    return join(x, 0, top + 1).shiftRight(padding);
  }

  /** The imaginary part times 2^bits. */
  public BigInteger im() {
    return join(y, 0, top + 1).shiftRight(padding);
  }

  /** Sets {@code into} to this number, as {@link FloatExp#of} would round its parts. */
  public FloatExp round(FloatExp into) {
    int from = Math.max(padding, Math.max(bitLength(x), bitLength(y)) - FloatExp.KEPT_BITS);
    return into.set((double) window(x, from), (double) window(y, from), from - padding - bits);
  }

  /** Takes the step z ← z² + c, and may leave up to so many of the result's last bits 0. */
  public void squareAndAdd(int spareBits) {
    int kept = Math.min(fraction, (spareBits + padding) / width);
    Arrays.fill(nextX, 0, kept, 0);
    Arrays.fill(nextY, 0, kept, 0);
    if (!sumColumns(Math.max(0, fraction + kept - GUARD_COLUMNS), kept)) {
      sumColumns(0, kept);
    }
    long[] oldX = x;
    long[] oldY = y;
    x = nextX;
    y = nextY;
    nextX = oldX;
    nextY = oldY;
    x[0] &= -1L << padding;
    y[0] &= -1L << padding;
    x[top] = x[top] << -width >> -width;
    y[top] = y[top] << -width >> -width;
    refresh();
  }

  /**
   * Writes the limbs of z² + c from {@code kept} up. Returns false instead if the columns before
   * the first could change them.
   */
  private boolean sumColumns(int first, int kept) {
    long[] xs = x;
    long[] ys = y;
    double[] us = roughX;
    double[] vs = roughY;
    double scale = PowersOfTwo.power(-width);
    long carryRe = 0;
    long carryIm = 0;
    for (int column = first; column <= fraction + top; column++) {
      long re = 0;
      long im = 0;
      double roughRe = 0;
      double roughIm = 0;
      int i = Math.max(lowest, column - top);
      for (int half = (column + 1) >> 1; i < half; i++) {
        int j = column - i;
        re += xs[i] * xs[j] - ys[i] * ys[j];
        im += xs[i] * ys[j] + ys[i] * xs[j];
        roughRe += us[i] * us[j] - vs[i] * vs[j];
        roughIm += us[i] * vs[j] + vs[i] * us[j];
      }
      re += re;
      im += im;
      roughRe += roughRe;
      roughIm += roughIm;
      if (2 * i == column) {
        re += xs[i] * xs[i] - ys[i] * ys[i];
        im += 2 * xs[i] * ys[i];
        roughRe += us[i] * us[i] - vs[i] * vs[i];
        roughIm += 2 * us[i] * vs[i];
      }
      long highRe = (long) (roughRe * scale);
      long highIm = (long) (roughIm * scale);
      re += carryRe - (highRe << width);
      im += carryIm - (highIm << width);
      int limb = column - fraction;
      if (limb >= kept) {
        re += cx[limb];
        im += cy[limb];
        nextX[limb] = re & mask;
        nextY[limb] = im & mask;
      } else if (limb == kept - 1
          && first > 2 * lowest
          && (mayCarry(re) || (!real && mayCarry(im)))) {
        return false;
      }
      carryRe = highRe + (re >> width);
      carryIm = highIm + (im >> width);
    }
    return true;
  }

  /** Whether the columns that were left out could make the last guard column overflow. */
  private boolean mayCarry(long column) {
    long doubt = 4L * (top + 1);
    return ((column + doubt) & mask) <= 2 * doubt;
  }

  private void refresh() {
    long imaginary = 0;
    lowest = top + 1;
    for (int i = top; i >= 0; i--) {
      roughX[i] = (double) x[i];
      roughY[i] = (double) y[i];
      imaginary |= y[i];
      lowest = (x[i] | y[i]) == 0 ? lowest : i;
    }
    real = imaginary == 0;
  }

  private int bitLength(long[] part) {
    long sign = part[top] >> 63;
    int i = top;
    while (i > 0 && ((part[i] ^ sign) & mask) == 0) {
      i--;
    }
    return i * width + Long.SIZE - Long.numberOfLeadingZeros((part[i] ^ sign) & mask);
  }

  /** The 64 bits from a position up. */
  private long window(long[] part, int from) {
    int i = from / width;
    int offset = from - i * width;
    long value = part[i] >> offset;
    for (int shift = width - offset; shift < Long.SIZE && i < top; shift += width) {
      value |= part[++i] << shift;
    }
    return value;
  }

  private long[] limbs(BigInteger value) {
    long[] limbs = new long[top + 1];
    BigInteger rest = value.shiftLeft(padding);
    for (int i = 0; i < top; i++) {
      limbs[i] = rest.longValue() & mask;
      rest = rest.shiftRight(width);
    }
    limbs[top] = rest.longValueExact();
    return limbs;
  }

  private BigInteger join(long[] part, int from, int to) {
    if (to <= lowest) {
      return BigInteger.ZERO;
    } else if (to - from == 1) {
      return BigInteger.valueOf(part[from]);
    }
    int middle = (from + to) / 2;
    return join(part, middle, to).shiftLeft((middle - from) * width).add(join(part, from, middle));
  }
}
