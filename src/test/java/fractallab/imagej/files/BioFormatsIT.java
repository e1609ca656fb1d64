package fractallab.imagej.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import fractallab.imagej.ImageFiles;
import fractallab.text.Source;
import fractallab.text.Spreadsheet;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The shell with the real Bio-Formats on its class path, as every Fiji has it. */
@EnabledIfSystemProperty(
    named = "bioformats",
    matches = ".+",
    disabledReason = "needs -Dbioformats=JAR")
class BioFormatsIT {
  @TempDir private Path folder;

  private Shell run(boolean withBioFormats, List<String> arguments) throws Exception {
    String path =
        Path.of("target/fractals.jar").toAbsolutePath()
            + (withBioFormats
                ? File.pathSeparator + Path.of(System.getProperty("bioformats")).toAbsolutePath()
                : "");
    List<String> line =
        new ArrayList<>(
            List.of(
                Shell.java(),
                "-Dbioformats_can_do_upgrade_check=false",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                path,
                "fractallab.cli.Main"));
    line.addAll(arguments);
    return Shell.run(folder, line);
  }

  private static List<String> column(Shell run, String name) {
    List<List<String>> rows =
        new ArrayList<>(Spreadsheet.rows(new Source("out", run.out())).values());
    int column = rows.remove(0).indexOf(name);
    return rows.stream().map(row -> row.get(column)).toList();
  }

  @Test
  void whatWeReadOurselvesIsTheSameWithItAndWithout() throws Exception {
    List<String> job = new ArrayList<>(List.of("box-count"));
    for (String name :
        List.of(
            "pos/p_Pos0.ome.tif",
            "pos/p_Pos1.ome.tif",
            "rgb.ome.tif",
            "u32.ome.tif",
            "nodepth.ome.tif",
            "comp/b.ome.tif",
            "../fields.ome.tif")) {
      job.add(SamplesTest.SAMPLES.resolve("odd").resolve(name).toString());
    }
    // It would give numbers for these, and wrong ones.
    Fixtures.named("refused-(CMYK|complex|Lab).*")
        .forEach(name -> job.add(Fixtures.file(name).getAbsolutePath()));
    Shell ours = run(false, job);
    assertEquals(List.of("2187", "11664", "2187", "2187"), column(ours, "Pixels").subList(0, 4));
    assertEquals(ours, run(true, job));
  }

  @Test
  void oneVolumeInAnyFormGivesOneDimension() throws Exception {
    Files.writeString(
        folder.resolve("whole.ics"),
        """
        \t
        ics_version\t1.0
        filename\twhole
        layout\tparameters\t4
        layout\torder\tbits\tx\ty\tz
        layout\tsizes\t8\t64\t64\t32
        representation\tformat\tinteger
        representation\tsign\tunsigned
        representation\tcompression\tuncompressed
        representation\tbyte_order\t1
        parameter\tscale\t1\t0.5\t0.5\t1
        parameter\tunits\trelative\tmicrometer\tmicrometer\tmicrometer
        """);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (float[] plane :
        Fixtures.planes(ImageFiles.open(SamplesTest.VOLUME.resolve("whole.tif").toFile()))) {
      IntStream.range(0, plane.length).forEach(i -> data.write((int) plane[i]));
    }
    Files.write(folder.resolve("whole.ids"), data.toByteArray());
    List<String> job =
        new ArrayList<>(
            List.of(
                "box-count",
                "--stack",
                "volume",
                "--lower",
                "1",
                "--values",
                "meant",
                "whole.ids",
                "whole.ics"));
    try (Stream<Path> files = Files.walk(SamplesTest.VOLUME)) {
      files
          .filter(Files::isRegularFile)
          .map(Path::toString)
          .filter(name -> !name.matches(".*(png|truncated.tif)"))
          .forEach(job::add);
    }
    Shell run = run(true, job).ok();
    assertEquals(Collections.nCopies(7, "4096"), column(run, "Pixels"), run.out());
    column(run, "D")
        .forEach(
            text ->
                assertEquals(
                    SamplesTest.whole().number("D"), Double.parseDouble(text), 1e-9, run.out()));
  }

  /** Bio-Formats makes up the pixels of a file whose name describes them. */
  @Test
  void eachSeriesIsAnImageAndNoDepthIsInvented() throws Exception {
    Files.writeString(
        folder.resolve(
            "a&series=3&sizeX=64&sizeY=64&sizeZ=8&physicalSizeX=0.1&physicalSizeY=0.1.fake"),
        "\n");
    Shell run =
        run(
            true,
            List.of(
                "box-count", "--stack", "volume", "--lower", "2", "--upper", "2", "--folder", "."));
    assertEquals(Collections.nCopies(3, "0.1 x 0.1 x 0.1 µm"), column(run, "Voxel"));
    // A square of 10 by 10 pixels in each slice holds the number of the series, from 0.
    List<Integer> twos = column(run, "Pixels").stream().map(Integer::valueOf).toList();
    assertEquals(List.of(twos.get(0), twos.get(0), twos.get(0) + 800), twos);
    assertTrue(run.err().contains("distance between slices is not known"), run.err());
  }

  @Test
  void aCompressionThatWeLackGoesToIt() throws Exception {
    Shell run =
        run(
            true,
            List.of(
                "box-count",
                Fixtures.file("refused-compressed.dcm").getAbsolutePath(),
                SamplesTest.SAMPLES.resolve("fields-jpeg-2000.ome.tif").toString(),
                "--lower",
                "100",
                "--values",
                "meant"));
    assertEquals(List.of("243", "972", "324", "108"), column(run, "Pixels"));
  }
}
