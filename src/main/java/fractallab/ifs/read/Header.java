package fractallab.ifs.read;

import fractallab.geometry.Affine2;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The meaning of a table's columns, from their names.
 *
 * <p>Each column gets a role: {@code m11} to {@code m33} in the matrix, {@code t1} to {@code t3} in
 * the shift, the scales {@code r} and {@code s} and the angles {@code theta} and {@code phi} of the
 * two axes, the probability {@code p}, or none.
 */
final class Header {
  /** The letters of x' = ax + by + e and y' = cx + dy + f, in the order of those equations. */
  static final String USUAL_LETTERS = "abecdf";

  private static final int MAX_COLUMNS = 64;
  private static final List<String> PLANE = words("m11 m12 m21 m22 t1 t2");
  private static final List<String> EQUATIONS = words("m11 m12 t1 m21 m22 t2");
  private static final List<String> BY_EQUATION = words("a1 b1 c1 a2 b2 c2");
  private static final List<String> SPACE = words("m11 m12 m13 m21 m22 m23 m31 m32 m33 t1 t2 t3");
  private static final List<String> POLAR = words("r theta t1 t2");

  private static final String SHIFT = "(?:t|d|shift|translat\\p{L}*?|trans|offset|move|position)";
  private static final String SCALE = "(?:scale|scaling|ratio|factor|scalefactor|contraction)";
  private static final String ANGLE = "(?:angle|rotation|rotate|rot)";
  private static final String[][] SPELLINGS = {
    {"t1", shift("x", "1") + "|e|h|u"},
    {"t2", shift("y", "2") + "|f|k|v"},
    {"t3", shift("z", "3")},
    {"r", "r|rx|sx|" + SCALE + "x?|x" + SCALE},
    {"s", "s|ry|sy|" + SCALE + "y|y" + SCALE},
    {"theta", "thetax?|θ|alpha|α|" + ANGLE + "x?|x" + ANGLE},
    {"phi", "(?:var)?phi|φ|psi|ψ|beta|β|thetay|" + ANGLE + "y|y" + ANGLE},
    {"sum", "p?cum.*|.*cumulative"},
    {"p", "p[ijkn]?|prob.*|weight.*|chance|freq.*|percent.*|wahrsch.*"},
    {"m11", "xx"},
    {"m12", "xy"},
    {"m21", "yx"},
    {"m22", "yy"}
  };

  private static final Pattern ELEMENT = Pattern.compile("[a-z]([0-4])([0-4])");
  private static final Pattern UNIT = Pattern.compile("(?:in)?(?:deg(?:rees?)?|rad(?:ians?)?)$");
  private static final Pattern AXIS_AFTER =
      Pattern.compile("(?i)\\b((?![td] )" + SHIFT + "|" + SCALE + "|" + ANGLE + ") ([xyz])\\b");
  private static final Pattern AXIS_BEFORE =
      Pattern.compile("(?i)\\b([xyz]) ((?![td]\\b)" + SHIFT + "|" + SCALE + "|" + ANGLE + ")\\b");
  private static final Pattern UNIT_AFTER =
      Pattern.compile("(?i) [(\\[]?((?:in )?(?:deg(?:rees?)?|rad(?:ians?)?)\\b|[%°])");

  private final List<String> names;
  private final List<String> roles = new ArrayList<>();
  private final boolean radians;

  /**
   * Takes a name for each column.
   *
   * @param letters what the file's own equations call the coefficients, as {@link #USUAL_LETTERS}
   */
  Header(List<String> names, String letters) {
    this.names = names.size() > MAX_COLUMNS ? Collections.emptyList() : names;
    List<String> plain = this.names.stream().map(Header::plain).collect(Collectors.toList());
    radians = plain.stream().anyMatch(name -> name.matches(".*rad(ians?)?"));
    plain.replaceAll(name -> UNIT.matcher(name).replaceFirst(""));
    plain.forEach(name -> roles.add(role(name, plain, letters)));
    if (!roles.contains("t3") && !roles.contains("m14")) {
      rename("m13", "t1");
      rename("m23", "t2");
    }
    for (int row = 1; row <= 3; row++) {
      rename("m" + row + "4", "t" + row);
    }
    rename("s", "r");
    rename("phi", "theta");
  }

  /** Reads a line whose names are set apart by blanks, among other things. */
  static Header ofWords(String line, String letters) {
    String joined = UNIT_AFTER.matcher(line).replaceAll("$1").replaceAll("(?i)in (?=deg|rad)", "");
    Header asItIs = ofSingleWords(joined, letters);
    Matcher before = AXIS_BEFORE.matcher(joined);
    Matcher after = AXIS_AFTER.matcher(joined);
    boolean axisFirst = before.find() && (!after.find() || before.start() < after.start());
    Header paired = ofSingleWords((axisFirst ? before : after).replaceAll("$1$2"), letters);
    return paired.isUnderstood() || !asItIs.isUnderstood() ? paired : asItIs;
  }

  private static Header ofSingleWords(String line, String letters) {
    List<String> names = new ArrayList<>(Arrays.asList(line.split("[\\s,;|&]+")));
    names.removeIf(name -> plain(name).isEmpty());
    return new Header(names, letters);
  }

