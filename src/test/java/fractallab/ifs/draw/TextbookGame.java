package fractallab.ifs.draw;

import fractallab.geometry.Affine2;
import fractallab.geometry.Viewport;
import fractallab.ifs.Ifs;
import java.util.List;
import java.util.SplittableRandom;

/** The plain twin of {@link Game}: one orbit, a linear search for the map, a pixel at a time. */
final class TextbookGame {
  private TextbookGame() {}

  static float[] play(Ifs system, long points, Viewport view) {
    float[] hits = new float[view.width() * view.height()];
    List<Affine2> maps = system.maps();
    double[] probabilities = system.probabilities();
    SplittableRandom random = new SplittableRandom(7);
    double x = 0;
    double y = 0;
    for (long step = -200; step < points; step++) {
      int pick = 0;
      for (double r = random.nextDouble();
          pick + 1 < probabilities.length && r >= probabilities[pick];
          pick++) {
        r -= probabilities[pick];
      }
      Affine2 map = maps.get(pick);
      double next = map.applyX(x, y);
      y = map.applyY(x, y);
      x = next;
      double column = view.column(x);
      double row = view.row(y);
      if (step >= 0 && column >= 0 && column < view.width() && row >= 0 && row < view.height()) {
        hits[(int) row * view.width() + (int) column]++;
      }
    }
    return hits;
  }
}
