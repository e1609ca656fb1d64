package fractallab.escape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.escape.orbit.OrbitOfZero;
import fractallab.geometry.Figure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrbitOfZeroTest {
  @Test
  void theTableEndsWithTheFirstPointThatHasEscaped() {
    assertEquals(
        "Step,Re,Im,Modulus 0,0,0,0 1,1,0,1 2,2,0,2 3,5,0,5",
        String.join(
            " ",
            Lab.run("julia", "cre=1", "width=16", "table").details().toCsv().lines().toList()));
  }

  @Test
  void theCentreOfAMandelbrotViewIsTheConstant() {
    List<Row> rows = Lab.run("mandelbrot", "re=0", "im=1", "width=16").details().rows();
    assertEquals(1001, rows.size());
    assertEquals(
        List.of(-1.0, 1.0), List.of(rows.get(1000).number("Re"), rows.get(1000).number("Im")));
    assertEquals(
        List.of(0.0, -1.0), List.of(rows.get(999).number("Re"), rows.get(999).number("Im")));
  }

  @Test
  void aChaoticOrbitIsRightToItsEnd() {
    BigDecimal c = new BigDecimal("-1.99");
    BigDecimal z = BigDecimal.ZERO;
    for (int step = 0; step < 1000; step++) {
      z = z.multiply(z).add(c, new MathContext(700));
    }
    Figure path = new OrbitOfZero(new Point(c, BigDecimal.ZERO), 5000, Job.silent(1)).path();
    assertEquals(z.doubleValue(), path.x(1000), 1e-15);
  }
}
