package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our pictures as ImageJ reads them back from a TIFF. */
class ImagesTest {
  @ParameterizedTest
  @CsvSource({"-3, 5, 2, 10", "0, 8, 0, 8", "-4, 4, -8, 0"})
  void theCursorShowsTheFractalsCoordinates(double xmin, double xmax, double ymin, double ymax) {
    String maps = "maps=.5 0 0 .5 0 -4; .5 0 0 .5 1 4";
    Outcome outcome =
        Lab.run(
            "chaos-game",
            maps,
            "points=1e4",
            "width=64",
            "xmin=" + xmin,
            "xmax=" + xmax,
            "ymin=" + ymin,
            "ymax=" + ymax);
    Calibration scale = TestImages.reopened(outcome).getCalibration();
    assertEquals(xmin, scale.getX(0), 1e-9);
    assertEquals(xmax, scale.getX(64), 1e-9);
    assertEquals(ymax, scale.getY(0, 64), 1e-9);
    assertEquals(ymin, scale.getY(64, 64), 1e-9);
  }

  @Test
  void valuesColoursAndPropertiesSurvive() {
    Outcome outcome = Lab.run("chaos-game", "preset=koch", "points=1e5", "width=64", "lut=ocean");
    ImagePlus shown = TestImages.shown(outcome);
    ImagePlus reopened = TestImages.reopened(outcome);
    assertArrayEquals(Lab.pixels(outcome), (float[]) reopened.getProcessor().getPixels());
    assertArrayEquals(shown.getLuts()[0].getBytes(), reopened.getLuts()[0].getBytes());
    assertEquals(Lab.picture(outcome).channels().get(0).max(), reopened.getDisplayRangeMax());
    assertEquals(Math.log(4) / Math.log(3), reopened.getNumericProp("Theory"), 1e-11);
  }

  @Test
  void channelsKeepTheirNamesAndAMaskIsBinary() {
    ImagePlus channels =
        TestImages.reopened(Lab.run("chaos-game", "result=per-map", "points=1e4", "width=64"));
    assertEquals(4, channels.getNChannels());
    assertEquals("map 3", channels.getStack().getSliceLabel(3));
    ImagePlus mask =
        TestImages.reopened(Lab.run("chaos-game", "result=mask", "points=1e4", "width=64"));
    assertTrue(mask.getProcessor().isBinary());
  }

  @Test
  void aVolumesCalibrationHasItsVoxelAndItsFirstSlice() {
    Viewport view = new Viewport(2, 2, 1, 3, 0.25, true);
    ImagePlus image = IJ.createImage("volume", 2, 2, 2, 8);
    Calibrations.apply(Picture.mask(view, new float[4], new float[4]).startingAtZ(-5), image);
    assertEquals(-5, image.getCalibration().getZ(0));
    assertEquals(-4.5, image.getCalibration().getZ(2));
    Calibrations.apply(Picture.mask(view, new float[4], new float[4]).stretched(2, 3), image);
    assertArrayEquals(new double[] {0.25, 0.5, 0.75}, TestImages.subject(image).voxelSize());
  }

  /** The TIFF's own tags would round these. */
  @Test
  void aReopenedImageKnowsItsViewToTheLastDigit() {
    Outcome outcome = Lab.run("chaos-game", "points=1e4", "width=61");
    Viewport drawn = Lab.picture(outcome).view();
    Viewport read = TestImages.subject(TestImages.reopened(outcome)).view();
    assertArrayEquals(
        new double[] {drawn.x(0), drawn.y(0), drawn.pixelSize()},
        new double[] {read.x(0), read.y(0), read.pixelSize()});
  }

  @Test
  void signedValuesAreThoseThatImageJShows() {
    short[] stored = {0, 32767, (short) 32768, (short) 65535};
    ImagePlus image = new ImagePlus("signed", new ShortProcessor(4, 1, stored, null));
    image.getLocalCalibration().setSigned16BitCalibration();
    assertArrayEquals(
        new float[] {-32768, -1, 0, 32767}, TestImages.subject(image).plane(0, 0, 0).toArray());
  }

  @ParameterizedTest
  @CsvSource({"10, 20, 11", "0, 255, 256", "250, 255, 6"})
  void imageJsThresholdIncludesBothOfItsEnds(double from, double to, int levels) {
    ByteProcessor ramp = new ByteProcessor(16, 16);
    for (int i = 0; i < 256; i++) {
      ramp.set(i, i);
    }
    ImagePlus image = new ImagePlus("ramp", ramp);
    ramp.setThreshold(from, to, ByteProcessor.NO_LUT_UPDATE);
    assertEquals(
        levels, Lab.row(Lab.runOn(TestImages.subject(image), "box-count")).number("Pixels"));
  }

