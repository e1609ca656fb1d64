package fractallab.lsystem;

import fractallab.core.Refusal;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;

/**
 * A parameter's or a condition's formula, as The Algorithmic Beauty of Plants writes it: {@code ^}
 * is a power, {@code =} compares, and {@code & | !} are logic on 0 and 1. Angles are in degrees.
 * Parsington parses it once, into closures that take a few nanoseconds for each operator.
 */
public final class Expression {
  /** This also bounds the depth of the recursion. */
  private static final int MAX_LENGTH = 1000;

  private static final double[] NO_VALUES = {};

  private static final Pattern OPERAND =
      Pattern.compile(
          "((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)|([\\p{L}_][\\p{L}\\p{N}_]*+)(?!\\()");

  private final ToDoubleFunction<double[]> formula;
  private final boolean constant;

  private Expression(ToDoubleFunction<double[]> formula, boolean constant) {
    double value = constant ? formula.applyAsDouble(NO_VALUES) : 0;
    this.formula = constant ? values -> value : formula;
    this.constant = constant;
  }

  /** The formula's value, where its variables have these values. */
  public double at(double[] values) {
    return formula.applyAsDouble(values);
  }

  /** A formula with a keyboard's signs in place of a book's, and without blanks. */
  public static String ascii(String printed) {
    return printed.isEmpty()
        ? printed
        : printed
            .replaceAll("\\s", "")
            .replaceAll("[∗·⋅×]", "*")
            .replaceAll("[∧ˆ]|\\*\\*", "^")
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("≠", "!=");
  }

  /** Compiles a formula that is in {@link #ascii}, or refuses it. */
  public static Expression of(String text, List<String> variables, Map<String, Double> constants) {
    if (text.length() > MAX_LENGTH) {
      throw Refusal.of("A formula may have at most %d characters.", MAX_LENGTH);
    }
    // Parsington would read 010 as 8 and 2d as 2, so it is shown only placeholders.
    List<Expression> operands = new ArrayList<>();
    StringBuffer shape = new StringBuffer();
    Matcher operand = OPERAND.matcher(text);
    while (operand.find()) {
      operand.appendReplacement(shape, " v" + operands.size() + " ");
      operands.add(operand(text, operand.group(), operand.group(1) != null, variables, constants));
    }
    String plain = operand.appendTail(shape).toString();
    try {
      return compile(parse(plain), operands);
    } catch (IllegalArgumentException | NoSuchElementException e) {
      throw Refusal.of(
          "%s is not a formula such as 2*x^0.5, sqrt(x) or x>1&t=0.", Refusal.quote(text));
    }
  }

  private static Expression operand(
      String text,
      String name,
      boolean number,
      List<String> variables,
      Map<String, Double> constants) {
    int index = variables.indexOf(name);
    Double value = number ? Double.valueOf(name) : constants.get(name);
    if (index >= 0) {
      return new Expression(values -> values[index], false);
    } else if (value == null) {
      throw Refusal.of(
          "In %s, %s is neither a parameter of the rule nor a constant, as in #define %s 0.5.",
          Refusal.quote(text), name, name);
    }
    return new Expression(values -> value, true);
  }

  /** A sign binds as a power does, so that both -2^2 and 2^-1 are what a reader expects. */
  private static List<Operator> operators() {
    List<Operator> operators = new ArrayList<>();
    String[] levels = {"| ||", "& &&", "= == !=", "< <= > >=", "+ -", "* / %"};
    for (int level = 0; level < levels.length; level++) {
      for (String sign : levels[level].split(" ", -1)) {
        operators.add(new Operator(sign, 2, Associativity.LEFT, level));
      }
    }
    for (String sign : new String[] {"^", "+", "-", "!"}) {
      operators.add(
          new Operator(sign, sign.equals("^") ? 2 : 1, Associativity.RIGHT, levels.length));
    }
    operators.add(Operators.PARENS);
    return operators;
  }

  private static SyntaxTree parse(String formula) {
    LinkedList<Object> postfix = new ExpressionParser(operators()).parsePostfix(formula);
    SyntaxTree tree = new SyntaxTree(postfix);
    if (!postfix.isEmpty()) {
      throw new IllegalArgumentException();
    }
    return tree;
  }

  private static Expression compile(SyntaxTree tree, List<Expression> operands) {
    Object token = tree.token();
    String name = token.toString();
    SyntaxTree parent = tree;
    if (token instanceof Variable && name.matches("v\\d+")) {
      return operands.get(Integer.parseInt(name.substring(1)));
    } else if (token instanceof Function) {
      name = tree.child(0).token().toString();
      parent = tree.child(1);
    } else if (token instanceof Group) {
      name = ((Group) token).getToken();
    }
    if (parent.count() == 1) {
      DoubleUnaryOperator operator = unary(name);
      Expression a = compile(parent.child(0), operands);
      return new Expression(values -> operator.applyAsDouble(a.at(values)), a.constant);
    } else if (parent.count() == 2) {
      Expression a = compile(parent.child(0), operands);
      Expression b = compile(parent.child(1), operands);
      DoubleBinaryOperator operator = binary(name);
      return new Expression(
          values -> operator.applyAsDouble(a.at(values), b.at(values)), a.constant && b.constant);
    }
    throw new IllegalArgumentException();
  }

  private static DoubleUnaryOperator unary(String name) {
    switch (name) {
      case "(":
      case "+":
        return a -> a;
      case "-":
        return a -> -a;
      case "!":
        return a -> a == 0 ? 1 : 0;
      case "sqrt":
        return Math::sqrt;
      case "abs":
        return Math::abs;
      case "floor":
        return Math::floor;
      case "exp":
        return StrictMath::exp;
      case "log":
        return StrictMath::log;
      case "sin":
        return a -> StrictMath.sin(a * (Math.PI / 180));
      case "cos":
        return a -> StrictMath.cos(a * (Math.PI / 180));
      case "tan":
        return a -> StrictMath.tan(a * (Math.PI / 180));
      case "asin":
        return a -> StrictMath.asin(a) * (180 / Math.PI);
      case "acos":
        return a -> StrictMath.acos(a) * (180 / Math.PI);
      case "atan":
        return a -> StrictMath.atan(a) * (180 / Math.PI);
      default:
        throw new IllegalArgumentException();
    }
  }

  private static DoubleBinaryOperator binary(String name) {
    switch (name) {
      case "+":
        return Double::sum;
      case "-":
        return (a, b) -> a - b;
      case "*":
        return (a, b) -> a * b;
      case "/":
        return (a, b) -> a / b;
      case "%":
        return (a, b) -> a % b;
      case "^":
        return StrictMath::pow;
      case "min":
        return Math::min;
      case "max":
        return Math::max;
      case "<":
        return (a, b) -> a < b ? 1 : 0;
      case "<=":
        return (a, b) -> a <= b ? 1 : 0;
      case ">":
        return (a, b) -> a > b ? 1 : 0;
      case ">=":
        return (a, b) -> a >= b ? 1 : 0;
      case "=":
      case "==":
        return (a, b) -> a == b ? 1 : 0;
      case "!=":
        return (a, b) -> a != b ? 1 : 0;
      case "&":
      case "&&":
        return (a, b) -> a != 0 && b != 0 ? 1 : 0;
      case "|":
      case "||":
        return (a, b) -> a != 0 || b != 0 ? 1 : 0;
      default:
        throw new IllegalArgumentException();
    }
  }
}
