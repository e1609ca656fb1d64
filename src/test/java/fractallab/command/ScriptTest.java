package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import ij.ImagePlus;
import ij.io.Opener;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.convert.ConvertService;
import org.scijava.module.Module;
import org.scijava.module.ModuleException;

/** The commands as SciJava scripts see them. */
class ScriptTest {
  private static final Context CONTEXT = new Context(CommandService.class);

  @AfterAll
  static void dispose() {
    CONTEXT.dispose();
  }

  private static Module game(Map<String, Object> inputs) throws ModuleException {
    Module module = new CommandInfo(ChaosGame.class).createModule();
    module.setInputs(inputs);
    return module;
  }

  @Test
  void valuesThatSciJavaDoesNotCheckAreChecked() throws ModuleException {
    assertTrue(
        assertThrows(Refusal.class, game(Map.of("points", -5L))::run)
            .getMessage()
            .startsWith("points"));
    assertTrue(
        assertThrows(Refusal.class, game(Map.of("preset", "nope"))::run)
            .getMessage()
            .startsWith("preset"));
    assertThrows(Refusal.class, game(Map.of("xmin", Double.NaN))::run);
  }

  private static Module run(Class<? extends LabCommand> command, Object... inputs) {
    try {
      return CONTEXT.service(CommandService.class).run(command, false, inputs).get();
    } catch (InterruptedException | ExecutionException e) {
      throw e.getCause().getCause() instanceof Refusal refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }

  private static List<?> column(Module run, String name) {
    return ((List<?>) run.getOutput("rows"))
        .stream().map(row -> ((Map<?, ?>) row).get(name)).toList();
  }

  @Test
  void textIsReadByOurRulesAndOtherPluginsKeepTheirs() {
    Module run =
        run(ChaosGame.class, "seed", "1e3", "points", 1e4, "xmin", "-5/2", "measure", "yes");
    assertEquals(
        List.of(1000L, 10_000L, -2.5, true),
        Stream.of("seed", "points", "xmin", "measure").map(run::getInput).toList());
    assertTrue(
        assertThrows(Refusal.class, () -> run(ChaosGame.class, "seed", "many"))
            .getMessage()
            .startsWith("seed must be"));
    assertThrows(Refusal.class, () -> run(ChaosGame.class, "width", 64.5));
    assertThrows(Refusal.class, () -> run(ChaosGame.class, "width", 1L << 32 | 64));
    assertThrows(Refusal.class, () -> run(ChaosGame.class, "xmin", "left"));
    assertThrows(Refusal.class, () -> run(ChaosGame.class, "stages", "perhaps"));
    assertEquals(2, CONTEXT.service(ConvertService.class).convert(2.5, int.class));
  }

  @Test
  void tablesPlotsOverlaysLutsAndFoldersWork() {
    Module drawn = run(FractalCurve.class, "width", 200, "roi", true, "table", true, "lut", "Fire");
    assertEquals(1, ((List<?>) drawn.getOutput("marks")).size());
    assertTrue(((List<?>) drawn.getOutput("detailRows")).size() > 3);
    Module count =
        run(
            BoxCountingAnalysis.class,
            "input",
            drawn.getOutput("image"),
            "plot",
            true,
            "overlay",
            50);
    assertEquals("Box-Counting Plot", ((ImagePlus) count.getOutput("chart")).getTitle());
    assertTrue(((List<?>) count.getOutput("marks")).size() >= 4);
    Module batch =
        run(BoxCountingAnalysis.class, "folder", "src/test/resources/real", "match", "coast*");
    assertEquals(List.of("coast_britain.png", "coast_norway.png"), column(batch, "Label"));
    ImagePlus coast = new Opener().openImage("src/test/resources/real/coast_norway.png");
    Module open = run(BoxCountingAnalysis.class, "input", coast, "overlay", 100);
    assertEquals(column(batch, "D").get(1), column(open, "D").get(0));
    assertEquals(((List<?>) open.getOutput("marks")).size(), coast.getOverlay().size());
    assertThrows(Refusal.class, () -> run(BoxCountingAnalysis.class, "input", "no image"));
  }

  @Test
  void aBareImageThatWeDrewKeepsItsAxes() {
    Module star = run(StarInversion.class, "width", 128, "points", 100_000);
    Object image = star.getOutput("image");
    assertEquals(
        List.of(3L),
        column(run(BoxCountingAnalysis.class, "input", image, "channel", 3), "Channel"));
    assertEquals(
        List.of(1L, 2L, 3L, 4L),
        column(run(BoxCountingAnalysis.class, "input", image, "lower", 0.01), "Channel"));
    Module picture = run(LSystem.class, "width", 128, "result", "picture");
    assertEquals(
        1, column(run(BoxCountingAnalysis.class, "input", picture.getOutput("image")), "D").size());
  }

  @Test
  void coloursAreMeasuredByBrightness() {
    int[] pixels = new int[64 * 64];
    Arrays.setAll(pixels, i -> (i % 64 & i / 64) == 0 ? 0xFF20C040 : 0xFF000000);
    assertEquals(
        List.of(729L),
        column(run(BoxCountingAnalysis.class, "input", ArrayImgs.argbs(pixels, 64, 64)), "Pixels"));
  }

  @Test
  void typedMapsReplaceTheDefaultPreset() throws ModuleException {
    Module module = game(Map.of("maps", ".5 0 0 .5 0 0; .5 0 0 .5 .5 0", "points", 100L));
    module.run();
    assertTrue(module.getOutput("rows").toString().contains("Maps=2"));
  }

  @Test
  void anInterruptCancels() throws ModuleException {
    Module endless = game(Map.of("points", 100_000_000_000_000L));
    Thread.currentThread().interrupt();
    try {
      assertThrows(Cancelled.class, endless::run);
    } finally {
      Thread.interrupted();
    }
  }
}