  /** Both colours have one mean of red, green and blue, and only the last planes show the red. */
  @Test
  void theColoursOfAStackAreLearntFromAllOfItsDepth() {
    ImageStack stack = new ImageStack(16, 16);
    for (int z = 0; z < 21; z++) {
      ColorProcessor plane = new ColorProcessor(16, 16);
      for (int i = 0; i < 256; i++) {
        plane.set(i, z >= 18 && i % 16 == 5 && i / 16 % 15 > 0 ? 0xC80000 : 0x00C800);
      }
      stack.addSlice(plane);
    }
    Outcome counted =
        Lab.runOn(TestImages.subject(new ImagePlus("late", stack)), "box-count", "stack=volume");
    assertEquals(3 * 14, Lab.row(counted).number("Pixels"));
  }

  @Test
  void aCroppedImageStillKnowsWhereItIs() {
    Outcome outcome = Lab.run("chaos-game", "points=1e4", "width=64");
    ImagePlus image = TestImages.reopened(outcome);
    image.setRoi(10, 20, 30, 16);
    Viewport whole = Lab.picture(outcome).view();
    // What Image › Crop does.
    image.setProcessor(image.getProcessor().crop());
    image.getCalibration().xOrigin -= 10;
    image.getCalibration().yOrigin -= 20;
    Viewport part = TestImages.subject(image).view();
    assertEquals(whole.x(10), part.x(0), 1e-5);
    assertEquals(whole.y(20), part.y(0), 1e-5);
  }

  @Test
  void aClickedPointIsItsPixelsCentreAndARectangleItsCorners() {
    Figure point = Rois.toFigure(new PointRoi(3, 4));
    assertEquals(3.5, point.x(0));
    assertEquals(4.5, Rois.toFigure(Rois.toRoi(point)).y(0));
    assertEquals(
        "x 1.0 to 4.0, y 2.0 to 6.0", Rois.toFigure(new Roi(1, 2, 3, 4)).bounds().toString());
  }

  @Test
  void theLutHasThePalettesColoursAndTheInfoItsRecipe() {
    Outcome outcome = Lab.run("chaos-game", "points=1e4", "width=64", "lut=ocean");
    ImagePlus image = TestImages.reopened(outcome);
    Palette palette = Lab.picture(outcome).channels().get(0).lut();
    for (int i = 0; i < Palette.SIZE; i++) {
      assertEquals(palette.colour(i) & 0xFFFFFF, image.getLuts()[0].getRGB(i) & 0xFFFFFF);
    }
    assertTrue(image.getInfoProperty().contains("lut=ocean"), image::getInfoProperty);
  }

  @Test
  void aGeneratorsMaskIsThresholdedAtItsSet() {
    ImagePlus mask =
        TestImages.shown(Lab.run("chaos-game", "result=mask", "points=1e4", "width=64"));
    assertEquals(255, mask.getProcessor().getMinThreshold());
  }

  @Test
  void channelsAndStagesMakeAHyperstack() {
    ImagePlus image =
        TestImages.shown(
            Lab.run("chaos-game", "result=per-map", "stages", "points=1e4", "width=64"));
    assertEquals(4, image.getNChannels());
    assertTrue(image.getNSlices() * image.getNFrames() > 1);
    assertEquals(IJ.COMPOSITE, image.getCompositeMode());
    assertNotEquals(image.getLuts()[0].getRGB(255), image.getLuts()[1].getRGB(255));
  }

  @Test
  void theCurrentPlaneOfAHyperstackIsTheOneOnDisplay() {
    ImagePlus image = IJ.createImage("planes", "8-bit black", 40, 40, 2, 3, 4);
    for (int i = 1; i <= 24; i++) {
      ImageProcessor plane = image.getStack().getProcessor(i);
      plane.setColor(255);
      plane.fillRect(1, 1, i, 1);
    }
    image.setPositionWithoutUpdate(2, 2, 3);
    Outcome counted = Lab.runOn(TestImages.subject(image), "box-count", "stack=current");
    assertEquals(image.getStackIndex(2, 2, 3), Lab.row(counted).number("Pixels"));
  }
}
