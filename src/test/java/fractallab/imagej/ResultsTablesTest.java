package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Row;
import fractallab.core.Table;
import ij.measure.ResultsTable;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ResultsTablesTest {
  @AfterEach
  void clear() {
    ResultsTable.getResultsTable().reset();
  }

  @Test
  void theDimensionAndItsTheoryComeFirstWhateverWasMeasuredBefore() {
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    ResultsTables.addToResults(
        new Table("").add(new Row().put("Label", "a").put("q", 2).put("Mass", "values")));
    ResultsTables.addToResults(new Table("").add(new Row().put("D", 1.5).put("Warning", "none")));
    ResultsTables.addToResults(new Table("").add(new Row().put("Theory", 1.6).put("D", 1.7)));
    assertEquals(
        List.of("Label", "D", "Theory", "q", "Mass", "Warning"), List.of(results.getHeadings()));
    assertEquals("values", results.getStringValue("Mass", 0));
    assertEquals("none", results.getStringValue("Warning", 1));
    assertArrayEquals(new double[] {Double.NaN, 1.5, 1.7}, results.getColumn("D"));
  }
}
