package fractallab.keys;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.recipe.Inputs;
import fractallab.text.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a command's source keys name: one definition or a whole library, each read when needed. */
public final class Definitions<T> {
  private final String name;

  /** The entries' names, if all were asked for. */
  private final @Nullable List<String> library;

  private final BiFunction<Integer, Job, T> reader;

  Definitions(String name, @Nullable List<String> library, BiFunction<Integer, Job, T> reader) {
    this.name = name;
    this.library = library;
    this.reader = reader;
  }

  /** One definition. */
  public static <T> Definitions<T> of(String name, T definition) {
    return new Definitions<>(name, null, (index, job) -> definition);
  }

  /**
   * What a value of {@code entry} picks from a library. If that is the text of the key {@code
   * file}, the recipe keeps just the chosen entry.
   *
   * @param prefix what the keys start with, as in {@code tofile} and {@code toentry}
   */
  public static <T> Definitions<T> pick(
      String prefix,
      @Nullable String entry,
      Library file,
      BiFunction<Integer, Job, T> reader,
      Inputs inputs) {
    List<String> names = file.names();
    if (Entries.isAll(entry)) {
      return new Definitions<>(file.name(), names, reader);
    }
    int chosen = Entries.index(prefix + "entry", entry, names, file.name());
    if (inputs.holds(prefix + "file")) {
      inputs.narrow(prefix + "file", file.text(chosen));
      inputs.pin(prefix + "entry", "");
    }
    return new Definitions<>(names.get(chosen), null, (index, job) -> reader.apply(chosen, job));
  }

  /** All entries of a user's library. */
  public static <T> Definitions<T> all(Library file, BiFunction<Integer, Job, T> reader) {
    return new Definitions<>(file.name(), file.names(), reader);
  }

  /** These definitions, each changed as it is read. */
  public <U> Definitions<U> map(BiFunction<T, Job, U> change) {
    return new Definitions<>(name, library, (index, job) -> change.apply(read(index, job), job));
  }

  /** The preset's, entry's or file's name. */
  public String name() {
    return name;
  }

  /** Whether all entries were asked for. */
  public boolean isLibrary() {
    return library != null;
  }

  /** How many there are. */
  public int count() {
    return library == null ? 1 : library.size();
  }

  /** The one definition, or a library's at an index. */
  public T read(int index, Job job) {
    return reader.apply(index, job);
  }

  /** The names of a library's entries. */
  public List<String> entries() {
    return Objects.requireNonNull(library);
  }

  /** Returns the text of each entry of a library, of which some may be refused. */
  public List<String> written(
      BiFunction<String, T, String> entry, BiFunction<String, Refusal, String> refused, Job job) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      job.checkCancelled();
      try {
        texts.add(entry.apply(entries().get(i), read(i, job.withOwnWarnings())));
      } catch (Refusal refusal) {
        texts.add(refused.apply(entries().get(i), refusal));
      }
    }
    return texts;
  }
}
