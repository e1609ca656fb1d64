package fractallab.ifs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import fractallab.core.Roots;
import fractallab.core.Row;
import fractallab.geometry.Affine2;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
  private static Row theory(Ifs system) {
    return Dimension.of(system, Systems.JOB).similarityOrAffinity(Systems.JOB).toRow();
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

  @Test
  void theAffinityDimensionIsWhereTheTransferOperatorHasEigenvalueOne() {
    for (Ifs system :
        List.of(
            IfsPreset.FERN.system(),
            Systems.of(".6 .2 -.1 .3 0 0; .2 -.4 .3 .1 1 0; .4 .1 .3 -.2 0 1"))) {
      double root = Roots.bisect(s -> s < 2 && eigenvalue(system.maps(), s) > 1, 0, 64, 18);
      assertEquals(root, theory(system).number("Theory"), 0.005);
    }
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
    assertNull(Dimension.of(mirror, Systems.JOB).similarityOrAffinity(Systems.JOB));
  }

  /** The growth rate of Σ |Au|^(2 - s) |det A|^(s - 1), on 720 directions u; for s from 1 to 2. */
  private static double eigenvalue(List<Affine2> maps, double s) {
    int count = 720;
    double[][] weights = new double[count][maps.size()];
    int[][] images = new int[count][maps.size()];
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < maps.size(); i++) {
        Affine2 m = maps.get(i);
        double x = m.a * Math.cos(k * Math.PI / count) + m.b * Math.sin(k * Math.PI / count);
        double y = m.c * Math.cos(k * Math.PI / count) + m.d * Math.sin(k * Math.PI / count);
        weights[k][i] =
            Math.pow(Math.hypot(x, y), 2 - s) * Math.pow(Math.abs(m.determinant()), s - 1);
        images[k][i] = Math.floorMod(Math.round(Math.atan2(y, x) / Math.PI * count), count);
      }
    }
    double[] f = new double[count];
    Arrays.fill(f, 1);
    double growth = 0;
    for (int round = 0; round < 150; round++) {
      double[] next = new double[count];
      for (int k = 0; k < count; k++) {
        for (int i = 0; i < maps.size(); i++) {
          next[k] += weights[k][i] * f[images[k][i]];
        }
      }
      growth = Arrays.stream(next).sum() / Arrays.stream(f).sum();
      f = next;
    }
    return growth;
  }
}
