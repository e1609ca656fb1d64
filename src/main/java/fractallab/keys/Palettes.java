package fractallab.keys;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.recipe.Inputs;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.text.Source;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of the key {@code lut}: our palettes, the host's, and files. */
public final class Palettes {
  public static final String HELP =
      "One of grays, ink, ember, leaf, ocean, twilight, terrain or spectrum; the name"
          + " of one of ImageJ's LUTs, such as Fire; or a .lut or Fractint .map file.";

  private static final String KEY = "lut";

  /** ImageJ's LUT of this name is not our spectrum, and only the capital tells them apart. */
  private static final String NAMESAKE = "Spectrum";

  private Palettes() {}

  public static List<String> names(List<String> hosts) {
    List<String> names = Names.all(NamedPalette.class);
    names.addAll(hosts);
    return names;
  }

  /** Any palette that is not one of ours goes into the recipe whole. */
  public static Palette resolve(
      String value,
      Inputs inputs,
      Function<String, @Nullable Palette> hostLut,
      Supplier<List<String>> hostNames,
      Job job) {
    String typed = value.trim();
    if (isOurs(typed)) {
      String name = typed.toLowerCase(Locale.ROOT);
      inputs.pin(KEY, name);
      return Names.constant(NamedPalette.class, name).palette();
    }
    String hex = inputs.keep(KEY, () -> fetch(typed, hostLut.apply(typed), hostNames, job).toHex());
    File file = new File(typed);
    // The folder stays out of the recipe.
    String name = file.isAbsolute() || file.exists() ? file.getName() : typed;
    inputs.pin(KEY, isOurs(name) ? name + ".lut" : name);
    return Palette.fromHex(hex);
  }

  private static boolean isOurs(String name) {
    return !name.equals(NAMESAKE)
        && Names.all(NamedPalette.class).contains(name.toLowerCase(Locale.ROOT));
  }

  private static Palette fetch(
      String typed, @Nullable Palette hosts, Supplier<List<String>> hostNames, Job job) {
    File file = new File(typed);
    if (hosts != null) {
      return hosts;
    } else if (file.exists() || typed.contains(".") || typed.contains(File.separator)) {
      return PaletteFiles.read(file.getName(), Source.bytes(file), job);
    }
    throw Refusal.of(
        "lut cannot be %s; %s", Refusal.quote(typed), Names.hint(typed, names(hostNames.get())));
  }
}
