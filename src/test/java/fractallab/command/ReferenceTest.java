package fractallab.command;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.run.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * Makes docs/commands.md from the parameters, and fails when that page is out of date. A key that
 * several commands have alike is explained once, and the others link to that place.
 */
class ReferenceTest {
  private static final Path PAGE = Path.of("docs/commands.md");
  private static final String UPDATE = "mvn test -Dtest=ReferenceTest -Dupdate";
  private static final String GENERATORS = "Keys of every generator";
  private static final String ANALYSES = "Keys of every analysis";

  private final StringBuilder page = new StringBuilder();

  /** The heading under which each row stands. */
  private final Map<String, String> headings = new HashMap<>();

  @Test
  void thePageIsCurrent() throws IOException {
    page.append("# Command reference\n\n");
    page.append("A macro's `key=value` is the shell's `--key value`. A key that several commands");
    page.append(" share is explained once here,\nwhereas a command's Help button and `--help`");
    page.append(" list all of its keys. This page is made by\n`").append(UPDATE).append("`.\n\n");
    page.append("| Menu label | Shell | Java class |\n|---|---|---|\n");
    for (Catalog entry : Catalog.all()) {
      page.append(
          "| %s | `%s` | `%s` |\n"
              .formatted(
                  link(entry.label()), entry.name(), entry.create().getClass().getSimpleName()));
    }
    common(GENERATORS, Generator.class::isInstance);
    common(ANALYSES, Analysis.class::isInstance);
    common("Foreground keys", command -> rows(command).containsKey("skeleton"));
    Catalog.all().forEach(entry -> describe(entry.label(), entry.create()));
    if (System.getProperty("update") != null) {
      Files.writeString(PAGE, page);
    }
    assertEquals(page.toString(), Files.readString(PAGE), "run " + UPDATE);
  }

  /** Lists the keys that all commands of a kind have alike. */
  private void common(String heading, Predicate<LabCommand> kind) {
    List<LabCommand> commands = Catalog.all().stream().map(Catalog::create).filter(kind).toList();
    Map<String, String> shared = rows(commands.get(0));
    commands.forEach(command -> shared.values().retainAll(rows(command).values()));
    page.append("\n## ").append(heading).append('\n');
    table(heading, shared);
  }

  private void describe(String label, LabCommand command) {
    Map<String, String> rows = rows(command);
    Map<String, List<String>> elsewhere = new LinkedHashMap<>();
    rows.forEach(
        (key, row) -> {
          if (headings.containsKey(row)) {
            elsewhere.computeIfAbsent(headings.get(row), heading -> new ArrayList<>()).add(key);
          }
        });
    if (command instanceof Generator || command instanceof Analysis) {
      elsewhere.keySet().removeAll(List.of(GENERATORS, ANALYSES));
    }
    List<String> shared = new ArrayList<>();
    elsewhere.forEach(
        (heading, keys) ->
            shared.add(
                keys.stream().collect(joining("`, `", "`", "`")) + " (" + link(heading) + ")"));
    page.append("\n## ").append(label).append("\n\n").append(command.description()).append('\n');
    table(label, rows);
    if (!shared.isEmpty()) {
      page.append("\nIt also takes ").append(String.join("; ", shared)).append(".\n");
    }
  }

  /** Adds those of the rows that the page does not have yet. */
  private void table(String heading, Map<String, String> rows) {
    page.append("\n| Key | In the dialog | Meaning |\n|---|---|---|\n");
    for (String row : rows.values()) {
      if (headings.putIfAbsent(row, heading) == null) {
        page.append(row);
      }
    }
  }

  private static Map<String, String> rows(LabCommand command) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Setting setting : command.settings()) {
      rows.put(
          setting.key(),
          "| `%s` | %s | %s |\n"
              .formatted(setting.key(), escape(setting.label()), escape(setting.help())));
    }
    return rows;
  }

  private static String link(String heading) {
    return "[%s](#%s)".formatted(heading, heading.toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\|*<_\\[]", "\\\\$0");
  }
}
