package fractallab.escape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.read.LocationFile;
import fractallab.text.Damage;
import fractallab.text.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The locations of Kalles Fraktaler, Fraktaler 3, XaoS and Ultra Fractal. */
class OtherProgramsTest {
  private static final String KFR = "Re: -0.743643887037\nIm: 0.1318\nZoom: 40\nIterations: 500\n";
  private static final String TOML =
      """
      program = "fraktaler-3"
      location.real = "-0.743643887037"
      location.imag = "0.1318"
      location.zoom = "4e1"
      bailout.iterations = 500
      """;
  private static final String XPF =
      "(initstate)\n(formula 'mandel)\n(maxiter 500)\n(view -0.743643887037 0.1318 0.1 0.1)\n";
  private static final String UPR =
      """
      Valley {
      fractal:
        title="a {b}; c" credits="Someone;1/2/2003" width=640 height=480 layers=1
      layer:
        caption="Background" opacity=100
      mapping:
        center=-0.7436438\\
          87037/0.1318 magn=30
      formula:
        maxiter=500 percheck=off filename="Standard.ufm" entry="Mandelbrot" p_start=0/0
        p_power=2/0 p_bailout=128
      gradient:
        smooth=yes index=0 color=8716288
      }
      """;

  private final Job job = Job.silent(1);

  private Location read(String text) {
    return new LocationFile(new Source("f", text)).read(0, map -> null, job);
  }

  static List<String> valleys() {
    return List.of(
        KFR + "GLSL: vec3 colour() { float x = 1.0; return vec3(x); }\n",
        KFR.replace("4364", "4364\n").replace("0.13", "\n0.1 3\\\n\n"),
        "Re: your picture\nHere it is.\n" + KFR + "Colors: 0,0,\n255,7\n",
        KFR + "Power: 3\nUseHybridFormula: 1\nHybridFormula: 0/1|0,0,0,0,2,1,0;0,0,0,0,0,0,0;0\n",
        KFR + "UseHybridFormula: 0\nHybridFormula: 0/1|1,1,0,0,2,1,0;0,0,0,0,0,0,0;0\n",
        TOML,
        TOML + "[[formula]]\npower = 2\n[[formula]]\nopcodes = \"sqr add\"\n",
        "[location] # here\nreal = \"\"\"\n-0.7436\\\n  43887037\\\n\"\"\"\nimag = '0.1318'\n"
            + "zoom = 40\n[bailout]\niterations = 5_00\n",
        "location = {real = \"-0.743643887037\", imag = 0.1318, zoom = 40}\n"
            + "bailout.iterations = 500\nformula = [\n{},\n{abs_x = false},\n]\n",
        XPF,
        ";Position (of mine)\n(view 0 0 1 1)\n" + XPF + "(usrform \"z^(2)\")(julia #f)(plane 0)",
        UPR,
        UPR.replace(
            "layer:",
            "layer:\nmapping:\ncenter=0/0\nformula:\nfilename=\"a.ufm\" entry=\"b\"\nlayer:"));
  }

  @ParameterizedTest
  @MethodSource("valleys")
  void eachGivesTheValleyATenthHighAndSoDoesItsRecipe(String text) {
    Source kept = new Source("recipe", PlainLocation.write(read(text)));
    for (Location place : List.of(read(text), PlainLocation.read(kept))) {
      assertEquals("-0.743643887037", Digits.exact(place.centre().re));
      assertEquals("0.1318", Digits.exact(place.centre().im));
      assertEquals(0.2, place.view(200, 100).span().doubleValue(), 1e-15);
      assertEquals(500, place.iterations());
      assertTrue(place.formula().isMandelbrot() && place.orientation().isUpright());
    }
  }

  @Test
  void aNumberWithoutQuotesKeepsItsDigits() {
    String deep = "1.00000000000000000000000000000456";
    assertEquals(deep, Digits.exact(read(TOML.replace("\"0.1318\"", deep)).centre().im));
  }

  @Test
  void aNarrowImageHoldsWhatEachProgramWouldShow() {
    assertEquals(0.05, read(TOML).view(100, 200).span().doubleValue(), 1e-15);
    assertEquals(0.1, read(XPF).view(100, 200).span().doubleValue(), 1e-15);
    assertEquals(4.0 / 30, read(UPR).view(100, 200).span().doubleValue(), 1e-15);
    assertEquals(8.0 / 30, read(UPR.replace("480", "1280")).bounds().height(), 1e-15);
  }

  /** Where a step to the right and a step up in the image lead in the plane. */
  private double[] axes(String text) {
    Orientation axes = read(text).orientation();
    return new double[] {axes.re(1, 0), axes.im(1, 0), axes.re(0, 1), axes.im(0, 1)};
  }

  @Test
  void anglesTurnAsInEachProgram() {
    String turned = TOML + "transform.rotate = 90.0\n";
    assertArrayEquals(new double[] {0, 1, -1, 0}, axes(turned), 1e-15);
    assertArrayEquals(
        new double[] {0, -1, -1, 0}, axes(turned + "transform.reflect = true"), 1e-15);
    assertArrayEquals(new double[] {0, -1, 1, 0}, axes(XPF + "(angle 90)"), 1e-15);
    assertArrayEquals(
        new double[] {0, -1, 1, 0}, axes(UPR.replace("magn", "angle=270 magn")), 1e-15);
  }

