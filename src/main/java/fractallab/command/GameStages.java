package fractallab.command;

import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.Mark;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.render.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the chaos games' stacks of growth stages share. */
final class GameStages {
  static final String HELP = "Gives a stack of one run after 100, 300, 1000, ... points.";

  /** A stage gets dots if it has at least this many pixels for each point. */
  private static final int PIXELS_PER_DOT = 100;

  /** More dots than this would make the stack slow to page through. */
  private static final int MAX_DOTS = 10_000;

  /** The dots' colour, as an index into the picture's palette. */
  private static final int BRIGHT = 215;

  private GameStages() {}

  /** Returns 100, 300, 1000, 3000 and so on, and last the given number of points. */
  static List<Long> upTo(long points) {
    List<Long> counts = new ArrayList<>();
    for (long count = 100; count < points; ) {
      counts.add(count);
      count = counts.size() % 2 == 1 ? 3 * count : count / 3 * 10;
    }
    counts.add(points);
    return counts;
  }

  static List<String> labels(List<Long> counts) {
    return counts.stream().map(n -> n + " points").collect(Collectors.toList());
  }

  /** Marks each pixel that was hit, if there are so few that they would be hard to see. */
  static void markIfSparse(Picture picture, long points, NamedPalette colours) {
    Viewport view = picture.view();
    int width = view.width();
    int pixels = width * view.height();
    if (picture.depth() > 1 || points > Math.min(MAX_DOTS, pixels / PIXELS_PER_DOT)) {
      return;
    }
    List<Channel> channels = picture.channels();
    for (int c = 0; c < channels.size(); c++) {
      float[] hits = channels.get(c).slice(0);
      int[] hit = IntStream.range(0, pixels).filter(i -> hits[i] > 0).toArray();
      double[] xs = Arrays.stream(hit).mapToDouble(i -> view.x(i % width + 0.5)).toArray();
      double[] ys =
          Arrays.stream(hit).map(i -> i / width).mapToDouble(row -> view.y(row + 0.5)).toArray();
      int colour =
          channels.size() > 1 ? Palette.distinctColour(c) : colours.palette().colour(BRIGHT);
      if (hit.length > 0) {
        picture.mark(new Mark(new Figure(Figure.Kind.POINTS, xs, ys), colour));
      }
    }
  }
}
