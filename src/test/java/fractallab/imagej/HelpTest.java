package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Catalog;
import fractallab.run.Outcome;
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
              .forEach(column -> assertTrue(table.contains("<code>" + column + "</code>"), column));
        });
  }

  @Test
  void textStaysTextAndOnlyTheManualIsLinked() {
    String page = Manual.page("flames") + Manual.page("ifs") + Manual.page("programming");
    assertTrue(page.contains("Img&lt;FloatType&gt;") && page.contains("href=\"formats.md"));
    assertFalse(page.contains("<img") || page.contains("<pre") || page.contains("href=\"http"));
  }
}
