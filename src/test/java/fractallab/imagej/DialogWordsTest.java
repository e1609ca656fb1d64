package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Catalog;
import fractallab.command.PresetTexts;
import fractallab.run.Outcome;
import fractallab.run.Setting;
import fractallab.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What dialogs show that macros do not: presets written out, plain words, sliders and ticks. */
class DialogWordsTest {
  private static Settings keysOf(String command) {
    return Catalog.named(command).create().settings();
  }

  @ParameterizedTest
  @CsvSource({
    "chaos-game, points=2e3",
    "lsystem, seed=3",
    "julia, iterations=50",
    "circle-inversion, n=5",
    "star-inversion, points=2e3"
  })
  void everyPresetWrittenOutDrawsTheSame(String command, String option) {
    for (String preset : keysOf(command).get("preset").choices()) {
      List<String> options = new ArrayList<>(List.of("width=48", option));
      Outcome chosen = Lab.run(command, "width=48", option, "preset=" + preset);
      PresetTexts.of(Lab.command(command, option, "preset=" + preset))
          .forEach((key, text) -> options.add(key + "=" + text));
      assertTrue(options.size() > 2 && !options.get(2).endsWith("="), preset);
      float[] expected = Lab.pixels(chosen);
      float[] typed = Lab.pixels(Lab.run(command, options.toArray(String[]::new)));
      double moved =
          IntStream.range(0, typed.length).mapToDouble(i -> Math.abs(typed[i] - expected[i])).sum();
      // Maps have six digits, which can tip points that lie on a pixel's edge.
      assertEquals(
          0, moved / Lab.sum(expected), command.equals("chaos-game") ? 0.05 : 1e-6, preset);
    }
  }

  @Test
  void aRefusalNamesFieldsByTheirLabelsAndLeavesQuotedTextAlone() {
    Settings keys = keysOf("chaos-game");
    assertEquals(
        "“Left edge” (2) must be less than “Right edge” (1).",
        Wording.sentence(Lab.refusal("chaos-game", "xmin=2", "xmax=1"), keys));
    assertEquals(
        "“Points” is not \"xmin\" or /tmp/lut.map; try “Result: Black and white mask” with more points.",
        Wording.sentence(
            "points is not \"xmin\" or /tmp/lut.map; try result=mask with more points.", keys));
    assertEquals(
        "Raise “Smallest box” above their spacing.",
        Wording.sentence(
            "Raise \"Smallest box\" (minsize) above their spacing.",
            Catalog.named("box-count").create().settings()));
  }

  @Test
  void choicesAreInPlainWordsAndStayApart() {
    assertEquals("Hits per pixel (density)", Wording.choice("result", "density"));
    assertEquals("Seahorse valley", Wording.choice("preset", "seahorse-valley"));
    for (Catalog entry : Catalog.all()) {
      for (Setting setting : entry.create().settings()) {
        assertEquals(
            setting.choices().size(),
            setting.choices().stream()
                .map(token -> Wording.choice(setting.key(), token))
                .distinct()
                .count());
      }
    }
  }

  @Test
  void everyPositionOfEverySliderIsAValueThatItsKeyTakes() {
    int sliders = 0;
    for (Catalog entry : Catalog.all()) {
      Settings keys = entry.create().settings();
      for (Setting setting : keys) {
        SliderScale scale = SliderScale.of(setting);
        sliders += scale == null ? 0 : 1;
        for (int position = 0; scale != null && position <= scale.end(); position++) {
          keys.apply(Map.of(setting.key(), scale.text(position)));
          assertEquals(
              position, scale.position(Double.parseDouble(setting.text())), 1, setting.key());
        }
      }
    }
    assertTrue(sliders > 40);
    assertEquals("0.5", SliderScale.of(keysOf("landscape").get("hurst")).text(50));
  }

  @Test
  void logarithmicAxesHaveRoundNumbers() {
    assertArrayEquals(new double[] {2, 5, 10, 20, 50, 100}, LogPlot.ticks(1.6, 190));
    assertArrayEquals(new double[] {1, 10, 100, 1e3, 1e4, 1e5}, LogPlot.ticks(0.9, 4e5));
    assertArrayEquals(new double[] {1.1, 1.2, 1.3, 1.4}, LogPlot.ticks(1.05, 1.45), 1e-12);
  }

  @Test
  void aLineDrawingStartsAtASizeThatTheScreenShowsWhole() {
    assertEquals("600", FirstView.width(768));
    assertEquals("", FirstView.width(1440));
  }
}
