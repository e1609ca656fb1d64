package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Rule;
import fractallab.lsystem.Symbols;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a grammar as people type it or paste it: rules such as {@code F -> F[+F]F}, with optional
 * weights and statements such as {@code angle: 25°}, or a textbook's tuple.
 */
public final class GrammarReader {
  private static final String NUMBER = "-?[\\d.][\\d.,/eE%-]{0,30}";
  private static final String SIGN = "-{1,3}>|=>|::=|[=→⟶⇒↦]";
  private static final String ARROW = "(?:" + SIGN + "|:(?! ?" + NUMBER + "(?:[ ;)]|$)))";
  private static final String WEIGHT = "(?:\\( ?(" + NUMBER + ") ?\\) ?)?";

  private static final String AXIOM =
      "axiom|premise|initiator|omega|ω|(?:start|starting|initial)(?: string| symbol| word)?";
  private static final String ANGLE =
      "(?:turn |turning |rotation )?angle(?: increment)?|delta|theta|[δθα]";
  private static final String ORDER = "order|iterations?|generations?|depth|levels?|n";
  private static final String RULES = "production rules?|productions?|rules?";
  private static final String ALPHABET = "variables?|constants?|alphabet";

  /** The number of a rule, unless it is a graftal's digit. */
  private static final String COUNTED = " ?\\d{1,3}(?= ?[:.)](?:$|.{1,30}(?:" + SIGN + ")))[.)]?";

  /** Where a statement starts. The groups are a keyword, or else a symbol and its weight. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?<![^ ,;(])(?:((?i:rule|production)"
              + COUNTED
              + "|p\\d{1,3}(?= ?:)|(?:[PRr]\\d{1,3}|p)(?= ?: ?\\S{1,5} ?(?:"
              + SIGN
              + "))"
              + "|^\\d{1,3}[.)](?= \\S{1,5} ?(?:"
              + SIGN
              + "))"
              + "|(?=[a-zA-Z]{2})(?i:"
              + String.join("|", AXIOM, ANGLE, ORDER, RULES, ALPHABET, "heading|draws")
              + ")(?=[ :=]|$)"
              + "|[ωδθα](?= ?[:=])|n(?= ?= ?\\d)) ?[:=]?"
              + "|([^ ,;()]|"
              + Subscripts.SYMBOL
              + ") ?"
              + WEIGHT
              + ARROW
              + ")");

  private static final Pattern LAST_WEIGHT =
      Pattern.compile("(?:: ?(" + NUMBER + ")| \\( ?(" + NUMBER + ") ?\\))$");

  /** After a number, a comment needs no blank. */
  private static final String REMARK = "(#|//).*";

  /** Unless it is also a symbol, w stands for the axiom's ω. */
  private static final Pattern W_IN_RULE = Pattern.compile("(?<!\\p{Ll})w(?!\\p{Ll}| ?:)");

  private static final Pattern WORD = Pattern.compile("\\p{Ll}{3}|\\p{Lu}{4}");

  /** Prose such as "Here F means draw forward", which web pages put under their rules. */
  private static final Pattern SENTENCE =
      Pattern.compile("(?![^=>→:]*+[=>→:])(?:.{0,60}?\\b\\p{Ll}{3,}+\\b){3}");

  private static final int MAX_BARE_LINES = 10;

  private final Source source;
  private final Job job;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Character, Boolean> weighted = new HashMap<>();
  private final List<UnaryOperator<Grammar>> settings = new ArrayList<>();
  private final Subscripts subscripts = new Subscripts();

  /** The lines before the first rule that are no statement, by their numbers. */
  private final Map<Integer, String> bareLines = new LinkedHashMap<>();

  private String axiom = "";
  private int line;

  private GrammarReader(Source source, Job job) {
    this.source = source;
    this.job = job;
  }

  /** An L-system, in which F draws, f moves and + turns right. */
  public static Grammar read(Source source, Job job) {
    return new GrammarReader(source, job).read(Dialect.TEXTBOOK);
  }

  /** A graftal, in which digits draw and [ branches to alternate sides. */
  public static Grammar readGraftal(Source source, Job job) {
    return new GrammarReader(source, job).read(Dialect.GRAFTAL);
  }

