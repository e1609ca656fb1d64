package fractallab.ifs.fit;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.geometry.Affine2;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How often and how fast the maps are recovered. The search was developed on seeds below 1000.
 * {@code random FIRST COUNT} tries random systems, and {@code classics [PICTURE]} turned JPEGs.
 */
public final class FitBenchmark {
  private static final List<String> CLASSICS =
      List.of("sierpinski", "koch", "carpet", "dragon", "fern");
  private static final int TILE = 320;

  private FitBenchmark() {}

  public static void main(String[] arguments) {
    if (arguments[0].equals("random")) {
      random(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    } else {
      classics(arguments.length > 1 ? arguments[1] : null);
    }
  }

  private static void random(int first, int count) {
    double[] seconds = new double[count];
    int recovered = 0;
    int exact = 0;
    int good = 0;
    for (int i = 0; i < count; i++) {
      RandomSystem system = RandomSystem.of(first + i);
      long start = System.nanoTime();
      IfsFit fit = IfsFit.search(system.picture.target(), 0, false, 1, Job.silent(2));
      seconds[i] = (System.nanoTime() - start) / 1e9;
      List<Affine2> maps = fit.system(Affine2.IDENTITY).maps();
      boolean near = system.picture.agreement(maps) >= 0.9;
      recovered += near ? 1 : 0;
      exact += near && maps.size() == system.maps.size() ? 1 : 0;
      good += fit.isGood() ? 1 : 0;
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%d random systems: %d recovered, %d with the true number of maps, %d called good;"
            + " median %.2f s, longest %.2f s%n",
        count,
        recovered,
        exact,
        good,
        seconds[count / 2],
        seconds[count - 1]);
  }

  private static void classics(String picture) {
    ImageProcessor sheet = new ColorProcessor(CLASSICS.size() * TILE, 2 * TILE);
    for (int i = 0; i < CLASSICS.size(); i++) {
      ImagePlus image = TurnedJpeg.of(CLASSICS.get(i), 512, 23);
      Outcome outcome = TurnedJpeg.fit(image);
      Row row = Lab.row(outcome);
      System.out.printf(
          Locale.ROOT,
          "%s: %s maps, match %.3f, dimension %.3f (%s)%n",
          CLASSICS.get(i),
          row.text("Maps"),
          row.number("Match"),
          row.number("Theory"),
          row.text("Kind"));
      ImageProcessor both =
          new ColorProcessor(image.getWidth(), image.getHeight(), Lab.picture(outcome).displayed());
      sheet.insert(image.getProcessor().resize(TILE, TILE, true), i * TILE, 0);
      sheet.insert(both.resize(TILE, TILE, true), i * TILE, TILE);
    }
    if (picture != null) {
      new FileSaver(new ImagePlus("", sheet)).saveAsPng(picture);
    }
  }
}
