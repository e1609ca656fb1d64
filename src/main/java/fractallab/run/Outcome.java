package fractallab.run;

import fractallab.core.Content;
import fractallab.core.Destinations;
import fractallab.core.SafeFiles;
import fractallab.core.Table;
import fractallab.geometry.Figure;
import fractallab.render.Chart;
import fractallab.render.Mark;
import fractallab.render.Picture;
import fractallab.render.Stack;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one run of a command produces. There is always a summary table, and there may be
 * an image, a second table, a plot, an overlay and files. The command fills it, and the {@link
 * Host} shows or writes it, so no command opens a window.
 */
public final class Outcome {
  private static final int SELECTION_COLOUR = 0xFFFF00;

  private final List<Serializable> findings = new ArrayList<>();
  private final Table summary = new Table("Results");
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final Map<String, Content> exports = new LinkedHashMap<>();
  private final Map<File, Content> files = new LinkedHashMap<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Stack stack;
  private String title = "";
  private String info = "";
  private boolean measurement = true;
  private String shortfall = "";
  private boolean lacksImage;
  private @Nullable Supplier<Table> details;
  private boolean showDetails;
  private @Nullable Chart chart;
  private boolean showChart;

  public Outcome() {}

  /** Returns the main table, which the shell prints as CSV. */
  public Table summary() {
    return summary;
  }

  /**
   * Returns whether the summary belongs in ImageJ's Results table, and not only in the new image's
   * properties.
   */
  public boolean isMeasurement() {
    return measurement;
  }

  /**
   * Returns a sentence if part of the work failed, such as one file of a batch, and otherwise the
   * empty string. The rows are there in either case.
   */
  public String shortfall() {
    return shortfall;
  }

  /**
   * Returns whether the image is missing because none of the library entries that were asked for
   * could be drawn. The rows then give the reasons.
   */
  public boolean lacksImage() {
    return lacksImage;
  }

  /** Returns the new image, or null if the run made none. */
  public @Nullable Stack stack() {
    return stack;
  }

  /** Returns the new image's title, or the empty string. */
  public String title() {
    return title;
  }

  /** Returns the new image's recipe as text, or the empty string. */
  public String info() {
    return info;
  }

  /** Returns the properties to be stored with the new image. */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /**
   * Returns the second table, such as the counts behind a dimension, or null if there is none. It
   * may be computed anew at each call.
   */
  public @Nullable Table details() {
    return details == null ? null : details.get();
  }

  /** Returns whether the user asked ImageJ to show the second table. */
  public boolean showsDetails() {
    return showDetails;
  }

  /** Returns the plot, or null if there is none. */
  public @Nullable Chart chart() {
    return chart;
  }

  /** Returns whether the user asked ImageJ to show the plot. */
  public boolean showsChart() {
    return showChart;
  }

  /** Returns the figures for the overlay of the input image, in its pixel coordinates. */
  public List<Mark> marks() {
    return Collections.unmodifiableList(marks);
  }

  /** Returns the result in further file formats, by extension, such as {@code svg}. */
  public Map<String, Content> exports() {
    return Collections.unmodifiableMap(exports);
  }

  /** Returns the warnings of the run as whole sentences, oldest first. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns what the conclusion of a run needs to know of this piece of it. */
  public List<Serializable> findings() {
    return findings;
  }

  /** Returns the {@link #marks}, and the new image's overlay and ROI in its pixel coordinates. */
  public List<Mark> allMarks() {
    List<Mark> all = new ArrayList<>(marks);
    if (stack != null) {
      all.addAll(stack.marks());
      Picture last = stack.pictures().get(stack.pictures().size() - 1);
      Figure selection = last.selection();
      if (selection != null) {
        all.add(new Mark(selection.mapped(last.view().toPixels()), SELECTION_COLOUR));
      }
    }
    return all;
  }

  public void setImage(Stack pictures, String name, String recipe) {
    stack = pictures;
    title = name;
    info = recipe;
  }

  public void setProperty(String name, String value) {
    properties.put(name, value);
  }

  public void setMeasurement(boolean forResults) {
    measurement = forResults;
  }

  public void setShortfall(String sentence) {
    shortfall = sentence;
  }

  void setLacksImage() {
    lacksImage = true;
  }

  public void setDetails(Supplier<Table> table, boolean show) {
    details = table;
    showDetails = show;
  }

  public void setChart(Chart plot, boolean show) {
    chart = plot;
    showChart = show;
  }

  public void mark(Mark mark) {
    marks.add(mark);
  }

  public void export(String extension, Content content) {
    exports.put(extension, content);
  }

  /**
   * Lets the shell export this content, and saves it too if one of the command's keys names a file.
   */
  public void offer(String extension, @Nullable File file, Content content) {
    export(extension, content);
    if (file != null) {
      save(file, content);
    }
  }

  /** Notes a file to be written once the whole run has succeeded. A preview writes none. */
  public void save(File file, Content content) {
    files.put(file, content);
  }

  /** Writes the command's files and the host's, all or none. Making them may add warnings. */
  public void finish(
      Function<Outcome, Map<File, Content>> outputs,
      Destinations guard,
      Supplier<List<String>> sentences) {
    files.putAll(outputs.apply(this));
    files.keySet().forEach(guard::check);
    SafeFiles.writeAll(files);
    warnings.addAll(sentences.get());
  }
}
