package fractallab.image;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Plane;
import fractallab.render.Raster;
import fractallab.render.Shown;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is stored with a picture so that an analysis knows what it shows, and whether its pixels are
 * still those that were drawn. docs/formats.md describes the text.
 */
public final class DrawingNote {
  /** The image property that holds the notes of all pictures, with semicolons between. */
  public static final String PROPERTY = "Shows";

  /** Where the values of what is shown are. */
  enum Holder {
    FIRST_CHANNEL,
    ALL_CHANNELS,
    /** The pixels do not hold them, so they are drawn again. */
    RECIPE
  }

  /** How the mass is spread over the set. */
  enum Mass {
    VALUES,
    EVEN
  }

  private static final Pattern FORM =
      Pattern.compile(
          Stream.of(Shown.class, Holder.class, Mass.class)
                  .map(type -> "(" + String.join("|", Names.all(type)) + ") ")
                  .collect(Collectors.joining())
              + "(\\w+) ?(.*)");

  /** The note that a user's points would have. */
  static final DrawingNote POINTS =
      new DrawingNote(Shown.HITS, Holder.FIRST_CHANNEL, Mass.VALUES, "0", "");

  final Shown shown;
  final Holder holder;
  final Mass mass;
  final String checksum;

  /** See {@link PictureWithRow#parts}. */
  final String parts;

  private DrawingNote(Shown shown, Holder holder, Mass mass, String checksum, String parts) {
    this.shown = shown;
    this.holder = holder;
    this.mass = mass;
    this.checksum = checksum;
    this.parts = parts;
  }

  /** Returns a drawing's note, without the checksum of its pixels. */
  static DrawingNote unchecked(PictureWithRow drawing) {
    Picture.Kind kind = drawing.picture().kind();
    boolean hidden = drawing.behind() != null;
    return new DrawingNote(
        drawing.shown(),
        hidden
            ? Holder.RECIPE
            : drawing.isInAllChannels() ? Holder.ALL_CHANNELS : Holder.FIRST_CHANNEL,
        kind == Picture.Kind.MASK || (kind == Picture.Kind.RGB && !hidden)
            ? Mass.EVEN
            : Mass.VALUES,
        "0",
        drawing.parts());
  }

  /** Returns the text of a drawing's note; without {@code checked}, it has no true checksum. */
  public static String of(PictureWithRow drawing, boolean checked, Job job) {
    DrawingNote note = unchecked(drawing);
    return note.toText(note.holder, checked ? checksum(drawing.picture(), job) : note.checksum);
  }

  /** Returns the text of a note for a drawing that is kept only as these colours. */
  public static String ofColours(String text, Raster colours, Job job) {
    DrawingNote note = parse(text);
    Plane brightness =
        new Plane(
            colours.width,
            colours.height,
            (y, row) -> {
              for (int x = 0, at = y * colours.width; x < row.length; x++, at++) {
                int colour = colours.pixels()[at];
                row[x] = ((colour >> 16 & 255) + (colour >> 8 & 255) + (colour & 255)) / 3f;
              }
            });
    return note == null ? "" : note.toText(Holder.RECIPE, checksum(Volume.of(brightness), job));
  }

  /** Returns the note in a text, or null if it is none. */
  static @Nullable DrawingNote parse(String text) {
    Matcher words = FORM.matcher(text);
    return words.matches()
        ? new DrawingNote(
            Names.constant(Shown.class, words.group(1)),
            Names.constant(Holder.class, words.group(2)),
            Names.constant(Mass.class, words.group(3)),
            words.group(4),
            words.group(5))
        : null;
  }

  static String checksum(Picture picture, Job job) {
    return checksum(DrawnInput.of(picture, ""), 0, picture.depth(), 0, job);
  }

  /** Returns a checksum of all channels in so many slices. A colour counts by its brightness. */
  static String checksum(InputImage image, int first, int slices, int frame, Job job) {
    int[] size = image.size();
    return checksum(
        Volume.of(
            new int[] {size[0], size[1], size[2] * slices},
            new double[] {1, 1, 1},
            z -> image.plane(z % size[2], first + z / size[2], frame)),
        job);
  }

  private static String checksum(Volume planes, Job job) {
    long sum = 0;
    for (long[] part :
        planes.scan(
            job.part(0, 0),
            () -> new long[1],
            (own, row, y, z) -> own[0] += hash(row, (long) z * planes.height + y))) {
      sum += part[0];
    }
    return Long.toHexString(sum);
  }

  private static long hash(float[] row, long number) {
    long hash = number + 1;
    for (float value : row) {
      hash = Long.rotateLeft(hash + Float.floatToRawIntBits(value), 23) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private String toText(Holder where, String sum) {
    return String.join(" ", Names.of(shown), Names.of(where), Names.of(mass), sum, parts).trim();
  }
}
