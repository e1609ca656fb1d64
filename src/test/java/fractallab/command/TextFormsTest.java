package fractallab.command;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader draws the same from a file however it was saved, in any locale, or says why not. */
class TextFormsTest {
  private static final String GAME = "chaos-game points=1000 file";
  private static final String MAPS = "0.5 0 0 0.5 -1.25 0 0.25\n0.5 -0.1 0.1 0.5 1.5 0 0.75\n";

  /**
   * A clean file.
   *
   * @param run a command, its options, and the key that takes the file
   * @param comment a comment in the format's own style
   * @param other the forms that mean something else in this format
   */
  record Sample(String name, String run, String comment, String text, String... other) {
    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path folder;

  static List<Sample> samples() {
    return List.of(
        new Sample("library.ifs", GAME, "; %s", "Pair {\n" + MAPS + "}\n", "semicolons"),
        new Sample("counted.ifs", GAME, "# %s", "2\n" + MAPS),
        new Sample("table.csv", GAME, "# %s", MAPS),
        new Sample(
            "mit.txt",
            GAME,
            "# %s",
            "2\n0.5\n0.5 -0.5 0\n0.5 0.5 0\n0 0 1\n0.5\n-0.5 -0.5 1\n0.5 -0.5 0\n0 0 1\n"),
        new Sample(
            "sets.sif",
            "star-inversion points=1000 file",
            "# %s",
            "3\nC -1.5 0 -1.5 0 1.25\nC 1.5 0 1.5 0 1.25\nP 0 2.5 3 -1 1.5 1 1.5 0.5 4.5\n"),
        new Sample(
            "circles.txt",
            "circle-inversion file",
            "# %s",
            "inversion -1.5 0 1.5\ninversion 1.5 0 1.5\nstart 0 2.5 0.5\n"),
        new Sample(
            "library.l",
            "lsystem order=3 file",
            "; %s",
            "Bush {\nangle 16\naxiom i\ni=f[+@0.5i]f[-i]i\n}\n",
            "decimal commas",
            "fractions"),
        new Sample(
            "rules.txt",
            "lsystem order=3 file",
            "# %s",
            "axiom: X\nangle: 22.5\nX (0.5) -> F[+X]F[-X]+X\nF -> FF\n"),
        new Sample(
            "one.flame",
            "flame file",
            "<!-- %s -->",
            """
            <flame size="32 24" center="0 -0.25" scale="10.5" filter_shape="triangle">
            <xform weight="0.5" color="0" linear="0.5" sinusoidal="0.5" coefs="0.5 -0.25 0.25 0.5 -0.5 0"/>
            <xform weight="0.5" color="1" spherical="0.7" coefs="0.5 0 0 0.5 0.5 0.3"/>
            <palette format="RGB">FF0000 0000FF</palette></flame>
            """),
        new Sample(
            "place.kfr",
            "mandelbrot file",
            "# %s",
            "Re: -0.75\nIm: 0.5\nZoom: 3.5\nIterations: 50\n"),
        new Sample(
            "place.par",
            "julia file",
            "; %s",
            "Place {\nreset type=julia params=-0.8/0.156\ncenter-mag=-0.25/0.5/1.5 maxiter=30\n}\n",
            "fractions"),
        new Sample(
            "angles.txt",
            GAME,
            "# %s",
            "r s theta phi e f\n0.5 0.5 22.5 -30 -1.25 0\n0.5 0.25 0 0 1.5 0\n"),
        new Sample(
            "columns.txt",
            GAME,
            "# %s",
            "a 0.5 0.5\nb 0 -0.1\nc 0 0.1\nd 0.5 0.5\ne -1.25 1.5\nf 0 0.25\np 0.25 0.75\n"),
        new Sample(
            "formulas.txt",
            GAME,
            "# %s",
            "f1(x, y) = (0.5x - 1.25, 0.5y)\nf2(x, y) = (0.5x - 0.1y + 1.5, 0.1x + 0.5y)\n"),
        new Sample(
            "book.txt",
            "lsystem file",
            "# %s",
            "n=3, angle=22.5\nF1\nF1 -> F1+F2+\nF2 -> -F1-F2\n",
            "capitals"),
        new Sample(
            "place.f3.toml",
            "mandelbrot file",
            "# %s",
            "location.real = \"-0.75\"\nlocation.imag = \"0.5\"\nlocation.zoom = \"3.5\"\n"),
        new Sample(
            "place.xpf",
            "mandelbrot file",
            "; %s",
            "(initstate)\n(formula 'mandel)\n(view -0.75 0.5 1.5 1.5)\n"),
        new Sample(
            "place.upr",
            "mandelbrot file",
            "; %s",
            """
            Place {
            mapping:
              center=-0.75/0.25 magn=3.5
            formula:
              maxiter=50 filename="Standard.ufm" entry="Mandelbrot"
            }
            """),
        new Sample(
            "colours.map",
            "mandelbrot iterations=30 lut",
            "; %s",
            IntStream.range(0, 256)
                .mapToObj(i -> i + " " + (255 - i) + " 7\n")
                .collect(Collectors.joining())));
  }

