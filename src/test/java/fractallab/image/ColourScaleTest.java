package fractallab.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
  private static int[] dot(int figure, int background) {
    int[] picture = new int[25];
    Arrays.fill(picture, background);
    picture[12] = figure;
    return picture;
  }

  @Property(tries = 300, seed = "1")
  void twoColoursOfOneBrightnessGetDifferentValues(@ForAll long seed) {
    Random random = new Random(seed);
    int background = random.nextInt(1 << 24);
    // The same parts in another order are equally bright.
    int figure = (background << 8 | background >> 16) & 0xFFFFFF;
    ColourScale scale = ColourScale.of(List.of(dot(figure, background)), 5, false);
    if (Math.abs((figure & 255) - (background & 255)) > 15) {
      assertTrue(scale.value(figure) - scale.value(background) > 8);
    }
  }

  @Property(tries = 50, seed = "1")
  void aFigureOfAnyGreyStandsOutOnTransparency(@ForAll @IntRange(max = 255) int grey) {
    int rgb = grey * 0x010101;
    ColourScale scale = ColourScale.of(List.of(dot(0xFF000000 | rgb, rgb)), 5, true);
    assertEquals(grey, scale.value(0xFF000000 | rgb));
    assertTrue(Math.abs(scale.value(rgb) - grey) > 90);
  }

  @Test
  void coloursThatBrightnessTellsApartKeepIt() {
    ColourScale stain = ColourScale.of(List.of(dot(0x603010, 0xC0C8F0)), 5, false);
    assertEquals((0x60 + 0x30 + 0x10) / 3f, stain.value(0x603010));
    assertEquals("", stain.description());
  }
}
