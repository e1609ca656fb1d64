package fractallab.measure;

import fractallab.Lab;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.plugin.filter.RankFilters;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Masks of known dimension, by kind. The model's constants were chosen on the kinds of {@link
 * #tuning}; those of {@link #keptAside} only give the published figures.
 */
final class KnownSets {
  /** An image, which is drawn when it is asked for. Ordinary shapes have no one true D. */
  record Known(String group, String name, double truth, Supplier<ImagePlus> image) {}

  private static final double LOG3 = Math.log(3);

  private final List<Known> all = new ArrayList<>();

  private KnownSets() {}

  static List<Known> tuning(int... sizes) {
    KnownSets sets = new KnownSets();
    for (int size : sizes) {
      String turned = " rotation=" + size % 47;
      for (double d : new double[] {0.6, 1.2, 1.5, 1.8}) {
        sets.add("exact", d, size, "phantom shape=dust dimension=" + d + turned);
        sets.add("random", d, size, "phantom shape=random-dust dimension=" + d + " seed=" + size);
        if (d > 1) {
          sets.add("exact", d, size, "phantom shape=curve dimension=" + d + turned);
          sets.add(
              "random", d, size, "phantom shape=random-curve dimension=" + d + " seed=" + size);
        }
      }
      sets.degraded(LOG3 / Math.log(2), size, "phantom shape=gasket" + turned);
      sets.degraded(1.3934, size, "julia preset=rabbit result=boundary");
      sets.degraded(1.35, size, "phantom shape=curve dimension=1.35");
      sets.add("exact", Math.log(8) / LOG3, size, "phantom shape=carpet" + turned);
      sets.add("exact", 1.835, size, "deterministic-ifs preset=fern mode=adaptive result=mask");
      sets.add(
          "exact", 1.8617, size, "deterministic-ifs preset=pentaflake mode=adaptive result=mask");
      sets.add("random", 1.71, size, "phantom shape=dla");
      sets.add("random", 91.0 / 48, size, "phantom shape=percolation");
      sets.add("ordinary", 1, size, "phantom shape=mesh");
      sets.add("ordinary", 2, size, "phantom shape=disc");
      sets.smooth(size, 1, "circle");
      sets.smooth(size, 4, "spokes");
    }
    return sets.all;
  }

  static List<Known> keptAside(int... sizes) {
    KnownSets sets = new KnownSets();
    for (int size : sizes) {
      sets.degraded(1.26835, size, "julia preset=basilica result=boundary");
      sets.add("exact", 1.02321, size, "julia cre=0 cim=0.25 result=boundary");
      sets.add("exact", 0.9038, size, "julia cre=-1.5 cim=0.666666667 result=boundary");
      sets.degraded(1.305687, size, "circle-inversion preset=apollonian result=mask");
      sets.degraded(
          1.5,
          size,
          "lsystem axiom=F rules=F=F+F-F-FF+F+F-F angle=90 order=5 heading=17 result=mask");
      sets.degraded(
          Math.log(6) / LOG3, size, "polygon-game vertices=6 fraction=0.666666667 result=mask");
      for (int seed = 1; seed <= 3; seed++) {
        String draw = " seed=" + (3 * size + seed);
        double d = 1.1 + 0.2 * seed;
        sets.add("random", d, size, "phantom shape=fractal-percolation dimension=" + d + draw);
        sets.add("random", d - 0.1, size, "phantom shape=level-set dimension=" + (d - 0.1) + draw);
        sets.add("random", 4.0 / 3, size, "phantom shape=frontier" + draw);
      }
      sets.smooth(size, 4, "lines");
      sets.smooth(size, 4, "coil");
    }
    return sets.all;
  }

  private void add(String group, double truth, int size, String line) {
    all.add(new Known(group, line + " " + size, truth, () -> draw(line, size)));
  }

  /**
   * Adds a set as it is, 5 pixels thick, in blocks of 4 pixels, and with half its pixels missing.
   */
  private void degraded(double truth, int size, String line) {
    add("exact", truth, size, line);
    String name = line + " " + size;
    all.add(new Known("degraded", name + " thick", truth, () -> thick(draw(line, size))));
    all.add(new Known("degraded", name + " blocky", truth, () -> blocky(draw(line, size / 4))));
    all.add(new Known("degraded", name + " sparse", truth, () -> sparse(draw(line, size))));
  }

  private void smooth(int size, int seeds, String shape) {
    for (int seed = 1; seed <= seeds; seed++) {
      String line = "phantom shape=" + shape + (seeds > 1 ? " seed=" + (3 * size + seed) : "");
      add("ordinary", 1, size, line);
      all.add(
          new Known("ordinary", line + " " + size + " thick", 1, () -> thick(draw(line, size))));
    }
  }

  /** Returns the bare pixels, so that they are measured as a stranger's would be. */
  private static ImagePlus draw(String line, int size) {
    String[] words = (line + " width=" + size).split(" ");
    Outcome drawn = Lab.run(words[0], Arrays.copyOfRange(words, 1, words.length));
    ImageProcessor pixels = TestImages.shown(drawn).getProcessor().duplicate();
    pixels.resetThreshold();
    return new ImagePlus("known", pixels);
  }

  private static ImagePlus thick(ImagePlus image) {
    new RankFilters().rank(image.getProcessor(), 2, RankFilters.MAX);
    return image;
  }

  private static ImagePlus blocky(ImagePlus image) {
    return new ImagePlus(
        "known", image.getProcessor().resize(4 * image.getWidth(), 4 * image.getHeight()));
  }

  private static ImagePlus sparse(ImagePlus image) {
    Random random = new Random(image.getWidth());
    byte[] pixels = (byte[]) image.getProcessor().getPixels();
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = random.nextBoolean() ? pixels[i] : 0;
    }
    return image;
  }
}
