package fractallab.command;

import fractallab.analysis.Condition;
import fractallab.analysis.Reduction;
import fractallab.analysis.Trial;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.keys.Sweep;
import fractallab.lsystem.GrammarPreset;
import fractallab.phantom.Model;
import fractallab.phantom.Phantom;
import fractallab.phantom.Shape;
import fractallab.render.Picture;
import fractallab.report.ValidationReport;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.run.Piecewise;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Validate Measurement: the bias and spread of a method on images of known dimension. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures phantoms of known dimension under every combination of the listed"
            + " conditions, and gives each method's bias and spread.")
public final class ValidateMeasurement extends LabCommand {
  private static final String METHOD = "Method";
  private static final int MAX_ROWS = 100_000;

  @Parameter(
      label = "Shapes",
      description =
          "A list of the shapes of Fractal Phantom, such as dust, random-curve, surface and sponge; or"
              + " of L-System's trees bronchial, vascular, root and conifer.",
      persist = false)
  private String shape = "random-curve";

  @Parameter(
      label = "Dimensions",
      description =
          "A list, for the shapes that take one. If not given, 1.2 1.4 1.6 1.8, and 1 more for a"
              + " surface or volume.",
      required = false,
      persist = false)
  private @Nullable String dimension;

  @Parameter(
      label = "Dusts as volumes",
      description = "Draws dusts in 3D. A dust above dimension 2 always is.",
      persist = false)
  private boolean volume;

  @Parameter(
      label = "Image sizes (pixels)",
      description =
          "A list of sides. If not given, 512; for a surface or a tree 256 and for another volume 128.",
      required = false,
      persist = false)
  private @Nullable String size;

  @Parameter(
      label = "Rotations (degrees)",
      description = "A list. A volume is also tilted by as much.",
      persist = false)
  private String rotation = "0";

  @Parameter(
      label = "Blurs (sigma, pixels)",
      description = "A list of Gaussian blurs.",
      persist = false)
  private String blur = "0";

  @Parameter(
      label = "Slice thicknesses (pixels)",
      description =
          "A list of how many of a volume's slices are averaged into one, after the blur.",
      persist = false)
  private String slicethickness = "1";

  @Parameter(
      label = "Noises (sigma / peak)",
      description =
          "A list of Gaussian noise levels, as shares of the blurred image's peak; for a surface,"
              + " of the typical step between pixels.",
      persist = false)
  private String noise = "0";

  @Parameter(
      label = "Thresholds (share of peak)",
      description = "A list of levels above which a pixel is foreground.",
      persist = false)
  private String threshold = "0.5";

  @Parameter(
      label = "Methods",
      description =
          "A list from corrected (ours), line, classic (ImageJ's; for a surface a plain line), dbc (differential box counting, for a surface) and"
              + " macro. If not given, corrected and classic, and macro if there is one.",
      required = false,
      persist = false)
  @Key(group = METHOD)
  private @Nullable String method;

  @Parameter(
      label = "Your macro",
      description =
          "A macro file that measures the active image, an 8-bit mask or a height map, and ends"
              + " with return toString(d, 6).",
      required = false,
      persist = false)
  @Key(group = METHOD)
  private @Nullable File macro;

  @Parameter(
      label = "Drop specks under 3 pixels",
      description = "Removes salt noise before the corrected and the classic count.",
      persist = false)
  @Key(group = METHOD)
  private boolean despeckle;

  @Parameter(
      label = "Images per row",
      description = "How many seeds are tried. Each places the phantom anew, with new noise.",
      min = "1",
      max = "10000",
      persist = false)
  @Key(group = METHOD)
  private int seeds = 5;

  @Parameter(
      label = "First seed",
      description = "Every row takes the same seeds from here, so methods see the same images.",
      persist = false)
  @Key(group = METHOD)
  private long seed = 1;

