package fractallab.command;

import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import fractallab.run.Key;
import fractallab.run.Setting;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Regenerate Fractal: draws an image again from the recipe stored in it. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws one of Fractal Lab's images again from the recipe stored in it: the same"
            + " pixels, or the same view at another size.")
public final class Regenerate extends Redrawing {

  @Parameter(
      label = "or this recipe",
      description =
          "The lines of a recipe, as Show Info lists them, to draw in place of the active image's.",
      required = false,
      persist = false)
  @Key(group = OUTPUT, kind = Setting.Kind.LINES)
  private @Nullable String recipe;

  /** For SciJava. */
  public Regenerate() {}

  @Override
  public boolean readsImages() {
    return recipe == null;
  }

  @Override
  Generator generator(Job job) {
    if (recipe != null) {
      return Generator.of(adjusted(Recipe.of(recipe, "The key recipe")));
    }
    InputImage image = subject();
    return Generator.of(adjusted(Recipe.of(image.info(), image.label())));
  }
}
