package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Probabilities;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.ProbabilitySearch;
import fractallab.ifs.read.IfsSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.render.NamedPalette;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * A command that draws an iterated function system. It has the keys that say which, and for {@code
 * entry=*} runs the subclass's plan on each entry of the library.
 */
abstract class IfsGenerator extends Generator {
  /** Real libraries hold hundreds of entries, which at the usual size would take gigabytes. */
  private static final int LIBRARY_SIDE = 400;

  @Parameter(
      label = "Preset",
      description = "A classic system; tetrahedron, menger and fern-3d are 3D.",
      required = false,
      persist = false)
  @Key(source = true, choices = IfsPreset.class)
  private @Nullable String preset;

  @Parameter(
      label = "or file",
      description = "A Fractint library, a system in Gdawiec's or MIT's form, or a table of maps.",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(label = "Entry", description = Entries.HELP, required = false, persist = false)
  private @Nullable String entry;

  @Parameter(
      label = "or maps (a b c d e f p)",
      description =
          "A row per map, for x' = ax + by + e and y' = cx + dy + f with probability p. Rows end at"
              + " a line end or a semicolon; p may be left out. A 3D row is the matrix by rows, the"
              + " shift and p.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.LINES)
  private @Nullable String maps;

  @Parameter(
      label = "Probabilities",
      description =
          "As given, all equal, in proportion to each map's determinant, or adaptive: tuned by trial"
              + " runs to cover the most pixels. A map of probability 0 is left out.",
      persist = false)
  @Key(choices = Probabilities.class)
  private String probabilities = "given";

  IfsGenerator(IfsPreset standard) {
    preset = Names.of(standard);
  }

  /** What is drawn of one system, whose probabilities follow the rule but are not yet tuned. */
  abstract Plan plan(String name, Ifs system, Job job);

  /** Reads what else goes into the recipe and serves every entry, such as a ROI. */
  void prepare(Job job) {}

  /** The image's side if none is given. */
  int defaultSide() {
    return DEFAULT_SIDE;
  }

  @Override
  public List<String> suggestions(String key) {
    return key.equals("entry") ? IfsSource.entries(file) : super.suggestions(key);
  }

  @Override
  public boolean applies(String key) {
    return key.equals("entry") ? preset == null : super.applies(key);
  }

  @Override
  final Plan plan(Job job) {

    Definitions<Ifs> systems = IfsSource.open("", preset, file, entry, maps, inputs(), job);
    size(side(), side());
    prepare(job);
    if (!systems.isLibrary()) {
      return plan(systems.name(), weighted(systems.read(0, job)), job);
    }
    return Plan.library(
        systems,
        (system, entryJob) -> {
          Plan one = plan(systems.name(), weighted(system), entryJob);
          return one.draw(one.labels().size() - 1, entryJob);
        });
  }

  /** Returns the system that the keys name; of a library, the one at this index. */
  final Ifs system(int index, Job job) {
    Definitions<Ifs> systems = IfsSource.open("", preset, file, entry, maps, inputs(), job);
    return weighted(
        systems.read(systems.isLibrary() ? Math.min(index, systems.count() - 1) : 0, job));
  }

  /** The user's view, with the edges that were not given taken from {@code standard}. */
  final Viewport viewOr(Bounds standard) {
    return view(standard, side(), side());
  }

  /** Whether a whole library is drawn, a picture per entry. */
  final boolean drawsLibrary() {
    return preset == null && Entries.isAll(entry);
  }

  /** False if the system is known to be 2D without reading it. */
  final boolean mayBe3d() {
    return preset == null || Names.constant(IfsPreset.class, preset).system().dimensions() == 3;
  }

  /** A system with probabilities by the chosen rule. */
  final Ifs weighted(Ifs system) {
    return rule().applyTo(system);
  }

  /** A system with adaptive probabilities, if they were chosen, for so many points. */
  final Ifs tuned(Ifs system, Canvas canvas, long points, Job job) {
    return rule() == Probabilities.ADAPTIVE
        ? ProbabilitySearch.best(system, canvas, points, job.part(0, 0))
        : system;
  }

  final Probabilities rule() {
    return Names.constant(Probabilities.class, probabilities);
  }

  /** Green for a fern, and otherwise the usual colours. */
  final NamedPalette colours() {
    return preset != null && preset.startsWith("fern") ? NamedPalette.LEAF : NamedPalette.EMBER;
  }

  private int side() {
    return drawsLibrary() ? Math.min(LIBRARY_SIDE, defaultSide()) : defaultSide();
  }
}
