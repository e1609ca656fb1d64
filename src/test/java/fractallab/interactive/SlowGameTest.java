package fractallab.interactive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Recipes;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlowGameTest {
  @Test
  void eachStepGoesHalfwayAndTheAddressHoldsThePoint() {
    SlowGame game = SlowGame.inPolygon(3, 0.5);
    game.advance(40);
    Point2D vertex = game.markOf(game.choice(40));
    assertEquals((game.x(39) + vertex.getX()) / 2, game.x(40), 1e-15);
    assertEquals((game.y(39) + vertex.getY()) / 2, game.y(40), 1e-15);
    Affine2 piece = Affine2.IDENTITY;
    for (int map : game.address(6)) {
      piece = piece.after(game.design().map(map));
    }
    assertTrue(ScreenGraphics.path(game.outline().mapped(piece)).contains(game.x(40), game.y(40)));
  }

  @Test
  void theCopiesOfAPolygonJustTouch() {
    assertEquals(0.5, SlowGame.touchingFraction(3), 1e-15);
    assertEquals((Math.sqrt(5) - 1) / 2, SlowGame.touchingFraction(5), 1e-15);
    assertEquals(2.0 / 3, SlowGame.touchingFraction(6), 1e-15);
  }

  @Test
  void theImageHoldsTheVeryPointsOnShow() {
    SlowGame game = new SlowGame(EditorWindow.preset("fern"));
    game.advance(5000);
    Viewport view = Viewport.covering(new Bounds(-6, 6, -1, 11), 128, 128);
    float[] expected = new float[128 * 128];
    for (int step = 1; step <= game.steps(); step++) {
      expected[(int) view.row(game.y(step)) * 128 + (int) view.column(game.x(step) + 1e-9)]++;
    }
    float[][] stages = Lab.planes(Recipes.draw(game.recipe(view), () -> false));
    // The stem lies on the edge between two columns, so they are summed.
    for (float[] hits : new float[][] {expected, stages[stages.length - 1]}) {
      for (int i = 63; i < hits.length; i += 128) {
        hits[i + 1] += hits[i];
        hits[i] = 0;
      }
    }
    assertArrayEquals(expected, stages[stages.length - 1]);
  }

  @Test
  void aRestrictedGameAvoidsItsStepsAndMakesTheSameImage() {
    SlowGame game = SlowGame.inPolygon(4, 0.5);
    game.setAvoid("0");
    game.advance(3000);
    Viewport view = Viewport.covering(new Bounds(-0.013, 1.02, -0.013, 1.02), 64, 64);
    float[] expected = new float[64 * 64];
    for (int step = 1; step <= game.steps(); step++) {
      assertEquals(1.0 / 3, game.chancesAfter(step - 1)[game.choice(step)], 1e-15);
      assertTrue(step == 1 || game.choice(step) != game.choice(step - 1));
      expected[(int) view.row(game.y(step)) * 64 + (int) view.column(game.x(step))]++;
    }
    float[][] stages = Lab.planes(Recipes.draw(game.recipe(view), () -> false));
    assertArrayEquals(expected, stages[stages.length - 1]);
  }

  @Test
  void earlyStagesGetDotsAndKeepTheirHits() {
    List<Picture> stages =
        Lab.run("polygon-game", "stages", "points=1e4", "width=256").stack().pictures();
    assertEquals(
        List.of(1, 1, 0, 0, 0), stages.stream().map(stage -> stage.overlay().size()).toList());
    Picture plain = Lab.picture(Lab.run("polygon-game", "points=100", "width=256"));
    float[] hits = plain.channels().get(0).slice(0);
    assertArrayEquals(hits, stages.get(0).channels().get(0).slice(0));
    assertEquals(List.of(), plain.overlay());
    Figure dots = stages.get(0).overlay().get(0).figure().mapped(plain.view().toPixels());
    assertEquals(
        100,
        IntStream.range(0, dots.size())
            .mapToDouble(i -> hits[(int) dots.y(i) * 256 + (int) dots.x(i)])
            .sum());
  }
}
