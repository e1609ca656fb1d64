package fractallab.inversion.circle;

import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.List;

/** The plain twin of {@link Packing}: every circle of every round, whatever its size or place. */
public final class TextbookCircles {
  record Made(double x, double y, double r, int round, int maker) {}

  private TextbookCircles() {}

  public static List<Made> rounds(Arrangement arrangement, int iterations) {
    List<Made> all = new ArrayList<>();
    arrangement.starts().forEach(c -> all.add(new Made(c.x, c.y, c.radius, 0, -1)));
    for (int at = 0; at < all.size() && all.get(at).round <= iterations; at++) {
      Made c = all.get(at);
      for (int m = 0; m < arrangement.mirrors().size(); m++) {
        Circle mirror = arrangement.mirrors().get(m);
        double dx = c.x - mirror.x;
        double dy = c.y - mirror.y;
        double squared = dx * dx + dy * dy;
        double power = mirror.radius * mirror.radius;
        double cosine = Math.abs(c.r * c.r + power - squared) / (2 * c.r * mirror.radius);
        if (c.round == 0 ? cosine > 0.995 : m != c.maker && cosine > 0.005) {
          double s = power / (squared - c.r * c.r);
          all.add(
              new Made(mirror.x + s * dx, mirror.y + s * dy, Math.abs(s) * c.r, c.round + 1, m));
        }
      }
    }
    return all;
  }
}