  private Grammar read(Dialect dialect) {
    Grammar.requireSize(source);
    List<String> lines = new ArrayList<>();
    for (String text : source.lines()) {
      // ImageJ reads a typographic minus or dash in a little-endian TIFF's Info as its low byte.
      lines.add(withoutComment(lines.size() + 1, text.replaceAll("[\\x10-\\x14]", "-")));
    }
    boolean alone = lines.stream().filter(text -> !text.isEmpty()).count() == 1;
    for (String text : lines) {
      line++;
      if (!text.isEmpty()) {
        readLine(text, alone);
      }
    }
    readBareLines();
    if (axiom.isEmpty() && rules.isEmpty()) {
      throw source.refuse("there is no rule, such as F -> F+F.");
    }
    rules.replaceAll(
        rule -> new Rule(rule.symbol, subscripts.encode(rule.replacement), rule.weight));
    Grammar grammar =
        new Grammar(dialect, axiom.isEmpty() ? firstSymbol() : subscripts.encode(axiom), rules)
            .withSubscripts(subscripts);
    grammar = dialect == Dialect.GRAFTAL ? grammar.withAngle(45) : grammar;
    for (UnaryOperator<Grammar> setting : settings) {
      grammar = setting.apply(grammar);
    }
    return grammar;
  }

  private String withoutComment(int number, String text) {
    int start = Punctuation.commentStart(text);
    if (start > 0 && start < text.length() && Punctuation.looksLikeSymbols(text.substring(start))) {
      job.warn(
          "%s: %s is taken as a comment; if it is symbols, remove the blank before it.",
          source.place(number), Refusal.quote(text.substring(start).trim()));
    }
    return Punctuation.unquoted(text.substring(0, start));
  }

  /** A line of the rules' own symbols is the axiom, as books print it. One of words is a title. */
  private void readBareLines() {
    StringBuilder known = new StringBuilder("Ff+-|[] ");
    rules.forEach(
        rule -> known.append(subscripts.decode("" + rule.symbol)).append(rule.replacement));
    for (Map.Entry<Integer, String> bare : bareLines.entrySet()) {
      line = bare.getKey();
      String text = bare.getValue();
      String symbols = subscripts.decode(subscripts.encode(text));
      if (!rules.isEmpty() && symbols.chars().allMatch(c -> known.indexOf("" + (char) c) >= 0)) {
        setAxiom(text);
      } else if (isTitle(text)) {
        job.warn("%s: line %d is taken as a title.", source.name(), line);
      } else {
        throw notARule(text);
      }
    }
  }

  private static boolean isTitle(String text) {
    Matcher word = WORD.matcher(text);
    return word.find()
        && text.lastIndexOf('-', word.start()) < 0
        && text.chars().noneMatch(c -> "+[=>→".indexOf(c) >= 0);
  }

  private String firstSymbol() {
    return rules.stream()
        .filter(rule -> "[]+-".indexOf(rule.symbol) < 0)
        .map(rule -> String.valueOf(rule.symbol))
        .findFirst()
        .orElse("F");
  }

  private void readLine(String text, boolean alone) {
    List<MatchResult> heads = new ArrayList<>();
    for (Matcher head = HEAD.matcher(text); head.find(); ) {
      heads.add(head.toMatchResult());
    }
    if (!heads.isEmpty() && text.substring(0, heads.get(0).start()).matches("[ (]*")) {
      for (int i = 0; i < heads.size(); i++) {
        int end = i + 1 < heads.size() ? heads.get(i + 1).start() : text.length();
        readStatement(heads.get(i), unwrapped(text.substring(heads.get(i).end(), end)));
      }
    } else if (heads.isEmpty() && text.matches(".*, ?" + NUMBER + " ?°? ?[)\\]]?[.;]?")) {
      readTuple(text);
    } else if (alone && text.matches("[-+\\[\\]|FfXY ]+")) {
      addRule('F', text, "");
    } else if (!rules.isEmpty() && SENTENCE.matcher(text).lookingAt()) {
      job.warn("%s: line %d is taken as a comment.", source.name(), line);
    } else if (!alone && rules.isEmpty() && bareLines.size() < MAX_BARE_LINES) {
      bareLines.put(line, text);
    } else {
      throw notARule(text);
    }
  }

  private Refusal notARule(String text) {
    return source.refuse(
        line,
        "%s is not a rule for one symbol, such as F -> F+F, or a tuple, such as (F, F+F, 60).",
        Refusal.quote(text));
  }

