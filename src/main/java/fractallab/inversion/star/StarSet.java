package fractallab.inversion.star;

import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.inversion.Circle;
import fractallab.inversion.Lengths;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A circle or polygon with a centre of inversion o that sees its whole outline. If the ray o + t(p
 * − o) leaves the set at t, the inversion of p is o + t²(p − o).
 */
public final class StarSet {
  /** The most sets in one fractal. */
  public static final int MAX_SETS = 256;

  /** A centre closer to a circle's outline than this share of the radius is on it. */
  private static final double ON_OUTLINE = 1e-6;

  final double centreX;
  final double centreY;
  final Gauge gauge;
  private final Figure outline;
  private final @Nullable Circle circle;

  private StarSet(double x, double y, Gauge gauge, Figure outline, @Nullable Circle circle) {
    this.centreX = x;
    this.centreY = y;
    this.gauge = gauge;
    this.outline = outline;
    this.circle = circle;
  }

  /** A circle with the centre of inversion (x, y), or a refusal that lacks its place. */
  public static StarSet of(double x, double y, Circle circle) {
    if (!(Lengths.of(x - circle.x, y - circle.y) < (1 - ON_OUTLINE) * circle.radius)) {
      throw Refusal.of(
          "the centre of inversion %s must lie inside its circle %s.", Lengths.point(x, y), circle);
    }
    Gauge gauge = Gauge.ofCircle(x - circle.x, y - circle.y, circle.radius);
    return new StarSet(x, y, gauge, Figure.circle(circle.x, circle.y, circle.radius), circle);
  }

  /** A polygon with the centre of inversion (x, y), or a refusal that lacks its place. */
  public static StarSet of(double x, double y, Figure polygon) {
    Lengths.requireCoordinates(x, y);
    return new StarSet(x, y, new Polygon(polygon).gaugeAbout(x, y), polygon, null);
  }

  /** The box around some sets. */
  public static Bounds boundsOf(List<StarSet> sets) {
    return Figure.boundsOf(sets.stream().map(StarSet::outline).collect(Collectors.toList()));
  }

  /** The outline: an oval or a polygon. */
  public Figure outline() {
    return outline;
  }

  /** The centre of inversion, as a figure of one point. */
  public Figure centre() {
    return Figure.point(centreX, centreY);
  }

  /** The circle, unless this is a polygon. */
  public @Nullable Circle circle() {
    return circle;
  }

  /** 1 / t for a point: below 1 inside the set, and 1 on its outline. */
  public double gaugeAt(double x, double y) {
    return gauge.at(x - centreX, y - centreY);
  }
}
