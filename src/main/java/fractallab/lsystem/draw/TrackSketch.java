package fractallab.lsystem.draw;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Names;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.render.Channel;
import fractallab.render.Coverage;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.render.Svg;
import fractallab.render.ThinLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A track seen through a viewport, as pixels or as SVG. */
public final class TrackSketch {
  /** A line whose thickness changes is cut so that it changes by this many pixels at a time. */
  private static final double THICKNESS_STEP = 0.125;

  private final Track track;
  private final Viewport view;
  private final double root;
  private final double tips;
  private final double girth;

  /**
   * Lines are {@code root} pixels thick at the root and {@code tips} at the point farthest from it,
   * and thin by the same factor with every step between. They are thicker where the turtle's width
   * times {@code girth} is more.
   */
  TrackSketch(Track track, Viewport view, double root, double tips, double girth) {
    this.track = track;
    this.view = view;
    this.root = root;
    this.tips = tips;
    this.girth = girth;
  }

  /** 1 along lines that are one pixel thick and connected through edges or corners. */
  public float[] mask(Job job) {
    ThinLines lines = new ThinLines(view);
    track.trace(
        new ViewPen(Coverage.GRAIN) {
          @Override
          public void line(double x, double y, double length, Turtle turtle) {
            lines.line(x, y, turtle.x, turtle.y);
          }
        },
        false,
        job);
    return lines.pixels();
  }

  /** The channel {@code coverage}, and one for each quantity. */
  public List<Channel> channels(List<Quantity> quantities, Job job) {
    Limits.requireImage(view.width(), view.height(), 10 + 4 * quantities.size());
    Painter painter = new Painter(quantities);
    track.trace(painter, quantities.contains(Quantity.COLOUR), job);
    List<Channel> channels = new ArrayList<>();
    channels.add(Channel.linear("coverage", 0, 1, painter.coverage.toArray()));
    for (int i = 0; i < quantities.size(); i++) {
      channels.add(channel(quantities.get(i), painter.planes[i]));
    }
    return channels;
  }

  /** 0xRRGGBB pixels in the track's own colours, or else coloured along its way from the root. */
  public int[] colours(@Nullable Palette lut, Job job) {
    Quantity quantity = track.isColoured() ? Quantity.COLOUR : Quantity.DISTANCE;
    List<Channel> channels = channels(Collections.singletonList(quantity), job);
    Channel values = channels.get(1);
    Palette usual = track.isColoured() ? VgaColours.palette() : NamedPalette.SPECTRUM.palette();
    Palette palette = lut == null ? usual : lut;
    double scale = (Palette.SIZE - 1) / values.max();
    int[] pixels = new int[view.width() * view.height()];
    Arrays.setAll(
        pixels, i -> palette.colour((int) Math.min(Palette.SIZE - 1, scale * values.slice(0)[i])));
    return Coverage.onBlack(pixels, channels.get(0).slice(0));
  }

  /** Every line in the view, in black, or in the track's own colours on black. */
  public Content svg(String title, Job job) {
    return Svg.of(
        view,
        title,
        svg -> {
          Svg.requireFewEnough(track.segments());
          Palette colours = track.isColoured() ? VgaColours.palette() : Palette.through(0, 0);
          if (track.isColoured()) {
            svg.background(0);
          }
          track.trace(
              new ViewPen(0) {
                @Override
                public void line(double x, double y, double length, Turtle turtle) {
                  svg.stroke(
                      colours.colour(turtle.colour),
                      thickness(turtle.distance - length / 2, turtle));
                  svg.line(x, y, turtle.x, turtle.y);
                }
              },
              true,
              job);
        });
  }

  private Channel channel(Quantity quantity, float[] values) {
    Turtle end = track.end();
    double[] tops = {end.deepest + 1, 1, end.farthest, Turtle.COLOURS - 1};
    Channel channel = Channel.linear(Names.of(quantity), 0, tops[quantity.ordinal()], values);
    if (quantity == Quantity.COLOUR) {
      return channel.withPalette(VgaColours.palette()).hidden();
    }
    int[] colours = new int[Palette.SIZE];
    Palette spectrum = NamedPalette.SPECTRUM.palette();
    for (int i = 1; i < colours.length; i++) {
      colours[i] = spectrum.colour(i);
    }
    return channel.withPalette(Palette.through(colours)).hidden();
  }

