package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.escape.Location;
import fractallab.escape.PlainLocation;
import fractallab.keys.ColourRows;
import fractallab.keys.Definitions;
import fractallab.keys.PlainForm;
import fractallab.recipe.Inputs;
import fractallab.render.Palette;
import fractallab.text.Source;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** The locations that the keys file and entry name: one, or a whole library. */
public final class LocationSource {
  private static final PlainForm<Location> PLAIN =
      new PlainForm<>(PlainLocation::write, (source, job) -> PlainLocation.read(source));

  private LocationSource() {}

  /** Opens the file, and any map beside it that an entry names with {@code colors=@name}. */
  public static Definitions<Location> open(
      File file, @Nullable String entry, Inputs inputs, Job job) {
    Source source = inputs.read("file", file);
    return PLAIN.pick("", entry, source, () -> all(source, file, inputs), inputs, job);
  }

  private static Definitions<Location> all(Source source, File file, Inputs inputs) {
    boolean format1 = inputs.isStored() && FraktalerReader.recognises(source);
    LocationFile library = new LocationFile(format1 ? StoredToml.migrate(source) : source);
    return Definitions.all(
        library, (index, job) -> library.read(index, name -> map(name, file, inputs, job), job));
  }

  /** As in DOS, letter case does not matter and .map may be left out. */
  private static @Nullable Palette map(String name, File beside, Inputs inputs, Job job) {
    String map = name.replaceFirst("(?i)\\.map$", "") + ".map";
    String text = inputs.referred("colors", () -> fetch(map, beside));
    return text.isEmpty() ? null : new ColourRows(new Source(map, text)).asFractintMap(job);
  }

  /** Only the file's own folder is looked in, whatever path a stranger's entry gives. */
  private static String fetch(String name, File beside) {
    File folder = beside.getAbsoluteFile().getParentFile();
    File[] files =
        folder == null ? null : folder.listFiles((parent, found) -> found.equalsIgnoreCase(name));
    return files != null && files.length > 0 && files[0].isFile()
        ? Source.read(files[0]).text()
        : "";
  }
}
