package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads maps that are written out: {@code f(x, y) = (x/2 + 1/4, y/2)}, equations for x' and y', or
 * {@code f(z) = (1 + i)z/2} in the complex plane. Probabilities go to the maps in the order given.
 */
final class Formulas {
  private static final String NAME = "(?:\\p{L}{1,3} ?\\d{0,4} ?)?";
  private static final String GIVES = " ?(?::?=|->|→|↦) ?";
  private static final String POINT = "\\( ?x'? ?[,;] ?y'? ?(?:[,;] ?z'? ?)?\\)";
  private static final String LABEL = "(?:(?:\\p{L}{1,14} ?\\d{0,4}|\\d{1,4}) ?: ?|\\d{1,4}[.)] )?";

  /** The groups are a point, z of the complex plane, a coordinate, and a probability. */
  private static final Pattern HEAD =
      Pattern.compile(
          LABEL
              + "(?:(?:("
              + NAME
              + POINT
              + "|[fwts]\\d{1,4}(?= ?= ?\\([^()]*x))|("
              + NAME
              + "\\( ?z ?\\)|z(?= ?(?:->|→|↦)))|([xyz])(?:'|new|\\d{1,4})?)"
              + GIVES
              + "|((?:with )?(?:probability|prob|weight|p)(?:\\d{0,4} ?[=:]| ) ?))");

  /** A coefficient that is a letter, as in an equation that explains a table. */
  private static final Pattern LETTER_TERM =
      Pattern.compile("(?<!\\p{L})[a-hm]\\d{0,2} ?\\*? ?[xyz](?!\\p{L})");

  private static final Pattern COMMENT = Pattern.compile("(?:#|//|^\\s*+[%;]).*+");
  private static final Pattern BARE_PROBABILITY =
      Pattern.compile("[\\d.][\\d./]*+ ?%?(?= ?(?:;|$))");
  private static final Pattern PERCENTAGE = Pattern.compile("(?<![\\d.,])\\d++(?:[.,]\\d++)?+ ?%");
  private static final Pattern SIGN = Pattern.compile("=|->|→|↦|\\\\mapsto|\\\\to");

  /** The first formula must be among so many lines with an equals sign or an arrow. */
  private static final int LINES_SEARCHED = 100;

  private final Source source;
  private final List<MapRow> maps = new ArrayList<>();
  private final List<Double> probabilities = new ArrayList<>();
  private final List<double[]> coordinates = new ArrayList<>();

  /** The percentages in lines that are no formulas, by line. */
  private final Map<Integer, Double> headings = new TreeMap<>();

  private int line;
  private int coordinatesLine;

  private Formulas(Source source) {
    this.source = source;
  }

  /** Whether any line starts a map's formula. */
  static boolean recognises(Source source) {
    return Arrays.stream(NumberRows.text(source).split("\n"))
        .filter(text -> text.length() <= SpreadsheetRows.MAX_LINE && SIGN.matcher(text).find())
        .limit(LINES_SEARCHED)
        .map(Formulas::plain)
        .anyMatch(Formulas::startsMap);
  }

  private static boolean startsMap(String text) {
    Matcher head = HEAD.matcher(text);
    return head.lookingAt()
        && head.group(4) == null
        && text.substring(head.end()).matches(".*[xyz].*")
        && !LETTER_TERM.matcher(text).find();
  }

  /** Returns the maps as rows of a plain table. */
  static List<MapRow> read(Source source, Job job) {
    Formulas reader = new Formulas(source);
    int skipped = 0;
    for (String text : NumberRows.text(source).split("\n")) {
      reader.line++;
      if (text.length() > SpreadsheetRows.MAX_LINE) {
        throw source.refuse(
            reader.line,
            "a line of formulas can have at most %d characters.",
            SpreadsheetRows.MAX_LINE);
      }
      String plain = plain(text);
      Matcher percentage = PERCENTAGE.matcher(plain);
      if (HEAD.matcher(plain).lookingAt() && !LETTER_TERM.matcher(plain).find()) {
        reader.readLine(plain);
      } else if (reader.isTitle(percentage.replaceAll("")) && percentage.reset().find()) {
        reader.headings.put(reader.line, Numbers.parse(percentage.group()));
      } else if (!reader.isTitle(plain)) {
        throw source.refuse(
            reader.line,
            "%s is not a map such as f(x, y) = (0.5x + 1, 0.5y).",
            Refusal.quote(text.trim()));
      } else if (!reader.maps.isEmpty()
          && plain.matches(".*\\d.*")
          && !plain.matches(LABEL + "|\\p{L}+ ?\\d+")
          && skipped++ < NumberTable.MAX_WARNINGS) {
        job.warn(
            "%s: %s is no map, and is skipped.",
            source.place(reader.line), Refusal.quote(text.trim()));
      }
    }
    return reader.finish(job);
  }

