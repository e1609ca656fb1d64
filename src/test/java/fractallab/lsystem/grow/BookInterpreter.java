package fractallab.lsystem.grow;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The plain twin of the derivation and the turtle in space, which shares no code with them. It
 * rewrites a string into a string, with the numbers printed in it, and turns by matrices.
 */
final class BookInterpreter {
  private static final Pattern MODULE = Pattern.compile("(F[lrab]|.)(?:\\(([^()]*)\\))?");
  private static final Pattern RULE =
      Pattern.compile("(?:p\\d?:)?(?:([^:]+)<)?([^:>]+)(?:>([^:]+))?(?::(.+))?→(.*)");

  private record Module(String name, String[] arguments, String text) {}

  private final Map<String, Double> constants = new HashMap<>();
  private final List<Matcher> rules = new ArrayList<>();
  private String ignored = "";
  private double angle;
  private int order;
  private String axiom;

  BookInterpreter(String printed) {
    String ascii = printed.replace('−', '-').replace('∗', '*').replace('∧', '^');
    for (String spaced : ascii.replaceAll("/\\* .*\\*/|\n +", "").split("\n")) {
      String line = spaced.replace(" ", "");
      Matcher rule = RULE.matcher(line);
      if (line.startsWith("n=")) {
        String[] parts = line.split("[=,°]");
        order = Integer.parseInt(parts[1]);
        angle = parts.length > 3 ? Double.parseDouble(parts[3]) : 0;
      } else if (line.startsWith("#define")) {
        String[] parts = spaced.split(" ", 3);
        constants.put(parts[1], value(parts[2].replace(" ", ""), constants));
      } else if (line.startsWith("#ignore")) {
        ignored = line.substring("#ignore:".length());
      } else if (rule.matches()) {
        rules.add(rule);
      } else {
        axiom = line.replace("ω:", "");
      }
    }
  }

  /** The string at the order that the text names. */
  String string() {
    String string = axiom;
    for (int n = 0; n < order; n++) {
      List<Module> modules = modules(string);
      StringBuilder next = new StringBuilder();
      for (int i = 0; i < modules.size(); i++) {
        next.append(rewritten(modules, i));
      }
      string = next.toString();
    }
    return string;
  }

  private String rewritten(List<Module> modules, int at) {
    Module module = modules.get(at);
    for (Matcher rule : rules) {
      if (!rule.group(2).split("\\(")[0].equals(module.name)
          || !hasNeighbour(modules, at, -1, rule.group(1))
          || !hasNeighbour(modules, at, 1, rule.group(3))) {
        continue;
      }
      Map<String, Double> values = new HashMap<>(constants);
      String[] names = modules(rule.group(2)).get(0).arguments;
      for (int i = 0; i < names.length; i++) {
        values.put(names[i], Double.valueOf(module.arguments[i]));
      }
      if (rule.group(4) == null || rule.group(4).equals("*") || value(rule.group(4), values) > 0) {
        StringBuilder result = new StringBuilder();
        for (Module part : modules(rule.group(5))) {
          List<String> numbers = new ArrayList<>();
          for (String formula : part.arguments) {
            numbers.add(BigDecimal.valueOf(value(formula, values)).toPlainString());
          }
          result.append(
              part.name + (numbers.isEmpty() ? "" : "(" + String.join(",", numbers) + ")"));
        }
        return result.toString();
      }
    }
    return module.text;
  }

  private boolean hasNeighbour(List<Module> modules, int at, int step, String wanted) {
    if (wanted == null || wanted.equals("*")) {
      return true;
    }
    int depth = 0;
    for (int i = at + step; i >= 0 && i < modules.size(); i += step) {
      String name = modules.get(i).name;
      if (name.equals(step > 0 ? "[" : "]")) {
        depth++;
      } else if (name.equals(step > 0 ? "]" : "[")) {
        if (depth == 0 && step > 0) {
          return false;
        }
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && !ignored.contains(name)) {
        return name.equals(wanted);
      }
    }
    return false;
  }

