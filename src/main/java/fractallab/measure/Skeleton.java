package fractallab.measure;

import fractallab.core.Job;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ends, pieces and length of a mask's skeleton. Voxels that touch are joined by the shortest
 * links that make no loop, and the length is the sum of those links. Thinning leaves spurs in a
 * round end, so an end branch of a few voxels is dropped.
 */
public final class Skeleton {
  /** An end branch with at most this many voxels is a spur. */
  private static final int SPUR = 2;

  /** A voxel of the skeleton. */
  private static final class Node {
    final Map<Node, Double> links = new LinkedHashMap<>();

    /** A step towards the one node that stands for its piece. */
    Node leader = this;

    Node piece() {
      Node node = this;
      while (node.leader != node) {
        node.leader = node.leader.leader;
        node = node.leader;
      }
      return node;
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private int pieces;
  private double length;

  private Skeleton() {}

  /** Thins a mask whose voxels are so many times deeper than wide. */
  public static Skeleton of(Mask mask, double depth, Job job) {
    Mask thin = mask.skeleton(job);
    Skeleton skeleton = new Skeleton();
    Map<Long, Node> byPlace = new LinkedHashMap<>();
    long row = thin.width + 2L;
    long slice = row * (thin.height + 2);
    for (int z = 0; z < thin.depth; z++) {
      for (int y = 0; y < thin.height; y++) {
        for (int x = thin.next(true, 0, y, z); x < thin.width; x = thin.next(true, x + 1, y, z)) {
          byPlace.put(x + y * row + z * slice, new Node());
        }
      }
    }
    skeleton.nodes.addAll(byPlace.values());
    skeleton.pieces = byPlace.size();
    for (int[] step : steps(depth)) {
      job.checkCancelled();
      long offset = step[0] + step[1] * row + step[2] * slice;
      byPlace.forEach(
          (place, node) -> {
            Node other = byPlace.get(place + offset);
            if (other != null) {
              skeleton.join(node, other, size(step, depth));
            }
          });
    }
    skeleton.nodes.forEach(skeleton::dropIfSpur);
    return skeleton;
  }

  /** One of each pair of opposite steps to a neighbour, the shortest first. */
  private static List<int[]> steps(double depth) {
    List<int[]> steps = new ArrayList<>();
    for (int i = 14; i < 27; i++) {
      steps.add(new int[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1});
    }
    steps.sort(Comparator.comparingDouble(step -> size(step, depth)));
    return steps;
  }

  private static double size(int[] step, double depth) {
    return Math.sqrt(step[0] * step[0] + step[1] * step[1] + step[2] * depth * step[2] * depth);
  }

  private void join(Node one, Node other, double distance) {
    if (one.piece() != other.piece()) {
      one.piece().leader = other.piece();
      one.links.put(other, distance);
      other.links.put(one, distance);
      length += distance;
      pieces--;
    }
  }

  private void dropIfSpur(Node end) {
    Node before = end;
    Node node = end;
    double spur = 0;
    for (int voxels = 0; voxels < SPUR && node.links.size() == (node == end ? 1 : 2); voxels++) {
      Node from = before;
      before = node;
      node = node.links.keySet().stream().filter(next -> next != from).findFirst().orElse(node);
      spur += node.links.getOrDefault(before, 0.0);
      if (node.links.size() > 2) {
        node.links.remove(before);
        end.links.clear();
        before.links.clear();
        length -= spur;
        return;
      }
    }
  }

  /** The voxels that have one link. */
  public int ends() {
    return (int) nodes.stream().filter(node -> node.links.size() == 1).count();
  }

  /** The parts that do not touch each other. */
  public int pieces() {
    return pieces;
  }

  /** In widths of a voxel. Steps between voxels zigzag, so a slanted line reads up to 13% long. */
  public double length() {
    return length;
  }
}
