package fractallab.escape;

import fractallab.core.Job;
import fractallab.render.Palette;
import fractallab.text.FractintEntry;
import fractallab.text.FractintLibrary;
import fractallab.text.Source;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Kalles Fraktaler .kfr, which is one location, or a Fractint .par, told apart by content. */
public final class LocationFile extends FractintLibrary {
  /** Finds the entries, or refuses a file that has none. */
  public LocationFile(Source source) {
    super(source, KfrReader.recognises(source) ? Collections.emptyList() : parameterSets(source));
  }

  /** An entry's location, with a warning that lists the options that are not honoured. */
  public Location read(int index, Job job) {
    return read(index, name -> null, job);
  }

  /** The same, where {@code maps} finds the palette that {@code colors=@name} means, or none. */
  public Location read(int index, Function<String, @Nullable Palette> maps, Job job) {
    FractintEntry entry = entry(index);
    return entry == null ? KfrReader.read(source(), job) : ParReader.read(entry, maps, job);
  }

  private static List<FractintEntry> parameterSets(Source source) {
    List<FractintEntry> entries = FractintEntry.allIn(source);
    entries.removeIf(entry -> !entry.prefix().isEmpty());
    if (entries.isEmpty()) {
      throw source.refuse(
          "found neither the lines Re:, Im: and Zoom: of a .kfr nor an entry of a Fractint .par.");
    }
    return entries;
  }
}
