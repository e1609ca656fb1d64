package fractallab.command;

import fractallab.analysis.AnalysisWarning;
import fractallab.core.Content;
import fractallab.core.Destinations;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Table;
import fractallab.core.Warning;
import fractallab.image.Annotated;
import fractallab.image.InputImage;
import fractallab.render.Chart;
import fractallab.render.Mark;
import fractallab.render.Stack;
import fractallab.run.Host;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Pieces;
import fractallab.run.Piecewise;
import fractallab.run.ScriptHost;
import fractallab.run.Setting;
import fractallab.run.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * The base of all commands, which run alike from the menu, a macro, the shell and SciJava's
 * CommandService. A subclass declares each of its keys, which are the names of its parameters, once
 * as a field with {@link Parameter}. The dialog, macro options, shell flags and help derive from
 * those fields.
 *
 * <p>A {@link Host} runs a command as follows. An object serves one run, and is not thread-safe.
 *
 * <pre>{@code
 * LabCommand command = Catalog.named("chaos-game").create();
 * command.settings().apply(Collections.singletonMap("preset", "carpet"));
 * Outcome outcome = command.execute(host);
 * }</pre>
 *
 * <p>Commands have no menu path, because Fiji's own handling of one is not safe in macros: it reads
 * {@code 1e6} as 0, ignores unknown keys and goes on after errors. Every menu entry leads to {@code
 * imagej.Bridge} instead.
 */
public abstract class LabCommand implements Command {
  static final String VIEW = "View";
  static final String OUTPUT = "Output";

