package fractallab.lsystem;

import fractallab.core.Refusal;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An L-system as written: an axiom, rules, and how the turtle reads the symbols. Immutable. */
public final class Grammar {
  /** The most characters in one definition. */
  static final int MAX_CHARACTERS = 100_000;

  /** The most rules in one definition. */
  public static final int MAX_RULES = 1000;

  /** The highest order. */
  public static final int MAX_ORDER = 1_000_000;

  /**
   * The symbols that can steer the turtle in space or set its width. A book prints ^ as a wedge.
   */
  public static final String SPACE_SYMBOLS = "&^∧\\/!$";

  /** What the symbols mean. */
  public enum Dialect {
    TEXTBOOK,
    FRACTINT,
    GRAFTAL
  }

  private final Dialect dialect;
  private List<Rule> rules;
  private String axiom;
  private double angle = Double.NaN;
  private double heading = Double.NaN;
  private double reversal = 180;
  private boolean plusTurnsLeft;
  private String drawing = "F";
  private boolean namesDrawingLetters;
  private Subscripts subscripts = new Subscripts();
  private int order = -1;
  private String steering = "";
  private String ignored = "";
  private Map<String, Double> constants = Collections.emptyMap();

  public Grammar(Dialect dialect, String axiom, List<Rule> rules) {
    this.dialect = dialect;
    this.axiom = axiom;
    this.rules = new ArrayList<>(rules);
    plusTurnsLeft = dialect == Dialect.FRACTINT;
  }

  /** This grammar with the subscripted symbols that its letters stand for. Those of F draw. */
  public Grammar withSubscripts(Subscripts symbols) {
    Grammar changed = copy();
    changed.subscripts = symbols;
    changed.drawing = symbols.withForms(drawing);
    return changed;
  }

  /** This grammar started from other symbols, which are checked and encoded. */
  public Grammar withAxiom(String symbols) {
    Grammar changed = copy();
    changed.axiom = symbols;
    return changed;
  }

  /** This grammar with turns of so many degrees. */
  public Grammar withAngle(double degrees) {
    Grammar changed = copy();
    changed.angle = degrees;
    changed.reversal = 180;
    return changed;
  }

  /** This grammar with turns of 360/n degrees, where Fractint's | is a whole number of them. */
  public Grammar withDivisions(int n) {
    return withAngle(360.0 / n).withReversal(n % 2 == 0 ? 180 : 180.0 * (n - 1) / n);
  }

  /** This grammar with | turning so many degrees to the side of -. */
  public Grammar withReversal(double degrees) {
    Grammar changed = copy();
    changed.reversal = degrees;
    return changed;
  }

  /** This grammar with a turtle that starts so many degrees anticlockwise from the x axis. */
  public Grammar withHeading(double degrees) {
    Grammar changed = copy();
    changed.heading = degrees;
    return changed;
  }

  /** This grammar with + turning left, or else right. */
  public Grammar withPlusTurningLeft(boolean left) {
    Grammar changed = copy();
    changed.plusTurnsLeft = left;
    return changed;
  }

  /** This grammar with each of these symbols drawing a step, in place of F. */
  public Grammar withDrawing(String symbols) {
    String letters = subscripts.encode(symbols.replaceAll("[\\s,;]", ""));
    if (dialect == Dialect.FRACTINT) {
      throw new Refusal("draws does not apply to Fractint's dialect, in which F and D draw.");
    } else if (!letters.matches("[\\p{L}\\d]{1,100}")) {
      throw Refusal.of("draws must be letters or digits, not %s.", Refusal.quote(symbols));
    }
    return withDrawingLetters(subscripts.withForms(letters));
  }

  /** The same for letters that are already checked and encoded. */
  public Grammar withDrawingLetters(String letters) {
    Grammar changed = copy();
    changed.drawing = letters;
    changed.namesDrawingLetters = true;
    return changed;
  }

  /** This grammar with other letters in the place of F, though the user named none. */
  public Grammar withUsualDrawing(String letters) {
    Grammar changed = copy();
    changed.drawing = letters;
    return changed;
  }

  public Grammar withRules(List<Rule> others) {
    Grammar changed = copy();
    changed.rules = new ArrayList<>(others);
    return changed;
  }

  /** This grammar with these of the {@link #SPACE_SYMBOLS} obeyed. The others are only letters. */
  public Grammar withSteering(String symbols) {
    Grammar changed = copy();
    changed.steering = symbols;
    return changed;
  }

