package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored keeps opening. The fixtures were written by the first release of their format
 * and are never written again, and hold no path to the files that they were drawn from.
 */
class StoredFilesTest {
  private static final File FORMAT_1 = new File("src/test/resources/stored/format-1");
  private static final File FORMAT_2 = new File("src/test/resources/stored/format-2");

  static List<File> tiffs() {
    return Arrays.stream(FORMAT_1.getParentFile().listFiles())
        .flatMap(format -> Arrays.stream(format.listFiles((folder, name) -> name.endsWith(".tif"))))
        .sorted()
        .toList();
  }

  private static Object[] pixels(ImagePlus image) {
    return Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize());
  }

  private static Object[] regenerated(File tiff) {
    return pixels(
        TestImages.shown(
            Lab.runOn(TestImages.subject(IJ.openImage(tiff.getPath())), "regenerate")));
  }

  @ParameterizedTest
  @MethodSource("tiffs")
  void aTiffRegeneratesExactlyInAnyLocaleAndAtAnotherSize(File tiff) {
    ImagePlus stored = IJ.openImage(tiff.getPath());
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("de-DE", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertArrayEquals(pixels(stored), regenerated(tiff));
      }
    } finally {
      Locale.setDefault(before);
    }
    Outcome larger =
        Lab.runOn(TestImages.subject(stored), "regenerate", "width=" + 2 * stored.getWidth());
    assertEquals(2 * stored.getHeight(), Lab.picture(larger).view().height());
  }

  /** The shell of release 1.1.0 wrote little-endian TIFFs, whose text ImageJ misreads. */
  @Test
  void aRecipeKeepsItsScriptUnlessTheUserChangedIt() {
    File tiff = new File(FORMAT_1, "lsystem-cyrillic.tif");
    assertTrue(ImageFiles.open(tiff).info().contains("Ж → F[+Ж]F[−Ж]+Ж"));
    ImagePlus edited = IJ.openImage(tiff.getPath());
    edited.setProperty("Info", edited.getInfoProperty().replace("angle=20", "angle=25"));
    assertTrue(TestImages.subject(edited).info().contains("angle=25"));
  }

  @Test
  void commandsRunningAtOnceDoNotDisturbEachOther() {
    List<Runnable> checks =
        tiffs().stream()
            .<Runnable>map(
                tiff ->
                    () ->
                        assertArrayEquals(pixels(IJ.openImage(tiff.getPath())), regenerated(tiff)))
            .toList();
    var pool = Executors.newFixedThreadPool(6);
    try {
      checks.stream()
          .flatMap(check -> Stream.of(check, check))
          .map(check -> CompletableFuture.runAsync(check, pool))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void everyGeneratorHasAFixtureInTheLatestFormat() {
    Set<String> stored =
        tiffs().stream()
            .filter(tiff -> tiff.getParentFile().equals(FORMAT_2))
            .map(tiff -> Recipe.parse(IJ.openImage(tiff.getPath()).getInfoProperty()).command())
            .collect(Collectors.toSet());
    assertEquals(CommandContractTest.generators().collect(Collectors.toSet()), stored);
  }

  /** The TIFFs named from-* were drawn from these definitions when they were saved. */
  @ParameterizedTest
  @CsvSource({
    "polygon-game.ifs, chaos-game",
    "flame.flame, flame",
    "circle-inversion.txt, circle-inversion",
    "star-inversion.sif, star-inversion"
  })
  void aSavedDefinitionDrawsWhatItDrew(String name, String command) {
    for (File format : List.of(FORMAT_1, FORMAT_2)) {
      Outcome outcome = Lab.run(command, "file=" + new File(format, name), "width=32", "height=24");
      ImagePlus stored =
          IJ.openImage(new File(format, "from-" + name.split("\\.")[0] + ".tif").getPath());
      assertArrayEquals(pixels(stored), pixels(TestImages.shown(outcome)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format=3                                          | please update
          format=1;command=box-count                        | draws nothing
          format=1;command=polygon-game;key.save=stolen.ifs | cannot set the key save
          format=1;command=chaos-game;key.file=pom.xml      | lacks the text of file
          format=2;command=julia;key.file=a;text.file=#fractallab a\\njulia 0 | location is damaged
          format=2;command=chaos-game;key.maps=#fractallab a | there are no maps
          format=1;command=chaos-game;frame=9               | no frame 9
          """)
  void aStrangersRecipeTouchesNoFile(String lines, String reason) {
    ImagePlus image = IJ.createImage("stranger", 4, 4, 1, 8);
    image.setProperty("Info", "fractallab." + lines.replace(";", "\nfractallab."));
    Refusal refusal =
        assertThrows(Refusal.class, () -> Lab.runOn(TestImages.subject(image), "regenerate"));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }
}
