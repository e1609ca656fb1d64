package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Rule;
import fractallab.text.FractintEntry;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of Fractint's .l libraries. */
final class FractintGrammar {
  private static final String RESERVED = "+-/\\@|!c<>][";
  private static final Pattern STATEMENT =
      Pattern.compile("([^ \t=]*+)[ \t]*+=?+[ \t]*+(.*)", Pattern.DOTALL);
  private static final Pattern DIVISIONS = Pattern.compile("\\+?(\\d{1,9}+)(.*)", Pattern.DOTALL);
  private static final Pattern BLOCK_WITH_AXIOM =
      Pattern.compile("(?i)\\{(?=[^{}]*+})[^{}]*?axiom(?![\"']? ?:)");
  private static final int FEWEST_DIVISIONS = 3;
  private static final int MOST_DIVISIONS = 50;

  private final Source body;
  private final Job job;
  private final Map<Character, StringBuilder> rules = new LinkedHashMap<>();
  private String axiom = "";
  private int divisions;

  private FractintGrammar(Source body, Job job) {
    this.body = body;
    this.job = job;
  }

  /**
   * A text's entries; none if it is in another form. Of a .par file's, those that are L-systems.
   */
  static List<FractintEntry> entries(Source source) {
    List<FractintEntry> entries = FractintEntry.preferring("lsys:", FractintEntry.allIn(source));
    // Braces also occur in typed rules and their comments, where they follow no plain name.
    boolean named =
        entries.stream()
            .anyMatch(entry -> !entry.header().matches("(?s)(#|//|.*([=→]|->)).*|.*(\\p{Lu}_|:)"));
    return named || BLOCK_WITH_AXIOM.matcher(source.text()).find() ? entries : new ArrayList<>();
  }

  /** One entry's grammar, or a refusal that names the line where Fractint would reject it. */
  static Grammar read(FractintEntry entry, Job job) {
    return new FractintGrammar(entry.body(), job).read();
  }

  private Grammar read() {
    Grammar.requireSize(body);
    int line = 0;
    for (String text : body.lines()) {
      line++;
      Matcher statement = STATEMENT.matcher(text.trim());
      if (!text.trim().isEmpty() && statement.matches()) {
        readStatement(line, statement);
      }
    }
    if (axiom.isEmpty() || divisions == 0) {
      throw body.refuse(1, "the entry has no %s.", axiom.isEmpty() ? "axiom" : "angle");
    }
    List<Rule> joined = new ArrayList<>();
    rules.forEach((symbol, replacement) -> joined.add(new Rule(symbol, replacement.toString(), 1)));
    return new Grammar(Grammar.Dialect.FRACTINT, axiom, joined).withDivisions(divisions);
  }

  private void readStatement(int line, Matcher statement) {
    String word = statement.group(1).toLowerCase(Locale.ROOT);
    String value = statement.group(2).toLowerCase(Locale.ROOT);
    if (word.equals("angle")) {
      readAngle(line, value);
    } else if (word.length() != 1 && !word.equals("axiom")) {
      throw body.refuse(
          line,
          "%s is not an angle, an axiom or a rule for one symbol; if it continues the line above,"
              + " join them.",
          Refusal.quote(statement.group()));
    } else if (value.contains(" ") || value.contains("\t")) {
      throw body.refuse(line, "there is extra text after a blank in %s.", Refusal.quote(value));
    } else if (word.equals("axiom")) {
      axiom = value;
    } else if (RESERVED.contains(word)) {
      throw body.refuse(line, "the symbol %s is reserved and cannot have a rule.", word);
    } else {
      rules.computeIfAbsent(word.charAt(0), symbol -> new StringBuilder()).append(value);
      if (rules.size() > Grammar.MAX_RULES) {
        throw body.refuse(line, "there are more than %d rules.", Grammar.MAX_RULES);
      }
    }
  }

  private void readAngle(int line, String value) {
    Matcher number = DIVISIONS.matcher(value);
    divisions = number.matches() ? Integer.parseInt(number.group(1)) : 0;
    if (divisions < FEWEST_DIVISIONS || divisions > MOST_DIVISIONS) {
      throw body.refuse(
          line,
          "angle divides the circle and must be a whole number from %d to %d, not %s.",
          FEWEST_DIVISIONS,
          MOST_DIVISIONS,
          Refusal.quote(value));
    } else if (!number.group(2).isEmpty()) {
      job.warn("angle %s is read as %d, as Fractint does.", Refusal.quote(value), divisions);
    }
  }
}
