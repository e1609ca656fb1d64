package fractallab;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.imagej.TestImages;
import fractallab.render.Picture;
import fractallab.run.Host;
import fractallab.run.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs commands in the test's own process. Options are written {@code "key=value"}. */
public final class Lab {
  private Lab() {}

  /** A command with its options set; of two for one key, the later counts. */
  public static LabCommand command(String name, String... options) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String option : options) {
      String[] parts = option.split("=", 2);
      values.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    LabCommand command = Catalog.named(name).create();
    command.settings().apply(values);
    return command;
  }

  /** Runs a command that needs no image. */
  public static Outcome run(String name, String... options) {
    return command(name, options).execute(() -> false);
  }

  /** Runs a command on an image. */
  public static Outcome runOn(InputImage image, String name, String... options) {
    return command(name, options)
        .execute(
            new Host() {
              @Override
              public boolean cancelled() {
                return false;
              }

              @Override
              public InputImage currentImage() {
                return image;
              }
            });
  }

  /** Runs a command on another's image, after that was saved as a TIFF and opened again. */
  public static Outcome runOn(Outcome made, String name, String... options) {
    return runOn(TestImages.subject(TestImages.reopened(made)), name, options);
  }

  /** The sentence that these options are refused with. */
  public static String refusal(String name, String... options) {
    return assertThrows(Refusal.class, () -> run(name, options)).getMessage();
  }

  /** The first picture. */
  public static Picture picture(Outcome outcome) {
    return outcome.stack().pictures().get(0);
  }

  /** The first picture's main channel. */
  public static float[] pixels(Outcome outcome) {
    return picture(outcome).channels().get(0).slice(0);
  }

  /** Every plane of every picture. */
  public static float[][] planes(Outcome outcome) {
    return outcome.stack().pictures().stream()
        .flatMap(picture -> picture.channels().stream())
        .flatMap(channel -> IntStream.range(0, channel.depth()).mapToObj(channel::slice))
        .toArray(float[][]::new);
  }

  /** The first row of the summary. */
  public static Row row(Outcome outcome) {
    return outcome.summary().rows().get(0);
  }

  /** The sum of the values. */
  public static double sum(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }

  /** A definition of our own in another program's format. */
  public static Path definition(String name) {
    return Path.of("src/test/resources/definitions", name);
  }

  /**
   * A path in the folder of other people's files beside the checkout; skips the test without it.
   */
  public static Path shared(String path) {
    Path file = Path.of("..", "shared", path);
    assumeTrue(Files.exists(file), () -> "skipped: " + file + " is not there");
    return file;
  }
}
