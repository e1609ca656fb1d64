package fractallab;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.command.Catalog;
import fractallab.core.Refusal;
import fractallab.run.Settings;
import fractallab.text.MacroOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual's links, and the commands and keys in its examples, true. It draws nothing. */
class ManualTest {
  private static final String CODE = "(?ms)^```.*?^```|`[^`\\n]+`";
  private static final String MACRO_CALL = "run\\(\"([^\"]+)\",\\s*\"((?:[^\"\\\\]|\\\\.)*)\"\\)";
  private static final String SHELL_CALL = "scripts/fractals ([a-z][a-z-]*)((?:\\\\\\n|[^`\\n])*)";

  private static final Set<String> HOST_COMMANDS = Set.of("gui", "macro", "install", "help");
  private static final Set<String> SHELL_FLAGS =
      Set.of("output", "details", "part", "resume", "help");

  static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of("."));
        Stream<Path> manual = Files.list(Path.of("docs"))) {
      return Stream.concat(top, manual).filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static List<String> headings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    return matches("(?m)^#+ (.+)", prose).stream().map(heading -> heading.group(1)).toList();
  }

  /** Returns the anchor that GitHub gives to a heading. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
  }

  @ParameterizedTest
  @MethodSource("pages")
  void relativeLinksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll(CODE, "code");
    assertAll(
        matches("(?<!\\\\)]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)", prose).stream()
            .map(link -> () -> checkLink(page, link)));
  }

  private static void checkLink(Path page, MatchResult link) throws IOException {
    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
    String place = page + ": " + link.group();
    assertTrue(Files.exists(target), place);
    if (link.group(2) != null) {
      assertTrue(
          headings(target).stream().map(ManualTest::anchor).anyMatch(link.group(2)::equals), place);
    }
  }

  /** Help finds a linked table of columns by the link's words, and otherwise takes a wrong one. */
  @Test
  void linksOfThePageOnColumnsAreNamedAfterHeadings() throws IOException {
    Path page = Path.of("docs/columns.md");
    List<MatchResult> links = matches("\\[([^]]+)]\\((\\w+\\.md)#", Files.readString(page));
    assertFalse(links.isEmpty());
    for (MatchResult link : links) {
      assertTrue(
          headings(page.resolveSibling(link.group(2))).contains(link.group(1)), link.group());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesUseKeysAndValuesThatExist(Path page) throws IOException {
    String text = Files.readString(page);
    assertDoesNotThrow(() -> checkExamples(text), page.toString());
  }

  @Test
  void aWrongExampleIsNoticed() {
    for (String example :
        List.of(
            "run(\"Polygon Chaos Game\", \"ratio=0.5\");",
            "run(\"Chaos Game\", \"preset=bracken\");",
            "scripts/fractals box-count a.tif \\\n    --minbox 4",
            "`scripts/fractals boxcount a.tif`",
            "Give `method=straight`.")) {
      assertThrows(Refusal.class, () -> checkExamples(example), example);
    }
  }

  private static void checkExamples(String text) {
    for (MatchResult call : matches(MACRO_CALL, text)) {
      // Any other label is one of ImageJ's own commands.
      Catalog.all().stream()
          .filter(entry -> entry.label().equals(call.group(1)))
          .forEach(
              entry ->
                  entry.create().settings().apply(MacroOptions.parse(call.group(2), name -> "1")));
    }
    for (MatchResult call : matches(SHELL_CALL, text)) {
      if (!HOST_COMMANDS.contains(call.group(1))) {
        Settings settings = Catalog.named(call.group(1)).create().settings();
        matches(" --([a-z]+)", call.group(2)).stream()
            .map(flag -> flag.group(1))
            .filter(key -> !SHELL_FLAGS.contains(key))
            .forEach(settings::get);
      }
    }
    for (MatchResult option : matches("`(?!key=)([a-z]{3,})=([a-z0-9][a-z0-9./-]*)`", text)) {
      String key = option.group(1);
      if (Catalog.all().stream().noneMatch(entry -> accepts(entry, key, option.group(2)))) {
        throw Refusal.of("No command accepts %s.", option.group());
      }
    }
  }

  private static boolean accepts(Catalog entry, String key, String value) {
    Settings settings = entry.create().settings();
    try {
      settings.apply(Map.of(key, value));
      // A key that takes a list is read only when it is used, so its help must name the word.
      return !value.matches("[a-z-]+")
          || value.equals("false")
          || settings.get(key).help().contains(value);
    } catch (Refusal refused) {
      return false;
    }
  }

  @Test
  void theArchitectureListsEveryPackage() throws IOException {
    Set<String> listed = new HashSet<>();
    matches("(?m)^\\| (`[^|]+) \\|", Files.readString(Path.of("docs/architecture.md")))
        .forEach(row -> listed.addAll(List.of(row.group(1).replace("`", "").split(", "))));
    Path root = Path.of("src/main/java/fractallab");
    try (Stream<Path> files = Files.walk(root)) {
      List<String> packages =
          files
              .filter(
                  file ->
                      file.endsWith("package-info.java")
                          && root.equals(file.getParent().getParent()))
              .map(file -> root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
              .toList();
      assertEquals(Set.copyOf(packages), listed);
    }
  }
}
