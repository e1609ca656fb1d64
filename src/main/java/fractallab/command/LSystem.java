package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.GrammarPreset;
import fractallab.lsystem.draw.Plant;
import fractallab.lsystem.draw.Staging;
import fractallab.lsystem.read.Conventions;
import fractallab.lsystem.read.GrammarFile;
import fractallab.lsystem.read.GrammarReader;
import fractallab.lsystem.read.PlainGrammar;
import fractallab.lsystem.tree.TreeFiles;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.text.Source;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** L-System: a string that is rewritten by rules and then read by a turtle. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Rewrites an axiom by rules and lets a turtle draw it: F draws a step, f moves, + and -"
            + " turn, [ and ] start and end a branch, and & ^ \\ / steer in space. One step is one unit.")
public final class LSystem extends TurtleGenerator {
  private static final String TURTLE = "Turtle";
  private static final String SPACE = SpatialIfsGenerator.SPACE;
  private static final String DEFAULT_PRESET = "tree3";

  enum Side {
    RIGHT,
    LEFT
  }

  @Parameter(
      label = "Preset",
      description = "A classic system, or a branching structure in space.",
      required = false,
      persist = false)
  @Key(source = true, choices = GrammarPreset.class)
  private @Nullable String preset = DEFAULT_PRESET;