  private static List<String> words(String text) {
    return Arrays.asList(text.split(" "));
  }

  private static String shift(String axis, String index) {
    return SHIFT + "?" + axis + "|" + axis + SHIFT + "|" + axis + "0|[bdetv]" + index;
  }

  /** Lower case without punctuation, so that a₁₁, A_11 and $a_{11}$ are all a11. */
  private static String plain(String name) {
    return Normalizer.normalize(
            name.substring(0, Math.min(name.length(), 80)), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]", "");
  }

  private static String role(String name, List<String> all, String letters) {
    if (all.containsAll(words("a b c d e f g h i")) && name.matches("[a-l]")) {
      return SPACE.get(name.charAt(0) - 'a');
    } else if (all.containsAll(words("a b c d")) && name.matches("[a-f]")) {
      return EQUATIONS.get(letters.indexOf(name));
    } else if (all.containsAll(BY_EQUATION) && BY_EQUATION.contains(name)) {
      return EQUATIONS.get(BY_EQUATION.indexOf(name));
    } else if (all.containsAll(words("e f")) && name.matches("[hkuvxy]")) {
      return "";
    }
    Matcher element = ELEMENT.matcher(name);
    if (element.matches()) {
      int base = all.contains(name.charAt(0) + "00") ? 1 : 0;
      return "m" + (name.charAt(1) - '0' + base) + (name.charAt(2) - '0' + base);
    }
    return Arrays.stream(SPELLINGS)
        .filter(spelling -> name.matches(spelling[1]))
        .map(spelling -> spelling[0])
        .findFirst()
        .orElse("");
  }

  private void rename(String role, String missing) {
    if (roles.contains(role) && !roles.contains(missing)) {
      roles.set(roles.indexOf(role), missing);
    }
  }

  /** Whether the names give each number of a map once. */
  boolean isUnderstood() {
    return (roles.containsAll(PLANE) || roles.containsAll(POLAR))
        && roles.stream().allMatch(r -> r.isEmpty() || Collections.frequency(roles, r) == 1);
  }

  /** Whether a map is given by scales and angles. */
  boolean isPolar() {
    return !roles.containsAll(PLANE) && roles.contains("theta");
  }

  /** Whether the names are those of a plain table, in its order. */
  boolean isStandard() {
    List<String> known = new ArrayList<>(roles);
    known.removeIf(String::isEmpty);
    String order = String.join(" ", known).replaceFirst(" p$", "");
    return words(order).equals(PLANE) || words(order).equals(SPACE);
  }

  /** Whether the angles are said to be in radians. */
  boolean isInRadians() {
    return radians;
  }

  /** Whether the only probabilities are said to be cumulative. */
  boolean isCumulative() {
    return roles.contains("sum") && !roles.contains("p");
  }

  /** Whether a column holds probabilities. */
  boolean hasProbability() {
    return roles.contains("p") || roles.contains("sum");
  }

  int size() {
    return roles.size();
  }

  /** The number of columns that have a role. */
  int knownSize() {
    return size() - Collections.frequency(roles, "");
  }

  String name(int column) {
    return names.get(column);
  }

  /** A column's role, or the empty string. */
  String role(int column) {
    return roles.get(column);
  }

  /** Spreads numbers over the columns that have a role; the others, and any left over, get NaN. */
  double[] spread(double[] values, int from) {
    double[] row = new double[size()];
    int next = from;
    for (int column = 0; column < row.length; column++) {
      row[column] =
          roles.get(column).isEmpty() || next >= values.length ? Double.NaN : values[next++];
    }
    return row;
  }

  /** Whether a row's matrix is affine, as it is unless a last row is given and is not 0 0 1. */
  boolean isAffine(double[] row) {
    int last = roles.containsAll(SPACE) ? 4 : 3;
    for (int column = 1; column <= last; column++) {
      String role = "m" + last + column;
      if (roles.contains(role) && value(row, role) != (column == last ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the coefficients in the order of a plain table, without the probability. */
  double[] coefficients(double[] row) {
    if (!isPolar()) {
      return (roles.containsAll(SPACE) ? SPACE : PLANE)
          .stream().mapToDouble(role -> value(row, role)).toArray();
    }
    double[] angles = angles(row);
    double unit = radians ? 180 / Math.PI : 1;
    Affine2 x = Affine2.similitude(value(row, "r"), angles[0] * unit % 360, 0, 0);
    Affine2 y =
        Affine2.similitude(
            value(row, roles.contains("s") ? "s" : "r"), angles[1] * unit % 360, 0, 0);
    return new double[] {x.a + 0, y.b + 0, x.c + 0, y.d + 0, value(row, "t1"), value(row, "t2")};
  }

  /** The angles by which the two axes turn, as written. */
  double[] angles(double[] row) {
    return new double[] {value(row, "theta"), value(row, roles.contains("phi") ? "phi" : "theta")};
  }

  /** A row's probability, or NaN if it has none. */
  double probability(double[] row) {
    return hasProbability() ? value(row, roles.contains("p") ? "p" : "sum") : Double.NaN;
  }

  private double value(double[] row, String role) {
    return row[roles.indexOf(role)];
  }
}
