package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.read.GrammarFile;
import fractallab.lsystem.read.GrammarReader;
import fractallab.lsystem.read.PlainGrammar;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.text.Source;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Graftal: a plant from a string of digits and brackets. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Rewrites a string of digits and brackets into a plant. Each digit draws a step, and each ["
            + " starts a branch, to the left and the right of its stem in turn.")
public final class Graftal extends TurtleGenerator {
  @Parameter(
      label = "Rules",
      description =
          "Rules such as 1 -> 11, one to a line or with semicolons between. 0 (0.3) -> 1[0] gives a"
              + " rule a weight.",
      persist = false)
  @Key(kind = Setting.Kind.LINES)
  private String rules = "0 -> 1[0]1[0]0\n1 -> 11";

  @Parameter(
      label = "Axiom",
      description = "The string at order 0. By default the first rule's symbol.",
      required = false,
      persist = false)
  private @Nullable String axiom;

  @Parameter(
      label = "Angle (degrees)",
      description = "Between a branch and its stem; 45 by default. Below 0, the first goes right.",
      min = "-180",
      max = "180",
      required = false,
      persist = false)
  private @Nullable Double angle;

  /** For SciJava. */
  public Graftal() {}

  @Override
  Plan plan(Job job) {
    GrammarFile text = new GrammarFile(new Source("rules", rules));
    Grammar grammar = text.readGraftal(job);
    grammar = axiom == null ? grammar : GrammarReader.withAxiom(grammar, axiom);
    grammar = angle == null ? grammar : grammar.withAngle(angle);
    grammar = text.isPlain() ? grammar : settled(grammar, job);
    inputs().understood("rules", PlainGrammar.write("", grammar));
    inputs().pin("axiom", "");
    if (Math.abs(grammar.angle()) <= 180) {
      inputs().pin("angle", Digits.exact(grammar.angle()));
    }
    return plan("graftal", grammar, job);
  }
}
