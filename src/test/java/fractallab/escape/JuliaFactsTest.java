package fractallab.escape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import fractallab.escape.orbit.Connectivity;
import fractallab.escape.orbit.PlainLoop;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JuliaFactsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1000, CONNECTED",
    "-2, 0, 1000, CONNECTED",
    "0.25, 0, 1000, CONNECTED",
    "0, -1, 1000, CONNECTED",
    "-0.1226, 0.7449, 1000, CONNECTED",
    "-0.12256116687665362, 0.74486176661974424, 1000, CONNECTED",
    "-0.15652, 1.03225, 1000, CONNECTED",
    "0.25000000000000000000001, 0, 1000, DUST",
    "1, 1, 1000, DUST",
    "1e-30, 1, 1000, DUST",
    // The neck at -3/4 holds an orbit for about pi / im steps.
    "-0.75, 0.001, 1000, UNDECIDED",
    "-0.75, 0.001, 4000, DUST"
  })
  void connectivityIsProvedOrLeftOpen(String re, String im, int limit, Connectivity expected) {
    assertEquals(expected, Connectivity.of(Point.of(re, im), limit, Places.JOB));
  }

  @Property(seed = "1", tries = 400)
  void aShortLimitNeverContradictsALongOrbit(
      @ForAll @DoubleRange(min = -1.5, max = 0.4) @Scale(5) double re,
      @ForAll @DoubleRange(min = 0.01, max = 1) @Scale(5) double im) {
    boolean escapes = PlainLoop.count(0, 0, re, im, 2, 100_000) < 100_000;
    assertNotEquals(
        escapes ? Connectivity.CONNECTED : Connectivity.DUST,
        Connectivity.of(Point.of("" + re, "" + im), 100, Places.JOB));
  }

  @Test
  void bowensFormulaMeetsTheKnownLimits() {
    // Ruelle: 1 + |c|^2 / (4 ln 2) for small c.
    assertEquals(
        1 + 0.01 / (4 * Math.log(2)),
        BoundaryDimension.byBowensFormula(Point.of("0", "0.1")),
        1e-4);
    // For large c, two pieces that shrink by 2 sqrt|c|.
    assertEquals(
        Math.log(2) / Math.log(200), BoundaryDimension.byBowensFormula(Point.of("0", "1e4")), 1e-4);
    assertEquals(1, BoundaryDimension.byBowensFormula(Point.of("-2", "0")), 1e-3);
  }

  @Test
  void noDimensionIsClaimedWhereTheSumsDoNotSettle() {
    assertNull(BoundaryDimension.of(Formula.julia(JuliaPreset.DRAGON.constant())));
    assertNull(BoundaryDimension.of(Formula.julia(JuliaPreset.CAULIFLOWER.constant())));
  }
}
