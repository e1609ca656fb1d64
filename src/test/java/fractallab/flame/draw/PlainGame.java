package fractallab.flame.draw;

import fractallab.core.RandomStream;
import fractallab.core.WeightedChoice;
import fractallab.flame.Flame;
import fractallab.flame.Xform;
import fractallab.flame.variation.Batch;
import fractallab.geometry.Affine2;
import fractallab.geometry.Viewport;
import java.util.Arrays;

/** The plain twin of the tuned kernel: one orbit, one random pick a step, sums in doubles. */
final class PlainGame {
  private PlainGame() {}

  /** {hits, sums of red from 0 to 1} for each pixel. The flame has no final xform or bad values. */
  static double[][] play(Flame flame, Viewport view, int points) {
    RandomStream random = new RandomStream(7, 0);
    WeightedChoice[] choices = new WeightedChoice[flame.xforms.size()];
    for (int from = 0; from < choices.length; from++) {
      Xform before = flame.xforms.get(from);
      double[] weights = new double[choices.length];
      Arrays.setAll(weights, i -> flame.xforms.get(i).weight * before.chaos(i));
      choices[from] = new WeightedChoice(weights);
    }
    Affine2 toPixels = view.toPixels().after(flame.camera().turn());
    Batch one = new Batch(1, false, random);
    double[][] sums = new double[2][view.width() * view.height()];
    double colour = 0;
    int last = 0;
    for (int step = -100; step < points; step++) {
      last = choices[last].next(random);
      Xform xform = flame.xforms.get(last);
      one.x[0] = one.u[0];
      one.y[0] = one.v[0];
      xform.map.apply(one, 1);
      colour += xform.colouring.speed * (xform.colouring.colour - colour);
      double column = toPixels.applyX(one.u[0], one.v[0]);
      double row = toPixels.applyY(one.u[0], one.v[0]);
      if (step >= 0 && column >= 0 && column < view.width() && row >= 0 && row < view.height()) {
        int pixel = (int) row * view.width() + (int) column;
        sums[0][pixel] += xform.visibility();
        sums[1][pixel] += xform.visibility() * flame.gradient.at(Math.min(colour, 0.9999))[0] / 255;
      }
    }
    return sums;
  }
}
