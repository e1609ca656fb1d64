package fractallab.ifs.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.ifs.Systems;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IfsFileTest {
  private static final String TABLE = "0.5 -0.25 0.125 0.5 1 2 0.75\n0.25 0 0 -0.5 -3 4 0.25\n";
  private static final String MIT =
      "2\n0.75\n0.5 -0.25 1\n0.125 0.5 2\n0 0 1\n0.25\n0.25 0 -3\n0 -0.5 4\n0 0 1\n";
  private static final String FRACTINT = "pair { ; two maps\n" + TABLE + "}\n";

  static Stream<String> spellings() {
    Stream<String> ofEachForm =
        Stream.of(TABLE, "2\n" + TABLE, MIT, FRACTINT)
            .flatMap(
                text ->
                    Stream.of(
                        text,
                        text.trim(),
                        text.replace("\n", "\r\n"),
                        text.replace("\n", "\r"),
                        text.replace("\n", "\r\n") + "\u001A",
                        text.replace("\n", "\n\n"),
                        text.replace(' ', '\t'),
                        text.replace(' ', '\u00A0'),
                        text.replace('.', ','),
                        text.replace('-', '\u2212'),
                        text.replace("0.25", "1/4"),
                        text.replace("0.125", "1.25E-1"),
                        text.replaceAll("(?<=\\d) ", ", "),
                        text.toUpperCase(Locale.ROOT),
                        "My 2 maps\n" + text,
                        "# a comment {with braces}\n" + text,
                        "; a comment\n" + text + "; the end\n"));
    return Stream.concat(
        ofEachForm,
        Stream.of(
            MIT.replace('\n', ' '),
            TABLE.replace('\n', ' '),
            TABLE.replace("\n", "; "),
            "2; " + TABLE.replace("\n", ";"),
            "a,b,c,d,e,f,p\n" + TABLE.replace(' ', ','),
            "a;b;c;d;e;f;p\n" + TABLE.replace(' ', ';').replace('.', ',') + ";;;;;;\n",
            "p a b e c d f\n0.75 0.5 -0.25 1 0.125 0.5 2\n0.25 0.25 0 -3 0 -0.5 4",
            "w a b c d e f p\n1 " + TABLE.replaceFirst("\n", "\n2 "),
            ",a,b,c,d,e,f,p\n0," + TABLE.replace(' ', ',').replaceFirst("\n", "\n1,"),
            "f1 0.5 -0.25 0.125 0.5 1 2 75% the stem\nf2 0.25 0 0 -0.5 -3 4 25% a leaf\nTotal 1",
            "|a|b|c|d|e|f|p|\n|-|-|-|-|-|-|-|\n" + TABLE.replace(' ', '|'),
            "float w[3][7] = {\n{.5f,-.25f,.125f,.5f,1,2,.75f}, /* one */\n"
                + "{.25,0,0,-.5,-3,4,.25}, // two\n{1,0,0,1,0,0,1}};",
            "{0.5,-0.25,0.125,0.5,1,2,0.75},{0.25,0,0,-0.5,-3,4,0.25}",
            "[[0.5,-0.25,0.125,0.5,1,2,0.75],\n [0.25,0,0,-0.5,-3,4,0.25]]",
            "pair { prose with no semicolon\n" + TABLE.replace('\n', ' ') + "\n}",
            "pair {" + TABLE.replace('\n', ' ') + "}",
            "comment {\nnot maps\n}\n{\nnor these\n}\n" + FRACTINT,
            "picture {\nreset type=ifs\n}\nIFS:" + FRACTINT));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameSystem(String text) {
    assertIsThePair(new Source("file", text));
  }

  @Test
  void everyEncodingGivesTheSameSystem() {
    for (String form : List.of(TABLE, MIT, FRACTINT)) {
      String text = "; café\n" + form;
      for (byte[] bytes :
          List.of(
              ("\uFEFF" + text).getBytes(UTF_8),
              text.getBytes(UTF_16),
              text.getBytes(ISO_8859_1))) {
        assertIsThePair(Source.decode("file", bytes));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "just words|there are no maps",
        "// fern {.5,0,0,.5,0,0,1}|line 1: the numbers stand in a comment",
        "#DIV/0!,0,0,.5,0,0,.01\\n.5,0,0,.5,1,0,.99|line 1",
        ".5,0,(0.04),.5,0,0,1|line 1",
        "1 2 3 4 5|line 1: a map is the 6 or 7 numbers",
        ".5 0 0 .5 0 0 .5\\n.5 0 O .5 1 0 .5|line 2: \"O\" is not a number",
        ".5 0 0 .5 0 0 .5\\n.5 0 0 .5 1 0|line 2: this row has 6 numbers and that on line 1 has 7",
        ".5 0 0 .5 0 0 -1|line 1: the probability -1 is negative",
        ".5 0 0 .5 0 0 0|every probability is 0",
        ".5 0 0 .5 0 1e200 1|beyond 1e100",
        ".5 0 0 .5 0 NaN 1|\"NaN\" is not a number",
        "3\\n.5 0 0 .5 0 0 1|line 1: the count is 3, but 1 maps follow",
        "2000000000\\n1\\n1 0 0|need 20000000000 numbers",
        "1\\n1\\n.5 0 0\\n0 .5 0\\n0 1 1|line 5: the last row",
        "a {\\n}|line 1: the entry holds no maps",
        "\\na {\\n1 2 3\\n}|line 2: the entry's 3 numbers do not make rows of 7",
        "a {\\n.5 0 0 0 .5 0 0 0 .5 0 0 0 1\\n}|needs (3D)",
        "a {\\n\\nsome prose\\n}|line 3: \"some\" is not a number",
        "a {\\n.5 0 0 .5 0 0 1|no closing brace",
      })
  void badTextIsRefusedByLine(String text, String reason) {
    String sentence = refusal(text.replace("\\n", "\n"));
    assertTrue(sentence.startsWith("maps") && sentence.contains(reason), sentence);
  }

  @Test
  void anAmbiguousLineAndTooManyMapsAreRefused() {
    assertTrue(refusal("0.1 ".repeat(42)).contains("do not tell whether"));
    assertTrue(refusal(".5 0 0 .5 0 0 1\n".repeat(4097)).contains("the limit is 4096"));
  }

  @Test
  void probabilitiesAreScaledWithAWarningOrComeFromDeterminants() {
    Job job = Job.silent(1);
    Ifs scaled = Systems.read(new Source("f", ".5 0 0 .5 0 0 3\n.5 0 0 .5 1 0 1"), job);
    assertArrayEquals(new double[] {0.75, 0.25}, scaled.probabilities());
    assertTrue(job.warnings().get(0).contains("sum to 4"));
    double[] byArea = Systems.of(".5 0 0 .5 0 0\n.25 0 0 .25 1 0").probabilities();
    assertArrayEquals(new double[] {0.8, 0.2}, byArea, 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2 0.2 0.3, 0.2 0.2 0.6, sum to 0.7",
    "0.7 0.6 0.5, 0.7 0.3 0, sum to 1.8",
    "-0.25 0.5 0.5, 0 0.25 0.75, negative",
    "0.5 -0.25 0.5, 0.5 0 0.5, negative",
    "0 0 0, 0 0 1, sum to 0",
  })
  void fractintPicksTheFirstMapWhoseRunningSumReachesTheDraw(
      String written, String shares, String why) {
    StringBuilder text = new StringBuilder("e {\n");
    for (String p : written.split(" ")) {
      text.append(".5 0 0 .5 0 0 ").append(p).append('\n');
    }
    Job job = Job.silent(1);
    assertArrayEquals(
        Arrays.stream(shares.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        Systems.read(new Source("f", text + "}"), job).probabilities(),
        1e-15);
    assertTrue(job.warnings().get(0).contains(why), job.warnings().toString());
  }

  @Test
  void sevenRowsOfThirteenAreNotThirteenRowsOfSeven() {
    String rows = ".1 .2 .3 .4 .5 .6 .7 .8 .9 10 11 12 1/7\n".repeat(7);
    for (String text :
        List.of("solid (3d) {\n" + rows + "}", "solid { (3D)\n" + rows + "}", rows)) {
      Ifs system = Systems.of(text);
      assertEquals(7, system.size());
      assertArrayEquals(
          new double[] {10.2, 11.5, 12.8}, system.map(6).apply(new double[] {0, 1, 0}));
    }
    assertEquals(
        3, Systems.of(".5 0 0 0 .5 0 0 0 .5 0 0 0; .5 0 0 0 .5 0 0 0 .5 0 0 1").dimensions());
  }

  @Test
  void aBadEntryDoesNotLoseTheOthers() {
    IfsFile library = new IfsFile(new Source("f", "open {\n1 2\nbad {\nx\n}\n" + FRACTINT));
    assertEquals(List.of("open", "bad", "pair"), library.names());
    assertThrows(Refusal.class, () -> library.read(1, Systems.JOB));
    assertEquals(List.of("f"), new IfsFile(new Source("f", TABLE)).names());
  }

  @Test
  void anMitFileGivesItsNumbersWhateverItsLineEnds() throws IOException {
    String text = Files.readString(Lab.definition("steps.txt"));
    for (String variant : List.of(text, text.replace("\n", " \r\n"), text.trim())) {
      Ifs steps = Systems.read(new Source("steps.txt", variant), Systems.JOB);
      assertArrayEquals(new double[] {0.6, 0.4}, steps.probabilities(), 1e-15);
      assertArrayEquals(
          new double[] {0, -0.5, 0.25, 0, 1, 0.75}, steps.maps().get(1).coefficients());
    }
  }

  @Test
  void theSamplesGiveTheirPublishedNumbers() {
    Ifs fern = sample("mit/fern.txt");
    assertArrayEquals(new double[] {0.03, 0.71, 0.13, 0.13}, fern.probabilities(), 1e-15);
    assertArrayEquals(
        new double[] {0.108707, -0.372816, 0.279612, 0.144943, 0.445646, -0.059806},
        fern.maps().get(2).coefficients());
    assertEquals(fern.maps().toString(), sample("mit/student/fern_crlf.txt").maps().toString());
    assertEquals(5, sample("mit/giant_x.txt").size());
    assertEquals(2, sample("mit/student/dragon_no_final_newline.txt").size());
    assertEquals(2, sample("mit/student/Levy.txt").size());
    IfsFile library =
        new IfsFile(Source.read(Lab.shared("samples/fractint/ifs/fractint/fract205.ifs").toFile()));
    assertArrayEquals(
        new double[] {0, 0.347, 0.490, 0.010, 0.153},
        library.read(library.names().indexOf("DC022b6c"), Systems.JOB).probabilities(),
        5e-4);
  }

  @Test
  void damagedTextGivesASystemOrARefusal() {
    List<String> seeds = spellings().toList();
    String[] junk = "{|}|;|\n| |,|-|0|1e99|1e-320|/0|=|(3D)|x|#|\"|99999999999|1".split("\\|");
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 4000; round++) {
      StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), junk[random.nextInt(junk.length)]);
      }
      try {
        double[] probabilities = Systems.of(text.toString()).probabilities();
        assertEquals(1, Arrays.stream(probabilities).sum(), 1e-12, text.toString());
        read++;
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().startsWith("maps"), refusal.getMessage());
      }
    }
    assertTrue(read > 200, "too few were read to test anything: " + read);
  }

  private static Ifs sample(String path) {
    return Systems.read(Source.read(Lab.shared("samples/" + path).toFile()), Systems.JOB);
  }

  private static String refusal(String text) {
    return assertThrows(Refusal.class, () -> Systems.of(text)).getMessage();
  }

  private static void assertIsThePair(Source source) {
    Job job = Job.silent(1);
    Ifs system = Systems.read(source, job);
    assertEquals(
        "[[0.5, -0.25, 0.125, 0.5, 1.0, 2.0], [0.25, 0.0, 0.0, -0.5, -3.0, 4.0]]",
        system.maps().toString(),
        source.text());
    assertArrayEquals(new double[] {0.75, 0.25}, system.probabilities());
    assertEquals(List.of(), job.warnings());
  }
}
