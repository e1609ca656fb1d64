package fractallab.image;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.recipe.Recipe;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Plane;
import fractallab.render.Shown;
import fractallab.text.Numbers;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one of our pictures shows: the set, mass or heights that an analysis measures in place of
 * its pixels, as long as those are the ones that were drawn.
 */
public final class DrawnContent {
  /** Draws the one picture of a recipe again. */
  @FunctionalInterface
  public interface Redrawer {
    /** For images that have no recipe. */
    Redrawer NONE =
        (recipe, job) -> {
          throw new Refusal("A recipe cannot be drawn here.");
        };

    /** Returns the picture, or throws a {@link Refusal}. */
    PictureWithRow redraw(Recipe recipe, Job job);
  }

  /** Parts of a construction that are larger than this many pixels bend the counts. */
  private static final double SMALLEST_BOX = 3;

  public final Shown shown;

  /** Whether each pixel of the set has the same mass, whatever its value. */
  public final boolean evenMass;

  /** Whether the slices are those of a volume. */
  public final boolean solid;

  private final String[] parts;
  private final IntFunction<Plane> slices;
  private final UnaryOperator<String> columns;

  private DrawnContent(
      DrawingNote note, boolean solid, IntFunction<Plane> slices, UnaryOperator<String> columns) {
    shown = note.shown;
    evenMass = note.mass == DrawingNote.Mass.EVEN || shown == Shown.BOUNDARY;
    parts = note.parts.split(" ", -1);
    this.solid = solid;
    this.slices = slices;
    this.columns = columns;
  }

  /** Returns what a picture that was just drawn shows. */
  public static DrawnContent of(PictureWithRow drawing, Job job) {
    Function<Job, Picture> behind = drawing.behind();
    InputImage values = DrawnInput.of(behind == null ? drawing.picture() : behind.apply(job), "");
    return new DrawnContent(
        DrawingNote.unchecked(drawing),
        values.size()[3] > 1,
        z -> plane(values, drawing.isInAllChannels(), z, 0),
        drawing.row()::text);
  }

  /**
   * Returns what the picture at a place in an image shows; or null if we did not draw it, or its
   * pixels have changed since, or it shows nothing that is {@code wanted}.
   */
  public static @Nullable DrawnContent find(
      InputImage image, int slice, int frame, Predicate<Shown> wanted, Redrawer redrawer, Job job) {
    String notes = image.property(DrawingNote.PROPERTY);
    if (notes.isEmpty() && !Recipe.isIn(image.info())) {
      return null;
    }
    InputImage stored = image.as(Reading.STORED);
    boolean solid = ImageProperties.isVolume(image);
    int first = solid ? 0 : slice;
    String checksum = DrawingNote.checksum(stored, first, solid ? image.size()[3] : 1, frame, job);
    int usual = ImageProperties.pictureAt(image, slice, frame);
    if (notes.isEmpty()) {
      DrawnContent same = usual < 0 ? null : compared(image, usual, checksum, redrawer, job);
      return same != null && wanted.test(same.shown) ? same : null;
    }
    // A slice that was moved, or copied out of its stack, is still known by its checksum.
    String[] texts = notes.split(";", -1);
    for (int i = 0; i < texts.length; i++) {
      int picture = (Math.max(0, usual) + i) % texts.length;
      DrawingNote note = DrawingNote.parse(texts[picture]);
      if (note == null || !wanted.test(note.shown) || !note.checksum.equals(checksum)) {
        continue;
      } else if (note.holder == DrawingNote.Holder.RECIPE) {
        return of(redrawer.redraw(recipe(image, picture), job), job);
      }
      boolean summed = note.holder == DrawingNote.Holder.ALL_CHANNELS;
      return new DrawnContent(
          note,
          solid,
          z -> plane(stored, summed, first + z, frame),
          column -> ImageProperties.text(image, column, picture));
    }
    return null;
  }

  /** Returns the hits of an image whose pixels count points, in one frame. */
  public static DrawnContent ofPoints(InputImage hits, int frame) {
    return new DrawnContent(DrawingNote.POINTS, true, z -> hits.plane(0, z, frame), column -> "");
  }

  /** Returns whether Fractal Lab drew an image, whatever was done to it since. */
  public static boolean isOurs(InputImage image) {
    return Recipe.isIn(image.info());
  }

  /** Returns the values of a slice of the image; a plane has the same for any. */
  Plane slice(int z) {
    return slices.apply(solid ? z : 0);
  }

  /** Returns a column of the picture's summary, or the empty string. */
  String known(String column) {
    return columns.apply(column);
  }

  /** Returns the pixels that the smallest parts of a stage span, if boxes can see them; or NaN. */
  public double partSize() {
    double pixels = parts.length == 3 ? Numbers.parse(parts[1]) : 0;
    return pixels > SMALLEST_BOX ? pixels : Double.NaN;
  }

  /** Returns the warning for a count that sees those parts, or null if none can. */
  public @Nullable Warning coarseness() {
    return Double.isNaN(partSize())
        ? null
        : ImageWarning.COARSE_STAGE.with(parts[0], partSize(), parts[2]);
  }

  /** An image with a recipe and no note is unchanged if the recipe draws the same pixels. */
  private static @Nullable DrawnContent compared(
      InputImage image, int picture, String checksum, Redrawer redrawer, Job job) {
    try {
      Recipe recipe = recipe(image, picture);
      if (Numbers.parse(recipe.value("width")) != image.size()[0]
          || Numbers.parse(recipe.value("height")) != image.size()[1]) {
        return null;
      }
      PictureWithRow again = redrawer.redraw(recipe, job);
      return DrawingNote.checksum(again.picture(), job).equals(checksum) ? of(again, job) : null;
    } catch (Refusal cannotTell) {
      // The row then says that the pixels were measured as they are.
      return null;
    }
  }

  private static Recipe recipe(InputImage image, int picture) {
    Recipe recipe = Recipe.of(image.info(), image.label());
    return recipe.frame() > 0 ? recipe : recipe.ofFrame(picture + 1);
  }

  private static Plane plane(InputImage image, boolean summed, int slice, int frame) {
    return Plane.sum(
        IntStream.range(0, summed ? image.size()[2] : 1)
            .mapToObj(channel -> image.plane(channel, slice, frame))
            .collect(Collectors.toList()));
  }
}
