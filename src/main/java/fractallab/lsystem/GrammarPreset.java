package fractallab.lsystem;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.lsystem.read.GrammarReader;
import fractallab.text.Source;

/** Classic L-systems, each with an order at which it looks well. */
public enum GrammarPreset {
  KOCH(6, "F", 60, "F -> F-F++F-F"),
  SNOWFLAKE(6, "F++F++F", 60, "F -> F-F++F-F"),
  DRAGON(14, "FX", 90, "X -> X+YF+", "Y -> -FX-Y"),
  HILBERT(6, "X", 90, "X -> -YF+XFX+FY-", "Y -> +XF-YFY-FX+"),
  ARROWHEAD(9, "YF", 60, "X -> YF+XF+Y", "Y -> XF-YF-X"),
  ISLANDS(2, "F+F+F+F", 90, "F -> F+f-FF+F+FF+Ff+FF-f+FF-F-FF-Ff-FFF", "f -> ffffff"),
  TREE1(5, "F", 25.7, "F -> F[+F]F[-F]F"),
  TREE2(7, "X", 20, "X -> F[+X]F[-X]+X", "F -> FF"),
  TREE3(4, "F", 22.5, "F -> FF-[-F+F+F]+[+F-F-F]"),
  RANDOM_TREE(6, "F", 25.7, "F (1) -> F[+F]F[-F]F", "F (1) -> F[+F]F", "F (1) -> F[-F]F");

  private final String text;

  GrammarPreset(int order, String axiom, double angle, String... rules) {
    text =
        String.join("\n", rules)
            + "\naxiom "
            + axiom
            + "\nangle "
            + Digits.exact(angle)
            + "\norder "
            + order;
  }

  /** The grammar. */
  public Grammar grammar() {
    return GrammarReader.read(new Source("preset", text), Job.silent(1));
  }

  /** Returns the rules and settings as a user would type them. */
  public String text() {
    return text;
  }
}