  /** This grammar with contexts that see past these symbols. */
  public Grammar withIgnored(String symbols) {
    Grammar changed = copy();
    changed.ignored = symbols;
    return changed;
  }

  /** This grammar with names for numbers, which its formulas may use. */
  public Grammar withConstants(Map<String, Double> values) {
    Grammar changed = copy();
    changed.constants = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    return changed;
  }

  /** This grammar with the order that it is drawn at when none is asked for. */
  public Grammar withOrder(int usual) {
    Grammar changed = copy();
    changed.order = usual;
    return changed;
  }

  /** Whether it sets colours, as only Fractint's dialect can. */
  public boolean hasColours() {
    return dialect == Dialect.FRACTINT && uses("cC<>");
  }

  /** Whether it has no parameters, no contexts and no turtle in space. */
  public boolean isPlain() {
    return steering.isEmpty() && !hasParameters() && rules.stream().allMatch(Rule::alwaysApplies);
  }

  /** Whether a symbol in the axiom or a replacement has parameters. */
  public boolean hasParameters() {
    return dialect != Dialect.FRACTINT && strings().anyMatch(text -> text.contains("("));
  }

  /** Whether it changes the turtle's width. */
  public boolean setsWidths() {
    return steering.contains("!");
  }

  /** Whether it gives widths as numbers, and not only as shares of the first. */
  public boolean statesWidths() {
    return setsWidths()
        && strings()
            .flatMap(text -> Symbols.modules(text).stream())
            .anyMatch(module -> module.startsWith("!("));
  }

  /** Whether the axiom or a replacement holds any of these symbols. */
  public boolean uses(String some) {
    String all = symbols();
    return some.chars().anyMatch(symbol -> all.indexOf(symbol) >= 0);
  }

  /** The symbols in the axiom and the replacements, each once. */
  public String symbols() {
    BitSet seen = new BitSet();
    strings()
        .map(text -> dialect == Dialect.FRACTINT ? text : Symbols.bare(text))
        .forEach(text -> text.chars().forEach(seen::set));
    StringBuilder symbols = new StringBuilder();
    seen.stream().forEach(symbol -> symbols.append((char) symbol));
    return symbols.toString();
  }

  /** Those of the {@link #symbols} that are letters or digits. */
  public String letters() {
    return symbols().replaceAll("[^\\p{L}\\d]", "");
  }

  private Stream<String> strings() {
    return Stream.concat(Stream.of(axiom), rules.stream().map(rule -> rule.replacement));
  }

  public String steering() {
    return steering;
  }

  public String ignored() {
    return ignored;
  }

  public Map<String, Double> constants() {
    return constants;
  }

  public Dialect dialect() {
    return dialect;
  }

  public String axiom() {
    return axiom;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** The degrees that + turns anticlockwise, or NaN if no angle was given. */
  public double plus() {
    return plusTurnsLeft ? angle : -angle;
  }

  /** The degrees of a turn as they were given, or NaN. */
  public double angle() {
    return angle;
  }

  public boolean plusTurnsLeft() {
    return plusTurnsLeft;
  }

  /** The degrees that | turns clockwise. */
  public double reversal() {
    return reversal;
  }

  /** The first heading in degrees. Unless it is given, a tree stands upright. */
  public double heading() {
    if (!Double.isNaN(heading)) {
      return heading;
    }
    return dialect != Dialect.FRACTINT && uses("[") ? 90 : 0;
  }

  public String drawing() {
    return drawing;
  }

  /** Whether the drawing letters were given, and are not just the usual F. */
  public boolean namesDrawingLetters() {
    return namesDrawingLetters;
  }

  public Subscripts subscripts() {
    return subscripts;
  }

  /** The order that the definition names, or -1. */
  public int order() {
    return order;
  }

  public static void requireSize(Source source) {
    if (source.text().length() > MAX_CHARACTERS) {
      throw source.refuse("a definition may have at most %d characters.", MAX_CHARACTERS);
    }
  }

  private Grammar copy() {
    Grammar copy = new Grammar(dialect, axiom, rules);
    copy.angle = angle;
    copy.heading = heading;
    copy.reversal = reversal;
    copy.plusTurnsLeft = plusTurnsLeft;
    copy.drawing = drawing;
    copy.namesDrawingLetters = namesDrawingLetters;
    copy.subscripts = subscripts;
    copy.order = order;
    copy.steering = steering;
    copy.ignored = ignored;
    copy.constants = constants;
    return copy;
  }
}
