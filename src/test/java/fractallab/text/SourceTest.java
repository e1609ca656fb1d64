package fractallab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Refusal;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void everyEncodingAndLineEndReadsTheSame(String encoding) {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      byte[] bytes =
          ("Lévy" + end + end + "1\u00A0\u20132" + end + "\u001A")
              .getBytes(Charset.forName(encoding));
      assertEquals("Lévy\n\n1 -2\n", Source.decode("any", bytes).text());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "é", "0.5 0 0 0.5 \u20131", "\u20131 0 0"})
  void oneCharacterAnywhereDecidesTheEncoding(String text) {
    for (String encoding : List.of("UTF-8", "windows-1252")) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      assertEquals(text.replace('\u2013', '-'), Source.decode("any", bytes).text());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "UTF-32BE"})
  void otherEncodingsAreRefusedWithTheRemedy(String encoding) {
    byte[] bytes = "0.5 0 0".getBytes(Charset.forName(encoding));
    Refusal refusal = assertThrows(Refusal.class, () -> Source.decode("any", bytes));
    assertTrue(refusal.getMessage().contains("save it as UTF-8"));
  }

  @Test
  void binaryAndHugeFilesAreRefused(@TempDir Path folder) throws IOException {
    assertThrows(
        Refusal.class, () -> Source.decode("a.png", new byte[] {-119, 80, 78, 71, 0, 0, 0, 13}));
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      file.setLength(1L << 32);
    }
    Refusal refusal =
        assertThrows(Refusal.class, () -> Source.read(folder.resolve("huge").toFile()));
    assertTrue(refusal.getMessage().contains("limit of 16 MB"));
  }

  @Test
  void fractintEntriesKeepTheirLinesAndFaults() {
    String file = "prose\none (3D) { a ; }\n b }\ncomment { x }\n{ nameless }\nopen {\ntwo{c}\n";
    List<FractintEntry> entries = FractintEntry.allIn(new Source("lib", file));
    assertEquals(List.of("one", "open", "two"), entries.stream().map(FractintEntry::name).toList());
    assertEquals("one (3D) { a \n b }\n", entries.get(0).text());
    assertEquals("lib, line 3: bad.", entries.get(0).body().refuse(2, "bad.").getMessage());
    assertTrue(
        assertThrows(Refusal.class, entries.get(1)::body).getMessage().startsWith("lib, line 6"));
    assertEquals("c", entries.get(2).body().text());
  }
}
