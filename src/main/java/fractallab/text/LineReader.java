package fractallab.text;

import fractallab.core.Limits;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Arrays;

/** The lines of a text file of any size, one at a time in one buffer. */
final class LineReader implements Closeable {
  private static final int BLOCK = 1 << 16;

  /** The line is {@code chars[start]} to {@code chars[end - 1]}. */
  char[] chars = new char[BLOCK];

  int start;
  int end = -1;

  /** The line's number, from 1. */
  int number;

  private final Reader in;
  private int filled;
  private boolean afterReturn;
  private boolean inComment;

  LineReader(File file) throws IOException {
    byte[] first = new byte[(int) Math.min(BLOCK, file.length())];
    try (DataInputStream peek = new DataInputStream(new FileInputStream(file))) {
      peek.readFully(first);
    }
    in = new InputStreamReader(new FileInputStream(file), Source.encoding(first));
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean next() throws IOException {
    start = end + 1;
    end = start;
    while (end < filled || fill()) {
      end = lineEnd(chars, end, filled);
      if (end < filled) {
        boolean continues = afterReturn && end == start && chars[end] == '\n';
        afterReturn = chars[end] == '\r';
        if (!continues) {
          number++;
          return true;
        }
        start = ++end;
      }
    }
    number++;
    return end > start;
  }

  /** Returns whether the line starts within a block comment. */
  boolean isInComment() {
    return inComment;
  }

  /** Returns the line as a {@link Source} holds it, less C's block comments. Call it once. */
  String text() {
    String rest = Source.tidy(new String(chars, start, end - start));
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int mark; (mark = rest.indexOf(inComment ? "*/" : "/*", from)) >= 0; from = mark + 2) {
      kept.append(inComment ? " " : rest.substring(from, mark));
      inComment = !inComment;
    }
    return kept.append(inComment ? "" : rest.substring(from)).toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static int lineEnd(char[] chars, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = chars[at];
      if (c <= '\r' ? c == '\n' || c == '\r' : c > 127 && Source.plain(c) == '\n') {
        return at;
      }
    }
    return to;
  }

  /** Moves the line so far to the front of the buffer, and reads on. */
  private boolean fill() throws IOException {
    if (start > filled) {
      return false;
    }
    filled -= start;
    System.arraycopy(chars, start, chars, 0, filled);
    end -= start;
    start = 0;
    if (filled > chars.length / 2) {
      Limits.requireMemory(8.0 * chars.length, "A line of this length");
      chars = Arrays.copyOf(chars, 2 * chars.length);
    }
    int read = in.read(chars, filled, chars.length - filled);
    filled += Math.max(0, read);
    return read > 0;
  }
}