  @Test
  void seedsStartsAndBailoutsAreHonoured() {
    for (String julia :
        List.of(
            XPF + "(juliaseed -0.8 0.156)(julia #t)",
            UPR.replace("\"Mandelbrot\" p_start=0/0", "\"Julia\" p_seed=-0.8/0.156"))) {
      assertEquals("0.156", Digits.exact(read(julia).formula().constant().im));
    }
    for (String shifted :
        List.of(
            KFR + "SeedR: 0.5\nSeedI: 0.25\n",
            XPF + "(perturbation 0.1875 0.25)",
            UPR.replace("start=0/0", "start=0.5/0.25"))) {
      assertEquals(0.1875, read(shifted).formula().shift().re.doubleValue());
      assertEquals(0.25, read(shifted).formula().shift().im.doubleValue());
    }
    assertEquals(Math.sqrt(128), read(UPR).bailout());
    assertEquals(10, read(XPF + "(bailout 100)").bailout());
    assertEquals(100, read(TOML + "bailout.escape_radius = 100.0").bailout());
  }

  @Test
  void whatIsNotHonouredIsListed() {
    read(TOML + "transform.stretch_amount = 50.0\nimage.width = 99\nlocation.depth = 1");
    read(XPF + "(outcoloring 3)");
    read(UPR.replace("magn", "skew=5 magn"));
    String warnings = job.warnings().toString();
    for (String key :
        List.of("stretch_amount", "location.depth", "outcoloring", "skew, gradient")) {
      assertTrue(warnings.contains(key), warnings);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          KFR ~ 500 ~ 500¶UseHybridFormula: 1¶HybridFormula: 0/1|1,1,0,0,2,1,0 ~ line 6: HybridFormula
          KFR ~ 500 ~ 5¶00 ~ line 5: "00" does not continue Iterations
          KFR ~ Iterations: ~ Iterations ~ line 4: "Iterations 500" needs a colon
          KFR ~ 887037 ~ ¶> 887037 ~ line 2: "> 887037" does not continue Re
          TOML ~ 500 ~ 500¶[[formula]]¶abs_x = true ~ line 7: formula.abs_x "true" is not z² + c
          TOML ~ 500 ~ 500¶formula = [{}, {power = 3}] ~ formula.power "3"
          TOML ~ 500 ~ 500¶location.zoom = "7" ~ line 6: this is not TOML (location.zoom previously defined
          TOML ~ 4e1" ~ 4e ~ line 4: this is not TOML
          TOML ~ 500 ~ 5¶00 ~ line 6: this is not TOML
          XPF ~ mandel ~ newton ~ line 2: formula "'newton"
          XPF ~ 500) ~ 500)(plane 1) ~ line 3: plane "1"
          XPF ~ 0.1) ~ 0.1 ~ line 4: the command has no closing bracket
          XPF ~ 887037 ~ ¶887037 ~ line 4: view needs
          UPR ~ Mandelbrot ~ Newton ~ "Standard.ufm:Newton"
          UPR ~ power=2 ~ power=3 ~ line 11: p_power "3/0"
          UPR ~ formula: ~ transform:¶entry="Inverse"¶formula: ~ line 9: a transform
          UPR ~ 0.1318 ~ 0.13¶18 ~ line 9: "18" is not key=value
          UPR ~ fractal: ~ ::abcdEFGH1234 ~ line 2: the entry is compressed
          """)
  void otherFractalsAndDamageAreRefusedByName(String form, String old, String put, String reason) {
    String sound =
        List.of(KFR, TOML, XPF, UPR).get(List.of("KFR", "TOML", "XPF", "UPR").indexOf(form));
    String text = sound.replace(old, put.replace('¶', '\n'));
    String sentence = assertThrows(Refusal.class, () -> read(text)).getMessage();
    assertTrue(sentence.contains(reason), sentence);
  }

  /** Release 1.1.0 drew the valley from each of these. */
  static List<String> looseToml() {
    return List.of(
        TOML.replace("3887", "3\n  887"),
        TOML.replace("\"0.1318\"", ".1318"),
        TOML.replace("\"0.1318\"", "0,1318"),
        TOML.replace("\"0.1318\"", "'''\n0.13\n18'''"),
        TOML
            + "location.zoom = \"4e1\"\n# location.zoom = 3\nrender.filename = \"C:\\location.zoom=9\"",
        TOML + "render.filename = my file\n[render]\nzoom = 3\n[[formula]]\npower = 2",
        TOML.replace("location.", "\"Location\" . "),
        "It's [1]\nlocation = {real = \"-0.7436\\\n 43887037\",\nimag = .1318, zoom = [40]}\n"
            + "formula = [\n{} {abs_x = false}\n]\n[bailout]\niterations = 5_00");
  }

  @ParameterizedTest
  @MethodSource("looseToml")
  void aRecipeOfFormat1MayHoldWhatIsNoToml(String text) {
    String recipe =
        "fractallab.format=1\nfractallab.command=mandelbrot\nfractallab.key.width=8\n"
            + "fractallab.key.file=a.toml\nfractallab.text.file=";
    String escaped = text.replace("\\", "\\\\").replace("\n", "\\n");
    assertEquals(
        Lab.run("regenerate", "recipe=" + recipe + TOML.replace("\n", "\\n")).info(),
        Lab.run("regenerate", "recipe=" + recipe + escaped).info());
  }

  @Test
  void damagedTextGivesAPlaceOrARefusal() {
    int read =
        Damage.countReadable(
            valleys(),
            "( ) { } [ ] = : :: , ; \n \\ \" \"\"\" ' # - / 0 e999999 1e-99999 . mapping:",
            text -> assertTrue(read(text).view(4, 3).span().signum() > 0));
    assertTrue(read > 200, read + " were read");
  }
}
