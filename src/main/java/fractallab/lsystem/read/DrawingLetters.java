package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Works out which letters draw where a definition does not say and F alone gives nothing or a
 * straight line. Many sources leave that to the text around the rules.
 */
public final class DrawingLetters {
  private static final int TRIAL_SYMBOLS = 5000;
  private static final int TRIAL_ORDERS = 12;

  private final Grammar grammar;
  private final Map<Character, List<String>> rules = new HashMap<>();
  private final StringBuilder used = new StringBuilder();

  private DrawingLetters(Grammar grammar) {
    this.grammar = grammar;
    used.append(grammar.axiom());
    for (Rule rule : grammar.rules()) {
      rules.computeIfAbsent(rule.symbol, symbol -> new ArrayList<>()).add(rule.replacement);
      used.append(rule.replacement);
    }
  }

  /** Returns the grammar, with other drawing letters and a warning if it needs them. */
  public static Grammar settle(Grammar grammar, Job job) {
    if (grammar.dialect() != Dialect.TEXTBOOK
        || grammar.namesDrawingLetters()
        || !grammar.isPlain()) {
      return grammar;
    }
    DrawingLetters trial = new DrawingLetters(grammar);
    if (trial.letters(c -> true).equals(trial.letters(c -> false))
        || trial.leavesALine(grammar.drawing())) {
      return grammar;
    }
    for (String letters : trial.candidates()) {
      if (trial.leavesALine(letters)) {
        String typed = grammar.subscripts().decode(letters);
        job.warn(
            "With only F drawing, the rules give nothing or a straight line, so draws=%s is taken.",
            typed);
        return grammar.withDrawingLetters(letters);
      }
    }
    return grammar;
  }

  /** Returns the grammar, with all its letters drawing if none would, as in Lindenmayer's algae. */
  public static Grammar orAll(Grammar grammar, Job job) {
    if (grammar.dialect() != Dialect.TEXTBOOK || grammar.uses(grammar.drawing())) {
      return grammar;
    }
    String letters = grammar.letters();
    job.warn("No letter draws, so draws=%s is taken.", grammar.subscripts().decode(letters));
    return grammar.withDrawingLetters(letters);
  }

  /**
   * The likeliest come first: letters that are never rewritten, then a plant's stems, which only
   * grow longer while its buds branch, and then all.
   */
  private List<String> candidates() {
    List<String> candidates = new ArrayList<>();
    candidates.add(letters(c -> !rules.containsKey((char) c)));
    if (used.indexOf("[") >= 0 && used.indexOf("F") < 0) {
      candidates.add(letters(this::onlyGrowsLonger));
    }
    candidates.add(letters(c -> true));
    return candidates;
  }

  private boolean onlyGrowsLonger(int letter) {
    List<String> choices = rules.get((char) letter);
    return choices != null && choices.stream().allMatch(s -> s.chars().allMatch(c -> c == letter));
  }

  /** The letters in use that draw anyway or pass a test, in order. */
  private String letters(IntPredicate test) {
    StringBuilder letters = new StringBuilder();
    used.chars()
        .distinct()
        .filter(c -> Character.isLetterOrDigit(c) && (c != 'f' || grammar.drawing().equals("f")))
        .filter(c -> grammar.drawing().indexOf(c) >= 0 || test.test(c))
        .sorted()
        .forEach(c -> letters.append((char) c));
    return letters.toString();
  }

  /** Whether at some low order these letters draw points that are not all on one line. */
  private boolean leavesALine(String letters) {
    String word = grammar.axiom();
    for (int order = 0; order <= TRIAL_ORDERS + rules.size(); order++) {
      if (!isStraight(word, letters)) {
        return true;
      } else if (order > TRIAL_ORDERS && word.length() >= TRIAL_SYMBOLS) {
        break;
      }
      word = rewritten(word, order);
    }
    return false;
  }

  /** The start of the next order. Random rules are taken in turn. */
  private String rewritten(String word, int order) {
    StringBuilder next = new StringBuilder();
    for (int i = 0; i < word.length() && next.length() < TRIAL_SYMBOLS; i++) {
      List<String> choices = rules.get(word.charAt(i));
      if (choices == null) {
        next.append(word.charAt(i));
      } else {
        next.append(choices.get((i + order) % choices.size()));
      }
    }
    return next.toString();
  }

  private boolean isStraight(String word, String letters) {
    double turn = Math.toRadians(Double.isNaN(grammar.plus()) ? 90 : grammar.plus());
    Deque<double[]> saved = new ArrayDeque<>();
    double x = 0;
    double y = 0;
    double heading = 0;
    double[] first = null;
    for (char symbol : word.toCharArray()) {
      boolean draws = letters.indexOf(symbol) >= 0;
      if (draws || symbol == 'f') {
        double dx = StrictMath.cos(heading);
        double dy = StrictMath.sin(heading);
        if (draws) {
          first = first == null ? new double[] {x, y, dx, dy} : first;
          double aside = (x - first[0]) * first[3] - (y - first[1]) * first[2];
          if (Math.abs(aside) + Math.abs(dx * first[3] - dy * first[2]) > 1e-6) {
            return false;
          }
        }
        x += dx;
        y += dy;
      } else if (symbol == '[') {
        saved.push(new double[] {x, y, heading});
      } else if (symbol == ']' && !saved.isEmpty()) {
        double[] state = saved.pop();
        x = state[0];
        y = state[1];
        heading = state[2];
      }
      heading += symbol == '+' ? turn : symbol == '-' ? -turn : symbol == '|' ? Math.PI : 0;
    }
    return true;
  }
}
