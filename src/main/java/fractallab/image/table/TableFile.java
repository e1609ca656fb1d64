package fractallab.image.table;

import fractallab.core.Limits;
import fractallab.image.InputImage;
import fractallab.text.DataTable;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a matrix from a list by a table's shape and headings. docs/surfaces.md has the rules. */
public final class TableFile {
  /** A table with fewer columns than this is a list, if it has so many rows for each. */
  private static final int WIDE = 16;

  private static final int ROWS_PER_COLUMN = 4;

  /** A wide table with no more rows than this is a list that was written across. */
  private static final int FEW_ROWS = 3;

  private TableFile() {}

  /** Returns what a table holds, or refuses it with the cause. */
  public static InputImage read(File file) throws IOException {
    DataTable table = DataTable.read(file);
    TableImage image = noted(interpret(table), table.doubtfulLines());
    image.label = file.getName();
    if (image.asHeights != null) {
      image.asHeights.label = image.label;
    }
    return image;
  }

  /** Returns an image with a warning for each line that was left out, where 0 stands for none. */
  private static TableImage noted(TableImage image, int... lines) {
    Arrays.stream(lines)
        .filter(line -> line > 0)
        .forEach(line -> image.doubts.add(TableWarning.PASSED_OVER.with(line)));
    if (image.asHeights != null) {
      noted(image.asHeights, lines);
    }
    return image;
  }

  private static TableImage interpret(DataTable table) {
    int[] used = table.columns();
    String[] all = table.names();
    List<String> names = Arrays.stream(used).mapToObj(i -> all[i]).collect(Collectors.toList());
    List<double[]> columns = new ArrayList<>();
    if (table.rows() <= FEW_ROWS && used.length >= WIDE) {
      for (int row = 0; row < table.rows(); row++) {
        int y = row;
        columns.add(
            IntStream.rangeClosed(used[0], used[used.length - 1])
                .mapToDouble(x -> table.get(y, x))
                .toArray());
      }
      return new Columns(columns, Collections.nCopies(columns.size(), "")).image();
    }
    // Programs head a matrix with one word and a number, as in V1, V2; and its corner with another.
    boolean named =
        names.stream().map(name -> name.replaceAll("[-+.,\\d]", "")).distinct().count() > 2;
    if (!named && (used.length >= WIDE || table.rows() < ROWS_PER_COLUMN * used.length)) {
      return Matrix.of(table);
    }
    // Numbers after a word or a gap head the columns, or are a spoilt row.
    int first = table.headingLine() > 0 ? 1 : 0;
    Limits.requireMemory(24.0 * table.rows() * used.length, table.source.name());
    for (int x : used) {
      columns.add(IntStream.range(first, table.rows()).mapToDouble(y -> table.get(y, x)).toArray());
    }
    return noted(new Columns(columns, names).image(), table.headingLine());
  }
}
