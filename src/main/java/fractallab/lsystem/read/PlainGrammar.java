package fractallab.lsystem.read;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Rule;
import fractallab.lsystem.Subscripts;
import fractallab.lsystem.Symbols;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The plain form in which a recipe stores grammars as they were understood. Each line is a word, a
 * blank and a value, and nothing is guessed in reading it. Stored images depend on it, so a later
 * release may add words but never change what one means. docs/lsystems.md describes it.
 */
public final class PlainGrammar {
  private static final String FIRST_LINE = "Fractal Lab grammar";
  private static final String WORDS =
      "name|refused|dialect|axiom|angle|reversal|plus|heading|draws|steers|ignore|define|order|rule|left|right|if|weight";

  private final Source source;
  private final int firstLine;
  private final Map<String, String> settings = new HashMap<>();
  private final List<Map<String, String>> rules = new ArrayList<>();
  private final Map<String, Double> constants = new LinkedHashMap<>();

  private PlainGrammar(Source source, int firstLine) {
    this.source = source;
    this.firstLine = firstLine;
  }

  /**
   * The text of a grammar, under a name unless that is empty. A library has one below the other.
   */
  public static String write(String name, Grammar grammar) {
    StringBuilder text = start(name);
    add(text, "dialect", grammar.dialect().name().toLowerCase(Locale.ROOT));
    add(text, "axiom", spelled(grammar, grammar.axiom()));
    if (!Double.isNaN(grammar.angle())) {
      add(text, "angle", Digits.exact(grammar.angle()));
    }
    add(text, "reversal", grammar.reversal() == 180 ? "" : Digits.exact(grammar.reversal()));
    add(text, "plus", grammar.plusTurnsLeft() ? "left" : "right");
    add(text, "heading", Digits.exact(grammar.heading()));
    if (grammar.dialect() == Dialect.TEXTBOOK) {
      add(text, "draws", spelled(grammar, grammar.drawing()));
    }
    add(text, "steers", spelled(grammar, grammar.steering()));
    add(text, "ignore", spelled(grammar, grammar.ignored()));
    if (!grammar.isPlain()) {
      grammar
          .constants()
          .forEach((key, value) -> add(text, "define", key + " " + Digits.exact(value)));
    }
    add(text, "order", grammar.order() < 0 ? "" : Integer.toString(grammar.order()));
    for (Rule rule : grammar.rules()) {
      add(
          text,
          "rule",
          spelled(grammar, rule.module) + " -> " + spelled(grammar, rule.replacement));
      add(text, "left", spelled(grammar, rule.left));
      add(text, "right", spelled(grammar, rule.right));
      add(text, "if", rule.condition);
      add(text, "weight", rule.weight == 1 ? "" : Digits.exact(rule.weight));
    }
    return text.append("end").toString();
  }

  /** The text of a library's entry that could not be read. */
  public static String writeRefused(String name, Refusal refusal) {
    StringBuilder text = start(name);
    add(text, "refused", Refusal.explain(refusal));
    return text.append("end").toString();
  }

  private static StringBuilder start(String name) {
    StringBuilder text = new StringBuilder(FIRST_LINE).append('\n');
    add(text, "name", name);
    return text;
  }

  private static void add(StringBuilder text, String word, String value) {
    if (!value.isEmpty()) {
      text.append(word).append(' ').append(value.replace('\n', ' ')).append('\n');
    }
  }

  /**
   * Symbols with blanks between them, so that a subscript is plain. Fractint's stay as they are.
   */
  private static String spelled(Grammar grammar, String symbols) {
    return grammar.dialect() == Dialect.FRACTINT
        ? symbols
        : Symbols.modules(symbols).stream()
            .map(module -> name(grammar, module.charAt(0)) + module.substring(1))
            .collect(Collectors.joining(" "));
  }

  /** ImageJ does not bring every character beyond ASCII back from a TIFF. */
  private static String name(Grammar grammar, char symbol) {
    String name = grammar.subscripts().decode(String.valueOf(symbol));
    return name.matches("[^!-~]") ? String.format(Locale.ROOT, "U+%04X", (int) symbol) : name;
  }

  /** The grammars in a text; none if it is in another form. */
  static List<PlainGrammar> allIn(Source source) {
    List<PlainGrammar> all = new ArrayList<>();
    if (!source.text().startsWith(FIRST_LINE + "\n")) {
      return all;
    }
    int number = 0;
    for (String line : source.lines()) {
      number++;
      if (line.equals(FIRST_LINE)) {
        all.add(new PlainGrammar(source, number));
      } else if (!line.isEmpty() && !line.equals("end")) {
        all.get(all.size() - 1).take(number, line.split(" ", 2));
      }
    }
    return all;
  }

