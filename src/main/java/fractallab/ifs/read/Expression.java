package fractallab.ifs.read;

import fractallab.core.Refusal;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates the affine expressions on a line to {@link Terms}, by recursive descent. Factors side
 * by side are multiplied from left to right, so 1/2x is half of x.
 */
final class Expression {
  private static final int MAX_DEPTH = 50;
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d{1,3}+)?+");
  private static final Pattern WORD =
      Pattern.compile("sqrt|√|cos|sin|conj|÷|pi|π|[xyzi](?![a-hj-w'\\d])");
  private static final Pattern NEXT_STATEMENT =
      Pattern.compile("(?:[xyz](?:'|new|\\d++)?+|\\d++) ?[=:]");

  private static final Pattern POINT =
      Pattern.compile("\\([^(),;]*+,[^(),;]*+\\)|\\([-\\d/,]++\\)");

  private final String text;
  private final Source source;
  private final int line;
  private final Terms terms;
  private int at;
  private int depth;
  private boolean complex;

  Expression(String text, Source source, int line) {
    this.text = withDecimalPoints(text);
    this.source = source;
    this.line = line;
    terms = new Terms(source, line);
  }

  /**
   * On a line with no point, 0,5 is a half; so is 1,5 if a semicolon or ", " sets things apart. The
   * only comma in a pair of brackets, and those of a bare (0,0,1), set coordinates apart.
   */
  private static String withDecimalPoints(String text) {
    if (text.matches(".*\\.\\d.*")) {
      return text;
    }
    char[] kept = text.toCharArray();
    for (Matcher point = POINT.matcher(text); point.find(); ) {
      for (int i = point.start(); i < point.end(); i++) {
        kept[i] = kept[i] == ',' ? '\n' : kept[i];
      }
    }
    boolean apart = text.contains(";") || text.contains(", ") || !text.contains(",y");
    return new String(kept)
        .replaceAll(apart ? "(?<=\\d),(?=\\d)" : "(?<=\\b0),(?=\\d)", ".")
        .replace('\n', ',');
  }

  /** The line, with points for its decimal commas. */
  String text() {
    return text;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** Passes the punctuation between statements, and returns whether anything is left. */
  boolean skipSeparators() {
    while (at < text.length()
        && " ,;.".indexOf(text.charAt(at)) >= 0
        && !NUMBER.matcher(text).region(at, text.length()).lookingAt()) {
      at++;
    }
    if (text.startsWith("and ", at)) {
      at += "and ".length();
    }
    return at < text.length();
  }

  /** A refusal of what comes next. */
  Refusal unexpected() {
    return at >= text.length()
        ? source.refuse(line, "the formula ends too early.")
        : source.refuse(
            line, "%s is not understood in a formula.", Refusal.quote(text.substring(at)));
  }

  /** Reads a number, which may be a fraction or a percentage. */
  double constant() {
    return number(sum());
  }

  /** Reads an expression in x, y and z, and returns their factors and the constant. */
  double[] real() {
    return real(sum());
  }

  private double[] real(double[] sum) {
    double[] value = finite(sum);
    if (Arrays.stream(value).skip(Terms.IMAGINARY).anyMatch(part -> part != 0)) {
      throw source.refuse(line, "i has a meaning only in a map of z, such as f(z) = iz/2.");
    }
    return Arrays.copyOf(value, Terms.IMAGINARY);
  }

  /** Reads coordinates in brackets, or a sum of their multiples such as 0.5(x, y) + (1, 0). */
  List<double[]> tuple() {
    List<double[]> total = multipleOfTuple();
    while (peek() == '+' || peek() == '-') {
      List<double[]> term = multipleOfTuple();
      if (term.size() != total.size()) {
        throw source.refuse(line, "points that are added need the same number of coordinates.");
      }
      for (int i = 0; i < term.size(); i++) {
        total.set(i, Terms.plus(total.get(i), term.get(i)));
      }
    }
    total.replaceAll(this::real);
    return total;
  }

  private List<double[]> multipleOfTuple() {
    double sign = take("+-") && text.charAt(at - 1) == '-' ? -1 : 1;
    double[] scale = terms.times(Terms.of(sign), isAtTuple() ? Terms.of(1) : product());
    List<double[]> coordinates = new ArrayList<>();
    expect(OPENING);
    do {
      coordinates.add(terms.times(sum(), scale));
    } while (take(",;"));
    expect(CLOSING);
    double[] divisor = take("/") ? factor() : Terms.of(1);
    coordinates.replaceAll(value -> terms.divided(value, divisor));
    return coordinates;
  }

  /** Whether brackets come next that hold several coordinates. */
  private boolean isAtTuple() {
    int open = 0;
    for (int i = at; OPENING.indexOf(peek()) >= 0 && i < text.length(); i++) {
      char c = text.charAt(i);
      open += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
      if (open == 1 && (c == ',' || c == ';')) {
        return true;
      } else if (open == 0 && c != ' ') {
        break;
      }
    }
    return false;
  }

  /** Reads an expression in z = x + iy, and returns its real and imaginary parts. */
  List<double[]> complex() {
    complex = true;
    double[] value = finite(sum());
    complex = false;
    return Arrays.asList(
        Arrays.copyOf(value, Terms.IMAGINARY),
        Arrays.copyOfRange(value, Terms.IMAGINARY, 2 * Terms.IMAGINARY));
  }

  private double[] finite(double[] value) {
    if (!Arrays.stream(value).allMatch(Double::isFinite)) {
      throw source.refuse(line, "the formula has no finite value.");
    }
    return Arrays.stream(value).map(part -> part + 0).toArray();
  }

  private double[] sum() {
    double[] total = product();
    while (peek() == '+' || peek() == '-') {
      total = Terms.plus(total, product());
    }
    return total;
  }

  private double[] product() {
    double[] value = signed();
    while (true) {
      if (take("/")) {
        value = terms.divided(value, signed());
      } else if (take("*")) {
        value = isAtTuple() ? value : terms.times(value, signed());
      } else if (take("%°")) {
        value = terms.times(value, Terms.of(text.charAt(at - 1) == '%' ? 0.01 : Math.PI / 180));
      } else if (((OPENING.indexOf(peek()) >= 0 && !isAtTuple()) || next(WORD).lookingAt())
          && !next(NEXT_STATEMENT).lookingAt()) {
        value = terms.times(value, factor());
      } else {
        return value;
      }
    }
  }

  private double[] signed() {
    double sign = 1;
    while (take("+-")) {
      sign *= text.charAt(at - 1) == '-' ? -1 : 1;
    }
    return terms.times(Terms.of(sign), factor());
  }

  private double[] factor() {
    if (++depth > MAX_DEPTH) {
      throw source.refuse(line, "the formula is nested more than %d deep.", MAX_DEPTH);
    }
    double[] value;
    Matcher number = next(NUMBER);
    Matcher word = next(WORD);
    if (number.lookingAt()) {
      at = number.end();
      value = Terms.of(Double.parseDouble(number.group()));
    } else if (word.lookingAt()) {
      at = word.end();
      value = named(word.group());
    } else {
      expect(OPENING);
      value = sum();
      expect(CLOSING);
    }
    depth--;
    return value;
  }

  private double[] named(String word) {
    double[] value = Terms.of(0);
    switch (word) {
      case "sqrt":
      case "√":
        return Terms.of(Math.sqrt(number(factor())));
      case "cos":
        return ofAngle(StrictMath::cos);
      case "sin":
        return ofAngle(StrictMath::sin);
      case "÷":
        return terms.divided(factor(), factor());
      case "pi":
      case "π":
        return Terms.of(Math.PI);
      case "conj":
        double[] argument = factor();
        Arrays.setAll(value, i -> i < Terms.IMAGINARY ? argument[i] : -argument[i]);
        return value;
      case "i":
        value[Terms.IMAGINARY + Terms.CONSTANT] = 1;
        return value;
      default:
        if (complex && word.equals("z")) {
          value[0] = 1;
          value[Terms.IMAGINARY + 1] = 1;
        } else {
          value[word.charAt(0) - 'x'] = 1;
        }
        return value;
    }
  }

  private double[] ofAngle(DoubleUnaryOperator function) {
    double angle = number(factor()) * (take("°") ? Math.PI / 180 : 1);
    if (Math.abs(angle) > 2 * Math.PI + 1e-9) {
      throw source.refuse(
          line, "an angle is in radians unless it has a degree sign, as in cos(45°).");
    }
    return Terms.of(function.applyAsDouble(angle));
  }

  private double number(double[] value) {
    if (!Terms.isConstant(finite(value)) || value[Terms.IMAGINARY + Terms.CONSTANT] != 0) {
      throw terms.notAffine();
    }
    return value[Terms.CONSTANT];
  }

  private char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private Matcher next(Pattern pattern) {
    peek();
    return pattern.matcher(text).region(at, text.length());
  }

  private boolean take(String characters) {
    boolean found = characters.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String characters) {
    if (!take(characters)) {
      throw unexpected();
    }
  }
}
