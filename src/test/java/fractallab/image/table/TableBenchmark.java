package fractallab.image.table;

import java.io.File;
import java.io.IOException;

/** Reads one table, for scripts/benchmarks/surfaces to time. */
public final class TableBenchmark {
  private TableBenchmark() {}

  /** Takes the file's path. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(TableFile.read(new File(arguments[0])).meaning());
  }
}
