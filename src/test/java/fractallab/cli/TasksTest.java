package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell lines of docs/tasks.md as they are written, on files whose answer is known. */
class TasksTest {
  private static final double GASKET = Math.log(3) / Math.log(2);

  @TempDir Path folder;

  @Test
  void cells() throws IOException {
    double dimension = firstDimension("Cells", "cells", Path.of("src/test/resources/real/cells"));
    assertTrue(dimension > 1 && dimension < 2, "a branched cell has " + dimension);
    assertTrue(Files.readString(folder.resolve("cells.html")).contains("treated - control"));
  }

  @Test
  void vessels() throws IOException {
    assertEquals(GASKET, firstDimension("Vessels", "retinas", gaskets(2, 512)), 0.05);
  }

  /** Equal slices make the product of a gasket and a line. */
  @Test
  void bone() throws IOException {
    assertEquals(GASKET + 1, firstDimension("Bone", "scan", gaskets(128, 128)), 0.05);
  }

  @Test
  void surface() throws IOException {
    Path brownian = Path.of("src/test/resources/surfaces/surface_dust.tif");
    assertEquals(2.3, firstDimension("A surface", "heights.tif", brownian), 0.02);
  }

  /** Runs a section's line with this file for its input, and with its last word as the output. */
  private double firstDimension(String heading, String input, Path file) throws IOException {
    Matcher line =
        Pattern.compile("(?s)## " + heading + "\n.*?\nscripts/fractals ([^\n]+)")
            .matcher(Files.readString(Path.of("docs/tasks.md")));
    assertTrue(line.find(), heading);
    String[] words = line.group(1).split(" ");
    words[List.of(words).indexOf(input)] = file.toString();
    Path output = folder.resolve(words[words.length - 1]);
    words[words.length - 1] = output.toString();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertEquals(0, Main.run(words, new PrintWriter(out), new PrintWriter(err)), err.toString());
    assertTrue(Files.size(output) > 0);
    List<String> rows = out.toString().lines().toList();
    int column = List.of(rows.get(0).split(",")).indexOf("D");
    return Double.parseDouble(rows.get(1).split(",")[column]);
  }

  /** Writes a folder of masks of Pascal's triangle modulo 2. */
  private Path gaskets(int count, int side) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        image.getRaster().setSample(x, y, 0, (x & y) == 0 ? 255 : 0);
      }
    }
    Path images = Files.createDirectory(folder.resolve("images"));
    for (int i = 0; i < count; i++) {
      ImageIO.write(image, "png", images.resolve("s" + i + ".png").toFile());
    }
    return images;
  }
}
