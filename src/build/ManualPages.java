import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the manual into the HTML of the Help windows. The build gives it the two folders. */
final class ManualPages {
  private static final Pattern CODE = Pattern.compile("(?s)<pre><code[^>]*>(.*?)\n</code></pre>");

  private ManualPages() {}

  public static void main(String[] folders) throws IOException {
    List<Extension> tables = List.of(TablesExtension.create());
    Parser parser = Parser.builder().extensions(tables).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(tables).escapeHtml(true).build();
    Path target = Files.createDirectories(Path.of(folders[1]));
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of(folders[0]), "*.md")) {
      for (Path page : pages) {
        String html = renderer.render(parser.parse(Files.readString(page)));
        String name = page.getFileName().toString().replace(".md", ".html");
        Files.writeString(target.resolve(name), forSwing(html));
      }
    }
  }

  /**
   * Pictures are left out, and only links to other pages of the manual stay links. Code is no
   * {@code pre}, which does not wrap, so that one long line does not widen the whole page.
   */
  private static String forSwing(String html) {
    return CODE.matcher(html)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    "<p class=code><code>" + code.group(1).replace("\n", "<br>") + "</code></p>"))
        .replaceAll("<img [^>]*>", "")
        .replaceAll("(?s)<a href=\"(?![\\w-]+\\.md[#\"])[^>]*>(.*?)</a>", "$1")
        .replace("<p></p>", "")
        .replaceAll("</?t(head|body)>\n", "")
        .replace("<table>", "<p></p><table width=100% cellspacing=0>")
        .replaceAll("<(t[hd])>", "<$1 valign=top align=left>");
  }
}
