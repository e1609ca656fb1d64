package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A square picture of an attractor by the plain chaos game, which shares no code with the fit. */
final class Drawing {
  final int side;

  /** For each pixel, a bit for each map whose piece reaches it. */
  private final int[] pieces;

  /** The maps are in pixels. */
  Drawing(List<Affine2> maps, int side, int points) {
    this.side = side;
    pieces = new int[side * side];
    play(
        maps,
        points,
        (x, y, map) -> {
          if (x >= 0 && y >= 0 && x < side && y < side) {
            pieces[(int) y * side + (int) x] |= 1 << map;
          }
        });
  }

  /** The maps of the attractor that is turned and then fills 94% of a picture. */
  static List<Affine2> framed(List<Affine2> maps, int side, double degrees) {
    List<Affine2> turned = moved(maps, Affine2.similitude(1, degrees, 0, 0));
    Bounds[] box = {Bounds.EMPTY};
    play(turned, 20_000, (x, y, map) -> box[0] = box[0].including(x, y));
    double scale = 0.94 * side / Math.max(box[0].width(), box[0].height());
    double x = (side - scale * (box[0].xmin + box[0].xmax)) / 2;
    double y = (side + scale * (box[0].ymin + box[0].ymax)) / 2;
    return moved(turned, new Affine2(scale, 0, 0, -scale, x, y));
  }

  boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < side && y < side && pieces[y * side + x] != 0;
  }

  Target target() {
    return Target.of(0, 0, side, side, this::has, Job.silent(1));
  }

  double overlap() {
    return (double) Arrays.stream(pieces).filter(bits -> Integer.bitCount(bits) > 1).count()
        / Arrays.stream(pieces).filter(bits -> bits != 0).count();
  }

  /** The lesser share of this picture's and the maps' pixels that are within 2 of the other. */
  double agreement(List<Affine2> maps) {
    Drawing other = new Drawing(maps, side, 400_000);
    return Math.min(shareNear(other), other.shareNear(this));
  }

  private double shareNear(Drawing other) {
    int all = 0;
    int near = 0;
    for (int i = 0; i < pieces.length; i++) {
      boolean found = false;
      for (int k = 0; k < 25 && pieces[i] != 0 && !found; k++) {
        int dx = k % 5 - 2;
        int dy = k / 5 - 2;
        found = dx * dx + dy * dy <= 4 && other.has(i % side + dx, i / side + dy);
      }
      all += pieces[i] != 0 ? 1 : 0;
      near += found ? 1 : 0;
    }
    return (double) near / all;
  }

  private static List<Affine2> moved(List<Affine2> maps, Affine2 change) {
    List<Affine2> moved = new ArrayList<>(maps);
    moved.replaceAll(map -> change.after(map).after(change.inverse()));
    return moved;
  }

  private interface Plotter {
    void plot(double x, double y, int map);
  }

  private static void play(List<Affine2> maps, int points, Plotter plotter) {
    double[] sums =
        maps.stream().mapToDouble(m -> Math.max(0.01, Math.abs(m.determinant()))).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    SplittableRandom random = new SplittableRandom(1);
    double x = 0;
    double y = 0;
    for (int i = -200; i < points; i++) {
      double pick = random.nextDouble() * sums[sums.length - 1];
      int k = 0;
      while (sums[k] < pick) {
        k++;
      }
      double next = maps.get(k).applyX(x, y);
      y = maps.get(k).applyY(x, y);
      x = next;
      if (i >= 0) {
        plotter.plot(x, y, k);
      }
    }
  }
}
