package fractallab.ifs.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.ifs.Systems;
import fractallab.text.Damage;
import fractallab.text.Source;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Systems as books, web pages and spreadsheets give them. ¶ is a line end and ⇥ a tab. */
class PastedFormsTest {
  /** Two maps that turn their axes by quarter turns, so that every form can say them exactly. */
  private static final double[][] PAIR = {{0, -0.25, 0.5, 0, 1, 2}, {-0.5, 0, 0, 0.75, -3, 0.5}};

  private static final String ONE = "0,-0.25,0.5,0,1,2,0.75";
  private static final String TWO = "-0.5,0,0,0.75,-3,0.5,0.25";
  private static final String ROWS = (ONE + "¶" + TWO).replace(',', ' ');

  private final Job job = Job.silent(1);

  private Ifs read(String text) {
    return Systems.read(new Source("maps", text.replace('¶', '\n').replace('⇥', '\t')), job);
  }

  static List<String> forms() {
    return List.of(
        "r⇥s⇥theta⇥phi⇥e⇥f⇥prob¶0.5⇥0.25⇥90⇥90⇥1⇥2⇥0.75¶-0.5⇥0.75⇥0⇥0⇥-3⇥0.5⇥0.25",
        "w h k θ φ r s p¶1 1 2 90° 90° 0.5 0.25 0.75¶2 -3 0.5 180° 0° 0.5 0.75 0.25",
        "Scale X,Scale Y,Rotation X (deg),Rotation Y (deg),Shift X,Shift Y,Weight¶"
            + "0.5,0.25,90,90,1,2,0.75¶0.5,0.75,180,0,-3,0.5,0.25",
        "x scale y scale theta (rad) phi (rad) dx dy p¶"
            + "0.5 0.25 1.5707963267948966 1.5707963267948966 1 2 0.75¶-0.5 0.75 0 0 -3 0.5 0.25",
        "a11 a12 b1 a21 a22 b2 p¶0 -0.25 1 0.5 0 2 0.75¶-0.5 0 -3 0 0.75 0.5 0.25",
        "# m00 m01 m02 m10 m11 m12 p¶0 -0.25 1 0.5 0 2 0.75¶-0.5 0 -3 0 0.75 0.5 0.25",
        "2¶p a₁₁ a₁₂ a₁₃ a₂₁ a₂₂ a₂₃ a₃₁ a₃₂ a₃₃¶"
            + "0.75 0 -0.25 1 0.5 0 2 0 0 1¶0.25 -0.5 0 -3 0 0.75 0.5 0 0 1",
        "x' = ax + by + c¶y' = dx + ey + f¶a b c d e f p¶"
            + "0 -0.25 1 0.5 0 2 0.75¶-0.5 0 -3 0 0.75 0.5 0.25",
        "x' = ax + by + e, y' = cx + dy + f¶" + ROWS,
        "$a$ & $b$ & $c$ & $d$ & $t_x$ & $t_y$ & $p$ \\\\ \\hline¶"
            + (ONE + " \\\\¶" + TWO + " \\\\").replace(",", " & "),
        "⇥set 1⇥set 2¶a⇥0⇥-0.5¶b⇥-0.25⇥0¶c⇥0.5⇥0¶d⇥0⇥0.75¶e⇥1⇥-3¶f⇥2⇥0.5¶probability⇥0.75⇥0.25",
        ",w1,w2,Total¶a,0,-0.5¶b,-0.25,0¶e,1,-3¶c,0.5,0¶d,0,0.75¶f,2,0.5¶p,0.75,0.25,1",
        "r = [0.5, -0.5]¶s = [0.25, 0.75]¶theta = [90, 0]¶e = [1, -3]¶f = [2, 0.5]¶p = [0.75, 0.25]",
        "w1: a=0 b=-0.25 c=0.5 d=0 e=1 f=2 p=0.75¶w2: a=-0.5 b=0 c=0 d=0.75 e=-3 f=0.5 p=0.25",
        "[{\"a\": 0, \"b\": -0.25, \"c\": 0.5, \"d\": 0, \"e\": 1, \"f\": 2, \"p\": 0.75},¶"
            + " {\"a\": -0.5, \"b\": 0, \"c\": 0, \"d\": 0.75, \"e\": -3, \"f\": 0.5, \"p\": 0.25}]",
        "Part,a,b,c,d,e,f,p¶\"1st leaf, (2) = 50% #1\"," + ONE + "¶7," + TWO + "¶Total,,,,,,,1",
        "a,b,c,d,e,f,p,Portion generated¶" + ONE + ",2 stems¶" + TWO + ",leaf 3 // left",
        "#1," + ONE + "¶#2," + TWO,
        "3 leaves (left)," + ONE + "¶<stem>," + TWO + "¶Total,-0.5,-0.25,0.5,0.75,-2,2.5,1",
        "leaf {1}," + ONE + "¶x = 1," + TWO,
        "2nd-leaf " + ROWS.replace("¶", "¶\"left 1 leaf\" "),
        "a1 b1 c1 a2 b2 c2 p¶0 -0.25 1 0.5 0 2 0.75¶-0.5 0 -3 0 0.75 0.5 0.25",
        "r s angle x y p¶0.5 0.25 90 1 2 0.75¶-0.5 0.75 0 -3 0.5 0.25",
        "f(x,y) = (1/4)(-y,2x) + (1,2) (p = 3/4)¶g(x,y) = (-2x,3y)/4 - (3,0) + (0,1/2), 25%",
        "f(x,y) = 0.25 * (-y, 2x) + (1, 2) .75¶g(x,y) = (-0.5x-3, 0.75y+0.5) .25",
        "Stem " + ROWS.replace("¶", "¶Leaf 2 ") + " makes leaf 2¶Sum 1",
        ONE + "¶" + TWO + "¶,,,,,,1",
        "f_1(x,y) = (-0.25y+1, 0.5x+2), p = 0.75¶f_2(x,y) = (-0.5x-3, 0.75y+0.5), p = 0.25",
        "w1(x, y) = (1 - y/4, (x + 4)/2); w2(x, y) = (-(x + 6)/2, ¾y + ½); p1 = 3/4; p2 = 25%",
        "A pair¶Map 1:¶x' = -0.25*y + 1¶y' = 0.5*x + 2¶with probability 0.75¶"
            + "Map 2:¶x' = -0.5*x - 3¶y' = 0.75*y + 0.5¶with probability 0.25",
        "x_{n+1} = -\\frac{1}{4} y_n + 1, y_{n+1} = \\frac{x_n}{2} + 2, p = 0.75¶"
            + "xₙ₊₁ = −0.5 xₙ − 3 yₙ₊₁ = 0.75 yₙ + 0.5 p = 0.25",
        "1. (x, y) ↦ (1 - y sin(90°)/4, x/√4 + 2) p=3/4¶2. (x, y) -> (x cos(pi)/2 - 3, 3y/4 + 1/2) p=1/4",
        "f(x;y) = (-0,25y+1; 0,5x+2) p=0,75¶g(x,y) = (-0,5x-3,0,75y+0,5) p=0,25",
        "f1(z) = 3iz/8 + i conj(z)/8 + 1 + 2i, p = 0.75¶f2(z) = (z - 5conj(z))/8 - 3 - 1/(2i), p = 0.25");
  }

