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
    TableImage image = interpret(DataTable.read(file));
    image.label = file.getName();
    if (image.asHeights != null) {
      image.asHeights.label = image.label;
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
    Limits.requireMemory(24.0 * table.rows() * used.length, table.source.name());
    for (int x : used) {
      columns.add(IntStream.range(0, table.rows()).mapToDouble(y -> table.get(y, x)).toArray());
    }
    return new Columns(columns, names).image();
  }
}
