package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.flame.Flame;
import fractallab.flame.FlamePreset;
import fractallab.flame.variation.Dialect;
import fractallab.ifs.Ifs;
import fractallab.ifs.read.IfsSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.keys.PlainForm;
import fractallab.recipe.Inputs;
import fractallab.text.Source;
import java.io.File;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The flames that Fractal Flame's keys name, one or a whole library, with the typed variations. */
public final class FlameSource {
  private static final PlainForm<Flame> PLAIN =
      new PlainForm<>(
          flame -> FlameWriter.write("", flame, true),
          (source, job) -> new FlameReader(source, number -> "", job).read());

  private FlameSource() {}

  public static Definitions<Flame> ofPreset(String preset, String variations) {
    return Definitions.of(
        preset,
        TypedVariations.applyTo(Names.constant(FlamePreset.class, preset).flame(), variations));
  }

  public static Definitions<Flame> ofSystems(Definitions<Ifs> systems, String variations) {
    return systems.map(
        (system, job) ->
            IfsFlames.of(
                system.requirePlane("A flame").maps(), system.probabilities(), variations, job));
  }

  /** A file's flames; if it is not XML, its iterated function systems. */
  public static Definitions<Flame> ofFile(
      File file, @Nullable String entry, String variations, Inputs inputs, Job job) {
    Source source = inputs.read("file", file);
    FlameFile flames = new FlameFile(inputs.isStored() ? ofFormat1(source) : source);
    if (flames.names().isEmpty()) {
      if (source.text().trim().startsWith("<") || source.text().contains("<xform")) {
        throw source.refuse("there is no <flame> in it.");
      }
      return ofSystems(IfsSource.pick("", entry, source, inputs, job), variations);
    } else if (!Entries.isAll(entry)) {
      flames.warnOfDamage(job);
    }
    NumberedPalettes installed = new NumberedPalettes();
    IntFunction<String> palettes =
        number -> inputs.referred("palette" + number, () -> installed.find(number));
    Definitions<Flame> all =
        Definitions.all(flames, (index, reading) -> flames.read(index, palettes, reading));
    return PLAIN
        .pick("", entry, source, () -> all, inputs, job)
        .map((flame, reading) -> TypedVariations.applyTo(flame, variations));
  }

  /** A recipe that still holds its user's text was drawn with flam3's start of an orbit. */
  private static Source ofFormat1(Source source) {
    String start = "$0 " + Dialect.START + "=flam3 ";
    return source.part(1, source.text().replaceAll("(?i)<(jwf-)?flame(?=\\s)", start));
  }

  /** What the dialog offers for {@code entry}. */
  public static List<String> entries(@Nullable File file) {
    FlameFile flames = file == null ? null : new FlameFile(Source.read(file));
    return flames == null || flames.names().isEmpty()
        ? IfsSource.entries(file)
        : Entries.suggestions(flames);
  }
}
