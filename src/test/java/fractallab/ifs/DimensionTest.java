package fractallab.ifs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import fractallab.core.Row;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
  private static Row theory(Ifs system) {
    return Dimension.of(system, Systems.JOB).similarityOrAffinity().toRow();
  }

  @ParameterizedTest
  @CsvSource({
    "CANTOR, 2, 3",
    "CANTOR_DUST, 4, 3",
    "KOCH, 4, 3",
    "SIERPINSKI, 3, 2",
    "CARPET, 8, 3",
    "VICSEK, 5, 3",
    "PENTAFLAKE, 6, 2.618033988749895",
    "DRAGON, 4, 2",
    "LEVY, 4, 2",
    "TETRAHEDRON, 4, 2",
    "MENGER, 20, 3",
  })
  void aPresetHasItsClosedForm(IfsPreset preset, int copies, double magnification) {
    Row row = theory(preset.system());
    assertEquals(Math.log(copies) / Math.log(magnification), row.number("Theory"), 1e-11);
    assertEquals("similarity", row.text("Kind"));
  }

  @ParameterizedTest
  @CsvSource({
    // Ratios 1/2 and 1/4 give the golden ratio's logarithm.
    ".5 0 0 .5 0 0; .25 0 0 .25 .75 0, 0.694242, similarity",
    ".3 0 0 .3 0 0; .7 0 0 .7 .3 0, 1, similarity",
    // Koch's curve to three decimals.
    ".333 0 0 .333 0 0; .167 -.289 .289 .167 .333 0; .167 .289 -.289 .167 .5 .289; .333 0 0 .333 .667 0, 1.262, similarity",
    // A repeated map and one that is never chosen change nothing.
    ".25 0 0 .25 0 0 .3; .25 0 0 .25 0 0 .3; .25 0 0 .25 1 0 .4; 2 0 0 1 0 0 0, 0.5, similarity",
    ".5 0 0 .5 1 1 1, 0, similarity",
    // The digits 0, 1 and 3 in base 3 overlap exactly: the true dimension is 0.876.
    "1/3 0 0 1/3 0 0; 1/3 0 0 1/3 1 0; 1/3 0 0 1/3 3 0, 1, upper bound",
    ".55 0 0 .55 0 0; .55 0 0 .55 1 0; .55 0 0 .55 0 1, 1.837645, upper bound",
    ".7 0 0 .7 0 0; .7 0 0 .7 1 1, 1, upper bound",
    ".7 0 0 .7 0 0; .7 0 0 .7 1 0; .7 0 0 .7 0 1, 2, upper bound",
    // A carpet of 3 in 2 by 3 cells has affinity dimension 1 + log(3/2) / log 3.
    "1/2 0 0 1/3 0 0; 1/2 0 0 1/3 1/2 1/3; 1/2 0 0 1/3 0 2/3, 1.369070, affinity (upper bound)",
    ".5 0 0 0 .5 0 0 0 .2 0 0 0; .5 0 0 0 .5 0 0 0 .2 1 0 1; .5 0 0 0 .5 0 0 0 .2 0 1 2; .5 0 0 0 .5 0 0 0 .2 1 1 0; .5 0 0 0 .5 0 0 0 .2 0 0 3, 2.138647, affinity (upper bound)",
  })
  void anUpperBoundIsCalledOne(String maps, double dimension, String kind) {
    Row row = theory(Systems.of(maps));
    assertEquals(dimension, row.number("Theory"), 6e-4);
    assertEquals(kind, row.text("Kind"));
  }

  /** The cuts approach the limit slowly. */
  @Property(seed = "1", tries = 25)
  void theOperatorOnDirectionsAgreesWithTheSumsOverCuts(@ForAll long seed) {
    Random random = new Random(seed);
    String maps =
        IntStream.range(0, 2 + random.nextInt(3))
            .mapToObj(
                i ->
                    random
                        .doubles(6, -0.45, 0.45)
                        .mapToObj(x -> String.format(Locale.ROOT, "%.3f", x))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("; "));
    Ifs system = Systems.of(maps);
    assertEquals(
        Math.min(2, Affinity.dimension(system, 1 << 9, 1 << 14)),
        Affinity.dimension(system),
        0.02,
        maps);
  }

  @Test
  void onlySeparateSimilitudesHaveASpectrum() {
    Row row = Dimension.of(Systems.WEIGHTED_GASKET, Systems.JOB).spectrumColumns();
    assertEquals("0.5 0.5 0.5", row.text("Ratios"));
    assertEquals("0.5 0.3 0.2", row.text("Weights"));
    Dimension fern = Dimension.of(IfsPreset.FERN.system(), Systems.JOB);
    assertNull(fern.similarity());
    assertEquals("{}", fern.spectrumColumns().toString());
    Ifs mirror = Systems.of(".5 0 0 .5 .5 0; -1 0 0 1 0 0");
    assertNull(Dimension.of(mirror, Systems.JOB).similarityOrAffinity());
  }
}
