package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.flame.Flame;
import fractallab.flame.FlamePreset;
import fractallab.ifs.Ifs;
import fractallab.ifs.read.IfsFile;
import fractallab.ifs.read.IfsSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.recipe.Inputs;
import fractallab.text.Source;
import java.io.File;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The flames that Fractal Flame's keys name, one or a whole library, with the typed variations. */
public final class FlameSource {
  private FlameSource() {}

  public static Definitions<Flame> ofPreset(String preset, String variations) {
    return Definitions.of(
        preset, Names.constant(FlamePreset.class, preset).flame().withVariations(variations));
  }

  public static Definitions<Flame> ofSystems(Definitions<Ifs> systems, String variations) {
    return systems.map(
        (system, job) ->
            Flame.ofMaps(
                system.requirePlane("A flame").maps(), system.probabilities(), variations, job));
  }

  /** A file's flames; if it is not XML, its iterated function systems. */
  public static Definitions<Flame> ofFile(
      File file, @Nullable String entry, String variations, Inputs inputs, Job job) {
    Source source = inputs.read("file", file);
    FlameFile flames = new FlameFile(source);
    if (flames.names().isEmpty()) {
      if (source.text().trim().startsWith("<") || source.text().contains("<xform")) {
        throw source.refuse("there is no <flame> in it.");
      }
      IfsFile systems = new IfsFile(source);
      return ofSystems(Definitions.pick("", entry, systems, systems::read, inputs), variations);
    }
    NumberedPalettes installed = new NumberedPalettes();
    IntFunction<String> palettes = number -> keepPalette(number, installed, inputs);
    if (Entries.isAll(entry)) {
      // The recipe is taken before any entry is read.
      flames.paletteNumbers().forEach(number -> keepPalette(number, installed, inputs));
    } else {
      flames.warnOfDamage(job);
    }
    return Definitions.pick(
        "",
        entry,
        flames,
        (index, reading) -> flames.read(index, palettes, reading).withVariations(variations),
        inputs);
  }

  /** What the dialog offers for {@code entry}. */
  public static List<String> entries(@Nullable File file) {
    FlameFile flames = file == null ? null : new FlameFile(Source.read(file));
    return flames == null || flames.names().isEmpty()
        ? IfsSource.entries(file)
        : Entries.suggestions(flames);
  }

  private static String keepPalette(int number, NumberedPalettes installed, Inputs inputs) {
    return inputs.keep("palette" + number, () -> installed.find(number));
  }
}
