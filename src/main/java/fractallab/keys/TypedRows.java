package fractallab.keys;

import fractallab.text.Source;

/** Rows that were typed into a key, each starting with a word. */
public final class TypedRows {
  private TypedRows() {}

  /** The text as lines. In a file a semicolon before a word starts a comment; here, a row. */
  public static Source of(String key, String text) {
    return new Source(key, text.replaceAll(";[ \t]*+(?=\\p{L})", "\n"));
  }
}
