package fractallab.text;

import com.glaforge.i18n.io.CharsetToolkit;
import fractallab.core.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A user's text with the name to blame: a file's, or the key it was typed into. Every reader starts
 * here, so all see the same thing however the file was saved: decoded, lines ended by {@code \n},
 * no byte-order mark or final Ctrl-Z, ASCII minus signs and blanks.
 */
public final class Source {
  /** The largest text file that is read, in bytes. */
  public static final int MAX_BYTES = 16 << 20;

  private final String name;
  private final String text;
  private final int linesBefore;

  /** Text that is already decoded. */
  public Source(String name, String text) {
    this(name, withoutFence(tidy(text)), 0);
  }

  private Source(String name, String text, int linesBefore) {
    this.name = name;
    this.text = text;
    this.linesBefore = linesBefore;
  }

  /** Text that starts on a line of this source, so that its refusals name the file's lines. */
  public Source part(int firstLine, String partText) {
    return new Source(name, partText, linesBefore + firstLine - 1);
  }

  /** Reads and decodes a file. */
  public static Source read(File file) {
    return decode(file.getName(), bytes(file));
  }

  /** A file's text with its dashes and blanks as they are, for program code. */
  public static String readVerbatim(File file) {
    return characters(file.getName(), bytes(file))
        .replaceFirst("^\uFEFF", "")
        .replaceAll("\r\n?", "\n");
  }

  /** Decodes UTF-8, UTF-16 with a byte order mark, or else Windows-1252. */
  public static Source decode(String name, byte[] bytes) {
    return new Source(name, characters(name, bytes));
  }

  /** Returns the encoding of a text that starts with these bytes. */
  static Charset encoding(byte[] bytes) {
    // The library does not look at the last few bytes that it is given.
    byte[] padded = Arrays.copyOf(bytes, bytes.length + 8);
    return new CharsetToolkit(padded, Charset.forName("windows-1252")).guessEncoding();
  }

  /** Zeros may pad a text file, but stand nowhere else in one. */
  private static String characters(String name, byte[] bytes) {
    String text = new String(bytes, encoding(bytes));
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == 0) {
      end--;
    }
    if (text.lastIndexOf(0, end - 1) >= 0) {
      throw new Refusal(name + " is not a text file; if it should be one, save it as UTF-8.");
    }
    return text.substring(0, end);
  }

  /** A file's bytes, at most {@link #MAX_BYTES}. It may be a pipe. */
  public static byte[] bytes(File file) {
    if (!file.exists() || file.isDirectory()) {
      throw Refusal.of("The file %s %s.", file, file.exists() ? "is a folder" : "does not exist");
    }
    try (InputStream in = Files.newInputStream(file.toPath())) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int n = in.read(block); n >= 0; n = in.read(block)) {
        if (all.size() + n > MAX_BYTES) {
          throw Refusal.of("The file %s is over the limit of %d MB.", file, MAX_BYTES >> 20);
        }
        all.write(block, 0, n);
      }
      return all.toByteArray();
    } catch (IOException e) {
      throw Refusal.of("The file %s cannot be read.", file);
    }
  }

  /** The file's name without its folder, or the key. */
  public String name() {
    return name;
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** The lines; line n of a message is element n - 1. */
  public List<String> lines() {
    return Arrays.asList(text.split("\n", -1));
  }

  /** A refusal that names this source and a line of it, counted from 1. */
  public Refusal refuse(int line, String format, Object... arguments) {
    return new Refusal(place(line) + ": " + String.format(Locale.ROOT, format, arguments));
  }

  /** Returns the words that name a line in a message, such as {@code fern.txt, line 3}. */
  public String place(int line) {
    return name + ", line " + (linesBefore + line);
  }

  /** A refusal that names this source. */
  public Refusal refuse(String format, Object... arguments) {
    return new Refusal(name + ": " + String.format(Locale.ROOT, format, arguments));
  }

  /** Blanks the lines of backquotes that enclose a text which was copied from Markdown. */
  private static String withoutFence(String text) {
    int open = text.indexOf('\n');
    int close = text.lastIndexOf("\n```");
    boolean fenced =
        text.startsWith("```") && close > open && text.substring(close).trim().equals("```");
    return fenced ? text.substring(open, close + 1) : text;
  }

  static String tidy(String raw) {
    char[] text = raw.toCharArray();
    int length = 0;
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if ((c >= ' ' && c < 128) || c == '\n') {
        text[length++] = c;
      } else if (c == '\r') {
        // CR LF, and the CR CR LF of a file converted twice, are one line end.
        if (!raw.startsWith("\n", i + 1) && !raw.startsWith("\r\n", i + 1)) {
          text[length++] = '\n';
        }
      } else if (c != '\uFEFF' && c != '\u200B' && c != 0x1A) {
        text[length++] = plain(c);
      }
    }
    return new String(text, 0, length);
  }

  /** The ASCII character for a typographic minus, blank or line end. */
  static char plain(char c) {
    if (c == '\u2212' || (c >= '\u2010' && c <= '\u2014') || c == '\uFF0D') {
      return '-';
    } else if (c == '\u0085' || c == '\u2028' || c == '\u2029') {
      return '\n';
    }
    return c == '\f' || (c > 127 && Character.isSpaceChar(c)) ? ' ' : c;
  }
}