  private void take(int line, String[] parts) {
    if (parts.length < 2 || !parts[0].matches(WORDS)) {
      throw source.refuse(line, "%s is not a line of a stored grammar.", Refusal.quote(parts[0]));
    } else if (parts[0].equals("define")) {
      String[] constant = parts[1].split(" ", 2);
      constants.put(constant[0], Numbers.real(constant[0], constant[constant.length - 1]));
    } else if (parts[0].equals("rule")) {
      rules.add(new HashMap<>());
    }
    (rules.isEmpty() ? settings : rules.get(rules.size() - 1)).put(parts[0], parts[1]);
  }

  String name() {
    return settings.getOrDefault("name", source.name());
  }

  Grammar read() {
    if (settings.containsKey("refused")) {
      throw new Refusal(setting("refused"));
    } else if (rules.size() > 2 * Grammar.MAX_RULES) {
      throw source.refuse(firstLine, "there are too many rules.");
    }
    Dialect dialect =
        Arrays.stream(Dialect.values())
            .filter(known -> known.name().equalsIgnoreCase(setting("dialect")))
            .findFirst()
            .orElseThrow(() -> source.refuse(firstLine, "the grammar names no known dialect."));
    Subscripts subscripts = new Subscripts();
    List<Rule> read = new ArrayList<>();
    rules.forEach(lines -> read.add(rule(lines, dialect, subscripts)));
    Grammar grammar =
        new Grammar(dialect, symbols(setting("axiom"), ' ', dialect, subscripts), read)
            .withSubscripts(subscripts)
            .withAngle(settings.containsKey("angle") ? degrees("angle", "") : Double.NaN)
            .withReversal(degrees("reversal", "180"))
            .withPlusTurningLeft(setting("plus").equals("left"))
            .withHeading(degrees("heading", "0"))
            .withConstants(constants)
            .withOrder((int) number(settings, "order", "-1", -1, Grammar.MAX_ORDER));
    return dialect == Dialect.FRACTINT
        ? grammar
        : grammar
            .withDrawingLetters(letters(setting("draws"), subscripts))
            .withSteering(letters(setting("steers"), subscripts))
            .withIgnored(letters(setting("ignore"), subscripts));
  }

  private Rule rule(Map<String, String> lines, Dialect dialect, Subscripts subscripts) {
    String[] sides = lines.getOrDefault("rule", "").split(" -> ?", 2);
    String head = dialect == Dialect.FRACTINT ? sides[0] : letters(sides[0], subscripts);
    String left = symbols(lines.getOrDefault("left", ""), ' ', dialect, subscripts);
    Rule rule =
        new Rule(
            left,
            head.isEmpty() ? " " : head,
            symbols(lines.getOrDefault("right", ""), ' ', dialect, subscripts),
            lines.getOrDefault("if", ""),
            "",
            1);
    if (sides.length < 2
        || !head.matches(".(\\([^()]++\\))?")
        || (dialect == Dialect.FRACTINT && !rule.alwaysApplies())) {
      throw source.refuse(firstLine, "%s is not a rule.", Refusal.quote(sides[0]));
    }
    return rule.giving(
        symbols(sides[1], rule.symbol, dialect, subscripts),
        number(lines, "weight", "1", Double.MIN_VALUE, 1e100));
  }

  private String symbols(String spelled, char replaced, Dialect dialect, Subscripts subscripts) {
    if (dialect == Dialect.FRACTINT) {
      return spelled;
    }
    String letters = letters(spelled, subscripts);
    // A sign that no string may hold can still have a rule, and so be the axiom.
    return letters.matches("[=:→]")
        ? letters
        : Symbols.replacement(source, firstLine, replaced, letters);
  }

  private static String letters(String spelled, Subscripts subscripts) {
    StringBuilder letters = new StringBuilder();
    for (String module : spelled.split(" ", -1)) {
      String name = module.split("(?<=.)\\(", 2)[0];
      if (name.matches("U\\+[0-9A-F]{4}")) {
        letters.append((char) Integer.parseInt(name.substring(2), 16));
      } else if (!name.isEmpty()) {
        letters.append(subscripts.define(name));
      }
      letters.append(module, name.length(), module.length());
    }
    return letters.toString();
  }

  private String setting(String word) {
    return settings.getOrDefault(word, "");
  }

  private double degrees(String word, String usual) {
    return number(settings, word, usual, -360, 360);
  }

  private double number(
      Map<String, String> lines, String word, String usual, double least, double most) {
    String text = lines.getOrDefault(word, usual);
    double value = Numbers.parse(text);
    if (!(value >= least && value <= most)) {
      throw source.refuse(firstLine, "the %s cannot be %s.", word, Refusal.quote(text));
    }
    return value;
  }
}
