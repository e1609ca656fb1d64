package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.geometry.Figure;
import fractallab.render.Mark;
import fractallab.run.Outcome;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IfsReportTest {
  private static Outcome report(String... options) {
    return Lab.run(
        "ifs-report",
        Stream.concat(Stream.of("width=16"), Stream.of(options)).toArray(String[]::new));
  }

  private static List<Row> rows(String... options) {
    return report(options).summary().rows();
  }

  private static Row last(String... options) {
    List<Row> rows = rows(options);
    return rows.get(rows.size() - 1);
  }

  private static void assertCells(Row row, String columns, double tolerance, double... expected) {
    assertArrayEquals(
        expected, Stream.of(columns.split(" ")).mapToDouble(row::number).toArray(), tolerance);
  }

  @Test
  void theFernHasItsKnownValues() {
    List<Row> rows = rows("preset=fern");
    assertCells(
        rows.get(0),
        "CentreX CentreY Factor XMin XMax YMax",
        6e-6,
        0.796833,
        6.167579,
        0.85094,
        -2.18192,
        2.65578,
        9.99827);
    assertEquals("affinity (upper bound)", rows.get(0).text("Kind"));
    assertCells(
        rows.get(1),
        "ScaleX ScaleY Determinant Probability YMax",
        1e-6,
        0,
        0.16,
        0,
        0.01,
        0.16 * 9.998265);
    assertCells(
        rows.get(2),
        "FixedX FixedY Rotation Shear",
        1e-9,
        640 / 241.0,
        2400 / 241.0,
        -Math.toDegrees(Math.atan2(4, 85)),
        0);
    assertTrue(rows.get(4).number("ScaleY") < 0, "the right leaflet is a mirror image");
  }

  @Test
  void shearAndContractionAreAsDefined() {
    // Each column of the first map is shorter than 1, and yet it stretches the diagonal.
    List<Row> rows = rows("maps=.9 .6 0 .6 0 0 .2; 0 -.3 .3 0 1 0 .8; 1 0 0 1 1 0 0");
    assertEquals("no", rows.get(0).text("Contracts"));
    assertEquals("no", rows.get(1).text("Contracts"));
    assertCells(rows.get(1), "Shear Rotation ScaleY", 1e-9, 45, 0, 0.6 * Math.sqrt(2));
    assertEquals("yes", rows.get(2).text("Contracts"));
    assertCells(rows.get(2), "Rotation Factor", 1e-9, 90, 0.3);
    assertTrue(
        Double.isNaN(rows.get(3).number("FixedX")) && Double.isNaN(rows.get(0).number("Theory")));
  }

  @Test
  void aTurnInSpaceIsAboutItsOwnAxis() {
    Row cyclic = rows("maps=0 0 .5 .5 0 0 0 .5 0 1 1 1; .2 0 0 0 .2 0 0 0 .2 0 0 0").get(1);
    assertCells(cyclic, "Rotation Shear ScaleZ Determinant FixedZ", 1e-9, 120, 0, 0.5, 0.125, 2);
  }

  @Test
  void anAddressNamesAPieceWithItsOutlineOrAPoint() {
    Outcome outcome = report("preset=sierpinski", "address=2.1.3");
    double height = Math.sqrt(3) / 2;
    assertCells(
        outcome.summary().rows().get(4),
        "XMin XMax YMin YMax Probability",
        1e-9,
        0.5625,
        0.6875,
        height / 8,
        height / 4,
        1 / 27.0);
    List<Mark> marks = Lab.picture(outcome).overlay();
    Figure outline = marks.get(marks.size() - 2).figure();
    assertEquals(3, outline.size());
    assertEquals(0.5625, outline.bounds().xmin, 1e-9);
    // In base 3, 0.020202... is a quarter.
    assertCells(last("preset=cantor", "address=(12)"), "PointX", 1e-15, 0.25);
    assertCells(
        last("preset=menger", "address=20 (1)"),
        "PointX PointY PointZ",
        1e-15,
        2 / 3.0,
        2 / 3.0,
        2 / 3.0);
  }

  @Property(seed = "1", tries = 6)
  void thePointOfAnAddressHasThatAddress(@ForAll long seed) {
    String address =
        new Random(seed).ints(12, 1, 4).mapToObj(Integer::toString).collect(Collectors.joining());
    Row point = last("preset=sierpinski", "address=" + address + "(123)");
    Row found =
        last(
            "preset=sierpinski",
            "symbols=12",
            "point=" + point.text("PointX") + " " + point.text("PointY"));
    assertEquals(address, found.text("Address"));
    assertEquals(0, found.number("Distance"), 1e-12);
  }

  @Test
  void aPointOffTheAttractorGetsTheNearestOnesAddress() {
    Row row = last("preset=cantor", "rois=points 0.6 0.05", "symbols=4");
    assertEquals("2111", row.text("Address"));
    assertEquals(Math.hypot(2 / 3.0 - 0.6, 0.05), row.number("Distance"), 1e-12);
    assertEquals("20 20", last("preset=menger", "point=2 2 2", "symbols=2").text("Address"));
  }

  @Test
  void badAddressesAreRefusedByName() {
    assertTrue(Lab.refusal("ifs-report", "address=15").contains("numbered from 1 to 4"));
    assertTrue(Lab.refusal("ifs-report", "address=1(2").startsWith("address must be"));
    assertTrue(Lab.refusal("ifs-report", "point=1 2 3").startsWith("point must be x y,"));
    assertTrue(
        Lab.refusal("ifs-report", "preset=menger", "depth=4").startsWith("depth can be at most 3"));
  }
}
