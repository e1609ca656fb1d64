package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Catalog;
import fractallab.run.Outcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void everyCommandIsExplainedWithoutRawMarkdown() {
    for (Catalog entry : Catalog.all()) {
      String page = Help.page(entry, entry.create());
      assertFalse(
          page.contains("|---") || page.contains("```") || page.contains("]("), entry.label());
    }
    assertTrue(Help.ofWindow("IFS Editor").contains("collage theorem"));
    assertFalse(Help.ofWindow("IFS Editor").contains("Back"));
  }

  @Test
  void theColumnsOfARunAreExplained() {
    Outcome gasket =
        Lab.run("chaos-game", "preset=sierpinski", "points=1e5", "width=128", "measure");
    Map<String, Outcome> runs =
        Map.of("chaos-game", gasket, "box-count", Lab.runOn(gasket, "box-count"));
    runs.forEach(
        (name, outcome) -> {
          String table = Help.columns(Catalog.named(name), outcome == gasket);
          outcome
              .summary()
              .columns()
              .forEach(column -> assertTrue(table.contains("`" + column + "`"), column));
        });
  }

  @Test
  void markdownBecomesHtmlAndTextStaysText() {
    assertEquals(
        "<h3>A &lt;b&gt;</h3><ul><li><code>a*b*</code> and <b>c</b> </li><li><a href='ifs.md#x'>d</a> e</li></ul>",
        Markdown.toHtml("## A <b>\n\n- `a*b*` and\n**c**\n- [d](ifs.md#x) [e](../macros)\n"));
    assertEquals(List.of("|z|", "b"), Markdown.cells("| \\|z\\| | b |"));
  }
}
