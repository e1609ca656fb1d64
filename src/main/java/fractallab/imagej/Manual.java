package fractallab.imagej;

import fractallab.core.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pages of {@code docs}, which the jar holds as HTML so that Help needs no network. */
final class Manual {
  private Manual() {}

  /** Returns the HTML of a page, such as {@code ifs}. */
  static String page(String name) {
    return resource("manual/" + name + ".html");
  }

  /**
   * Returns a page from the heading with this text to the next of its rank; if none has it, all.
   */
  static String section(String name, String heading) {
    String page = page(name);
    Matcher start = Pattern.compile("<h(\\d)>" + Pattern.quote(heading) + "</h").matcher(page);
    if (!start.find()) {
      return page;
    }
    Matcher next = Pattern.compile("<h[2" + start.group(1) + "]>").matcher(page);
    return page.substring(start.start(), next.find(start.end()) ? next.start() : page.length());
  }

  /** Returns a text that the jar holds under {@code fractallab/}, or refuses if it is missing. */
  static String resource(String path) {
    InputStream stream = Manual.class.getResourceAsStream("/fractallab/" + path);
    if (stream == null) {
      throw Refusal.of("Fractal Lab's jar lacks %s.", path);
    }
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
      return reader.lines().collect(Collectors.joining("\n", "", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
