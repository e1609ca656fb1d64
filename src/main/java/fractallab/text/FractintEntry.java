package fractallab.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry, {@code name [anything] { ... }}, of a Fractint .ifs, .l or .par file.
 *
 * <p>A semicolon starts a comment, in which braces do not count. The opening brace is on the name's
 * line. Nameless blocks, entries called {@code comment} and text between entries are skipped.
 */
public final class FractintEntry {
  /** The most entries in a file. */
  static final int MAX_ENTRIES = 20_000;

  private static final Pattern EMBEDDED = Pattern.compile("(?i)(?:ifs|lsys|frm):");

  private final Source file;
  private final int line;
  private final String header;
  private final StringBuilder body = new StringBuilder();
  private String fault = "the entry has no closing brace.";

  private FractintEntry(Source file, int line, String header) {
    this.file = file;
    this.line = line;
    this.header = header;
  }

  /** The entries in order, with duplicates and with those that are never closed. */
  public static List<FractintEntry> allIn(Source file) {
    List<FractintEntry> entries = new ArrayList<>();
    FractintEntry open = null;
    String text = file.text();
    int number = 0;
    int lastBrace = Math.max(text.lastIndexOf('{'), text.lastIndexOf('}'));
    for (int start = 0, end; start <= lastBrace; start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end);
      int comment = line.indexOf(';');
      open = scan(file, ++number, comment < 0 ? line : line.substring(0, comment), open, entries);
    }
    return entries;
  }

  /** Takes in one line, and gives the entry that is open after it. */
  private static @Nullable FractintEntry scan(
      Source file,
      int number,
      String line,
      @Nullable FractintEntry before,
      List<FractintEntry> entries) {
    FractintEntry open = before;
    int from = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '{') {
        if (open != null) {
          open.fault = "another { comes before the entry's closing brace.";
        }
        open = new FractintEntry(file, number, line.substring(from, i).trim());
        if (!open.name().isEmpty() && !open.name().matches("(?i)comment( .*)?")) {
          entries.add(open);
        }
        if (entries.size() > MAX_ENTRIES) {
          throw file.refuse(number, "there are more than %d entries.", MAX_ENTRIES);
        }
        from = i + 1;
      } else if (line.charAt(i) == '}' && open != null) {
        open.body.append(line, from, i);
        open.fault = "";
        open = null;
        from = i + 1;
      }
    }
    if (open != null) {
      open.body.append(line, from, line.length()).append('\n');
    }
    return open;
  }

  /** The words before any bracket, without a prefix that embeds the entry in a .par file. */
  public String name() {
    return header.split("\\(", 2)[0].substring(prefix().length()).trim().replaceAll("\\s+", " ");
  }

  /** {@code ifs:}, {@code lsys:} or {@code frm:} in lower case, or the empty string. */
  public String prefix() {
    Matcher embedded = EMBEDDED.matcher(header);
    return embedded.lookingAt() ? embedded.group().toLowerCase(Locale.ROOT) : "";
  }

  /** Those of the entries that have this prefix, or all if none has. */
  public static List<FractintEntry> preferring(String prefix, List<FractintEntry> entries) {
    List<FractintEntry> embedded = new ArrayList<>(entries);
    embedded.removeIf(entry -> !entry.prefix().equals(prefix));
    return embedded.isEmpty() ? entries : embedded;
  }

  /** What stands before the opening brace, such as {@code 3dfern (3D)}. */
  public String header() {
    return header;
  }

  /**
   * What stands between the braces, without comments; its first line is the rest of the name's
   * line. Refuses an entry that is never closed.
   */
  public Source body() {
    if (!fault.isEmpty()) {
      throw file.refuse(line, "%s", fault);
    }
    return file.part(line, body.toString());
  }

  /** A file that holds just this entry, for a recipe. */
  String text() {
    return header + " {" + body().text() + "}\n";
  }
}
