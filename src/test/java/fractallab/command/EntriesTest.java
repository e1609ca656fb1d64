package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Lab;
import fractallab.core.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key entry means the same to every family. */
class EntriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chaos-game | points=100 | %s {~.5 0 0 .5 0 0 .5~.5 0 0 .5 1 1 .5~}~
          lsystem    | order=2    | %s {~angle 6~axiom F~F=F+F--F+F~}~
          mandelbrot | result=mask | %s {~reset type=mandel~}~
          flame      | quality=1  | <flame name='%s'><xform weight='1' blur='1'/></flame>~
          """)
  void aRepeatedNameIsOfferedByNumberAndRowsAreNumbered(
      String command, String quick, String entry, @TempDir Path folder) throws IOException {
    String text = (entry + entry + entry).formatted("twin", "Twin", "other").replace('~', '\n');
    String file = "file=" + Files.writeString(folder.resolve("library.txt"), text);
    assertEquals(
        List.of("twin", "2", "other", "*"), Lab.command(command, file).suggestions("entry"));
    assertEquals(
        "Twin", Lab.row(Lab.run(command, file, quick, "width=32", "entry=2")).text("Label"));
    assertEquals(
        "entry picks from a library, so it needs file.", Lab.refusal(command, "entry=twin"));
    List<Row> rows = Lab.run(command, file, quick, "width=32", "entry=*").summary().rows();
    assertEquals(
        List.of("1 twin ok", "2 Twin ok", "3 other ok"),
        rows.stream()
            .map(row -> row.text("Entry") + " " + row.text("Label") + " " + row.text("Status"))
            .toList());
  }
}
