package fractallab.keys;

import fractallab.core.Job;
import fractallab.render.Palette;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a colour on each line: red, green and blue, perhaps after a position or before an
 * opacity or a remark. It is the first run of lines that start with three numbers.
 */
public final class ColourRows {
  private static final String FORM =
      "a palette has a line red green blue for each colour. The gradients of GMT (.cpt), GIMP"
          + " (.ggr) and Ultra Fractal (.ugr) are not read.";

  /** The grey that Fractint's successor gives to the colours that a short map leaves out. */
  private static final int MISSING = 0x282828;

  private final Source source;
  private final List<double[]> rows = new ArrayList<>();
  private List<String> header = new ArrayList<>();

  /** The first line with a colour that follows the table after a break, or 0. */
  private int stray;

  /** The first line that is a colour with a value missing or mistyped, or 0. */
  private int damaged;

  /** Finds the table, or refuses a text that has none. */
  public ColourRows(Source source) {
    this.source = source;
    boolean ended = false;
    for (NumberRows.Line line : NumberRows.read(source)) {
      double[] row = leadingNumbers(line.words());
      if (row.length < 3) {
        boolean nearly = line.numberCount() >= Math.max(2, line.words().size() - 1);
        damaged = damaged == 0 && nearly && rows.size() < Palette.SIZE ? line.number() : damaged;
        ended = !rows.isEmpty();
        header = ended ? header : line.words();
      } else if (ended) {
        stray = line.number();
        break;
      } else {
        rows.add(row);
      }
    }
    double[] all = rows.size() == 1 ? rows.get(0) : new double[0];
    if (all.length > 3 && all.length % 3 == 0) {
      rows.clear();
      IntStream.range(0, all.length / 3)
          .forEach(i -> rows.add(Arrays.copyOfRange(all, 3 * i, 3 * i + 3)));
    }
    if (rows.isEmpty()) {
      throw source.refuse("there is no line of three numbers; %s", FORM);
    }
  }

  /** The colours of a map that a Fractint entry names, where each has its own count. */
  public Palette asFractintMap(Job job) {
    if (rows.size() < Palette.SIZE) {
      job.warn(
          "%s has only %d of 256 colours; the others are dark grey, as in Fractint.",
          source.name(), rows.size());
    }
    int[] colours = Arrays.copyOf(colours(0, 1, 2), Palette.SIZE);
    Arrays.fill(colours, Math.min(rows.size(), Palette.SIZE), Palette.SIZE, MISSING);
    return Palette.through(colours);
  }

  /** A gradient from the first colour to the last, however many there are. */
  Palette spread(Job job) {
    int width = rows.stream().mapToInt(row -> row.length).min().orElse(0);
    int[] columns = columns(width);
    if (damaged > 0) {
      throw source.refuse(damaged, "a value of this colour is missing or is not a number.");
    } else if (rows.size() < 2) {
      throw source.refuse("there is only one colour; %s", FORM);
    } else if (stray > 0) {
      job.warn(
          "%s follows a line that is no colour, and is left out with all after it.",
          source.place(stray));
    }
    int spare = Arrays.stream(columns).allMatch(column -> column > 0) ? 0 : 3;
    boolean named = spare < header.size() && !header.get(spare).matches("(?i)a|alpha|opacity");
    if (spare < width
        && Arrays.stream(columns).noneMatch(column -> column == spare)
        && (spare == 0 || named)
        && rises(spare)) {
      return Palette.through(
          rows.stream().mapToDouble(row -> row[spare]).toArray(), colours(columns));
    }
    return Palette.through(colours(columns));
  }

  /** The columns of red, green and blue, in rows that have at least so many numbers. */
  private int[] columns(int width) {
    // A data frame's index has no name.
    int shift = header.size() == 3 && width == 4 && rises(0) ? 1 : 0;
    int[] named = Stream.of("r|red", "g|green", "b|blue").mapToInt(this::column).toArray();
    if (Arrays.stream(named).allMatch(column -> column >= 0) && header.size() <= width + 1) {
      if (Arrays.stream(named).anyMatch(column -> column >= width)) {
        throw source.refuse("a line has fewer numbers than the header has names.");
      }
      return Arrays.stream(named).map(column -> column + shift).toArray();
    } else if (width > 4) {
      throw source.refuse("its lines have %d numbers; %s", width, FORM);
    }
    // A last column that never changes is an opacity, unless the first numbers the rows.
    boolean position =
        width == 4
            && rises(0)
            && (holds((row, before) -> row[0] == before[0] + 1)
                || !holds((row, before) -> row[3] == before[3]));
    return position ? new int[] {1, 2, 3} : new int[] {0, 1, 2};
  }

  private int column(String name) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).matches("(?i)" + name))
        .findFirst()
        .orElse(-1);
  }

  private boolean rises(int column) {
    return holds((row, before) -> row[column] > before[column]);
  }

  private boolean holds(BiPredicate<double[], double[]> step) {
    return IntStream.range(1, rows.size()).allMatch(i -> step.test(rows.get(i), rows.get(i - 1)));
  }

  /** Levels run to 255, or to 1 if none is larger. */
  private int[] colours(int... columns) {
    double[] levels =
        rows.stream()
            .flatMapToDouble(row -> Arrays.stream(columns).mapToDouble(j -> row[j]))
            .toArray();
    boolean fractions = Arrays.stream(levels).allMatch(level -> level <= 1);
    int[] colours = new int[rows.size()];
    for (int i = 0; i < levels.length; i++) {
      // Fractint takes values modulo 256, and some maps count on it.
      colours[i / 3] =
          colours[i / 3] << 8 | (int) (Math.round((fractions ? 255 : 1) * levels[i]) & 255);
    }
    return colours;
  }

  private static double[] leadingNumbers(List<String> words) {
    int count = 0;
    while (count < words.size() && Numbers.isNumber(words.get(count))) {
      count++;
    }
    return words.stream().limit(count).mapToDouble(Numbers::parse).toArray();
  }
}
