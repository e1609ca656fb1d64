package fractallab.ifs;

import fractallab.core.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Replaces pieces of an attractor by their parts, the most urgent first. */
public final class Splitter {
  /** The parts made per piece allowed, where most fall outside or a map hardly shrinks. */
  private static final int PARTS_PER_PIECE = 32;

  private final Ifs system;
  private final BoundingBox whole;
  private final Predicate<Piece> wanted;
  private final Job job;

  /** Parts that are not {@code wanted} are dropped. */
  public Splitter(Ifs system, BoundingBox whole, Predicate<Piece> wanted, Job job) {
    this.system = system;
    this.whole = whole;
    this.wanted = wanted;
    this.job = job;
  }

  /** The part that a map makes of a piece, under a label. */
  public Piece part(Piece piece, int map, int label) {
    return new Piece(
        piece.map.after(system.map(map)), piece.mass * system.probability(map), label, whole);
  }

  /** Whether a part has mass and is wanted. */
  public boolean keeps(Piece part) {
    return part.mass > 0 && wanted.test(part);
  }

  /**
   * Splits until no piece's urgency is above the limit, or there are {@code most} pieces or more.
   * The result is in an order that depends on the input alone.
   */
  public List<Piece> split(
      List<Piece> pieces, ToDoubleFunction<Piece> urgency, double limit, int most) {
    List<Piece> done = new ArrayList<>();
    PriorityQueue<Waiting> waiting = new PriorityQueue<>();
    List<Piece> fresh = pieces;
    long arrivals = 0;
    for (long parts = 0; ; parts += system.size()) {
      for (Piece piece : fresh) {
        double value = urgency.applyAsDouble(piece);
        if (value > limit) {
          waiting.add(new Waiting(piece, value, arrivals++));
        } else {
          done.add(piece);
        }
      }
      if (waiting.isEmpty()
          || done.size() + waiting.size() >= most
          || parts > (long) PARTS_PER_PIECE * most) {
        break;
      }
      job.checkCancelled();
      fresh = parts(waiting.remove().piece);
    }
    while (!waiting.isEmpty()) {
      done.add(waiting.remove().piece);
    }
    return done;
  }

  public static double greatest(List<Piece> pieces, ToDoubleFunction<Piece> quantity) {
    double greatest = 0;
    for (Piece piece : pieces) {
      greatest = Math.max(greatest, quantity.applyAsDouble(piece));
    }
    return greatest;
  }

  private List<Piece> parts(Piece piece) {
    List<Piece> parts = new ArrayList<>();
    for (int map = 0; map < system.size(); map++) {
      Piece part = part(piece, map, piece.label);
      if (keeps(part)) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static final class Waiting implements Comparable<Waiting> {
    final Piece piece;
    final double urgency;
    final long arrival;

    Waiting(Piece piece, double urgency, long arrival) {
      this.piece = piece;
      this.urgency = urgency;
      this.arrival = arrival;
    }

    @Override
    public int compareTo(Waiting other) {
      int order = Double.compare(other.urgency, urgency);
      return order != 0 ? order : Long.compare(arrival, other.arrival);
    }
  }
}
