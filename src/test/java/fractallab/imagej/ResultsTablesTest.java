package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Row;
import fractallab.core.Table;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.stream.IntStream;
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

  @Test
  void anEmptyTextStaysEmptyAndAMissingNumberIsNaN() {
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    ResultsTables.addToResults(
        new Table("")
            .add(new Row().put("Warning", "").put("Fit", "line").put("D", 1))
            .add(new Row().put("Warning", "").put("D", 2)));
    ResultsTables.addToResults(new Table("").add(new Row().put("Theory", 3).put("D", 3)));
    ResultsTables.addToResults(new Table("").add(new Row().put("D", 4).put("Values", "a")));
    ResultsTables.addToResults(new Table("").add(new Row().put("D", 5)));
    assertEquals(
        List.of("D", "Theory", "Warning", "Fit", "Values"), List.of(results.getHeadings()));
    assertEquals(
        List.of("1|NaN||line|", "2|NaN|||", "3|3|||", "4|NaN|||a", "5|NaN|||"),
        IntStream.range(0, results.size())
            .mapToObj(row -> results.getRowAsString(row).split("\t", 2)[1].replace('\t', '|'))
            .toList());
  }
}
