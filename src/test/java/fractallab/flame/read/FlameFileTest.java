package fractallab.flame.read;

import static fractallab.flame.Flames.WHITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.flame.Flame;
import fractallab.flame.FlamePreset;
import fractallab.flame.Flames;
import fractallab.flame.Gradient;
import fractallab.flame.draw.Exposure;
import fractallab.geometry.Viewport;
import fractallab.text.Source;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;

class FlameFileTest {
  private static final String XFORM = "<xform weight='1' linear='1'/>";

  private static String flame(String head, String xform, String more) {
    return "<flame %s>\n<xform weight='1' %s/>\n%s%s</flame>".formatted(head, xform, WHITE, more);
  }

  private static String meaning(String xml) {
    return FlameFile.write("", Flames.read(xml));
  }

  private static String warnings(String xml) {
    Job job = Job.silent(1);
    Flames.read(xml, job);
    return String.join(" ", job.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          linear3D='0.5' flatten='1'                  | linear='0.5'
          LINEAR = "0,5" coefs='1,0,0,1,2,3'          | linear=0.5 coefs=' 1 0 0 1 2 3 '
          symmetry='0.5' color='0.3 0'                | color_speed='0.25' color='0.3'
          symmetry='1' color_speed='0.2'              | color_speed='0.2'
          color_speed='0.2' symmetry='1'              | color_speed='0'
          plotmode='off'                              | opacity='0'
          Mobius='1' Re_A='2' Mobius_Im_D='3'         | mobius='1' mobius_re_a='2' mobius_im_d='3'
          oscilloscope='1' oscope_damping='2'         | oscilloscope='1' oscilloscope_damping='2'
          auger='1' auger_half_scale='0.5'            | auger='1'
          log='1' log_base='2.718281828459045'        | log='1'
          linear='0.5' linear#1#='0.25'               | linear='0.75'
          pre_spin_z='1'                              | pre_rotate_z='1'
          vibration2='1' vibration2_dmfreq2='3'       | vibration2='1' vibration2_d2mfreq='3'
          bent='1' aCurve_point_count='2' aCurve_x0='9' | bent='1'
          var1='2'                                    | spherical='1'
          var='0.5 0 0.25'                            | linear='0.5' spherical='0.25'
          bubble='1' julian_power='3' zcone='0' name='a > b' | bubble='1'
          """)
  void otherProgramsSpellingsMeanTheSame(String odd, String plain) {
    assertEquals(meaning(flame("", plain + " ", "")), meaning(flame("", odd, "")));
    assertEquals("", warnings(flame("", odd, "")));
  }

  @Test
  void theCameraHasSeveralSpellings() {
    String plain = meaning(flame("scale='100' rotate='-90' supersample='2'", "", ""));
    assertEquals(
        plain,
        meaning(
            flame("scale='50' cam_zoom='2' angle='1.5707963267948966' oversample='2.0'", "", "")));
    assertEquals(
        plain, meaning(flame("scale='100' angle='3' rotate='-90' supersample='2'", "", "")));
  }

  @Test
  void aRepeatedVariationIsSummed() {
    assertEquals(
        3, Flames.images("linear='1' linear#1#='2' linear#1#_fx_priority='0'", 1, 0, 1)[0][0]);
  }

  @Test
  void jwildfiresFinalXformKeepsTheColour() {
    String last = "<finalxform symmetry='0' linear='1' weight='0'/>";
    assertEquals(0, speedOfFinal(flame("version='JWildfire V7'", "", last)));
    assertEquals(0.5, speedOfFinal(flame("", "", last)));
  }

  private static double speedOfFinal(String xml) {
    return Flames.read(xml).finalXforms.get(0).colouring.speed;
  }

  @Test
  void whateverIsLeftOutIsNamed() {
    assertEquals(
        "These unknown variations are left out: xtrb, blur_heart, post_nBlur."
            + " These unsupported features are left out: synth_mode=1003, motion curves,"
            + " weighting fields, log_twist, mod_gamma, <shader>, cam_zdimish, cam_dof_shape RECT,"
            + " a gradient as background, colour curves.",
        warnings(
            flame(
                "cam_zdimish='0.3' cam_dof='1' cam_dof_shape='RECT' background_ur='1 0 0' nick='x'"
                    + " curves='%s'".formatted("0 0 1 0.3 0.6 1 0.7 0.8 1 1 1 1 ".repeat(4)),
                "xtrb='1' xtrb_power='2' blur='1' blur_heart='1' blur_heart_p='2' log='1'"
                    + " log_twist='3' mod_gamma='1' post='1 0 0 1 0 0' post_nBlur='1' synth='1'"
                    + " synth_mode='1003' xyCurve_point_count='2' xyCurve_enabled='true'"
                    + " wfield_type='CUBIC_NOISE' wfield_noise_seed='1'",
                "<shader/><edit><xform truchet='1'/></edit>")));
    assertTrue(
        warnings(flame("version='EMBER'", "crackle='1' crackle_distort='1'", ""))
            .contains("our own noise"));
    assertTrue(
        warnings("<flame>" + XFORM + "<palette count='256'>FF0000 00FF00\n...\n</palette></flame>")
            .contains("breaks off after 2 colours"));
    assertTrue(warnings(flame("", "chaos='0'", "")).contains("lets no xform follow"));
    assertTrue(warnings(flame("filter='99'", "", "")).contains("filter of 99"));
    assertTrue(warnings("<flame>" + XFORM + "</flame>").contains("no palette"));
    assertTrue(warnings(flame("palette='15'", "", "")).contains("Palette 15 is not"));
  }

  @Test
  void everyPaletteEncodingIsRead() {
    String first = "102030".repeat(128);
    for (String palette :
        List.of(
            "<palette count='256' format='RGB'>\n"
                + first
                + "\n"
                + "A0B0C0 ".repeat(128)
                + "</palette>",
            "<palette count='512'>" + first + first + "a0b0c0".repeat(256) + "</palette>",
            "<palette format='RGBA'>"
                + "102030FF".repeat(128)
                + "A0B0C0FF".repeat(128)
                + "</palette>",
            "<colors count='256' data='" + "00102030".repeat(128) + "00A0B0C0".repeat(128) + "'/>",
            "<color index='64' rgb='16 32 48'/><color index='192' rgba='160 176 192 255'/>")) {
      Gradient colours = Flames.read("<flame>" + XFORM + palette + "</flame>").gradient;
      assertArrayEquals(new double[] {16, 32, 48}, colours.at(0.25), palette);
      assertArrayEquals(new double[] {160, 176, 192}, colours.at(0.75), palette);
    }
    String gaps = "<color index='64' rgb='0 0 0'/><color index='192' rgb='1.5 3 6'/>";
    Gradient wrapped = Flames.read("<flame>" + XFORM + gaps + "</flame>").gradient;
    assertArrayEquals(new double[] {0.75, 1.5, 3}, wrapped.at(0));
  }

  @Test
  void numberedPalettesTurnInHueAndBlend() {
    String xml =
        "<flame palette='1' hue='0.5'>%s%s</flame><flame>%s<palette index0='1' index1='2' blend='0.5'/></flame>"
            .formatted(XFORM, WHITE, XFORM);
    FlameFile file = new FlameFile(new Source("a", xml));
    double[][] expected = {{0, 255, 255}, {255, 0, 255}};
    for (int i = 0; i < 2; i++) {
      Flame flame =
          file.read(i, n -> (n == 1 ? "00FF0000" : "000000FF").repeat(256), Job.silent(1));
      assertArrayEquals(expected[i], flame.gradient.at(0.5), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``          | coefs='1 0 0 1 0' | line 2: coefs has 5 numbers but needs 6.
          ``          | linear='NaN'      | line 2: linear must be a number
          ``          | weight='-1'       | line 2: weight cannot be negative.
          ``          | weight='0'        | line 1: every xform of the flame has weight 0.
          ``          | linear='1 color='0' | line 2: this tag lacks a closing quote
          scale='0'   | ``                | line 1: scale must be above 0.
          size='1 1e9' | ``               | line 1: size must be from 1 to 1e6
          """)
  void aFaultIsRefusedWithItsLine(String head, String xform, String sentence) {
    String message =
        assertThrows(Refusal.class, () -> Flames.read(flame(head, xform, ""))).getMessage();
    assertTrue(message.startsWith("test.flame, " + sentence), message);
  }

  @Test
  void filesNeedNotBeWellFormedAndNoEntityIsResolved(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    String text =
        "<!DOCTYPE flames [<!ENTITY x SYSTEM '%s'>]>\n<!-- <flame name='no'> -->"
                .formatted(secret.toUri())
            + flame("name='&x; &amp; &#233;'", "", "")
            + flame("", "", "")
            + "</Flames>";
    assertEquals(List.of("&x; & é", "flame 2"), new FlameFile(new Source("a", text)).names());
  }

  @ParameterizedTest
  @EnumSource
  void aPresetIsWrittenAsItIsRead(FlamePreset preset) {
    String written = FlameFile.write("", preset.flame());
    assertEquals(written, meaning(written));
    assertEquals("", warnings(written));
  }

  /** What is saved is XML, and draws as the original does but for its palette's rounding. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version='EMBER' cam_pitch='1' cam_dof='1' red_curve='0 0 .5 .8 1 1' | pre_blur='1' pre_gaussian_blur='1' bubble='1' flatten='1' post_curl='2' post_curl_c1='1' opacity='.5'
          version='JWildfire' cam_roll='1' rotate='20' center='.3 0' contrast='2' preserve_z='1' | blur='1' blur#1#='.5' swirl='1' swirl_fx_priority='-1' zcone='1' post_crop='1' post_crop_fx_priority='0' log='.1'
          version='JWildfire' white_level='300' | square='1' zxCoefs='.8 .6 -.6 .8 0 0' linear3D='.5' farblur='1' farblur_fx_priority='0'
          version='Apophysis' new_linear='1' cam_yaw='1' | blur='1' pre_bwraps='1' dc_linear='.4' var_color='.5' log='.1' log_base='3'
          """)
  void otherProgramsAdditionsAreSaved(String head, String xform) throws Exception {
    Flame flame =
        Flames.read(flame(head, xform, "<finalxform linear='1'/><finalxform hemisphere='1'/>"));
    String written = FlameFile.write("", flame);
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(written)));
    assertEquals("", warnings(written));
    assertEquals(written, meaning(written));
    Job job = Job.silent(1);
    Viewport view = new Viewport(16, 16, -1, -1, 0.125, false);
    assertArrayEquals(
        Exposure.of(flame, view, 5000, 1, job).picture(job),
        Exposure.of(Flames.read(written), view, 5000, 1, job).picture(job));
  }

  @Test
  void aDamagedFileGivesOnlyRefusals() {
    String whole =
        flame(
            "size='8 8' scale='4' zoom='0' filter='1' supersample='2' estimator_radius='2' gamma='3'",
            "julian='1' julian_power='2' color_speed='0.5' chaos='1 2' opacity='1' coefs='1 0 0 1 0 0'",
            "<symmetry kind='2'/><finalxform linear='1'/><color index='3' rgb='1 2 3'/>");
    String[] pieces = {
      "'", "<", ">", "/", "=", "-", "e9", "e99", "e-99", "0", "999", " ", "#", "_", "&"
    };
    Random random = new Random(1);
    int drawn = 0;
    for (int trial = 0; trial < 1200; trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      try {
        FlameFile file = new FlameFile(new Source("a", text.toString()));
        for (int i = 0; i < file.names().size(); i++) {
          Job job = Job.silent(1);
          Flame flame = file.read(i, number -> "", job);
          Exposure.of(flame, new Viewport(8, 8, -1, -1, 0.25, false), 20, 1, job).channels(job);
          drawn++;
        }
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().endsWith("."), refusal.getMessage());
      }
    }
    assertTrue(drawn > 200, drawn + " drawn");
  }

  @Test
  void everySampleIsReadOrGivesItsReason() throws IOException {
    int read = 0;
    int whole = 0;
    try (Stream<Path> paths = Files.walk(Lab.shared("samples/flame"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        FlameFile file = new FlameFile(Source.read(path.toFile()));
        for (int i = 0; i < file.names().size(); i++) {
          int index = i;
          Job job = Job.silent(1);
          if (path.endsWith("vidres.flam3")) {
            assertThrows(Refusal.class, () -> file.read(index, number -> "", job));
          } else {
            read += Math.min(1, file.read(i, number -> "", job).xformCount());
            whole += job.warnings().isEmpty() ? 1 : 0;
            assertTrue(!path.toString().contains("electricsheep") || job.warnings().isEmpty());
          }
        }
      }
    }
    assertEquals(181, read);
    assertTrue(whole >= 175, whole + " are whole");
  }
}
