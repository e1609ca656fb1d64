package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import ij.ImageJ;
import java.io.DataInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the build makes runs the main job outside the checkout. */
class PackagingIT {
  private static final double GASKET = Math.log(3) / Math.log(2);
  private static final int JAVA_8 = 52;

  private Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws Exception {
    folder = Files.createDirectory(temporary.resolve("a folder"));
  }

  private static double dimension(Shell run) {
    List<String> lines = run.ok().out().lines().toList();
    return Double.parseDouble(
        lines.get(1).split(",")[List.of(lines.get(0).split(",")).indexOf("D")]);
  }

  @Test
  void theScriptRunsThroughALink() throws Exception {
    Path link =
        Files.createSymbolicLink(folder.resolve("fractals"), Path.of(Shell.script("fractals")));
    Shell.run(
            folder,
            List.of(
                link.toString(),
                "chaos-game",
                "--preset",
                "sierpinski",
                "--output",
                "my gasket.png"))
        .ok();
    assertEquals(GASKET, dimension(Shell.fractals(folder, "box-count", "my gasket.png")), 0.02);
  }

  @Test
  void theShellJarRunsAloneInATurkishLocale() throws Exception {
    Files.copy(Path.of("target/fractals.jar"), folder.resolve("fractals.jar"));
    List<String> line =
        List.of(
            Shell.java(),
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-jar",
            "fractals.jar",
            "chaos-game",
            "--preset",
            "SIERPINSKI",
            "--xmin",
            "-0.03",
            "--measure",
            "--output",
            "A.TIF");
    assertEquals(GASKET, dimension(Shell.run(folder, line)), 0.02);
  }

  @Test
  void plainImageJFindsWhatWasInstalled() throws Exception {
    Shell.fractals(folder, "install", ".").ok();
    Files.writeString(
        folder.resolve("job.ijm"),
        """
        run("Chaos Game", "preset=sierpinski");
        run("Box-Counting Analysis", " ");
        print("D=" + getResult("D"));
        run("Box-Counting Analysis", "folder=[%s] match=mask-magick-*.tif");
        for (i = 1; i < nResults; i++) if (getResult("Pixels", i) != 243) print("Misread");
        print("Rows=" + nResults);
        run("Generate and Measure");
        run("About Fractal Lab");
        """
            .formatted(Path.of("src/test/resources/images").toAbsolutePath()));
    String imageJ =
        Path.of(ImageJ.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    List<String> line =
        List.of(
            "xvfb-run",
            "-a",
            Shell.java(),
            "-Duser.home=" + folder,
            "-Dplugins.dir=" + folder,
            "-jar",
            imageJ,
            "-port0",
            "-batch",
            "job.ijm");
    Shell log = Shell.run(folder, line);
    assertEquals(GASKET, log.number("D"), 0.02);
    assertTrue(log.number("Rows") > 15 && !log.out().contains("Misread"), log.out());
    assertTrue(log.out().contains("Centre of mass: 0.79"), log.out());
    List<String> version = Shell.fractals(folder, "--version").ok().out().lines().toList();
    assertTrue(log.out().contains(version.get(1)), log.out());
    String number = version.get(0).substring("Fractal Lab ".length());
    assertTrue(Files.readAllLines(Path.of("CITATION.cff")).contains("version: " + number));
  }

  /** The jars hold only part of each library, under other names. */
  @Test
  void theBundledLibrariesReadALocation() throws Exception {
    Files.writeString(folder.resolve("a.toml"), "location.zoom = 8\n", StandardCharsets.UTF_16);
    Shell.fractals(folder, "mandelbrot", "--file", "a.toml", "--width", "8", "--output", "a.png")
        .ok();
  }

  @Test
  void theSmokeTestPasses() throws Exception {
    Shell.run(
            folder,
            List.of(
                Shell.script("smoke-test"),
                Path.of("target/fractals.jar").toAbsolutePath().toString()))
        .ok();
  }

  @Test
  void installKeepsFijisOwnLibraries() throws Exception {
    Files.createFile(Files.createDirectory(folder.resolve("jars")).resolve("imglib2-6.1.0.jar"));
    Files.createFile(folder.resolve("jars/scijava-common-extras-1.0.jar"));
    Shell.fractals(folder, "install", ".").ok();
    List<String> jars = List.of(folder.resolve("jars").toFile().list());
    assertEquals(1, jars.stream().filter(name -> name.startsWith("imglib2")).count());
    assertTrue(jars.stream().anyMatch(name -> name.matches("scijava-common-2.*")), jars.toString());
  }

  @Test
  void thePluginJarIsOursAloneAndJava8() throws Exception {
    try (ZipFile jar = new ZipFile("target/Fractal_Lab.jar")) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          assertTrue(entry.getName().startsWith("fractallab/"));
          assertFalse(entry.getName().startsWith("fractallab/cli/"));
          assertTrue((short) new DataInputStream(jar.getInputStream(entry)).readLong() <= JAVA_8);
        }
        assertFalse(entry.getName().startsWith("META-INF/services"), entry.getName());
      }
      byte[] index =
          jar.getInputStream(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin"))
              .readAllBytes();
      assertTrue(new String(index).contains("fractallab.command.ChaosGame"));
    }
  }
}
