package fractallab.interactive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Recipes;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Viewport;
import fractallab.imagej.TestImages;
import fractallab.render.Palette;
import fractallab.run.Outcome;
import fractallab.text.Source;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
  /** The first map of the blank design halves the unit square towards the origin. */
  private static String dragged(Handle handle, double x, double y, double toX, double toY) {
    FrameDrag drag = new FrameDrag(Design.blank(), 0, handle, new Point2D.Double(x, y), 0.002);
    return Design.text(drag.to(new Point2D.Double(toX, toY)).coefficients());
  }

  private static void assertSameRows(Design expected, Design actual) {
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertArrayEquals(expected.rows().get(i), actual.rows().get(i), 1e-15);
      assertEquals(expected.variations(i), actual.variations(i));
    }
  }

  @Test
  void eachHandleDoesWhatItsHintSaysAndSnaps() {
    assertEquals("0.5 0 0 0.5 0.5 0.25", dragged(Handle.MOVE, 0.2, 0.2, 0.703, 0.446));
    assertEquals("0.5 0 0 0.5 0.04 0", dragged(Handle.MOVE, 0.2, 0.2, 0.24, 0.2));
    assertEquals("0.25 0 0 0.25 0.25 0.25", dragged(Handle.BOTTOM_LEFT, 0, 0, 0.252, 0.247));
    assertEquals("0 -0.5 0.5 0 0.5 0", dragged(Handle.TURN, 0.25, 0.55, -0.05, 0.253));
    assertEquals("0.75 0 0 0.5 0 0", dragged(Handle.RIGHT, 0.5, 0.25, 0.752, 0.253));
    assertEquals("0.5 0.25 0 0.5 0 0", dragged(Handle.TOP, 0.25, 0.5, 0.5, 0.5));
    assertEquals("-0.5 0 0 0.5 1 0", dragged(Handle.LEFT, 0, 0.25, 1, 0.25));
    assertEquals(
        "-0.5 0 0 0.5 0.5 0", Design.text(Design.blank().withMirrored(0).map(0).coefficients()));
  }

  @Property(tries = 100, seed = "17")
  void aSideFollowsTheCursorAndLeavesTheOppositeOne(
      @ForAll @IntRange(max = 3) int map,
      @ForAll @IntRange(min = 2, max = 5) int side,
      @ForAll @DoubleRange(min = -9, max = 9) double x,
      @ForAll @DoubleRange(min = -9, max = 9) double y) {
    Design fern = EditorWindow.preset("fern");
    Handle handle = Handle.values()[side];
    Affine2 before = fern.map(map).after(fern.whole());
    Point2D cursor = new Point2D.Double(x, y);
    Affine2 after =
        new FrameDrag(fern, map, handle, handle.position(before), 0).to(cursor).after(fern.whole());
    assertEquals(0, handle.position(after).distance(cursor), 1e-9);
    Point2D opposite = ScreenGraphics.apply(before, 1 - handle.u, 1 - handle.v);
    assertEquals(
        0, ScreenGraphics.apply(after, 1 - handle.u, 1 - handle.v).distance(opposite), 1e-9);
  }

  @Test
  void aMapIsPutInWords() {
    Affine2 turned = Affine2.similitude(0.5, 30, 1, 2);
    assertEquals("scales by 0.5 and turns by 30°.", EditorWindow.inWords(turned));
    assertEquals(
        "mirrors, scales by 0.25 to 0.5 and turns by 30°.",
        EditorWindow.inWords(turned.after(new Affine2(-1, 0, 0, 0.5, 0, 0))));
  }

  @Test
  void undoAndRedoKnowWhatIsSaved() {
    EditHistory draft = new EditHistory(Design.blank(), () -> {});
    draft.edit(draft.design().withNewMap());
    draft.amend(draft.design().withMirrored(1));
    Design edited = draft.design();
    assertFalse(draft.isSaved());
    draft.undo();
    assertTrue(draft.isSaved());
    assertEquals(0, draft.selected());
    draft.redo();
    assertSame(edited, draft.design());
    draft.markSaved();
    draft.undo();
    draft.edit(draft.design().withCopyOf(0));
    assertFalse(draft.isSaved() || draft.canRedo());
  }

  @Test
  void aTypedProbabilityStaysAndTheOthersShareTheRest() {
    Design fern = EditorWindow.preset("fern");
    assertArrayEquals(
        new double[] {0.02, 0.7, 0.14, 0.14},
        fern.withProbability(1, 0.7).system().probabilities(),
        1e-15);
    assertThrows(Refusal.class, () -> fern.withProbability(1, 1).without(1));
    assertThrows(Refusal.class, () -> Design.blank().without(0));
  }

  @Test
  void aSavedFileOpensAsItWasAndChaosGameReadsIt(@TempDir Path folder) throws IOException {
    Design design = EditorWindow.preset("koch").withMirrored(1).withProbability(0, 0.1);
    design = design.withMap(3, new Affine2(0.3, 1e-9, 0, 0.3, 4000, -2.5e-7));
    Design flame = design.withVariations(2, "julian=0.3 julian_power=5 linear=0.7");
    String text = DesignFile.write("my {own} curve", flame);
    Design opened = DesignFile.read(new Source("x.ifs", text), 0, Job.silent(1));
    assertSameRows(flame, opened);
    assertEquals(flame.frame.toString(), opened.frame.toString());

    Path file = Files.writeString(folder.resolve("x.ifs"), text);
    Outcome drawn = Lab.run("chaos-game", "file=" + file, "points=1e3", "width=32");
    assertEquals(List.of(), drawn.warnings());
    assertSameRows(design, Design.drawnIn(TestImages.subject(TestImages.reopened(drawn))));
    Outcome bent = Recipes.draw(flame.recipe().with("width", "32"), () -> false);
    assertSameRows(flame, Design.drawnIn(TestImages.subject(TestImages.reopened(bent))));
  }

  @Test
  void aPolygonGamesImageOpensAsItsMaps() {
    Outcome drawn = Lab.run("polygon-game", "points=1e3", "width=32", "stages");
    Design design = Design.drawnIn(TestImages.subject(TestImages.reopened(drawn)));
    assertSameRows(EditorWindow.preset("sierpinski"), design);
    assertTrue(
        LiveAttractor.describe(
                fractallab.ifs.Dimension.of(design.system(), Job.silent(1)), Job.silent(1))
            .startsWith("Dimension 1.585\n"));
    assertNull(
        Design.drawnIn(TestImages.subject(TestImages.reopened(Lab.run("curve", "width=32")))));
  }

  @Test
  void theSketchColoursEachPieceByItsMap() {
    Design gasket = Design.blank().withNewMap().withNewMap();
    Sketch sketch = new Sketch(gasket.system(), Viewport.covering(gasket.frame, 8, 8));
    sketch.play(10_000);
    BufferedImage image = sketch.image();
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 8; x++) {
        // A cell holds part of the gasket if its coordinates share no bit.
        int expected = (x & y) != 0 ? 0 : Palette.distinctColour(x > 3 ? 1 : y > 3 ? 2 : 0);
        if ((x & y) == 0 || (x > 4 && y > 4)) {
          assertEquals(expected, image.getRGB(x, 7 - y) & 0xFFFFFF, x + " " + y);
        }
      }
    }
  }

  @Test
  void theDimensionFollowsRoughlyAndThenExactly() throws InterruptedException {
    // Falconer's formula for three copies of diag(1/2, 1/4) gives 3 (1/2) (1/4)^(s - 1) = 1.
    Design design = Design.blank().withNewMap().withNewMap();
    for (int i = 0; i < 3; i++) {
      design = design.withMap(i, design.map(i).after(new Affine2(1, 0, 0, 0.5, 0, 0)));
    }
    Owner owner = new Owner();
    LiveAttractor live = new LiveAttractor(owner, () -> {}, () -> {});
    live.follow(design, Viewport.covering(design.frame, 8, 8));
    for (String start : List.of("Dimension about ", "Dimension at most ")) {
      owner.until(() -> live.dimension().startsWith(start));
      double found = Double.parseDouble(live.dimension().substring(start.length()).split("\n")[0]);
      assertEquals(1 + Math.log(1.5) / Math.log(4), found, 0.01);
    }
    live.close();
  }
}
