package fractallab.escape.read;

import fractallab.core.Job;
import fractallab.escape.Location;
import fractallab.render.Palette;
import fractallab.text.FractintEntry;
import fractallab.text.FractintLibrary;
import fractallab.text.Source;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The locations in a file, whose format is told by its content: one of Kalles Fraktaler, Fraktaler
 * 3 or XaoS, or the entries of Fractint or Ultra Fractal.
 */
public final class LocationFile extends FractintLibrary {
  private static final int MAX_CHARACTERS = 2_000_000;

  /** Finds the entries, or refuses a file that has none. */
  public LocationFile(Source source) {
    super(source, isOneLocation(source) ? Collections.emptyList() : parameterSets(source));
  }

  /**
   * An entry's location, with a warning that lists the options that are not honoured.
   *
   * @param maps finds the palette that {@code colors=@name} means, or none
   */
  public Location read(int index, Function<String, @Nullable Palette> maps, Job job) {
    FractintEntry entry = entry(index);
    if (entry != null) {
      return UprReader.recognises(entry.body())
          ? UprReader.read(entry, job)
          : ParReader.read(entry, maps, job);
    } else if (source().text().length() > MAX_CHARACTERS) {
      throw source().refuse("a location can have at most %d characters.", MAX_CHARACTERS);
    } else if (FraktalerReader.recognises(source())) {
      return FraktalerReader.read(source(), job);
    }
    return XaosReader.recognises(source())
        ? XaosReader.read(source(), job)
        : KfrReader.read(source(), job);
  }

  private static boolean isOneLocation(Source source) {
    return KfrReader.recognises(source)
        || FraktalerReader.recognises(source)
        || XaosReader.recognises(source);
  }

  private static List<FractintEntry> parameterSets(Source source) {
    List<FractintEntry> entries =
        FractintEntry.allIn(
            UprReader.recognises(source) ? UprReader.withPlainStrings(source) : source);
    entries.removeIf(entry -> !entry.prefix().isEmpty());
    if (entries.isEmpty()) {
      throw source.refuse(
          "found neither the lines Re:, Im: and Zoom: of a .kfr, nor a location of Fraktaler 3 or XaoS, nor an entry of a Fractint .par or an Ultra Fractal .upr.");
    }
    return entries;
  }
}
