package fractallab.flame.read;

import fractallab.text.Source;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the tags of a flame file. Many real ones are not well-formed XML (two roots, stray
 * end tags, {@code #} in attribute names), so no XML parser takes them. This asks for no structure,
 * skips declarations, and expands no entity but XML's own five and numbered characters.
 */
final class Tags {
  private static final int MAX_ATTRIBUTES = 2000;

  private static final int MAX_TAGS = 1_000_000;

  private final Source source;
  private final Predicate<String> wanted;
  private final String text;
  private int at;
  private int line = 1;
  private int counted;
  private int tags;

  Tags(Source source) {
    this(source, name -> true);
  }

  /** Only the tags whose names are wanted get their attributes, which is most of the work. */
  Tags(Source source, Predicate<String> wanted) {
    this.source = source;
    this.wanted = wanted;
    String raw = source.text();
    // Web pages and word processors curl the quotes.
    this.text =
        raw.indexOf('"') < 0
            ? raw.replace('\u201C', '"')
                .replace('\u201D', '"')
                .replace('\u201E', '"')
                .replace('\u2033', '"')
            : raw;
  }

  /** The next tag, or null at the end. */
  @Nullable Tag next() {
    for (int open = text.indexOf('<', at); open >= 0; open = text.indexOf('<', at)) {
      at = open + 1;
      if (text.startsWith("!--", at)) {
        int close = text.indexOf("-->", at);
        at = close < 0 ? text.length() : close;
      } else if (Character.isLetter(peek()) || peek() == '/') {
        at++;
        skipWord();
        Tag tag = new Tag(source, text.substring(open + 1, at), lineAt(open), open);
        if (++tags > MAX_TAGS) {
          throw tag.refuse("there are more than %d tags.", MAX_TAGS);
        }
        boolean kept = wanted.test(tag.name);
        if (kept || !skipColour(tag)) {
          readAttributes(tag, kept);
        }
        return tag;
      }
    }
    at = text.length();
    return null;
  }

  /** Where the last tag ended. */
  int position() {
    return at;
  }

  /** The text from the last tag to the next. */
  String content() {
    int end = text.indexOf("</", at);
    String content = text.substring(at, end < 0 ? text.length() : end);
    at += content.length();
    return content.replace("<![CDATA[", "").replace("]]>", "");
  }

  /** A value with XML's escapes undone. */
  static String unescape(String value) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      int end = value.charAt(i) == '&' ? value.indexOf(';', i) : -1;
      int code = end > 0 ? character(value.substring(i + 1, end)) : -1;
      plain.appendCodePoint(code < 0 ? value.charAt(i) : code);
      i = code < 0 ? i : end;
    }
    return plain.toString();
  }

  private static int character(String entity) {
    String[] names = {"amp", "lt", "gt", "quot", "apos"};
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(entity)) {
        return "&<>\"'".charAt(i);
      }
    }
    if (entity.matches("#x\\p{XDigit}{1,5}")) {
      return Integer.parseInt(entity.substring(2), 16);
    }
    return entity.matches("#[0-9]{1,6}") ? Integer.parseInt(entity.substring(1)) : -1;
  }

  /** Most tags are palette entries, which hold only numbers and so end before the next tag. */
  private boolean skipColour(Tag tag) {
    int next = tag.name.equals("color") ? text.indexOf('<', at) : -1;
    at = Math.max(at, next);
    return next >= 0;
  }

  private void readAttributes(Tag tag, boolean kept) {
    while (!tag.broken) {
      skipBlanks();
      char c = peek();
      if (c == '>') {
        at++;
        return;
      } else if (c == '<' || at == text.length() || tag.attributes.size() > MAX_ATTRIBUTES) {
        tag.broken = true;
      } else if (c == '/') {
        tag.empty = true;
        at++;
      } else {
        readAttribute(kept ? tag::put : (name, value) -> {}, tag);
      }
    }
  }

  private void readAttribute(BiConsumer<String, String> keep, Tag tag) {
    int start = at++;
    skipWord();
    String name = text.substring(start, at);
    skipBlanks();
    if (peek() != '=') {
      keep.accept(name, "");
      return;
    }
    at++;
    skipBlanks();
    char quote = peek();
    start = at;
    if (quote != '"' && quote != '\'') {
      skipWord();
      keep.accept(name, text.substring(start, at));
      return;
    }
    int end = text.indexOf(quote, start + 1);
    String value = end < 0 ? "" : text.substring(start + 1, end);
    // A quote that was never closed runs on to the opening quote of a later attribute.
    tag.broken = end < 0 || (value.endsWith("=") && !endsValue(end + 1));
    if (!tag.broken) {
      keep.accept(name, value);
      at = end + 1;
    }
  }

  private boolean endsValue(int index) {
    return index < text.length() && " \t\n/>".indexOf(text.charAt(index)) >= 0;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private void skipWord() {
    while (at < text.length() && isInWord(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isInWord(char c) {
    return c > ' ' && c != '=' && c != '<' && c != '>' && c != '/';
  }

  private void skipBlanks() {
    while (at < text.length() && peek() <= ' ') {
      at++;
    }
  }

  private int lineAt(int index) {
    for (; counted < index; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }
}
