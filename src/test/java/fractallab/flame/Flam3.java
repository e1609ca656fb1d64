package fractallab.flame;

import fractallab.core.Job;
import fractallab.flame.draw.Exposure;
import fractallab.flame.read.FlameFile;
import fractallab.flame.read.NumberedPalettes;
import fractallab.geometry.Viewport;
import fractallab.text.Source;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** Sets our pictures beside flam3-render's, for the tests and for scripts/benchmarks/flame. */
final class Flam3 {
  private static final int BLOCK = 8;
  private static final NumberedPalettes PALETTES = new NumberedPalettes();

  private Flam3() {}

  /** Differences in levels of 255, between pictures that are averaged over blocks of 8 x 8. */
  record Comparison(double ours, double betweenSeeds, boolean warned) {
    double excess() {
      return ours - betweenSeeds;
    }
  }

  static boolean isInstalled() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "flam3-render").canExecute());
  }

  /** flam3's picture of a file. What it prints is left beside the file. */
  static int[] render(Path flame, int seed) throws IOException, InterruptedException {
    File png = new File(flame + ".png");
    ProcessBuilder builder = new ProcessBuilder("flam3-render").redirectErrorStream(true);
    builder.environment().put("in", flame.toString());
    builder.environment().put("out", png.getPath());
    builder.environment().put("isaac_seed", "seed" + seed);
    builder.environment().put("nthreads", "1");
    builder.environment().put("verbose", "0");
    if (builder.redirectOutput(new File(flame + ".log")).start().waitFor() != 0) {
      throw new IOException("flam3-render refuses " + flame);
    }
    BufferedImage image = ImageIO.read(png);
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** Our picture, which unlike the command's may be blank. */
  private static int[] draw(Flame flame) {
    int width = flame.camera().width();
    int height = flame.camera().height();
    Viewport grid = Viewport.covering(flame.camera().framing(width, height), width, height);
    Viewport view =
        new Viewport(width, height, grid.x(0), grid.bounds().ymin, grid.pixelSize(), false);
    Job job = Job.silent(1);
    return Exposure.of(flame, view, flame.points(width, height), 1, job).picture(job);
  }

  static Comparison compare(Path flame) throws IOException, InterruptedException {
    Flame read = new FlameFile(Source.read(flame.toFile())).read(0, PALETTES::find, Job.silent(1));
    int width = read.camera().width();
    int[] ours = draw(read);
    int[] first = render(flame, 1);
    return new Comparison(
        difference(ours, first, width, BLOCK),
        difference(render(flame, 2), first, width, BLOCK),
        Files.size(Path.of(flame + ".log")) > 0);
  }

  /** The mean difference of two pictures' red, green and blue, after averaging over blocks. */
  static double difference(int[] a, int[] b, int width, int block) {
    int across = width / block;
    double[] sums = new double[3 * across * (a.length / width / block)];
    for (int i = 0; i < 3 * a.length; i++) {
      int column = i / 3 % width / block;
      int at = 3 * (i / 3 / width / block * across + column) + i % 3;
      if (column < across && at < sums.length) {
        sums[at] += (a[i / 3] >> 8 * (i % 3) & 255) - (b[i / 3] >> 8 * (i % 3) & 255);
      }
    }
    return Arrays.stream(sums).map(Math::abs).average().orElseThrow() / (block * block);
  }

  /** A flame's own text at another width and quality, so that flam3 need not trust our reader. */
  static String resized(String xml, int width, int quality) {
    Matcher size = Pattern.compile(" size=\"(\\d+) (\\d+)\"").matcher(xml);
    Matcher scale = Pattern.compile("\\sscale=\"([^\"]+)\"").matcher(xml);
    if (!size.find() || !scale.find()) {
      throw new IllegalArgumentException("no size or scale");
    }
    double factor = width / Double.parseDouble(size.group(1));
    long height = Math.round(factor * Double.parseDouble(size.group(2)));
    return xml.replace(size.group(), " size=\"" + width + " " + height + "\"")
        .replace(scale.group(), " scale=\"" + factor * Double.parseDouble(scale.group(1)) + '"')
        .replaceFirst("\\squality=\"[^\"]*\"", "")
        .replaceFirst("<flame", "<flame quality=\"" + quality + '"');
  }

  /**
   * {@code split FOLDER WIDTH QUALITY FILE...} writes each flame to a file of its own, {@code
   * random FOLDER COUNT QUALITY} writes so many {@link RandomFlames}, and {@code compare FILE...}
   * prints the excess over flam3's own noise.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments[0].equals("random")) {
      for (int n = 0; n < Integer.parseInt(arguments[2]); n++) {
        String name = "random-%d-%s".formatted(n, RandomFlames.VARIATIONS.get(n % 99));
        Files.writeString(
            Path.of(arguments[1], name), RandomFlames.flame(n, Integer.parseInt(arguments[3])));
      }
      return;
    } else if (arguments[0].equals("split")) {
      for (String file : Arrays.copyOfRange(arguments, 4, arguments.length)) {
        Matcher flames =
            Pattern.compile("(?s)<flame\\s.*?</flame>").matcher(Files.readString(Path.of(file)));
        for (int n = 1; flames.find(); n++) {
          Files.writeString(
              Path.of(arguments[1], new File(file).getName() + "-" + n),
              resized(
                  flames.group(), Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3])));
        }
      }
      return;
    }
    for (String file : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      Comparison result = compare(Path.of(file));
      System.out.printf(
          Locale.ROOT,
          "%.2f %.2f %s %s%n",
          result.excess(),
          result.betweenSeeds(),
          result.warned() ? "warned" : "clean",
          new File(file).getName());
    }
  }
}
