package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.recipe.Inputs;
import fractallab.text.Source;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The systems that the keys preset, file, entry and maps name: one, or a whole library. */
public final class IfsSource {
  private IfsSource() {}

  /**
   * Opens the file if there is one, or else the typed maps, or else the preset.
   *
   * @param prefix what the keys start with, as in {@code tofile}
   */
  public static Definitions<Ifs> open(
      String prefix,
      @Nullable String preset,
      @Nullable File file,
      @Nullable String entry,
      @Nullable String maps,
      Inputs inputs,
      Job job) {
    if (file == null && maps == null) {
      return Definitions.of(
          Objects.requireNonNull(preset), Names.constant(IfsPreset.class, preset).system());
    }
    Source source =
        file != null
            ? inputs.read(prefix + "file", file)
            : new Source(prefix + "maps", Objects.requireNonNull(maps));
    return pick(prefix, entry, source, inputs, job);
  }

  /** What a value of {@code entry} picks from a text. */
  public static Definitions<Ifs> pick(
      String prefix, @Nullable String entry, Source source, Inputs inputs, Job job) {
    return PlainMaps.FORM.pick(
        prefix, entry, source, () -> all(new IfsFile(source, inputs.isStored())), inputs, job);
  }

  private static Definitions<Ifs> all(IfsFile file) {
    return Definitions.all(file, file::read);
  }

  /** What the dialog offers for {@code entry}. */
  public static List<String> entries(@Nullable File file) {
    return file == null
        ? Collections.emptyList()
        : Entries.suggestions(new IfsFile(Source.read(file)));
  }
}