  private double thickness(double distance, Turtle turtle) {
    double tube = girth * turtle.width;
    double line = thickness(distance);
    return tube > line ? tube : line;
  }

  private double thickness(double distance) {
    if (root == tips) {
      return root;
    }
    double share = Math.max(0, Math.min(1, distance / (track.end().farthest + Double.MIN_NORMAL)));
    return root * StrictMath.exp(share * StrictMath.log(tips / root));
  }

  /** A pen that ignores what is out of view. */
  private abstract class ViewPen implements Pen {
    private final Bounds visible =
        view.bounds()
            .grown(
                (Math.max(Math.max(root, tips), girth * track.widest()) / 2 + 1)
                    * view.pixelSize());
    private final double grain;

    ViewPen(double grainInPixels) {
      grain = grainInPixels * view.pixelSize();
    }

    @Override
    public boolean ignores(double x, double y, double radius) {
      return visible.missesDisc(x, y, radius);
    }

    @Override
    public double grain() {
      return grain;
    }
  }

  /** Strokes the lines, and gives each pixel the quantities of the line that covers it most. */
  private final class Painter extends ViewPen {
    private final Coverage coverage = new Coverage(view);
    private final List<Quantity> quantities;
    private final float[][] planes;
    private Turtle turtle = new Turtle(0);
    private double fromX;
    private double fromY;
    private double length;

    Painter(List<Quantity> quantities) {
      super(Coverage.GRAIN);
      this.quantities = quantities;
      planes = new float[quantities.size()][view.width() * view.height()];
      if (!quantities.isEmpty()) {
        coverage.onStroke(this::label);
      }
    }

    @Override
    public void line(double x, double y, double drawn, Turtle at) {
      if (planes.length > 0) {
        turtle = at;
        fromX = x;
        fromY = y;
        length = drawn;
      }
      if (root == tips) {
        coverage.line(x, y, at.x, at.y, thickness(0, at));
      } else {
        taper(x, y, at.x - x, at.y - y, at);
      }
    }

    private void taper(double x, double y, double dx, double dy, Turtle at) {
      double span = Math.sqrt(dx * dx + dy * dy);
      double change = span * Math.max(root, tips) / (track.end().farthest + Double.MIN_NORMAL);
      int parts = 1 + (int) Math.min(span / view.pixelSize(), change / THICKNESS_STEP);
      for (int i = 0; i < parts; i++) {
        double from = (double) i / parts;
        double to = (i + 1.0) / parts;
        double thickness =
            thickness(at.distance - at.foreshortening * span * (1 - (from + to) / 2), at);
        coverage.line(x + from * dx, y + from * dy, x + to * dx, y + to * dy, thickness);
      }
    }

    private void label(int pixel) {
      int row = pixel / view.width();
      double dx = turtle.x - fromX;
      double dy = turtle.y - fromY;
      double along =
          ((view.x(pixel % view.width() + 0.5) - fromX) * dx + (view.y(row + 0.5) - fromY) * dy)
              / (dx * dx + dy * dy);
      double ahead = along > 0 ? Math.max(0, 1 - along) : 1;
      for (int i = 0; i < planes.length; i++) {
        planes[i][pixel] = (float) value(quantities.get(i), ahead, Math.sqrt(dx * dx + dy * dy));
      }
    }

    /** The value where this share of the line is still ahead. */
    private double value(Quantity quantity, double ahead, double span) {
      switch (quantity) {
        case DEPTH:
          return turtle.depth + 1;
        case POSITION:
          return (turtle.length - ahead * length) / (track.end().length + Double.MIN_NORMAL);
        case DISTANCE:
          return Math.max(0, turtle.distance - ahead * span * turtle.foreshortening);
        default:
          return turtle.colour;
      }
    }
  }
}
