package fractallab.ifs.fit;

import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random affine system whose pieces overlap by at most a quarter, with its picture. The maps have
 * any turn, shear and mirror, and one factor is up to twice the other. Their size is set for a
 * dimension from 1 to 1.8. The overlap is the share of the picture's pixels that lie in more than
 * one piece; an even seed asks for at least 5%.
 */
final class RandomSystem {
  static final int SIDE = 512;

  final List<Affine2> maps;
  final Drawing picture;
  final double overlap;

  private RandomSystem(List<Affine2> unframed) {
    maps = Drawing.framed(unframed, SIDE, 0);
    picture = new Drawing(maps, SIDE, 400_000);
    overlap = picture.overlap();
  }

  /** Seeds 0 and 1 have two maps, 2 and 3 three, and so on round to five. */
  static RandomSystem of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int count = 2 + (int) (seed / 2 % 4);
    while (true) {
      double ratio = Math.pow(count, -1 / (1 + 0.8 * random.nextDouble()));
      List<Affine2> maps = new ArrayList<>();
      while (maps.size() < count) {
        double size = ratio * (0.8 + 0.4 * random.nextDouble());
        double squeeze = Math.sqrt(1 + random.nextDouble());
        double mirror = random.nextBoolean() ? 1 : -1;
        maps.add(
            Affine2.similitude(
                    size, 360 * random.nextDouble(), random.nextDouble(), random.nextDouble())
                .after(new Affine2(squeeze, 0, 0, mirror / squeeze, 0, 0))
                .after(Affine2.similitude(1, 360 * random.nextDouble(), 0, 0)));
      }
      if (maps.stream().allMatch(map -> map.largestStretch() < 0.85)
          && new Drawing(Drawing.framed(maps, 128, 0), 128, 20_000).overlap() < 0.4) {
        RandomSystem system = new RandomSystem(maps);
        if (system.overlap <= 0.25 && (seed % 2 == 1 || system.overlap >= 0.05)) {
          return system;
        }
      }
    }
  }
}