  private static Map<String, byte[]> forms(Sample sample) {
    String text = sample.text();
    String remarked = sample.comment().formatted("Blätter, 2 × é") + "\n" + text;
    String between = "(?<=\\d) (?=-?\\d+[ .\n\"])";
    String decimalCommas = text.replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("mark", "\uFEFF" + text);
    texts.put("CR LF", text.replace("\n", "\r\n"));
    texts.put("CR", text.replace("\n", "\r"));
    texts.put("Ctrl-Z", text + "\u001A");
    texts.put("blank lines", "\n" + text.replace("\n", "\n \n"));
    texts.put("comment", remarked);
    texts.put("title", "My first fractal\n" + text);
    texts.put("Markdown", "```text\n" + text + "```\n");
    texts.put("tabs", text.replace(' ', '\t'));
    texts.put("commas", text.replaceAll(between, ","));
    texts.put("semicolons", text.replaceAll(between, ";"));
    texts.put("decimal commas", decimalCommas);
    texts.put("Unicode minus", text.replace('-', '\u2212').replaceAll("\u2212(?=>|mag)", "-"));
    texts.put("fractions", text.replaceAll("(?<!\\d)0\\.5(?!\\d)", "1/2"));
    texts.put("capitals", text.toUpperCase(Locale.ROOT));
    Map<String, byte[]> forms = new LinkedHashMap<>();
    texts.forEach((name, form) -> forms.put(name, form.getBytes(UTF_8)));
    forms.put("UTF-16", ("\uFEFF" + remarked).getBytes(UTF_16LE));
    forms.put("code page", remarked.getBytes(Charset.forName("windows-1252")));
    return forms;
  }

  private int[] picture(Sample sample, String name, byte[] bytes) throws IOException {
    return Lab.picture(run(sample, name, bytes)).displayed();
  }

  private Outcome run(Sample sample, String name, byte[] bytes) throws IOException {
    String line = sample.run() + "=" + Files.write(folder.resolve(name), bytes) + " width=32";
    String[] words = line.split(" (?=\\w+=)");
    return Lab.run(words[0], Arrays.copyOfRange(words, 1, words.length));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyFormDrawsAsTheCleanFileDoes(Sample sample) throws IOException {
    int[] clean = picture(sample, sample.name(), sample.text().getBytes(UTF_8));
    String name = sample.name().toUpperCase(Locale.ROOT);
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("en-US", "de-DE", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Map<String, byte[]> forms = forms(sample);
        forms.keySet().removeAll(List.of(sample.other()));
        for (String form : forms.keySet()) {
          assertArrayEquals(
              clean, picture(sample, name, forms.get(form)), form + " in " + language);
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  /** A recipe holds what a text means, so nothing of how it was written shows in it. */
  @ParameterizedTest
  @MethodSource("samples")
  void theRecipeIsTheSameForEveryFormAndDrawsTheSame(Sample sample) throws IOException {
    Outcome clean = run(sample, sample.name(), sample.text().getBytes(UTF_8));
    Outcome again = Lab.run("regenerate", "recipe=" + clean.info());
    assertArrayEquals(Lab.planes(clean), Lab.planes(again));
    assertEquals(clean.info(), again.info());
    assertEquals(Lab.row(clean).text("Label"), Lab.row(again).text("Label"));
    for (String form :
        sample.run().startsWith("lsystem") ? List.<String>of() : List.of("comment", "tabs")) {
      assertEquals(clean.info(), run(sample, sample.name(), forms(sample).get(form)).info(), form);
    }
  }

  private static Sample sample(String name) {
    return samples().stream().filter(sample -> sample.name().equals(name)).findFirst().get();
  }

  @Test
  void whatFractintReadsOtherwiseIsNamed() throws IOException {
    Sample maps = sample("library.ifs");
    Refusal refusal =
        assertThrows(Refusal.class, () -> run(maps, "a", forms(maps).get("semicolons")));
    assertTrue(refusal.getMessage().contains("a semicolon starts a comment"));
    Sample rules = sample("library.l");
    List<String> warnings = run(rules, "b", forms(rules).get("decimal commas")).warnings();
    assertTrue(warnings.get(0).contains("a decimal mark must be a point"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind,x,y,r,note~inversion,-1.5,0,1.5,left one~inversion,1.5,0,1.5,7~start,0,2.5,0.5,",
        "x y r in mm~inversion -1.5 0 1.5~1.5 0 1.5~start 0 2.5 0.5",
        "x y r values~-1.5 0 1.5 1.5 0 1.5~start 0 2.5 0.5",
        "x,y,r,id,role~-1.5,0,1.5,1,inversion~1.5,0,1.5,2,inversion~0,2.5,0.5,3,start"
      })
  void aTableOfCirclesMayHaveMoreColumns(String table) throws IOException {
    Sample circles = sample("circles.txt");
    assertArrayEquals(
        picture(circles, "clean", circles.text().getBytes(UTF_8)),
        picture(circles, "wide", table.replace('~', '\n').getBytes(UTF_8)));
  }
}
