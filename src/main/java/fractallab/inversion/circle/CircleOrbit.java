package fractallab.inversion.circle;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.inversion.Circle;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The start circles and their images, down to some radius. Several threads may visit at once. */
interface CircleOrbit {
  /**
   * Hands over each circle with its round, which is 0 for a start circle, in a fixed order.
   *
   * @param window if given, only circles whose outline passes through it are visited
   */
  void visit(int lastRound, @Nullable Bounds window, Job job, ObjIntConsumer<Circle> visitor);
}
