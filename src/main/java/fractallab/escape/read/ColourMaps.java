package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.keys.PaletteFiles;
import fractallab.recipe.Inputs;
import fractallab.render.Palette;
import fractallab.text.Source;
import java.io.File;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Finds the .map that a Fractint entry names with {@code colors=@name}, and keeps it in the recipe.
 */
public final class ColourMaps {
  private static final String KEY = "colors";

  private final @Nullable File folder;
  private final Inputs inputs;
  private final Job job;

  /** Only this folder is looked in, whatever path a stranger's file gives. */
  public ColourMaps(@Nullable File folder, Inputs inputs, Job job) {
    this.folder = folder;
    this.inputs = inputs;
    this.job = job;
  }

  /** The palette, or none. As in DOS, letter case does not matter and .map may be left out. */
  public @Nullable Palette find(String name) {
    // Should the reading be refused, the recipe says that there was no map.
    inputs.narrow(KEY, "");
    String map = name.replaceFirst("(?i)\\.map$", "") + ".map";
    String text = inputs.keep(KEY, () -> fetch(map));
    return text.isEmpty()
        ? null
        : PaletteFiles.read(map, text.getBytes(StandardCharsets.UTF_8), job);
  }

  private String fetch(String name) {
    File[] files =
        folder == null ? null : folder.listFiles((parent, found) -> found.equalsIgnoreCase(name));
    return files != null && files.length > 0 && files[0].isFile()
        ? Source.read(files[0]).text()
        : "";
  }
}
