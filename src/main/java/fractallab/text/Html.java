package fractallab.text;

/** Keeps users' text from becoming markup. */
public final class Html {
  private Html() {}

  /** Returns text that stays text in an element or in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