  private boolean isTitle(String text) {
    return (maps.isEmpty() && LETTER_TERM.matcher(text).find() && !text.matches(".*\\.\\d.*"))
        || !text.matches(".*(=|->|→|↦|\\.\\d|\\d[ ,;]+-?\\d).*");
  }

  /** One spelling for the many of print and TeX. */
  private static String plain(String text) {
    String bare =
        COMMENT
            .matcher(text)
            .replaceFirst("")
            .replace('′', '\'')
            .replace('’', '\'')
            .replaceAll("[²³]", "^")
            .replace('º', '°');
    return Normalizer.normalize(bare.replaceAll("[¼-¾⅐-⅞]", "($0)"), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\\\[dt]?frac(?=\\{)", "÷")
        .replaceAll("\\\\(?:mapsto|to)\\b", "->")
        .replaceAll("\\\\(?:cdot|times)|[·×⋅]", "*")
        .replaceAll("\\\\(?:left|right|quad|qquad|[,;! ])|[\\\\$&\"_]", "")
        .replaceAll("(?<=[xyz]) ?(?:[{(\\[] ?[nk] ?\\+ ?1 ?[})\\]]|[nk] ?\\+ ?1(?= ?=))", "'")
        .replaceAll("(?<=[xyz])(?:[{(\\[][nk][})\\]]|[nk]|old)(?!\\p{L})", "")
        .replaceAll("(?<=\\b[fwtsp])\\{(\\d+)}", "$1")
        .replaceAll("\\(((?:with )?p[a-z\\d]*+ ?[=:][^()]*+)\\)", "; $1")
        .replace('⁄', '/')
        .replaceAll("\\s+", " ")
        .trim();
  }

  private void readLine(String text) {
    Expression rest = new Expression(text, source, line);
    Matcher head = HEAD.matcher(text);
    while (rest.skipSeparators()) {
      if (BARE_PROBABILITY
          .matcher(rest.text())
          .region(rest.position(), text.length())
          .lookingAt()) {
        probabilities.add(rest.constant());
        continue;
      } else if (!head.region(rest.position(), text.length()).lookingAt()) {
        throw rest.unexpected();
      }
      rest.moveTo(head.end());
      if (head.group(4) != null) {
        probabilities.add(rest.constant());
      } else if (head.group(3) != null) {
        readCoordinate(head.group(3).charAt(0) - 'x', rest);
      } else {
        endCoordinates();
        add(line, head.group(1) != null ? rest.tuple() : rest.complex());
      }
    }
  }

  private void readCoordinate(int axis, Expression rest) {
    if (axis == 0) {
      endCoordinates();
      coordinatesLine = line;
    }
    if (axis != coordinates.size()) {
      throw source.refuse(line, "a map's equations must come in the order x', y'.");
    }
    coordinates.add(rest.real());
  }

  private void endCoordinates() {
    if (!coordinates.isEmpty()) {
      add(coordinatesLine, coordinates);
      coordinates.clear();
    }
  }

  /** Takes the factors of x, y and z and the constant, for each coordinate of the image. */
  private void add(int where, List<double[]> image) {
    int n = image.size();
    if (n < 2 || n > 3 || (n == 2 && image.stream().anyMatch(terms -> terms[2] != 0))) {
      throw source.refuse(
          where, "a map needs a formula for each of x and y, and for z if it uses z.");
    } else if (!maps.isEmpty() && maps.get(0).dimensions() != n) {
      throw source.refuse(where, "maps of the plane and of space cannot be mixed.");
    }
    double[] row = new double[MapRow.coefficients(n)];
    for (int i = 0; i < n; i++) {
      System.arraycopy(image.get(i), 0, row, i * n, n);
      row[n * n + i] = image.get(i)[3];
    }
    maps.add(new MapRow(where, row));
    if (maps.size() > Ifs.MAX_MAPS) {
      throw source.refuse(where, "there are more maps than the limit of %d.", Ifs.MAX_MAPS);
    }
  }

  /** Percentages in headings are the probabilities if each map has one and they make up 100. */
  private List<MapRow> finish(Job job) {
    endCoordinates();
    double sum = headings.values().stream().mapToDouble(share -> share).sum();
    if (probabilities.isEmpty()
        && headings.size() == maps.size()
        && Math.abs(sum - 1) <= MapRow.SUM_TOLERANCE) {
      probabilities.addAll(headings.values());
    } else if (!headings.isEmpty()) {
      job.warn(
          "%s: the percentage is not taken as a probability; for that, write p = after each map.",
          source.place(headings.keySet().iterator().next()));
    }
    if (!probabilities.isEmpty() && probabilities.size() != maps.size()) {
      throw source.refuse(
          "there are %d maps and %d probabilities; give one to every map, or to none.",
          maps.size(), probabilities.size());
    }
    for (int i = 0; i < probabilities.size(); i++) {
      double[] row = Arrays.copyOf(maps.get(i).values, maps.get(i).values.length + 1);
      row[row.length - 1] = probabilities.get(i);
      maps.set(i, new MapRow(maps.get(i).line, row));
    }
    return maps;
  }
}
