package fractallab.ifs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestrictionTest {
  /** The unit square in 32 × 32 pixels, each of which is one address of five picks. */
  private static Outcome square(String... more) {
    Stream<String> keys =
        Stream.of(
            "vertices=4 points=3e5 width=32 height=32 xmin=0 xmax=1 ymin=0 ymax=1".split(" "));
    return Lab.run("polygon-game", Stream.concat(keys, Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "2, 3", "-1, 3", "'0, 1', 2", "0 2, 2"})
  void aSquareShowsTheAllowedAddressesAndTheirDimension(String avoid, int choices) {
    Outcome outcome = square("avoid=" + avoid);
    float[] hits = Lab.pixels(outcome);
    // A long run of picks on one side ends on the edge of a pixel, and rounding may cross it.
    long hit = IntStream.range(0, hits.length).filter(i -> hits[i] > 5).count();
    assertEquals(4 * Math.pow(choices, 4), hit);
    Row row = Lab.row(outcome);
    assertEquals(Math.log(choices) / Math.log(2), row.number("Theory"), 1e-9);
    assertEquals("similarity", row.text("Kind"));
    assertFalse(row.cells().containsKey("Weights"), "the free game's spectrum does not hold");
  }

  @Test
  void theoryIsTheSpectralRadiusOfUnevenSteps() {
    // The allowed paths are counted: 1 → 1 or 3, 2 → 1 or 2, and 3 → any.
    double radius =
        Math.pow(2, Lab.row(square("avoid=1", "probabilities=1 1 1 0")).number("Theory"));
    double[] paths = {1, 1, 1};
    double growth = 0;
    for (int n = 0; n < 100; n++) {
      double[] next = {paths[0] + paths[2], paths[0] + paths[1], paths[0] + paths[1] + paths[2]};
      growth = next[0] / paths[0];
      paths = next;
    }
    assertEquals(growth, radius, 1e-9);
  }

  @Test
  void unequalRatiosSolveTheWeightedMatrix() {
    // Ratios 1/2, 1/4 and 1/4, never twice: with t = 2^-D, 2t⁵ + t⁴ + 2t³ = 1.
    String maps = "maps=.5 0 0 .5 0 0; .25 0 0 .25 .75 0; .25 0 0 .25 0 .75";
    Row row = Lab.row(Lab.run("chaos-game", maps, "avoid=0", "points=100", "width=32"));
    double t = Math.pow(2, -row.number("Theory"));
    assertEquals(1, 2 * Math.pow(t, 5) + Math.pow(t, 4) + 2 * Math.pow(t, 3), 1e-9);
  }

  @Test
  void overlappingPiecesGiveAnUpperBound() {
    Row row = Lab.row(square("vertices=5", "avoid=0 1"));
    assertEquals(Math.log(3) / Math.log(2), row.number("Theory"), 1e-9);
    assertEquals("upper bound", row.text("Kind"));
  }

  @Test
  void verticesThatAreNeverReachedAreReported() {
    Outcome diagonal = square("avoid=1 -1");
    assertEquals(1, Lab.row(diagonal).number("Theory"), 1e-9);
    assertTrue(diagonal.warnings().get(0).contains("only 2 of the 4"));
  }

  @Test
  void theThreadsMakeNoDifference() {
    assertArrayEquals(
        Lab.pixels(square("avoid=0", "points=6e5", "threads=1")),
        Lab.pixels(square("avoid=0", "points=6e5", "threads=3")));
  }

  @Test
  void impossibleGamesAreRefused() {
    assertTrue(Lab.refusal("polygon-game", "avoid=0 1 2").contains("no way back"));
    assertTrue(Lab.refusal("polygon-game", "avoid=0 2", "probabilities=1 1 0").contains("no way"));
    assertTrue(Lab.refusal("polygon-game", "avoid=3").contains("from -2 to 2"));
    assertTrue(Lab.refusal("polygon-game", "avoid=same").startsWith("avoid"));
    assertTrue(Lab.refusal("polygon-game", "avoid=0", "points=9", "save=x.ifs").contains(".ifs"));
  }
}
