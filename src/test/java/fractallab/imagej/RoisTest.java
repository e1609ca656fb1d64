package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.image.Region;
import fractallab.render.Mark;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.ByteProcessor;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** ROIs must mean to us what they mean to ImageJ. */
class RoisTest {
  private static Roi ring() {
    return new ShapeRoi(new OvalRoi(5, 8, 70, 60)).not(new ShapeRoi(new Roi(30, 25, 20, 11)));
  }

  private static Roi triangle(int type) {
    return new PolygonRoi(new float[] {3.5f, 80, 20}, new float[] {4, 15.25f, 70}, type);
  }

  private static ImagePlus stack(int channels, int slices, int frames) {
    ImagePlus image = IJ.createImage("stack", 4, 4, channels * slices * frames, 8);
    image.setDimensions(channels, slices, frames);
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    return image;
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  static Stream<Roi> areas() {
    return Stream.of(
        new Roi(7, 11, 60, 45),
        new Roi(7, 11, 60, 45, 30),
        new Roi(-9, 30, 70, 90),
        new OvalRoi(10, 5, 71, 52),
        new OvalRoi(-20, -12, 130, 80),
        triangle(Roi.POLYGON),
        ring());
  }

  @ParameterizedTest
  @MethodSource("areas")
  void anAreaHoldsThePixelsThatImageJMeasures(Roi roi) {
    Random random = new Random(1);
    ByteProcessor noise = new ByteProcessor(90, 75);
    for (int i = 0; i < noise.getPixelCount(); i++) {
      noise.set(i, random.nextInt(3) == 0 ? 255 : 0);
    }
    ImagePlus image = new ImagePlus("noise", noise);
    image.setRoi(roi);
    assertEquals(
        image.getStatistics().histogram[255],
        Lab.row(Lab.runOn(TestImages.subject(image), "box-count", "lower=1")).number("Pixels"));
  }

  /**
   * Sizes and positions are channel, slice and frame, and a lone number is a place in the stack.
   * The plane on display is the second along each axis that has one.
   */
  @ParameterizedTest
  @CsvSource({
    "3 4 5, 1 3 4, 1 3 4",
    "3 4 5, 0 3 0, 2 3 2",
    "3 4 5, 3 0 5, 3 2 5",
    "3 4 5, 9 9 9, 3 4 5",
    "3 4 5, 3, 2 3 2",
    "3 1 5, 4, 2 1 4",
    "1 6 1, 5, 1 5 1",
    "1 6 1, 6, 1 6 1",
    "1 6 1, 7, 1 2 1",
    "1 6 1, 3 4 5, 1 4 1",
    "1 1 6, 3 4 5, 1 1 5",
    "6 1 1, 3 4 5, 3 1 1",
    "1 6 1, 0003-0120-0250, 1 3 1",
    "1 6 1, 0004-0120-0250-1, 1 4 1"
  })
  void aRoiOfTheManagerBelongsToOnePlane(String size, String position, String expected) {
    int[] sizes = numbers(size);
    ImagePlus image = stack(sizes[0], sizes[1], sizes[2]);
    image.setPositionWithoutUpdate(2, 2, 2);
    Roi roi = new Roi(0, 0, 2, 2);
    if (position.contains("-")) {
      roi.setName(position);
    } else if (position.contains(" ")) {
      int[] at = numbers(position);
      roi.setPosition(at[0], at[1], at[2]);
    } else {
      roi.setPosition(Integer.parseInt(position));
    }
    Region region = Rois.toRegion(roi, image, true);
    Region selection = Rois.toRegion(roi, image, false);
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      int[] at = image.convertIndexToPosition(plane);
      String name = at[0] + " " + at[1] + " " + at[2];
      assertEquals(name.equals(expected), region.isAt(at[0] - 1, at[1] - 1, at[2] - 1), name);
      assertTrue(selection.isAt(at[0] - 1, at[1] - 1, at[2] - 1));
    }
  }

  @Test
  void aRoiThatNamesNoPlaneBelongsToAll() {
    Roi roi = new Roi(0, 0, 2, 2);
    roi.setName("0120-0250");
    Region region = Rois.toRegion(roi, stack(3, 4, 5), true);
    assertEquals("0120-0250", region.name);
    assertTrue(region.isAt(0, 0, 0) && region.isAt(2, 3, 4));
  }

  @Test
  void linesRunThroughPixelCentresAndAreasAlongTheirEdges() {
    Figure line = Rois.toFigure(new Line(1, 2, 7, 9));
    assertEquals(Figure.Kind.POLYLINE, line.kind());
    assertEquals("x 1.5 to 7.5, y 2.5 to 9.5", line.bounds().toString());
    assertEquals(
        "x 3.5 to 80.0, y 4.0 to 70.0", Rois.toFigure(triangle(Roi.POLYGON)).bounds().toString());
    assertThrows(Refusal.class, () -> Rois.toFigure(ring()));
  }

  @Test
  void aFigureTurnsBackIntoItsRoi() {
    for (Roi roi :
        new Roi[] {triangle(Roi.POLYGON), triangle(Roi.POLYLINE), new OvalRoi(10, 5, 71, 52)}) {
      Roi back = Rois.toRoi(Rois.toFigure(roi));
      assertEquals(roi.getType(), back.getType());
      assertEquals(roi.getFloatBounds(), back.getFloatBounds());
    }
  }

  @Test
  void aMarkShowsOnItsPlaneInEveryChannel() {
    Mark mark = new Mark(Figure.circle(2, 2, 1), 0xFF8000, 20);
    Roi roi = Rois.toRoi(mark, stack(3, 4, 5));
    assertArrayEquals(
        new int[] {0, 3, 2},
        new int[] {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()});
    assertEquals(20, Rois.toRoi(mark, stack(1, 30, 1)).getPosition());
    assertEquals(0, Rois.toRoi(mark, stack(1, 1, 1)).getPosition());
  }
}