  private static List<Module> modules(String string) {
    List<Module> modules = new ArrayList<>();
    for (Matcher module = MODULE.matcher(string); module.find(); ) {
      String[] arguments = module.group(2) == null ? new String[0] : module.group(2).split(",");
      modules.add(new Module(module.group(1), arguments, module.group()));
    }
    return modules;
  }

  /** Cuts a formula at its weakest operator outside parentheses. */
  private static double value(String formula, Map<String, Double> values) {
    for (String operators : List.of("=>", "+-", "*/", "^")) {
      for (int i = formula.length() - 1, depth = 0; i > 0; i--) {
        char c = formula.charAt(i);
        depth += c == ')' ? 1 : c == '(' ? -1 : 0;
        if (depth == 0 && operators.indexOf(c) >= 0) {
          double a = value(formula.substring(0, i), values);
          double b = value(formula.substring(i + 1), values);
          double[] results = {
            a == b ? 1 : 0, a > b ? 1 : 0, a + b, a - b, a * b, a / b, Math.pow(a, b)
          };
          return results["=>+-*/^".indexOf(c)];
        }
      }
    }
    if (formula.startsWith("(")) {
      return value(formula.substring(1, formula.length() - 1), values);
    }
    return values.containsKey(formula) ? values.get(formula) : Double.parseDouble(formula);
  }

  /** Each line of a string as its length and the x, y and z of its end, with + turning left. */
  List<double[]> lines(String string) {
    List<double[]> lines = new ArrayList<>();
    Deque<double[][]> saved = new ArrayDeque<>();
    // The rows are the heading, the left, the up and the position.
    double[][] turtle = {{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, 0}};
    for (Module module : modules(string)) {
      boolean given = module.arguments.length > 0;
      double length = given ? Double.parseDouble(module.arguments[0]) : 1;
      char symbol = module.name.charAt(0);
      double turn = Math.toRadians(symbol == '|' ? 180 : given ? length : angle);
      double c = Math.cos(turn);
      double s = Math.sin("-^/".indexOf(symbol) >= 0 ? -turn : turn);
      switch (symbol) {
        case 'F', 'f' -> {
          turtle = times(new double[][] {{1}, {0, 1}, {0, 0, 1}, {length, 0, 0, 1}}, turtle);
          if (symbol == 'F') {
            lines.add(new double[] {length, turtle[3][0], turtle[3][1], turtle[3][2]});
          }
        }
        case '+', '-', '|' -> turtle = turned(turtle, new double[][] {{c, s}, {-s, c}, {0, 0, 1}});
        case '&', '^' -> turtle = turned(turtle, new double[][] {{c, 0, -s}, {0, 1}, {s, 0, c}});
        case '\\', '/' -> turtle = turned(turtle, new double[][] {{1}, {0, c, -s}, {0, s, c}});
        case '$' -> {
          double roll = Math.atan2(turtle[1][1], turtle[2][1]);
          double[][] rows = {
            {1}, {0, Math.cos(roll), -Math.sin(roll)}, {0, Math.sin(roll), Math.cos(roll)}
          };
          turtle = Math.abs(turtle[0][1]) > 1 - 1e-12 ? turtle : turned(turtle, rows);
        }
        case '[' -> saved.push(turtle);
        case ']' -> turtle = saved.pop();
        default -> {}
      }
    }
    return lines;
  }

  private static double[][] turned(double[][] turtle, double[][] rows) {
    return times(new double[][] {rows[0], rows[1], rows[2], {0, 0, 0, 1}}, turtle);
  }

  /** A row's zeros at its end are left out. */
  private static double[][] times(double[][] matrix, double[][] turtle) {
    double[][] product = new double[4][3];
    for (int row = 0; row < 4; row++) {
      for (int k = 0; k < matrix[row].length; k++) {
        for (int axis = 0; axis < 3; axis++) {
          product[row][axis] += matrix[row][k] * turtle[k][axis];
        }
      }
    }
    return product;
  }
}
