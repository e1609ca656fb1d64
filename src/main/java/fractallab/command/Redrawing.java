package fractallab.command;

import fractallab.core.Job;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that draws the active image's recipe again, changed or not. */
abstract class Redrawing extends LabCommand {
  @Parameter(
      label = "Width (pixels)",
      description = "The new image's width. If only one side is given, the image keeps its shape.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer width;

  @Parameter(
      label = "Height (pixels)",
      description = "The new image's height.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer height;

  @Parameter(
      label = "Measure the dimension",
      description = "Adds the measured dimension D, and its Error against Theory, to the summary.",
      persist = false)
  private boolean measure;

  @Parameter(
      label = "Title",
      description = "The new image's title; by default the one in the recipe.",
      required = false,
      persist = false)
  private @Nullable String title;

  @Override
  public boolean readsImages() {
    return true;
  }

  /** The generator to run, set up from a recipe that has passed through {@link #adjusted}. */
  abstract Generator generator(Job job);

  /** A recipe with the size and title that were asked for. */
  final Recipe adjusted(Recipe recipe) {
    Recipe resized = recipe.resized(width, height);
    return title == null ? resized : resized.with("title", title);
  }

  @Override
  final Outcome compute(Job job) {
    return prepared(job).compute(job);
  }

  @Override
  final Piecewise pieces(Job job) {
    return prepared(job).pieces(job);
  }

  private Generator prepared(Job job) {
    Generator generator = generator(job);
    generator.settings().apply(Collections.singletonMap("measure", Boolean.toString(measure)));
    generator.start(host());
    return generator;
  }
}
