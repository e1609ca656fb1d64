package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.flame.Control;
import fractallab.flame.Look;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.recipe.Recipe;
import fractallab.render.LogToneMap;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.text.Numbers;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An image read as hits and colours, with what its recipe says about how to show them. */
final class DensityImage {
  /** The colours of a density that has none. */
  static final NamedPalette PLAIN = NamedPalette.EMBER;

  /** Where no recipe gives a gamma. */
  private static final double GAMMA = 2.2;

  /** The mean value that a measure, whose sum is 1, is scaled to, so that its logarithm shows. */
  private static final double MEAN_HITS = 100;

  /** The density per unit of area that the mean pixel stands for, where no camera gives one. */
  private static final double MEAN_DENSITY = 0.2;

  private final InputImage image;
  private final boolean perMap;
  private final boolean flame;
  private final IntFunction<Look> looks;

  DensityImage(InputImage image, Job job) {
    this.image = image;
    Recipe recipe = Recipe.parse(image.info());
    String result = recipe == null ? "" : recipe.value("result");
    if (result.equals("picture")) {
      throw Refusal.of(
          "%s is a finished picture; draw it with result=density to tone-map it.", image.label());
    }
    perMap = result.equals("per-map");
    flame = recipe != null && recipe.command().equals("flame");
    if (recipe != null && flame) {
      // The flame's warnings were given when it was drawn.
      looks = ((FractalFlame) Generator.of(recipe)).looks(job.withOwnWarnings());
    } else {
      double gamma = recipe == null ? Double.NaN : Numbers.parse(recipe.value("gamma"));
      Look plain =
          Look.STANDARD
              .with(Control.GAMMA, gamma > 0 ? gamma : GAMMA)
              .with(Control.FILTER, 0)
              .with(Control.ESTIMATOR_RADIUS, 0);
      looks = number -> plain;
    }
  }

  boolean isFlame() {
    return flame;
  }

  Frame frame(int slice, int time) {
    return new Frame(slice, time);
  }

  /** One position of the image, with all its channels. */
  final class Frame {
    private final int slice;
    private final int time;
    private final float[] hits;
    private double sum;
    private int lit;

    private Frame(int slice, int time) {
      this.slice = slice;
      this.time = time;
      hits = values(0);
      for (int map = 1; perMap && map < image.size()[2]; map++) {
        float[] more = values(map);
        for (int i = 0; i < hits.length; i++) {
          hits[i] += more[i];
        }
      }
      for (float value : hits) {
        sum += value;
        lit += value > 0 ? 1 : 0;
      }
      if (!flame && sum > 0 && sum < lit / 2.0) {
        for (int i = 0; i < hits.length; i++) {
          hits[i] = (float) (hits[i] * MEAN_HITS * lit / sum);
        }
        sum = MEAN_HITS * lit;
      }
    }

    String label() {
      return ImageProperties.text(image, "Label", slice, time);
    }

    float[] hits() {
      return hits;
    }

    boolean hasHits() {
      return lit > 0;
    }

    boolean hasColours() {
      return perMap || image.size()[2] == 4;
    }

    /** How it was first shown. A library's entry that could not be drawn has no hits. */
    Look look() {
      return hasHits() ? looks.apply((int) number("Entry")) : Look.STANDARD;
    }

    /** One hit as a share of all points per unit of area. */
    double densityPerHit() {
      double pixel = number("PixelSize");
      double known = 1 / (number("Points") * pixel * pixel);
      return flame && known > 0 ? known : MEAN_DENSITY * lit / sum;
    }

    /** The hits, and their red, green and blue from 0 to 1. A palette colours them by density. */
    float[][] channels(@Nullable Palette palette) {
      if (palette == null && hasColours() && !perMap) {
        return new float[][] {hits, values(1), values(2), values(3)};
      }
      float[][] channels = {
        hits, new float[hits.length], new float[hits.length], new float[hits.length]
      };
      if (palette == null && perMap) {
        for (int map = 0; map < image.size()[2]; map++) {
          float[] own = values(map);
          for (int i = 0; i < hits.length; i++) {
            tint(channels, i, Palette.distinctColour(map), own[i] > 0 ? own[i] / hits[i] : 0);
          }
        }
      } else {
        int[] colours =
            new LogToneMap(hits, GAMMA).picture(palette == null ? PLAIN.palette() : palette);
        for (int i = 0; i < hits.length; i++) {
          tint(channels, i, colours[i], 1);
        }
      }
      return channels;
    }

    private double number(String column) {
      return Numbers.parse(ImageProperties.text(image, column, slice, time));
    }

    /** A channel, with 0 for what is negative or not finite. */
    private float[] values(int channel) {
      float[] values = image.plane(channel, slice, time).toArray();
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] > 0 && Float.isFinite(values[i]) ? values[i] : 0;
      }
      return values;
    }
  }

  private static void tint(float[][] channels, int pixel, int colour, float share) {
    for (int part = 0; part < 3; part++) {
      channels[1 + part][pixel] += share * (colour >> 16 - 8 * part & 255) / 255;
    }
  }
}