  @Parameter(
      label = "Show the plot",
      description = "Opens a plot of bias and spread against the longest list.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(label = "Show the table of images", description = "Lists each image.", persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  /** For SciJava. */
  public ValidateMeasurement() {}

  @Override
  Outcome compute(Job job) {
    macroText();
    return run(conditions(), job);
  }

  @Override
  Piecewise pieces(Job job) {
    List<Condition> conditions = conditions();
    return new Piecewise() {
      @Override
      public int count() {
        return conditions.size();
      }

      @Override
      public Outcome piece(int index, Job pieceJob) {
        return run(conditions.subList(index, index + 1), pieceJob);
      }

      @Override
      public String inputs() {
        return macroText();
      }
    };
  }

  /** Runs each condition on the same seeds. */
  private Outcome run(List<Condition> conditions, Job job) {
    ValidationReport report = new ValidationReport();
    Reduction reduction = new Reduction(despeckle, false, false);
    double total = (double) conditions.size() * seeds;
    long done = 0;
    for (Condition condition : conditions) {
      List<Trial> trials = new ArrayList<>();
      for (int i = 0; i < seeds; i++, done++) {
        Job part = job.part(done / total, (done + 1) / total);
        trials.add(Trial.run(condition, seed + i, reduction, this::runMacro, part));
      }
      report.add(condition, trials);
    }
    Outcome outcome = new Outcome();
    report.summary.rows().forEach(outcome.summary()::add);
    outcome.setDetails(() -> report.images, table);
    outcome.setChart(report.chart(), plot);
    return outcome;
  }

  /** Returns the user's macro, or the empty string; and refuses one that cannot be read. */
  private String macroText() {
    return macro == null ? "" : Source.readVerbatim(macro);
  }

  private double runMacro(Picture picture) {
    File file = Objects.requireNonNull(macro);
    String answer = host().runMacro(file, picture).trim();
    if (!Numbers.isNumber(answer) && !answer.matches("NaN|-?Infinity")) {
      throw Refusal.of(
          "macro %s must end by returning the dimension, as in return toString(d, 6); it gave %s.",
          file.getName(), Refusal.quote(answer));
    }
    return Numbers.parse(answer);
  }

  private List<Condition> conditions() {
    List<Condition.Method> methods = methods();
    List<Condition> conditions = new ArrayList<>();
    for (Model phantom : phantoms()) {
      if (methods.contains(Condition.Method.DBC) && phantom.isSet()) {
        throw new Refusal("method=dbc measures height maps, and needs shape=surface.");
      }
      double[][] lists = lists(phantom);
      double count =
          Arrays.stream(lists).mapToDouble(list -> list.length).reduce(1, (a, b) -> a * b);
      if (conditions.size() + count * methods.size() > MAX_ROWS) {
        throw Refusal.of(
            "The lists give over %d rows; shorten dimension, size or another.", MAX_ROWS);
      }
      for (double[] values : Sweep.combinations(lists)) {
        methods.forEach(one -> conditions.add(new Condition(phantom, values, one)));
      }
    }
    conditions.forEach(condition -> condition.imaging.requireRoom(condition.phantom));
    return conditions;
  }

  private double[][] lists(Model phantom) {
    boolean tree = phantom instanceof TreeModel;
    String usual = tree || !phantom.isSet() ? "256" : phantom.isVolume() ? "128" : "512";
    usual = phantom.isProfile() ? "4096" : usual;
    double[] sides = wholeNumbers("size", size == null ? usual : size, 8, 46340);
    double[] slices = wholeNumbers("slicethickness", slicethickness, 1, 100);
    if (!phantom.isVolume() && Arrays.stream(slices).anyMatch(thickness -> thickness > 1)) {
      throw Refusal.of("slicethickness needs a volume, and the shape %s is flat.", phantom.name());
    }
    return new double[][] {
      sides,
      Sweep.numbers("rotation", rotation, -360, 360),
      Sweep.numbers("blur", blur, 0, 100),
      Sweep.numbers("noise", noise, 0, 100),
      Sweep.numbers("threshold", threshold, 0, 1),
      slices
    };
  }

  private static double[] wholeNumbers(String key, String list, int least, int most) {
    double[] numbers = Sweep.numbers(key, list.replace(',', ' '), least, most);
    if (Arrays.stream(numbers).anyMatch(number -> number != (int) number)) {
      throw Refusal.of("%s must be whole numbers.", key);
    }
    return numbers;
  }

  private List<Model> phantoms() {
    List<Model> phantoms = new ArrayList<>();
    List<String> names =
        new ArrayList<>(Arrays.asList(shape.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)));
    for (GrammarPreset preset : TreeModel.PRESETS) {
      if (names.removeIf(Names.of(preset)::equals)) {
        phantoms.add(TreeModel.of(preset));
      }
    }
    String others = String.join(" ", names);
    if (!phantoms.isEmpty() && others.trim().isEmpty()) {
      return phantoms;
    }
    for (Shape kind : Names.someConstants(Shape.class, "shape", others)) {
      if (kind == Shape.CASCADE) {
        throw new Refusal("shape cannot be cascade here: it has a spectrum, not one dimension.");
      }
      boolean solid = volume && kind.hasSolidForm();
      String usual = solid || kind == Shape.SURFACE ? "2.2 2.4 2.6 2.8" : "1.2 1.4 1.6 1.8";
      double[] chosen = Sweep.numbers("dimension", dimension == null ? usual : dimension, 0, 3);
      if (chosen.length > MAX_ROWS / 1000) {
        throw Refusal.of("dimension may list at most %d numbers.", MAX_ROWS / 1000);
      }
      for (double value : kind.isTunable() ? chosen : new double[] {Double.NaN}) {
        phantoms.add(Phantom.of(kind, value, solid));
      }
    }
    return phantoms;
  }

  private List<Condition.Method> methods() {
    String usual = macro == null ? "corrected classic" : "corrected classic macro";
    List<Condition.Method> all =
        Names.someConstants(Condition.Method.class, "method", method == null ? usual : method);
    if (all.contains(Condition.Method.MACRO) != (macro != null)) {
      throw new Refusal(
          macro == null ? "method=macro needs a file in macro." : "macro needs macro in method.");
    }
    return all;
  }
}
