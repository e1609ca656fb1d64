package fractallab.inversion.circle;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import java.util.ArrayList;
import java.util.List;

/** Turns the circles of an inversion into the result that was asked for. */
public final class CirclePainter {
  /** The values of the key {@code result}. */
  public enum Result {
    COVERAGE,
    PICTURE,
    MASK
  }

  /** The values of the key {@code channels}. */
  public enum Extra {
    INVERSION,
    START,
    GENERATION
  }

  private static final int GREY = 0xA0A0A0;

  private final Result result;
  private final List<Extra> extras;

  public CirclePainter(Result result, List<Extra> extras) {
    this.result = result;
    this.extras = extras;
  }

  public boolean showsInversionCircles() {
    return result == Result.PICTURE || extras.contains(Extra.INVERSION);
  }

  /** The circles up to and with a round. */
  public Picture picture(CircleSketch sketch, int round, Viewport view, Job job) {
    if (result == Result.PICTURE) {
      return Picture.rgb(view, sketch.picture(round, job));
    } else if (result == Result.MASK) {
      return Picture.mask(view, sketch.outlines(round, job));
    }
    Channel coverage = Channel.linear("coverage", 0, 1, sketch.coverage(round, job));
    // Shown channels add up, and white would drown the colours.
    coverage = extras.isEmpty() ? coverage : coverage.withPalette(Palette.through(0, GREY));
    List<Channel> all = new ArrayList<>();
    all.add(extras.contains(Extra.GENERATION) ? coverage.hidden() : coverage);
    extras.forEach(extra -> all.add(channel(extra, sketch, round, job)));
    return Picture.of(view, all);
  }

  private static Channel channel(Extra extra, CircleSketch sketch, int round, Job job) {
    String name = Names.of(extra);
    switch (extra) {
      case INVERSION:
        return Channel.linear(name, 0, 1, sketch.inversionCircles(job))
            .withPalette(Palette.through(0, CircleSketch.BLUE));
      case START:
        return Channel.linear(name, 0, 1, sketch.coverage(0, job))
            .withPalette(Palette.through(0, CircleSketch.GREEN));
      default:
        return Channel.linear(name, 0, 10, sketch.generations(round, job))
            .withPalette(Palette.through(0, CircleSketch.RED))
            .withCurve(t -> t == 0 ? 0 : 1 - 0.5 * t);
    }
  }
}
