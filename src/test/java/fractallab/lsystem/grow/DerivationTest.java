package fractallab.lsystem.grow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.LabCommand;
import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.draw.Growth;
import fractallab.lsystem.read.Conventions;
import fractallab.lsystem.read.GrammarReader;
import fractallab.run.Outcome;
import fractallab.text.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {
  private static final Job JOB = Job.silent(1);

  private static Grammar typed(String text) {
    Source source = new Source("rules", text.replace('¶', '\n'));
    return Conventions.settle(GrammarReader.read(source, JOB), JOB);
  }

  private static List<String> strings(Outcome outcome) {
    return outcome.details().rows().stream().map(row -> row.text("String")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          axiom B(2)A(4,4)¶A(x,y) : y<=3 → A(x*2,x+y)¶A(x,y) : y>3 → B(x)A(x/y,0)¶B(x) : x<1 → C¶B(x) : x>=1 → B(x-1) ~ 4 ~ CB(1)A(8,7)
          axiom A(4)B(5)C(6); A(x) < B(y) > C(z) : x+y+z > 10 -> E((x+y)/2)F((y+z)/2) ~ 1 ~ A(4)E(4.5)F(5.5)C(6)
          axiom ABC[DE][SG[HI[JK]L]MNO]; BC < S > G[H]M -> T ~ 1 ~ ABC[DE][TG[HI[JK]L]MNO]
          axiom ABC[DE][SG[HI[JK]L]MNO]; S > G[I] -> T; S > GN -> T; E < S -> T ~ 1 ~ ABC[DE][SG[HI[JK]L]MNO]
          axiom A[B]C[A]B; A > B -> X ~ 1 ~ A[B]C[A]B
          axiom baaaa; b -> a; b < a -> b; a -> a ~ 3 ~ aaaba
          axiom B+A; angle 9; B < A -> B ~ 1 ~ B+A
          axiom B+A; angle 9; B < A -> B; #ignore: +- ~ 1 ~ B+B
          axiom B+XA; angle 9; #consider: A B; B<A=B ~ 1 ~ B+XB
          axiom AA; A -> X; A < A -> Y ~ 1 ~ XY
          axiom 001; rules: (0<0>1 -> 1), (1 -> 0) ~ 1 ~ 010
          axiom A(1)A; A(x) -> A(x+1); A -> B ~ 1 ~ A(2)B
          axiom A(1); A(x) : x < 3 & !(x = 5) | 0 -> A(x+1) ~ 9 ~ A(3)
          define k 010; axiom A(-2^2, 2^-1, k--1, 2^3^2, 7%4, 1-2-3, 8/4/2) ~ 0 ~ A(-4,0.5,11,512,3,-4,1)
          axiom A(sin(30), acos(.5), max(1, min(2, 3)), sqrt(abs(-9)), floor(exp(log(2.5))), 1e2) ~ 0 ~ A(0.5,60,2,3,2,100)
          axiom A(1); A(x) = F(x) A (2) ~ 1 ~ F(1)A(2)
          """)
  void rulesApplyAsInTheBook(String rules, int order, String string) {
    List<Row> rows = new Derivation(typed(rules), 1, 0, JOB).strings(order, JOB).rows();
    assertEquals(string, rows.get(order).text("String"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          axiom A(1); A(x) -> F(y) ~ y is neither a parameter
          axiom A(1); A(x) -> F(x+) ~ "x+" is not a formula
          axiom A(1); A(x) -> F(2x) ~ "2x" is not a formula
          axiom A(1); A(x) -> F(rand(x)) ~ is not a formula
          axiom A(1); A(x) -> F(x ~ the parentheses
          axiom A(1); A(x) -> F(0,5) ~ a decimal mark must be a point
          axiom A(1); A(x) -> F(x/0) ~ "F" has the value Infinity
          axiom !(-1)F ~ "!" has the value -1
          axiom A(1,1); A(x,x) -> F ~ a name of its own
          A(x) -> F(x) ~ give an axiom
          axiom F(r)¶#define r 1+ ~ line 2: "1+" is not a formula
          axiom F; A[B] < F -> FF ~ a left context
          axiom A(1); A(x) : x > 1 -> F ~ no rule that draws has applied
          axiom F&F ~ give their angle
          axiom F(1); F(x) -> F(x)F(x)F(x)F(x)F(x)F(x)F(x)F(x)F(x); order 99 ~ the highest order that works is 7.
          """)
  void faultsAreNamed(String rules, String reason) {
    String message = Lab.refusal("lsystem", "rules=" + rules.replace('¶', '\n'));
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          axiom F(1); F(x) -> F(x/3)+(60)F(x/3)-(120)F(x/3)+(60)F(x/3) ~ 1.26186
          axiom F(1); F(x) -> F(x)+(60)F(x)-(120)F(x)+(60)F(x) ~ 1.26186
          axiom F(1); F(x) -> F(x/4)f(x/4)F(x/2) ~ 0.694242
          axiom F(1); F(x) -> F(x/2)F(x/2)F(x/2) ~ 1
          axiom A(1); angle 85; A(s) -> F(s)[+A(s/1.456)][-A(s/1.456)] ~ 1.844974
          axiom A(9); angle 30; A(s) : s >= 1 -> F(s)[+A(s/2)][-A(s/3)] ~ 1
          axiom A(1); A(s) -> F(s)[&(40)B(s/2)]/(180)[&(40)B(s/2)]; B(s) -> [+(9)A(s)]-(9)A(s) ~ 2
          X -> ^\\XF^\\XFX-F^//XFX&F+//XFX-F/X-/; angle 90 ~ 3
          A -> F[&A]////[&A]////[&A]; angle 30 ~ NaN
          axiom A(1); A(s) -> F(s)[+(90*s)A(s/2)][-(30)A(s/2)] ~ NaN
          axiom A(1); A(s) -> F(s)[+(30)A(s*s/2)][-(30)A(s/2)] ~ NaN
          axiom A(1); A(s) -> F(s)[+(30)A(s*0.9)][-(30)A(s*0.9)] ~ NaN
          """)
  void theoryIsGivenWhereTheRulesFixIt(String rules, double dimension) {
    assertEquals(dimension, new Derivation(typed(rules), 1, 0, JOB).dimension(), 2e-5);
  }

  @Test
  void aChanceThatStandsAloneIsAProbability() {
    Grammar grammar = typed("Premise: A¶Rule 1: A=F[+A][-A]:0.5¶Angle: 28");
    double mean =
        IntStream.range(0, 2000)
            .mapToDouble(seed -> Growth.of(grammar, seed, 0, JOB).track(8, JOB).segments())
            .average()
            .orElseThrow();
    // E(n) = 1.5 E(n - 1) + 0.5, and one plant's SD is about 20.
    assertEquals(Math.pow(1.5, 8) - 1, mean, 1.5);
  }

  /** The two ways of growing share their chance, so that the strings are those of the picture. */
  @Property(tries = 15, seed = "1")
  void aRollOfNothingChangesNoPlant(@ForAll long seed, @ForAll @IntRange(max = 9) int noise)
      throws IOException {
    String rules = "rules=X .3 -> FL[+X]f[-X]|X; X .7 -> F[-X]X; F -> F; angle 25; axiom FX";
    String[] keys = {rules, "seed=" + seed, "noise=" + noise, "order=5", "width=16"};
    List<double[]> plain = BookTest.ends(Lab.run("lsystem", keys));
    keys[0] += "/(0)";
    assertArrayEquals(
        plain.stream().flatMapToDouble(Arrays::stream).toArray(),
        BookTest.ends(Lab.run("lsystem", keys)).stream().flatMapToDouble(Arrays::stream).toArray(),
        1e-7);
  }

  @Test
  void theStringsOfEachOrderAreListed() {
    Outcome algae = Lab.run("lsystem", "rules=A -> AB; B -> A", "order=4", "strings", "width=16");
    assertEquals(List.of("A", "AB", "ABA", "ABAAB", "ABAABABA"), strings(algae));
    assertTrue(algae.showsDetails());
    assertEquals(
        "11[1[0]0]1[0]0", strings(Lab.run("graftal", "rules=0=1[0]0;1=11", "strings")).get(2));
    Outcome random = Lab.run("lsystem", "preset=random-tree", "order=4", "strings", "width=16");
    assertEquals(
        Lab.row(random).number("Segments"), strings(random).get(4).replaceAll("[^F]", "").length());
    String library = "file=" + Lab.definition("curves.l");
    Outcome fractint = Lab.run("lsystem", library, "entry=Shrinking", "order=1", "strings");
    assertEquals(List.of("f", "@iq2+f--f+@q2"), strings(fractint));
    Outcome koch = Lab.run("lsystem", "preset=koch", "order=12", "strings", "width=16");
    assertEquals(7, strings(koch).size());
    assertTrue(koch.warnings().get(0).contains("from order 7 on"));
  }

  @Test
  void slowGrowthStopsWhenCancelled() {
    AtomicInteger polls = new AtomicInteger();
    LabCommand command = Lab.command("lsystem", "rules=axiom A(1); A(x) -> F(x)A(x)", "order=1e6");
    assertThrows(Cancelled.class, () -> command.execute(() -> polls.incrementAndGet() > 100));
  }
}