  private static void assertIsThePair(Ifs system) {
    assertEquals(2, system.size());
    for (int i = 0; i < 2; i++) {
      assertArrayEquals(PAIR[i], system.maps().get(i).coefficients(), 1e-15);
    }
    assertArrayEquals(new double[] {0.75, 0.25}, system.probabilities(), 1e-15);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesThePairWithoutAWord(String text) {
    assertIsThePair(read(text));
    assertEquals(List.of(), job.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          V1 V2 V3 V4 V5 V6 V7¶ROWS ~ line 1: the header "V1 V2 V3 V4 V5 V6 V7" is not understood
          name,a,b,c,d,e,f,p¶# old,1,0,0,1,0,0,1¶x,0,-.25,.5,0,1,2,.75¶y,-.5,0,0,.75,-3,.5,.25 ~ line 2 starts with #
          0 1 2 3 4 5 6¶ROWS ~ line 1 numbers the columns
          a b c d e f q¶ROWS ~ "q" is not understood, and its numbers are taken as p
          ROWS¶Barnsley 1988 ~ line 3: "Barnsley 1988" is no map
          ROWS¶-0.5 -0.25 0.5 0.75 -2 2.5 1 ~ line 3 is taken as a total
          0 -0.25 0.5 0 1 2 0.75¶-0.5 0 0 0.75 -3 0.5 1 ~ read as cumulative
          0 -0.25 0.5 0 1 2 75¶-0.5 0 0 0.75 -3 0.5 100 ~ read as cumulative
          a b c d e f cumulative¶0 -0.25 0.5 0 1 2 3¶-0.5 0 0 0.75 -3 0.5 4 ~ read as cumulative
          # ax+by+c, dx+ey+f¶0 -0.25 1 0.5 0 2 0.75¶-0.5 0 -3 0 0.75 0.5 0.25 ~ own equations
          """)
  void whatIsGuessedOrSkippedIsNamed(String text, String warning) {
    assertIsThePair(read(text.replace("ROWS", ROWS)));
    assertTrue(job.warnings().toString().contains(warning), job.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          r s theta phi left up¶.5 .5 0 0 1 1 ~ line 1: the header "r s theta phi left up"
          r s theta phi e f¶.5 .5 0 0 1 ~ line 2: this row has 5 numbers, and the header names 6
          a,b,c,d,e,f,p¶1,0,0,1,0,0,1¶.5,,0,.5,0,0,1 ~ line 3: "" in the column "b"
          ROWS¶leaf 0.5 0.5 ~ line 3: a map is the 6 or 7 numbers
          stem 0 0.16¶ROWS ~ line 1
          1 2¶3 4¶5 6¶7 8¶9 1¶2 3 ~ If each column is a map
          a 1 2¶b 1 2¶c 1¶d 1 2¶e 1 2¶f 1 2 ~ line 3: one row has 1 numbers and another 2
          p .5 x .2¶a 1 2 3¶b 1 2 3¶c 1 2 3¶d 1 2 3¶e 1 2 3¶f 1 2 3 ~ line 1: a value of "p"
          f(x,y) = (x*y, y) ~ not affine
          f(x,y) = (x², y) ~ "^, y)" is not understood
          f(x,y) = (sin(x), y) ~ not affine
          f(x,y) = (x/0, y) ~ no finite value
          f(x,y) = (x cos(45), y) ~ degree sign
          f(x,y) = (x/2, y/2¶ ~ ends too early
          f(x,y) = (x/2, y/2)¶g(x,y) = (ax, 0.5y) ~ line 2
          f(x,y) = (x/2, y/2)¶.5 0 0 .5 1 0 ~ line 2
          f(x,y) = (x/2, y/2), p = 1¶g(x,y) = (x/2+1, y/2) ~ 2 maps and 1 probabilities
          x' = x/2¶x' = x/2 + 1¶y' = y/2 ~ line 1: a map needs a formula for each
          """)
  void whatCannotBeReadIsRefused(String text, String reason) {
    String sentence =
        assertThrows(Refusal.class, () -> read(text.replace("ROWS", ROWS))).getMessage();
    assertTrue(sentence.contains(reason), sentence);
  }

  @Test
  void sixColumnsAreSixMapsAndSixLetteredRowsToo() {
    Ifs columns =
        read(
            "a .1 .2 .3 .4 .5 .6¶b 0 0 0 0 0 0¶c 0 0 0 0 0 0¶d .5 .5 .5 .5 .5 .5¶e 1 2 3 4 5 6¶f 0 0 0 0 0 7¶p .1 .1 .1 .1 .1 .5");
    assertArrayEquals(new double[] {0.6, 0, 0, 0.5, 6, 7}, columns.maps().get(5).coefficients());
    Ifs rows = read("a b c d e f ".replace(" ", " .5 0 0 .5 1 2 1/6¶"));
    assertArrayEquals(new double[] {0.5, 0, 0, 0.5, 1, 2}, rows.maps().get(5).coefficients());
  }

  @Test
  void spaceHasItsHeadersAndFormulas() {
    for (String text :
        List.of(
            "f(x,y,z) = (x/2 + 1, z/4 + 2, y/8 + 3)",
            "a11 a12 a13 b1 a21 a22 a23 b2 a31 a32 a33 b3¶.5 0 0 1 0 0 .25 2 0 .125 0 3")) {
      assertArrayEquals(new double[] {5, 4, 4}, read(text).map(0).apply(new double[] {8, 8, 8}));
    }
  }

  @Test
  void damagedTextGivesASystemOrARefusal() {
    List<String> seeds =
        forms().stream().map(s -> s.replace('¶', '\n').replace('⇥', '\t')).toList();
    int read =
        Damage.countReadable(
            seeds,
            "( ) { } = : , ; \n \t \" # - / 0 1e308 x y z i p a theta Total sqrt ° % \\frac",
            text -> {
              Ifs system = Systems.of(text);
              assertEquals(1, Arrays.stream(system.probabilities()).sum(), 1e-12);
              assertTrue(
                  Arrays.stream(system.map(0).apply(new double[3])).allMatch(Double::isFinite));
            });
    assertTrue(read > 200, read + " were read");
  }
}
