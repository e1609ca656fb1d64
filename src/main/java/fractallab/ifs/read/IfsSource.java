package fractallab.ifs.read;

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
      Inputs inputs) {
    if (file == null && maps == null) {
      return Definitions.of(
          Objects.requireNonNull(preset), Names.constant(IfsPreset.class, preset).system());
    }
    IfsFile systems =
        new IfsFile(
            file != null
                ? inputs.read(prefix + "file", file)
                : new Source(prefix + "maps", Objects.requireNonNull(maps)));
    return Definitions.pick(prefix, entry, systems, systems::read, inputs);
  }

  /** What the dialog offers for {@code entry}. */
  public static List<String> entries(@Nullable File file) {
    return file == null
        ? Collections.emptyList()
        : Entries.suggestions(new IfsFile(Source.read(file)));
  }
}
