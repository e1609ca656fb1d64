package fractallab.lsystem;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.lsystem.read.GrammarReader;
import fractallab.text.Source;

/**
 * Classic L-systems and branching structures in space, each with an order at which it looks well.
 */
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
  RANDOM_TREE(6, "F", 25.7, "F (1) -> F[+F]F[-F]F", "F (1) -> F[+F]F", "F (1) -> F[-F]F"),

  /**
   * Airways in millimetres. Each fork shares the flow as 2 to 3, with the diameters and the angles
   * of Murray's law, and each branch is three diameters long.
   */
  BRONCHIAL(
      12,
      "!(18)F(100)A(18)",
      90,
      "define a 0.6^(1/3)",
      "define b 0.4^(1/3)",
      "define s acos((1+a^4-b^4)/(2*a^2))",
      "define t acos((1+b^4-a^4)/(2*b^2))",
      "A(d) : d >= 5 -> [+(s)!(a*d)F(3*a*d)/A(a*d)][-(t)!(b*d)F(3*b*d)/A(b*d)]",
      "heading -90"),

  /** Winding vessels that fork evenly or give off a thinner one, by chance and Murray's law. */
  VASCULAR(
      30,
      "V(1)",
      12,
      "define e 0.5^(1/3)",
      "define a 0.8^(1/3)",
      "define b 0.2^(1/3)",
      "V(d) -> W(d)B(d)",
      "B(d) : d >= 0.35 -> [+(37)/(80)V(e*d)][-(37)/(100)V(e*d)] : 0.6",
      "B(d) : d >= 0.35 -> [+(19)/(110)V(a*d)][-(56)/(70)V(b*d)] : 0.4",
      "W(d) -> !(d)F(2*d)&F(2*d)+F(2*d)",
      "W(d) -> !(d)F(2*d)^F(2*d)-F(2*d)"),

  /** A taproot with two orders of laterals, which grow for as long as they have been there. */
  ROOT(
      14,
      "!(1)F(3)T(1)",
      7,
      "T(w) -> [&(70)!(0.45)F(2.5)L(0)]/(137.5)+!(w)F(2.5)T(0.95*w)",
      "L(n) : n % 3 = 2 -> F(1.2)[+(65)!(0.3)F(1.2)^F(1.2)]/(180)L(n+1)",
      "L(n) : n < 10 -> $&F(1.2)L(n+1)",
      "heading -90"),

  /** A stem with a whorl of five boughs for each year, which carry flat sprays. */
  CONIFER(
      9,
      "!(1)F(2)A(1)",
      55,
      "A(w) -> !(w)F(3)[&(80)B(w)]/(72)[&(80)B(w)]/(72)[&(80)B(w)]/(72)[&(80)B(w)]/(72)"
          + "[&(80)B(w)]/(36)A(0.9*w)",
      "B(w) -> !(0.4)F(1.5)C(1)",
      "C(s) -> $&(3)!(0.35)F(1.3)[+(60*s)!(0.3)F(1.3)]C(-s)"),

  /** Hilbert's curve through the points of a cube. */
  HILBERT_3D(3, "X", 90, "X -> ^\\XF^\\XFX-F^//XFX&F+//XFX-F/X-/");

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
