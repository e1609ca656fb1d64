package fractallab.phantom;

import fractallab.core.RandomStream;

/** Ordinary lines in the disc of diameter 1, which lie densely enough to be taken for fractals. */
final class SmoothLines {
  private static final int STEPS_PER_TURN = 720;

  private SmoothLines() {}

  static void lay(Shape shape, long seed, Network.Links links) {
    RandomStream random = new RandomStream(seed, 0);
    int count = 3 + random.nextInt(shape == Shape.COIL ? 10 : 30);
    for (int i = 0; i < (shape == Shape.COIL ? count * STEPS_PER_TURN : count); i++) {
      if (shape == Shape.COIL) {
        double turns = (double) i / STEPS_PER_TURN;
        double next = (i + 1.0) / STEPS_PER_TURN;
        polar(links, turns / count, turns, next / count, next);
      } else if (shape == Shape.SPOKES) {
        polar(links, 0, 0, 1, (i + random.nextDouble() / 2) / count);
      } else {
        polar(links, 1, random.nextDouble(), 1, random.nextDouble());
      }
    }
  }

  /** Takes radii as shares of the disc's, and angles in turns. */
  private static void polar(Network.Links links, double r0, double a0, double r1, double a1) {
    links.add(
        r0 / 2 * StrictMath.cos(2 * Math.PI * a0),
        r0 / 2 * StrictMath.sin(2 * Math.PI * a0),
        r1 / 2 * StrictMath.cos(2 * Math.PI * a1),
        r1 / 2 * StrictMath.sin(2 * Math.PI * a1));
  }
}
