package fractallab.cli;

import fractallab.command.Catalog;
import fractallab.command.Generator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;

/**
 * Runs every generator once on a tiny image. {@code scripts/fractals} has Java archive the classes
 * that this loads, which shortens the start-up of later runs.
 */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] arguments) throws IOException {
    File folder = Files.createTempDirectory("fractal-lab").toFile();
    File tiff = new File(folder, "image.tif");
    File png = new File(folder, "image.png");
    File flame = new File(folder, "saved.flame");
    for (File file : new File[] {folder, tiff, png, flame}) {
      file.deleteOnExit();
    }
    PrintWriter ignored = new PrintWriter(new StringWriter());
    for (Catalog entry : Catalog.all()) {
      if (entry.create() instanceof Generator) {
        String[] line = {
          entry.name(), "--width=32", "--measure", "--output=" + tiff, "--output=" + png
        };
        Main.run(line, ignored, ignored);
      }
    }
    String[][] lines = {
      {"flame", "--width=32", "--save=" + flame},
      {"flame", "--width=32", "--file=" + flame, "--output=" + png},
      {"box-count", tiff.getPath(), png.getPath()},
      // Grey values take the path through the automatic threshold and its checks.
      {"chaos-game", "--width=64", "--output=" + tiff, "--output=" + png},
      {"box-count", tiff.getPath(), png.getPath()},
      {"multifractal", tiff.getPath()},
      {"multifractal", "--mass=mask", tiff.getPath()},
      {"lacunarity", tiff.getPath()},
    };
    for (String[] line : lines) {
      Main.run(line, ignored, ignored);
    }
  }
}
