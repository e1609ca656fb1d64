package fractallab.command;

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
import fractallab.imagej.ImageJServices;
import fractallab.keys.ColourRows;
import fractallab.keys.PaletteFiles;
import fractallab.render.Palette;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.text.Source;
import ij.plugin.LutLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PalettesTest {
  private static final int[] RAMP =
      IntStream.range(0, 256).map(i -> i << 16 | (255 - i) << 8 | 7).toArray();

  private static int[] colours(Palette palette) {
    return IntStream.range(0, 256).map(palette::colour).toArray();
  }

  private static int[] read(byte[] bytes) {
    return colours(PaletteFiles.read("a.map", bytes, Job.silent(1)));
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, 256).mapToObj(line).collect(Collectors.joining("\r\n"));
  }

  @Test
  void everyFormGivesTheSameColours() {
    byte[] raw = new byte[768];
    IntStream.range(0, 768).forEach(i -> raw[i] = (byte) (RAMP[i % 256] >> 16 - 8 * (i / 256)));
    byte[] nih = Arrays.copyOf("ICOL\0\0\1\0".getBytes(ISO_8859_1), 800);
    System.arraycopy(raw, 0, nih, 32, 768);
    String map = lines(i -> "%3d %d 263  remark 5".formatted(i, 255 - i));
    for (byte[] bytes :
        List.of(
            raw,
            nih,
            (map + "\n\u001A").getBytes(ISO_8859_1),
            map.getBytes(UTF_16),
            lines(i -> i / 255.0 + " " + (1 - i / 255.0) + " " + 7 / 255.0 + " 1").getBytes(UTF_8),
            ("position,red,green,blue\n" + lines(i -> i / 255f + "," + i + "," + (255 - i) + ",7"))
                .getBytes(UTF_8),
            (",r,g,b\n" + lines(i -> i + "," + i + "," + (255 - i) + ",7")).getBytes(UTF_8),
            "r g b x\n0 255 7 0\n51 204 7 0.2\n255 0 7 1".getBytes(UTF_8),
            "B G R\n7 255 0\n7 0 255".getBytes(UTF_8),
            "x r g b\n0 0 255 7\n0.2 51 204 7\n1 255 0 7".getBytes(UTF_8),
            "GIMP Palette\nName: Two\nColumns: 0\n#\n0 255 7\tgreen\n255 0 7\tred".getBytes(UTF_8),
            IntStream.range(0, 1021)
                .mapToObj(i -> i / 4 + " " + (255 - i / 4) + " 7\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8),
            ("Index\tRed\tGreen\tBlue\n" + lines(i -> i + "\t" + i + "\t" + (255 - i) + "\t7"))
                .getBytes(ISO_8859_1),
            lines(i -> i / 255.0 + "," + (1 - i / 255.0) + "," + 7 / 255.0).getBytes(ISO_8859_1))) {
      assertArrayEquals(RAMP, read(bytes));
    }
  }

  @Test
  void aShortMapIsSpreadUnlessFractintNamesIt() {
    Job job = Job.silent(1);
    String text = "1 2 3\n4 5 6\nby me\n7 8 9";
    assertEquals(0x040506, PaletteFiles.read("a.map", text.getBytes(UTF_8), job).colour(255));
    assertTrue(job.warnings().get(0).contains("line 4 follows a line that is no colour"));
    Palette two = new ColourRows(new Source("a.map", text)).asFractintMap(job);
    assertArrayEquals(new int[] {0x010203, 0x040506, 0x282828}, Arrays.copyOf(colours(two), 3));
    assertTrue(job.warnings().get(1).contains("only 2 of 256"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "These are my maps.",
        "# COLOR_MODEL = RGB\n0 0 0 255 10 0 2 254\n10 0 2 254 20 0 4 253\nB 0 0 0",
        "GIMP Gradient\nName: One\n1\n0 0.5 1 0 0 1 1 1 0 0 1 0 0",
        "steps {\ngradient:\n index=0 color=16711680\n index=399 color=255\n}"
      })
  void whatIsNoTableOfColoursIsRefusedByName(String text) {
    String refusal = assertThrows(Refusal.class, () -> read(text.getBytes(UTF_8))).getMessage();
    assertTrue(refusal.contains("red green blue") && refusal.contains(".cpt"), refusal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n/a,0,0,255", ",0,0,255", "0,9,9"})
  void aDamagedColourIsNotPassedOver(String row) {
    byte[] table = ("x,r,g,b\n" + row + "\n0.5,9,9,9\n1,255,0,0").getBytes(UTF_8);
    assertThrows(Refusal.class, () -> read(table));
  }

  @Test
  void damagedFilesGiveOnlyRefusals() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String start = trial % 2 == 0 ? "ICOL\0\0\0\2" + "x".repeat(30) : "0 1 2 3\n1 4 5 6\n7 8 9";
      byte[] bytes = Arrays.copyOf(start.getBytes(ISO_8859_1), 1 + random.nextInt(start.length()));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        assertTrue(Arrays.stream(read(bytes)).allMatch(colour -> colour >>> 24 == 0));
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().startsWith("a.map"));
      }
    }
  }

  @Test
  void theRecipeKeepsTheColoursAndNotTheFolder(@TempDir Path folder) throws IOException {
    Path map = Files.writeString(folder.resolve("ember"), lines(i -> i + " " + (255 - i) + " 7"));
    Outcome first = Lab.run("chaos-game", "width=32", "points=1e4", "lut=" + map);
    Files.delete(map);
    assertEquals(RAMP[0], Lab.picture(first).displayed()[0]);
    assertTrue(first.info().contains("key.lut=ember.lut\n"));
    assertArrayEquals(
        Lab.picture(first).displayed(), Lab.picture(Lab.runOn(first, "regenerate")).displayed());
  }

  @Test
  void imageJsTablesAreKnownByName() {
    Host host =
        new ImageJServices() {
          @Override
          public boolean cancelled() {
            return false;
          }
        };
    assertEquals(LutLoader.getLut("fire").getRGB(100) & 0xFFFFFF, host.lut("FIRE").colour(100));
    assertTrue(host.lutNames().stream().allMatch(name -> host.lut(name) != null));
    assertTrue(Lab.refusal("chaos-game", "lut=embr").contains("did you mean \"ember\""));
  }

  @Test
  void realMapsAreRead() throws IOException {
    try (Stream<Path> paths = Files.walk(Lab.shared("samples/fractint/map"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(path);
        if (path.endsWith("NGMAP.map") || path.endsWith("maik.map")) {
          assertThrows(Refusal.class, () -> read(bytes));
        } else {
          String[] words = new String(bytes, ISO_8859_1).trim().split("\\s+");
          assertEquals(Integer.parseInt(words[0]), read(bytes)[0] >> 16, path.toString());
        }
      }
    }
  }
}
