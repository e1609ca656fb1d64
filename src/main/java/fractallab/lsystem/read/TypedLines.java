package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Symbols;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts typed rules into lines and statements, and tells prose from them. */
final class TypedLines {
  private static final Pattern WORD = Pattern.compile("\\p{Ll}{3}|\\p{Lu}{4}");

  /** Prose such as "Here F means draw forward", which web pages put under their rules. */
  private static final Pattern SENTENCE =
      Pattern.compile("(?![^=>→:]*+[=>→:])(?:.{0,60}?\\b\\p{Ll}{3,}+\\b){3}");

  private TypedLines() {}

  /** The lines without comments. One that continues a rule is moved to that rule's line. */
  static List<String> of(Source source, Predicate<String> isStatement, Job job) {
    List<String> lines = new ArrayList<>();
    int open = -1;
    // ImageJ reads a typographic minus or dash in a little-endian TIFF's Info as its low byte.
    String all = Punctuation.withoutBlockComments(source.text()).replaceAll("[\\x10-\\x14]", "-");
    for (String typed : all.split("\n", -1)) {
      String text = withoutComment(source, lines.size() + 1, Directives.unmarked(typed), job);
      if (open >= 0 && isOnlySymbols(text) && !isStatement.test(text)) {
        if (!Character.isWhitespace(typed.charAt(0))) {
          job.warn(
              "%s: line %d is taken to continue the rule above.", source.name(), lines.size() + 1);
        }
        lines.set(open, lines.get(open) + text);
        lines.add("");
      } else {
        int arrow = Math.max(text.lastIndexOf("->"), text.lastIndexOf('→'));
        open = arrow > text.lastIndexOf(';') ? lines.size() : -1;
        lines.add(text);
      }
    }
    return lines;
  }

  private static boolean isOnlySymbols(String text) {
    String bare = Symbols.bare(text);
    return bare.matches("[^=:;,>→⟶⇒↦(]++")
        && !isTitle(bare)
        && !isSentence(bare)
        && !Directives.isOne(text);
  }

  private static String withoutComment(Source source, int number, String text, Job job) {
    int start = Punctuation.commentStart(text);
    if (start > 0 && start < text.length() && Punctuation.looksLikeSymbols(text.substring(start))) {
      job.warn(
          "%s: %s is taken as a comment; if it is symbols, remove the blank before it.",
          source.place(number), Refusal.quote(text.substring(start).trim()));
    }
    return Punctuation.unquoted(text.substring(0, start));
  }

  /** A line's parts between semicolons, and between commas that are outside parentheses. */
  static List<String> statements(String text) {
    List<String> statements = new ArrayList<>();
    for (String part : text.split(" ?; ?", -1)) {
      if (Directives.isOne(part)) {
        statements.add(part);
      } else {
        // A decimal comma ends no statement.
        Symbols.split(part.replaceFirst("(?<=\\d),(?=\\d++ ?°?$)", "."))
            .forEach(statement -> statements.add(statement.trim()));
      }
    }
    return statements;
  }

  static boolean isTitle(String text) {
    Matcher word = WORD.matcher(text);
    return word.find()
        && text.lastIndexOf('-', word.start()) < 0
        && text.chars().noneMatch(c -> "+[=>→".indexOf(c) >= 0);
  }

  static boolean isSentence(String text) {
    return SENTENCE.matcher(text).lookingAt();
  }
}