  @Parameter(
      label = "Threads (0: automatic)",
      description =
          "0 takes ImageJ's setting, and in the shell every core. The result is the same.",
      min = "0",
      max = "1024",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private int threads;

  /** For scripts: an ImgLib2 image, a Dataset or an ImagePlus in place of the active image. */
  @Parameter(required = false, persist = false, autoFill = false)
  private @Nullable Object input;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable Img<FloatType> image;

  @Parameter(type = ItemIO.OUTPUT)
  private List<Map<String, Object>> rows = new ArrayList<>();

  @Parameter(type = ItemIO.OUTPUT)
  private List<String> warnings = new ArrayList<>();

  @Parameter(type = ItemIO.OUTPUT, label = "Results")
  private @Nullable Object results;

  @Parameter(type = ItemIO.OUTPUT)
  private List<Map<String, Object>> detailRows = new ArrayList<>();

  @Parameter(type = ItemIO.OUTPUT, label = "Details")
  private @Nullable Object details;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable Object chart;

  @Parameter(type = ItemIO.OUTPUT)
  private List<Mark> marks = new ArrayList<>();

  /** Null until it is asked for, which no one does while SciJava assigns the inputs. */
  private volatile @Nullable Settings settings;

  /** The text of inputs that could not be converted, with what SciJava made of each. */
  private final Map<String, @Nullable Object> misread = new LinkedHashMap<>();

  private Host host = () -> false;
  private @Nullable Destinations guard;

  LabCommand() {
    InputConverter.Awaiting.begin(this);
  }

  /**
   * Runs the command with the inputs that SciJava assigned, and fills its outputs.
   *
   * @throws Refusal if an input is wrong
   */
  @Override
  public final void run() {
    Settings defaults = Catalog.of(this).create().settings();
    settings().refuseMisread(misread, defaults);
    settings().applyFrom(defaults);
    ScriptHost script = new ScriptHost(input == null ? null : ScriptHost.subject(input));
    Outcome outcome = execute(script);
    if (outcome.lacksImage()) {
      throw new Refusal(outcome.shortfall());
    }
    Stack stack = outcome.stack();
    image = stack == null ? null : ScriptHost.image(outcome, stack);
    rows = outcome.summary().cells();
    results = outcome.isMeasurement() ? Annotated.table(outcome.summary()) : null;
    Table second = outcome.showsDetails() ? outcome.details() : null;
    detailRows = second == null ? new ArrayList<>() : second.cells();
    details = second == null ? null : Annotated.table(second);
    Chart plot = outcome.showsChart() ? outcome.chart() : null;
    chart = plot == null || plot.series().isEmpty() ? null : script.imageJ("plot").plot(plot);
    marks = outcome.allMarks();
    if (input != null
        && !(input instanceof RandomAccessibleInterval)
        && !outcome.marks().isEmpty()) {
      script.imageJ("overlay").mark(Catalog.of(this).label(), outcome, input);
    }
    warnings = new ArrayList<>(outcome.warnings());
    if (!outcome.shortfall().isEmpty()) {
      warnings.add(outcome.shortfall());
    }
  }

  /** Whether SciJava may still be assigning the inputs. */
  final boolean awaitsInputs() {
    return settings == null;
  }

  /** Notes an input that is no value of its type, to be refused when the command runs. */
  final void misread(String text, @Nullable Object value) {
    misread.put(text, value);
  }

  /**
   * Runs the command with its current {@link #settings}, and writes the files that its keys name.
   *
   * @throws Refusal if a setting or an input is wrong, or a file cannot be written
   * @throws fractallab.core.Cancelled if the host cancels the run
   */
  public final Outcome execute(Host where) {
    return execute(where, outcome -> Collections.emptyMap());
  }

  /**
   * Runs the command as {@link #execute(Host)} does, and writes further files together with its
   * own. No file is written unless all are.
   *
   * @param outputs gives the content of each further file, once the outcome is known
   */
  public final Outcome execute(Host where, Function<Outcome, Map<File, Content>> outputs) {
    Job job = start(where);
    idleKeys().forEach(idle -> job.warn(idle.toString()));
    Outcome outcome = compute(job);
    job.checkCancelled();
    outcome.finish(outputs, destinations(where), job::warnings);
    return outcome;
  }

  /**
   * Checks the settings and returns the work as numbered pieces, such as frames or files, which the
   * host then runs one at a time.
   *
   * @throws Refusal if a setting is wrong, or a key names a file that needs the whole run
   */
  public final Pieces split(Host where) {
    Job job = start(where);
    idleKeys().forEach(idle -> job.warn(idle.toString()));
    Piecewise work = pieces(job);
    if (!filesToSave().isEmpty() && !work.savesWithLastPiece() && !concludes()) {
      throw Refusal.of(
          "%s needs the whole run, and cannot be written by one in numbered pieces.",
          String.join(" and ", filesToSave().keySet()));
    }
    return new Pieces(work, settings(), concludes(), destinations(where), job);
  }

  /** Returns a guard for the files that the run writes, in which none is claimed yet. */
  public final Destinations destinations(Host where) {
    host = where;
    guard = guard == null ? new Destinations(filesRead()) : guard;
    return guard.anew();
  }

  /** Returns the files that the run reads. */
  List<File> filesRead() {
    List<File> read = settings().files();
    read.addAll(host.imageFiles());
    return read;
  }

  /** Returns the files that the command's own keys tell it to write, by key. */
  public final Map<String, File> filesToSave() {
    Map<String, File> files = new LinkedHashMap<>();
    for (Setting setting : settings()) {
      Object value = setting.value();
      if (setting.kind() == Setting.Kind.NEW_FILE && value != null) {
        files.put(setting.key(), (File) value);
      }
    }
    return files;
  }

  /** Returns the command's parameters. Setting one changes this command. */
  public final Settings settings() {
    Settings known = settings;
    if (known == null) {
      known = new Settings(this);
      settings = known;
    }
    return known;
  }

  /** Returns the value of the key {@code threads}; 0 leaves the number to the host. */
  public final int threads() {
    return threads;
  }

  /** Returns what the command does, in a sentence or two. */
  public final String description() {
    return getClass().getAnnotation(Plugin.class).description();
  }

  /**
   * Returns whether a key has any effect, given the values of the others. If not, the dialog greys
   * it out, and a run warns if it was set.
   */
  public boolean applies(String key) {
    return true;
  }

  /**
   * Returns the values that the dialog offers for a text key, such as the entries of a file.
   *
   * @throws Refusal if they come from a file that cannot be read
   */
  public List<String> suggestions(String key) {
    return Collections.emptyList();
  }

  /** Returns the {@link #suggestions} with those that a host adds, such as its lookup tables. */
  public final List<String> suggestionsIn(Host where, String key) {
    host = where;
    return suggestions(key);
  }

  /** Returns whether the command works on the active image, which in the shell is an argument. */
  public boolean readsImages() {
    return false;
  }

  /**
   * Returns whether the second table, the plot and the exports of a split run are made from the
   * findings of all pieces together, and not by each piece.
   */
  public boolean concludes() {
    return false;
  }

  /**
   * Returns the extensions of the further formats that the outcome can be saved in, such as svg.
   */
  public List<String> exportFormats() {
    return Collections.emptyList();
  }

  /**
   * Checks the keys, has other packages do the work, and returns the outcome. It writes no file.
   */
  abstract Outcome compute(Job job);

  /** Returns the work of {@link #compute} in pieces. Unless this is overridden, there is one. */
  Piecewise pieces(Job job) {
    return new Piecewise() {
      @Override
      public int count() {
        return 1;
      }

      @Override
      public Outcome piece(int index, Job pieceJob) {
        return compute(pieceJob);
      }

      /** The images that it reads may have changed, so it never counts as done before. */
      @Override
      public String inputs() {
        return UUID.randomUUID().toString();
      }
    };
  }

  /** Remembers the host, checks the files that are to be written, and returns the run's job. */
  final Job start(Host where) {
    host = where;
    if (!filesToSave().isEmpty()) {
      filesToSave().forEach(destinations(where)::claimForText);
    }
    return new Job(threads > 0 ? threads : where.defaultThreads(), where);
  }

  /** Returns a warning for each key that was set although it has no effect. */
  public final List<Warning> idleKeys() {
    List<Warning> idle = new ArrayList<>();
    for (Setting setting : settings()) {
      boolean given = !setting.text().isEmpty() && !setting.text().equals(setting.defaultText());
      if (given && !applies(setting.key())) {
        idle.add(AnalysisWarning.IDLE_KEY.with(setting.key()));
      }
    }
    return idle;
  }

  final Host host() {
    return host;
  }

  /**
   * Returns the host's active image.
   *
   * @throws Refusal if there is none
   */
  final InputImage subject() {
    InputImage subject = host.currentImage();
    if (subject == null) {
      throw new Refusal(Catalog.of(this).label() + " needs an image, and there is none.");
    }
    return subject;
  }
}
