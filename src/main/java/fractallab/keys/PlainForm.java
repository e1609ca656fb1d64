package fractallab.keys;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.recipe.Inputs;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a recipe holds a family's definitions: as they were understood, so that a better reader of
 * users' files never changes a stored image. Each entry is a line {@code #fractallab NAME} and then
 * the family's own lines, or {@code refused: REASON} for an entry of a library that was not read.
 * Stored images depend on this form, so it may gain lines but never change a meaning.
 */
public final class PlainForm<T> {
  private static final String HEAD = "#fractallab ";
  private static final String REFUSED = "refused: ";

  private final Function<T, String> writer;
  private final BiFunction<Source, Job, T> reader;

  /** The reader must give back exactly what the writer was given. */
  public PlainForm(Function<T, String> writer, BiFunction<Source, Job, T> reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** Returns the text of one entry. */
  public static String entry(String name, String lines) {
    return HEAD + name.replaceAll("\\R", " ") + "\n" + lines.trim() + "\n";
  }

  /**
   * Returns what a value of {@code entry} picks from a text, and has the recipe keep just that.
   *
   * @param prefix what the keys start with, as in {@code tofile} and {@code toentry}
   * @param source the text of the key {@code file}, or else a typed one that is named after its key
   * @param asWritten gives all entries of a text that is not in the plain form
   */
  public Definitions<T> pick(
      String prefix,
      @Nullable String entry,
      Source source,
      Supplier<Definitions<T>> asWritten,
      Inputs inputs,
      Job job) {
    boolean plain = source.text().startsWith(HEAD);
    Definitions<T> all = plain ? entries(source) : asWritten.get();
    String key = inputs.holds(prefix + "file") ? prefix + "file" : source.name();
    if (Entries.isAll(entry)) {
      inputs.understood(key, plain ? source.text() : write(all, job));
      return all;
    }
    int chosen = Entries.index(prefix + "entry", entry, all.entries(), all.name());
    String name = all.entries().get(chosen);
    T definition = all.read(chosen, job);
    inputs.understood(key, entry(name, writer.apply(definition)));
    inputs.pin(prefix + "entry", "");
    return Definitions.of(name, definition);
  }

  private String write(Definitions<T> all, Job job) {
    return String.join(
        "",
        all.written(
            (name, definition) -> entry(name, writer.apply(definition)),
            (name, refusal) -> entry(name, REFUSED + Refusal.explain(refusal)),
            job));
  }

  private Definitions<T> entries(Source source) {
    List<String> names = new ArrayList<>();
    List<Source> bodies = new ArrayList<>();
    int line = 2;
    for (String entry : source.text().substring(HEAD.length()).split("\n" + HEAD, -1)) {
      String name = entry.split("\n", 2)[0];
      names.add(name);
      bodies.add(source.part(line, entry.substring(Math.min(entry.length(), name.length() + 1))));
      line += entry.split("\n", -1).length;
    }
    return new Definitions<>(source.name(), names, (index, job) -> read(bodies.get(index), job));
  }

  private T read(Source body, Job job) {
    if (body.text().startsWith(REFUSED)) {
      throw new Refusal(body.text().substring(REFUSED.length()).trim());
    }
    return reader.apply(body, job);
  }
}
