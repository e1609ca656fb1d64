package fractallab.text;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The cells of text that a spreadsheet saved, with commas, semicolons or tabs between them. */
public final class Spreadsheet {
  private static final int MAX_COLUMNS = 16_384;

  private Spreadsheet() {}

  /** Returns the trimmed cells of each row that is not blank, by the number of its last line. */
  public static NavigableMap<Integer, List<String>> rows(Source source) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setDelimiterDetectionEnabled(true, '\t', ';', ',');
    // Further rows may hold notes with any punctuation, which mislead the library.
    settings.setFormatDetectorRowSampleCount(2);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxColumns(MAX_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.trimQuotedValues(true);
    settings.setNullValue("");
    settings.setEmptyValue("");
    CsvParser parser = new CsvParser(settings);
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    try {
      parser.beginParsing(new StringReader(source.text() + "\n"));
      for (String[] cells = parser.parseNext(); cells != null; cells = parser.parseNext()) {
        if (!String.join("", cells).isEmpty()) {
          rows.put((int) parser.getContext().currentLine(), Arrays.asList(cells));
        }
      }
    } catch (TextParsingException e) {
      throw source.refuse(
          (int) e.getLineIndex() + 1, "this is no table of up to %d columns.", MAX_COLUMNS);
    }
    return rows;
  }
}
