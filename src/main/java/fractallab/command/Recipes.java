package fractallab.command;

import fractallab.core.Job;
import fractallab.ifs.Ifs;
import fractallab.recipe.Inputs;
import fractallab.recipe.Recipe;
import fractallab.render.Picture;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws recipes for the interactive windows, which change a few values from frame to frame. */
public final class Recipes {
  private Recipes() {}

  /** Returns the recipe of a generator with these values, each key followed by its text. */
  public static Recipe of(String command, String... keysAndValues) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      values.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new Inputs().toRecipe(command, values);
  }

  /** Draws a recipe as its command would. */
  public static Outcome draw(Recipe recipe, Host host) {
    return Generator.of(recipe).execute(host);
  }

  /** Draws a recipe quickly, with a longer side of at most {@code side} pixels. */
  public static Picture preview(Recipe recipe, Host host, int side) {
    return Generator.of(recipe).preview(host, side);
  }

  /** Returns whether a recipe's command has this key, and heeds it given the other values. */
  public static boolean heeds(Recipe recipe, String key) {
    Generator generator = Generator.of(recipe);
    for (Setting setting : generator.settings()) {
      if (setting.key().equals(key)) {
        return generator.applies(key);
      }
    }
    return false;
  }

  /** Returns the iterated function system that a recipe draws, or null if it draws none. */
  public static @Nullable Ifs system(Recipe recipe, Job job) {
    if (recipe.command().equals("flame")) {
      boolean affine = !recipe.value("ifs").isEmpty() || !recipe.value("maps").isEmpty();
      return affine
          ? system(
              of("chaos-game", "preset", recipe.value("ifs"), "maps", recipe.value("maps")), job)
          : null;
    }
    Generator generator = Generator.of(recipe);
    if (generator instanceof IfsGenerator) {
      return ((IfsGenerator) generator).system(Math.max(0, recipe.frame() - 1), job);
    }
    return generator instanceof ConstructedIfsGenerator
        ? ((ConstructedIfsGenerator) generator).system()
        : null;
  }
}
