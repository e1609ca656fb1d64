package fractallab.lsystem.grow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Lab;
import fractallab.core.Content;
import fractallab.core.Row;
import fractallab.run.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Grammars of The Algorithmic Beauty of Plants, chapters 1 and 2, in the book's notation. */
class BookTest {
  static Stream<Arguments> figures() throws IOException {
    return Arrays.stream(Files.readString(Lab.definition("book.txt")).split("(?m)^== "))
        .skip(1)
        .map(entry -> Arguments.of((Object[]) entry.split("\n", 2)));
  }

  /** The x, y and z of each segment's end, from the SWC file. */
  static List<double[]> ends(Outcome outcome) throws IOException {
    Content swc = outcome.exports().get("swc");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    swc.writeTo(bytes);
    return bytes
        .toString("UTF-8")
        .lines()
        .filter(line -> !line.startsWith("#") && !line.endsWith(" -1"))
        .map(
            line -> Arrays.stream(line.split(" "), 2, 5).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("figures")
  void everySegmentIsThePlainInterpreters(String figure, String printed) throws IOException {
    BookInterpreter plain = new BookInterpreter(printed);
    List<double[]> lines = plain.lines(plain.string());
    Outcome ours = Lab.run("lsystem", "rules=" + printed, "plus=left", "heading=90", "width=24");
    double length = lines.stream().mapToDouble(line -> line[0]).sum();
    assertEquals(lines.size(), Lab.row(ours).number("Segments"));
    assertEquals(length, Lab.row(ours).number("Length"), 1e-12 * length);
    List<double[]> ends = ends(ours);
    for (int i = 0; i < lines.size(); i++) {
      assertArrayEquals(Arrays.copyOfRange(lines.get(i), 1, 4), ends.get(i), 1e-9);
    }
    Outcome again = Lab.run("regenerate", "recipe=" + ours.info());
    assertArrayEquals(Lab.pixels(ours), Lab.pixels(again));
    assertEquals(ours.info(), again.info());
  }

  @Test
  void hilbertsCurveVisitsEveryPointOfItsCube() throws IOException {
    String book =
        figures().filter(a -> a.get()[0].toString().startsWith("1.19")).findAny().get().get()[1]
            + "";
    for (String source : List.of("preset=hilbert-3d", "rules=" + book)) {
      for (String plus : List.of("plus=left", "plus=right")) {
        Outcome curve = Lab.run("lsystem", source, plus, "order=3", "width=24");
        Row row = Lab.row(curve);
        Set<String> points = ends(curve).stream().map(Arrays::toString).collect(Collectors.toSet());
        assertEquals(511, row.number("Segments"));
        assertEquals(511, points.size());
        Stream.of("X", "Y", "Z").forEach(axis -> assertEquals(7, row.number("Extent" + axis)));
      }
    }
  }
}
