package fractallab.imagej;

import fractallab.command.Catalog;
import fractallab.command.Generator;
import fractallab.command.LabCommand;
import fractallab.run.Setting;
import fractallab.text.Html;
import java.awt.BorderLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;

/** The Help window and the tool tips, made from the manual and from a command's parameters. */
final class Help {
  private static final String STYLE =
      "<html><head><style>body {font-family: sans-serif; font-size: 13pt; margin: 10px}"
          + " h1 {font-size: 18pt} h2 {font-size: 15pt} h3 {font-size: 13pt}"
          + " code {font-size: 12pt} th {background: #e8e8e8} td {border-top: 1px solid #dddddd}"
          + " .code {background: #f4f4f4; padding: 4px}</style></head><body>";

  /** Each page of the manual, with the shell names of the commands that it explains. */
  private static final String[][] PAGES = {
    {"ifs", "chaos-game|polygon-game|deterministic-ifs|point-cloud|ifs-.*"},
    {"fitting", "fit-ifs"},
    {"flames", "flame|tone-map"},
    {"inversion", ".*-inversion"},
    {"lsystems", "lsystem|graftal"},
    {"subdivision", "curve|landscape"},
    {"mandelbrot", "mandelbrot|julia|zoom"},
    {"imagej", "regenerate"},
    {"study", "study"},
    {"surfaces", "surface-dimension"},
  };

  private static final Pattern LINK = Pattern.compile("<a href=\"(\\w+)\\.md#[^>]*>([^<]+)");
  private static final Pattern COLUMN_TABLE =
      Pattern.compile("(?s)>Columns?</th>.*?</tr>(.*?)</table>");

  private Help() {}

  /**
   * Returns the HTML that explains a command: its columns, its fields and its part of the manual.
   */
  static String page(Catalog entry, LabCommand command) {
    StringBuilder html = new StringBuilder("<h1>").append(Html.escape(entry.label()));
    html.append("</h1><p>").append(Html.escape(command.description())).append("</p>");
    html.append("<p>On this page: <a href='#columns'>the columns</a>, <a href='#manual'>how it");
    html.append(" works</a> and <a href='#fields'>the fields</a>.</p><a name='columns'></a>");
    html.append(columns(entry, command instanceof Generator));
    html.append("<a name='manual'></a>").append(Manual.page(pageOf(entry)));
    html.append("<a name='fields'></a><h1>Fields</h1><p>In a macro: <code>run(\"");
    html.append(Html.escape(entry.label())).append("\", \"key=value ...\");</code><br>");
    html.append("In a shell: <code>fractals ").append(entry.name());
    html.append(" --key value ...</code></p><br><table cellspacing=0>");
    for (Setting setting : command.settings()) {
      html.append("<tr><td valign=top><code>").append(setting.key()).append("</code></td><td><b>");
      html.append(Html.escape(setting.label())).append(".</b> ");
      html.append(Html.escape(setting.help())).append("</td></tr>");
    }
    return html.append("</table>").toString();
  }

  /** Returns the HTML that explains the interactive window with this menu label. */
  static String ofWindow(String label) {
    return Manual.section("interactive", label);
  }

  static String tip(Setting setting) {
    return "<html><body style='width:280px'>"
        + Html.escape(setting.help())
        + "<br>Macro key: <code>"
        + setting.key()
        + "</code></body></html>";
  }

  /**
   * Opens a page in a window that closes with its owner. Links lead to the manual's other pages.
   */
  static void show(Window owner, String title, String html) {
    JEditorPane pane = new JEditorPane("text/html", STYLE + html);
    pane.setName("help");
    pane.setEditable(false);
    pane.setCaretPosition(0);
    JButton back = new JButton("Back to " + title);
    back.setVisible(false);
    Consumer<String> turnTo =
        page -> {
          pane.setText(STYLE + page);
          pane.setCaretPosition(0);
          back.setVisible(!page.equals(html));
        };
    back.addActionListener(event -> turnTo.accept(html));
    pane.addHyperlinkListener(
        event -> {
          String link = event.getDescription();
          if (event.getEventType() != HyperlinkEvent.EventType.ACTIVATED) {
            return;
          } else if (link.startsWith("#")) {
            pane.scrollToReference(link.substring(1));
          } else {
            turnTo.accept(Manual.page(link.replaceFirst("\\.md.*", "")));
          }
        });
    JDialog window = new JDialog(owner, "Help on " + title);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> window.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    window.add(back, BorderLayout.NORTH);
    window.add(new JScrollPane(pane), BorderLayout.CENTER);
    window.setSize(780, 640);
    window.setLocationRelativeTo(owner);
    window.setVisible(true);
  }

  private static String pageOf(Catalog entry) {
    return Arrays.stream(PAGES)
        .filter(page -> entry.name().matches(page[1]))
        .map(page -> page[0])
        .findFirst()
        .orElse("measuring");
  }

  /**
   * Returns the sections of the page on columns whose headings name this command, with the tables
   * that they link to.
   */
  static String columns(Catalog entry, boolean draws) {
    StringBuilder rows = new StringBuilder();
    for (String section : Manual.page("columns").split("<h2>", -1)) {
      List<String> owners = Arrays.asList(section.split("</h2>", 2)[0].split(", | and ", -1));
      if (owners.contains(entry.label()) || (draws && owners.contains("Every generator"))) {
        rows.append(rowsOnColumns(section));
        for (Matcher link = LINK.matcher(section); link.find(); ) {
          rows.append(rowsOnColumns(Manual.section(link.group(1), link.group(2))));
        }
      }
    }
    return rows.length() == 0
        ? "<h2>Columns</h2><p>The result has the columns of the command that drew the image.</p>"
        : "<h2>Columns</h2><table width=100% cellspacing=0>"
            + "<tr><th align=left>Column</th><th align=left>Meaning</th></tr>"
            + rows
            + "</table>";
  }

  private static String rowsOnColumns(String html) {
    Matcher table = COLUMN_TABLE.matcher(html);
    return table.find() ? table.group(1) : "";
  }
}
