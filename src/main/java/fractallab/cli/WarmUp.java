package fractallab.cli;

import fractallab.command.Catalog;
import fractallab.command.Generator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Collections;

/**
 * Runs every generator and the commonest analyses on tiny images. {@code scripts/fractals} has Java
 * archive the classes that this loads, which shortens the start-up of later runs.
 */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] arguments) throws IOException {
    File folder = Files.createTempDirectory("fractal-lab").toFile();
    File tiff = new File(folder, "image.tif");
    File png = new File(folder, "image.png");
    File flame = new File(folder, "saved.flame");
    File scan = new File(folder, "scan.pgm");
    for (File file : new File[] {folder, tiff, png, flame, scan}) {
      file.deleteOnExit();
    }
    // A mask that is not ours takes the path that finds its foreground.
    StringBuilder gasket = new StringBuilder("P2 64 64 255");
    for (int i = 0; i < 64 * 64; i++) {
      gasket.append((i & i >> 6) == 0 ? " 255" : " 0");
    }
    Files.write(scan.toPath(), Collections.singleton(gasket));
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
      {"lacunarity", tiff.getPath()},
      {"box-count", scan.getPath()},
      {"phantom", "--shape=sponge", "--width=64", "--output=" + tiff},
      {"multifractal", "--stack=volume", "--foreground=bright", tiff.getPath()},
      {"multifractal", scan.getPath()},
    };
    for (String[] line : lines) {
      Main.run(line, ignored, ignored);
    }
  }
}