  @Parameter(
      label = "or file",
      description = "A Fractint .l library, or a text file that holds what rules may hold.",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(label = "Entry", description = Entries.HELP, required = false, persist = false)
  private @Nullable String entry;

  @Parameter(
      label = "or rules",
      description =
          "Rules such as F -> F[+F]F, one to a line or with semicolons between. They may"
              + " have weights, parameters and contexts, or be a Fractint entry.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.LINES)
  private @Nullable String rules;

  @Parameter(
      label = "Axiom",
      description =
          "The string at order 0. By default the definition's, or the first rule's symbol.",
      required = false,
      persist = false)
  private @Nullable String axiom;

  @Parameter(
      label = "Angle (degrees)",
      description = "How far + and - turn. By default the definition's.",
      min = "-360",
      max = "360",
      required = false,
      persist = false)
  private @Nullable Double angle;

  @Parameter(
      label = "+ turns",
      description =
          "Which way + turns. By default right, and left in Fractint's files. The Algorithmic"
              + " Beauty of Plants needs left.",
      required = false,
      persist = false)
  @Key(group = TURTLE, choices = Side.class)
  private @Nullable String plus;

  @Parameter(
      label = "First heading (degrees)",
      description =
          "Where the turtle faces at first, anticlockwise from the x axis. By default 0, and 90 for"
              + " rules with brackets that are not Fractint's.",
      min = "-360",
      max = "360",
      required = false,
      persist = false)
  @Key(group = TURTLE)
  private @Nullable Double heading;

  @Parameter(
      label = "Symbols that draw",
      description =
          "The letters that draw a step, such as FG. By default F, unless that draws no"
              + " figure.",
      required = false,
      persist = false)
  @Key(group = TURTLE)
  private @Nullable String draws;

  @Parameter(
      label = "Azimuth (degrees)",
      description =
          "A figure in space is seen with y up, from this far round the y axis from z"
              + " towards x.",
      min = "-360",
      max = "360",
      persist = false)
  @Key(group = SPACE)
  private double azimuth = SpatialIfsGenerator.AZIMUTH;

  @Parameter(
      label = "Elevation (degrees)",
      description = "How far the viewer then rises towards the y axis.",
      min = "-90",
      max = "90",
      persist = false)
  @Key(group = SPACE)
  private double elevation = SpatialIfsGenerator.ELEVATION;

  @Parameter(
      label = "Volume instead of a projection",
      description = "Draws tubes into a stack of cubic voxels, by default 256 wide.",
      persist = false)
  @Key(group = SPACE)
  private boolean volume;

  @Parameter(
      label = "Thickest tube (steps)",
      description =
          "The diameter of the thickest tube; the others keep their proportions. By default what"
              + " !(w) says, or else a quarter of a segment.",
      min = "1e-100",
      max = "1e100",
      required = false,
      persist = false)
  @Key(group = SPACE)
  private @Nullable Double diameter;

  @Parameter(
      label = "Save as OBJ",
      description = "A file for the tubes of the last order, as a mesh.",
      required = false,
      persist = false)
  @Key(group = SPACE, kind = Setting.Kind.NEW_FILE)
  private @Nullable File obj;

  @Parameter(
      label = "Save as SWC",
      description = "A file for the points, radii and parents of the last order, as for a neuron.",
      required = false,
      persist = false)
  @Key(group = SPACE, kind = Setting.Kind.NEW_FILE)
  private @Nullable File swc;

  /** For SciJava. */
  public LSystem() {}

  @Override
  public List<String> exportFormats() {
    return Arrays.asList("svg", "obj", "swc");
  }

  @Override
  public boolean applies(String key) {
    if (key.equals("entry")) {
      return file != null || (rules != null && rules.contains("{"));
    }
    return key.matches("azimuth|elevation") ? !volume : super.applies(key);
  }

  @Override
  Staging staging() {
    return new Staging(azimuth, elevation, volume, diameter);
  }

  @Override
  boolean needsTree() {
    return obj != null || swc != null || super.needsTree();
  }

  @Override
  Plan withExports(Plan plan, IntFunction<Plant> ofFrame, Job job) {
    return plan.exportEach(
            "obj",
            obj,
            frame -> out -> TreeFiles.writeObj(ofFrame.apply(frame).tubes(job), out, job))
        .exportEach(
            "swc",
            swc,
            frame -> out -> TreeFiles.writeSwc(ofFrame.apply(frame).tubes(job), out, job));
  }

  @Override
  public List<String> suggestions(String key) {
    if (key.equals("entry") && applies(key)) {
      return Entries.suggestions(new GrammarFile(file != null ? Source.read(file) : typed()));
    }
    return super.suggestions(key);
  }

  @Override
  Plan plan(Job job) {
    if (axiom != null && DEFAULT_PRESET.equals(preset)) {
      job.warn("No rules were given, so axiom is grown by those of the preset %s.", DEFAULT_PRESET);
    }
    Definitions<Grammar> grammars = open();
    if (grammars.isLibrary()) {
      requireOneEntry(volume ? "volume" : obj != null ? "obj" : swc != null ? "swc" : "");
      store(
          String.join(
              "\n", grammars.written(PlainGrammar::write, PlainGrammar::writeRefused, job)));
      return planLibrary(grammars);
    }
    Grammar grammar = grammars.read(0, job);
    if (preset == null || axiom != null) {
      store(PlainGrammar.write(grammars.name(), grammar));
    }
    if (!Double.isNaN(grammar.angle())) {
      inputs().pin("angle", Digits.exact(grammar.angle()));
    }
    return plan(grammars.name(), grammar, job);
  }

  private Definitions<Grammar> open() {
    if (preset != null) {
      return Definitions.of(preset, Names.constant(GrammarPreset.class, preset).grammar())
          .map((grammar, job) -> understood(grammar, false, job));
    }
    GrammarFile text = new GrammarFile(file != null ? inputs().read("file", file) : typed());
    return Definitions.pick("", entry, text, text::read, inputs())
        .map((grammar, job) -> understood(grammar, text.isPlain(), job));
  }

  /** Puts the plain form into the recipe, in place of all the text that the user gave. */
  private void store(String plain) {
    inputs().understood(file != null ? "file" : "rules", plain);
    inputs().pin("entry", Entries.isAll(entry) ? "*" : "");
    for (String key : new String[] {"preset", "axiom", "draws"}) {
      inputs().pin(key, "");
    }
  }

  private Source typed() {
    return new Source("rules", Objects.requireNonNull(rules));
  }

  /** The grammar as the other keys change it, with the letters that draw worked out. */
  private Grammar understood(Grammar written, boolean stored, Job job) {
    Grammar grammar = axiom == null ? written : GrammarReader.withAxiom(written, axiom);
    // A recipe has its angle in both places, and a new angle would change Fractint's | as well.
    if (angle != null && !(stored && angle == grammar.angle())) {
      grammar = grammar.withAngle(angle);
    }
    grammar = plus == null ? grammar : grammar.withPlusTurningLeft(plus.equals("left"));
    grammar = heading == null ? grammar : grammar.withHeading(heading);
    grammar = draws == null ? grammar : grammar.withDrawing(draws);
    if (stored) {
      return grammar;
    }
    return preset != null && axiom == null
        ? Conventions.settle(grammar, job)
        : settled(grammar, job);
  }
}
