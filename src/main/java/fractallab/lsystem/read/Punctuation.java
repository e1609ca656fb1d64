package fractallab.lsystem.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the comments and quotes of typed rules from the same characters used as symbols. */
final class Punctuation {
  /** Three slashes or more are rolls, as in The Algorithmic Beauty of Plants. */
  private static final Pattern COMMENT = Pattern.compile("^\\s*+(?:#|//|% |; )|\\s(?:#|//(?!/))");

  private static final Pattern SYMBOLS_ONLY =
      Pattern.compile(
          "[ \\p{Lu}f]*+[-+\\[\\]][-+\\[\\]|/\\\\&^#!\"' \\p{Lu}f]*+| *+\\p{Lu}{1,2}+ *+");

  /** A pair of quotes around a whole name, value or statement. */
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?<=^|[ (,;:=>→⟶⇒↦{]|^\\[)([\"'])((?:(?!\\1).)*+)\\1"
              + "(?= ?(?:$|[,;:=()→⟶⇒↦]|-{1,3}>|[}\\]][.,;]?$)| [\"']?\\w{1,12}[\"']? ?(?:[=:→]|->))");

  /** The braces of rules that are a program's dictionary. */
  private static final Pattern DICTIONARY =
      Pattern.compile("(?<=^|[=:] ?)\\{(?= ?(?:$|[\"']))|(?<=^|[\"'],? ?)}(?=[,;]?$)");

  /** A line that only declares or closes a program's object. */
  private static final Pattern OBJECT_LINE =
      Pattern.compile("(?:\\w++ ){0,3}\\w{2,}+ ?= ?\\{|}[,;]");

  private static final Pattern BLOCK_COMMENT = Pattern.compile("(?s)(?<!\\S)/[*∗].{0,2000}?[*∗]/");

  private Punctuation() {}

  /** Returns a text without its comments in the manner of C, and with all its line ends. */
  static String withoutBlockComments(String text) {
    StringBuffer rest = new StringBuffer();
    Matcher comment = BLOCK_COMMENT.matcher(text);
    while (comment.find()) {
      comment.appendReplacement(rest, comment.group().replaceAll("[^\n]", ""));
    }
    return comment.appendTail(rest).toString();
  }

  /** Returns where a line's comment starts, which is at its beginning or after a blank. */
  static int commentStart(String line) {
    Matcher comment = COMMENT.matcher(line);
    return comment.find() ? comment.start() : line.length();
  }

  /** Whether a comment, with its mark, reads like more of a rule and not like words. */
  static boolean looksLikeSymbols(String comment) {
    return SYMBOLS_ONLY.matcher(comment.replaceFirst("^\\s*+(?:#|//)", "")).matches();
  }

  /** Returns a text with single blanks, and without the quotes that enclose its parts. */
  static String unquoted(String text) {
    String plain = text.replaceAll("[“”„]", "\"").replaceAll("\\s+", " ").trim();
    if (OBJECT_LINE.matcher(plain).matches()) {
      return "";
    }
    // A spreadsheet puts its own quotes around a line and doubles those within.
    if (plain.startsWith("\"") && plain.endsWith("\"") && plain.matches("\"[^\"]++\"\"[^\"].*")) {
      plain = plain.substring(1, plain.length() - 1).replace("\"\"", "\"");
    }
    return QUOTED.matcher(DICTIONARY.matcher(plain).replaceAll("")).replaceAll("$2").trim();
  }
}
