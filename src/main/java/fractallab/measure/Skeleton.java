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
 * links that make no loop, and the length is the sum of those links. Thinning leaves spurs inside
 * thick tubes, so an end branch is dropped if it hardly leaves the largest ball that the mask holds
 * around its fork.
 */
public final class Skeleton {
  /** By how many voxels a spur may leave that ball. */
  private static final double SLACK = 1.5;

  /** A voxel of the skeleton, counted from the corner of the mask's box. */
  private static final class Node {
    final int x;
    final int y;
    final int z;
    final List<Node> links = new ArrayList<>();

    /** A step towards the one node that stands for its piece. */
    Node leader = this;

    Node(int x, int y, int z) {
      this.x = x;
      this.y = y;
      this.z = z;
    }

    Node piece() {
      Node node = this;
      while (node.leader != node) {
        node.leader = node.leader.leader;
        node = node.leader;
      }
      return node;
    }
  }

  private final double depth;
  private final Map<Long, Node> nodes = new LinkedHashMap<>();
  private int pieces;
  private double length;

  /** Thins a mask whose voxels are so many times deeper than wide. */
  public Skeleton(Mask mask, double depth, Job job) {
    this.depth = depth;
    Mask thin = mask.skeleton(job);
    long row = thin.width + 2L;
    long slice = row * (thin.height + 2);
    for (int z = 0; z < thin.depth; z++) {
      for (int y = 0; y < thin.height; y++) {
        for (int x = thin.next(true, 0, y, z); x < thin.width; x = thin.next(true, x + 1, y, z)) {
          nodes.put(
              x + y * row + z * slice,
              new Node(
                  x + thin.left - mask.left, y + thin.top - mask.top, z + thin.front - mask.front));
        }
      }
    }
    pieces = nodes.size();
    for (int[] step : steps()) {
      job.checkCancelled();
      long offset = step[0] + step[1] * row + step[2] * slice;
      nodes.forEach((place, node) -> join(node, nodes.getOrDefault(place + offset, node)));
    }
    for (Node node : nodes.values()) {
      if (node.links.size() == 1) {
        job.checkCancelled();
        dropIfSpur(node, mask);
      }
    }
  }

  /** The voxels that have one link. */
  public int ends() {
    return (int) nodes.values().stream().filter(node -> node.links.size() == 1).count();
  }

  /** The parts that do not touch each other. */
  public int pieces() {
    return pieces;
  }

  /** In widths of a voxel. Steps between voxels zigzag, so a slanted line reads up to 13% long. */
  public double length() {
    return length;
  }

  /** One of each pair of opposite steps to a neighbour, the shortest first. */
  private List<int[]> steps() {
    List<int[]> steps = new ArrayList<>();
    for (int i = 14; i < 27; i++) {
      steps.add(new int[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1});
    }
    steps.sort(Comparator.comparingDouble(step -> size(step[0], step[1], step[2])));
    return steps;
  }

  private double size(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * depth * z * depth);
  }

  private double distance(Node one, Node other) {
    return size(one.x - other.x, one.y - other.y, one.z - other.z);
  }

  private void join(Node one, Node other) {
    if (one.piece() != other.piece()) {
      one.piece().leader = other.piece();
      one.links.add(other);
      other.links.add(one);
      length += distance(one, other);
      pieces--;
    }
  }

  private void dropIfSpur(Node end, Mask mask) {
    Node before = end;
    Node node = end.links.get(0);
    double spur = distance(before, node);
    while (node.links.size() == 2) {
      Node next = node.links.get(node.links.get(0) == before ? 1 : 0);
      before = node;
      node = next;
      spur += distance(before, node);
    }
    if (node.links.size() > 2 && holdsBall(mask, node, distance(end, node) - SLACK)) {
      node.links.remove(before);
      end.links.clear();
      length -= spur;
    }
  }

  private boolean holdsBall(Mask mask, Node centre, double radius) {
    int across = (int) radius;
    int along = (int) (radius / depth);
    for (int z = -along; z <= along; z++) {
      for (int y = -across; y <= across; y++) {
        for (int x = -across; x <= across; x++) {
          if (size(x, y, z) < radius && !mask.get(centre.x + x, centre.y + y, centre.z + z)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
