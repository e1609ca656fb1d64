package fractallab.render;

import fractallab.core.Content;
import fractallab.core.Refusal;
import fractallab.geometry.Viewport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes a drawing as SVG while it is made, so its size costs no memory. Positions are in the
 * viewport's coordinates; the file's are pixels, to three decimals. Shapes outside the view, or
 * with a coordinate that is not finite, are left out, and lines are cut near the view's edge.
 */
public final class Svg {
  private static final int BUFFER = 1 << 14;
  private static final long THOUSANDTHS = 1000;
  private static final long MAX_SEGMENTS = 20_000_000;

  /** Some XML parsers refuse an attribute of more than 10 MB. */
  private static final int POINTS_PER_PATH = 10_000;

  /**
   * libxml2, which xmllint, Inkscape and librsvg use, refuses a file once it has 10 MB in its
   * buffer, and empties that only where a block of 4000 bytes ends between tags. So after this many
   * characters comes a run of blanks longer than a block.
   */
  private static final int CHARACTERS_PER_GAP = 1 << 20;

  private static final String GAP = "%5000s\n";

  private final Viewport view;
  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private final Segment visible = new Segment();
  private int colour;
  private double width = 1;
  private boolean filling;
  private boolean groupIsCurrent;
  private boolean inGroup;
  private int pathPoints;
  private double penX;
  private double penY;
  private boolean inOutline;
  private long sinceGap;

  private Svg(Viewport view, OutputStream out) {
    this.view = view;
    this.out = new OutputStreamWriter(out, StandardCharsets.UTF_8);
  }