  /** A statement's value without the punctuation of a list such as (A → AB), (B → A). */
  private static String unwrapped(String text) {
    int end = text.length();
    while (end > 0 && " ,;(".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String value = text.substring(0, end);
    long open = value.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    return open < 0 && value.endsWith(")") ? value.substring(0, end - 1) : value;
  }

  private void readStatement(MatchResult head, String value) {
    if (head.group(1) != null) {
      readSetting(head.group(1).toLowerCase(Locale.ROOT), value.trim());
      return;
    }
    if (head.group().matches("w ?:")
        && axiom.isEmpty()
        && !W_IN_RULE.matcher(source.text()).find()) {
      setAxiom(value);
      return;
    }
    char symbol = subscripts.define(head.group(2));
    Matcher last = LAST_WEIGHT.matcher(value);
    if (head.group(3) == null && last.find()) {
      String weight = last.group(last.group(1) == null ? 2 : 1);
      addRule(symbol, value.substring(0, last.start()), weight);
    } else {
      addRule(symbol, value, head.group(3) == null ? "" : head.group(3));
    }
  }

  private void readSetting(String word, String value) {
    if (word.matches(AXIOM)) {
      setAxiom(value);
    } else if (word.matches(ANGLE)) {
      double angle = degrees("angle", value);
      settings.add(grammar -> grammar.withAngle(angle));
    } else if (word.equals("heading")) {
      double heading = degrees("heading", value);
      settings.add(grammar -> grammar.withHeading(heading));
    } else if (word.equals("draws")) {
      settings.add(grammar -> grammar.withDrawing(value));
    } else if (word.matches(ORDER)) {
      String order = value.replaceFirst(REMARK, "");
      if (!order.matches("\\d{1,7}") || Integer.parseInt(order) > Grammar.MAX_ORDER) {
        throw source.refuse(line, "the order must be a whole number up to %d.", Grammar.MAX_ORDER);
      }
      settings.add(grammar -> grammar.withOrder(Integer.parseInt(order)));
    } else if (!word.matches(ALPHABET) && !value.isEmpty()) {
      throw source.refuse(line, "%s is not a rule for one symbol.", Refusal.quote(value));
    }
  }

  /** (axiom, F-string, angle) or (axiom, F-string, f-string, X-string, Y-string, angle). */
  private void readTuple(String text) {
    String bare = text.replaceFirst("[.;]$", "");
    if (bare.matches("\\(.*\\)|\\[.*]")) {
      bare = bare.substring(1, bare.length() - 1);
    }
    String[] parts = bare.replaceFirst("(, ?-?\\d+),(\\d+ ?°? ?)$", "$1.$2").split(",", -1);
    if (parts.length != 3 && parts.length != 6) {
      throw source.refuse(
          line,
          "a tuple is (axiom, F-string, angle) or (axiom, F-string, f-string, X-string, Y-string,"
              + " angle), and this has %d parts.",
          parts.length);
    }
    setAxiom(parts[0]);
    for (int i = 1; i < parts.length - 1; i++) {
      if (!parts[i].trim().equalsIgnoreCase("nil")) {
        addRule("FfXY".charAt(i - 1), parts[i], "");
      }
    }
    readSetting("angle", parts[parts.length - 1]);
  }

  private void setAxiom(String typed) {
    if (!axiom.isEmpty()) {
      throw source.refuse(line, "this is a second axiom, and a definition has one.");
    }
    axiom = Symbols.axiom(source, line, typed);
  }

  private void addRule(char symbol, String typed, String weightText) {
    double weight = weightText.isEmpty() ? 1 : Numbers.parse(weightText);
    Boolean before = weighted.put(symbol, !weightText.isEmpty());
    if (!(weight > 0 && weight < 1e100)) {
      throw source.refuse(line, "a weight must be above 0, not %s.", Refusal.quote(weightText));
    } else if (before != null && before == weightText.isEmpty()) {
      throw source.refuse(
          line, "give a weight to every rule for %s, or to none.", subscripts.decode("" + symbol));
    } else if (before != null && !before) {
      job.warn(
          "%s has more than one rule, so one is picked at random each time.",
          subscripts.decode("" + symbol));
    }
    if (rules.size() == Grammar.MAX_RULES) {
      throw source.refuse(line, "there are more than %d rules.", Grammar.MAX_RULES);
    }
    rules.add(new Rule(symbol, Symbols.replacement(source, line, symbol, typed), weight));
  }

  private double degrees(String name, String typed) {
    double value =
        Numbers.parse(
            typed.replaceFirst(REMARK, "").trim().replaceFirst("(?i) ?(°|º|◦|deg|degrees)$", ""));
    if (!(Math.abs(value) <= 360)) {
      throw source.refuse(
          line, "the %s must be within ±360 degrees, not %s.", name, Refusal.quote(typed.trim()));
    }
    return value;
  }
}
