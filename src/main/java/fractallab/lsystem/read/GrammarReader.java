package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Rule;
import fractallab.lsystem.Subscripts;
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
 * weights and statements such as {@code angle: 25°}, or a textbook's tuple. {@link BookRule} and
 * {@link Directives} read what parameters and contexts add.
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
  private static final String ORDER =
      "order|iterations?|iters|generations?|depth|levels?|derivation length|n";
  private static final String RULES = "production rules?|productions?|rules?";

  /** Words whose values say nothing new. */
  private static final String ALPHABET = "variables?|constants?|alphabet|(?:end)?lsystem";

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

  private static final String TUPLE_END = ", ?" + NUMBER + " ?°? ?[)\\]]?[.;]?";

  /** A name before a tuple, as in {@code tree: (F, F[+F]F, 20)}. */
  private static final Pattern TUPLE_LABEL =
      Pattern.compile(
          "^\\p{L}[\\p{L}\\d _-]{1,40}: ?(?=\\([^(),=>→:]*+,[^()=>→:]++(?<=[\\d° ])\\)[.;]?$)");

  private static final int MAX_BARE_LINES = 10;

  private final Source source;
  private final Job job;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Boolean> weighted = new HashMap<>();
  private final List<UnaryOperator<Grammar>> settings = new ArrayList<>();
  private final Subscripts subscripts = new Subscripts();

  private final Directives directives;

  /** The lines before the first rule that are no statement, by their numbers. */
  private final Map<Integer, String> bareLines = new LinkedHashMap<>();

  private String axiom = "";
  private int line;

  private GrammarReader(Source source, Job job) {
    this.source = source;
    this.job = job;
    directives = new Directives(source);
  }

  /** An L-system, in which F draws, f moves and + turns right. */
  public static Grammar read(Source source, Job job) {
    return new GrammarReader(source, job).read(Dialect.TEXTBOOK);
  }

  /** A graftal, in which digits draw and [ branches to alternate sides. */
  public static Grammar readGraftal(Source source, Job job) {
    return new GrammarReader(source, job).read(Dialect.GRAFTAL);
  }

  /** A grammar started from other symbols, as they were typed for the key {@code axiom}. */
  public static Grammar withAxiom(Grammar grammar, String typed) {
    Source source = new Source("axiom", typed);
    Grammar.requireSize(source);
    if (grammar.dialect() == Dialect.FRACTINT) {
      return grammar.withAxiom(source.text());
    }
    String symbols = Symbols.axiom(source, 1, Punctuation.unquoted(source.text()));
    return grammar.withAxiom(grammar.subscripts().encode(symbols));
  }

  private Grammar read(Dialect dialect) {
    Grammar.requireSize(source);
    List<String> lines = TypedLines.of(source, text -> HEAD.matcher(text).lookingAt(), job);
    boolean alone = lines.stream().filter(text -> !text.isEmpty()).count() == 1;
    for (String text : lines) {
      line++;
      if (!text.isEmpty()) {
        readStatements(text, alone);
      }
    }
    readBareLines();
    if (axiom.isEmpty() && rules.isEmpty()) {
      throw source.refuse("there is no rule, such as F -> F+F.");
    }
    rules.replaceAll(rule -> rule.respelled(subscripts::encode));
    Grammar grammar =
        new Grammar(dialect, axiom.isEmpty() ? firstSymbol() : subscripts.encode(axiom), rules)
            .withSubscripts(subscripts);
    grammar = dialect == Dialect.GRAFTAL ? grammar.withAngle(45) : grammar;
    for (UnaryOperator<Grammar> setting : settings) {
      grammar = setting.apply(grammar);
    }
    return directives.appliedTo(grammar);
  }

  /** A line with a book's rule or a directive is cut into its statements. Others need no cuts. */
  private void readStatements(String text, boolean alone) {
    List<String> statements = TypedLines.statements(text);
    if (statements.stream().noneMatch(s -> Directives.isOne(s) || BookRule.in(s) != null)) {
      readLine(text, alone);
      return;
    }
    for (String statement : statements) {
      BookRule rule = BookRule.in(statement);
      if (Directives.isOne(statement)) {
        directives.read(line, statement);
      } else if (rule != null) {
        readRule(rule);
      } else if (!statement.isEmpty()) {
        readLine(statement, false);
      }
    }
  }

  private void readRule(BookRule typed) {
    if (typed.left.contains("[")) {
      throw source.refuse(line, "a left context runs towards the root, and has no brackets.");
    } else if (typed.symbol.length() > 1) {
      subscripts.defineSiblings(typed.symbol, Symbols.bare(typed.left + typed.right));
    }
    Rule head =
        new Rule(
            Symbols.replacement(source, line, ' ', typed.left),
            subscripts.define(typed.symbol) + typed.parameters,
            Symbols.replacement(source, line, ' ', typed.right),
            typed.condition,
            "",
            1);
    readRule(head, typed.weight, unwrapped(typed.replacement));
  }

  /** A weight may also end the rule. Among parameters, a number in parentheses is one of those. */
  private void readRule(Rule head, String weight, String value) {
    Matcher last = LAST_WEIGHT.matcher(value);
    if (weight.isEmpty() && last.find()) {
      String symbols = value.substring(0, last.start());
      boolean parametric = (head.module + symbols).contains("(");
      if (last.group(1) != null || !parametric || symbols.matches(".*[)\\]]")) {
        addRule(head, symbols, last.group(last.group(1) == null ? 2 : 1));
        return;
      }
    }
    addRule(head, value, weight);
  }

  /** A line of the rules' own symbols is the axiom, as books print it. One of words is a title. */
  private void readBareLines() {
    StringBuilder known = new StringBuilder("Ff+-|[] ");
    rules.forEach(
        rule ->
            known
                .append(subscripts.decode("" + rule.symbol))
                .append(rule.left + rule.right + rule.replacement));
    for (Map.Entry<Integer, String> bare : bareLines.entrySet()) {
      line = bare.getKey();
      String text = bare.getValue();
      String symbols = subscripts.decode(subscripts.encode(Symbols.bare(text)));
      if (!rules.isEmpty() && symbols.chars().allMatch(c -> known.indexOf("" + (char) c) >= 0)) {
        setAxiom(text);
      } else if (TypedLines.isTitle(text)) {
        job.warn("%s: line %d is taken as a title.", source.name(), line);
      } else {
        throw notARule(text);
      }
    }
  }

  private String firstSymbol() {
    return rules.stream()
        .filter(rule -> "[]+-".indexOf(rule.symbol) < 0)
        .map(rule -> rule.module)
        .findFirst()
        .orElse("F");
  }

  private void readLine(String typed, boolean alone) {
    String text = TUPLE_LABEL.matcher(typed).replaceFirst("");
    List<MatchResult> heads = new ArrayList<>();
    for (Matcher head = HEAD.matcher(text); head.find(); ) {
      heads.add(head.toMatchResult());
    }
    if (!heads.isEmpty() && text.substring(0, heads.get(0).start()).matches("[ (]*")) {
      for (int i = 0; i < heads.size(); i++) {
        int end = i + 1 < heads.size() ? heads.get(i + 1).start() : text.length();
        readStatement(heads.get(i), unwrapped(text.substring(heads.get(i).end(), end)));
      }
    } else if (heads.isEmpty() && text.matches("(?![^,(]++\\().*" + TUPLE_END)) {
      readTuple(text);
    } else if (alone && text.matches("[-+\\[\\]|FfXY ]+")) {
      addRule(plain('F'), text, "");
    } else if (!rules.isEmpty() && TypedLines.isSentence(text)) {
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
    Rule rule = plain(subscripts.define(head.group(2)));
    readRule(rule, head.group(3) == null ? "" : head.group(3), value);
  }

  private static Rule plain(char symbol) {
    return new Rule(symbol, "", 1);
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
        addRule(plain("FfXY".charAt(i - 1)), parts[i], "");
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

  private void addRule(Rule head, String typed, String weightText) {
    double weight = weightText.isEmpty() ? 1 : Numbers.parse(weightText);
    Boolean before = weighted.put(head.head(), !weightText.isEmpty());
    if (!(weight > 0 && weight < 1e100)) {
      throw source.refuse(line, "a weight must be above 0, not %s.", Refusal.quote(weightText));
    } else if (before != null && before == weightText.isEmpty()) {
      throw source.refuse(
          line, "give a weight to every rule for %s, or to none.", subscripts.decode(head.head()));
    } else if (before != null && !before) {
      job.warn(
          "%s has more than one rule, so one is picked at random each time.",
          subscripts.decode(head.head()));
    }
    if (rules.size() == Grammar.MAX_RULES) {
      throw source.refuse(line, "there are more than %d rules.", Grammar.MAX_RULES);
    }
    rules.add(head.giving(Symbols.replacement(source, line, head.symbol, typed), weight));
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