  /**
   * A file whose shapes {@code drawing} gives each time that it is written. They start as black
   * strokes one pixel wide, on no background.
   */
  public static Content of(Viewport view, String title, Consumer<Svg> drawing) {
    return out -> {
      try {
        Svg svg = new Svg(view, out);
        svg.begin(title);
        drawing.accept(svg);
        svg.end();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  /** Refuses a drawing of more segments than any program would open. */
  public static void requireFewEnough(long segments) {
    if (segments > MAX_SEGMENTS) {
      throw Refusal.of(
          "An svg takes at most %d segments, not %d; lower the order.", MAX_SEGMENTS, segments);
    }
  }

  /** Paints the whole view in 0xRRGGBB. */
  public void background(int rgb) {
    endPath();
    text.append("<rect width=\"100%\" height=\"100%\" stroke=\"none\" fill=\"");
    text.append(hex(rgb)).append("\"/>\n");
  }

  /** Outlines what follows in 0xRRGGBB, so many pixels wide. */
  public void stroke(int rgb, double pixels) {
    groupIsCurrent &= !filling && rgb == colour && pixels == width;
    filling = false;
    colour = rgb;
    width = pixels;
  }

  /** Fills the polygons and circles that follow in 0xRRGGBB. Lines need {@link #stroke}. */
  public void fill(int rgb) {
    groupIsCurrent &= filling && rgb == colour;
    filling = true;
    colour = rgb;
  }

  /** A segment; a dot if it has no length. One that starts where the last ended joins its path. */
  public void line(double x0, double y0, double x1, double y1) {
    double left = view.column(x0);
    double top = view.row(y0);
    if (!visible.clip(
        left, top, view.column(x1), view.row(y1), view.width(), view.height(), width)) {
      return;
    }
    if (!groupIsCurrent || pathPoints == 0 || pathPoints >= POINTS_PER_PATH) {
      beginShape("<path d=\"");
    }
    if (pathPoints == 0 || Math.abs(visible.x0 - penX) + Math.abs(visible.y0 - penY) > 1e-4) {
      pathPoint('M', visible.x0, visible.y0);
    }
    pathPoint('L', visible.x1, visible.y1);
  }

  /** An open line through the first {@code count} points. */
  public void polyline(double[] xs, double[] ys, int count) {
    for (int i = 1; i < count; i++) {
      line(xs[i - 1], ys[i - 1], xs[i], ys[i]);
    }
  }

  /** A closed shape through the first {@code count} points. */
  public void polygon(double[] xs, double[] ys, int count) {
    int outside = -1;
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(view.column(xs[i]) + view.row(ys[i]))) {
        return;
      }
      outside &= sides(view.column(xs[i]), view.row(ys[i]), width);
    }
    if (outside != 0) {
      return;
    } else if (count <= Strips.MAX_CORNERS) {
      for (int i = 0; i < count; i++) {
        corner(xs[i], ys[i]);
      }
      closePolygon();
    } else if (filling) {
      fillPolygon(corners -> IntStream.range(0, count).forEach(i -> corners.add(xs[i], ys[i])));
    } else {
      polyline(xs, ys, count);
      line(xs[count - 1], ys[count - 1], xs[0], ys[0]);
    }
  }

  /** Takes a polygon's corners in order. */
  @FunctionalInterface
  public interface Corners {
    /** Takes the next corner. */
    void add(double x, double y);
  }

  /**
   * Fills a polygon with any number of corners, which {@code outline} gives each time that it is
   * called. One that is too long for a path is written as several, each a strip of the image.
   */
  public void fillPolygon(Consumer<Corners> outline) {
    new Strips(
            pixels -> outline.accept((x, y) -> pixels.add(view.column(x), view.row(y))),
            view.height())
        .write(this::pixelCorner, this::closePolygon);
  }

  /**
   * The next corner of a polygon; {@link #closePolygon} ends it. All go into one attribute, which
   * some XML parsers refuse above about half a million corners.
   */
  public void corner(double x, double y) {
    pixelCorner(view.column(x), view.row(y));
  }

  private void pixelCorner(double column, double row) {
    if (!inOutline) {
      beginShape("<path d=\"");
    }
    pathPoint(inOutline ? 'L' : 'M', column, row);
    inOutline = true;
  }

  /** Ends the polygon that {@link #corner} began. */
  public void closePolygon() {
    if (inOutline) {
      text.append('Z');
      endPath();
    }
  }

  /** A circle whose radius is in the viewport's units. */
  public void circle(double x, double y, double radius) {
    double column = view.column(x);
    double row = view.row(y);
    double pixels = radius / view.pixelSize();
    if (Double.isFinite(column + row + pixels) && sides(column, row, pixels + width) == 0) {
      beginShape("<circle cx=\"");
      number(column).append("\" cy=\"");
      number(row).append("\" r=\"");
      number(pixels).append("\"/>\n");
    }
  }

  /** A bit for each side of the view that a point is more than {@code border} beyond. */
  private int sides(double column, double row, double border) {
    return (column < -border ? 1 : 0)
        | (column > view.width() + border ? 2 : 0)
        | (row < -border ? 4 : 0)
        | (row > view.height() + border ? 8 : 0);
  }

  private void begin(String title) {
    text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\""
                + " viewBox=\"0 0 %1$d %2$d\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
            view.width(),
            view.height()));
    text.append("<title>");
    title.codePoints().forEach(this::escape);
    text.append("</title>\n");
  }

  private void escape(int character) {
    boolean illegal =
        character < ' '
            || (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE)
            || character == 0xFFFE
            || character == 0xFFFF;
    if ("<>&\"'".indexOf(character) >= 0) {
      text.append("&#").append(character).append(';');
    } else {
      text.appendCodePoint(illegal ? ' ' : character);
    }
  }

  private void beginShape(String tag) {
    endPath();
    if (!groupIsCurrent) {
      text.append(inGroup ? "</g>\n" : "");
      if (filling) {
        text.append("<g fill=\"").append(hex(colour));
      } else {
        text.append("<g fill=\"none\" stroke=\"").append(hex(colour)).append("\" stroke-width=\"");
        number(width);
      }
      text.append("\">\n");
      inGroup = true;
      groupIsCurrent = true;
    }
    if (sinceGap >= CHARACTERS_PER_GAP) {
      text.append(String.format(Locale.ROOT, GAP, ""));
      sinceGap = 0;
    }
    drainIfFull();
    text.append(tag);
  }

  private void pathPoint(char command, double column, double row) {
    text.append(command);
    number(column).append(' ');
    number(row);
    penX = column;
    penY = row;
    pathPoints++;
    drainIfFull();
  }

  private void endPath() {
    text.append(pathPoints > 0 ? "\"/>\n" : "");
    pathPoints = 0;
    inOutline = false;
  }

  private StringBuilder number(double value) {
    long scaled = Math.round(Math.min(1e15, Math.abs(value)) * THOUSANDTHS);
    text.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / THOUSANDTHS);
    long rest = scaled % THOUSANDTHS;
    text.append(rest > 0 ? "." : "");
    for (long place = THOUSANDTHS / 10; rest > 0; place /= 10) {
      text.append(rest / place);
      rest %= place;
    }
    return text;
  }

  private static String hex(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | (rgb & 0xFFFFFF)).substring(1);
  }

  private void drainIfFull() {
    if (text.length() >= BUFFER) {
      try {
        out.append(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      sinceGap += text.length();
      text.setLength(0);
    }
  }

  private void end() throws IOException {
    endPath();
    out.append(text).append(inGroup ? "</g>\n" : "").append("</svg>\n").flush();
  }
}
