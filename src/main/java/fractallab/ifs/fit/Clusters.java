package fractallab.ifs.fit;

import fractallab.core.RandomStream;
import fractallab.geometry.Affine2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses at the parts of a set of points that one copy might cover. */
final class Clusters {
  private static final int MIN_POINTS = 6;
  private static final int ISLANDS = 12;
  private static final int MAX_CLUSTERS = 8;
  private static final int LLOYD_ROUNDS = 4;

  private Clusters() {}

  /** The whole, the parts that gaps set apart, and random ones to make up the count. */
  static List<PointSample> of(PointSample points, int count, RandomStream random) {
    List<PointSample> parts = new ArrayList<>();
    parts.add(points);
    parts.addAll(islands(points));
    for (int i = 0; parts.size() < count && i < count; i++) {
      // Few clusters come more often, as they give fewer parts each time.
      int clusters = 2 + random.nextInt(1 + random.nextInt(MAX_CLUSTERS - 1));
      parts.addAll(clusters(points, clusters, random));
      parts.add(most(points, random));
    }
    return parts;
  }

  /** The 60 to 90% that lie nearest to one of the points. */
  private static PointSample most(PointSample points, RandomStream random) {
    int centre = random.nextInt(points.size());
    double[] squares = new double[points.size()];
    for (int i = 0; i < squares.length; i++) {
      double dx = points.xs[i] - points.xs[centre];
      double dy = points.ys[i] - points.ys[centre];
      squares[i] = dx * dx + dy * dy;
    }
    double[] sorted = squares.clone();
    Arrays.sort(sorted);
    double limit = sorted[(int) ((0.6 + 0.3 * random.nextDouble()) * sorted.length)];
    return points.where(i -> squares[i] <= limit);
  }

  /** The single-linkage clusters with the most points times the widest gap to the rest. */
  private static List<PointSample> islands(PointSample points) {
    int size = points.size();
    // In the order of Prim's algorithm, every such cluster is a run between two longer links.
    int[] rank = new int[size];
    double[] links = new double[size + 1];
    double[] distance = new double[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(rank, -1);
    for (int n = 0, next = 0; n < size; n++) {
      int last = next;
      rank[last] = n;
      links[n] = Math.sqrt(distance[last]);
      next = -1;
      for (int i = 0; i < size; i++) {
        if (rank[i] < 0) {
          double dx = points.xs[i] - points.xs[last];
          double dy = points.ys[i] - points.ys[last];
          distance[i] = Math.min(distance[i], dx * dx + dy * dy);
          next = next < 0 || distance[i] < distance[next] ? i : next;
        }
      }
    }
    links[size] = Double.POSITIVE_INFINITY;
    List<Island> islands = new ArrayList<>();
    for (int n = 1; n < size; n++) {
      islands.add(new Island(links, n));
    }
    return islands.stream()
        .filter(island -> island.size() >= MIN_POINTS && island.size() < size)
        .sorted(Comparator.comparingDouble(island -> -island.gap * island.size()))
        .limit(ISLANDS)
        .map(island -> points.where(i -> rank[i] >= island.from && rank[i] < island.to))
        .collect(Collectors.toList());
  }

  /** The run of points whose longest link is a given one. */
  private static final class Island {
    int from;
    int to;
    final double gap;

    Island(double[] links, int longest) {
      from = longest - 1;
      while (links[from] <= links[longest]) {
        from--;
      }
      to = longest + 1;
      while (links[to] <= links[longest]) {
        to++;
      }
      gap = Math.min(links[from], links[to]) - links[longest];
    }

    int size() {
      return to - from;
    }
  }

  /** k-means from random starts, in coordinates that are stretched at random. */
  static List<PointSample> clusters(PointSample points, int count, RandomStream random) {
    Affine2 view =
        new Affine2(1 + random.nextDouble(), 0, 0, 1, 0, 0)
            .after(Affine2.similitude(1, 180 * random.nextDouble(), 0, 0))
            .after(random.nextInt(2) == 0 ? points.frame().inverse() : Affine2.IDENTITY);
    double[][] centres = new double[count][];
    for (int k = 0; k < count; k++) {
      int i = random.nextInt(points.size());
      double x = points.xs[i];
      double y = points.ys[i];
      centres[k] = new double[] {view.applyX(x, y), view.applyY(x, y), 1};
    }
    int[] owners = new int[points.size()];
    for (int round = 0; round < LLOYD_ROUNDS; round++) {
      centres = regroup(points, view, centres, owners);
    }
    return IntStream.range(0, count)
        .mapToObj(k -> points.where(i -> owners[i] == k))
        .filter(part -> part.size() >= MIN_POINTS)
        .collect(Collectors.toList());
  }

  /** Gives each point to the nearest centre, and returns the new centres. */
  private static double[][] regroup(
      PointSample points, Affine2 view, double[][] centres, int[] owners) {
    double[][] sums = new double[centres.length][3];
    for (int i = 0; i < owners.length; i++) {
      double x = view.applyX(points.xs[i], points.ys[i]);
      double y = view.applyY(points.xs[i], points.ys[i]);
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < centres.length; k++) {
        double dx = x - centres[k][0];
        double dy = y - centres[k][1];
        if (dx * dx + dy * dy < least) {
          least = dx * dx + dy * dy;
          owners[i] = k;
        }
      }
      sums[owners[i]][0] += x;
      sums[owners[i]][1] += y;
      sums[owners[i]][2]++;
    }
    for (double[] sum : sums) {
      sum[0] /= sum[2];
      sum[1] /= sum[2];
    }
    return sums;
  }
}
