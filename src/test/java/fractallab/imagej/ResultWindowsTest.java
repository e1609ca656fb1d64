package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Refusal;
import fractallab.image.ImageProperties;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.macro.Interpreter;
import org.junit.jupiter.api.Test;

class ResultWindowsTest {
  private final ImagePlus cells = IJ.createImage("cells", 4, 4, 1, 8);

  @Test
  void aPlotStandsForItsImageWhileThatIsOpenAndIsNeverMeasured() {
    Plot plot = new Plot("Counts", "size", "count");
    ImagePlus window = IJ.createImage("Counts", 4, 4, 1, 8);
    window.setProperty(Plot.PROPERTY_KEY, plot);
    ResultWindows.notePlot(plot, cells);
    Interpreter.batchMode = true;
    try {
      Interpreter.addBatchModeImage(cells);
      assertSame(cells, ResultWindows.meantBy(window));
    } finally {
      Interpreter.removeBatchModeImage(cells);
      Interpreter.batchMode = false;
    }
    assertSame(window, ResultWindows.meantBy(window));
    assertFalse(ResultWindows.isUsersOwn(window));
    assertThrows(Refusal.class, () -> ResultWindows.refusePlot(window));
  }

  @Test
  void aMaskOfOursMayBeMeasuredButIsNotTheUsersOwn() {
    assertTrue(ResultWindows.isUsersOwn(cells));
    cells.setProp(ImageProperties.RESULT, "mask");
    ResultWindows.refusePlot(cells);
    assertFalse(ResultWindows.isUsersOwn(cells));
    assertSame(cells, ResultWindows.meantBy(cells));
    assertNull(ResultWindows.meantBy(null));
  }
}
