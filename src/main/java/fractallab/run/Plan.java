package fractallab.run;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.keys.Definitions;
import fractallab.render.PictureWithRow;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a generator will draw, once its input is checked: one picture or a labelled series. Frames
 * are drawn one at a time, but a host may ask for any subset, so none may rely on another.
 */
public final class Plan {
  /** How the frames relate. */
  public enum Kind {
    /** Stages or values of a parameter, as slices. */
    STAGES,
    /** Time frames. */
    TIME,
    /** A file's entries, as slices. One that is refused gets its reason as its {@code Status}. */
    LIBRARY
  }

  /** Draws one frame. All frames have the same size, kind and channels. */
  @FunctionalInterface
  public interface Painter {
    PictureWithRow draw(int frame, Job job);
  }

  private final String name;
  private final Kind kind;
  private final List<String> labels;
  private final Painter painter;
  private Consumer<Outcome> extras = outcome -> {};
  private ObjIntConsumer<Outcome> frameExports = (outcome, frame) -> {};

  private Plan(String name, Kind kind, List<String> labels, Painter painter) {
    this.name = name;
    this.kind = kind;
    this.labels = Collections.unmodifiableList(new ArrayList<>(labels));
    this.painter = painter;
  }

  /** One picture. The name, such as the preset's, is its {@code Label} and default title. */
  public static Plan single(String name, Function<Job, PictureWithRow> painter) {
    return new Plan(
        name, Kind.STAGES, Collections.singletonList(name), (frame, job) -> painter.apply(job));
  }

  /** A frame per label. */
  public static Plan series(String name, Kind kind, List<String> labels, Painter painter) {
    return new Plan(name, kind, labels, painter);
  }

  /** A library as a stack, in which an entry that is refused gets the reason as its status. */
  public static <T> Plan library(Definitions<T> all, BiFunction<T, Job, PictureWithRow> painter) {
    return new Plan(
        all.name(),
        Kind.LIBRARY,
        all.entries(),
        (index, job) -> painter.apply(all.read(index, job), job));
  }

  /**
   * Adds what is not a picture (rows, an export, a table, a file to save). It belongs to the whole
   * run and comes with the last frame, so it must not rely on any other frame having been drawn.
   */
  public Plan andThen(Consumer<Outcome> more) {
    extras = extras.andThen(more);
    return this;
  }

  /**
   * Offers a format in which each frame can be exported. A whole run gives the last frame's, and so
   * does {@code file}, the value of the command's own key for that format.
   */
  public Plan exportEach(String extension, @Nullable File file, IntFunction<Content> ofFrame) {
    ObjIntConsumer<Outcome> earlier = frameExports;
    frameExports =
        (outcome, frame) -> {
          earlier.accept(outcome, frame);
          outcome.offer(extension, isLast(frame) ? file : null, ofFrame.apply(frame));
        };
    return this;
  }

  public String name() {
    return name;
  }

  Kind kind() {
    return kind;
  }

  public List<String> labels() {
    return labels;
  }

  public PictureWithRow draw(int frame, Job job) {
    return painter.draw(frame, job);
  }

  /** Adds what comes with a frame: its own exports and, with the last, all that is the run's. */
  void addExtras(Outcome outcome, int frame) {
    frameExports.accept(outcome, frame);
    if (isLast(frame)) {
      extras.accept(outcome);
    }
  }

  private boolean isLast(int frame) {
    return frame == labels.size() - 1;
  }
}
