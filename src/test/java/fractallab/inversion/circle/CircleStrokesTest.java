package fractallab.inversion.circle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Lab;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.inversion.Lengths;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircleStrokesTest {
  private static float[] draw(Circle circle, double width, int side) {
    float[] cover = new float[side * side];
    new CircleStrokes(
            Viewport.ofPixels(side, side), 0, side, width, (pixel, share) -> cover[pixel] += share)
        .stroke(circle);
    return cover;
  }

  @Property(seed = "1", tries = 200)
  void theInkIsTheAreaOfTheRing(@ForAll long seed) {
    Random random = new Random(seed);
    double radius = Math.pow(10, random.nextDouble(-4, 1.3));
    double half = random.nextDouble(0.02, 3);
    Circle circle = new Circle(random.nextDouble(24, 26), random.nextDouble(24, 26), radius);
    double hole = Math.max(0, radius - half);
    double area = Math.PI * ((radius + half) * (radius + half) - hole * hole);
    assertEquals(area, Lab.sum(draw(circle, 2 * half, 50)), 2e-5);
  }

  @Property(seed = "1", tries = 60)
  void eachPixelAgreesWithSampling(@ForAll long seed) {
    Random random = new Random(seed);
    double radius = Math.pow(10, random.nextDouble(-1, 10));
    double angle = random.nextDouble(7);
    double width = random.nextDouble(0.3, 3);
    Circle circle =
        new Circle(3.3 + radius * Math.cos(angle), 3.1 + radius * Math.sin(angle), radius);
    float[] sampled = new float[36];
    int fine = 64;
    for (int v = 0; v < 6 * fine; v++) {
      for (int u = 0; u < 6 * fine; u++) {
        double distance = Lengths.of((u + 0.5) / fine - circle.x, (v + 0.5) / fine - circle.y);
        sampled[v / fine * 6 + u / fine] +=
            Math.abs(distance - radius) < width / 2 ? 1f / fine / fine : 0;
      }
    }
    // Each edge of the stroke is placed to within half a sample.
    assertArrayEquals(sampled, draw(circle, width, 6), 1f / fine);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 0.3, Math.PI / 4, Math.PI / 2, 2, Math.PI, 5})
  void aLineIsTheLimitOfCircles(double angle) {
    double nx = Math.cos(angle);
    double ny = Math.sin(angle);
    float[] line = draw(Circle.line(4.2, 3.7, nx, ny), 1.5, 8);
    for (double radius : new double[] {2e4, 4e4, 1e7, 1e11}) {
      // Within 6 pixels a circle leaves its tangent by 18 / r.
      float tolerance = (float) (18 / radius + 1e-4);
      assertArrayEquals(
          line, draw(new Circle(4.2 + radius * nx, 3.7 + radius * ny, radius), 1.5, 8), tolerance);
    }
  }
}
